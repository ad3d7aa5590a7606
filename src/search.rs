//! The engine's public face for Rust programs.

use crate::options::{Options, SEARCH, Settings, refusal};
use crate::queens::State;
use crate::timeline::{Arrival, By, Range, Target, Timeline};
use std::fmt;

/// A bad option or program, or a step that cannot be made. Its text is meant for users.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Error(String);

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Error {}

/// A search that can be stepped both ways. A move past the end lands on the last step.
/// Moves block until they arrive, which for an endless search is never.
///
/// ```
/// use queen_layers::{By, Search};
///
/// let mut search = Search::new(&[("n", "4")])?;
/// search.next(By::Solution)?;
/// assert_eq!(search.state().step, 39);
/// assert_eq!(search.state().columns, [3, 1, 4, 2].map(Some));
/// # Ok::<(), queen_layers::Error>(())
/// ```
pub struct Search {
    timeline: Timeline,
    arrival: Arrival,
    state: State,
}

impl Search {
    /// Starts at step 0. The options are the element's `n`, `queens`, `program`, `rule` and `source`.
    pub fn new(options: &[(&str, &str)]) -> Result<Search, Error> {
        if let Some((name, _)) = options.iter().find(|(name, _)| !SEARCH.contains(name)) {
            return Err(Error(refusal("An option", &format!("one of {}", SEARCH.join(", ")), name)));
        }
        let options = Options::read(&Settings::default().with(options));
        if let Some(error) = options.errors.first() {
            return Err(Error(error.clone()));
        }
        let (mut timeline, arrival) = (Timeline::new(options.puzzle().map_err(Error)?), Arrival::default());
        Ok(Search { state: timeline.moment(&arrival).state(), timeline, arrival })
    }

    /// The current step.
    pub fn state(&self) -> &State {
        &self.state
    }

    /// Moves to the next stop.
    pub fn next(&mut self, by: By) -> Result<(), Error> {
        self.go(by.next(&self.arrival))
    }

    /// Moves to the previous stop.
    pub fn prev(&mut self, by: By) -> Result<(), Error> {
        self.go(by.previous(&self.arrival))
    }

    /// Moves to a step, counted from 0.
    pub fn seek(&mut self, step: u64) -> Result<(), Error> {
        self.go(Target::Step(step))
    }

    /// Moves to an answer, counted from 1.
    pub fn seek_solution(&mut self, answer: u64) -> Result<(), Error> {
        self.go(Target::Answer(answer))
    }

    /// If a step on the way cannot be made, the search stops just before it.
    fn go(&mut self, target: Target) -> Result<(), Error> {
        self.arrival = self.timeline.reach(target.clone(), Range::ALL, u64::MAX).unwrap_or_default();
        self.state = self.timeline.moment(&self.arrival).state();
        match self.timeline.fault() {
            Some((_, fault)) if !target.reached(&self.arrival.at) => Err(Error(fault.to_string())),
            _ => Ok(()),
        }
    }
}
