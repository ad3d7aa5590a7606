//! The words of the derivation.

use super::search_tree::current;
use super::{count, sld};
use picture::Text;
use prolog::{Kind, Operation, StepReport};

const VARIABLES: &str = "For S, each variable is read as a constant of its own.";
const UNPROVED: &str = "Only a proved atom has to be in S.";

/// The status of a goal in the derivation.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Standing {
    Open,
    /// The goal is open, and this step has found that nothing resolves it.
    Failed,
    /// The goal was resolved by `operation`, used `uses` times in a row.
    Resolved {
        operation: Operation,
        uses: usize,
    },
}

impl Standing {
    /// The tag that is written before the goal.
    pub fn tag(self) -> String {
        match self {
            Standing::Open => "open".into(),
            Standing::Failed => "fails".into(),
            Standing::Resolved { operation, uses } => {
                let word = sld::operation(operation).unwrap_or("holds".into());
                if uses == 1 { word } else { format!("{word}×{uses}") }
            }
        }
    }

    fn spoken(self) -> String {
        match self {
            Standing::Open => "an open goal".into(),
            Standing::Failed => "which fails".into(),
            Standing::Resolved { operation: Operation::Clause(index), uses: 1 } => format!("by clause ({})", index + 1),
            Standing::Resolved { operation: Operation::Clause(index), uses } => {
                format!("by {uses} uses of clause ({}), folded", index + 1)
            }
            Standing::Resolved { .. } => "resolved".into(),
        }
    }
}

/// Whether an atom is in the specification S.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Membership {
    Inside,
    Outside,
    /// The atom is too large to be read whole.
    Untested,
}

impl Membership {
    pub fn words(self) -> &'static str {
        match self {
            Membership::Inside => "in S",
            Membership::Outside => "not in S",
            Membership::Untested => "untested",
        }
    }
}

/// Whether a row is the goal of the current step.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum RowEmphasis {
    Current,
    None,
}

pub fn title(step: &StepReport) -> &'static str {
    if step.answer.is_some() { "Proof of the answer" } else { "Derivation" }
}

/// What a screen reader calls a row. The name starts with the visible words, since voice control finds the row by them.
pub fn row_name(
    level: usize,
    atom: &Text,
    standing: Standing,
    membership: Option<Membership>,
    emphasis: RowEmphasis,
) -> String {
    let verdict = membership.map(|membership| format!(" {}", membership.words())).unwrap_or_default();
    let name = format!("{} {atom}{verdict}: level {}, {}", standing.tag(), level + 1, standing.spoken());
    if emphasis == RowEmphasis::Current { current(&name) } else { name }
}

/// The facts about the visible rows that the note under them has to explain.
#[derive(Clone, Copy, Debug, Default)]
pub struct DerivationLegend {
    pub rows_left_out: usize,
    /// The standing of one of the folded chains, if any is visible.
    pub fold: Option<Standing>,
    pub has_memberships: bool,
}

pub fn note(step: &StepReport, legend: DerivationLegend) -> Text {
    let mut sentences = Vec::new();
    if step.position.kind == Kind::Done {
        sentences.push("The search is over, so no branch is left.".to_string());
    }
    if legend.rows_left_out > 0 {
        sentences.push(format!("Not in sight: {}.", count(legend.rows_left_out as u64, "more line")));
    }
    if let Some(standing @ Standing::Resolved { uses, .. }) = legend.fold {
        sentences.push(format!("{} folds {uses} uses in a row.", standing.tag()));
    }
    if !legend.has_memberships {
        sentences.push("Under each goal stands the body of its clause.".into());
    } else if step.answer.is_some() {
        sentences.push(VARIABLES.into());
    } else {
        sentences.extend([VARIABLES.into(), UNPROVED.into()]);
    }
    Text::join(sentences, " ")
}
