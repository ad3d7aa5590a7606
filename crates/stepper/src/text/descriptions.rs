//! The words on the board, the layers and the tapes, and what a screen reader says for them.

use super::{LayerColours, Names, series};
use picture::{Text, text};
use prolog::{Printer, Term};
use queens::spec::diagonal_number;
use queens::{Arrangement, ByLayer, DomainBoard, Layer, Placement, Square, Tape};

pub const BOARD: &str = "Board";
pub const NO_LAYERS: &str = "This search has no board and no layers.";
pub const STRAYS: &str = "Terms that name no square are not drawn.";

pub fn arrangement(arrangement: &Arrangement) -> String {
    let mut sentences = vec![format!("Board, {n} by {n}.", n = arrangement.n)];
    if arrangement.queens.is_empty() {
        sentences.push("No queens.".into());
    }
    for square in &arrangement.queens {
        sentences.push(format!("Queen {} in column {}.", square.row, square.column));
    }
    for conflict in arrangement.conflicts() {
        sentences.push(match conflict.layer {
            Some(_) => format!("Queens {} and {} attack each other.", conflict.first.row, conflict.second.row),
            None => format!("Two queens share row {}.", conflict.first.row),
        });
    }
    if arrangement.has_strays {
        sentences.push(STRAYS.into());
    }
    sentences.join(" ")
}

pub fn domain_board(board: &DomainBoard, n: usize) -> String {
    let rows = board.rows.iter().map(|row| match row.queen() {
        Some(square) => format!(" Queen {} in column {}.", square.row, square.column),
        None if row.left.is_empty() => format!(" Row {} has no square left.", row.row),
        None => format!(" Row {} has columns {} left.", row.row, series(row.left.iter().map(usize::to_string))),
    });
    format!("Board, {n} by {n}.{}", rows.collect::<String>())
}

pub fn board(placement: &Placement, n: usize) -> String {
    let mut queens = Vec::new();
    for row in 1..=n {
        if let Some(column) = placement.column_of(row) {
            queens.push(format!("Queen {row} in column {column}."));
        }
    }
    let queens = if queens.is_empty() { "No queens.".into() } else { queens.join(" ") };
    format!("Board, {n} by {n}. {queens}")
}

pub fn waiting_goal(names: &Names, row: usize) -> Text {
    format!("{}({row},…) waits", names.pq).into()
}

pub fn next_goal(names: &Names, row: usize) -> Text {
    format!("{}({row},…) is next", names.pq).into()
}

pub fn layer_title(layer: Layer) -> Text {
    match layer {
        Layer::Columns => "Columns".into(),
        Layer::Up => "Up-diagonals".into(),
        Layer::Down => "Down-diagonals".into(),
    }
}

/// The title of the tapes, which says whose lists they show.
pub fn tapes_title(row: Option<usize>) -> Text {
    match row {
        Some(row) => format!("As row {row} sees them").into(),
        None => "In the query".into(),
    }
}

/// What the first `n` cells of each tape hold.
pub fn tapes(names: &Names, row: Option<usize>, tapes: &ByLayer<Tape>, n: usize) -> String {
    let mut description = format!("The three lists. {}.", tapes_title(row));
    for layer in Layer::ALL {
        let mut held = Vec::new();
        for (cell, member) in (1..=n).zip(tapes[layer].list.members()) {
            if !matches!(member, Term::Var(_)) {
                held.push(format!("{} in cell {cell}", Printer::BRIEF.print(member)));
            }
        }
        let held = if held.is_empty() { "all free".into() } else { held.join(", ") };
        description += &format!(" {}: {held}.", names.list(layer));
    }
    description
}

/// A square's column, and the numbers of its diagonals as a row sees them.
pub fn square_numbers(placement: &Placement, square: Square, seen_from: usize) -> Text {
    let [column, up, down] =
        Layer::ALL.map(|layer| layer.text(format!("{} {}", layer.noun(), diagonal_number(layer, square, seen_from))));
    let noun = if placement.has(square) { "Queen" } else { "Row" };
    text![format!("{noun} {}, ", square.row), column, format!(". Seen from row {seen_from}: "), up, ", ", down]
}

/// What a screen reader says for one list as a row and the one above it see it.
pub fn shift(names: &Names, layer: Layer, row: usize) -> String {
    format!("{} as rows {} and {row} see it.", names.list(layer), row.saturating_sub(1))
}
