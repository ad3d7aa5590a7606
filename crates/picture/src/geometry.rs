//! Points and rectangles, in CSS pixels with y pointing down.

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f32,
    pub y: f32,
}

impl Point {
    pub const fn new(x: f32, y: f32) -> Point {
        Point { x, y }
    }

    pub fn moved(self, x: f32, y: f32) -> Point {
        Point::new(self.x + x, self.y + y)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Size {
    pub width: f32,
    pub height: f32,
}

impl Size {
    pub const fn new(width: f32, height: f32) -> Size {
        Size { width, height }
    }

    pub const fn square(side: f32) -> Size {
        Size::new(side, side)
    }

    /// The largest factor by which this size can be scaled and still fit in `room`.
    pub fn scale_to_fit(self, room: Size) -> f32 {
        (room.width / self.width).min(room.height / self.height)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub x: f32,
    pub y: f32,
    pub width: f32,
    pub height: f32,
}

impl Rect {
    pub const fn new(x: f32, y: f32, width: f32, height: f32) -> Rect {
        Rect { x, y, width, height }
    }

    pub const fn at_origin(size: Size) -> Rect {
        Rect::new(0.0, 0.0, size.width, size.height)
    }

    pub fn around(centre: Point, width: f32, height: f32) -> Rect {
        Rect::new(centre.x - width / 2.0, centre.y - height / 2.0, width, height)
    }

    pub fn square(centre: Point, side: f32) -> Rect {
        Rect::around(centre, side, side)
    }

    pub fn size(self) -> Size {
        Size::new(self.width, self.height)
    }

    pub fn right(self) -> f32 {
        self.x + self.width
    }

    pub fn bottom(self) -> f32 {
        self.y + self.height
    }

    /// The point at the fractions `x` of the rectangle's width and `y` of its height.
    pub fn at(self, x: f32, y: f32) -> Point {
        Point::new(self.x + x * self.width, self.y + y * self.height)
    }

    pub fn top_left(self) -> Point {
        Point::new(self.x, self.y)
    }

    pub fn centre(self) -> Point {
        self.at(0.5, 0.5)
    }

    /// The rectangle shrunk by `margin` on every side. A negative margin enlarges it.
    pub fn inset(self, margin: f32) -> Rect {
        Rect::new(self.x + margin, self.y + margin, self.width - 2.0 * margin, self.height - 2.0 * margin)
    }

    /// The rectangle scaled about the origin, so its position changes too.
    pub fn scaled(self, factor: f32) -> Rect {
        Rect::new(self.x * factor, self.y * factor, self.width * factor, self.height * factor)
    }

    /// Cuts a strip off the top, and returns the strip.
    pub fn take_top(&mut self, height: f32) -> Rect {
        let strip = Rect { height, ..*self };
        *self = Rect { y: self.y + height, height: self.height - height, ..*self };
        strip
    }

    /// Cuts a strip off the bottom, and returns the strip.
    pub fn take_bottom(&mut self, height: f32) -> Rect {
        self.height -= height;
        Rect { y: self.bottom(), height, ..*self }
    }

    /// Cuts a strip off the left, and returns the strip.
    pub fn take_left(&mut self, width: f32) -> Rect {
        let strip = Rect { width, ..*self };
        *self = Rect { x: self.x + width, width: self.width - width, ..*self };
        strip
    }

    /// Cuts a strip off the right, and returns the strip.
    pub fn take_right(&mut self, width: f32) -> Rect {
        self.width -= width;
        Rect { x: self.right(), width, ..*self }
    }

    /// The rectangle without a margin at its left and right.
    pub fn narrowed(self, margin: f32) -> Rect {
        Rect { x: self.x + margin, width: self.width - 2.0 * margin, ..self }
    }

    pub fn moved(self, by: Point) -> Rect {
        Rect { x: self.x + by.x, y: self.y + by.y, ..self }
    }

    /// The smallest rectangle that contains both.
    pub fn union(self, other: Rect) -> Rect {
        let x = self.x.min(other.x);
        let y = self.y.min(other.y);
        Rect::new(x, y, self.right().max(other.right()) - x, self.bottom().max(other.bottom()) - y)
    }

    pub fn meets(self, other: Rect) -> bool {
        self.x < other.right() && other.x < self.right() && self.y < other.bottom() && other.y < self.bottom()
    }

    pub fn contains(self, point: Point) -> bool {
        (self.x..self.right()).contains(&point.x) && (self.y..self.bottom()).contains(&point.y)
    }
}

/// Formats a length for SVG and TikZ, rounded to a tenth of a pixel.
pub fn decimal(length: f32) -> String {
    // An integer is fast to format and is never `-0` or `NaN`.
    let tenths = (length * 10.0).round() as i32;
    let size = tenths.unsigned_abs();
    let mut digits = (size / 10).to_string();
    if !size.is_multiple_of(10) {
        digits.push('.');
        digits.extend(char::from_digit(size % 10, 10));
    }
    if tenths < 0 { format!("-{digits}") } else { digits }
}
