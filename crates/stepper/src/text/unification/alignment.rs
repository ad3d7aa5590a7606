//! Two terms, one above the other, cut into the parts that unification sets against each other.

use crate::text::formula;
use picture::Text;
use prolog::{Clash, Printer, Term};

/// However low the detail, this many arguments of a goal are shown.
const LEAST_ARGUMENTS: usize = 4;

/// What stands at one place in both rows.
#[derive(Clone, Debug, PartialEq)]
pub struct Column {
    pub upper: Text,
    pub lower: Text,
    pub meeting: Meeting,
    /// The index of the argument that contains the column, or `None` for the text outside the arguments.
    pub argument: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Meeting {
    /// A functor, a bracket or a comma that both terms have.
    Shared,
    /// Two subterms that must be made equal.
    Parts,
    /// Two subterms that cannot be made equal.
    Clash,
}

#[derive(Debug)]
pub struct Aligner<'a> {
    printer: Printer<'a>,
    clashes: &'a [Clash],
    argument: Option<usize>,
    columns: Vec<Column>,
}

impl Aligner<'_> {
    /// Aligns a goal above a head of the same predicate.
    pub fn atoms(printer: Printer, goal: &Term, head: &Term, clashes: &[Clash]) -> Vec<Column> {
        let mut aligner = Aligner { printer, clashes, argument: None, columns: Vec::new() };
        let Term::Compound(name, _) = goal else {
            aligner.parts(goal, head, &[]);
            return aligner.columns;
        };
        aligner.shared(&opening(name));
        for (place, (upper, lower)) in goal.args().iter().zip(head.args()).enumerate() {
            if place > 0 {
                aligner.shared(",");
            }
            if place == printer.detail.max(LEAST_ARGUMENTS) {
                aligner.shared("…");
                break;
            }
            aligner.argument = Some(place);
            aligner.align(upper, lower, &[]);
            aligner.argument = None;
        }
        aligner.shared(")");
        aligner.columns
    }

    /// Aligns the two sides of an equation.
    pub fn terms(printer: Printer, upper: &Term, lower: &Term, clashes: &[Clash]) -> Vec<Column> {
        let mut aligner = Aligner { printer, clashes, argument: None, columns: Vec::new() };
        aligner.align(upper, lower, &[]);
        aligner.columns
    }

    /// Aligns two subterms. `path` leads to them from their argument, like the path of a [`Clash`].
    fn align(&mut self, upper: &Term, lower: &Term, path: &[usize]) {
        match (upper, lower) {
            _ if path.len() > self.printer.detail => self.parts(upper, lower, path),
            (Term::List(..), Term::List(..)) => self.lists(upper, lower, path),
            (Term::Compound(name, args), Term::Compound(..))
                if upper.indicator() == lower.indicator() && self.is_worth_cutting(name, args.len()) =>
            {
                self.shared(&opening(name));
                for (place, (upper, lower)) in args.iter().zip(lower.args()).enumerate() {
                    if place > 0 {
                        self.shared(",");
                    }
                    self.align(upper, lower, &[path, &[place]].concat());
                }
                self.shared(")");
            }
            _ => self.parts(upper, lower, path),
        }
    }

    /// Whether to split a term into its arguments. A chain such as `s(s(X))` reads best whole, and so does a term that
    /// is written with an operator.
    fn is_worth_cutting(&self, name: &str, arity: usize) -> bool {
        if arity < 2 || arity > self.printer.detail.max(LEAST_ARGUMENTS) {
            return false;
        }
        let outline = Term::compound(name, vec![Term::Elided; arity]);
        self.printer.print(&outline).starts_with(&opening(name))
    }

    /// Aligns two lists member by member as far as both go, and then aligns their remainders.
    fn lists(&mut self, upper: &Term, lower: &Term, path: &[usize]) {
        let shared = upper.members().len().min(lower.members().len()).min(self.printer.detail);
        let mut path = path.to_vec();
        for place in 0..shared {
            self.shared(if place == 0 { "[" } else { "," });
            self.align(&upper.members()[place], &lower.members()[place], &[&path[..], &[0]].concat());
            path.push(1);
        }
        let rest = |list: &Term| Term::list(list.members()[shared..].to_vec(), list.end().clone());
        let upper_rest = rest(upper);
        let lower_rest = rest(lower);
        if upper_rest != Term::nil() || lower_rest != Term::nil() {
            self.shared("|");
            self.parts(&upper_rest, &lower_rest, &path);
        }
        self.shared("]");
    }

    fn parts(&mut self, upper: &Term, lower: &Term, path: &[usize]) {
        let lies_here = |clash: &Clash| clash.argument == self.argument.unwrap_or(0) && clash.path.starts_with(path);
        let meeting = if self.clashes.iter().any(lies_here) { Meeting::Clash } else { Meeting::Parts };
        let upper = formula::term(self.printer, upper);
        let lower = formula::term(self.printer, lower);
        self.columns.push(Column { upper, lower, meeting, argument: self.argument });
    }

    fn shared(&mut self, signs: &str) {
        let argument = self.argument;
        self.columns.push(Column { upper: signs.into(), lower: signs.into(), meeting: Meeting::Shared, argument });
    }
}

/// A functor with its opening bracket, such as `pq(`.
fn opening(functor: &str) -> String {
    format!("{}(", Printer::BRIEF.print(&Term::atom(functor)))
}
