//! The words of the search tree: what is written on its parts, and what its buttons are called.

use super::count;
use picture::Text;
use prolog::Choice;
use prolog::timeline::{Node, NodeKind, SubtreeSize, Tree};
use queens::Square;

pub const TITLE: &str = "Search map";
const SQUARE_NODES: &str = "A number is the column of a queen, × a dead end, and a square an answer.";
const CLAUSE_NODES: &str = "A number in brackets is the clause used, × a dead end, and a square an answer.";
const COUNTS: &str = "+3 stands for three resolutions.";
const FOLDED_LEGEND: &str =
    "Only the part near this step is drawn. Under a folded node are its steps, in bold if they hold answers.";

/// Whether the resolutions on an edge are shown one by one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum EdgeState {
    Open,
    Folded,
}

/// What is written on a button, and what a screen reader calls it.
#[derive(Debug)]
pub struct Caption {
    pub face: Text,
    pub name: String,
}

pub fn legend(tree: &Tree<Option<Square>>) -> String {
    let has_squares = tree.root.children().iter().chain([&tree.root]).any(|node| node.label.is_some());
    let nodes = if has_squares { SQUARE_NODES } else { CLAUSE_NODES };
    if tree.whole { format!("{nodes} {COUNTS}") } else { format!("{nodes} {COUNTS} {FOLDED_LEGEND}") }
}

/// The label beside a level of the tree.
pub fn row_label(row: Option<usize>) -> Text {
    row.map(|row| format!("row {row}")).unwrap_or_default().into()
}

/// The caption of a node. If the node is folded, `size` is the size of its subtree.
pub fn node(node: &Node<Option<Square>>, size: Option<SubtreeSize>) -> Caption {
    let (face, queen) = match (node.label, node.branch.last()) {
        (Some(Square { row, column }), _) => (column.to_string(), format!(" queen {row} in column {column}")),
        (None, Some(&choice))
            if choice.as_clause().is_some() || choice.as_any_clause().is_some_and(prolog::is_added) =>
        {
            (resolution(choice).face.to_string(), String::new())
        }
        (None, Some(_)) => (String::new(), String::new()),
        (None, None) => ("?-".into(), String::new()),
    };
    let mut name = match node.kind {
        NodeKind::Query => "The query".into(),
        NodeKind::SpyPoint if node.label.is_none() => format!("Use clause {face}"),
        NodeKind::SpyPoint => format!("Place{queen}"),
        NodeKind::Answer => format!("Answer{queen}"),
        NodeKind::Fail => "Dead end".into(),
    };
    if let Some(SubtreeSize::Counted { steps, answers }) = size {
        name += &format!(", with {} and {} under it", count(steps, "step"), count(answers, "answer"));
    }
    Caption { face: face.into(), name }
}

/// The name of the node that the search is at.
pub fn current(name: &str) -> String {
    format!("{name}, the current step")
}

/// The button that opens or folds an edge.
pub fn edge_toggle(resolutions: usize, state: EdgeState) -> Caption {
    let counted = count(resolutions as u64, "resolution");
    match state {
        EdgeState::Open => Caption { face: "−".into(), name: format!("Fold the {counted} on this edge") },
        EdgeState::Folded => {
            Caption { face: format!("+{resolutions}").into(), name: format!("Open the {counted} on this edge") }
        }
    }
}

/// One resolution on an open edge.
pub fn resolution(choice: Choice) -> Caption {
    let used = match choice.as_clause() {
        Some(clause) => format!("({})", clause + 1),
        None if choice.as_any_clause().is_some_and(prolog::is_added) => "added".into(),
        None if choice.as_any_clause().is_some() => "library".into(),
        None => "built-in".into(),
    };
    Caption { name: format!("Go to this use of {used}"), face: used.into() }
}

/// The text under a folded node.
pub fn subtree_size(size: SubtreeSize) -> Text {
    match size {
        SubtreeSize::Pending => "…".into(),
        SubtreeSize::Uncountable => "many".into(),
        SubtreeSize::Counted { steps, .. } => abbreviated(steps).into(),
    }
}

/// A number abbreviated and rounded down, such as `987`, `12k` or `1.2M`.
fn abbreviated(number: u64) -> String {
    for (unit, letter) in [(1_000_000_000, 'G'), (1_000_000, 'M'), (1000, 'k')] {
        match number / unit {
            0 => {}
            whole @ 1..10 => return format!("{whole}.{}{letter}", number * 10 / unit % 10),
            whole => return format!("{whole}{letter}"),
        }
    }
    number.to_string()
}

#[cfg(test)]
mod tests {
    use super::abbreviated;

    #[test]
    fn a_large_number_is_cut_to_two_or_three_digits() {
        let numbers = [0, 999, 1000, 9999, 12_345, 999_999, 1_299_999, 45_000_000_000];
        assert_eq!(numbers.map(abbreviated), ["0", "999", "1.0k", "9.9k", "12k", "999k", "1.2M", "45G"]);
    }
}
