//! The queue of moves. They act in order, but none has to wait for a long one.

use super::{News, Session};
use crate::logic::Position;
use crate::queens::State;
use crate::scene::text::grouped;
use crate::timeline::{Arrival, By, Seek, Target};
use std::collections::VecDeque;

/// After this many milliseconds a move is long: it shows progress, and a new command replaces it.
pub const LONG: f64 = 200.0;

/// Called when its move has arrived, or has been cancelled or replaced.
pub type Ticket = Box<dyn FnOnce(&State)>;

pub enum Move {
    /// With none, by the `by` option.
    Next(Option<By>),
    Previous(Option<By>),
    To(Target),
    /// Only waits for the moves before it.
    Stay,
}

#[derive(Clone, Copy, PartialEq)]
enum Purpose {
    /// The widget's first position, which is no move to tell of.
    Opening,
    /// The first position of another search, which is news even at the same step.
    Reopening,
    Moving,
}

struct Order {
    to: Move,
    ticket: Option<Ticket>,
    purpose: Purpose,
    /// A script's `next` after its own `seek` counts on that seek, however long it takes.
    patient: bool,
}

struct Running {
    order: Order,
    seek: Seek,
    started: f64,
    long: bool,
}

#[derive(Default)]
pub struct Moves {
    running: Option<Running>,
    queue: VecDeque<Order>,
}

impl Session {
    /// A move with a ticket is a script's; one without is the user's.
    pub fn order(&mut self, to: Move, ticket: Option<Ticket>) {
        let long = self.moves.running.as_ref().is_some_and(|running| running.long);
        let relative = matches!(to, Move::Next(_) | Move::Previous(_));
        let patient = matches!(to, Move::Stay) || (relative && ticket.is_some() && !long);
        self.moves.queue.push_back(Order { to, ticket, purpose: Purpose::Moving, patient });
    }

    pub(super) fn open(&mut self) {
        let to = Move::To(self.options.start.clone());
        self.moves.queue.push_back(Order { to, ticket: None, purpose: Purpose::Opening, patient: false });
    }

    /// Goes to `target` at once, in place of all other moves.
    pub(super) fn jump(&mut self, target: Target, new_search: bool) {
        self.drop_moves();
        let purpose = if new_search { Purpose::Reopening } else { Purpose::Moving };
        self.moves.queue.push_front(Order { to: Move::To(target), ticket: None, purpose, patient: false });
    }

    /// Those who only wait go on waiting, for whatever comes instead.
    pub(super) fn drop_moves(&mut self) {
        let orders = self
            .moves
            .running
            .take()
            .map(|running| running.order)
            .into_iter()
            .chain(std::mem::take(&mut self.moves.queue));
        for order in orders {
            if matches!(order.to, Move::Stay) { self.moves.queue.push_back(order) } else { self.settle(order) }
        }
    }

    fn settle(&mut self, order: Order) {
        if let Some(ticket) = order.ticket {
            self.news.push(News::Settled(ticket, self.state()));
        }
    }

    pub fn is_moving(&self) -> bool {
        self.moves.running.is_some() || !self.moves.queue.is_empty()
    }

    /// Whether a move has been started and has not arrived.
    pub fn is_under_way(&self) -> bool {
        self.moves.running.is_some()
    }

    pub(super) fn is_opening(&self) -> bool {
        let first = self.moves.running.as_ref().map(|running| &running.order).or(self.moves.queue.front());
        first.is_some_and(|order| order.purpose != Purpose::Moving)
    }

    /// Whether a move in this direction would go nowhere.
    pub fn is_at_end(&self, forward: bool) -> bool {
        let (at, range) = (self.position(), self.options.range);
        !self.is_moving()
            && if forward { self.search.timeline.is_last(at) || at.step >= range.to } else { at.step <= range.from }
    }

    /// The step that the move under way is bound for, if it names one.
    pub(super) fn destination(&self) -> Option<u64> {
        if let Target::Step(step) = self.moves.running.as_ref()?.seek.target() { Some(*step) } else { None }
    }

    /// What to say of a long move.
    pub fn progress(&self) -> Option<String> {
        let running = self.moves.running.as_ref().filter(|running| running.long)?;
        let Position { step, .. } = running.seek.progress()?;
        Some(match running.seek.target() {
            Target::Step(goal) if *goal < u64::MAX => format!("At step {} of {}…", grouped(*step), grouped(*goal)),
            _ => format!("Searching, at step {}…", grouped(*step)),
        })
    }

    /// Works on the moves for about `slice` milliseconds, and tells whether any has ended.
    pub fn work(&mut self, now: &dyn Fn() -> f64, slice: f64) -> bool {
        let (deadline, mut ended) = (now() + slice, false);
        while let Some(mut running) = self.moves.running.take().or_else(|| self.start(now(), &mut ended)) {
            let arrival = self.search.timeline.advance(&mut running.seek);
            let time = now();
            running.long = time - running.started >= LONG;
            let successor = self.moves.queue.iter().position(|order| !order.patient).filter(|_| running.long);
            if let Some(arrival) = arrival {
                self.arrive(arrival, running.order.purpose);
                self.settle(running.order);
                ended = true;
            } else if let Some(successor) = successor {
                let later = self.moves.queue.split_off(successor);
                self.moves.running = Some(running);
                self.drop_moves();
                self.moves.queue.extend(later);
                ended = true;
            } else {
                self.moves.running = Some(running);
            }
            if time >= deadline {
                break;
            }
        }
        ended
    }

    fn start(&mut self, started: f64, ended: &mut bool) -> Option<Running> {
        loop {
            let order = self.moves.queue.pop_front()?;
            let target = match &order.to {
                Move::Next(by) => by.unwrap_or(self.options.by).next(&self.search.arrival),
                Move::Previous(by) => by.unwrap_or(self.options.by).previous(&self.search.arrival),
                Move::To(target) => target.clone(),
                Move::Stay => {
                    self.settle(order);
                    *ended = true;
                    continue;
                }
            };
            return Some(Running { seek: Seek::new(target, self.options.range), order, started, long: false });
        }
    }

    fn arrive(&mut self, arrival: Arrival, purpose: Purpose) {
        let moved = arrival.at != *self.position();
        if moved {
            let search = &mut self.search;
            search.moment = search.timeline.moment(&arrival);
            (search.arrival, search.standpoint, search.probe, self.notice) = (arrival, None, None, None);
            search.tree = search.tree.take().filter(|tree| tree.whole);
        }
        self.playing &= !self.is_at_end(true);
        if purpose == Purpose::Reopening || (moved && purpose == Purpose::Moving) {
            self.news.push(News::Step(self.state()));
            if !self.playing && self.tour.is_none() {
                self.announce();
            }
        }
        self.follow_quiz(moved);
        self.refresh();
    }
}
