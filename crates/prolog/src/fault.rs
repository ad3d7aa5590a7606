//! The errors that stop a search.

pub use super::constraints::ConstraintError;
use super::syntax::{Operators, operator_meant_by};
use super::{Indicator, LeftOut, Numerals, Printer, Term};
use std::rc::Rc;
use thiserror::Error;

const PRINTER: Printer = Printer::new(Numerals::Peano, 4);

#[derive(Clone, PartialEq, Eq, Debug, Error)]
pub enum Fault {
    /// The goal's predicate is undefined. `other_arity` is an arity at which the program does define that name, and
    /// `similar` is the name of a predicate that it may be a misspelling of.
    #[error("{}", self.describe(Operators::STANDARD))]
    Undefined {
        goal: Term,
        name: Rc<str>,
        arity: usize,
        other_arity: Option<usize>,
        similar: Option<Rc<str>>,
        /// The files that the program asks for and that are not loaded.
        missing_files: Box<[String]>,
        site: Option<Box<GoalSite>>,
    },
    /// A built-in raised an error. `culprit` is the subterm that caused it.
    #[error("{}", self.describe(Operators::STANDARD))]
    BadGoal { goal: Term, kind: ErrorKind, culprit: Term, site: Option<Box<GoalSite>> },
    #[error("The program uses {predicate}, whose meaning depends on the order of goals. It needs the rule leftmost.")]
    OrderMatters { predicate: String },
    /// On a long branch, `goal` has called itself several times over, and nothing has changed.
    #[error("{}", self.describe(Operators::STANDARD))]
    EndlessRecursion { goal: Term },
    #[error("The recursion has passed the limit of 200,000 calls within each other. Does it ever reach a base case?")]
    RecursionTooDeep,
    #[error("The branch has reached the limit of 1,500,000 resolutions.")]
    BranchTooLong,
    #[error("The terms are too large: they have reached the limit on memory, or on the work of one step.")]
    TermsTooLarge,
    /// A position could not be restored. This would be a bug in the engine, or in a skip-ahead.
    #[error("The search cannot be followed beyond this step. This is a fault in Queen Layers, not in the program.")]
    CannotReplay,
}

/// The goal of a program clause that a faulty goal is, or lies within.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct GoalSite {
    /// The clause's index, counted from 0.
    pub clause: usize,
    /// The goal's index in the clause's body.
    pub place: usize,
    /// The line on which the clause starts, if the program was read from a text.
    pub line: Option<usize>,
}

/// The kind of error that a built-in raised.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum ErrorKind {
    Unbound,
    UnboundNumber,
    IsNot(Wanted),
    NotEvaluable,
    DivisionByZero,
    NoValue,
    Overflow,
    FloatOverflow,
    NotDefinedByClauses,
    UnknownDirective(char),
    TooFewArguments,
    TooManyArguments,
    TooLarge,
    TooManyAtoms,
    TooManyHugeIntegers,
    TooManySolutions,
    InnerSearchTooLong,
    InnerSearchTooDeep,
    ChangesStatic,
    ChangesBuiltIn,
    DatabaseFull,
    NothingToList,
    Constraint(ConstraintError),
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Wanted {
    Integer,
    Natural,
    Atom,
    Constant,
    Character,
    Compound,
    List,
    NonEmptyList,
    Text,
    Goal,
    Head,
    Aggregate,
    Predicate,
    GrammarBody,
    Order,
    SortOrder,
    Number,
    Numeral,
    TermText,
    Pair,
    Keyed,
    Separator,
    CharacterClass,
}

