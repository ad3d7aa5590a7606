//! Going along the walk, for a deck or a loop.

use crate::options::{Key, Setting};
use crate::session::walk::{Stop, Walk};
use crate::session::{Notification, Session};

impl Session {
    /// Does a small piece of listing the stops, and gives their number once all are listed.
    pub fn list_stops(&mut self) -> Option<usize> {
        let start = if self.shows_proof() { Walk::through_proof } else { Walk::through_range };
        let walk = self.walk.get_or_insert_with(|| start(&self.exploration, &self.options));
        walk.advance(&self.options);
        walk.stops().map(<[Stop]>::len)
    }

    /// The listing makes do with the steps that it has found.
    pub fn cut_listing_short(&mut self) {
        if let Some(walk) = &mut self.walk {
            walk.cut_short();
        }
    }

    /// The index of the stop on screen, or of the last one passed. None during a move, and until the stops are listed.
    pub fn stop(&self) -> Option<usize> {
        if self.is_moving() {
            return None;
        }
        self.walk.as_ref()?.place(self.position().step, self.quiz.as_ref(), self.options.claim)
    }

    /// Shows the stop with this index. The screen does not depend on where the widget was.
    pub fn go_to_stop(&mut self, index: usize) {
        match self.stops().get(index) {
            Some(&Stop::Page(claim)) => self.configure(vec![Setting::Claim(Some(claim))]),
            Some(&(Stop::Step(step) | Stop::Quiz { step, .. })) => self.moves.push_to_stop(step, index),
            None => {}
        }
    }

    /// The options that open the widget on what a printed slide shows: the last stop, or the page that `claim` names.
    pub fn printed_settings(&self) -> Vec<Setting> {
        match self.stops().last() {
            Some(&Stop::Page(claim)) if !self.settings.is_set(Key::Claim) => vec![Setting::Claim(Some(claim))],
            Some(&(Stop::Step(step) | Stop::Quiz { step, .. })) => {
                vec![Setting::Solution(None), Setting::Step(Some(step))]
            }
            Some(Stop::Page(_)) | None => Vec::new(),
        }
    }

    /// Empty until all are listed.
    pub(in crate::session) fn stops(&self) -> &[Stop] {
        self.walk.as_ref().and_then(Walk::stops).unwrap_or_default()
    }

    /// Puts up the question or the verdict of a stop whose step has been reached.
    pub(super) fn show_quiz_of_stop(&mut self, index: usize) {
        match self.walk.as_mut().and_then(|walk| walk.quiz_at(index, &self.options)) {
            Some(quiz) => self.ask(quiz),
            None => self.drop_quiz(),
        }
    }

    /// A deck must hear of a question as it does of a step.
    pub(super) fn tell_of_question(&mut self) {
        if self.walk.is_some() {
            self.notifications.push(Notification::QuestionChanged);
        }
    }

    /// Starts the loop, if the options ask for one.
    pub fn start_loop(&mut self) {
        self.player.playing |= self.loops();
    }

    pub(super) fn loop_on(&mut self) {
        match self.stop() {
            Some(index) => self.go_to_stop((index + 1) % self.stops().len().max(1)),
            // A long listing does not hold up the first lap.
            None => self.next(),
        }
    }
}
