//! The panel's title, and the buttons that lead to the lines out of sight. Lengths are in ems.

use super::measures::GoalMeasures;
use super::opener::toggle;
use super::stack::GoalList;
use super::window::VisibleLines;
use crate::options::{Panel, Setting};
use crate::scene::panels::general::GeneralView;
use crate::scene::signs::{Button, Sign};
use crate::scene::{Action, Group, Medium, Picture};
use crate::text::{goals, grouped};
use picture::{Face, Font, Ink, Point, Rect, Text};

const TITLE: &str = "Goals";
const TITLE_SIZE: f32 = 1.1;
const SMALL_SIZE: f32 = 0.8;
/// The summary is left out if the buttons would force its font below this size.
const LEAST_SUMMARY_SIZE: f32 = 0.65;
const BUTTON_HEIGHT: f32 = 1.4;
/// The width of the part of a button that holds its sign.
const SIGN_WIDTH: f32 = 1.5;
const GAP: f32 = 0.5;

pub fn draw(
    picture: &mut Picture,
    view: &GeneralView,
    stack: &GoalList,
    window: &VisibleLines,
    measures: &GoalMeasures,
) {
    let mut heading = Heading { picture, free: measures.heading, em: measures.em };
    let look_at = |line: usize| Action::Choose(vec![Setting::Goal(Some(line + 1))]);
    let is_on_screen = view.medium == Medium::Screen;
    if is_on_screen
        && view.options.shows(Panel::Menu)
        && view.options.shows(Panel::Caption)
        && !view.is_general_screen()
    {
        heading.button(Sign::Cross, "", "Close the goals", toggle(view.options));
    }
    if let Some(hidden) = window.below() {
        let words = format!("{} more", grouped(hidden.count as u64));
        heading.button(Sign::Down, &words, &format!("{words} below"), look_at(hidden.nearest));
    }
    if let Some(hidden) = window.above() {
        let words = format!("{} more", grouped(hidden.count as u64));
        heading.button(Sign::Up, &words, &format!("{words} above"), look_at(hidden.nearest));
    }
    if is_on_screen && view.options.goal.is_some() {
        let action = Action::Choose(vec![Setting::Goal(None)]);
        heading.button(Sign::Selected, "follow", "follow the selected goal", action);
    }
    heading.title(goals::summary(view.step, stack.query.len(), stack.backtracking.points.len()).into());
}

#[derive(Debug)]
struct Heading<'a> {
    picture: &'a mut Picture,
    /// The room that is still free. Buttons fill the heading from the right.
    free: Rect,
    /// The font size, in pixels.
    em: f32,
}

impl Heading<'_> {
    fn button(&mut self, sign: Sign, words: &str, label: &str, action: Action) {
        let em = self.em;
        let font = Font::new(em * SMALL_SIZE, Face::Regular, Ink::Text);
        let words_width = if words.is_empty() { 0.0 } else { font.width(&words.into()) + GAP * em };
        let width = SIGN_WIDTH * em + words_width;
        let middle = self.free.centre().y;
        let rect = Rect::around(Point::new(self.free.right() - width / 2.0, middle), width, BUTTON_HEIGHT * em);
        // The key is negative, so that it differs from the keys of the lines.
        let key = -1 - sign as i32;
        Button { key, label: label.into(), action, rect }.draw(self.picture, em, |picture| {
            sign.draw(picture, Point::new(rect.x + SIGN_WIDTH * em / 2.0, middle), em, Ink::Text);
            if !words.is_empty() {
                picture.text(Point::new(rect.x + SIGN_WIDTH * em, middle), font, words);
            }
        });
        self.free.width -= width + GAP * em;
    }

    fn title(self, summary: Text) {
        let Heading { picture, free, em } = self;
        let title_font = Font::new(em * TITLE_SIZE, Face::Bold, Ink::Text);
        let indent = title_font.width(&TITLE.into()) + GAP * em;
        let font = Font::new(em * SMALL_SIZE, Face::Regular, Ink::Muted).fitting(&summary, free.width - indent);
        picture.group(Group::of("summary"), |picture| {
            picture.text(free.at(0.0, 0.5), title_font, TITLE);
            if font.size >= em * LEAST_SUMMARY_SIZE {
                picture.text(Point::new(free.x + indent, free.centre().y), font, summary);
            }
        });
    }
}
