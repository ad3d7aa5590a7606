//! The sets of the specification, one inside another, with a pin for an atom.

use super::WIDTH;
use crate::scene::{Group, Picture};
use crate::text::specification::Set;
use picture::{Face, Font, Ink, Point, Rect, Size, Style};

// These lengths are in pixels.
const HEIGHT: f32 = 136.0;
/// Keeps the outermost border inside the picture.
const MARGIN: f32 = 1.0;
const BORDER: f32 = 1.5;
const RADIUS: f32 = 12.0;
const FONT_SIZE: f32 = 14.0;
/// Each set starts this far into the one around it, which leaves room for a name and the pin.
const INDENT: Point = Point::new(78.0, 24.0);
/// Each set is this much smaller than the one around it.
const SHRINKAGE: Size = Size::new(86.0, 29.0);
/// The offset of a set's name from its top left corner.
const NAME_OFFSET: Point = Point::new(10.0, 13.0);
const PIN_SIZE: Size = Size::new(58.0, 20.0);
const PIN_Y: f32 = 105.0;

pub fn draw(innermost: Set) -> Picture {
    let mut picture = Picture::new(Size::new(WIDTH, HEIGHT));
    let mut rect = picture.bounds().inset(MARGIN);
    let mut pin_x = 0.0;
    for set in Set::OUTERMOST_FIRST {
        picture.rect(rect, RADIUS, set_style(set));
        let face = if set == innermost { Face::Bold } else { Face::Regular };
        let at = Point::new(rect.x + NAME_OFFSET.x, rect.y + NAME_OFFSET.y);
        picture.text(at, Font::new(FONT_SIZE, face, Ink::Text), set.name());
        if set == innermost {
            pin_x = rect.x + INDENT.x / 2.0;
        }
        rect = next_inside(rect);
    }
    let pin = Rect::around(Point::new(pin_x, PIN_Y), PIN_SIZE.width, PIN_SIZE.height);
    picture.group(Group::of("pin"), |picture| {
        picture.rect(pin, pin.height / 2.0, Style::fill(Ink::Pointer));
        picture.centred(pin.centre(), Font::new(FONT_SIZE, Face::Bold, Ink::Paper), "atom");
    });
    picture
}

fn next_inside(rect: Rect) -> Rect {
    Rect::new(rect.x + INDENT.x, rect.y + INDENT.y, rect.width - SHRINKAGE.width, rect.height - SHRINKAGE.height)
}

pub fn set_style(set: Set) -> Style {
    match set {
        Set::AllAtoms => Style::stroke(Ink::Rule, BORDER).on(Ink::Card),
        Set::Allowed => Style::stroke(Ink::Edge, BORDER).on(Ink::Paper),
        Set::Answers => Style::stroke(Ink::Edge, BORDER).on(Ink::Used),
        Set::Required => Style::stroke(Ink::Edge, BORDER).on(Ink::AnswerTint),
    }
}
