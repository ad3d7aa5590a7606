//! Squares, queens and lines of attack: what the large board and the small ones have in common.

use super::text::Face;
use super::{Font, Grid, Group, Ink, Path, Picture, Rect, Style};
use crate::queens::Layer;
use crate::spec::attacks;

/// Numbers smaller than this are left out: they would only be noise.
pub const SMALLEST_TEXT: f32 = 8.0;

/// Member k of `columns` is the row of the queen in column k. Rows off the board are dropped.
pub fn squares_of(columns: &[Option<usize>], n: usize) -> Vec<(usize, usize)> {
    columns
        .iter()
        .zip(1..)
        .filter_map(|(row, column)| Some((row.filter(|row| (1..=n).contains(row))?, column)))
        .collect()
}

impl Picture {
    pub fn chessboard(&mut self, grid: Grid) {
        let mut dark = Path::default();
        grid.squares().filter(|(row, column)| (row + column) % 2 == 1).for_each(|square| dark.rect(grid.cell(square)));
        let opened = self.open();
        self.rect(grid.rect, 0.0, Style::fill(Ink::LightSquare));
        self.path(dark, Style::fill(Ink::DarkSquare));
        self.close(opened, Group::of("squares"));
    }

    /// A solid queen, or a dashed outline if `style` has no fill.
    pub fn queen(&mut self, class: &'static str, square: Rect, number: usize, style: Style) {
        let opened = self.open();
        let mut crown = Path::default();
        crown.queen(square);
        self.path(crown, style);
        let ink = if style.fill.is_some() { Ink::Paper } else { Ink::Muted };
        let font = Font::new(square.w * if number < 10 { 0.46 } else { 0.39 }, Face::Bold, ink);
        if font.size >= SMALLEST_TEXT {
            self.centred(square.at(0.5, 0.64), font, &number.to_string());
        }
        self.close(opened, Group::of(class));
    }

    pub fn attack(&mut self, grid: Grid, layer: Layer, ends: [(usize, usize); 2]) {
        let opened = self.open();
        let line = Path::line(grid.cell(ends[0]).centre(), grid.cell(ends[1]).centre());
        self.path(line, Style::stroke(Ink::of(layer), (grid.pitch() * 0.09).clamp(2.0, 9.0)).dashed());
        self.close(opened, Group::of("attack"));
    }

    /// Joins the queens that attack each other, and returns their squares.
    fn attacks(&mut self, grid: Grid, columns: &[Option<usize>]) -> Vec<(usize, usize)> {
        let mut pairs = attacks(columns);
        pairs.retain(|pair| pair.1.iter().all(|queen| (1..=grid.n).contains(&queen.0)));
        let opened = self.open();
        for &(layer, ends) in &pairs {
            self.attack(grid, layer, ends);
        }
        self.close(opened, Group::default());
        pairs.iter().flat_map(|pair| pair.1).collect()
    }

    /// The queens of `columns`; those that attack each other are red and joined.
    pub fn placement(&mut self, grid: Grid, columns: &[Option<usize>]) {
        let attacked = self.attacks(grid, columns);
        let opened = self.open();
        let queens = squares_of(columns, grid.n);
        for &square in &queens {
            let twice = queens.iter().any(|other| other.0 == square.0 && *other != square);
            let ink = if twice || attacked.contains(&square) { Ink::Clash } else { Ink::Text };
            self.queen("queen", grid.cell(square), square.0, Style::fill(ink));
            self.key(square.1 as i32);
        }
        self.close(opened, Group::default());
    }
}

/// A small board on its own, with no numbers.
pub fn miniature(columns: &[Option<usize>], side: f32) -> Picture {
    let mut picture = Picture::new(side, side);
    let grid = Grid { rect: Rect::new(0.0, 0.0, side, side), n: columns.len().max(1) };
    picture.chessboard(grid);
    let mut queens = Path::default();
    squares_of(columns, grid.n).into_iter().for_each(|square| queens.queen(grid.cell(square)));
    picture.attacks(grid, columns);
    picture.path(queens, Style::fill(Ink::Text));
    picture
}
