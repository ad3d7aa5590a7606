//! The goal, the unifier and the new query of a step, each folded to fit a line.

use crate::prolog::{Kind, Printer, Term};
use crate::scene::typesetting::{fold, width};
use crate::scene::{Face, View};
use crate::text::{Text, formula};

#[derive(Debug)]
pub struct Line {
    /// Also the class of its group.
    pub label: &'static str,
    pub formula: Text,
    /// The goals that the formula only counts, at its end.
    pub more: usize,
}

impl Line {
    fn new(label: &'static str, formula: Text) -> Line {
        Line { label, formula, more: 0 }
    }
}

/// At most three lines of `ems`.
pub fn resolution(view: &View, ems: f32) -> Vec<Line> {
    let step = view.step;
    let folder = Folder { view, ems };
    let Some(selected) = &step.goal else {
        if step.goals.is_empty() {
            return Vec::new();
        }
        return vec![folder.query("query", step.goals.len())];
    };
    let goal = Line::new("goal", folder.goals(std::slice::from_ref(&selected.term), 0));
    if step.position.kind == Kind::Fail {
        return vec![goal, Line::new("unifier", "none".into())];
    }
    let unifier = Line::new("unifier", folder.fold(|printer| formula::unifier(printer, &step.unifier)));
    let outcome = match &step.answer {
        Some(answer) => Line::new("answer", folder.goals(answer, 0)),
        None => folder.query("next", goals_of_interest(view)),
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
        fold(self.ems, |detail| write(self.view.printer(detail)))
    }

    fn goals(&self, goals: &[Term], more: usize) -> Text {
        self.fold(|printer| formula::conjunction(goals.iter().map(|goal| self.view.atom(printer, goal)), more))
    }

    /// As many of the first `wanted` goals of the new query as fit, and a count of the rest.
    fn query(&self, label: &'static str, wanted: usize) -> Line {
        let step = self.view.step;
        let mut line = Line::new(label, Text::default());
        for shown in (1..=wanted).rev() {
            line.more = step.goals.len() - shown + step.more_goals;
            line.formula = self.goals(&step.goals[..shown], line.more);
            if self.fits(&line.formula) {
                break;
            }
        }
        line
    }
}
