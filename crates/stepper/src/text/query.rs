//! The words about a query that the user has set.

use super::count;
use prolog::{Numerals, Printer, Term};
use queens::{Numeral, Placement, Puzzle};
use std::collections::HashSet;

pub const HOW_TO_PIN: &str = "Click a square to pin the queen of its row there. Click her to set her free.";

/// The printer's detail for a numeral in a sentence.
const NUMERAL_DETAIL: usize = 8;

/// A query as it appears in the query field, with nothing folded.
pub fn typed(query: &Term) -> String {
    typed_in(query, Numerals::Decimal)
}

/// The usual query for a puzzle's board, with its count as `numerals` asks.
pub fn usual(puzzle: &Puzzle, numerals: Numerals) -> String {
    let query = puzzle.usual_query();
    match numerals {
        Numerals::Decimal => typed(&puzzle.listing().notation.in_decimal(&query)),
        Numerals::Peano => typed_in(&query, numerals),
    }
}

fn typed_in(query: &Term, numerals: Numerals) -> String {
    format!("{}.", Printer::new(numerals, usize::MAX).print(query))
}

/// A query as a program's text would offer it: without `?-` and the full stop.
pub fn bare_query(query: &str) -> &str {
    let query = without_prompt(query);
    query.strip_suffix('.').unwrap_or(query).trim_end()
}

pub fn without_prompt(query: &str) -> &str {
    query.trim().trim_start_matches("?-").trim_start()
}

/// Says how a decimal number was read.
pub fn numeral(Numeral { number, term }: &Numeral) -> String {
    let printer = Printer::new(Numerals::Peano, NUMERAL_DETAIL);
    format!("As the program counts, {number} is read as {}.", printer.print(term))
}

/// Explains that a search may be endless because the query's `Cs` is an open list.
pub fn no_edge(n: usize) -> String {
    let cells = vec!["_"; n].join(",");
    format!("The query’s list of columns has no end, so the board has no edge. Try [{cells}] in its place.")
}

/// A sentence about the queens that the query pins, or `None` if it pins none.
pub fn pins(pins: &Placement) -> Option<String> {
    let pinned: Vec<_> = pins.queens().collect();
    let queens: HashSet<usize> = pinned.iter().map(|pin| pin.row).collect();
    match pinned[..] {
        [] => None,
        [pin] => Some(format!("The query pins queen {} to column {}.", pin.row, pin.column)),
        _ if queens.len() == pinned.len() => Some(format!("The query pins {} queens to their columns.", pinned.len())),
        [one, other] => Some(format!(
            "The query pins one queen, twice: queen {} is in columns {} and {}.",
            one.row, one.column, other.column
        )),
        _ => Some(format!("The query pins {} to {} columns.", count(queens.len() as u64, "queen"), pinned.len())),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_queen_who_is_pinned_to_several_columns_counts_once() {
        let told = |rows: &[usize]| pins(&rows.iter().map(|&row| Some(row)).collect()).unwrap();
        assert_eq!(told(&[1, 1]), "The query pins one queen, twice: queen 1 is in columns 1 and 2.");
        assert_eq!(told(&[1, 2, 1]), "The query pins 2 queens to 3 columns.");
        assert_eq!(told(&[1, 2]), "The query pins 2 queens to their columns.");
    }
}
