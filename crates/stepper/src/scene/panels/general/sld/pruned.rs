//! The stub of an alternative that a cut removes: a stroke across its edge, and a few words in place of a query.

use super::label::EDGE_SCALE;
use super::node::{NodeDrawing, THICK};
use crate::scene::{Group, Picture};
use crate::text::sld;
use picture::{Face, Font, Ink, Path, Point};
use prolog::timeline::Pruning;

// These lengths are in ems.
/// The width of the stub's words.
pub const STUB_WIDTH: f32 = 4.8;
const WORDS_PITCH: f32 = 1.0;
/// The offset from the middle of the stroke to its upper end.
const STROKE_REACH: Point = Point::new(0.4, -0.5);
/// How far the stroke is along the edge, from its bend to its parent.
const STROKE_PLACE: f32 = 0.3;

/// Draws the stub. Its edge runs from `from` to `bend`, and then straight down.
pub fn draw(picture: &mut Picture, drawing: &NodeDrawing, pruning: Pruning, from: Point, bend: Point) {
    let em = drawing.em;
    let ink = if pruning == Pruning::ToCome { Ink::Muted } else { Ink::Clash };
    let middle = Point::new(bend.x + (from.x - bend.x) * STROKE_PLACE, bend.y + (from.y - bend.y) * STROKE_PLACE);
    let end = |side: f32| Point::new(middle.x + side * STROKE_REACH.x * em, middle.y + side * STROKE_REACH.y * em);
    picture.path(Path::line(end(-1.0), end(1.0)), drawing.stroke(ink, THICK));

    let Some(label) = drawing.label else { return };
    let name = sld::pruned_name(drawing.depth(), &label.edge, pruning);
    picture.group(Group { label: Some(name), ..Group::of("pruned") }, |picture| {
        for (index, line) in sld::pruned(pruning).into_iter().enumerate() {
            let y = (index as f32 + 0.5) * WORDS_PITCH * em - drawing.slot.height / 2.0;
            picture.centred(Point::new(0.0, y), Font::new(EDGE_SCALE * em, Face::Regular, ink), line);
        }
    });
}
