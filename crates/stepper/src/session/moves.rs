//! The queue of moves. They act in order, but none has to wait for a long one.

use crate::options::{By, Options};
use crate::problem::State;
use crate::text::goals::clause_number;
use crate::text::grouped;
use prolog::timeline::{Direction, Range, Seek, StepOver, Target, Timeline, Transition, UseSearch};
use std::collections::VecDeque;
use std::fmt;
use std::task::Poll;

/// After this time a move is long: it shows progress, and a new command replaces it.
pub const LONG_MOVE_MS: f64 = 200.0;

/// Called when a script's move has arrived, or has been cancelled or replaced.
pub struct Completion(Box<dyn FnOnce(&State)>);

impl Completion {
    pub fn new(callback: impl FnOnce(&State) + 'static) -> Completion {
        Completion(Box::new(callback))
    }

    pub fn call(self, state: &State) {
        (self.0)(state);
    }
}

impl fmt::Debug for Completion {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("Completion")
    }
}

#[derive(Clone, PartialEq, Debug)]
pub enum Move {
    /// To the next stop of this stride, or of the option `by` for `None`.
    Next(Option<By>),
    Previous(Option<By>),
    To(Target),
    /// To the nearest step that uses the clause with this index.
    ToUse {
        clause: usize,
        direction: Direction,
    },
    /// To the step at which the selected goal has succeeded or failed.
    Over,
    /// Goes nowhere, and so only waits for the moves before it.
    Stay,
}

