//! A goal against a clause, in formulas and in words.

mod alignment;
mod verdict;

pub use alignment::{Aligner, Column, Meeting};
pub use verdict::Verdict;

use super::{constraints, formula, series};
use picture::{Text, Tone, text};
use prolog::{Binding, Clash, ClashCause, Numerals, Outcome, Printer, Program, Term, Unification};
use std::collections::HashSet;
use std::rc::Rc;

pub const GOAL: &str = "goal";
pub const BODY: &str = "its body";
pub const LEFT_SIDE: &str = "left of =";
pub const RIGHT_SIDE: &str = "right of =";
pub const IN_QUERY: &str = "in the query";
pub const IN_CLAUSE: &str = "in the clause";
pub const CLASH: &str = "clash";
pub const UNIFIER: &str = "Most general unifier";
pub const NO_UNIFIER: &str = "No unifier";
pub const VIOLATED: &str = "A constraint forbids it";
pub const BINDINGS: &str = "What it binds";
pub const NOTHING_BOUND: &str = "nothing is bound";
pub const TOO_LARGE: &str = "The terms are too large to unify";
pub const FOLDED: &str = "Long terms are folded at “…”.";
pub const FOLLOW: &str = "Follow the step";
pub const CLOSE: &str = "Close the unification";

/// If a clause has more anonymous variables than this, their names are not listed.
const MOST_LISTED: usize = 3;
/// The printer's detail for terms inside a sentence.
const SENTENCE_DETAIL: usize = 3;

/// The variables of a clause that has been renamed apart. They have a tone of their own.
#[derive(Debug, Default)]
pub struct Renamed(HashSet<Rc<str>>);

impl Renamed {
    pub fn of(unification: &Unification) -> Renamed {
        Renamed(unification.renamed.atoms().flat_map(Term::variables).collect())
    }

    /// `formula`, with these variables in their tone.
    pub fn mark(&self, formula: Text) -> Text {
        let mut marked = Text::default();
        for span in formula.spans() {
            let is_renamed = span.variable.as_ref().is_some_and(|name| self.0.contains(name));
            let part = Text::from(span.clone());
            marked.push(if is_renamed { part.in_tone(Tone::Renamed) } else { part });
        }
        marked
    }

    pub fn term(&self, printer: Printer, term: &Term) -> Text {
        self.mark(formula::term(printer, term))
    }

    /// A binding as an equation such as `X₃ = 5`, with `sign` between the two sides.
    pub fn equation(&self, printer: Printer, binding: &Binding, sign: &str) -> Text {
        self.mark(text![formula::variable(&binding.variable), sign, formula::term(printer, &binding.value)])
    }
}

/// An atom of the renamed clause, as it is shown. Anonymous variables stay `_` unless their names are needed for the
/// unifier or for a failed occurs check.
pub fn as_shown(unification: &Unification, atom: &Term) -> Term {
    if !keeps_underscores(unification) {
        return atom.clone();
    }
    let anonymous: HashSet<&Rc<str>> = unification.anonymous.iter().collect();
    atom.map(|leaf| match leaf {
        Term::Var(name) if anonymous.contains(name) => Term::anonymous(0),
        _ => leaf.clone(),
    })
}

fn keeps_underscores(unification: &Unification) -> bool {
    match &unification.outcome {
        Outcome::Unifies(_) => false,
        Outcome::Clashes(clashes) => !clashes.iter().any(|clash| matches!(clash.cause, ClashCause::OccursCheck { .. })),
        Outcome::TooLarge => true,
    }
}

/// Whether the unifier is non-empty and binds only the clause's anonymous variables.
pub fn binds_only_anonymous(unification: &Unification) -> bool {
    let Outcome::Unifies(mgu) = &unification.outcome else { return false };
    let is_anonymous = |binding: &Binding| unification.anonymous.contains(&binding.variable);
    !mgu.is_empty() && mgu.omitted == 0 && mgu.bindings().all(is_anonymous)
}

/// A clash as a formula, such as `1 ≠ 3` or `X occurs in f(X)`.
pub fn clash(printer: Printer, cause: &ClashCause) -> Text {
    let term = |term| formula::term(printer, term);
    match cause {
        ClashCause::Mismatch { goal, head } => text![term(goal), " ≠ ", term(head)],
        ClashCause::OccursCheck { variable, term: whole } => text![term(variable), " occurs in ", term(whole)],
        ClashCause::Constraint(violation) => constraints::breach(printer, violation),
        ClashCause::TooLarge => "too large to show".into(),
    }
}

