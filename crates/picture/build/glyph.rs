//! The outline of one character, read from a font at a fixed weight.

use ttf_parser::{Face, GlyphId, OutlineBuilder};

pub const UNITS_PER_EM: f32 = 1000.0;
/// How far a point may be from the middle of its neighbours and still count as there, in the source font's units.
const MIDDLE_TOLERANCE: f32 = 0.01;

#[derive(Clone, Copy, PartialEq)]
pub struct OutlinePoint<T> {
    pub x: T,
    pub y: T,
    pub is_on_curve: bool,
}

pub struct Glyph {
    pub contours: Vec<Vec<OutlinePoint<i16>>>,
    pub advance: i16,
}

/// Converts a length from the units of `face` to ours.
pub fn rescale(face: &Face, length: f32) -> i16 {
    (length * UNITS_PER_EM / f32::from(face.units_per_em())).round() as i16
}

impl Glyph {
    pub fn find(face: &Face, character: char) -> Option<Glyph> {
        face.glyph_index(character).map(|id| Glyph::read(face, id))
    }

    pub fn read(face: &Face, id: GlyphId) -> Glyph {
        let mut pen = Pen::default();
        face.outline_glyph(id, &mut pen);
        let rescaled =
            |OutlinePoint { x, y, is_on_curve }| OutlinePoint { x: rescale(face, x), y: rescale(face, y), is_on_curve };
        Glyph {
            contours: pen.contours.into_iter().map(|contour| contour.into_iter().map(rescaled).collect()).collect(),
            advance: rescale(face, face.glyph_hor_advance(id).expect("every glyph has an advance").into()),
        }
    }

    /// Centres the glyph in a cell of this width, and narrows it if it is wider.
    pub fn in_cell(mut self, cell: i16) -> Glyph {
        let (old, new) = (f32::from(self.advance), f32::from(cell));
        for point in self.contours.iter_mut().flatten() {
            point.x = ((f32::from(point.x) - old / 2.0) * (new / old).min(1.0) + new / 2.0).round() as i16;
        }
        Glyph { advance: cell, ..self }
    }

    pub fn points(&self) -> impl Iterator<Item = &OutlinePoint<i16>> + Clone {
        self.contours.iter().flatten()
    }
}

#[derive(Default)]
struct Pen {
    contours: Vec<Vec<OutlinePoint<f32>>>,
    open: Vec<OutlinePoint<f32>>,
}

impl OutlineBuilder for Pen {
    fn move_to(&mut self, x: f32, y: f32) {
        self.line_to(x, y);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.open.push(OutlinePoint { x, y, is_on_curve: true });
    }

    fn quad_to(&mut self, control_x: f32, control_y: f32, x: f32, y: f32) {
        self.open.push(OutlinePoint { x: control_x, y: control_y, is_on_curve: false });
        self.line_to(x, y);
    }

    fn curve_to(&mut self, _: f32, _: f32, _: f32, _: f32, _: f32, _: f32) {
        unreachable!("TrueType outlines have no cubic curves");
    }

    /// Drops the points that TrueType implies: the return to the start, and those midway between two control points.
    fn close(&mut self) {
        let mut points = std::mem::take(&mut self.open);
        if points.len() > 1 && points.first() == points.last() {
            points.pop();
        }
        let count = points.len();
        let is_implied = |index: usize| {
            let [before, point, after] = [count - 1, 0, 1].map(|offset| points[(index + offset) % count]);
            let distance = (point.x - (before.x + after.x) / 2.0).hypot(point.y - (before.y + after.y) / 2.0);
            point.is_on_curve && !before.is_on_curve && !after.is_on_curve && distance < MIDDLE_TOLERANCE
        };
        self.contours.push((0..count).filter(|&index| !is_implied(index)).map(|index| points[index]).collect());
    }
}
