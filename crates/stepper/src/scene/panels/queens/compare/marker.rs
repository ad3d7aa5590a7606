//! What tells one program's line from another's: a shape, as well as a colour.

use crate::problem::Entrant;
use crate::scene::Picture;
use crate::scene::signs::Sign;
use picture::{Ink, Path, Point, Rect, Style};
use queens::BuiltInProgram;

#[derive(Clone, Copy, Debug, PartialEq)]
enum MarkerShape {
    Circle,
    Square,
    Triangle,
    Diamond,
    Wedge,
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
            Entrant::BuiltIn(BuiltInProgram::Constraints, _) => (MarkerShape::Wedge, Ink::Clash),
            Entrant::Edited { .. } | Entrant::Query { .. } => (MarkerShape::Diamond, Ink::Pointer),
        };
        Marker { shape, ink, side }
    }

    /// The style of the program's line. The user's program is dashed, since its line may lie exactly over another.
    pub fn line(self) -> Style {
        let style = Style::stroke(self.ink, self.side * 0.22);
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
        let tip = at.moved(0.0, -1.6 * self.side);
        picture.path(Path::line(at, tip), self.outline());
        Sign::Up.draw(picture, tip, 1.4 * self.side, self.ink);
        self.hollow(picture, at);
    }

    pub fn cross(self, picture: &mut Picture, at: Point) {
        Sign::Cross.draw(picture, at, 1.6 * self.side, self.ink);
    }

    fn outline(self) -> Style {
        Style::stroke(self.ink, 0.18 * self.side)
    }

    fn draw(self, picture: &mut Picture, at: Point, style: Style) {
        let square = Rect::square(at, self.side);
        let corners: &[(f32, f32)] = match self.shape {
            MarkerShape::Circle => return picture.rect(square, self.side / 2.0, style),
            MarkerShape::Square => return picture.rect(square, 0.0, style),
            MarkerShape::Triangle => &[(0.5, -0.15), (1.1, 1.0), (-0.1, 1.0), (0.5, -0.15)],
            MarkerShape::Wedge => &[(0.5, 1.15), (1.1, 0.0), (-0.1, 0.0), (0.5, 1.15)],
            MarkerShape::Diamond => &[(0.5, -0.2), (1.2, 0.5), (0.5, 1.2), (-0.2, 0.5), (0.5, -0.2)],
        };
        picture.path(Path::through(corners.iter().map(|&(x, y)| square.at(x, y))), style);
    }
}
