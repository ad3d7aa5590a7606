//! The stepper's public interface for Rust programs.

use crate::options::{BadValue, By, Key, Options, Scope, Setting, Settings};
use crate::problem::{Problem, State};
use prolog::timeline::{Range, Target, Timeline, Transition};
use prolog::{Inspection, Inspector};
use queens::BoardStep;

/// A bad option or program, or a step that cannot be made. Its text is meant for users.
#[derive(Clone, PartialEq, Eq, Debug, thiserror::Error)]
#[error("{0}")]
pub struct Error(String);

impl Error {
    fn new(cause: impl ToString) -> Error {
        Error(cause.to_string())
    }
}

/// A search that can be stepped both ways. A move past the end lands on the last step.
/// Moves block until they arrive, which for an endless search is never.
///
/// ```
/// # mod queen_layers { pub use stepper::{options::By, search::*}; }
/// use queen_layers::{By, Search};
///
/// let mut search = Search::new(&[("n", "4")])?;
/// search.next(By::Solution)?;
/// assert_eq!(search.state().step, 39);
/// assert_eq!(search.state().columns, [3, 1, 4, 2].map(Some));
/// # Ok::<(), queen_layers::Error>(())
/// ```
#[derive(Debug)]
pub struct Search {
    problem: Problem,
    timeline: Timeline,
    transition: Transition,
    /// A read-only copy of the engine's state at this step.
    inspector: Inspector,
    state: State,
}

impl Search {
    /// Starts at step 0. The options are the element's `n`, `queens`, `program`, `rule`, `source`, `query`, `board`
    /// and `inside`.
    /// A `source` that is no copy of Frühwirth's program needs a `query`. With a `query`, a clause that cannot be read
    /// is skipped.
    pub fn new(options: &[(&str, &str)]) -> Result<Search, Error> {
        let problem = read_options(options)?.problem().map_err(Error::new)?;
        if problem.query().is_empty() {
            return Err(Error::new("This program is no copy of Frühwirth’s, so it needs the option query."));
        }
        let mut timeline = problem.timeline();
        let transition = Transition::default();
        let state = read_state(&problem, &mut timeline, &transition);
        let inspector = timeline.inspector_at(&transition.after).clone();
        Ok(Search { inspector, problem, timeline, transition, state })
    }

    /// The current step.
    pub fn state(&self) -> &State {
        &self.state
    }

    /// The goals, the bindings and the output after the current step. It fails if the terms are too large to write.
    ///
    /// ```
    /// # use stepper::search as queen_layers;
    /// let mut search = queen_layers::Search::new(&[("n", "1")])?;
    /// assert_eq!(search.inspect()?.goals, ["pqs(s(0),[C1],Us0,Ds0)"]);
    /// search.seek_solution(1)?;
    /// assert_eq!(search.inspect()?.bindings[0], ("C1".into(), "s(0)".into()));
    /// # Ok::<(), queen_layers::Error>(())
    /// ```
    pub fn inspect(&self) -> Result<Inspection, Error> {
        prolog::inspect(&self.inspector).map_err(Error::new)
    }

    /// Moves to the next stop.
    pub fn next(&mut self, by: By) -> Result<(), Error> {
        self.go(by.stride().next(&self.transition))
    }

    /// Moves to the previous stop.
    pub fn prev(&mut self, by: By) -> Result<(), Error> {
        self.go(by.stride().previous(&self.transition))
    }

    /// Moves to a step, counted from 0.
    pub fn seek(&mut self, step: u64) -> Result<(), Error> {
        self.go(Target::Step(step))
    }

    /// Moves to an answer, counted from 1.
    pub fn seek_solution(&mut self, answer: u64) -> Result<(), Error> {
        self.go(Target::Answer(answer))
    }

    /// Moves to `target`. If a step on the way cannot be made, the search stops just before that step.
    fn go(&mut self, target: Target) -> Result<(), Error> {
        self.transition = self.timeline.reach(target.clone(), Range::ALL);
        self.state = read_state(&self.problem, &mut self.timeline, &self.transition);
        self.inspector = self.timeline.inspector_at(&self.transition.after).clone();
        match self.timeline.fault() {
            Some(halt) if !target.reached(&self.transition.after) => {
                Err(Error(halt.fault.describe(self.problem.program().operators())))
            }
            _ => Ok(()),
        }
    }
}

fn read_options(texts: &[(&str, &str)]) -> Result<Options, Error> {
    let mut settings = Settings::default();
    for &(name, text) in texts {
        let Some(key) = Key::named(name).filter(|key| key.scope() == Scope::Search) else {
            let names = Key::in_scope(Scope::Search).map(Key::name).collect();
            return Err(Error(format!("An option {}", BadValue::not_one_of(names, name))));
        };
        settings.apply(Setting::parse(key, text));
    }
    let options = Options::resolve(&settings);
    match options.errors.first() {
        Some(error) => Err(Error::new(error)),
        None => Ok(options),
    }
}

fn read_state(problem: &Problem, timeline: &mut Timeline, transition: &Transition) -> State {
    let report = timeline.report(transition);
    let board = problem.puzzle().map(|puzzle| BoardStep::read(puzzle, timeline, transition, &report));
    State::new(&report, board.as_ref())
}
