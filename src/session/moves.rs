//! The queue of moves. They act in order, but none has to wait for a long one.

use crate::options::{By, Options};
use crate::queens::State;
use crate::timeline::{Seek, Target, Timeline, Transition};
use std::collections::VecDeque;
use std::fmt;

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
    /// Only waits for the moves before it.
    Stay,
}

impl Move {
    fn target(&self, from: &Transition, default: By) -> Option<Target> {
        match self {
            Move::Next(by) => Some(by.unwrap_or(default).stride().next(from)),
            Move::Previous(by) => Some(by.unwrap_or(default).stride().previous(from)),
            Move::To(target) => Some(target.clone()),
            Move::Stay => None,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(super) enum Purpose {
    /// The widget's first position, which is no move to tell of.
    Opening,
    /// The first position of another search, which the host hears of even at the same step.
    Reopening,
    Moving,
}

#[derive(Debug)]
struct Request {
    to: Move,
    completion: Option<Completion>,
    purpose: Purpose,
    /// Whether it takes the place of a long move before it, rather than wait.
    interrupts: bool,
}

#[derive(Debug)]
struct Running {
    request: Request,
    seek: Seek,
    started_at: f64,
    is_long: bool,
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
}

#[derive(Debug, Default)]
pub(super) struct MoveQueue {
    running: Option<Running>,
    waiting: VecDeque<Request>,
}

impl MoveQueue {
    pub fn push_for_user(&mut self, to: Move) {
        self.waiting.push_back(Request { to, completion: None, purpose: Purpose::Moving, interrupts: true });
    }

    pub fn push_for_script(&mut self, to: Move, completion: Completion) {
        let interrupts = match to {
            // A script's `next` straight after its own `seek` counts on that seek, however long it takes.
            Move::Next(_) | Move::Previous(_) => self.long_seek().is_some(),
            Move::To(_) => true,
            Move::Stay => false,
        };
        self.waiting.push_back(Request { to, completion: Some(completion), purpose: Purpose::Moving, interrupts });
    }

    pub fn push_first(&mut self, target: Target, purpose: Purpose) {
        self.waiting.push_front(Request { to: Move::To(target), completion: None, purpose, interrupts: true });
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
        first.is_some_and(|request| request.purpose != Purpose::Moving)
    }

    /// The move that has been started and has not arrived.
    pub fn seek(&self) -> Option<&Seek> {
        self.running.as_ref().map(|running| &running.seek)
    }

    pub fn long_seek(&self) -> Option<&Seek> {
        self.running.as_ref().filter(|running| running.is_long).map(|running| &running.seek)
    }

    /// Does one hop. A move that starts now starts from `here`.
    pub fn advance(&mut self, timeline: &mut Timeline, here: &Transition, options: &Options, now: f64) -> Progress {
        let mut running = match self.running.take() {
            Some(running) => running,
            None => {
                let Some(request) = self.waiting.pop_front() else { return Progress::Idle };
                let Some(target) = request.to.target(here, options.by) else {
                    return Progress::Stayed(request.completion.into_iter().collect());
                };
                Running { request, seek: Seek::new(target, options.range), started_at: now, is_long: false }
            }
        };
        if let Some(transition) = timeline.advance(&mut running.seek) {
            let Request { purpose, completion, .. } = running.request;
            return Progress::Arrived { transition, purpose, completion };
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
