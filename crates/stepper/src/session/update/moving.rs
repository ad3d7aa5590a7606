//! Moves and play.

use crate::options::By;
use crate::session::moves::Purpose;
use crate::session::predict::Quiz;
use crate::session::{Completion, Direction, Move, Notification, Session};
use crate::text::grouped;
use prolog::timeline::{Target, Transition};

impl Session {
    pub(super) fn next(&mut self) {
        if !self.advance_quiz() {
            self.moves.push_for_user(Move::Next(None));
        }
    }

    pub(super) fn previous(&mut self) {
        self.player.playing = false;
        // The way back from a question about a queen is a queen at a time.
        let by = self.quiz.take().filter(Quiz::is_about_queen).map(|_| By::Queen);
        self.moves.push_for_user(Move::Previous(by));
    }

    pub(super) fn go(&mut self, target: Target) {
        self.player.playing = false;
        self.drop_moves();
        self.moves.push_first_for_user(target);
    }

    /// Goes to `target` in place of all other moves.
    pub(super) fn jump(&mut self, target: Target, purpose: Purpose) {
        self.drop_moves();
        self.moves.push_first(target, purpose);
    }

    pub(super) fn drop_moves(&mut self) {
        let completions = self.moves.clear();
        self.complete(completions);
    }

    pub(super) fn complete(&mut self, completions: impl IntoIterator<Item = Completion>) {
        for completion in completions {
            self.notifications.push(Notification::Completed(completion, self.state()));
        }
    }

    pub(super) fn cancel(&mut self) {
        self.drop_moves();
        self.player.playing = false;
        self.cancellations += 1;
    }

    pub(super) fn toggle_play(&mut self) {
        self.player.playing = !self.player.playing;
        if !self.player.playing {
            self.drop_moves();
            self.announce_step();
        } else if self.is_at_end(Direction::Forward) && !self.loops() {
            self.jump(Target::Step(0), Purpose::Moving);
        } else {
            self.tick();
        }
    }

    pub(super) fn tick(&mut self) {
        if self.player.playing && self.loops() {
            self.loop_on();
        } else if self.player.playing && !self.is_asking() {
            self.next();
        }
    }

    pub(super) fn arrive(&mut self, transition: Transition, purpose: Purpose) {
        let has_moved = transition.after != *self.position();
        if has_moved {
            self.exploration.show(transition);
            self.notice = None;
        }
        if self.is_at_end(Direction::Forward) && !self.loops() {
            self.player.playing = false;
        }
        if purpose == Purpose::Reopening || (has_moved && purpose != Purpose::Opening) {
            self.notifications.push(Notification::Step(self.state()));
            if !self.player.playing && self.tour.is_none() {
                self.announce_step();
            }
        }
        if let Purpose::Walking(index) = purpose {
            self.show_quiz_of_stop(index);
        } else if let Some(verdict) = self.quiz.as_ref().and_then(|quiz| quiz.verdict_at(self.position())) {
            // A verdict stays with the step that it is about, and any other step gets a question.
            self.announcement = verdict.to_string();
        } else if has_moved || self.quiz.is_none() {
            self.pose();
        }
        self.prepare_drawers();
    }

    fn announce_step(&mut self) {
        self.announcement = format!("Step {}. {}", grouped(self.position().step), self.view().narration().spoken());
    }
}
