//! Outlines made of straight lines.

use crate::{Point, Rect};

// Each point below is given as fractions of the rectangle that its shape is drawn in.
const TOP_LEFT: Point = Point::new(0.0, 0.0);
const TOP_RIGHT: Point = Point::new(1.0, 0.0);
const BOTTOM_RIGHT: Point = Point::new(1.0, 1.0);
const BOTTOM_LEFT: Point = Point::new(0.0, 1.0);
const TICK: [Point; 3] = [Point::new(-0.1, 0.55), Point::new(0.3, 1.0), Point::new(1.1, 0.0)];
const CROWN: [Point; 14] = [
    Point::new(0.17, 0.90),
    Point::new(0.21, 0.76),
    Point::new(0.07, 0.25),
    Point::new(0.26, 0.41),
    Point::new(0.28, 0.13),
    Point::new(0.41, 0.36),
    Point::new(0.50, 0.08),
    Point::new(0.59, 0.36),
    Point::new(0.72, 0.13),
    Point::new(0.74, 0.41),
    Point::new(0.93, 0.25),
    Point::new(0.79, 0.76),
    Point::new(0.83, 0.90),
    Point::new(0.17, 0.90),
];

/// A set of polylines, called runs. A closed run ends where it starts. One path can hold many shapes, which keeps a
/// large grid fast to draw.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Path {
    pub runs: Vec<Vec<Point>>,
}

impl Path {
    pub fn line(from: Point, to: Point) -> Path {
        Path { runs: vec![vec![from, to]] }
    }

    /// One run through these points.
    pub fn through(points: impl IntoIterator<Item = Point>) -> Path {
        let mut run = Vec::from_iter(points);
        run.dedup();
        Path { runs: vec![run] }
    }

    /// Adds a run whose points are fractions of `rect`.
    pub fn within(&mut self, rect: Rect, fractions: &[Point]) {
        self.runs.push(fractions.iter().map(|fraction| rect.at(fraction.x, fraction.y)).collect());
    }

    pub fn rect(&mut self, rect: Rect) {
        self.within(rect, &[TOP_LEFT, TOP_RIGHT, BOTTOM_RIGHT, BOTTOM_LEFT, TOP_LEFT]);
    }

    pub fn cross(&mut self, rect: Rect) {
        self.within(rect, &[TOP_LEFT, BOTTOM_RIGHT]);
        self.within(rect, &[TOP_RIGHT, BOTTOM_LEFT]);
    }

    pub fn tick(&mut self, rect: Rect) {
        self.within(rect, &TICK);
    }

    /// Adds a five-pointed crown that has room for a number inside.
    pub fn crown(&mut self, square: Rect) {
        self.within(square, &CROWN);
    }
}
