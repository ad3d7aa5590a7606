//! Predict: questions about what the engine will do next, judged by what it does.

mod predictor;
mod queen_quiz;
mod step_quiz;

use super::Exploration;
use picture::{Text, text};
pub use predictor::Predictor;
use prolog::timeline::Range;
use prolog::{Numerals, Position};
use queen_quiz::QueenQuiz;
use queens::Square;
use step_quiz::StepQuiz;
use strum::VariantArray;

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Guess {
    /// A column, a cell, a clause or a choice point, by its number from 1.
    Place(usize),
    /// The queen has no square, the number leaves the board, no clause fits, or the search ends.
    Nowhere,
}

#[derive(Clone, PartialEq, Debug)]
pub struct Candidate {
    pub guess: Guess,
    pub label: String,
}

/// A question as the screen shows it.
#[derive(Clone, PartialEq, Debug)]
pub struct Question {
    /// The question, or once it is judged the verdict.
    pub words: Text,
    pub candidates: Vec<Candidate>,
    pub guess: Option<Guess>,
    /// The right answer, once the question is judged.
    pub answer: Option<Guess>,
}

impl Question {
    fn new(words: Text, places: impl Iterator<Item = Candidate>, nowhere: &str) -> Question {
        let nowhere = Candidate { guess: Guess::Nowhere, label: nowhere.into() };
        Question { words, candidates: places.chain([nowhere]).collect(), guess: None, answer: None }
    }

    pub fn offers(&self, guess: Guess) -> bool {
        self.candidates.iter().any(|candidate| candidate.guess == guess)
    }
}

/// How far a quiz has got. The phases are in the order in which one step shows them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug, VariantArray)]
pub(super) enum QuizPhase {
    /// The verdict on a question that an earlier step asked.
    Verdict,
    SlideQuestion,
    SlideVerdict,
    Question,
}

#[derive(Debug)]
enum QuizKind {
    Queen(Box<QueenQuiz>),
    Step(Box<StepQuiz>),
}

/// All that is needed to put a quiz on screen again, here or in another window.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(super) struct QuizState {
    /// The step at which the question was asked. The verdict may be shown at a later one.
    pub asked_at: u64,
    pub phase: QuizPhase,
    pub guess: Option<Guess>,
}

/// One question, and then its verdict.
#[derive(Debug)]
pub(super) struct Quiz {
    kind: QuizKind,
    question: Question,
}

impl Quiz {
    /// Asks about the next queen or, where there are no layers, the next step, if the range has one to ask about.
    pub fn pose(exploration: &mut Exploration, range: Range, numerals: Numerals) -> Option<Quiz> {
        if exploration.board().is_some() {
            let quiz = QueenQuiz::pose(exploration, range)?;
            Quiz::about_queen(quiz, exploration)
        } else {
            let quiz = StepQuiz::pose(exploration, range, numerals)?;
            Some(Quiz { question: quiz.question(), kind: QuizKind::Step(Box::new(quiz)) })
        }
    }

    fn about_queen(quiz: QueenQuiz, exploration: &Exploration) -> Option<Quiz> {
        Some(Quiz { question: quiz.question(exploration.board()?), kind: QuizKind::Queen(Box::new(quiz)) })
    }

    fn queen(&self) -> Option<&QueenQuiz> {
        match &self.kind {
            QuizKind::Queen(quiz) => Some(quiz),
            QuizKind::Step(_) => None,
        }
    }

    /// The second question, if there is one before the step is shown.
    pub fn follow_up(&self, exploration: &Exploration) -> Option<Quiz> {
        Quiz::about_queen(self.queen()?.follow_up()?, exploration)
    }

    /// What the quiz turns into if nobody guesses: its verdict, or its follow-up.
    pub fn passed_on(mut self, exploration: &Exploration) -> Option<Quiz> {
        if !self.is_open() {
            return self.follow_up(exploration);
        }
        self.judge(None);
        Some(self)
    }

    pub fn phase(&self) -> QuizPhase {
        match (self.queen().is_some_and(QueenQuiz::is_about_slide), self.is_open()) {
            (true, true) => QuizPhase::SlideQuestion,
            (true, false) => QuizPhase::SlideVerdict,
            (false, true) => QuizPhase::Question,
            (false, false) => QuizPhase::Verdict,
        }
    }

    pub fn question(&self) -> Question {
        self.question.clone()
    }

    pub fn is_open(&self) -> bool {
        self.question.answer.is_none()
    }

    pub fn is_about_queen(&self) -> bool {
        self.queen().is_some()
    }

    pub fn asks_for_cell(&self) -> bool {
        self.is_open() && self.queen().is_some_and(QueenQuiz::is_about_slide)
    }

    /// The guess that a click on this square makes.
    pub fn guess_at(&self, square: Square) -> Option<Guess> {
        self.queen()?.guess_at(square)
    }

    /// The row to look from: the queen's, unless that would give the answer away or the step already shows it.
    pub fn row_to_show(&self) -> Option<usize> {
        match self.phase() {
            QuizPhase::SlideQuestion | QuizPhase::Verdict => None,
            QuizPhase::SlideVerdict | QuizPhase::Question => self.queen().map(QueenQuiz::row),
        }
    }

    /// The step that shows the answer, if it takes a move to see it.
    pub fn step_to_show(&self) -> Option<u64> {
        let is_in_sight = self.queen().is_some_and(QueenQuiz::is_about_slide);
        if is_in_sight { None } else { Some(self.outcome().step) }
    }

    pub fn verdict_at(&self, position: &Position) -> Option<&Text> {
        (!self.is_open() && self.outcome() == position).then_some(&self.question.words)
    }

    pub fn judge(&mut self, guess: Option<Guess>) {
        let answer = self.answer();
        let wrong_guess = guess.filter(|&guess| guess != answer);
        let explanation = match &self.kind {
            QuizKind::Queen(quiz) => quiz.explain(wrong_guess),
            QuizKind::Step(quiz) => quiz.explain(wrong_guess),
        };
        let opening = match (guess, wrong_guess) {
            (None, _) => "",
            (Some(_), None) => "Right. ",
            (Some(_), Some(_)) => "No. ",
        };
        self.question.words = text![opening, explanation];
        self.question.guess = guess;
        self.question.answer = Some(answer);
    }

    pub fn answer(&self) -> Guess {
        let place = match &self.kind {
            QuizKind::Queen(quiz) => quiz.place(),
            QuizKind::Step(quiz) => quiz.place(),
        };
        place.map_or(Guess::Nowhere, Guess::Place)
    }

    pub fn outcome(&self) -> &Position {
        match &self.kind {
            QuizKind::Queen(quiz) => quiz.outcome(),
            QuizKind::Step(quiz) => quiz.outcome(),
        }
    }
}
