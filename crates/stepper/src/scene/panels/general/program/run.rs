//! The two buttons on the chosen clause, which run to its previous use and its next use.

use crate::scene::panels::general::GeneralView;
use crate::scene::signs::Sign;
use crate::scene::tools::{Tool, draw_tools};
use crate::scene::{Action, Group, Medium, Picture};
use crate::text::goals::run_to_use;
use picture::Rect;
use prolog::timeline::Direction;

/// The width that the buttons take at the right of the clause, in ems.
const WIDTH: f32 = 3.8;

fn clause_with_buttons(view: &GeneralView) -> Option<usize> {
    if view.medium == Medium::Screen { view.chosen_clause() } else { None }
}

/// The width that the panel must leave for the buttons, in ems.
pub fn width(view: &GeneralView) -> f32 {
    if clause_with_buttons(view).is_some() { WIDTH } else { 0.0 }
}

/// Draws the buttons if `clause` is the chosen one. Returns the rest of `band`.
pub fn draw(picture: &mut Picture, view: &GeneralView, clause: usize, mut band: Rect) -> Rect {
    if clause_with_buttons(view) == Some(clause) {
        let tool =
            |sign, direction| Tool::signed(sign, run_to_use(clause, direction), Action::RunToUse { clause, direction });
        let tools = vec![tool(Sign::RunBack, Direction::Back), tool(Sign::RunOn, Direction::Forward)];
        // The key keeps the focus on a button while a long program scrolls.
        picture.group(Group { key: Some(-1), ..Group::of("run") }, |picture| {
            draw_tools(picture, tools, &mut band, view.scale)
        });
    }
    band
}
