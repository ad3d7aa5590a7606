//! The goal, the unifier and the new query of a step, each folded to fit a line.

use crate::prolog::{Kind, Printer, Term};
use crate::scene::typesetting::width;
use crate::scene::{Face, View};
use crate::text::{Text, formula};

/// The printer's details to try, from a whole list at n = 32 down to its first member.
const DETAILS: [usize; 9] = [33, 12, 8, 6, 5, 4, 3, 2, 1];

#[derive(Debug)]
pub struct Line {
    /// Also the class of its group.
    pub label: &'static str,
    pub formula: Text,
}

/// At most three lines of `ems`.
pub fn resolution(view: &View, ems: f32) -> Vec<Line> {
    let step = view.step;
    let folder = Folder { view, ems };
    let Some(selected) = &step.goal else {
        if step.goals.is_empty() {
            return Vec::new();
        }
        return vec![Line { label: "query", formula: folder.query(step.goals.len()) }];
    };
    let goal = Line { label: "goal", formula: folder.goals(std::slice::from_ref(&selected.term), 0) };
    if step.position.kind == Kind::Fail {
        return vec![goal, Line { label: "unifier", formula: "none".into() }];
    }
    let unifier = Line { label: "unifier", formula: folder.fold(|printer| formula::unifier(printer, &step.unifier)) };
    let outcome = match &step.answer {
        Some(answer) => Line { label: "answer", formula: folder.goals(answer, 0) },
        None => Line { label: "next", formula: folder.query(goals_of_interest(view)) },
    };
    vec![goal, unifier, outcome]
}

/// How many goals of the new query are worth showing: those that this step made, or else the first.
fn goals_of_interest(view: &View) -> usize {
    let step = view.step;
    if view.queens.is_some_and(|queens| queens.puzzle.upwards()) {
        return step.goals.len();
    }
    let body = step.instance.len().saturating_sub(1);
    body.max(1).min(step.goals.len())
}

/// Folds formulas to fit a line of `ems`.
#[derive(Debug)]
struct Folder<'a> {
    view: &'a View<'a>,
    ems: f32,
}

impl Folder<'_> {
    fn fits(&self, formula: &Text) -> bool {
        width(formula, Face::Code) <= self.ems
    }

    /// The most detailed form that fits, or else the briefest.
    fn fold(&self, write: impl Fn(Printer) -> Text) -> Text {
        let mut form = Text::default();
        for detail in DETAILS {
            form = write(self.view.printer(detail));
            if self.fits(&form) {
                break;
            }
        }
        form
    }

    fn goals(&self, goals: &[Term], more: usize) -> Text {
        self.fold(|printer| formula::conjunction(goals.iter().map(|goal| self.view.atom(printer, goal)), more))
    }

    /// As many of the first `wanted` goals of the new query as fit, and a count of the rest.
    fn query(&self, wanted: usize) -> Text {
        let step = self.view.step;
        let mut form = Text::default();
        for shown in (1..=wanted).rev() {
            form = self.goals(&step.goals[..shown], step.goals.len() - shown + step.more_goals);
            if self.fits(&form) {
                break;
            }
        }
        form
    }
}
