//! Finds the variable under the pointer and highlights its occurrences, so panels need no code for either.

use crate::svg::shown_size;
use crate::typesetting::span_width;
use crate::{Anchor, Face, Font, Ink, Light, Mark, Point, Rect, Style, Text};

// The dimensions of the box around a highlighted span, in ems.
const ASCENT: f32 = 0.92;
const HEIGHT: f32 = 1.24;
const OVERHANG: f32 = 0.06;
const RADIUS: f32 = 0.18;
const SPAN_STROKE: f32 = 0.09;
// The dimensions of the outline around a highlighted group, in pixels.
const GROUP_RADIUS: f32 = 4.0;
const GROUP_STROKE: f32 = 3.5;

pub fn variable_among<A>(marks: &[Mark<A>], point: Point) -> Option<&str> {
    marks.iter().rev().find_map(|mark| match mark {
        Mark::Text { baseline, font, text } if font.face == Face::Code => variable_in(*baseline, *font, text, point),
        Mark::Group { group, marks } if group.clip.is_none_or(|clip| clip.contains(point)) => {
            let offset = group.offset.unwrap_or_default();
            variable_among(marks, Point::new(point.x - offset.x, point.y - offset.y))
        }
        Mark::Text { .. } | Mark::Group { .. } | Mark::Rect { .. } | Mark::Path { .. } => None,
    })
}

fn variable_in(baseline: Point, font: Font, text: &Text, point: Point) -> Option<&str> {
    let font = Font { size: shown_size(font.size), ..font };
    let whole = text_box(baseline, font, text);
    if !whole.contains(point) {
        return None;
    }
    let mut right = whole.x;
    for span in text.spans() {
        right += span_width(span, font.face) * font.size;
        if point.x < right {
            return span.variable.as_deref();
        }
    }
    None
}

pub fn pointed_at<A: Clone>(marks: &[Mark<A>], variable: &str) -> Vec<Mark<A>> {
    let mut lit = Vec::new();
    for mark in marks {
        match mark {
            Mark::Text { baseline, font, text } => {
                let text = text.clone().pointed_at(variable);
                lit.extend(backdrops(*baseline, *font, &text, Light::Pointed));
                lit.push(Mark::Text { baseline: *baseline, font: *font, text });
            }
            Mark::Group { group, marks } => {
                let mut inner = pointed_at(marks, variable);
                if group.variable.as_deref() == Some(variable) {
                    inner.extend(outline(marks));
                }
                lit.push(Mark::Group { group: group.clone(), marks: inner.into() });
            }
            Mark::Rect { .. } | Mark::Path { .. } => lit.push(mark.clone()),
        }
    }
    lit
}

/// The boxes to draw behind the parts of `text` that have the highlight `light`. Only monospaced text gets boxes. In
/// other faces only the browser knows a span's exact position, so the span is underlined instead.
pub fn backdrops<A>(baseline: Point, font: Font, text: &Text, light: Light) -> Vec<Mark<A>> {
    if font.face != Face::Code {
        return Vec::new();
    }
    let font = Font { size: shown_size(font.size), ..font };
    let style = match light {
        Light::Bound => Style::stroke(Ink::Answer, SPAN_STROKE * font.size / 2.0).on(Ink::AnswerTint),
        Light::Pointed => Style::stroke(Ink::Pointer, SPAN_STROKE * font.size).on(Ink::Card),
    };
    let mut boxes = Vec::new();
    for range in text.stretches_in(light) {
        let left = text_box(baseline, font, text).x + font.width(&text.slice(0..range.start));
        let rect = text_box(Point::new(left, baseline.y), font.anchored(Anchor::Start), &text.slice(range));
        boxes.push(Mark::Rect { rect: rect.inset(-OVERHANG * font.size), radius: RADIUS * font.size, style });
    }
    boxes
}

fn text_box(baseline: Point, font: Font, text: &Text) -> Rect {
    let width = font.width(text);
    let x = font.left_edge(baseline.x, text);
    Rect { x, y: baseline.y - ASCENT * font.size, width, height: HEIGHT * font.size }
}

/// An outline around a group's first rectangle or text, which is taken to be the group's background.
fn outline<A>(marks: &[Mark<A>]) -> Option<Mark<A>> {
    let rect = marks.iter().find_map(|mark| match mark {
        Mark::Rect { rect, .. } => Some(*rect),
        Mark::Text { baseline, font, text } => Some(text_box(*baseline, *font, text)),
        Mark::Path { .. } | Mark::Group { .. } => None,
    })?;
    Some(Mark::Rect { rect, radius: GROUP_RADIUS, style: Style::stroke(Ink::Pointer, GROUP_STROKE) })
}
