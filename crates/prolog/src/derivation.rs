//! The proof tree of the current branch. The children of a resolved goal are the body goals that replaced it.

use crate::{GoalId, Inspector, Operation};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DerivationNode {
    pub goal: GoalId,
    /// The index of the parent node. Goals of the initial query have none.
    pub parent: Option<usize>,
    /// How the goal was resolved, or `None` if it is still pending.
    pub resolution: Option<Resolution>,
    /// The number of goals that replaced this one.
    pub children: usize,
    /// Whether this goal and all its descendants are resolved.
    pub is_proved: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Resolution {
    /// The resolution's index in the branch.
    pub place: usize,
    pub operation: Operation,
}

/// The nodes of the proof tree in pre-order, with siblings in source order.
pub fn derivation(inspector: &Inspector) -> Vec<DerivationNode> {
    let mut resolutions = vec![None; inspector.goals().count()];
    for place in 0..inspector.depth() {
        resolutions[inspector.resolved_goal(place).0] =
            Some(Resolution { place, operation: inspector.operation(place) });
    }
    let node = |goal: GoalId, parent| {
        let resolution = resolutions[goal.0];
        DerivationNode { goal, parent, resolution, children: 0, is_proved: resolution.is_some() }
    };

    // Push the goals created at `depth` in reverse, so that they are popped in source order.
    let add_goals = |waiting: &mut Vec<DerivationNode>, depth: usize, parent: Option<usize>| {
        waiting.extend(inspector.goals_made_at(depth).into_iter().rev().map(|goal| node(goal, parent)));
    };

    let mut nodes = Vec::with_capacity(resolutions.len());
    let mut waiting = Vec::new();
    add_goals(&mut waiting, 0, None);
    while let Some(next) = waiting.pop() {
        let others = waiting.len();
        if let Some(resolution) = next.resolution {
            add_goals(&mut waiting, resolution.place + 1, Some(nodes.len()));
        }
        nodes.push(DerivationNode { children: waiting.len() - others, ..next });
    }
    for index in (0..nodes.len()).rev() {
        if let DerivationNode { parent: Some(parent), is_proved: false, .. } = nodes[index] {
            nodes[parent].is_proved = false;
        }
    }
    nodes
}

#[cfg(test)]
mod tests {
    use crate::testing::{goals, program};
    use crate::{Engine, Printer, Rule};

    const SOURCE: &str = "p(X) :- q(X), r(X). q(a). r(X) :- q(X).";

    fn outline(rule: Rule, steps: u32) -> Vec<String> {
        let mut engine = Engine::new(program(SOURCE, rule), &goals("p(Y), q(a)"));
        engine.run(steps, u32::MAX).unwrap();
        let line = |node: &super::DerivationNode| {
            let atom = Printer::BRIEF.print(&engine.inspector().atom(node.goal));
            let clause = node.resolution.and_then(|resolution| resolution.operation.clause());
            format!("{atom} under {:?} by {clause:?}{}", node.parent, if node.is_proved { "" } else { "?" })
        };
        super::derivation(engine.inspector()).iter().map(line).collect()
    }

    #[test]
    fn a_branch_has_open_goals_and_an_answer_has_one_proof_under_both_rules() {
        let branch = [
            "p(a) under None by Some(0)?",
            "q(a) under Some(0) by Some(1)",
            "r(a) under Some(0) by None?",
            "q(a) under None by None?",
        ];
        assert_eq!(outline(Rule::Leftmost, 2), branch);
        let proof = [
            "p(a) under None by Some(0)",
            "q(a) under Some(0) by Some(1)",
            "r(a) under Some(0) by Some(2)",
            "q(a) under Some(2) by Some(1)",
            "q(a) under None by Some(1)",
        ];
        assert_eq!(outline(Rule::Leftmost, 5), proof);
        assert_eq!(outline(Rule::Rightmost, 5), proof);
    }
}
