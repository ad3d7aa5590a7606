//! The looks that one cell of a list can have.

use crate::scene::Picture;
use crate::scene::chessboard::SMALLEST_TEXT;
use crate::scene::signs::Sign;
use crate::text::LayerColours;
use picture::{Anchor, Face, Font, Ink, Proportion, Rect, Style, Text, boxes};
use prolog::{Printer, Term};
use queens::Layer;

// These lengths are in pixels.
const BORDER: f32 = 1.0;
/// In a narrower cell, two digits side by side would be too small to read.
const NARROWEST_FOR_TWO_DIGITS: f32 = 13.0;

/// The radius of a corner, as a share of the cell's shorter side.
pub const RADIUS: Proportion = Proportion::new(0.14).at_most(6.0);

// These font sizes are shares of the cell's height.
const NAME_SIZE: Proportion = Proportion::new(0.52).at_most(26.0);
const MEMBER_SIZE: f32 = 0.66;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fill {
    Solid,
    Tinted,
}

/// Sets a text in the middle of a cell. It shrinks to fit, and is cut if it then could not be read.
pub fn words(picture: &mut Picture, rect: Rect, font: Font, text: &Text) {
    if !text.spans().is_empty() {
        boxes::line(picture, rect.narrowed(BORDER / 2.0), font.anchored(Anchor::Middle), SMALLEST_TEXT, text);
    }
}

/// Sets a variable's name, or the end of a list such as `[]`.
pub fn name(picture: &mut Picture, rect: Rect, ink: Ink, name: &Text) {
    words(picture, rect, Font::new(NAME_SIZE.of(rect.height), Face::Regular, ink), name);
}

pub fn outline(picture: &mut Picture, rect: Rect, style: Style) {
    picture.rect(rect, RADIUS.of(rect.width.min(rect.height)), style);
}

/// A cell that an open list does not have yet.
pub fn not_yet_made(picture: &mut Picture, rect: Rect) {
    outline(picture, rect, Style::stroke(Ink::Edge, BORDER).dashed());
}

/// A cell that holds a variable.
pub fn free(picture: &mut Picture, rect: Rect, variable: &Text) {
    outline(picture, rect, Style::stroke(Ink::Rule, BORDER).on(Ink::Card));
    name(picture, rect, Ink::Muted, variable);
}

/// A free cell that the step has added to the list or taken off it, with a plus or a minus above its name.
pub fn changed(picture: &mut Picture, mut rect: Rect, layer: Layer, sign: Sign, variable: &Text) {
    outline(picture, rect, Style::stroke(layer.ink(), 2.0 * BORDER).on(Ink::Card));
    let em = NAME_SIZE.of(rect.height).min(rect.width);
    if !variable.spans().is_empty() {
        words(
            picture,
            rect.take_bottom(rect.height * MEMBER_SIZE),
            Font::new(em, Face::Regular, layer.ink()),
            variable,
        );
        rect.take_top(2.0 * BORDER);
    }
    sign.draw(picture, rect.centre(), em.min(rect.height), layer.ink());
}

/// A cell that holds a term.
pub fn bound(picture: &mut Picture, mut rect: Rect, layer: Layer, member: &Term, fill: Fill) {
    let (ground, ink) = match fill {
        Fill::Solid => (layer.ink(), Ink::Card),
        Fill::Tinted => (layer.tint(), layer.ink()),
    };
    outline(picture, rect, Style::stroke(layer.ink(), BORDER).on(ground));
    let font = Font::new((rect.height * MEMBER_SIZE).min(rect.width), Face::Bold, ink);
    let printed = Printer::BRIEF.print(member);
    if rect.width < NARROWEST_FOR_TWO_DIGITS && printed.len() == 2 && printed.is_ascii() {
        words(picture, rect.take_top(rect.height / 2.0), font, &printed[..1].into());
        words(picture, rect, font, &printed[1..].into());
    } else {
        words(picture, rect, font, &printed.into());
    }
}
