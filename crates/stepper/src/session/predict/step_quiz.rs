//! Questions for any program: which clause fits, and where does Prolog backtrack to?

use super::{Candidate, Guess, Question};
use crate::session::Exploration;
use crate::text::predict as words;
use picture::Text;
use prolog::timeline::Range;
use prolog::{Backtracking, Destination, Inspector, Kind, Numerals, Position, Printer, Program, StepReport, Term};
use std::rc::Rc;

/// More candidates than these would not fit the bar, so only the group with the answer is offered.
const MOST_CLAUSES: usize = 8;
const MOST_CHOICE_POINTS: usize = 4;
/// How much of a goal the question shows, and how much a button does.
const QUESTION_DETAIL: usize = 6;
const LABEL_DETAIL: usize = 2;

#[derive(Debug)]
enum StepQuestion {
    /// The selected goal, and the indices of the clauses on offer.
    Clause { goal: Term, clauses: Vec<usize> },
    /// The goals of the choice points on offer, the oldest first, and the index of the one that is resumed.
    Backtracking { goals: Vec<Term>, resumed: Option<usize> },
}

#[derive(Debug)]
pub struct StepQuiz {
    subject: StepQuestion,
    /// The next step.
    outcome: StepReport,
    /// The program, whose operators are needed to print goals.
    program: Rc<Program>,
    numerals: Numerals,
}

impl StepQuiz {
    /// Returns `None` if the next step leaves nothing to choose, as a built-in's step does.
    pub fn pose(exploration: &mut Exploration, range: Range, numerals: Numerals) -> Option<StepQuiz> {
        let outcome = exploration.next_step(range)?;
        let inspector = &exploration.step().inspector;
        let is_backtracking = inspector.kind() == Kind::Fail || inspector.at_answer();
        let subject = if is_backtracking { choice_points(inspector)? } else { clauses(inspector, &outcome)? };
        Some(StepQuiz { subject, outcome, program: inspector.program().clone(), numerals })
    }

    fn printer(&self) -> Printer<'_> {
        self.program.printer(self.numerals, QUESTION_DETAIL)
    }

    pub fn question(&self) -> Question {
        match &self.subject {
            StepQuestion::Clause { goal, clauses } => {
                let candidate =
                    |&index: &usize| Candidate { guess: Guess::Place(index + 1), label: format!("({})", index + 1) };
                Question::new(words::ask_clause(self.printer(), goal), clauses.iter().map(candidate), "None")
            }
            StepQuestion::Backtracking { goals, .. } => {
                let printer = Printer { detail: LABEL_DETAIL, ..self.printer() };
                let candidate = |(goal, number)| Candidate {
                    guess: Guess::Place(number),
                    label: format!("{number}: {}", printer.print(goal)),
                };
                Question::new(words::ask_backtracking(), goals.iter().zip(1..).map(candidate), "The search ends")
            }
        }
    }

    pub fn outcome(&self) -> &Position {
        &self.outcome.position
    }

    /// The number of the right clause or choice point.
    pub fn place(&self) -> Option<usize> {
        let index = match self.subject {
            StepQuestion::Clause { .. } => self.outcome.position.clause(),
            StepQuestion::Backtracking { resumed, .. } => resumed,
        };
        index.map(|index| index + 1)
    }

    pub fn explain(&self, wrong_guess: Option<Guess>) -> Text {
        let guessed = match wrong_guess {
            Some(Guess::Place(number)) => Some(number - 1),
            Some(Guess::Nowhere) | None => None,
        };
        match &self.subject {
            StepQuestion::Clause { .. } => words::explain_clause(self.printer(), &self.outcome, guessed),
            StepQuestion::Backtracking { resumed, .. } => {
                let guess_is_older = guessed.map(|guessed| Some(guessed) < *resumed);
                let objection =
                    guess_is_older.map(|is_older| if is_older { words::TOO_FAR_BACK } else { words::NOTHING_FITS });
                words::explain_backtracking(self.printer(), &self.outcome, objection)
            }
        }
    }
}

fn clauses(inspector: &Inspector, outcome: &StepReport) -> Option<StepQuestion> {
    let goal = inspector.atom(inspector.selected()?);
    let predicate = goal.indicator()?;
    let own = inspector.program().clauses().iter().enumerate();
    let all: Vec<usize> = own.filter(|(_, clause)| clause.defines(predicate)).map(|(index, _)| index).collect();
    // A library predicate may call its own namesake of one of the program's.
    if outcome.goal.as_ref()?.is_library {
        return None;
    }
    let holds_answer = |group: &&[usize]| outcome.position.clause().is_none_or(|used| group.contains(&used));
    let clauses = all.chunks(MOST_CLAUSES).find(holds_answer)?.to_vec();
    Some(StepQuestion::Clause { goal, clauses })
}

fn choice_points(inspector: &Inspector) -> Option<StepQuestion> {
    let backtracking = Backtracking::find(inspector);
    let resumed = match backtracking.destination {
        Destination::Retry { point, .. } => Some(point),
        Destination::End => None,
        Destination::Fault => return None,
    };
    let indices: Vec<usize> = (0..backtracking.points.len()).collect();
    let offered =
        indices.rchunks(MOST_CHOICE_POINTS).find(|group| resumed.is_none_or(|point| group.contains(&point)))?;
    let goals = offered.iter().map(|&index| inspector.atom(backtracking.points[index].goal)).collect();
    Some(StepQuestion::Backtracking { goals, resumed: resumed.map(|point| point - offered[0]) })
}
