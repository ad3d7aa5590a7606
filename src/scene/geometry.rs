//! Rectangles and outlines, in CSS pixels with y pointing down.

pub type Point = (f32, f32);

#[derive(Clone, Copy, PartialEq, Default)]
#[cfg_attr(test, derive(Debug))]
pub struct Rect {
    pub x: f32,
    pub y: f32,
    pub w: f32,
    pub h: f32,
}

impl Rect {
    pub const fn new(x: f32, y: f32, w: f32, h: f32) -> Rect {
        Rect { x, y, w, h }
    }

    pub fn around((x, y): Point, w: f32, h: f32) -> Rect {
        Rect::new(x - w / 2.0, y - h / 2.0, w, h)
    }

    pub fn right(self) -> f32 {
        self.x + self.w
    }

    pub fn bottom(self) -> f32 {
        self.y + self.h
    }

    /// The point at these fractions of its width and height.
    pub fn at(self, x: f32, y: f32) -> Point {
        (self.x + x * self.w, self.y + y * self.h)
    }

    pub fn centre(self) -> Point {
        self.at(0.5, 0.5)
    }

    pub fn inset(self, by: f32) -> Rect {
        Rect::new(self.x + by, self.y + by, self.w - 2.0 * by, self.h - 2.0 * by)
    }

    pub fn contains(self, (x, y): Point) -> bool {
        (self.x..self.right()).contains(&x) && (self.y..self.bottom()).contains(&y)
    }
}

/// A square of n×n cells. Rows and columns count from 1.
#[derive(Clone, Copy)]
pub struct Grid {
    pub rect: Rect,
    pub n: usize,
}

impl Grid {
    pub fn pitch(self) -> f32 {
        self.rect.w / self.n as f32
    }

    pub fn cell(self, (row, column): (usize, usize)) -> Rect {
        let pitch = self.pitch();
        Rect::new(self.rect.x + (column as f32 - 1.0) * pitch, self.rect.y + (row as f32 - 1.0) * pitch, pitch, pitch)
    }

    pub fn row(self, row: usize) -> Rect {
        Rect { w: self.rect.w, ..self.cell((row, 1)) }
    }

    pub fn squares(self) -> impl Iterator<Item = (usize, usize)> {
        (0..self.n * self.n).map(move |index| (index / self.n + 1, index % self.n + 1))
    }
}

/// Runs of straight lines; a closed run ends where it starts. Many cells make one path, which
/// keeps n = 32 quick.
#[derive(Clone, Default, PartialEq)]
pub struct Path(pub Vec<Vec<Point>>);

impl Path {
    pub fn line(from: Point, to: Point) -> Path {
        Path(vec![vec![from, to]])
    }

    /// Adds a run whose points are fractions of `rect`.
    pub fn within(&mut self, rect: Rect, points: &[Point]) {
        self.0.push(points.iter().map(|&(x, y)| rect.at(x, y)).collect());
    }

    pub fn rect(&mut self, rect: Rect) {
        self.within(rect, &[(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0), (0.0, 0.0)]);
    }

    pub fn cross(&mut self, rect: Rect) {
        self.within(rect, &[(0.0, 0.0), (1.0, 1.0)]);
        self.within(rect, &[(1.0, 0.0), (0.0, 1.0)]);
    }

    pub fn tick(&mut self, rect: Rect) {
        self.within(rect, &[(-0.1, 0.55), (0.3, 1.0), (1.1, 0.0)]);
    }

    /// A five-pointed crown, with room for a number.
    pub fn queen(&mut self, square: Rect) {
        #[rustfmt::skip]
        const CROWN: [Point; 14] = [
            (0.17, 0.90), (0.21, 0.76), (0.07, 0.25), (0.26, 0.41), (0.28, 0.13), (0.41, 0.36), (0.50, 0.08),
            (0.59, 0.36), (0.72, 0.13), (0.74, 0.41), (0.93, 0.25), (0.79, 0.76), (0.83, 0.90), (0.17, 0.90),
        ];
        self.within(square, &CROWN);
    }
}

/// A length to a tenth of a pixel. Rust's own float printing would add 10 KB to the download.
pub fn decimal(value: f32) -> String {
    let tenths = (value * 10.0).round() as i32;
    let (sign, whole, tenth) = (if tenths < 0 { "-" } else { "" }, tenths.abs() / 10, tenths.abs() % 10);
    if tenth == 0 { format!("{sign}{whole}") } else { format!("{sign}{whole}.{tenth}") }
}
