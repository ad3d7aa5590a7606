//! Questions for any program: which clause fits, and where does Prolog backtrack to?

use super::{Candidate, Guess, Question};
use crate::session::Exploration;
use crate::text::predict as words;
use picture::Text;
use prolog::timeline::Range;
use prolog::{
    Backtracking, Destination, Inspector, Kind, Numerals, Position, Printer, Probe, Program, StepReport, Term,
};
use std::collections::BTreeMap;
use std::rc::Rc;

/// More candidates than these would not fit the bar, so only some are offered, the answer among them.
const MOST_CLAUSES: usize = 8;
const MOST_GOALS: usize = 4;
/// How much of a goal the question shows, and how much a button does.
const QUESTION_DETAIL: usize = 6;
const LABEL_DETAIL: usize = 3;

#[derive(Debug)]
enum StepQuestion {
    /// The selected goal, and the indices of the clauses on offer.
    Clause { goal: Term, clauses: Vec<usize> },
    /// The goals on offer, in the order of their buttons, and the index of the one that is resumed.
    Backtracking { goals: Vec<EarlierGoal>, resumed: Option<usize> },
}

/// A goal that was resolved on the branch, as it was called.
#[derive(Debug)]
struct EarlierGoal {
    label: String,
    /// The number of resolutions before this goal's.
    depth: usize,
    is_choice_point: bool,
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
        let subject = if is_backtracking {
            earlier_goals(inspector, outcome.position.step, numerals)?
        } else {
            clauses(inspector, &outcome)?
        };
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
                let candidate = |(goal, number): (&EarlierGoal, usize)| Candidate {
                    guess: Guess::Place(number),
                    label: format!("{number}: {}", goal.label),
                };
                let mut question = Question::new(
                    words::ask_backtracking(),
                    goals.iter().zip(1..).map(candidate),
                    "0: The search ends",
                );
                // Otherwise a lone goal, which is usually the answer, would always come first.
                if scrambled(self.outcome.position.step, 0).is_multiple_of(2) {
                    question.candidates.rotate_right(1);
                }
                question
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
            StepQuestion::Backtracking { goals, resumed } => {
                let objection = guessed.and_then(|guessed| goals.get(guessed)).map(|guessed| match resumed {
                    _ if !guessed.is_choice_point => words::NOTHING_LEFT,
                    Some(resumed) if guessed.depth < goals[*resumed].depth => words::TOO_FAR_BACK,
                    _ => words::NOTHING_FITS,
                });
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
    // The question is about the clauses of the text, so they must be those that the goal sees.
    let tries_added = outcome.unification.as_ref().is_some_and(|unification| prolog::is_added(unification.clause));
    if tries_added || !all.iter().all(|&clause| outcome.view.has(clause)) {
        return None;
    }
    let holds_answer = |group: &&[usize]| outcome.position.clause().is_none_or(|used| group.contains(&used));
    let clauses = all.chunks(MOST_CLAUSES).find(holds_answer)?.to_vec();
    Some(StepQuestion::Clause { goal, clauses })
}

/// Offers the goal that is resumed, the latest other choice points, and then the latest goals that have no choice left.
fn earlier_goals(inspector: &Inspector, step: u64, numerals: Numerals) -> Option<StepQuestion> {
    let Backtracking { points, destination } = Backtracking::find(inspector);
    let resumed = match destination {
        Destination::Retry { point, .. } => Some(points[point].depth),
        Destination::End => None,
        Destination::Fault => return None,
    };
    let latest_points = points.iter().rev().take(MOST_GOALS).map(|point| point.depth);
    let has_clause = |&depth: &usize| inspector.operation(depth).clause().is_some();
    let latest_goals = (0..inspector.depth()).rev().filter(has_clause).take(MOST_GOALS);
    let wanted: Vec<usize> = resumed.into_iter().chain(latest_points).chain(latest_goals).collect();

    // A probe can only be rewound, so the goals are read from the latest to the oldest.
    let printer = inspector.program().printer(numerals, LABEL_DETAIL);
    let mut probe = Probe::at(inspector);
    let mut labels = BTreeMap::from_iter(wanted.iter().map(|&depth| (depth, String::new())));
    for (&depth, label) in labels.iter_mut().rev() {
        probe.rewind(depth);
        *label = printer.print(&probe.inspector().atom(probe.inspector().selected()?));
    }

    let mut goals: Vec<EarlierGoal> = Vec::new();
    for depth in wanted {
        if goals.len() < MOST_GOALS && goals.iter().all(|goal| goal.label != labels[&depth]) {
            let is_choice_point = points.iter().any(|point| point.depth == depth);
            goals.push(EarlierGoal { label: labels[&depth].clone(), depth, is_choice_point });
        }
    }
    goals.sort_by_key(|goal| scrambled(step, goal.depth));
    let resumed = goals.iter().position(|goal| Some(goal.depth) == resumed);
    (!goals.is_empty()).then_some(StepQuestion::Backtracking { goals, resumed })
}

/// A number with no pattern that a student could see. It is the same on every visit to a step, and in every window.
fn scrambled(step: u64, item: usize) -> u64 {
    const GOLDEN_RATIO: u64 = 0x9e37_79b9_7f4a_7c15;
    let mix = |value: u64| (value ^ (value >> 29)).wrapping_mul(GOLDEN_RATIO);
    mix(mix(mix(step) ^ item as u64)) >> 32
}
