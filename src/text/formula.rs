//! Atoms, queries and unifiers as text.

use super::{Text, text};
use crate::prolog::{Binding, Printer, Term};
use crate::queens::{Layer, Listing};

/// A numeral folds later than a list does, since it names the queen.
const LEAST_QUEEN_DETAIL: usize = 4;

/// If it is an atom of `pqs` or `pq`, each of its lists has its layer's colour.
pub fn atom(listing: &Listing, printer: Printer, atom: &Term) -> Text {
    let predicate = match atom.indicator() {
        Some(predicate) if listing.is_specified(atom) => predicate,
        _ => return printer.print(atom).into(),
    };
    let name = printer.print(&Term::atom(predicate.name));
    let queen = Printer { detail: printer.detail.max(LEAST_QUEEN_DETAIL), ..printer }.print(&atom.args()[0]);
    let lists = Layer::ALL.map(|layer| Text::in_layer(layer, printer.print(&atom.args()[layer.argument()])));
    text![name, "(", queen, ",", Text::join(lists, ","), ")"]
}

/// `a, b, +3 more`.
pub fn conjunction(goals: impl IntoIterator<Item = Text>, more: usize) -> Text {
    let mut parts: Vec<Text> = goals.into_iter().collect();
    if more > 0 {
        parts.push(format!("+{more} more").into());
    }
    Text::join(parts, ", ")
}

/// `I=3, Cs=[]`, without any variable that stands for itself.
pub fn unifier(printer: Printer, bindings: &[Binding]) -> Text {
    let mut equations = Vec::new();
    for Binding { variable, value } in bindings {
        if *value != Term::Var(variable.clone()) {
            equations.push(format!("{variable}={}", printer.print(value)));
        }
    }
    if equations.is_empty() { "empty".into() } else { Text::join(equations, ", ") }
}
