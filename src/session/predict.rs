//! Predict: questions about what the engine will do next, judged by what it does.

use super::Exploration;
use crate::prolog::{Kind, Position};
use crate::queens::{BoardStep, Event, Layer, MAX_N, Puzzle, Square};
use crate::text::predict::{self as words, Objection};
use crate::text::sharing::Slide;
use crate::text::{Names, Text, text};
use crate::timeline::{Range, Transition};
use std::rc::Rc;

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Guess {
    /// A column or a cell, from 1.
    Place(usize),
    /// The queen has no square, or the number leaves the board.
    Nowhere,
}

/// A question as the screen shows it.
#[derive(Clone, PartialEq, Debug)]
pub struct Question {
    /// The question, or once it is judged the verdict.
    pub words: Text,
    /// The label of `Guess::Nowhere`.
    pub nowhere: &'static str,
    pub guess: Option<Guess>,
    /// None until the question is judged.
    pub answer: Option<Guess>,
}

#[derive(Clone, Copy, Debug)]
enum Subject {
    /// Where the next row will have a number that is on a tape now.
    Slide { layer: Layer, queen: usize, from: Square },
    /// Where the next queen will go.
    Column,
}

/// The step at which the next queen is placed or fails.
#[derive(Clone, Debug)]
struct Outcome {
    puzzle: Rc<Puzzle>,
    transition: Transition,
    board: BoardStep,
}

impl Outcome {
    /// A clause (3) that tests in its body is used on every square, so the tries that fail are passed over.
    fn after(from: &Transition, exploration: &mut Exploration, range: Range) -> Option<Outcome> {
        let mut outcome = Outcome::at_next_stop(from, exploration, range)?;
        for _ in 0..2 * MAX_N {
            if !outcome.is_failed_try(exploration, range) {
                break;
            }
            outcome = Outcome::at_next_stop(&outcome.transition, exploration, range)?;
        }
        Some(outcome)
    }

    fn at_next_stop(from: &Transition, exploration: &mut Exploration, range: Range) -> Option<Outcome> {
        let puzzle = exploration.puzzle()?.clone();
        let step = exploration.next_queen(from, range)?;
        Some(Outcome { puzzle, transition: step.transition, board: step.board? })
    }

    fn is_failed_try(&self, exploration: &mut Exploration, range: Range) -> bool {
        let clause = self.transition.after.clause().map(|clause| &self.puzzle.listing().clauses[clause]);
        if clause.is_some_and(|clause| !clause.body.is_empty()) {
            let next = Outcome::at_next_stop(&self.transition, exploration, range);
            next.is_some_and(|next| {
                next.transition.after.kind == Kind::Fail && next.board.square() == self.board.square()
            })
        } else {
            self.board.event == Event::Other && self.board.square().is_some()
        }
    }

    fn names(&self) -> Names {
        Names::of(self.puzzle.listing())
    }
}

#[derive(Debug)]
pub(super) struct Quiz {
    outcome: Outcome,
    /// Her row.
    row: usize,
    subject: Subject,
    question: Question,
}

impl Quiz {
    /// Asks about the next queen, if the range has one.
    pub fn pose(exploration: &mut Exploration, range: Range) -> Option<Quiz> {
        let here = exploration.step().transition.clone();
        let mut outcome = Outcome::after(&here, exploration, range)?;
        // With clauses (3) and (4) swapped, a queen first runs off the board and is placed on her way back.
        if outcome.board.event == Event::DeadEnd
            && let Some(next) = Outcome::after(&outcome.transition, exploration, range)
            && next.board.event == Event::Place
            && next.board.row == outcome.board.row
        {
            outcome = next;
        }
        if !matches!(outcome.board.event, Event::Place | Event::DeadEnd) {
            return None;
        }
        let row = outcome.board.row?;
        let board = exploration.board()?;
        let slides = slides(board, &outcome.board, row);
        // The count of queens so far varies the question, and asks the same one on every visit.
        let subject = match here.after.spy_hits.checked_rem(slides.len() as u64) {
            Some(index) => slides[index as usize],
            None => Subject::Column,
        };
        Some(Quiz::new(outcome, row, subject, board))
    }

    fn new(outcome: Outcome, row: usize, subject: Subject, board: &BoardStep) -> Quiz {
        let (words, nowhere) = match subject {
            Subject::Slide { layer, queen, from } => {
                (words::ask_slide(&outcome.names(), layer, queen, from, row), "Off the board")
            }
            Subject::Column => {
                let pins = outcome.puzzle.goal().pins();
                let placed = board.layers.columns.queens().find(|&square| square.row == row && !pins.has(square));
                (words::ask_column(row, placed.map(|square| square.column)), "Nowhere")
            }
        };
        Quiz { outcome, row, subject, question: Question { words, nowhere, guess: None, answer: None } }
    }

