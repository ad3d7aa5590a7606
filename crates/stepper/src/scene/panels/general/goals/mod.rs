//! The goals panel: the choice points, oldest first, and under them the whole query, one goal a line.

mod heading;
mod line;
mod measures;
mod opener;
mod stack;
mod window;

pub use opener::draw_opener;

use crate::scene::panels::general::{GeneralPanel, GeneralView};
use crate::scene::{Group, Picture, Place, Wish};
use crate::text::goals;
use line::GoalLine;
use measures::{GoalMeasures, Needs};
use picture::typesetting::wrap;
use picture::{Face, Font, Ink, Path, Rect, Size, Style, Text};
use prolog::{Printer, Term};
use stack::GoalList;
use window::VisibleLines;

const GAP_STROKE_PIXELS: f32 = 1.5;
/// The sentence at the foot gets the first of these font sizes, in ems, at which all of it fits.
const SENTENCE_SIZES: [f32; 3] = [0.92, 0.82, 0.72];

#[derive(Debug)]
pub struct GoalsPanel;

impl GeneralPanel for GoalsPanel {
    fn wish(&self, view: &GeneralView) -> Option<Wish> {
        let place = if view.is_general_screen() { Place::Side } else { Place::Detail };
        Some(Wish { size: Needs::of(view).wished_size(), place })
    }

    fn stacked_height(&self, view: &GeneralView, frame: Size) -> f32 {
        Needs::of(view).stacked_height(frame.width)
    }

    fn draw(&self, picture: &mut Picture, view: &GeneralView, area: Rect) {
        let measures = GoalMeasures::new(Needs::of(view), area);
        let stack = GoalList::read(view);
        let unfolded = view.options.goal.and_then(|number| stack.line_numbered(number));
        let unfolded_height = unfolded.map_or(1, |index| GoalLine::read(view, &stack, index).slots_unfolded(&measures));
        let window = VisibleLines::new(stack.len(), stack.focus(), unfolded, unfolded_height, measures.slots);
        heading::draw(picture, view, &stack, &window, &measures);

        let mut slot = measures.first_slot(window.slots_taken());
        let mut previous = None;
        for index in window.lines() {
            let height = if Some(index) == unfolded { window.unfolded_height() } else { 1 };
            let rect = measures.slots_at(slot, height);
            GoalLine::read(view, &stack, index).draw(picture, &measures, rect);
            if previous.is_some_and(|previous| index > previous + 1) {
                let gap = Path::line(rect.top_left(), rect.at(1.0, 0.0));
                picture.path(gap, Style::stroke(Ink::Edge, GAP_STROKE_PIXELS).dashed());
            }
            previous = Some(index);
            slot += height;
        }
        if measures.foot_lines > 0 {
            picture.group(Group::of("outlook"), |picture| draw_sentence(picture, &sentence(view, &stack), &measures));
        }
    }

    fn describe(&self, _view: &GeneralView) -> Option<String> {
        None
    }
}

fn sentence(view: &GeneralView, stack: &GoalList) -> Text {
    if let Some(order) = view.commentary.and_then(|commentary| commentary.order_of_goals(view.step)) {
        return order;
    }
    if stack.withholds_destination {
        return goals::withheld_outlook();
    }
    let name_of_goal = |goal: &Term| view.commentary?.name_of_goal(goal);
    goals::outlook(view.step, stack.backtracking, name_of_goal, view.printer(Printer::BRIEF.detail))
}

fn draw_sentence(picture: &mut Picture, sentence: &Text, measures: &GoalMeasures) {
    let foot = measures.foot;
    let wrapped = |size: f32| wrap(sentence, Face::Regular, foot.width / measures.em / size, measures.foot_lines);
    let [.., least] = SENTENCE_SIZES;
    let size = SENTENCE_SIZES.into_iter().find(|&size| wrapped(size).is_whole).unwrap_or(least);
    let font = Font::new(measures.em * size, Face::Regular, Ink::Text);
    for (index, line) in wrapped(size).lines.into_iter().enumerate() {
        picture.text(foot.at(0.0, (index as f32 + 0.5) / measures.foot_lines as f32), font, line);
    }
}
