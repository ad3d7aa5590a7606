//! The boxes that panels are made of: cards, and text that is set to fit a rectangle.

use crate::typesetting::{break_code, shorten, wrap};
use crate::{Anchor, Font, Ink, Picture, Rect, Scale, Style, Text};

/// How much smaller each try is when text has to shrink.
const SHRINKAGE: f32 = 0.95;
/// Keeps rounding from cutting text that was sized to fit exactly.
const SLACK: f32 = 1.001;

/// A rounded box with a border, which holds a panel's contents.
pub fn card<A, R>(picture: &mut Picture<A, R>, rect: Rect, scale: Scale) {
    picture.rect(rect, scale.gap, Style::stroke(Ink::Rule, scale.hairline).on(Ink::Card));
}

/// The largest size from `largest` down to `least` at which something fits, or else `least`.
pub fn largest_size(largest: f32, least: f32, fits: impl Fn(f32) -> bool) -> f32 {
    let sizes = std::iter::successors(Some(largest), |size| Some(size * SHRINKAGE));
    sizes.take_while(|&size| size > least).find(|&size| fits(size)).unwrap_or(least.min(largest))
}

/// Sets one line in the middle of `rect`'s height, at the side that the font's anchor names. A long text shrinks to
/// the size `least`, and is then cut with `…`.
pub fn line<A, R>(picture: &mut Picture<A, R>, rect: Rect, font: Font, least: f32, text: &Text) {
    let font = Font { size: font.fitting(text, rect.width).size.max(least.min(font.size)), ..font };
    let across = match font.anchor {
        Anchor::Start => 0.0,
        Anchor::Middle => 0.5,
        Anchor::End => 1.0,
    };
    picture.text(rect.at(across, 0.5), font, shorten(text, font.face, SLACK * rect.width / font.size));
}

/// Sets a paragraph from the top of `rect`. A long text shrinks to the size `least`, and is then cut with `…`.
pub fn paragraph<A, R>(picture: &mut Picture<A, R>, mut rect: Rect, font: Font, least: f32, text: &Text) {
    let whole = rect;
    let wrapped = |size: f32| {
        let most_lines = (SLACK * whole.height / (size * Scale::LEADING)) as usize;
        wrap(text, font.face, whole.width / size, most_lines.max(1))
    };
    let font = Font { size: largest_size(font.size, least, |size| wrapped(size).is_whole), ..font };
    for text in wrapped(font.size).lines {
        picture.text(rect.take_top(font.line_height()).at(0.0, 0.5), font, text);
    }
}

/// The height that a paragraph takes at this width.
pub fn paragraph_height(font: Font, text: &Text, width: f32) -> f32 {
    wrap(text, font.face, width / font.size, usize::MAX).lines.len() as f32 * font.line_height()
}

/// Sets code in the middle of `rect`'s height, on as many lines as it needs. What does not fit is cut with `…`.
pub fn code<A, R>(picture: &mut Picture<A, R>, rect: Rect, font: Font, text: &Text) {
    let ems = SLACK * rect.width / font.size;
    let most_lines = ((SLACK * rect.height / font.line_height()) as usize).max(1);
    let mut lines = break_code(text, ems);
    if lines.len() > most_lines {
        let rest = Text::join(lines.split_off(most_lines - 1), "");
        lines.push(shorten(&rest, font.face, ems));
    }
    let mut block = Rect::around(rect.centre(), rect.width, lines.len() as f32 * font.line_height());
    for line in lines {
        picture.text(block.take_top(font.line_height()).at(0.0, 0.5), font, line);
    }
}
