//! What the general panels are told about Frühwirth's program and its copies.

use crate::scene::QueensView;
use crate::scene::panels::general::{Commentary, QueryGrowth};
use crate::text::derivation::Membership;
use crate::text::{LayerColours, Narration, narrate_queens, queen_goals, resolution};
use picture::{Text, Tone};
use prolog::{Numerals, Printer, StepReport, Term};
use queens::Layer;
use queens::spec::allowed;

/// The lengths to try for the lists of diagonals in an answer. The first shows a whole list at n = 32.
const DIAGONAL_LENGTHS: [usize; 7] = [33, 8, 6, 4, 2, 1, 0];
/// Up to this n the terms are short.
const SMALL_BOARD: usize = 3;

impl Commentary for QueensView<'_> {
    fn title(&self) -> String {
        let listing = self.puzzle.listing();
        resolution::queens_program(self.puzzle.version().is_none(), &listing.pqs, &listing.pq)
    }

    fn narration(&self, step: &StepReport, numerals: Numerals) -> Narration {
        narrate_queens(step, numerals, self.puzzle, self.board)
    }

    fn atom_since(&self, printer: Printer, earlier: &Term, atom: &Term) -> Text {
        match self.only_layer {
            Some(layer) => queen_goals::atom_with_shift(self.puzzle.listing(), printer, atom, layer),
            None => queen_goals::atom_since(self.puzzle.listing(), printer, earlier, atom),
        }
    }

    fn tone_of_argument(&self, goal: &Term, place: usize) -> Option<Tone> {
        let listing = self.puzzle.listing();
        let layer = listing.arguments_of(goal).layer_at(place).filter(|_| listing.is_specified(goal))?;
        Some(layer.tone())
    }

    fn result_argument(&self) -> (usize, Tone) {
        (self.puzzle.listing().arguments_of(self.puzzle.goal().atom()).lists.columns, Layer::Columns.tone())
    }

    /// The columns are the result, so the diagonals are shortened first. If the answer is still too long, the columns
    /// are replaced by their list's name, and the narration gives their value under that name.
    fn short_forms(&self, answer: &Term) -> Option<Vec<Term>> {
        let listing = self.puzzle.listing();
        let predicate = answer.indicator().filter(|_| listing.is_specified(answer))?;
        let places = listing.arguments_of(answer).lists;
        let mut forms = Vec::new();
        for columns in [answer.args()[places.columns].clone(), Term::Var(listing.list_names().columns)] {
            for members in DIAGONAL_LENGTHS {
                let mut args = answer.args().to_vec();
                args[places.columns] = columns.clone();
                for layer in [Layer::Up, Layer::Down] {
                    args[places[layer]] = first_members(&args[places[layer]], members);
                }
                forms.push(Term::compound(predicate.name, args));
            }
        }
        Some(forms)
    }

    fn name_of_goal(&self, goal: &Term) -> Option<String> {
        queen_goals::queen_of(self.puzzle, goal).map(|queen| format!("queen {queen}’s goal"))
    }

    fn meaning_of_choice(&self, goal: &Term, clause: usize) -> Option<String> {
        if !self.puzzle.listing().places(&self.puzzle.program().clauses()[clause]) {
            return None;
        }
        let column = self.board.layers.columns.column_of(queen_goals::queen_of(self.puzzle, goal)?)?;
        Some(format!("column {column}"))
    }

    /// The order of the goals is explained until Frühwirth’s program has placed a queen.
    fn order_of_goals(&self, step: &StepReport) -> Option<Text> {
        let is_lesson = self.puzzle.version().is_some() && self.puzzle.queens() > 1 && step.position.spy_hits == 0;
        is_lesson.then(|| queen_goals::order_of_queens(self.puzzle))
    }

    fn query_growth(&self) -> QueryGrowth {
        QueryGrowth { goals: self.puzzle.queens().min(self.puzzle.n()), is_at_end: self.puzzle.upwards() }
    }

    fn has_short_terms(&self) -> bool {
        self.puzzle.n() <= SMALL_BOARD
    }

    fn has_specification(&self) -> bool {
        self.puzzle.listing().has_papers_form()
    }

    fn membership(&self, atom: &Term) -> Option<Membership> {
        let listing = self.puzzle.listing();
        if !listing.has_papers_form() || !listing.is_specified(atom) {
            None
        } else if atom.contains(|part| *part == Term::Elided) {
            Some(Membership::Untested)
        } else if allowed(listing, atom).is_ok() {
            Some(Membership::Inside)
        } else {
            Some(Membership::Outside)
        }
    }
}

/// A list with all but its first `count` members elided.
fn first_members(list: &Term, count: usize) -> Term {
    if list.members().len() <= count {
        return list.clone();
    }
    Term::list([&list.members()[..count], &[Term::Elided]].concat(), Term::nil())
}
