//! Questions about the next queen: how the lists slide on the way to its row, and where it goes.

use super::{Candidate, Guess, Question};
use crate::session::Exploration;
use crate::text::Names;
use crate::text::predict::{self as words, Objection};
use crate::text::shared_cells::Shift;
use picture::Text;
use prolog::timeline::{Range, Transition};
use prolog::{Kind, Position};
use queens::{BoardStep, Event, Layer, MAX_N, Puzzle, Square};
use std::rc::Rc;

#[derive(Clone, Copy, Debug)]
enum QueenQuestion {
    /// Where the next row will have a number that is on a tape now.
    Slide { layer: Layer, queen: usize, from: Square },
    /// Where the next queen will go.
    Column,
}

/// The step at which the next queen is placed or fails.
#[derive(Clone, Debug)]
struct NextQueen {
    puzzle: Rc<Puzzle>,
    transition: Transition,
    board: BoardStep,
}

impl NextQueen {
    /// A clause (3) that tests in its body is used on every square, so the tries that fail are passed over.
    fn after(from: &Transition, exploration: &mut Exploration, range: Range) -> Option<NextQueen> {
        let mut outcome = NextQueen::at_next_stop(from, exploration, range)?;
        for _ in 0..2 * MAX_N {
            if !outcome.is_failed_try(exploration, range) {
                break;
            }
            outcome = NextQueen::at_next_stop(&outcome.transition, exploration, range)?;
        }
        Some(outcome)
    }

    fn at_next_stop(from: &Transition, exploration: &mut Exploration, range: Range) -> Option<NextQueen> {
        let puzzle = exploration.puzzle()?.clone();
        let step = exploration.next_queen(from, range)?;
        Some(NextQueen { puzzle, transition: step.transition, board: step.board? })
    }

    fn is_failed_try(&self, exploration: &mut Exploration, range: Range) -> bool {
        let clause = self.transition.after.clause().map(|clause| &self.puzzle.listing().clauses[clause]);
        if clause.is_some_and(|clause| !clause.body.is_empty()) {
            let next = NextQueen::at_next_stop(&self.transition, exploration, range);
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
pub struct QueenQuiz {
    outcome: NextQueen,
    /// The next queen's row.
    row: usize,
    subject: QueenQuestion,
}

impl QueenQuiz {
    /// Asks about the next queen, if the range has one.
    pub fn pose(exploration: &mut Exploration, range: Range) -> Option<QueenQuiz> {
        let here = exploration.step().transition.clone();
        let mut outcome = NextQueen::after(&here, exploration, range)?;
        // With clauses (3) and (4) swapped, a queen first runs off the board and is placed on the way back.
        if outcome.board.event == Event::DeadEnd
            && let Some(next) = NextQueen::after(&outcome.transition, exploration, range)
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
        // The count of queens so far makes the lists take turns, and asks the same question on every visit.
        let turn = here.after.spy_hits;
        let layers = if turn.is_multiple_of(2) { [Layer::Down, Layer::Up] } else { [Layer::Up, Layer::Down] };
        let slide = layers.into_iter().find_map(|layer| {
            let slides = slides(board, &outcome.board, layer, row);
            (turn / 2).checked_rem(slides.len() as u64).map(|index| slides[index as usize])
        });
        let subject = slide.unwrap_or(QueenQuestion::Column);
        Some(QueenQuiz { outcome, row, subject })
    }

    /// The question to show. `board` is the board of the step on screen.
    pub fn question(&self, board: &BoardStep) -> Question {
        let columns = 1..=self.outcome.puzzle.n();
        let places = columns.map(|place| Candidate { guess: Guess::Place(place), label: place.to_string() });
        match self.subject {
            QueenQuestion::Slide { layer, queen, from } => {
                let words = words::ask_slide(&self.outcome.names(), layer, queen, from, self.row);
                Question::new(words, places, "Off the board")
            }
            QueenQuestion::Column => {
                let pins = self.outcome.puzzle.goal().pins();
                let placed = board.layers.columns.queens().find(|&square| square.row == self.row && !pins.has(square));
                Question::new(words::ask_column(self.row, placed.map(|square| square.column)), places, "Nowhere")
            }
        }
    }

    /// After the question about a slide comes the one about the same queen's column.
    pub fn follow_up(&self) -> Option<QueenQuiz> {
        self.is_about_slide().then(|| QueenQuiz {
            outcome: self.outcome.clone(),
            row: self.row,
            subject: QueenQuestion::Column,
        })
    }

    pub fn is_about_slide(&self) -> bool {
        matches!(self.subject, QueenQuestion::Slide { .. })
    }

    pub fn row(&self) -> usize {
        self.row
    }

    pub fn outcome(&self) -> &Position {
        &self.outcome.transition.after
    }

    pub fn guess_at(&self, square: Square) -> Option<Guess> {
        (!self.is_about_slide() && square.row == self.row).then_some(Guess::Place(square.column))
    }

    pub fn explain(&self, wrong_guess: Option<Guess>) -> Text {
        let names = self.outcome.names();
        match self.subject {
            QueenQuestion::Slide { layer, queen, from } => {
                let slide = Shift::between(&self.outcome.board.layers, layer, from.row, self.row);
                words::explain_slide(&names, layer, queen, slide, self.place())
            }
            QueenQuestion::Column => {
                words::explain_column(&names, self.row, self.place(), wrong_guess.map(|guess| self.objection(guess)))
            }
        }
    }

    /// The right column or cell, if it is on the board.
    pub fn place(&self) -> Option<usize> {
        let board = &self.outcome.board;
        let place = match self.subject {
            QueenQuestion::Slide { layer, from, .. } => {
                usize::try_from(board.layers.place(layer, from, self.row)).ok()?
            }
            QueenQuestion::Column if board.event == Event::Place => board.column?,
            QueenQuestion::Column => return None,
        };
        (1..=board.layers.columns.members().len()).contains(&place).then_some(place)
    }

    fn objection(&self, guess: Guess) -> Objection {
        let Guess::Place(column) = guess else { return Objection::ThereIsRoom };
        let blockers = self.outcome.board.layers.blockers(Square { row: self.row, column });
        if !blockers.is_empty() {
            Objection::Attacked { column, blockers, placement: self.outcome.board.layers.columns.clone() }
        } else if self.outcome.puzzle.goal().pins().has(Square { row: self.row, column }) {
            Objection::Pinned { column }
        } else if !self.outcome.puzzle.is_built_in_and_usual() {
            Objection::NotChosen { column }
        } else if self.place().is_some_and(|place| place < column) {
            Objection::NotFirst { column }
        } else {
            Objection::TriedAlready { column }
        }
    }
}

/// The numbers on a diagonal's tape that will slide on the way to `row`, and still stand then.
fn slides(now: &BoardStep, then: &BoardStep, layer: Layer, row: usize) -> Vec<QueenQuestion> {
    let Some(here) = now.square().filter(|here| here.row != row) else { return Vec::new() };
    let slide = |column| {
        let from = Square { column, ..here };
        let queen = now.layers.member(layer, from)?;
        let still_stands = queen != row && then.layers.columns.column_of(queen).is_some();
        still_stands.then_some(QueenQuestion::Slide { layer, queen, from })
    };
    (1..=now.layers.columns.members().len()).filter_map(slide).collect()
}
