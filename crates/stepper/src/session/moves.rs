//! The queue of moves. They act in order, but none has to wait for a long one.

use crate::options::{By, Options};
use crate::problem::State;
use prolog::timeline::{Direction, Range, Seek, Target, Timeline, Transition, UseSearch};
use std::collections::VecDeque;
use std::fmt;
use std::task::Poll;

/// After this a move is long: it shows progress, and a new command replaces it.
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
    /// With none, by the `by` option.
    Next(Option<By>),
    Previous(Option<By>),
    To(Target),
    /// To the nearest step that uses the clause with this index.
    ToUse {
        clause: usize,
        direction: Direction,
    },
    /// Only waits for the moves before it.
    Stay,
}

impl Move {
    fn start(&self, from: &Transition, options: &Options, range: Range) -> Option<Work> {
        let target = match *self {
            Move::Next(by) => by.unwrap_or(options.by).stride().next(from),
            Move::Previous(by) => by.unwrap_or(options.by).stride().previous(from),
            Move::To(ref target) => target.clone(),
            Move::ToUse { clause, direction } => {
                return Some(Work::Scanning(UseSearch::new(clause, direction, from.after.step, range)));
            }
            Move::Stay => return None,
        };
        Some(Work::Seeking(Seek::new(target, range)))
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(super) enum Purpose {
    /// The widget's first position, which is no move to tell of.
    Opening,
    /// The first position of another search, which the host hears of even at the same step.
    Reopening,
    Moving,
    /// Moving to the stop of the walk with this index.
    Walking(usize),
}

#[derive(Debug)]
struct Request {
    to: Move,
    completion: Option<Completion>,
    purpose: Purpose,
    /// Whether it takes the place of a long move before it, rather than wait.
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

impl Request {
    /// One that nobody is told of, and that does not wait for a long one.
    fn new(to: Move, purpose: Purpose, bounds: Bounds) -> Request {
        Request { to, completion: None, purpose, interrupts: true, bounds }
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
    request: Request,
    work: Work,
    started_at: f64,
    is_long: bool,
}

#[derive(Debug)]
enum Work {
    /// Finding out which step the move goes to.
    Scanning(UseSearch),
    Seeking(Seek),
}

/// What one hop came to.
#[derive(Debug)]
pub(super) enum Progress {
    Idle,
    UnderWay,
    Arrived {
        transition: Transition,
        purpose: Purpose,
        completion: Option<Completion>,
    },
    /// These moves are over, and the position is as it was.
    Stayed(Vec<Completion>),
    /// A move to a use of a clause is over, since there is none.
    FoundNoUse {
        clause: usize,
        direction: Direction,
    },
}

#[derive(Debug, Default)]
pub(super) struct MoveQueue {
    running: Option<Running>,
    waiting: VecDeque<Request>,
}

impl MoveQueue {
    pub fn push_for_user(&mut self, to: Move) {
        self.waiting.push_back(Request::new(to, Purpose::Moving, Bounds::Reach));
    }

    pub fn push_first_for_user(&mut self, target: Target) {
        self.waiting.push_front(Request::new(Move::To(target), Purpose::Moving, Bounds::Reach));
    }

    /// To the step of the range that is nearest to this one.
    pub fn push_return_to_range(&mut self, step: u64) {
        self.waiting.push_back(Request::new(Move::To(Target::Step(step)), Purpose::Moving, Bounds::Range));
    }

    pub fn push_to_stop(&mut self, step: u64, index: usize) {
        let to = Move::To(Target::Step(step));
        self.waiting.push_back(Request::new(to, Purpose::Walking(index), Bounds::Range));
    }

    pub fn push_for_script(&mut self, to: Move, completion: Completion) {
        let interrupts = match to {
            // A script's `next` straight after its own `seek` counts on that seek, however long it takes.
            Move::Next(_) | Move::Previous(_) => self.is_long(),
            Move::To(_) | Move::ToUse { .. } => true,
            Move::Stay => false,
        };
        let request = Request::new(to, Purpose::Moving, Bounds::Range);
        self.waiting.push_back(Request { completion: Some(completion), interrupts, ..request });
    }

    pub fn push_first(&mut self, target: Target, purpose: Purpose) {
        self.waiting.push_front(Request::new(Move::To(target), purpose, Bounds::Range));
    }

    /// Drops the moves, and returns their completions. Those who only wait go on waiting, for whatever comes instead.
    pub fn clear(&mut self) -> Vec<Completion> {
        let running = self.running.take().map(|running| running.request);
        let mut completions = Vec::new();
        for request in running.into_iter().chain(std::mem::take(&mut self.waiting)) {
            if request.to == Move::Stay {
                self.waiting.push_back(request);
            } else {
                completions.extend(request.completion);
            }
        }
        completions
    }

    pub fn is_empty(&self) -> bool {
        self.running.is_none() && self.waiting.is_empty()
    }

    /// Whether the widget is still on its way to the first position of a search.
    pub fn is_opening(&self) -> bool {
        let first = self.running.as_ref().map(|running| &running.request).or(self.waiting.front());
        first.is_some_and(|request| matches!(request.purpose, Purpose::Opening | Purpose::Reopening))
    }

    /// Whether a move has been started and has not arrived.
    pub fn is_under_way(&self) -> bool {
        self.running.is_some()
    }

    pub fn is_long(&self) -> bool {
        self.running.as_ref().is_some_and(|running| running.is_long)
    }

    /// Where the move under way goes, if that is known.
    pub fn target(&self) -> Option<&Target> {
        match &self.running.as_ref()?.work {
            Work::Scanning(_) => None,
            Work::Seeking(seek) => Some(seek.target()),
        }
    }

    /// The step that the move under way has got to.
    pub fn step_reached(&self) -> Option<u64> {
        match &self.running.as_ref()?.work {
            Work::Scanning(search) => Some(search.progress()),
            Work::Seeking(seek) => Some(seek.progress()?.step),
        }
    }

    /// Does one hop. A move that starts now starts from `here`.
    pub fn advance(
        &mut self,
        timeline: &mut Timeline,
        here: &Transition,
        options: &Options,
        reach: Range,
        now: f64,
    ) -> Progress {
        let mut running = match self.running.take() {
            Some(running) => running,
            None => {
                let Some(request) = self.waiting.pop_front() else { return Progress::Idle };
                let Some(work) = request.to.start(here, options, request.range(options, reach)) else {
                    return Progress::Stayed(request.completion.into_iter().collect());
                };
                Running { request, work, started_at: now, is_long: false }
            }
        };
        let range = running.request.range(options, reach);
        match &mut running.work {
            Work::Scanning(search) => match search.advance(timeline) {
                Poll::Pending => {}
                Poll::Ready(Some(step)) => running.work = Work::Seeking(Seek::new(Target::Step(step), range)),
                Poll::Ready(None) => {
                    return Progress::FoundNoUse { clause: search.clause, direction: search.direction };
                }
            },
            Work::Seeking(seek) => {
                if let Poll::Ready(transition) = seek.advance(timeline) {
                    let Request { purpose, completion, .. } = running.request;
                    return Progress::Arrived { transition, purpose, completion };
                }
            }
        }
        running.is_long = now - running.started_at >= LONG_MOVE_MS;
        let is_long = running.is_long;
        self.running = Some(running);
        if is_long { self.give_way() } else { Progress::UnderWay }
    }

    /// Drops all that comes before the first move that does not wait, if there is one.
    fn give_way(&mut self) -> Progress {
        let Some(place) = self.waiting.iter().position(|request| request.interrupts) else {
            return Progress::UnderWay;
        };
        let later = self.waiting.split_off(place);
        let dropped = self.clear();
        self.waiting.extend(later);
        Progress::Stayed(dropped)
    }
}