/// Explains where a clash is, and why the terms there do not unify.
pub fn explain(unification: &Unification, clash: &Clash, printer: Printer) -> Text {
    let printer = Printer { detail: SENTENCE_DETAIL, ..printer };
    if let ClashCause::Constraint(_) = clash.cause {
        return reason(printer, &clash.cause);
    }
    let term = |term| formula::term(printer, term);
    let head = as_shown(unification, &unification.renamed.head);
    let columns = Aligner::atoms(printer, &unification.goal, &head, std::slice::from_ref(clash));
    let place = columns.iter().find(|column| column.meeting == Meeting::Clash);

    let mut words = Text::from(format!("In argument {}", clash.argument + 1));
    match place {
        Some(place) => words.push(text![" the goal has ", &place.upper, " and the head ", &place.lower, ". "]),
        None => words.push(" the two differ. "),
    }
    let is_plain = |place: &Column| matches!(&clash.cause, ClashCause::Mismatch { goal, head } if place.upper == term(goal) && place.lower == term(head));
    words.push(match &clash.cause {
        _ if place.is_some_and(is_plain) => "No binding can make these equal.".into(),
        ClashCause::Mismatch { .. } => text!["With the bindings so far, ", reason(printer, &clash.cause)],
        ClashCause::OccursCheck { .. } | ClashCause::Constraint(_) | ClashCause::TooLarge => {
            reason(printer, &clash.cause)
        }
    });
    Renamed::of(unification).mark(words)
}

/// Why two terms do not unify.
pub fn reason(printer: Printer, cause: &ClashCause) -> Text {
    let term = |term| formula::term(Printer { detail: SENTENCE_DETAIL, ..printer }, term);
    match cause {
        ClashCause::Mismatch { goal, head } => text![term(goal), " would have to equal ", term(head), "."],
        ClashCause::OccursCheck { variable, term: whole } => text![
            term(variable),
            " would have to equal ",
            term(whole),
            ", which contains it. The occurs check forbids that. SWI-Prolog skips this check by default."
        ],
        ClashCause::Constraint(violation) => {
            text![
                "They unify, but the constraint ",
                constraints::goal(printer, &violation.constraint),
                " then cannot hold."
            ]
        }
        ClashCause::TooLarge => "They are too large to show where.".into(),
    }
}

pub fn head_label(program: &Program, clause: usize) -> String {
    if program.is_library(clause) || prolog::is_added(clause) {
        "its head".into()
    } else {
        format!("head of ({})", clause + 1)
    }
}

/// What a screen reader calls the tab of a clause, or the tab that follows the step.
pub fn tab_name(clause: Option<usize>, is_chosen: bool) -> String {
    let name = clause.map_or(FOLLOW.into(), |index| format!("({}): set this clause against the goal", index + 1));
    if is_chosen { format!("{name}, chosen") } else { name }
}

/// The note that explains which variables are the clause's, and how a decimal numeral matches `s(…)`.
pub fn key(unification: &Unification, numerals: Numerals) -> Text {
    let mut sentences: Vec<Text> = Vec::new();
    let head = as_shown(unification, &unification.renamed.head);
    let renamed = Renamed::of(unification);
    let variables = head.variables();
    if let Some(example) = variables.iter().find(|name| !Term::is_anonymous(name)) {
        let example = renamed.mark(formula::variable(example));
        sentences.push(text!["Names like ", example, " are the clause’s, renamed apart."]);
    }
    match &unification.anonymous[..] {
        _ if keeps_underscores(unification) => {}
        [] => {}
        names if names.len() <= MOST_LISTED => {
            sentences.push(text![
                "Each _ is named too: ",
                renamed.mark(series(names.iter().map(formula::variable))),
                "."
            ]);
        }
        _ => sentences.push("Each _ is named too.".into()),
    }
    let mut arguments = unification.goal.args().iter().zip(head.args());
    if numerals == Numerals::Decimal
        && let Some((Term::Peano(number), _)) =
            arguments.find(|(goal, head)| matches!((goal, head), (Term::Peano(_), Term::Compound(..))))
    {
        sentences.push(format!("{number} is short for s({}).", number - 1).into());
    }
    Text::join(sentences, " ")
}