impl Fault {
    /// The error message, with terms printed using the program's own operators.
    pub fn describe(&self, operators: &Operators) -> String {
        let show = |term| Printer { operators, ..PRINTER }.print(term);
        let what = match self {
            Fault::Undefined { goal, name, arity, other_arity, similar, missing_files, .. } => {
                format!(
                    "The goal {} calls {}{}",
                    show(goal),
                    describe_undefined(name, *arity, *other_arity, similar.as_deref()),
                    describe_missing(missing_files)
                )
            }
            Fault::BadGoal { goal, kind, culprit, .. } => {
                format!("The goal {} {}.", show(goal), kind.describe(&show(culprit)))
            }
            Fault::EndlessRecursion { goal } => format!(
                "The goal {} keeps calling itself unchanged, so the recursion seems endless. \
                For such a branch the limit is 100,000 resolutions.",
                show(goal)
            ),
            _ => self.to_string(),
        };
        match self.site().map(|site| (site.clause + 1, site.line)) {
            Some((clause, Some(line))) => format!("{what} The goal comes from clause ({clause}), at line {line}."),
            Some((clause, None)) => format!("{what} The goal comes from clause ({clause})."),
            None => what,
        }
    }

    /// Where the faulty goal comes from, unless it comes from the query or no goal is to blame.
    pub fn site(&self) -> Option<GoalSite> {
        match self {
            Fault::Undefined { site, .. } | Fault::BadGoal { site, .. } => site.as_deref().copied(),
            _ => None,
        }
    }

    /// Whether the branch or its terms have grown past a limit.
    pub fn is_overgrowth(&self) -> bool {
        use Fault::{BranchTooLong, EndlessRecursion, RecursionTooDeep, TermsTooLarge};
        matches!(self, EndlessRecursion { .. } | RecursionTooDeep | BranchTooLong | TermsTooLarge)
    }

    /// This fault without the line of its clause, for a caller that says where that is.
    pub fn without_line(mut self) -> Fault {
        if let Fault::Undefined { site: Some(site), .. } | Fault::BadGoal { site: Some(site), .. } = &mut self {
            site.line = None;
        }
        self
    }

    /// Whether this is a type error or an expression with no value. Read declaratively, such a goal is simply false.
    pub fn is_falsity(&self) -> bool {
        let Fault::BadGoal { kind, .. } = self else { return false };
        matches!(kind, ErrorKind::IsNot(_) | ErrorKind::NotEvaluable | ErrorKind::DivisionByZero | ErrorKind::NoValue)
    }
}

impl ErrorKind {
    /// The rest of an error message that begins “The goal …”.
    fn describe(self, culprit: &str) -> String {
        match self {
            ErrorKind::Unbound => format!("needs the value of an unbound variable: {culprit} has no value yet"),
            ErrorKind::UnboundNumber => format!("does arithmetic on an unbound variable: {culprit} has no value yet"),
            ErrorKind::IsNot(wanted) => format!("needs {}, and {culprit} is not one", wanted.describe()),
            ErrorKind::NotEvaluable if culprit.starts_with("random(") || culprit == "random_float" => {
                format!(
                    "needs {culprit}, but random numbers are left out here, so that a search always takes the same steps"
                )
            }
            ErrorKind::NotEvaluable => {
                format!("does arithmetic on {culprit}, which is neither a number nor a function that is built in here")
            }
            ErrorKind::DivisionByZero => "is a division by zero".into(),
            ErrorKind::NoValue => format!("needs the value of {culprit}, which is undefined"),
            ErrorKind::Overflow => {
                "overflows: the limit for integers is 2^300000, which has about 90,000 digits".into()
            }
            ErrorKind::FloatOverflow => format!("overflows: {culprit} is too large for a float"),
            ErrorKind::NotDefinedByClauses => {
                format!("asks for the clauses of {culprit}, which is built in and has none")
            }
            ErrorKind::UnknownDirective(letter) => {
                format!(
                    "uses ~{letter}, which is left out here: format knows ~w ~q ~p ~k ~a ~s ~c ~d ~D ~f ~e ~8r ~i ~n ~N ~t ~| ~+ and ~~"
                )
            }
            ErrorKind::TooFewArguments => "has too few arguments for its format".into(),
            ErrorKind::TooManyArguments => "has too many arguments for its format".into(),
            ErrorKind::TooLarge => "needs a term that is too large: it is past the limit for one step".into(),
            ErrorKind::TooManyAtoms => "makes a new atom, past the limit of 500,000 atoms or 16 MiB of them".into(),
            ErrorKind::TooManyHugeIntegers => {
                "makes a new integer from 2^60 up, past the limit of 500,000 such integers or 80 MiB of them".into()
            }
            ErrorKind::TooManySolutions => "has more solutions than the limit of 2^30".into(),
            ErrorKind::InnerSearchTooLong => "has reached the limit for an inner search, 1,000,000 steps".into(),
            ErrorKind::InnerSearchTooDeep => {
                "lies within 100 other calls of findall and its like, which is the limit".into()
            }
            ErrorKind::ChangesStatic => {
                format!("would change the clauses for {culprit}, whose predicate is not declared dynamic")
            }
            ErrorKind::ChangesBuiltIn => format!("would change the clauses for {culprit}, which is built in"),
            ErrorKind::NothingToList => format!("asks for {culprit}, which the program does not define"),
            ErrorKind::DatabaseFull => {
                "is past the limit of 250,000 added clauses, or 2,000,000 symbols in them, counting those retracted"
                    .into()
            }
            ErrorKind::Constraint(error) => error.describe(culprit),
        }
    }
}

