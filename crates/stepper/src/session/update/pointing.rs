//! Pointing at the board, and the questions of predict.

use crate::scene::{describe_tapes, probe};
use crate::session::predict::Quiz;
use crate::session::{Guess, Move, Session};
use prolog::timeline::Target;

impl Session {
    pub(super) fn move_probe(&mut self, down: isize, right: isize) {
        self.exploration.move_probe(down, right);
        let numbers = self.view().queens.and_then(|queens| probe::describe(&queens));
        self.announcement = numbers.map(|numbers| numbers.to_string()).unwrap_or_default();
    }

    pub(super) fn pick_row(&mut self, row: usize) {
        if self.is_pinning
            && let Some(square) = self.exploration.probe()
        {
            return self.toggle_pin(square);
        }
        if let Some(quiz) = self.quiz.as_ref().filter(|quiz| quiz.is_open()) {
            if let Some(guess) = self.exploration.probe().and_then(|square| quiz.guess_at(square)) {
                self.judge(Some(guess));
            }
            return;
        }
        self.exploration.toggle_viewpoint(row);
        self.announcement = self.view().queens.map(|queens| describe_tapes(&queens)).unwrap_or_default();
    }

    /// Asks about what comes next, if predict is on.
    pub(super) fn pose(&mut self) {
        self.drop_quiz();
        if self.options.predict.is_on()
            && let Some(quiz) = Quiz::pose(&mut self.exploration, self.options.range, self.options.numerals)
        {
            self.ask(quiz);
        }
    }

    pub(super) fn ask(&mut self, quiz: Quiz) {
        self.exploration.peek_from(quiz.row_to_show());
        self.announcement = quiz.question().words.to_string();
        self.quiz = Some(quiz);
        self.tell_of_question();
    }

    pub(super) fn drop_quiz(&mut self) {
        if self.quiz.take().is_some() {
            self.exploration.peek_from(None);
            self.tell_of_question();
        }
    }

    /// Gives the verdict on a guess, or with none simply the answer.
    pub(super) fn judge(&mut self, guess: Option<Guess>) {
        let Some(quiz) = self.quiz.as_mut().filter(|quiz| quiz.is_open()) else { return };
        quiz.judge(guess);
        self.announcement = quiz.question().words.to_string();
        match quiz.step_to_show() {
            Some(step) => self.moves.push_for_user(Move::To(Target::Step(step))),
            None => self.exploration.peek_from(quiz.row_to_show()),
        }
        self.tell_of_question();
    }
}
