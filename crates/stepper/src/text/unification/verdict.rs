//! Whether a clause fits the goal, and what the step did about it.

use crate::text::count;
use prolog::{Attempt, Kind, Operation, Outcome, Program, StepReport, Term, Unification};

#[derive(Clone, Debug, PartialEq)]
pub struct Verdict {
    pub headline: String,
    pub comment: String,
}

impl Verdict {
    fn new(headline: impl Into<String>, comment: impl Into<String>) -> Verdict {
        Verdict { headline: headline.into(), comment: comment.into() }
    }

    pub fn of_clause(step: &StepReport, program: &Program, unification: &Unification) -> Verdict {
        let clause = if program.is_library(unification.clause) {
            "A library clause".into()
        } else if prolog::is_added(unification.clause) {
            "An added clause".into()
        } else {
            format!("Clause ({})", unification.clause + 1)
        };
        let attempt = step.attempt(program, unification.clause);
        let is_untried = attempt == Some(Attempt::LeftToTry);
        let finding = match unification.outcome {
            Outcome::Unifies(_) if is_untried => "would fit",
            Outcome::Unifies(_) => "fits",
            Outcome::Clashes(_) if is_untried => "would clash",
            Outcome::Clashes(_) => "clashes",
            Outcome::TooLarge => "is undecided",
        };
        let comment = match attempt {
            Some(Attempt::Used) if unification.renamed.body.is_empty() => "This step uses it. A fact adds no goal.",
            Some(Attempt::Used) => "This step uses it, so its body takes the goal’s place.",
            Some(Attempt::Clashed) if step.position.kind == Kind::Fail => "No clause fits, so the goal fails.",
            Some(Attempt::Clashed) => "This step tried it, and went on to a later clause.",
            Some(Attempt::Undone) => "Not tried in this step: it was used before, and has just been undone.",
            Some(Attempt::TriedEarlier) => "Not tried in this step: an earlier step tried it on this goal.",
            Some(Attempt::LeftToTry) => "Not tried in this step: it is left to try on backtracking.",
            None => "Not tried in this step.",
        };
        Verdict::new(format!("{clause} {finding}."), comment)
    }

    /// The verdict on a clause that cannot be tried on the step's goal.
    pub fn of_unrelated(step: &StepReport, program: &Program, clause: usize) -> Verdict {
        let predicate = |atom: &Term| atom.indicator().map(|indicator| indicator.to_string()).unwrap_or_default();
        let comment = match &step.goal {
            Some(goal) => format!(
                "It is of another predicate: {}, while the goal calls {}.",
                predicate(&program.clauses()[clause].head),
                predicate(&goal.term)
            ),
            None => "This step selects no goal to try it on.".into(),
        };
        Verdict::new(format!("Clause ({}) is not tried.", clause + 1), comment)
    }

    pub fn of_missing(program: &Program, number: usize) -> Verdict {
        let comment = format!("The program has {}.", count(program.clauses().len() as u64, "clause"));
        Verdict::new(format!("There is no clause ({number})."), comment)
    }

    /// The verdict on a step that tries no clause.
    pub fn of_step(step: &StepReport) -> Verdict {
        match step.position.kind {
            Kind::Start if step.goals.is_empty() => Verdict::new("Nothing is unified yet.", "There is no query."),
            Kind::Start => Verdict::new("Nothing is unified yet.", "The first step will select this goal."),
            Kind::Resolve if matches!(step.operation, Some(Operation::Commit | Operation::CommitNegation)) => {
                Verdict::new("Nothing is unified.", "The commit was put after the condition, and only prunes.")
            }
            Kind::Resolve => {
                Verdict::new("The goal is built in.", "Prolog deals with it directly, and uses no clause.")
            }
            Kind::Fail => Verdict::new("The goal fails.", "No clause is tried, and nothing is bound."),
            Kind::Done => Verdict::new("Nothing is left to unify.", "The search is over: no alternative remains."),
        }
    }
}
