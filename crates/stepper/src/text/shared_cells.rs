//! What the layers and the tapes say about the lists that the rows share, and about how those slide.

use super::descriptions::layer_title;
use super::queen_goals::marked;
use super::{Names, count, series};
use crate::options::Align;
use picture::{Text, text};
use queens::{Layer, Layers};
use std::cmp::Ordering;

pub const NOT_SHARED: &str = "not shared";
pub const TRIAL_QUEEN: &str = "This queen is only a trial. Point or tap to move her.";
pub const ROWS_HIDDEN: &str = "The other rows are hidden until the answer.";

/// What a screen reader says for the layers.
pub fn description(align: Align) -> &'static str {
    match align {
        Align::Column => "The three layers: each row of a grid is a list as that row sees it.",
        Align::Cell => "The three layers, lined up by cell: the rows that share a list stand under it.",
    }
}

/// The words on the button that leads to this alignment.
pub fn line_up(align: Align) -> &'static str {
    match align {
        Align::Column => "Line up by column",
        Align::Cell => "Line up by cell",
    }
}

/// The title of a layer that is lined up by cell, which is then one list.
pub fn title(names: &Names, layer: Layer) -> Text {
    text![layer_title(layer), ": ", names.list(layer)]
}

pub fn row(row: usize) -> String {
    format!("row {row}")
}

/// What clause (2) calls the longer or the shorter of two neighbouring rows' lists.
pub fn list_in_clause(names: &Names, layer: Layer, is_longer: bool) -> Text {
    if is_longer { marked(layer, format!("[_|{}]", names.list(layer))) } else { names.list(layer) }
}

/// One line on what the layers show.
pub fn note(names: &Names, layers: &Layers, align: Align) -> Text {
    if layers.visited_rows().next().is_none() {
        return format!("No row is given a {} goal.", names.pq).into();
    }
    if align == Align::Column {
        return format!("Each row shows the lists as its own {} goal sees them.", names.pq).into();
    }
    let unshared: Vec<Layer> = Layer::ALL.into_iter().filter(|&layer| layers.shared(layer).is_none()).collect();
    if !unshared.is_empty() {
        text![
            "The rows do not share one ",
            series(unshared.into_iter().map(|layer| names.list(layer))),
            ", so there they stay put."
        ]
    } else if cells_are_diagonals(layers) {
        "The rows share one list, and a whole diagonal is one cell.".into()
    } else {
        "The rows share one list, but its cells are not the board’s lines.".into()
    }
}

fn cells_are_diagonals(layers: &Layers) -> bool {
    let Some(first) = layers.visited_rows().next() else { return false };
    layers.visited_rows().all(|row| {
        let rows_down = (row - first) as i32;
        Layer::ALL.map(|layer| layers.slide(layer, first, row)) == [0, -rows_down, rows_down]
    })
}

/// How a list slides from one row to another. It slides the opposite way when the rows go up.
#[derive(Clone, Copy, Debug)]
pub struct Shift {
    /// The number of rows down, which is negative for a move up.
    rows_down: i32,
    /// The number of cells to the right, which is negative for a slide to the left.
    cells_right: i32,
}

impl Shift {
    pub fn between(layers: &Layers, layer: Layer, from: usize, to: usize) -> Shift {
        Shift { rows_down: to as i32 - from as i32, cells_right: layers.slide(layer, from, to) }
    }

    fn way(self) -> &'static str {
        if self.rows_down < 0 { "up" } else { "down" }
    }

    /// The slide as a sentence, such as “One row down, Us slides 1 to the left”.
    pub fn sentence(self, names: &Names, layer: Layer) -> Text {
        let rows = match self.rows_down.unsigned_abs() {
            1 => "One row".into(),
            rows => count(rows.into(), "row"),
        };
        let motion = match self.cells_right {
            ..0 => format!("slides {} to the left", -self.cells_right),
            0 => "does not move".into(),
            1.. => format!("slides {} to the right", self.cells_right),
        };
        text![format!("{rows} {}, ", self.way()), names.list(layer), " ", motion]
    }

    /// The slide between neighbouring rows as a tape's label, such as “← slides left”. Rows go down unless it says
    /// otherwise.
    pub fn label(self) -> String {
        let cells = if self.cells_right.abs() == 1 { String::new() } else { format!("{} ", self.cells_right.abs()) };
        match (self.cells_right.cmp(&0), self.rows_down < 0) {
            (Ordering::Equal, _) => "stays".into(),
            (Ordering::Less, false) => format!("← slides {cells}left"),
            (Ordering::Greater, false) => format!("→ slides {cells}right"),
            (Ordering::Less, true) => format!("← {cells}left, going up"),
            (Ordering::Greater, true) => format!("→ {cells}right, going up"),
        }
    }
}