impl Wanted {
    fn describe(self) -> &'static str {
        match self {
            Wanted::Integer => "an integer",
            Wanted::Natural => "an integer from 0 up",
            Wanted::Atom => "an atom",
            Wanted::Constant => "an atom or a number",
            Wanted::Character => "a character",
            Wanted::Compound => "a term with arguments",
            Wanted::List => "a list",
            Wanted::NonEmptyList => "a list with at least one member",
            Wanted::Text => "a text",
            Wanted::Goal => "a goal to call",
            Wanted::Head => "the head of a clause",
            Wanted::Predicate => "the name of a predicate",
            Wanted::Aggregate => "count, sum(X), max(X), min(X), bag(X) or set(X)",
            Wanted::GrammarBody => "the body of a grammar rule",
            Wanted::Order => "one of <, = and >",
            Wanted::SortOrder => "one of @<, @=<, @> and @>=",
            Wanted::Number => "a number",
            Wanted::Numeral => "the text of a number",
            Wanted::TermText => "the text of a term",
            Wanted::Pair => "a pair Key-Value",
            Wanted::Keyed => "a term that has the argument to sort by",
            Wanted::Separator => "a separator of at least one character",
            Wanted::CharacterClass => "a class of characters that is built in here",
        }
    }
}

pub(super) fn describe_predicate(name: &str, arity: usize) -> String {
    match (name, arity) {
        ("!", 0) => "a cut (!)".to_string(),
        _ => format!("{}/{arity}", PRINTER.print(&Term::atom(name))),
    }
}

fn describe_undefined(name: &str, arity: usize, other_arity: Option<usize>, similar: Option<&str>) -> String {
    let predicate = describe_predicate(name, arity);
    if let (Some(meant), 2) = (operator_meant_by(name), arity) {
        return format!("{predicate}, which the program does not define. Did you mean {meant}?");
    }
    if (name, arity) == ("^", 2) {
        return format!("{predicate}, which has a meaning only in front of the whole goal of bagof or setof.");
    }
    match (other_arity, LeftOut::of(Indicator::new(name, arity))) {
        (None, Some(left_out)) => format!("{predicate}. {left_out}"),
        (Some(other), Some(left_out)) => {
            format!("{predicate}. {left_out} The program defines {}.", describe_predicate(name, other))
        }
        (Some(other), None) => {
            format!("{predicate}, which the program does not define. It defines {}.", describe_predicate(name, other))
        }
        (None, None) => match similar.map(|similar| describe_predicate(similar, arity)) {
            Some(meant) => format!("{predicate}, which the program does not define. Did you mean {meant}?"),
            None => format!("{predicate}, which the program does not define and which is not built in here."),
        },
    }
}

fn describe_missing(files: &[String]) -> String {
    match files {
        [] => String::new(),
        [file] => format!(" It may be in the file “{file}”, which the program asks for and which is not loaded."),
        _ => format!(" It may be in one of the files “{}”, which are not loaded.", files.join("”, “")),
    }
}
