//! The key under a plot: each program's marker and name, with its count for the current n.

use super::marker::Marker;
use crate::problem::{Comparison, LARGEST_COMPARED};
use crate::scene::{Group, Picture};
use crate::text::comparison::{self as words, Milestone};
use picture::{Anchor, Face, Font, Ink, Point, Rect, Text};

// These lengths are in ems.
const PITCH: f32 = 1.2;
/// The gap above the key, and also below it.
const GAP: f32 = 0.35;
const MARKER_SIDE: f32 = 0.6;
const MARKER_X: f32 = 4.2;
const NAME_X: f32 = 5.0;
/// The counts are right-aligned between these two positions.
const COUNT_START: f32 = 12.8;
const COUNT_END: f32 = 24.5;

/// The height of the key, in ems.
pub fn height(comparison: &Comparison) -> f32 {
    comparison.series().len() as f32 * PITCH + 2.0 * GAP
}

pub fn draw(picture: &mut Picture, comparison: &Comparison, milestone: Milestone, n: usize, room: Rect, em: f32) {
    let at = |x: f32, row: usize| Point::new(room.x + x * em, room.y + (GAP + (row as f32 + 0.5) * PITCH) * em);
    let count_end = COUNT_END.min(room.width / em);
    let font = Font::new(em, Face::Regular, Ink::Text);
    if n <= LARGEST_COMPARED {
        picture.text(at(0.0, 0), font, format!("n = {n}"));
    }
    for (row, series) in comparison.series().iter().enumerate() {
        picture.group(Group::of("key"), |picture| {
            let marker = Marker::of(series.entrant(), MARKER_SIDE * em);
            marker.solid(picture, at(MARKER_X, row));
            picture.text(at(NAME_X, row), Font::new(em, Face::Bold, marker.ink), words::name(series.entrant()));
            if let Some(counts) = series.at(n) {
                let count = Text::from(words::amount(milestone.of(counts)));
                let font = font.anchored(Anchor::End).fitting(&count, (count_end - COUNT_START) * em);
                picture.text(at(count_end, row), font, count);
            }
        });
    }
}
