//! The options in force: what is set, with defaults for what is missing or bad.

use super::{Align, BadValue, By, Claim, Fold, Key, Number, Panel, Screen, Settings, Switch, Syntax, Theme};
use crate::problem::{Problem, ProblemError, Request};
use prolog::timeline::{Direction, Range, Target};
use prolog::{Numerals, Rule};
use queens::BuiltInProgram;
use std::collections::BTreeMap;

const DEFAULT_N: usize = 8;
const NATURAL_ZOOM: usize = 100;

#[derive(Clone, PartialEq, Eq, Debug, thiserror::Error)]
#[error("The option {} {why}", key.name())]
pub struct OptionError {
    key: Key,
    why: BadValue,
}

#[derive(Clone, PartialEq, Debug)]
pub struct Options {
    pub n: usize,
    pub queens: usize,
    pub program: BuiltInProgram,
    pub rule: Rule,
    pub source: Option<String>,
    pub query: Option<String>,
    pub board: Option<String>,
    pub start: Target,
    pub by: By,
    pub range: Range,
    pub numerals: Numerals,
    pub are_numerals_set: bool,
    /// Its number, from 1.
    pub clause: Option<usize>,
    pub screen: Screen,
    /// The line of the goals panel that is unfolded, from 1.
    pub goal: Option<usize>,
    pub align: Align,
    /// Those that the option names, or else the screen's own.
    pub panels: Vec<Panel>,
    pub are_panels_set: bool,
    pub ahead: Switch,
    pub fold: Fold,
    /// In percent.
    pub zoom: usize,
    /// Always one of `claims`.
    pub claim: Claim,
    /// The pages of the proof that are walked through: at least one, and none twice.
    pub claims: Vec<Claim>,
    pub theme: Theme,
    pub predict: Switch,
    pub looping: Switch,
    /// One for each bad option.
    pub errors: Vec<OptionError>,
}

impl Options {
    pub fn resolve(settings: &Settings) -> Options {
        // Every field is named, so that the compiler asks for the default of a new option.
        let Settings {
            n,
            queens: _,
            program,
            rule,
            step,
            solution,
            by,
            from,
            to: _,
            numerals,
            clause,
            goal,
            align,
            panels,
            ahead,
            fold,
            zoom,
            claim,
            claims,
            theme,
            predict,
            r#loop,
            query,
            board,
            source,
            refusals,
        } = settings.clone();
        let mut errors = refusals.into_iter().map(|(key, refusal)| (key, refusal.why)).collect();
        let n = n.unwrap_or(DEFAULT_N);
        let from = from.unwrap_or(0);
        let queens = bounded(settings, Key::Queens, Number::between(0, n), &mut errors);
        let to = bounded(settings, Key::To, Number::at_least(from), &mut errors);
        let claims = without_repeats(claims.as_deref().unwrap_or(Claim::pages()));
        let claim = one_of_claims(claim, &claims, &mut errors);
        Options {
            n,
            queens: queens.unwrap_or(n),
            program: program.unwrap_or_default(),
            rule: rule.unwrap_or_default(),
            source,
            query: query.filter(|query| !query.trim().is_empty()),
            board: board.map(|name| name.trim().to_string()).filter(|name| !name.is_empty()),
            start: solution.map_or(Target::Step(step.unwrap_or(from)), Target::Answer),
            by: by.unwrap_or_default(),
            range: Range { from, to: to.unwrap_or(Range::ALL.to) },
            numerals: numerals.unwrap_or_default(),
            are_numerals_set: numerals.is_some(),
            clause,
            screen: Screen::Queens,
            are_panels_set: panels.is_some(),
            goal,
            align: align.unwrap_or_default(),
            panels: panels.unwrap_or_else(|| Screen::Queens.default_panels()),
            ahead: ahead.unwrap_or_default(),
            fold: fold.unwrap_or_default(),
            zoom: zoom.unwrap_or(NATURAL_ZOOM),
            claim,
            claims,
            theme: theme.unwrap_or_default(),
            predict: predict.unwrap_or_default(),
            looping: r#loop.unwrap_or_default(),
            errors: errors.into_iter().map(|(key, why)| OptionError { key, why }).collect(),
        }
    }

    /// Of the program that is asked for, whether or not it can be read.
    pub fn program_text(&self) -> &str {
        self.source.as_deref().unwrap_or(self.program.source())
    }

    pub fn request(&self) -> Request<'_> {
        Request {
            source: self.source.as_deref(),
            program: self.program,
            query: self.query.as_deref(),
            board: self.board.as_deref(),
            n: self.n,
            queens: self.queens,
            rule: self.rule,
        }
    }

    /// The search that the options ask for, or why their `source` or `query` cannot be used.
    pub fn problem(&self) -> Result<Problem, ProblemError> {
        Problem::read(self.request())
    }

    /// Settles what depends on the search that runs: the screen with its panels, and the board that a query has.
    pub fn fit_to(&mut self, problem: &Problem) {
        self.screen = Screen::General;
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

    /// The zoom as a factor.
    pub fn magnification(&self) -> f32 {
        self.zoom as f32 / NATURAL_ZOOM as f32
    }

    /// A slide that is only a picture keeps its panels: a click that gives it the focus must not rearrange it.
    pub fn lets_panels_open(&self) -> bool {
        self.shows(Panel::Menu) || self.shows(Panel::Controls)
    }

    pub fn shows(&self, panel: Panel) -> bool {
        self.panels.contains(&panel)
    }

    /// The place of a page among `claims`, from 1.
    pub fn page_number(&self, claim: Claim) -> usize {
        self.claims.iter().take_while(|&&page| page != claim).count() + 1
    }

    /// The page of the proof next to `claim`. None at an end of `claims`.
    pub fn neighbouring_claim(&self, direction: Direction) -> Option<Claim> {
        let index = self.page_number(self.claim) - 1;
        let neighbour = match direction {
            Direction::Forward => index + 1,
            Direction::Back => index.checked_sub(1)?,
        };
        self.claims.get(neighbour).copied()
    }
}

/// The clicker could never get past a page that came twice.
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

/// An option whose bounds depend on another. Its message names those bounds, whatever is wrong with it.
fn bounded<T>(settings: &Settings, key: Key, bounds: Number, errors: &mut BTreeMap<Key, BadValue>) -> Option<T>
where
    Number: Syntax<T>,
{
    match bounds.parse(&settings.text(key)?) {
        Ok(value) => Some(value),
        Err(why) => {
            errors.insert(key, why);
            None
        }
    }
}
