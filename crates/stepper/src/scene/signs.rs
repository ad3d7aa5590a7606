//! Small signs. They are drawn, since not every font or export has them.

use crate::scene::Picture;
use crate::text::specification::Status;
use picture::{Font, Ink, Path, Point, Rect, Style};

/// The side, in pixels, of a button that a finger can hit.
pub const LEAST_TARGET: f32 = 24.5;

// These lengths are in ems.
const SIDE: f32 = 0.6;
const STROKE: f32 = 0.12;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sign {
    Selected,
    Tick,
    Cross,
    Backtrack,
    Up,
    Down,
    Plus,
    Minus,
    RunOn,
    RunBack,
}

impl Sign {
    pub fn draw(self, picture: &mut Picture, centre: Point, em: f32, ink: Ink) {
        let square = Rect::square(centre, SIDE * em);
        let runs = self.runs().iter().map(|run| run.iter().map(|&(x, y)| square.at(x, y)).collect()).collect();
        let style = Style::stroke(ink, STROKE * em);
        picture.path(Path { runs }, if self == Sign::Selected { style.on(ink) } else { style });
    }

    /// The lines of the sign, in fractions of its square.
    fn runs(self) -> &'static [&'static [(f32, f32)]] {
        match self {
            Sign::Selected => &[&[(0.1, 0.0), (1.0, 0.5), (0.1, 1.0), (0.1, 0.0)]],
            Sign::Tick => &[&[(-0.1, 0.55), (0.3, 1.0), (1.1, 0.0)]],
            Sign::Cross => &[&[(0.0, 0.0), (1.0, 1.0)], &[(1.0, 0.0), (0.0, 1.0)]],
            Sign::Backtrack => &[
                &[(0.2, 1.1), (0.8, 1.1), (1.1, 0.85), (1.1, 0.5), (0.8, 0.25), (-0.1, 0.25)],
                &[(0.25, -0.1), (-0.1, 0.25), (0.25, 0.6)],
            ],
            Sign::Up => &[&[(0.0, 0.75), (0.5, 0.25), (1.0, 0.75)]],
            Sign::Down => &[&[(0.0, 0.25), (0.5, 0.75), (1.0, 0.25)]],
            Sign::Plus => &[&[(0.0, 0.5), (1.0, 0.5)], &[(0.5, 0.0), (0.5, 1.0)]],
            Sign::Minus => &[&[(0.0, 0.5), (1.0, 0.5)]],
            Sign::RunOn => &[&[(0.9, 0.5), (0.0, 0.0), (0.0, 1.0), (0.9, 0.5)], &[(1.0, 0.0), (1.0, 1.0)]],
            Sign::RunBack => &[&[(0.1, 0.5), (1.0, 0.0), (1.0, 1.0), (0.1, 0.5)], &[(0.0, 0.0), (0.0, 1.0)]],
        }
    }
}

/// Draws the tick, cross or question mark that stands before a claim written in `font`.
pub fn verdict(picture: &mut Picture, status: Status, centre: Point, font: Font) {
    match status {
        Status::Holds => Sign::Tick.draw(picture, centre, font.size, font.ink),
        Status::Fails => Sign::Cross.draw(picture, centre, font.size, font.ink),
        Status::Open => picture.centred(centre, font, "?"),
    }
}
