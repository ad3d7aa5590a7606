//! The layers, which are the program's three lists: columns, up-diagonals and down-diagonals.

use std::ops::{Index, IndexMut};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Layer {
    Columns,
    Up,
    Down,
}

impl Layer {
    pub const ALL: [Layer; 3] = [Layer::Columns, Layer::Up, Layer::Down];

    /// The list's name in the paper's program.
    pub fn list(self) -> &'static str {
        match self {
            Layer::Columns => "Cs",
            Layer::Up => "Us",
            Layer::Down => "Ds",
        }
    }

    /// The noun for what one cell of the list represents.
    pub fn noun(self) -> &'static str {
        match self {
            Layer::Columns => "column",
            Layer::Up => "up-diagonal",
            Layer::Down => "down-diagonal",
        }
    }

    /// The list's argument index in the paper's `pq` and `pqs`, counted from 0. A copy of the program may use another
    /// order: see [`Listing::arguments_of`](super::Listing::arguments_of).
    pub const fn argument(self) -> usize {
        match self {
            Layer::Columns => 1,
            Layer::Up => 2,
            Layer::Down => 3,
        }
    }
}

/// One value for each layer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ByLayer<T> {
    pub columns: T,
    pub up: T,
    pub down: T,
}

impl<T> ByLayer<T> {
    pub fn from_fn(mut value: impl FnMut(Layer) -> T) -> ByLayer<T> {
        ByLayer { columns: value(Layer::Columns), up: value(Layer::Up), down: value(Layer::Down) }
    }
}

impl<T> Index<Layer> for ByLayer<T> {
    type Output = T;

    fn index(&self, layer: Layer) -> &T {
        match layer {
            Layer::Columns => &self.columns,
            Layer::Up => &self.up,
            Layer::Down => &self.down,
        }
    }
}

impl<T> IndexMut<Layer> for ByLayer<T> {
    fn index_mut(&mut self, layer: Layer) -> &mut T {
        match layer {
            Layer::Columns => &mut self.columns,
            Layer::Up => &mut self.up,
            Layer::Down => &mut self.down,
        }
    }
}
