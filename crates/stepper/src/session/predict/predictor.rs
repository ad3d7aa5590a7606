//! The question or the verdict that is on screen, and what takes its place.

use super::{Guess, Question, Quiz, QuizState};
use crate::options::Options;
use crate::scene::Diagonals;
use crate::session::command::Effect;
use crate::session::moves::MoveQueue;
use crate::session::{Exploration, Move, Notification};
use prolog::timeline::Target;

#[derive(Debug, Default)]
pub struct Predictor {
    quiz: Option<Quiz>,
    /// The step at which the quiz was asked.
    asked_at: u64,
}

impl Predictor {
    pub fn question(&self) -> Option<Question> {
        self.quiz.as_ref().map(Quiz::question)
    }

    /// Whether a question is waiting for its answer.
    pub fn is_asking(&self) -> bool {
        self.quiz.as_ref().is_some_and(Quiz::is_open)
    }

    pub(in crate::session) fn quiz(&self) -> Option<&Quiz> {
        self.quiz.as_ref()
    }

    pub(in crate::session) fn take_quiz(&mut self) -> Option<Quiz> {
        self.quiz.take()
    }

    pub(in crate::session) fn state(&self) -> Option<QuizState> {
        let quiz = self.quiz.as_ref()?;
        Some(QuizState { asked_at: self.asked_at, phase: quiz.phase(), guess: quiz.question.guess })
    }

    /// Shows the quiz as it stood in `state`, or takes it down. The step on screen must be the one that shows it.
    pub(in crate::session) fn restore(
        &mut self,
        state: Option<QuizState>,
        exploration: &mut Exploration,
        options: &Options,
    ) -> Vec<Effect> {
        self.asked_at = state.map_or(0, |state| state.asked_at);
        let quiz = state.and_then(|state| quiz_in(state, exploration.fork(), options));
        self.show(quiz, exploration)
    }

    /// Asks about what comes next, if predict is on.
    pub(in crate::session) fn ask(&mut self, exploration: &mut Exploration, options: &Options) -> Vec<Effect> {
        self.asked_at = exploration.position().step;
        let pose = || Quiz::pose(exploration, options.range, options.numerals);
        let quiz = options.predict.is_on().then(pose).flatten();
        self.show(quiz, exploration)
    }

    /// Follows a move that has arrived. A verdict stays with the step that it is about, and any other step gets a
    /// question.
    pub(in crate::session) fn follow_move(
        &mut self,
        has_moved: bool,
        exploration: &mut Exploration,
        options: &Options,
    ) -> Vec<Effect> {
        if let Some(verdict) = self.quiz().and_then(|quiz| quiz.verdict_at(exploration.position())) {
            vec![Effect::Announce(verdict.to_string())]
        } else if has_moved || self.quiz.is_none() {
            self.ask(exploration, options)
        } else {
            Vec::new()
        }
    }

    /// Shows the answer to the open question, or else asks the next one.
    pub(in crate::session) fn go_on(
        &mut self,
        exploration: &mut Exploration,
        moves: &mut MoveQueue,
        options: &Options,
    ) -> Vec<Effect> {
        if self.is_asking() {
            self.judge(None, exploration, moves)
        } else if let Some(follow_up) = self.quiz().and_then(|quiz| quiz.follow_up(exploration)) {
            self.show(Some(follow_up), exploration)
        } else {
            self.ask(exploration, options)
        }
    }

    /// Turns the open question into its verdict. With no guess, that simply shows the answer.
    pub(in crate::session) fn judge(
        &mut self,
        guess: Option<Guess>,
        exploration: &mut Exploration,
        moves: &mut MoveQueue,
    ) -> Vec<Effect> {
        let Some(quiz) = self.quiz.as_mut().filter(|quiz| quiz.is_open()) else { return Vec::new() };
        quiz.judge(guess);
        match quiz.step_to_show() {
            Some(step) => moves.push_for_user(Move::To(Target::Step(step))),
            None => exploration.peek_from(quiz.row_to_show()),
        }
        self.tell()
    }

    /// Looks from a row, unless a question is open, whose answer that could give away.
    pub(in crate::session) fn look_from(&self, row: Option<usize>, exploration: &mut Exploration) {
        if !self.is_asking() {
            exploration.look_from(row, Diagonals::Traced);
        }
    }

    /// Replaces the quiz, and looks from the row that the new one is about.
    fn show(&mut self, quiz: Option<Quiz>, exploration: &mut Exploration) -> Vec<Effect> {
        if self.quiz.is_none() && quiz.is_none() {
            return Vec::new();
        }
        exploration.peek_from(quiz.as_ref().and_then(Quiz::row_to_show));
        self.quiz = quiz;
        self.tell()
    }

    /// Has a screen reader say the new question or verdict. A deck must hear of it too, as it does of a step.
    fn tell(&self) -> Vec<Effect> {
        let words = self.question().map(|question| Effect::Announce(question.words.to_string()));
        words.into_iter().chain([Effect::Notify(Notification::QuestionChanged)]).collect()
    }
}

/// Asks the question again on `scout`, a copy of the search, and takes it as far as it had got.
fn quiz_in(state: QuizState, mut scout: Exploration, options: &Options) -> Option<Quiz> {
    let asked_at = scout.timeline_mut().reach(Target::Step(state.asked_at), options.range);
    scout.show(asked_at);
    let mut quiz = Quiz::pose(&mut scout, options.range, options.numerals)?;
    while quiz.phase() != state.phase {
        if quiz.is_open() {
            quiz.judge(state.guess);
        } else {
            quiz = quiz.follow_up(&scout)?;
        }
    }
    Some(quiz)
}
