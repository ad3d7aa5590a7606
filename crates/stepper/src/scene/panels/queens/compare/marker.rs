//! What tells one program's line from another's: a shape, as well as a colour.

use crate::problem::Entrant;
use crate::scene::Picture;
use picture::{Ink, Path, Point, Rect, Style};
use queens::BuiltInProgram;

// These points are in fractions of the marker's square.
const TRIANGLE: [Point; 4] =
    [Point::new(0.5, -0.15), Point::new(1.1, 1.0), Point::new(-0.1, 1.0), Point::new(0.5, -0.15)];
const DIAMOND: [Point; 5] =
    [Point::new(0.5, -0.2), Point::new(1.2, 0.5), Point::new(0.5, 1.2), Point::new(-0.2, 0.5), Point::new(0.5, -0.2)];
const ARROW_SHAFT: [Point; 2] = [Point::new(0.5, -0.1), Point::new(0.5, -1.5)];
const ARROW_HEAD: [Point; 3] = [Point::new(0.1, -1.0), Point::new(0.5, -1.5), Point::new(0.9, -1.0)];
const STROKE: f32 = 0.18;
const LINE_WIDTH: f32 = 0.22;

#[derive(Clone, Copy, Debug, PartialEq)]
enum MarkerShape {
    Circle,
    Square,
    Triangle,
    Diamond,
}

#[derive(Clone, Copy, Debug)]
pub struct Marker {
    shape: MarkerShape,
    pub ink: Ink,
    side: f32,
}

impl Marker {
    /// The marker of a program. It avoids the layers' colours, since they mean something else.
    pub fn of(entrant: &Entrant, side: f32) -> Marker {
        let (shape, ink) = match entrant {
            Entrant::BuiltIn(BuiltInProgram::Peano | BuiltInProgram::Arithmetic, _) => (MarkerShape::Circle, Ink::Text),
            Entrant::BuiltIn(BuiltInProgram::Permutation, _) => (MarkerShape::Square, Ink::Muted),
            Entrant::BuiltIn(BuiltInProgram::Select, _) => (MarkerShape::Triangle, Ink::Answer),
            Entrant::Edited { .. } | Entrant::Query { .. } => (MarkerShape::Diamond, Ink::Pointer),
        };
        Marker { shape, ink, side }
    }

    /// The style of the program's line. The user's program is dashed, since its line may lie exactly over another.
    pub fn line(self) -> Style {
        let style = Style::stroke(self.ink, self.side * LINE_WIDTH);
        if self.shape == MarkerShape::Diamond { style.dashed() } else { style }
    }

    pub fn solid(self, picture: &mut Picture, at: Point) {
        self.draw(picture, at, Style::fill(self.ink));
    }

    pub fn hollow(self, picture: &mut Picture, at: Point) {
        self.draw(picture, at, self.outline().on(Ink::Paper));
    }

    /// Draws a hollow marker with an arrow, for a count that is only a lower bound.
    pub fn open(self, picture: &mut Picture, at: Point) {
        let mut arrow = Path::default();
        arrow.within(self.square(at), &ARROW_SHAFT);
        arrow.within(self.square(at), &ARROW_HEAD);
        picture.path(arrow, self.outline());
        self.hollow(picture, at);
    }

    pub fn cross(self, picture: &mut Picture, at: Point) {
        let mut cross = Path::default();
        cross.cross(self.square(at));
        picture.path(cross, self.outline());
    }

    fn square(self, at: Point) -> Rect {
        Rect::around(at, self.side, self.side)
    }

    fn outline(self) -> Style {
        Style::stroke(self.ink, self.side * STROKE)
    }

    fn draw(self, picture: &mut Picture, at: Point, style: Style) {
        let square = self.square(at);
        let polygon = |corners: &[Point]| {
            let mut path = Path::default();
            path.within(square, corners);
            path
        };
        match self.shape {
            MarkerShape::Circle => picture.rect(square, self.side / 2.0, style),
            MarkerShape::Square => picture.rect(square, 0.0, style),
            MarkerShape::Triangle => picture.path(polygon(&TRIANGLE), style),
            MarkerShape::Diamond => picture.path(polygon(&DIAMOND), style),
        }
    }
}
