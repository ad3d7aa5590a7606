//! The goal, the renamed clause, the unifier and the new query of a step, each folded to fit a line.

use crate::options::Panel;
use crate::scene::panels::general::GeneralView;
use crate::text::formula;
use crate::text::unification::{self as words, Renamed};
use picture::typesetting::{first_fitting, fold, width};
use picture::{Face, Text, text};
use prolog::{GoalId, Kind, Outcome, Printer, Term, Unification};
use std::ops::Range;

/// The printer's detail for a whole list at n = 32.
const WHOLE: usize = 33;
/// No line holds more equations, or more goals of a body, than this.
const MOST_PARTS: usize = 8;

/// What a line of the caption shows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FormulaSlot {
    /// The selected goal alone, when the terms are not shown.
    Selected,
    Goal,
    Head,
    Body,
    Unifier,
    Query,
}

/// The formulas that the caption shows: mainly those that no other panel on the stage does. A clause that the narration
/// cites is therefore always visible.
pub fn slots(view: &GeneralView) -> &'static [FormulaSlot] {
    if !view.options.shows_terms() {
        let is_shown_elsewhere = [Panel::Unification, Panel::Goals, Panel::Sld, Panel::Derivation]
            .iter()
            .any(|panel| view.on_stage.contains(panel));
        if is_shown_elsewhere { &[] } else { &[FormulaSlot::Selected] }
    } else if view.on_stage.contains(&Panel::Unification) {
        if view.on_stage.contains(&Panel::Goals) { &[] } else { &[FormulaSlot::Query] }
    } else if view.commentary.is_none()
        && [Panel::Program, Panel::Goals].iter().all(|panel| view.on_stage.contains(panel))
    {
        &[FormulaSlot::Goal, FormulaSlot::Head, FormulaSlot::Unifier]
    } else if view.on_stage.contains(&Panel::Program) {
        &[FormulaSlot::Goal, FormulaSlot::Head, FormulaSlot::Unifier, FormulaSlot::Query]
    } else {
        &[FormulaSlot::Goal, FormulaSlot::Head, FormulaSlot::Body, FormulaSlot::Unifier, FormulaSlot::Query]
    }
}

#[derive(Debug)]
pub struct FormulaLine {
    /// The line's label, which is also the class of its group.
    pub label: &'static str,
    pub formula: Text,
    pub more: Option<MoreGoals>,
}

/// The goals of the query that a formula leaves out and only counts.
#[derive(Debug)]
pub struct MoreGoals {
    pub count: usize,
    /// The formula up to the end of “+3 more”.
    pub formula: Text,
}

impl FormulaLine {
    fn new(label: &'static str, formula: Text) -> FormulaLine {
        FormulaLine { label, formula, more: None }
    }
}

/// The line for `slot`, folded to fit in `ems`. Returns `None` if the step has nothing for that slot.
pub fn line(view: &GeneralView, slot: FormulaSlot, ems: f32) -> Option<FormulaLine> {
    let step = view.step;
    let folder = Folder { view, ems };
    let line = match slot {
        FormulaSlot::Selected => {
            let first_goal = || view.data.selected().map(|goal| view.data.atom(goal));
            let goal = step.goal.as_ref().map(|goal| goal.term.clone()).or_else(first_goal)?;
            FormulaLine::new("goal", folder.goals(&[view.shown(goal)]))
        }
        // The next goal would give the answer away.
        FormulaSlot::Query if view.options.predict.is_on() && view.commentary.is_some() && step.answer.is_none() => {
            return None;
        }
        FormulaSlot::Goal => FormulaLine::new("goal", folder.goals(std::slice::from_ref(&step.goal.as_ref()?.term))),
        FormulaSlot::Head => FormulaLine::new("head", folder.head(step.unification.as_ref()?)),
        FormulaSlot::Body => FormulaLine::new("body", folder.body(step.unification.as_ref()?)?),
        FormulaSlot::Unifier if step.goal.is_none() => return None,
        FormulaSlot::Unifier if step.position.kind == Kind::Fail => FormulaLine::new("unifier", folder.no_unifier()),
        FormulaSlot::Unifier => FormulaLine::new("unifier", folder.unifier()),
        FormulaSlot::Query => match &step.answer {
            Some(answer) => FormulaLine::new("answer", folder.answer(answer)),
            None if step.goals.is_empty() => return None,
            None if step.goal.is_none() => folder.query("query", step.goals.len()),
            None => folder.query("next", goals_of_interest(view)),
        },
    };
    Some(line)
}

/// How many goals of the new query are worth showing: those that this step made, or else the first.
fn goals_of_interest(view: &GeneralView) -> usize {
    let step = view.step;
    let body = step.instance.len().saturating_sub(1);
    body.max(1).min(step.goals.len())
}

