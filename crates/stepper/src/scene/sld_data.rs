//! A part of the SLD tree, with the terms of its nodes.

use prolog::timeline::{Reach, SldTree};
use prolog::{Binding, GoalId, Inspector, Mgu, Operation, Position, Probe, Term};
use std::cell::{OnceCell, RefCell};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SldRequest {
    pub part: SldPart,
    /// How many goals on each side of the selected one are read.
    pub neighbours: usize,
    /// How many of the query's variables, and of its first goal's arguments, an answer lists.
    pub values: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SldPart {
    /// The first steps of the search, up to this number.
    Opening(usize),
    /// The nodes around the current step.
    Around(Reach),
}

/// A part of the SLD tree. Reading terms is most of the cost, so a node's terms are read only when first needed.
#[derive(Debug)]
pub struct SldData {
    pub tree: SldTree,
    request: SldRequest,
    /// The probe that found the tree. It revisits a node to read its terms. On a long branch it takes too much memory
    /// to keep, so all terms are read at once.
    probe: Option<RefCell<Probe>>,
    terms: Vec<OnceCell<NodeTerms>>,
}

#[derive(Debug)]
pub struct NodeTerms {
    /// The resolution that leads to the node, and what it bound. The root has none.
    pub edge: Option<(Operation, Mgu)>,
    pub query: NodeQuery,
}

#[derive(Debug)]
pub enum NodeQuery {
    Goals(GoalWindow),
    Answer(AnswerTerms),
}

/// The goals around the selected one.
#[derive(Debug)]
pub struct GoalWindow {
    pub goals: Vec<Term>,
    /// An index into `goals`.
    pub selected: usize,
    /// How many goals come before `goals`, and how many after.
    pub more_before: usize,
    pub more_after: usize,
}

#[derive(Debug)]
pub struct AnswerTerms {
    /// The first variables of the query, with their values.
    pub bindings: Vec<Binding>,
    /// How many more variables there are.
    pub more: usize,
    /// The first arguments of the query's first goal.
    pub arguments: Vec<Term>,
}

impl SldData {
    pub(super) fn explore(inspector: &Inspector, position: &Position, request: SldRequest) -> SldData {
        let mut probe = Probe::at(inspector);
        let tree = match request.part {
            SldPart::Opening(steps) => SldTree::opening(&mut probe, position, steps),
            SldPart::Around(reach) => SldTree::around(&mut probe, position, reach),
        };
        let terms = tree.nodes().iter().map(|_| OnceCell::new()).collect();
        let mut data = SldData { tree, request, probe: Some(RefCell::new(probe)), terms };
        if position.branch.is_long() {
            (0..data.terms.len()).for_each(|index| _ = data.terms(index));
            data.probe = None;
        }
        data
    }

    /// The terms of the node with this index.
    pub fn terms(&self, index: usize) -> &NodeTerms {
        self.terms[index].get_or_init(|| {
            let mut probe = self.probe.as_ref().expect("the probe is kept until all terms are read").borrow_mut();
            let node = self.tree.visit(&self.tree.nodes()[index], &mut probe);
            let edge = node.depth().checked_sub(1).map(|above| (node.operation(above), node.last_bindings()));
            let query = match node.selected() {
                Some(selected) => NodeQuery::Goals(GoalWindow::read(node, selected, self.request.neighbours)),
                None => NodeQuery::Answer(AnswerTerms::read(node, self.request.values)),
            };
            NodeTerms { edge, query }
        })
    }
}

impl GoalWindow {
    /// Whether the query has more than `kept` goals before the selected one, and whether it has after it.
    pub fn has_more_than(&self, kept: usize) -> [bool; 2] {
        [self.more_before + self.selected > kept, self.more_after + self.goals.len() > self.selected + kept + 1]
    }

    fn read(node: &Inspector, selected: GoalId, neighbours: usize) -> GoalWindow {
        let all = node.query();
        let place = all.iter().position(|&goal| goal == selected).unwrap_or(0);
        let start = place.saturating_sub(neighbours);
        let end = all.len().min(place + neighbours + 1);
        let goals = all[start..end].iter().map(|&goal| node.atom(goal)).collect();
        GoalWindow { goals, selected: place - start, more_before: start, more_after: all.len() - end }
    }
}

impl AnswerTerms {
    fn read(node: &Inspector, values: usize) -> AnswerTerms {
        let binding = |(variable, cell)| Binding { variable, value: node.term(cell) };
        let bindings: Vec<Binding> = node.query_variables().take(values).map(binding).collect();
        let more = node.query_variables().count() - bindings.len();
        let arguments = node.goals().take(1).flat_map(|goal| node.args(goal)).take(values);
        AnswerTerms { bindings, more, arguments: arguments.map(|cell| node.term(cell)).collect() }
    }
}
