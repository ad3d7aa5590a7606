//! Predict: questions about what the engine will do next, judged by what it does.

use super::{Move, Session};
use crate::queens::{Event, Layer, Moment};
use crate::scene::holders;
use crate::scene::text::{list, paint, plain};
use crate::timeline::{Arrival, By, Target};

/// Enough to reach the next queen of any sane program; in another, no question is asked.
const HOPS: u64 = 100;

/// A number on a tape that is about to slide.
#[derive(Clone, Copy)]
struct Slide {
    layer: Layer,
    queen: usize,
    from: (usize, usize),
}

pub struct Quiz {
    /// The step at which the next queen is placed or fails, and her row.
    outcome: Moment,
    row: usize,
    /// The question is about this slide, or without one about the queen's column.
    slide: Option<Slide>,
    pub question: String,
    /// The guess, if one was made.
    pub guess: Option<Option<usize>>,
    pub verdict: Option<String>,
}

impl Quiz {
    /// The right column or cell; none if the queen has no square, or the number leaves the board.
    pub fn answer(&self) -> Option<usize> {
        let layers = &self.outcome.layers;
        let place = match self.slide {
            Some(slide) => usize::try_from(layers.place(slide.layer, slide.from, self.row)).ok(),
            None => self.outcome.column.filter(|_| self.outcome.event == Event::Place),
        };
        place.filter(|place| (1..=layers.columns.len()).contains(place))
    }

    /// The label of the choice “there is none”.
    pub fn none(&self) -> &'static str {
        if self.slide.is_some() { "Off the board" } else { "Nowhere" }
    }

    fn explain_slide(&self, slide: Slide) -> String {
        let moved = self.outcome.layers.slide(slide.layer, slide.from.0, self.row);
        let motion = match moved {
            0 => "does not move".into(),
            _ => format!("slides {} to the {}", moved.abs(), if moved < 0 { "left" } else { "right" }),
        };
        let place = self.answer().map_or("off the board".into(), |cell| format!("in cell {cell}"));
        format!("{} {motion}, so {} is {place}.", list(slide.layer), paint(slide.layer, &slide.queen.to_string()))
    }

    fn explain_place(&self, built_in: bool) -> String {
        let (row, answer) = (self.row, self.answer());
        let truth = answer.map_or(format!("Queen {row} has no column left."), |column| {
            format!("Queen {row} goes in column {column}.")
        });
        let Some(guess) = self.guess.filter(|&guess| guess != answer) else { return truth };
        let Some(column) = guess else { return format!("{truth} That cell is free in all three lists.") };
        let why = match &self.outcome.layers.blockers(row, column)[..] {
            [] if !built_in => "is free, but this program does not stop there now".into(),
            [] if answer.is_some_and(|answer| answer < column) => "is free too, but pq takes the first free one".into(),
            [] => "is free, but she has been tried there already".into(),
            blockers => format!("is attacked: {}", holders(blockers)),
        };
        format!("Column {column} {why}. {truth}")
    }
}

impl Session {
    pub fn is_asking(&self) -> bool {
        self.search.quiz.as_ref().is_some_and(|quiz| quiz.verdict.is_none())
    }

    pub(super) fn asks_for_cell(&self) -> bool {
        self.is_asking() && self.search.quiz.as_ref().is_some_and(|quiz| quiz.slide.is_some())
    }

    /// Whether a click on a square of this row is a guess.
    pub(super) fn asks_for_square(&self, row: usize) -> bool {
        self.search.quiz.as_ref().is_some_and(|quiz| quiz.slide.is_none() && quiz.row == row)
    }

    /// After a move: a verdict stays with the step that it is about, and any other step gets a question.
    pub(super) fn follow_quiz(&mut self, moved: bool) {
        match &self.search.quiz {
            Some(Quiz { verdict: Some(verdict), outcome, .. }) if outcome.position == *self.position() => {
                self.announcement = plain(verdict)
            }
            Some(_) if !moved => {}
            _ => self.pose(),
        }
    }