/// Folds formulas to fit a line of `ems`.
struct Folder<'a> {
    view: &'a GeneralView<'a>,
    ems: f32,
}

impl Folder<'_> {
    fn fits(&self, formula: &Text) -> bool {
        width(formula, Face::Code) <= self.ems
    }

    fn first_fitting(&self, forms: impl IntoIterator<Item = Text>) -> Text {
        first_fitting(forms, |form| self.fits(form)).unwrap_or_default()
    }

    /// The most detailed form that fits, or else the briefest.
    fn fold(&self, write: impl Fn(Printer) -> Text) -> Text {
        fold(self.ems, |detail| write(self.view.printer(detail)))
    }

    /// Writes `opening`, as many of `parts` as fit, and then a count of the remaining parts plus `more`.
    fn some_of<T>(&self, opening: &str, parts: &[T], more: usize, write: impl Fn(Printer, &T) -> Text) -> Text {
        self.first_fitting((1..=parts.len().min(MOST_PARTS)).rev().map(|shown| {
            self.fold(|printer| {
                let written = parts[..shown].iter().map(|part| write(printer, part));
                text![opening, formula::conjunction(written, parts.len() - shown + more)]
            })
        }))
    }

    fn goals(&self, goals: &[Term]) -> Text {
        self.some_of("", goals, 0, |printer, goal| self.view.atom(printer, goal))
    }

    fn head(&self, unification: &Unification) -> Text {
        let head = words::as_shown(unification, &unification.renamed.head);
        let renamed = Renamed::of(unification);
        self.fold(|printer| renamed.term(printer, &head))
    }

    fn body(&self, unification: &Unification) -> Option<Text> {
        let body: Vec<Term> = unification.renamed.body.iter().map(|goal| words::as_shown(unification, goal)).collect();
        let renamed = Renamed::of(unification);
        (!body.is_empty()).then(|| self.some_of("", &body, 0, |printer, goal| renamed.term(printer, goal)))
    }

    /// The unifier. The bindings of the query's variables come first, since they outlast the step.
    fn unifier(&self) -> Text {
        let step = self.view.step;
        if step.unifier.is_empty() {
            return "empty".into();
        }
        let unification = step.unification.as_ref();
        let renamed = unification.map(Renamed::of).unwrap_or_default();
        let opening =
            if unification.is_some_and(words::binds_only_anonymous) { "only anonymous variables: " } else { "" };
        let bindings: Vec<_> = step.unifier.bindings().collect();
        self.some_of(opening, &bindings, step.unifier.omitted, |printer, binding| {
            renamed.equation(printer, binding, "=")
        })
    }

    fn no_unifier(&self) -> Text {
        if let Some(unification) = &self.view.step.unification
            && let Outcome::Clashes(clashes) = &unification.outcome
            && let Some(clash) = clashes.first()
        {
            let renamed = Renamed::of(unification);
            return self.fold(|printer| text!["none: ", renamed.mark(words::clash(printer, &clash.cause))]);
        }
        "none".into()
    }

    fn answer(&self, answer: &[Term]) -> Text {
        let short_forms = match (self.view.commentary, answer) {
            (Some(commentary), [atom]) => commentary.short_forms(atom),
            _ => None,
        };
        match short_forms {
            Some(forms) => self.first_fitting(forms.iter().map(|form| self.view.atom(self.view.printer(WHOLE), form))),
            None => self.goals(answer),
        }
    }

    /// As many of the first `wanted` goals of the new query as fit, but always the one that is selected next.
    fn query(&self, label: &'static str, wanted: usize) -> FormulaLine {
        let data = self.view.data;
        let query = data.query();
        let selected = query.iter().position(|&goal| Some(goal) == data.selected()).unwrap_or(0);
        if selected < MOST_PARTS {
            for shown in (selected + 1..=wanted.max(selected + 1)).rev() {
                let line = self.stretch(label, query, 0..shown);
                if self.fits(&line.formula) {
                    return line;
                }
            }
        }
        self.stretch(label, query, selected..selected + 1)
    }

    /// The goals of `query` in the range `shown`, with counts of the goals before and after them.
    fn stretch(&self, label: &'static str, query: &[GoalId], shown: Range<usize>) -> FormulaLine {
        let before = shown.start;
        let after = query.len() - shown.end;
        let goals: Vec<Term> = query[shown].iter().map(|&goal| self.view.data.atom(goal)).collect();
        let opening = formula::conjunction([], before);
        let formula = self.fold(|printer| {
            let goals = goals.iter().map(|goal| self.view.atom(printer, goal));
            formula::conjunction((before > 0).then(|| opening.clone()).into_iter().chain(goals), after)
        });
        let more = if before > 0 {
            Some(MoreGoals { count: before, formula: opening })
        } else {
            (after > 0).then(|| MoreGoals { count: after, formula: formula.clone() })
        };
        FormulaLine { label, formula, more }
    }
}
