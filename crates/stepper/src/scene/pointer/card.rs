//! The card that gives the numbers of the square under the pointer.

use super::describe;
use crate::options::Panel;
use crate::scene::{Group, Picture, QueensView, Region};
use picture::{Ink, Rect, Scale, Style, boxes};

/// Draws the card over the finished panels, if the pointer is on a square. It stays within one panel. That is the
/// program rather than the queens, unless the picture `scrolls` and the program may be out of sight.
pub fn label(picture: &mut Picture, queens: &QueensView, scrolls: bool, scale: Scale) {
    let (Some(numbers), Some(square)) = (describe(queens), queens.pointed_square) else { return };
    let area_of = |panel| picture.region(Region::Panel(panel));
    let program = area_of(Panel::Program).filter(|_| !scrolls);
    let Some(mut covered) = program.or(area_of(Panel::Board)).or(area_of(Panel::Tapes)) else { return };
    let font = scale.note_font().in_ink(Ink::Text);
    let padding = scale.gap / 2.0;
    let width = covered.width.min(font.width(&numbers) + 3.0 * padding);
    let height = boxes::paragraph_height(font, &numbers, width - 2.0 * padding) + 2.0 * padding;
    let is_pointer_high = program.is_none() && square.row * 2 <= queens.puzzle.n();
    let strip = if is_pointer_high { covered.take_bottom(height) } else { covered.take_top(height) };
    let card = Rect::around(strip.centre(), width, height);
    picture.group(Group::of("numbers"), |picture| {
        picture.rect(card, padding, Style::stroke(Ink::Pointer, scale.hairline).on(Ink::Card));
        boxes::paragraph(picture, card.inset(padding), font, scale.least(), &numbers);
    });
}