    /// Asks about the next queen, if predict is on and the range has one.
    pub(super) fn pose(&mut self) {
        if self.search.quiz.take().is_some() {
            self.search.standpoint = None;
        }
        let (search, range) = (&mut self.search, self.options.range);
        let mut after = |from: &Arrival| {
            let next = search.timeline.reach(By::Queen.next(from), range, HOPS).filter(|next| next.at != from.at)?;
            Some((search.timeline.moment(&next), next))
        };
        let Some((mut outcome, next)) = self.options.predict.then(|| after(&search.arrival)).flatten() else { return };
        // With clauses (3) and (4) swapped, a queen first runs off the board and is placed on her way back.
        if outcome.event == Event::DeadEnd {
            let placed = after(&next).filter(|(then, _)| then.event == Event::Place && then.row == outcome.row);
            outcome = placed.map_or(outcome, |placed| placed.0);
        }
        let (Some(row), Event::Place | Event::DeadEnd) = (outcome.row, outcome.event) else { return };
        let (now, n) = (&search.moment, self.options.n);
        let mut slides = Vec::new();
        for layer in [Layer::Up, Layer::Down] {
            for from in now
                .square()
                .into_iter()
                .filter(|square| square.0 != row)
                .flat_map(|square| (1..=n).map(move |k| (square.0, k)))
            {
                let stays = |&queen: &usize| queen != row && outcome.layers.column_of(queen).is_some();
                slides.extend(now.layers.member(layer, from.0, from.1).filter(stays).map(|queen| Slide {
                    layer,
                    queen,
                    from,
                }));
            }
        }
        // The count of queens so far varies the question, and asks the same one on every visit.
        let slide = slides.get((now.position.landmarks % slides.len().max(1) as u64) as usize).copied();
        self.ask(Quiz { outcome, row, slide, question: String::new(), guess: None, verdict: None });
    }

    fn ask(&mut self, mut quiz: Quiz) {
        let row = quiz.row;
        quiz.question = match (quiz.slide, self.search.moment.layers.column_of(row)) {
            (Some(Slide { layer, queen, from }), _) => {
                let number = paint(layer, &queen.to_string());
                format!(
                    "Row {} has {number} in cell {} of {}. Where will row {row} have it?",
                    from.0,
                    from.1,
                    list(layer)
                )
            }
            (None, Some(column)) => {
                format!("Backtracking will lift queen {row} from column {column}. Where will she go?")
            }
            (None, None) => format!("In which column will queen {row} go?"),
        };
        self.look_from(Some(row).filter(|_| quiz.slide.is_none()), false);
        self.announcement = plain(&quiz.question);
        self.search.quiz = Some(quiz);
    }

    /// Gives the verdict on a guess, or with none simply the answer.
    pub(super) fn judge(&mut self, guess: Option<Option<usize>>) {
        let Some(mut quiz) = self.search.quiz.take_if(|quiz| quiz.verdict.is_none()) else { return };
        quiz.guess = guess;
        let opening = guess.map_or("", |guess| if guess == quiz.answer() { "Right. " } else { "No. " });
        let built_in = self.search.timeline.puzzle.version.is_some();
        let verdict = opening.to_string()
            + &quiz.slide.map_or_else(|| quiz.explain_place(built_in), |slide| quiz.explain_slide(slide));
        match quiz.slide {
            Some(_) => self.look_from(Some(quiz.row), false),
            None => self.order(Move::To(Target::Step(quiz.outcome.position.step)), None),
        }
        self.announcement = plain(&verdict);
        self.search.quiz = Some(Quiz { verdict: Some(verdict), ..quiz });
    }

    /// What “forward” does while there is a question: show its answer, or ask the next. False if there is none.
    pub fn advance_quiz(&mut self) -> bool {
        match self.search.quiz.take_if(|quiz| quiz.verdict.is_some() && quiz.slide.is_some()) {
            Some(quiz) => self.ask(Quiz { slide: None, guess: None, verdict: None, ..quiz }),
            None if self.is_asking() => self.judge(None),
            None => self.pose(),
        }
        self.search.quiz.is_some()
    }
}
