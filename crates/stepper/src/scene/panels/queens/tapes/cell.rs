//! The looks that one cell of a list can have.

use crate::scene::Picture;
use crate::text::LayerColours;
use picture::typesetting::shorten;
use picture::{Face, Font, Ink, Path, Point, Rect, Style, Text};
use prolog::{Printer, Term};
use queens::Layer;

// These lengths are in pixels.
const FREE_BORDER: f32 = 1.0;
const BOUND_BORDER: f32 = 1.2;
/// In a narrower cell, two digits side by side would be too small to read.
const NARROWEST_FOR_TWO_DIGITS: f32 = 13.0;

// These lengths are shares of the cell's width.
const RADIUS: f32 = 0.14;
const WIDEST_NAME: f32 = 0.92;
const LARGEST_NAME_SIZE: f32 = 0.75;
const WIDEST_MEMBER: f32 = 0.99;
const WIDEST_DIGIT: f32 = 0.6;
const WIDEST_DIGIT_IF_NARROW: f32 = 0.95;

// These lengths are shares of the cell's height.
const NAME_SIZE: f32 = 0.5;
const MEMBER_SIZE: f32 = 0.66;
const STACKED_DIGIT_SIZE: f32 = 0.42;
const UPPER_DIGIT_AT: f32 = 0.29;
const LOWER_DIGIT_AT: f32 = 0.71;
const SIGN_AT: f32 = 0.28;
const NAME_UNDER_SIGN_AT: f32 = 0.68;

/// The side of a plus or minus sign, as a share of the cell's shorter side.
const SIGN_SIDE: f32 = 0.3;
const ACROSS: [Point; 2] = [Point::new(0.0, 0.5), Point::new(1.0, 0.5)];
const UPRIGHT: [Point; 2] = [Point::new(0.5, 0.0), Point::new(0.5, 1.0)];
/// The greatest width of a member's text, in ems.
const LONGEST_MEMBER: f32 = 3.0;

/// What a step did to a cell at the front of a list.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CellChange {
    Added,
    Taken,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fill {
    Solid,
    Tinted,
}

/// A cell that an open list does not have yet.
pub fn not_yet_made(picture: &mut Picture, rect: Rect) {
    rounded(picture, rect, Style::stroke(Ink::Edge, FREE_BORDER).dashed());
}

/// Draws the end of a list, such as `[]`, where the next member would be.
pub fn ending(picture: &mut Picture, rect: Rect, ending: Text) {
    picture.centred(rect.centre(), name_font(rect, &ending, Ink::Muted), ending);
}

/// A cell that holds a variable.
pub fn free(picture: &mut Picture, rect: Rect, name: Text) {
    rounded(picture, rect, Style::stroke(Ink::Rule, FREE_BORDER).on(Ink::Card));
    if !name.spans().is_empty() {
        picture.centred(rect.centre(), name_font(rect, &name, Ink::Muted), name);
    }
}

/// A free cell with a plus or a minus above its name.
pub fn changed(picture: &mut Picture, rect: Rect, layer: Layer, change: CellChange, name: Text, border: f32) {
    let ink = layer.ink();
    rounded(picture, rect, Style::stroke(ink, border).on(Ink::Card));
    let is_named = !name.spans().is_empty();
    if is_named {
        picture.centred(down(rect, NAME_UNDER_SIGN_AT), name_font(rect, &name, ink), name);
    }

    let side = rect.width.min(rect.height) * SIGN_SIDE;
    let spot = Rect::around(if is_named { down(rect, SIGN_AT) } else { rect.centre() }, side, side);
    let mut sign = Path::default();
    sign.within(spot, &ACROSS);
    if change == CellChange::Added {
        sign.within(spot, &UPRIGHT);
    }
    picture.path(sign, Style::stroke(ink, border));
}

/// A cell that holds a term.
pub fn bound(picture: &mut Picture, rect: Rect, layer: Layer, member: &Term, fill: Fill) {
    let (ground, ink) = match fill {
        Fill::Solid => (layer.ink(), Ink::Card),
        Fill::Tinted => (layer.tint(), layer.ink()),
    };
    rounded(picture, rect, Style::stroke(layer.ink(), BOUND_BORDER).on(ground));

    let is_narrow = rect.width < NARROWEST_FOR_TWO_DIGITS;
    let digit_room = rect.width * if is_narrow { WIDEST_DIGIT_IF_NARROW } else { WIDEST_DIGIT };
    let font = Font::new(rect.height * MEMBER_SIZE, Face::Bold, ink).fitting(&"0".into(), digit_room);
    let printed = Printer::BRIEF.print(member);
    if is_narrow && printed.len() == 2 && printed.is_ascii() {
        let font = Font { size: font.size.min(rect.height * STACKED_DIGIT_SIZE), ..font };
        picture.centred(down(rect, UPPER_DIGIT_AT), font, &printed[..1]);
        picture.centred(down(rect, LOWER_DIGIT_AT), font, &printed[1..]);
    } else {
        let text = shorten(&printed.into(), Face::Bold, LONGEST_MEMBER);
        picture.centred(rect.centre(), font.fitting(&text, rect.width * WIDEST_MEMBER), text);
    }
}

/// Marks a cell that is being pointed at.
pub fn outline(picture: &mut Picture, rect: Rect, width: f32) {
    rounded(picture, rect, Style::stroke(Ink::Pointer, width));
}

fn rounded(picture: &mut Picture, rect: Rect, style: Style) {
    picture.rect(rect, rect.width * RADIUS, style);
}

fn name_font(rect: Rect, name: &Text, ink: Ink) -> Font {
    let size = (rect.height * NAME_SIZE).min(rect.width * LARGEST_NAME_SIZE);
    Font::new(size, Face::Regular, ink).fitting(name, rect.width * WIDEST_NAME)
}

/// The point on the cell's vertical centre line, `fraction` of the way down.
fn down(rect: Rect, fraction: f32) -> Point {
    Point::new(rect.centre().x, rect.y + fraction * rect.height)
}
