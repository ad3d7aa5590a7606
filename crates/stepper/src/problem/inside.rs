//! Finds the inner search of a `findall`, or of a goal like it, from the step that selects that goal.

use crate::text::grouped;
use prolog::Engine;
use prolog::timeline::{Range, Target, Timeline};
use thiserror::Error;

/// The search for that step runs without a pause, so it gives up after about a second.
const MAX_HOPS: u64 = 600;

/// Why the option `inside` names no inner search.
#[derive(Clone, Copy, Debug, PartialEq, Error)]
pub enum InsideError {
    #[error(
        "The option inside names step {}, but no findall, bagof, setof or aggregate_all is about to run there.",
        grouped(*.0)
    )]
    NoCollector(u64),
    #[error("The option inside names step {}, which is past the limit of how far it can look.", grouped(*.0))]
    TooFar(u64),
}

/// Step 0 of the inner search of the goal that `timeline` selects at `step`.
pub fn inner_search(mut timeline: Timeline, step: u64) -> Result<Engine, InsideError> {
    let reached = timeline.reach_within(Target::Step(step), Range::ALL, MAX_HOPS).ok_or(InsideError::TooFar(step))?;
    let inner = Engine::inside(timeline.inspector_at(&reached.after));
    inner.filter(|_| reached.after.step == step).ok_or(InsideError::NoCollector(step))
}
