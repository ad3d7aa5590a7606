//! The query in the header: editing it, and pinning queens in it.

use super::{Field, Session};
use crate::options::{Key, Options, Setting};
use crate::problem::{Problem, ProblemError, Request};
use crate::text::query as words;
use prolog::{Numerals, read_term};
use queens::Square;

impl Session {
    /// The query that runs, as it was typed or would be, without its `?-`.
    pub(super) fn query_text(&self) -> String {
        if let Some(text) = &self.options.query {
            return without_prompt(text).replace(['\n', '\r'], " ");
        }
        match self.exploration.puzzle() {
            Some(puzzle) => words::usual(puzzle, self.options.numerals),
            None => self.exploration.problem().ordinary_query().as_ref().map(words::typed).unwrap_or_default(),
        }
    }

    /// The option `query` as a program's text would offer it: without `?-` and the full stop.
    pub fn bare_query(&self) -> Option<&str> {
        let query = without_prompt(self.options.query.as_ref()?);
        Some(query.strip_suffix('.').unwrap_or(query).trim_end())
    }

    /// Whether a click on a square pins a queen to it.
    pub fn is_pinning(&self) -> bool {
        self.is_pinning && self.exploration.puzzle().is_some()
    }

    /// A mistake stays in the field, and the search stays as it is.
    pub(super) fn run_query(&mut self, text: &str) {
        let text = text.trim();
        let changes = if text.is_empty() {
            vec![Setting::Query(None)]
        } else if let Some(changes) = self.as_usual_query(text) {
            changes
        } else {
            let request = Request { query: Some(text), ..self.options.request() };
            if let Err(ProblemError::Query(why)) = Problem::read(request) {
                self.forms.refuse_query(why);
                self.dismissed_error = None;
                return;
            }
            vec![Setting::Query(Some(text.into()))]
        };
        self.forms.discard(&Field::Query);
        self.choose(changes);
    }

    /// The options that need no `query`, if `text` is the usual one for the board on screen.
    fn as_usual_query(&self, text: &str) -> Option<Vec<Setting>> {
        if let Some(usual) = self.exploration.problem().ordinary_query() {
            let is_usual = read_term(without_prompt(text)).ok()? == usual;
            return is_usual.then(|| vec![Setting::Query(None), Setting::N(Some(self.options.n))]);
        }
        let puzzle = self.exploration.puzzle()?;
        let is_usual = puzzle.queens() <= puzzle.n()
            && words::typed(&read_term(without_prompt(text)).ok()?) == words::usual(puzzle, Numerals::Decimal);
        if !is_usual {
            return None;
        }
        let unfitted = Options::resolve(&self.settings);
        let mut changes = vec![Setting::Query(None)];
        if (unfitted.n, unfitted.queens) != (puzzle.n(), puzzle.queens()) {
            let queens = Some(puzzle.queens()).filter(|&queens| queens < puzzle.n());
            changes.extend([Setting::N(Some(puzzle.n())), Setting::Queens(queens)]);
        }
        Some(changes)
    }

    pub(super) fn toggle_pin(&mut self, square: Square) {
        let Some(puzzle) = self.exploration.puzzle() else { return };
        let pinned = puzzle.goal().with_pin_toggled(puzzle.listing(), square);
        // The names of the usual query are not the user's, and would crowd the field.
        let query = if self.options.query.is_some() { pinned } else { pinned.unnamed() };
        self.run_query(&words::typed(&query));
        // The keyboard goes on from the same square.
        self.exploration.set_probe(Some(square));
    }

    pub(super) fn toggle_pinning(&mut self) {
        self.is_pinning = !self.is_pinning;
        self.notice = self.is_pinning.then(|| words::HOW_TO_PIN.into());
    }

    /// Whether the user's changes leave the query behind: they ask for another board, or for a program that has
    /// none of its predicates.
    pub(super) fn is_query_outdated_by(&self, changes: &[Setting]) -> bool {
        let changes_any = |keys: [Key; 2]| changes.iter().any(|setting| keys.contains(&setting.key()));
        if self.options.query.is_none() {
            return false;
        }
        if changes_any([Key::N, Key::Queens]) {
            return true;
        }
        if !changes_any([Key::Source, Key::Program]) || !self.exploration.problem().is_query_about_program() {
            return false;
        }
        let next = Options::resolve(&self.settings.clone().with(changes.to_vec()));
        !Problem::read(Request { board: None, ..next.request() }).is_ok_and(|problem| problem.is_query_about_program())
    }

    /// Whether the user's changes bring another program, or the usual query, and with it a query that lacks the
    /// variable of the option `board`.
    pub(super) fn is_board_outdated_by(&self, changes: &[Setting]) -> bool {
        let renews =
            |setting: &Setting| matches!(setting, Setting::Source(_) | Setting::Program(_) | Setting::Query(None));
        if self.options.board.is_none() || !changes.iter().any(renews) {
            return false;
        }
        let next = Options::resolve(&self.settings.clone().with(changes.to_vec()));
        matches!(next.problem(), Err(ProblemError::Board(_)))
    }
}

fn without_prompt(query: &str) -> &str {
    query.trim().trim_start_matches("?-").trim_start()
}