    /// After the question about a slide comes the one about the same queen's column.
    pub fn follow_up(&self, exploration: &Exploration) -> Option<Quiz> {
        match self.subject {
            Subject::Slide { .. } => {
                Some(Quiz::new(self.outcome.clone(), self.row, Subject::Column, exploration.board()?))
            }
            Subject::Column => None,
        }
    }

    pub fn question(&self) -> Question {
        self.question.clone()
    }

    pub fn is_open(&self) -> bool {
        self.question.answer.is_none()
    }

    pub fn asks_for_cell(&self) -> bool {
        self.is_open() && matches!(self.subject, Subject::Slide { .. })
    }

    /// The guess that a click on this square makes.
    pub fn guess_at(&self, square: Square) -> Option<Guess> {
        let counts = matches!(self.subject, Subject::Column) && square.row == self.row;
        counts.then_some(Guess::Place(square.column))
    }

    /// The queen's row is looked from, unless that would give the answer away.
    pub fn row_to_show(&self) -> Option<usize> {
        if self.asks_for_cell() { None } else { Some(self.row) }
    }

    /// The step that shows the answer, if it takes a move to see it.
    pub fn step_to_show(&self) -> Option<u64> {
        match self.subject {
            Subject::Slide { .. } => None,
            Subject::Column => Some(self.outcome.transition.after.step),
        }
    }

    pub fn verdict_at(&self, position: &Position) -> Option<&Text> {
        (!self.is_open() && self.outcome.transition.after == *position).then_some(&self.question.words)
    }

    pub fn judge(&mut self, guess: Option<Guess>) {
        let place = self.place();
        let answer = self.answer();
        let explanation = match self.subject {
            Subject::Slide { layer, queen, from } => {
                let slide = Slide::between(&self.outcome.board.layers, layer, from.row, self.row);
                words::explain_slide(&self.outcome.names(), layer, queen, slide, place)
            }
            Subject::Column => {
                let wrong_guess = guess.filter(|&guess| guess != answer);
                let objection = wrong_guess.map(|guess| self.objection(guess));
                words::explain_column(&self.outcome.names(), self.row, place, objection)
            }
        };
        let opening = match guess {
            None => "",
            Some(guess) if guess == answer => "Right. ",
            Some(_) => "No. ",
        };
        self.question = Question { words: text![opening, explanation], guess, answer: Some(answer), ..self.question };
    }

    pub(super) fn answer(&self) -> Guess {
        self.place().map_or(Guess::Nowhere, Guess::Place)
    }

    /// The right column or cell, if it is on the board.
    fn place(&self) -> Option<usize> {
        let board = &self.outcome.board;
        let place = match self.subject {
            Subject::Slide { layer, from, .. } => usize::try_from(board.layers.place(layer, from, self.row)).ok()?,
            Subject::Column if board.event == Event::Place => board.column?,
            Subject::Column => return None,
        };
        (1..=board.layers.columns.members().len()).contains(&place).then_some(place)
    }

    fn objection(&self, guess: Guess) -> Objection {
        let Guess::Place(column) = guess else { return Objection::ThereIsRoom };
        let blockers = self.outcome.board.layers.blockers(Square { row: self.row, column });
        if !blockers.is_empty() {
            Objection::Attacked { column, blockers, placement: self.outcome.board.layers.columns.clone() }
        } else if !self.outcome.puzzle.is_built_in_and_usual() {
            Objection::NotChosen { column }
        } else if self.place().is_some_and(|place| place < column) {
            Objection::NotFirst { column }
        } else {
            Objection::TriedAlready { column }
        }
    }
}

/// The numbers on the diagonals' tapes that will slide on the way to `row`, and still stand then.
fn slides(now: &BoardStep, then: &BoardStep, row: usize) -> Vec<Subject> {
    let mut slides = Vec::new();
    let Some(here) = now.square().filter(|here| here.row != row) else { return slides };
    for layer in [Layer::Up, Layer::Down] {
        for column in 1..=now.layers.columns.members().len() {
            let from = Square { column, ..here };
            if let Some(queen) = now.layers.member(layer, from)
                && queen != row
                && then.layers.columns.column_of(queen).is_some()
            {
                slides.push(Subject::Slide { layer, queen, from });
            }
        }
    }
    slides
}