impl Move {
    fn start(&self, timeline: &mut Timeline, from: &Transition, options: &Options, range: Range) -> Option<MoveSearch> {
        let target = match *self {
            Move::Next(by) => by.unwrap_or(options.by).stride().next(from),
            Move::Previous(by) => by.unwrap_or(options.by).stride().previous(from),
            Move::To(ref target) => target.clone(),
            Move::ToUse { clause, direction } => {
                return Some(MoveSearch::Scanning(UseSearch::new(clause, direction, from.after.step, range)));
            }
            Move::Over => return Some(MoveSearch::SteppingOver(StepOver::new(timeline, &from.after, range))),
            Move::Stay => return None,
        };
        Some(MoveSearch::Seeking(Seek::new(target, range)))
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(super) enum Purpose {
    /// Going to the widget's first position. The host is not told of it as a step.
    Opening,
    /// Going to the first position of another search. The host is told even if the step number is the same.
    Reopening,
    Moving,
    /// Moving to the stop of the walk with this index.
    Walking(usize),
}

#[derive(Debug)]
struct QueuedMove {
    to: Move,
    completion: Option<Completion>,
    purpose: Purpose,
    /// Whether this move replaces a long move before it, instead of waiting.
    interrupts: bool,
    bounds: Bounds,
}

/// What a move keeps within.
#[derive(Clone, Copy, Debug)]
enum Bounds {
    Range,
    /// As far as the user may go, which in Share is past the range.
    Reach,
}

impl QueuedMove {
    /// A move that no script waits for, and that replaces a long move.
    fn new(to: Move, purpose: Purpose, bounds: Bounds) -> QueuedMove {
        QueuedMove { to, completion: None, purpose, interrupts: true, bounds }
    }

    fn range(&self, options: &Options, reach: Range) -> Range {
        match self.bounds {
            Bounds::Range => options.range,
            Bounds::Reach => reach,
        }
    }
}

#[derive(Debug)]
struct Running {
    queued: QueuedMove,
    search: MoveSearch,
    started_at: f64,
    is_long: bool,
}

#[derive(Debug)]
enum MoveSearch {
    /// Finding out which step the move goes to.
    Scanning(UseSearch),
    SteppingOver(StepOver),
    Seeking(Seek),
}

/// How a move ended.
#[derive(Debug)]
pub(super) enum MoveEnd {
    Arrived {
        transition: Transition,
        purpose: Purpose,
        completion: Option<Completion>,
    },
    /// These moves are over, and the position is as it was.
    Stayed(Vec<Completion>),
    /// The move has nowhere to go, for this reason.
    Refused(String),
}

#[derive(Debug, Default)]
pub(super) struct MoveQueue {
    running: Option<Running>,
    waiting: VecDeque<QueuedMove>,
}

impl MoveQueue {
    pub fn push_for_user(&mut self, to: Move) {
        self.waiting.push_back(QueuedMove::new(to, Purpose::Moving, Bounds::Reach));
    }

    pub fn push_first_for_user(&mut self, target: Target) {
        self.waiting.push_front(QueuedMove::new(Move::To(target), Purpose::Moving, Bounds::Reach));
    }

    /// Queues a move to the step of the range that is nearest to `step`.
    pub fn push_return_to_range(&mut self, step: u64) {
        self.waiting.push_back(QueuedMove::new(Move::To(Target::Step(step)), Purpose::Moving, Bounds::Range));
    }

    pub fn push_to_stop(&mut self, step: u64, index: usize) {
        let to = Move::To(Target::Step(step));
        self.waiting.push_back(QueuedMove::new(to, Purpose::Walking(index), Bounds::Range));
    }

    pub fn push_for_script(&mut self, to: Move, completion: Completion) {
        let interrupts = match to {
            // A script's `next` straight after its own `seek` counts on that seek, however long it takes.
            Move::Next(_) | Move::Previous(_) => self.is_long(),
            Move::To(_) | Move::ToUse { .. } | Move::Over => true,
            Move::Stay => false,
        };
        let queued = QueuedMove::new(to, Purpose::Moving, Bounds::Range);
        self.waiting.push_back(QueuedMove { completion: Some(completion), interrupts, ..queued });
    }

    pub fn push_first(&mut self, target: Target, purpose: Purpose) {
        self.waiting.push_front(QueuedMove::new(Move::To(target), purpose, Bounds::Range));
    }

    /// Drops the moves, and returns their completions. A `Move::Stay` is kept, to wait for the moves that come instead.
    pub fn clear(&mut self) -> Vec<Completion> {
        let running = self.running.take().map(|running| running.queued);
        let mut completions = Vec::new();
        for queued in running.into_iter().chain(std::mem::take(&mut self.waiting)) {
            if queued.to == Move::Stay {
                self.waiting.push_back(queued);
            } else {
                completions.extend(queued.completion);
            }
        }
        completions
    }

    pub fn is_empty(&self) -> bool {
        self.running.is_none() && self.waiting.is_empty()
    }

    /// Whether the widget is still on its way to the first position of a search.
    pub fn is_opening(&self) -> bool {
        let first = self.running.as_ref().map(|running| &running.queued).or(self.waiting.front());
        first.is_some_and(|queued| matches!(queued.purpose, Purpose::Opening | Purpose::Reopening))
    }

    /// Whether a move has been started and has not arrived.
    pub fn is_under_way(&self) -> bool {
        self.running.is_some()
    }

    fn is_long(&self) -> bool {
        self.running.as_ref().is_some_and(|running| running.is_long)
    }

    /// The number of the step that the move under way goes to, if that is known.
    pub fn destination(&self) -> Option<u64> {
        let MoveSearch::Seeking(seek) = &self.running.as_ref()?.search else { return None };
        match seek.target() {
            target @ Target::Step(step) if *target != Target::END => Some(*step),
            _ => None,
        }
    }

    /// What to say of a long move, while there is one.
    pub fn describe_progress(&self) -> Option<String> {
        let reached = grouped(match &self.running.as_ref().filter(|running| running.is_long)?.search {
            MoveSearch::Scanning(search) => search.progress(),
            MoveSearch::SteppingOver(search) => search.progress(),
            MoveSearch::Seeking(seek) => seek.progress()?.step,
        });
        Some(match self.destination() {
            Some(step) => format!("At step {reached} of {}…", grouped(step)),
            None => format!("Searching, at step {reached}…"),
        })
    }

    /// Makes one hop of the first move, which starts from `here` if it has not started yet. It is ready when that
    /// move has ended, or if there is none.
    pub fn advance(
        &mut self,
        timeline: &mut Timeline,
        here: &Transition,
        options: &Options,
        reach: Range,
        now: f64,
    ) -> Poll<MoveEnd> {
        let mut running = match self.running.take() {
            Some(running) => running,
            None => {
                let Some(queued) = self.waiting.pop_front() else { return Poll::Ready(MoveEnd::Stayed(Vec::new())) };
                let Some(search) = queued.to.start(timeline, here, options, queued.range(options, reach)) else {
                    return Poll::Ready(MoveEnd::Stayed(queued.completion.into_iter().collect()));
                };
                Running { queued, search, started_at: now, is_long: false }
            }
        };
        let range = running.queued.range(options, reach);
        match &mut running.search {
            MoveSearch::Scanning(search) => match search.advance(timeline) {
                Poll::Pending => {}
                Poll::Ready(Some(step)) => running.search = MoveSearch::Seeking(Seek::new(Target::Step(step), range)),
                Poll::Ready(None) => {
                    return Poll::Ready(MoveEnd::Refused(no_use(search.clause, search.direction, range)));
                }
            },
            MoveSearch::SteppingOver(search) => {
                if let Poll::Ready(step) = search.advance(timeline) {
                    running.search = MoveSearch::Seeking(Seek::new(Target::Step(step), range));
                }
            }
            MoveSearch::Seeking(seek) => {
                if let Poll::Ready(transition) = seek.advance(timeline) {
                    let QueuedMove { purpose, completion, .. } = running.queued;
                    return Poll::Ready(MoveEnd::Arrived { transition, purpose, completion });
                }
            }
        }
        running.is_long = now - running.started_at >= LONG_MOVE_MS;
        let is_long = running.is_long;
        self.running = Some(running);
        if is_long { self.give_way() } else { Poll::Pending }
    }

    /// If a queued move interrupts, drops all the moves before it.
    fn give_way(&mut self) -> Poll<MoveEnd> {
        let Some(place) = self.waiting.iter().position(|queued| queued.interrupts) else {
            return Poll::Pending;
        };
        let later = self.waiting.split_off(place);
        let dropped = self.clear();
        self.waiting.extend(later);
        Poll::Ready(MoveEnd::Stayed(dropped))
    }
}

fn no_use(clause: usize, direction: Direction, range: Range) -> String {
    let which = match direction {
        Direction::Forward => "later",
        Direction::Back => "earlier",
    };
    let within = if range == Range::ALL { "" } else { " in this range" };
    format!("No {which} step{within} uses clause {}.", clause_number(clause))
}
