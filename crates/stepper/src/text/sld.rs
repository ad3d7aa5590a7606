//! The words of the SLD tree.

use super::search_tree::current;
use super::{count, formula};
use picture::{Text, Tone, text};
use prolog::timeline::{Below, Pruning, Visit};
use prolog::{Binding, Operation, Printer, Term};

/// The empty query, as textbooks write it.
const EMPTY_QUERY: &str = "□";
pub const LEFT_OUT: &str = "…";
pub const FAULT: &str = "stops here";
// The notes under a figure.
pub const CONTINUED: &str = "A circle stands for the subtree that is drawn under the same letter.";
pub const ABRIDGED: &str = "The longest queries are cut short.";
pub const UNUSED_CLAUSES: &str = "Clauses that the tree does not use are left out.";

pub const NO_QUERY: &str = "The SLD tree will grow here, once there is a query.";

// The notes under the tree. One of them is shown at a time.
pub const ONLY_SELECTED: &str = "Only selected goals are shown.";
pub const FOLDED_SUBTREE: &str = "A triangle is a folded subtree.";
pub const DASHED: &str = "Dashed parts are still to try.";
pub const MAY_BE_PRUNED: &str = "A cut may yet prune dashed parts.";
pub const NEGATION_FRAME: &str = "Shaded parts try to prove a negated goal.";

/// The label of an edge that stands for several resolutions.
pub fn steps(resolutions: usize) -> Text {
    count(resolutions as u64, "step").into()
}

/// The note under a tree that was drawn from its root and cut off after `steps` steps.
pub fn cut_short(steps: usize) -> Text {
    format!("The search goes on: at most its first {} are drawn.", count(steps as u64, "step")).into()
}

fn equations(printer: Printer, bindings: &[Binding], sign: &str, more: usize) -> Text {
    let equation =
        |binding: &Binding| text![formula::variable(&binding.variable), sign, formula::term(printer, &binding.value)];
    formula::conjunction(bindings.iter().map(equation), more)
}

fn spaced(parts: [Text; 2]) -> Text {
    Text::join(parts.into_iter().filter(|part| !part.spans().is_empty()), " ")
}

/// A word for what a resolution did. A built-in needs none: its goal says it.
pub fn operation(operation: Operation) -> Option<String> {
    let word = match operation {
        Operation::Clause(index) => return Some(format!("({})", index + 1)),
        Operation::BuiltIn => return None,
        Operation::LibraryClause(_) => "library",
        Operation::AddedClause(_) => "added",
        Operation::Call => "call",
        Operation::Cut => "cut",
        Operation::FirstBranch => "either",
        Operation::SecondBranch => "or",
        Operation::Condition => "if",
        Operation::Commit => "then",
        Operation::Else => "else",
        Operation::EnterNegation => "try it",
        Operation::CommitNegation => "proved",
        Operation::LeaveNegation => "no proof",
    };
    Some(word.into())
}

/// The label of an edge, such as `(1) N=3, +2 more`.
pub fn edge(printer: Printer, done: Operation, bindings: &[Binding], more: usize) -> Text {
    // The edge into a negation's own search is the title of its frame.
    let word = if done == Operation::EnterNegation { Some("inside \\+".into()) } else { operation(done) };
    spaced([word.unwrap_or_default().into(), equations(printer, bindings, "=", more)])
}

/// The label of an answer, such as `□ N = 3`. Variables that are still free are left out.
pub fn answer(printer: Printer, bindings: &[Binding], more: usize) -> Text {
    let is_bound = |binding: &&Binding| binding.value != Term::Var(binding.variable.clone());
    let bound: Vec<Binding> = bindings.iter().filter(is_bound).cloned().collect();
    spaced([EMPTY_QUERY.into(), equations(printer, &bound, " = ", more)])
}

/// An answer that is told by one term, such as `□ [3,1,4,2]`.
pub fn result(printer: Printer, value: &Term, tone: Tone) -> Text {
    spaced([EMPTY_QUERY.into(), formula::term(printer, value).in_tone(tone)])
}

/// A goal cut down to its predicate and, if that is short, its first argument: `pq(3,…)`.
pub fn stub(printer: Printer, goal: &Term) -> Term {
    const LONGEST_ARGUMENT: usize = 6;
    let Term::Compound(name, args) = goal else { return goal.clone() };
    let is_short = |argument: &Term| printer.print(argument).len() <= LONGEST_ARGUMENT;
    let kept = |argument: &Term| if is_short(argument) { argument.clone() } else { Term::Elided };
    match &args[..] {
        [first, _, _, ..] if is_short(first) => Term::compound(name, vec![first.clone(), Term::Elided]),
        // Keep only one argument, since a term with two might be printed as an operator.
        [_, _, _, ..] => Term::compound(name, vec![Term::Elided]),
        few => Term::compound(name, few.iter().map(kept).collect()),
    }
}

/// What a screen reader calls a node, given the words on its edge and in it.
pub fn node_name(depth: usize, edge: &Text, query: &str, below: Below, progress: Visit) -> String {
    let what = if below == Below::Answer { "Answer" } else { "Query" };
    let mut name = format!("{what} at depth {depth}");
    if !edge.spans().is_empty() {
        name += &format!(", by {edge}");
    }
    if !query.is_empty() {
        name += &format!(": {query}");
    }
    if below == Below::Folded {
        name += ", folded";
    }
    with_progress(name, progress)
}

/// The two lines at the end of a pruned edge.
pub fn pruned(pruning: Pruning) -> [&'static str; 2] {
    match pruning {
        Pruning::ByCut => ["pruned by", "the cut"],
        Pruning::ByCommit => ["pruned by", "the commit"],
        Pruning::ToCome => ["will be", "pruned"],
    }
}

/// What stands at the end of a pruned edge on screen.
pub fn pruned_briefly(pruning: Pruning) -> &'static str {
    match pruning {
        Pruning::ByCut | Pruning::ByCommit => "pruned",
        Pruning::ToCome => "to be pruned",
    }
}

pub fn pruned_name(depth: usize, edge: &Text, pruning: Pruning) -> String {
    let alternative = spaced(["Alternative".into(), edge.clone()]);
    format!("{alternative} at depth {depth}: {}", pruned(pruning).join(" "))
}

pub fn failure_name(depth: usize, progress: Visit) -> String {
    with_progress(format!("Failure at depth {depth}"), progress)
}

fn with_progress(name: String, progress: Visit) -> String {
    match progress {
        Visit::Current => current(&name),
        Visit::Ancestor => format!("{name}, on the current branch"),
        Visit::Visited => name,
        Visit::Unvisited => format!("{name}, not reached yet"),
    }
}
