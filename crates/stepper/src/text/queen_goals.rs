//! The goals of Frühwirth's program as text.

use super::LayerColours;
use super::formula::term_since;
use picture::{Light, Span, Text, text};
use prolog::{Printer, Term};
use queens::{Layer, Listing, Puzzle};

/// The least detail for the numeral. It names the queen, so it is folded later than the lists are.
const LEAST_QUEEN_DETAIL: usize = 4;

/// Prints an atom. In an atom of `pqs` or `pq`, each list has its layer's colour.
pub fn atom(listing: &Listing, printer: Printer, atom: &Term) -> Text {
    atom_since(listing, printer, atom, atom)
}

/// Like [`atom`], with new bindings highlighted as in [`term_since`].
pub fn atom_since(listing: &Listing, printer: Printer, earlier: &Term, atom: &Term) -> Text {
    let predicate = match atom.indicator() {
        Some(predicate) if listing.is_specified(atom) => predicate,
        _ => return term_since(printer, earlier, atom),
    };
    let argument = |printer: Printer, place: usize| term_since(printer, &earlier.args()[place], &atom.args()[place]);
    let name = printer.print(&Term::atom(predicate.name));
    let places = listing.arguments_of(atom);
    let queen_printer = Printer { detail: printer.detail.max(LEAST_QUEEN_DETAIL), ..printer };
    let arguments = (0..predicate.arity).map(|place| match places.layer_at(place) {
        Some(layer) => argument(printer, place).in_tone(layer.tone()),
        None => argument(queen_printer, place),
    });
    text![name, "(", Text::join(arguments, ","), ")"]
}

/// Prints an atom plainly, but for the argument of `pqs` in which a layer's list shifts, such as `[_|Us]`.
pub fn atom_with_shift(listing: &Listing, printer: Printer, atom: &Term, layer: Layer) -> Text {
    if !listing.is_pqs(atom) || listing.list_in(atom, layer).members().is_empty() {
        return printer.print(atom).into();
    }
    let arguments = atom.args().iter().enumerate().map(|(place, argument)| {
        let is_shift = listing.arguments_of(atom).layer_at(place) == Some(layer);
        if is_shift { marked(layer, printer.print(argument)) } else { printer.print(argument).into() }
    });
    text![printer.print(&Term::atom(&listing.pqs)), "(", Text::join(arguments, ","), ")"]
}

/// Code in a layer's colour, with a box behind it.
pub(super) fn marked(layer: Layer, code: String) -> Text {
    Span { light: Some(Light::Bound), ..Span::new(layer.tone(), code) }.into()
}

/// The queen of a `pq` goal.
pub fn queen_of(puzzle: &Puzzle, goal: &Term) -> Option<usize> {
    if puzzle.listing().is_pq(goal) { puzzle.queen(puzzle.listing().number_in(goal)) } else { None }
}

/// Why Frühwirth’s program, which counts down, places its queens in the order that it does.
pub fn order_of_queens(puzzle: &Puzzle) -> Text {
    let last = puzzle.queens();
    let pq = super::Names::of(puzzle.listing()).pq;
    if puzzle.upwards() {
        format!("The last goal is selected, so each {pq} runs as soon as it is made: queen {last} is placed first.")
            .into()
    } else {
        format!(
            "Counting down from {last}, each new {pq} goes in front of the waiting ones, so queen 1 is placed first."
        )
        .into()
    }
}
