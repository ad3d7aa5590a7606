//! How the options in force follow from the settings, and what they ask for.

use super::table::NATURAL_ZOOM;
use super::{BadValue, Claim, Key, Options, Panel, Screen, Settings, Syntax, Terms, WholeNumber};
use crate::problem::{Problem, ProblemError, Request};
use prolog::StepReport;
use prolog::timeline::{Direction, Range, Stride, Target};
use std::collections::BTreeMap;

#[derive(Clone, PartialEq, Eq, Debug, thiserror::Error)]
#[error("The option {} {why}", key.name())]
pub struct OptionError {
    key: Key,
    why: BadValue,
}

impl Options {
    /// Applies the defaults, and settles the options that depend on each other.
    pub fn resolve(settings: &Settings) -> Options {
        let mut options = settings.with_defaults();
        let mut errors = settings.refusals.iter().map(|(&key, rejected)| (key, rejected.why.clone())).collect();
        let Options { n, step, solution, from, .. } = options;
        options.queens = bounded(settings, Key::Queens, WholeNumber::between(0, n), &mut errors).unwrap_or(n);
        options.to = bounded(settings, Key::To, WholeNumber::at_least(from), &mut errors);
        options.range = Range { from, to: options.to.unwrap_or(Range::ALL.to) };
        options.start = solution.map_or(Target::Step(step.unwrap_or(from)), Target::Answer);
        options.claims = without_repeats(&options.claims);
        options.claim = one_of_claims(settings.claim, &options.claims, &mut errors);
        options.query = options.query.filter(|query| !query.trim().is_empty());
        options.board = options.board.map(|name| name.trim().to_string()).filter(|name| !name.is_empty());
        options.errors = errors.into_iter().map(|(key, why)| OptionError { key, why }).collect();
        options
    }

    /// The text of the program that is asked for, whether or not it can be read.
    pub fn program_text(&self) -> &str {
        self.source.as_deref().unwrap_or(self.program.source())
    }

    pub fn request(&self) -> Request<'_> {
        Request {
            source: self.source.as_deref(),
            program: self.program,
            query: self.query.as_deref(),
            board: self.board.as_deref(),
            inside: self.inside.as_deref().unwrap_or_default(),
            n: self.n,
            queens: self.queens,
            rule: self.rule,
        }
    }

    /// The search that the options ask for, or why their `source` or `query` cannot be used.
    pub fn problem(&self) -> Result<Problem, ProblemError> {
        Problem::read(self.request())
    }

    /// Settles what depends on the search: the screen, its default panels, and the size of the board.
    pub fn fit_to(&mut self, problem: &Problem) {
        self.screen = if problem.has_domains() { Screen::Domains } else { Screen::General };
        if let Some(puzzle) = problem.puzzle() {
            self.screen = Screen::Queens;
            self.n = puzzle.n();
            self.queens = puzzle.queens();
        } else if let Some(n) = problem.board_size() {
            self.screen = Screen::Board;
            self.n = n;
            self.queens = n;
        }
        if !self.are_numerals_set {
            self.numerals = self.screen.default_numerals();
        }
        if !self.are_panels_set {
            self.panels = self.screen.default_panels();
        }
    }

    /// Where `by` makes a move stop.
    pub fn stride(&self) -> Stride {
        self.by.stride()
    }

    /// The row to look from at this step. The option `row` holds only at the step where the widget opens.
    pub fn opening_row(&self, step: &StepReport) -> Option<usize> {
        let is_opening = match self.start {
            Target::Step(start) => step.position.step == start.clamp(self.range.from, self.range.to),
            Target::Answer(number) => step.position.answers == number && step.answer.is_some(),
            _ => false,
        };
        self.row.filter(|_| is_opening)
    }

    /// The zoom as a factor.
    pub fn magnification(&self) -> f32 {
        self.zoom as f32 / NATURAL_ZOOM as f32
    }

    /// Whether a click in the picture may open a panel. On a slide that is only a picture it may not, because the
    /// click that gives the slide the focus must not rearrange it.
    pub fn lets_panels_open(&self) -> bool {
        self.shows(Panel::Menu) || self.shows(Panel::Controls)
    }

    /// Whether the caption has the whole resolution, and free cells have their variables' names.
    pub fn shows_terms(&self) -> bool {
        match self.terms {
            Terms::Auto => self.are_panels_set,
            Terms::On => true,
            Terms::Off => false,
        }
    }

    pub fn shows(&self, panel: Panel) -> bool {
        self.panels.contains(&panel)
    }

    /// The place of a page among `claims`, from 1.
    pub fn page_number(&self, claim: Claim) -> usize {
        self.claims.iter().take_while(|&&page| page != claim).count() + 1
    }

    /// The page of the proof next to `claim`, or `None` at an end of `claims`.
    pub fn neighbouring_claim(&self, direction: Direction) -> Option<Claim> {
        let index = self.page_number(self.claim) - 1;
        let neighbour = match direction {
            Direction::Forward => index + 1,
            Direction::Back => index.checked_sub(1)?,
        };
        self.claims.get(neighbour).copied()
    }
}

/// Drops repeated pages, because a move to the next page could never get past one that came twice.
fn without_repeats(claims: &[Claim]) -> Vec<Claim> {
    let mut pages = Vec::new();
    for &claim in claims {
        if !pages.contains(&claim) {
            pages.push(claim);
        }
    }
    pages
}

fn one_of_claims(claim: Option<Claim>, claims: &[Claim], errors: &mut BTreeMap<Key, BadValue>) -> Claim {
    match claim {
        Some(claim) if claims.contains(&claim) => return claim,
        Some(claim) => {
            let names = claims.iter().map(|&page| page.into()).collect();
            errors.insert(Key::Claim, BadValue::not_one_of(names, claim.into()));
        }
        None => {}
    }
    claims[0]
}

/// Parses an option whose bounds depend on another option. The error always names those bounds.
fn bounded<T>(settings: &Settings, key: Key, bounds: WholeNumber, errors: &mut BTreeMap<Key, BadValue>) -> Option<T>
where
    WholeNumber: Syntax<T>,
{
    match bounds.parse(&settings.text(key)?) {
        Ok(value) => Some(value),
        Err(why) => {
            errors.insert(key, why);
            None
        }
    }
}
