//! The parts of a sentence that say what a step bound, left to try or pruned.

use crate::text::goals::clause_numbers;
use crate::text::{count, formula, series};
use picture::{Text, text};
use prolog::{Binding, Operation, Printer, Pruned, StepReport, Term, is_added};

/// Stands for a term that the report does not have.
pub const UNKNOWN: &Term = &Term::Elided;

/// The printer's details to try for a term inside a sentence.
const DETAILS: [usize; 4] = [8, 4, 2, 1];
/// The length limits, in characters. Longer text is folded, truncated or summarised.
const LONGEST_TERM: usize = 32;
const LONGEST_BINDINGS: usize = 36;
const MOST_VARIABLES_NAMED: usize = 3;
const MOST_CLAUSES_NAMED: usize = 2;

#[derive(Clone, Copy, Debug)]
pub struct Phrases<'a> {
    pub step: &'a StepReport,
    pub printer: Printer<'a>,
}

impl Phrases<'_> {
    /// A term, folded to be short enough for a sentence.
    pub fn term(self, term: &Term) -> Text {
        self.folded(LONGEST_TERM, |printer| formula::term(printer, term))
    }

    /// The most detailed form that has at most `longest` characters.
    pub fn folded(self, longest: usize, write: impl Fn(Printer) -> Text) -> Text {
        let mut form = Text::default();
        for detail in DETAILS {
            form = write(Printer { detail, ..self.printer });
            if length(&form) <= longest {
                break;
            }
        }
        cut(form, longest)
    }

    pub fn goal(self) -> Text {
        self.step.goal.as_ref().map(|goal| self.term(&goal.term)).unwrap_or_default()
    }

    /// What the step bound, such as `N becomes 3` or `it binds X, Y and Z`. Returns `None` if it bound no named
    /// variable of its goal.
    pub fn bindings(self) -> Option<Text> {
        let all = &self.step.unifier.query;
        let named: Vec<&Binding> = all.iter().filter(|binding| !Term::is_anonymous(&binding.variable)).collect();
        if named.is_empty() {
            return None;
        }
        if named.len() > MOST_VARIABLES_NAMED {
            return Some("it binds several variables".into());
        }
        let name = |binding: &&Binding| formula::variable(&binding.variable);
        let in_full = series(named.iter().map(|binding| text![name(binding), " becomes ", self.term(&binding.value)]));
        if length(&in_full) <= LONGEST_BINDINGS {
            return Some(in_full);
        }
        Some(text!["it binds ", series(named.iter().map(name))])
    }

    /// The goal's clauses that are still to be tried, if it has any.
    pub fn clauses_left(self) -> Option<String> {
        match self.step.untried[..] {
            [] => None,
            [Operation::Clause(clause)] => Some(format!("clause {}", clause_numbers(&[clause]))),
            [_] => Some("another clause".into()),
            _ => Some("later clauses".into()),
        }
    }

    /// What a cut or a commit removed from `points`. Returns `None` if `points` is empty.
    pub fn pruned(self, points: &[Pruned]) -> Option<Text> {
        match points {
            [] => None,
            [only] => Some(self.alternatives(only)),
            [.., oldest] => Some(text!["any choice left open since ", self.term(&oldest.goal)]),
        }
    }

    fn alternatives(self, point: &Pruned) -> Text {
        let clauses: Vec<usize> = point.alternatives.iter().filter_map(|operation| operation.clause()).collect();
        let what = match point.alternatives.first() {
            Some(Operation::SecondBranch) => return "the second branch".into(),
            _ if clauses.iter().copied().any(is_added) && clauses.len() == 1 => "an added clause".into(),
            _ if clauses.iter().copied().any(is_added) => "the later clauses".into(),
            Some(Operation::Clause(_)) if clauses.len() == 1 => format!("clause {}", clause_numbers(&clauses)),
            Some(Operation::Clause(_)) if clauses.len() <= MOST_CLAUSES_NAMED => {
                format!("clauses {}", clause_numbers(&clauses))
            }
            Some(Operation::Clause(_)) => "the later clauses".into(),
            Some(Operation::LibraryClause(_)) => count(clauses.len() as u64, "library clause"),
            _ => "any other solutions".into(),
        };
        text![what, " for ", self.term(&point.goal)]
    }
}

/// The name of a goal's predicate.
pub fn name_of(goal: &Term) -> &str {
    goal.indicator().map_or("", |predicate| predicate.name)
}

fn length(text: &Text) -> usize {
    text.to_string().chars().count()
}

/// Truncates `text` to `longest` characters, and adds `…` if it was longer.
pub fn cut(text: Text, longest: usize) -> Text {
    match text.to_string().char_indices().nth(longest) {
        Some((end, _)) => text![text.slice(0..end), "…"],
        None => text,
    }
}
