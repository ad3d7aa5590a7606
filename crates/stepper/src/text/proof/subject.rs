//! The program and the board that the pages speak of.

use super::drawing::first_number;
use super::{Offer, ProofPage};
use crate::text::queen_goals;
use crate::text::specification::Status;
use picture::{Text, text};
use prolog::timeline::Range;
use prolog::{Inspector, Numerals, Printer, Probe, Term};
use queens::spec::{self, Instance, Misfit, NoExample, RowClause, step_with_example};
use queens::{Listing, Placement, Puzzle};

pub(super) const MISFIT: &str = "The paper’s proof does not fit this program";
/// The printer for formulas. It folds long lists, which the drawing shows in full.
const PRINTER: Printer = Printer::new(Numerals::Decimal, 16);
/// The smallest board with an answer of more than one queen.
const SMALL_BOARD: usize = 4;
/// The most `pqs` clauses that a page shows. An edited program can have any number.
const MOST_CLAUSES_SHOWN: usize = 3;

#[derive(Clone, Copy, Debug)]
pub struct ProofSubject<'a> {
    pub puzzle: &'a Puzzle,
    /// The number of the current step. `inspector` holds its state.
    pub step: u64,
    pub inspector: &'a Inspector,
    pub range: Range,
}

/// Clause (2), and the instance of it that the board gives.
#[derive(Debug)]
pub(super) struct ProofExample<'a> {
    pub listing: &'a Listing,
    pub clause: RowClause<'a>,
    pub instance: Instance,
    pub board: Placement,
    pub is_edited: bool,
}

impl<'a> ProofSubject<'a> {
    pub(super) fn listing(&self) -> &'a Listing {
        self.puzzle.listing()
    }

    pub(super) fn instance(&self) -> Option<Instance> {
        spec::example(self.puzzle, &RowClause::find(self.listing()).ok()?, self.inspector).ok()
    }

    /// The same search at the probe's step.
    pub(super) fn at<'b>(&'b self, probe: &'b Probe) -> ProofSubject<'b> {
        ProofSubject { step: probe.steps(), inspector: probe.inspector(), ..*self }
    }

    /// The first step with a good example, if this step has none at all.
    pub(super) fn lender(&self) -> Option<Probe> {
        if !self.listing().has_papers_form() || self.instance().is_some() {
            return None;
        }
        let step = step_with_example(self.puzzle, 0..=u64::MAX)?;
        let mut probe = self.puzzle.probe();
        (0..step).try_for_each(|_| probe.step()).ok()?;
        self.at(&probe).instance().is_some().then_some(probe)
    }

    /// The page that `write` makes of the example, or else one that says why there is none.
    pub(super) fn with_example(&self, write: impl Fn(&ProofExample) -> ProofPage) -> ProofPage {
        let listing = self.listing();
        let clause = match RowClause::find(listing) {
            Ok(clause) => clause,
            Err(why) => return self.misfit(&why),
        };
        let instance = match spec::example(self.puzzle, &clause, self.inspector) {
            Ok(instance) => instance,
            Err(why) => return self.no_example(&clause, why),
        };
        let board = self.puzzle.columns(self.inspector);
        let example = ProofExample { listing, clause, instance, board, is_edited: self.puzzle.version().is_none() };
        let page = write(&example);
        if example.row() == 1 && example.board.column_of(2).is_none() {
            // With only one queen, the shift lemma has nothing to show.
            return ProofPage { offer: self.better_step(), ..page };
        }
        page
    }

    fn misfit(&self, why: &Misfit) -> ProofPage {
        let listing = self.listing();
        let mut page = ProofPage::new(MISFIT, why.to_string());
        let rules = (1..).zip(&listing.clauses).filter(|(_, clause)| listing.is_pqs(&clause.head));
        for (number, clause) in rules.take(MOST_CLAUSES_SHOWN) {
            page = page.formula(clause_text(listing, number, &clause.head, &clause.body));
        }
        ProofPage { status: Some(Status::Open), ..page }
    }

    fn no_example(&self, clause: &RowClause, why: NoExample) -> ProofPage {
        let has_other_board = self.puzzle.n() != SMALL_BOARD || self.puzzle.queens() == 0;
        let offer = has_other_board.then_some(Offer::Answer { n: SMALL_BOARD });
        let page = ProofPage::new("This step gives no example", why.to_string()).formula(row_clause_text(clause));
        ProofPage { offer, ..page }
    }

    fn better_step(&self) -> Option<Offer> {
        let step = step_with_example(self.puzzle, self.range.from..=self.range.to)?;
        (step != self.step).then_some(Offer::Step(step))
    }
}

impl ProofExample<'_> {
    /// The row of the queen that the instance adds: the paper's i + 1.
    pub fn row(&self) -> usize {
        first_number(self.listing, &self.instance.head)
    }

    /// An equation that names an atom, such as `H = pqs(…)`.
    pub fn equation(&self, name: &str, atom: &Term) -> Text {
        text![format!("{name} = "), atom_text(self.listing, atom)]
    }

    /// Adds the clause to the page's formulas, if the program has been edited.
    pub fn citing(&self, page: ProofPage) -> ProofPage {
        if self.is_edited { page.formula(row_clause_text(&self.clause)) } else { page }
    }
}

pub(super) fn atom_text(listing: &Listing, atom: &Term) -> Text {
    queen_goals::atom(listing, PRINTER, atom).without_variables()
}

pub(super) fn row_clause_text(clause: &RowClause) -> Text {
    clause_text(clause.listing(), clause.number(), &clause.clause().head, &clause.clause().body)
}

fn clause_text(listing: &Listing, number: usize, head: &Term, body: &[Term]) -> Text {
    let neck = if body.is_empty() { "" } else { " :- " };
    let goals = Text::join(body.iter().map(|goal| atom_text(listing, goal)), ", ");
    text![format!("({number}) "), atom_text(listing, head), neck, goals, "."]
}

/// A phrase for queens 1 to `last`, such as “queen 1” or “queens 1 to 3”.
pub(super) fn queens_up_to(last: usize) -> String {
    match last {
        1 => "queen 1".into(),
        2 => "queens 1 and 2".into(),
        _ => format!("queens 1 to {last}"),
    }
}
