//! The goals panel: the choice points, oldest first, and under them the whole query, one goal a line.

mod line;
mod opener;
mod stack;
mod window;

pub use opener::draw_opener;

use super::Commentary;
use crate::options::{Panel, Setting};
use crate::scene::panels::general::{GeneralPanel, GeneralView};
use crate::scene::signs::Sign;
use crate::scene::tools::{Tool, draw_heading, tool_height};
use crate::scene::{Action, Group, Medium, Picture, Place, Wish};
use crate::text::goals;
use line::{GoalLine, LineShape};
use picture::{Ink, Path, Rect, Size, Style, Text, boxes};
use prolog::{Printer, Term};
use stack::GoalList;
use window::VisibleLines;

const WISHED: Size = Size::new(680.0, 270.0);
/// The queens program has longer goals, and more of them.
const WISHED_WITH_COMMENTARY: Size = Size::new(980.0, 280.0);
/// The list has room for the selected goal and for one that the user has moved to, however small the panel is.
const LEAST_SLOTS: usize = 2;
/// The sentence under the list is left out unless this many goals fit above it.
const SLOTS_BEFORE_SENTENCE: f32 = 4.0;
const SENTENCE_LINES: f32 = 2.0;

#[derive(Debug)]
pub struct GoalsPanel;

impl GeneralPanel for GoalsPanel {
    fn wish(&self, view: &GeneralView) -> Option<Wish> {
        let size = if view.commentary.is_some() { WISHED_WITH_COMMENTARY } else { WISHED };
        Some(Wish { size, place: Place::Detail })
    }

    fn stacked_height(&self, view: &GeneralView, frame: Size) -> f32 {
        let rest = tool_height(view.scale) + SENTENCE_LINES * view.scale.sentence_font().line_height();
        rest + (SLOTS_BEFORE_SENTENCE + 2.0) * LineShape::new(view, frame.width).height
    }

    fn draw(&self, picture: &mut Picture, view: &GeneralView, mut area: Rect) {
        let view = &view.enlarged(area);
        let scale = view.scale;
        let stack = GoalList::read(view);
        let shape = LineShape::new(view, area.width);
        let heading = area.take_top(tool_height(scale));
        area.take_top(scale.gap / 3.0);
        let foot_height = SENTENCE_LINES * scale.sentence_font().line_height();
        let has_foot = area.height - foot_height >= SLOTS_BEFORE_SENTENCE * shape.height;
        let foot = has_foot.then(|| area.take_bottom(foot_height));

        let slots = ((area.height / shape.height) as usize).max(LEAST_SLOTS);
        let unfolded = view.options.goal.and_then(|number| stack.line_numbered(number));
        let unfolded_height = unfolded.map_or(1, |index| GoalLine::read(view, &stack, index).slots_unfolded(shape));
        let window = VisibleLines::new(stack.len(), stack.focus(), unfolded, unfolded_height, slots);
        let summary = goals::summary(view.step, stack.query.len(), stack.backtracking.points.len());
        draw_heading(picture, heading, scale, goals::TITLE, &summary, tools(view, &window));

        area.take_top(blank_slots(view, slots, window.slots_taken()) as f32 * shape.height);
        let mut previous = None;
        for index in window.lines() {
            let taken = if Some(index) == unfolded { window.unfolded_height() } else { 1 };
            let rect = area.take_top(taken as f32 * shape.height);
            GoalLine::read(view, &stack, index).draw(picture, shape, rect);
            if previous.is_some_and(|previous| index > previous + 1) {
                let gap = Path::line(rect.top_left(), rect.at(1.0, 0.0));
                picture.path(gap, Style::stroke(Ink::Edge, scale.hairline).dashed());
            }
            previous = Some(index);
        }
        if let Some(foot) = foot {
            picture.group(Group::of("outlook"), |picture| {
                boxes::paragraph(picture, foot, scale.sentence_font(), scale.small, &sentence(view, &stack));
            });
        }
    }
}

/// Where new goals join at the start of the query, the list grows upwards, so that each waiting goal keeps its line.
fn blank_slots(view: &GeneralView, slots: usize, taken: usize) -> usize {
    let Some(growth) = view.commentary.map(Commentary::query_growth).filter(|growth| !growth.is_at_end) else {
        return 0;
    };
    let longest_body = view.program().clauses().iter().map(|clause| clause.body.len()).max().unwrap_or(0);
    (growth.goals + longest_body.saturating_sub(1)).min(slots).saturating_sub(taken)
}

/// The buttons of the heading. Those that lead to the lines out of sight are in an export too, since they count them.
fn tools(view: &GeneralView, window: &VisibleLines) -> Vec<Tool> {
    let options = view.options;
    let is_on_screen = view.medium == Medium::Screen;
    let mut tools = Vec::from_iter(view.names_tool());
    if is_on_screen && options.goal.is_some() {
        tools.push(Tool::setting(0, goals::FOLLOW, goals::FOLLOW_NAME, Setting::Goal(None)));
    }
    for (sign, hidden) in [(Sign::Up, window.above()), (Sign::Down, window.below())] {
        let Some(hidden) = hidden else { continue };
        let name = if sign == Sign::Up { goals::more_above(hidden.count) } else { goals::more_below(hidden.count) };
        let action = Action::Choose(vec![Setting::Goal(Some(hidden.nearest + 1))]);
        tools.push(Tool { words: goals::more(hidden.count), ..Tool::signed(sign, name, action) });
    }
    if is_on_screen && options.shows(Panel::Menu) && options.shows(Panel::Caption) {
        tools.push(Tool::signed(Sign::Cross, goals::CLOSE, opener::toggle(options)));
    }
    tools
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
