//! The two buttons on the chosen clause, which run to its previous use and its next use.

use crate::scene::panels::general::GeneralView;
use crate::scene::signs::{Button, Sign};
use crate::scene::{Action, Group, Medium, Picture};
use crate::text::goals::run_to_use;
use picture::{Ink, Point, Rect};
use prolog::timeline::Direction;

/// The width that the buttons take at the right of the clause, in ems.
const WIDTH: f32 = 3.8;
/// The least distance between the buttons' centres. Closer buttons are too easily pressed by mistake.
const LEAST_PITCH_PIXELS: f32 = 25.0;
const GAP: f32 = 0.1;
const MOST_HEIGHT: f32 = 1.5;

fn clause_with_buttons(view: &GeneralView) -> Option<usize> {
    if view.medium == Medium::Screen { view.chosen_clause() } else { None }
}

/// The width that the panel must leave for the buttons, in ems.
pub fn width(view: &GeneralView) -> f32 {
    if clause_with_buttons(view).is_some() { WIDTH } else { 0.0 }
}

/// Draws the buttons if `clause` is the chosen one. Returns the rest of `band`.
pub fn draw(picture: &mut Picture, view: &GeneralView, clause: usize, band: Rect, em: f32) -> Rect {
    if clause_with_buttons(view) != Some(clause) {
        return band;
    }
    let pitch = (WIDTH * em / 2.0).max(LEAST_PITCH_PIXELS);
    let rest = Rect { width: band.width - 2.0 * pitch, ..band };
    // The key keeps the focus on a button while a long program scrolls.
    picture.group(Group { key: Some(-1), ..Group::of("run") }, |picture| {
        for (place, direction) in [Direction::Back, Direction::Forward].into_iter().enumerate() {
            let sign = if direction == Direction::Back { Sign::RunBack } else { Sign::RunOn };
            let centre = Point::new(rest.right() + pitch * (place as f32 + 0.5), band.centre().y);
            let button = Button {
                key: place as i32,
                label: run_to_use(clause, direction),
                action: Action::RunToUse { clause, direction },
                rect: Rect::around(centre, pitch - GAP * em, band.height.min(MOST_HEIGHT * em)),
            };
            button.draw(picture, em, |picture| sign.draw(picture, centre, em, Ink::Pointer));
        }
    });
    rest
}
