//! The words in a node and on the edge above it, cut down until they fit. Lengths are in ems.

use super::shape::{EdgeFold, NodeForm, ShownNode};
use crate::scene::panels::general::{Commentary, GeneralView};
use crate::scene::sld_data::{AnswerTerms, GoalWindow, NodeQuery, SldData};
use crate::text::{formula, sld};
use picture::typesetting::{break_code_within, fill_code, fold, shorten, width};
use picture::{Face, Text, text};
use prolog::timeline::Below;
use prolog::{Binding, Operation, Printer, Term};

/// The printer's detail for a goal that is shown whole or not at all, and for a binding on an edge.
const WHOLE: usize = 32;
const EDGE_DETAIL: usize = 4;
const MOST_BINDINGS: usize = 4;
/// An edge lists bindings up to this share of a node's width.
const EDGE_SHARE: f32 = 0.6;
/// Its first binding is cut only beyond this width.
const LEAST_EDGE_WIDTH: f32 = 12.0;
/// In a node that is narrower than this, an answer is broken early, since answers make a tree wide.
const NARROW: f32 = 15.0;
const NARROW_ANSWER: f32 = 9.0;
/// The width kept for `, …` after a goal, and for a ragged line end.
const RESERVE: f32 = 2.0;

/// How much a label leaves out, from least to most.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Brevity {
    /// Every goal and binding is written out, as in print.
    Unabridged,
    /// Long terms are folded, and `…` stands for the goals and bindings that do not fit.
    Full,
    /// `…` stands for all the other goals.
    SelectedGoal,
    /// The note under the tree stands for them. An answer is only the empty query.
    BareAnswers,
    /// A selected goal that is too wide also loses its long arguments.
    Stub,
    /// An edge also loses its bindings.
    BareEdges,
    /// The same for a side branch, among nodes that say more. So `…` stands for its other goals.
    Aside,
}

impl Brevity {
    pub fn marks_other_goals(self) -> bool {
        self < Brevity::BareAnswers || self == Brevity::Aside
    }
}

/// The most room that a node's label may take.
#[derive(Clone, Copy, Debug)]
pub struct Room {
    pub width: f32,
    pub lines: usize,
    pub brevity: Brevity,
}

impl Room {
    pub const fn new(width: f32, lines: usize, brevity: Brevity) -> Room {
        Room { width, lines, brevity }
    }

    pub fn edge_width(self) -> f32 {
        (EDGE_SHARE * self.width).max(LEAST_EDGE_WIDTH)
    }

    /// How much code its lines hold together.
    fn length(self) -> f32 {
        self.width + (self.lines - 1) as f32 * (self.width - RESERVE)
    }

    /// The most detailed form of some code that fits, in lines. `write` is given the printer's detail.
    fn set(self, write: impl Fn(usize) -> Text) -> Vec<Text> {
        let code =
            if self.brevity == Brevity::Unabridged { write(Printer::EXACT.detail) } else { fold(self.length(), write) };
        break_code_within(&code, self.width, self.lines)
    }
}

/// The lines on an edge, and those in the node under it.
#[derive(Clone, Debug, Default)]
pub struct Label {
    pub edge: Vec<Text>,
    pub query: Vec<Text>,
}

impl Label {
    pub fn new(view: &GeneralView, data: &SldData, node: &ShownNode, room: Room) -> Label {
        let query = match (node.form, node.below, &data.terms(node.index).query) {
            (NodeForm::Circle(letter), ..) => {
                return Label { edge: Vec::new(), query: vec![letter.to_string().into()] };
            }
            (NodeForm::Stub, ..) => Vec::new(),
            (_, Below::Pruned(pruning), _) if room.brevity == Brevity::Unabridged => {
                sld::pruned(pruning).map(Text::from).into()
            }
            (_, Below::Pruned(pruning), _) => vec![sld::pruned_briefly(pruning).into()],
            (.., NodeQuery::Goals(window)) => goals(view, window, room).unwrap_or_else(|| goal(view, window, room)),
            (.., NodeQuery::Answer(terms)) => answer(view, terms, room),
        };
        let edge_lines = if room.brevity == Brevity::Unabridged { room.lines } else { 1 };
        Label { edge: break_code_within(&edge(view, data, node, room), room.edge_width(), edge_lines), query }
    }
}

fn edge(view: &GeneralView, data: &SldData, node: &ShownNode, room: Room) -> Text {
    let Some((operation, mgu)) = &data.terms(node.index).edge else { return Text::default() };
    let (operation, bindings, omitted) = match node.edge {
        EdgeFold::Steps(steps) => return sld::steps(steps),
        EdgeFold::OneStep if node.parent.is_none() => return sld::steps(data.tree.top_depth()),
        EdgeFold::OneStep => (*operation, mgu.query.clone(), mgu.omitted),
        EdgeFold::Library => (Operation::LibraryClause(0), library_bindings(data, node.index), 0),
    };
    let first = |shown: usize| sld::edge(view.printer(EDGE_DETAIL), operation, &bindings[..shown], 0);
    let is_clause = matches!(operation, Operation::Clause(_));
    if room.brevity == Brevity::Unabridged {
        return sld::edge(view.printer(Printer::EXACT.detail), operation, &bindings, omitted);
    } else if room.brevity >= Brevity::BareAnswers && !is_clause && bindings.is_empty() {
        return Text::default();
    } else if (room.brevity >= Brevity::BareEdges && is_clause) || !view.names_variables() {
        return first(0);
    }
    let abridged = |shown: usize| {
        if shown == bindings.len() + omitted { first(shown) } else { text![first(shown), ", ", sld::LEFT_OUT] }
    };
    let mut texts = (1..=bindings.len().min(MOST_BINDINGS)).rev().map(abridged);
    // The edge to a bare answer is all that tells its values.
    let is_bare = node.below == Below::Answer && room.brevity >= Brevity::BareAnswers;
    let ems = if is_bare { room.edge_width() } else { EDGE_SHARE * room.width };
    let fitting = texts.find(|text| width(text, Face::Code) <= ems);
    fitting.unwrap_or_else(|| shorten(&abridged(bindings.len().min(1)), Face::Code, room.edge_width()))
}

/// What the steps inside a library call have bound its variables to, as far as that can be said without their own.
fn library_bindings(data: &SldData, index: usize) -> Vec<Binding> {
    let nodes = data.tree.nodes();
    let is_inner = |index: usize| nodes[index].is_inside_library && nodes[index].parent.is_some();
    let upwards = |&index: &usize| nodes[index].parent.filter(|&parent| is_inner(parent));
    let steps: Vec<usize> = std::iter::successors(Some(index), upwards).collect();
    let call = steps.last().and_then(|&first| nodes[first].parent).map(|call| &data.terms(call).query);
    let Some(NodeQuery::Goals(window)) = call else { return Vec::new() };
    let variables = window.goals[window.selected].variables();
    let is_own = |binding: &&Binding| {
        variables.contains(&binding.variable) && binding.value.variables().iter().all(|name| variables.contains(name))
    };
    let edges = steps.iter().rev().filter_map(|&step| data.terms(step).edge.as_ref());
    edges.flat_map(|(_, mgu)| &mgu.query).filter(is_own).cloned().collect()
}

/// The argument that the commentary calls the result, or else the values of the query's variables.
fn answer(view: &GeneralView, terms: &AnswerTerms, mut room: Room) -> Vec<Text> {
    if room.width < NARROW && room.lines > 1 {
        room = Room::new(room.width.min(NARROW_ANSWER), room.lines + 1, room.brevity);
    }
    room.set(|detail| match view.commentary.map(Commentary::result_argument) {
        _ if room.brevity >= Brevity::BareAnswers => sld::answer(view.printer(detail), &[], 0),
        Some((place, tone)) => sld::result(view.printer(detail), &terms.arguments[place], tone),
        None => sld::answer(view.printer(detail), &terms.bindings, terms.more),
    })
}

/// The selected goal in bold, with as many of its neighbours as fit whole. `…` stands for the others. Returns `None`
/// if the selected goal itself has to be cut down.
fn goals(view: &GeneralView, window: &GoalWindow, room: Room) -> Option<Vec<Text>> {
    let GoalWindow { goals, selected, .. } = window;
    let printer = match room.brevity {
        Brevity::Unabridged => view.printer(Printer::EXACT.detail),
        Brevity::Full => view.printer(WHOLE),
        _ => return None,
    };
    let goal = |goal: &Term| if room.brevity == Brevity::Full { view.shown(goal.clone()) } else { goal.clone() };
    let mut shown = vec![view.atom(printer, &goal(&goals[*selected])).strong()];
    let mut best = None;
    for kept in 0..=(*selected).max(goals.len() - selected - 1) {
        if kept > 0 {
            let print = |index: usize| Some(formula::term(printer, &goal(goals.get(index)?)));
            shown.splice(0..0, selected.checked_sub(kept).and_then(print));
            shown.extend(print(selected + kept));
        }
        let [before, after] = window.has_more_than(kept).map(|is_cut| is_cut.then(|| sld::LEFT_OUT.into()));
        let lines = fill_code(before.into_iter().chain(shown.clone()).chain(after), room.width);
        if lines.len() > room.lines {
            break;
        }
        best = Some(lines);
    }
    best
}

/// The selected goal alone, cut down until it fits.
fn goal(view: &GeneralView, window: &GoalWindow, mut room: Room) -> Vec<Text> {
    let [before, after] = window.has_more_than(0).map(|is_cut| is_cut && room.brevity.marks_other_goals());
    room.width -= f32::from(u8::from(before) + u8::from(after)) * RESERVE / 2.0;
    let printer = view.printer(WHOLE);
    let mut goal = view.shown(window.goals[window.selected].clone());
    let is_too_wide = |goal: &Term| width(&printer.print(goal).into(), Face::Code) > room.length();
    if room.brevity >= Brevity::Stub && is_too_wide(&goal) {
        goal = sld::stub(printer, &goal);
        if let Term::Compound(name, _) = &goal
            && is_too_wide(&goal)
        {
            goal = Term::compound(name, vec![Term::Elided]);
        }
    }
    let mut lines = room.set(|detail| view.atom(view.printer(detail), &goal).strong());
    if let Some(first) = lines.first_mut().filter(|_| before) {
        *first = text![sld::LEFT_OUT, ",", &*first];
    }
    if let Some(last) = lines.last_mut().filter(|_| after) {
        last.push(text![",", sld::LEFT_OUT]);
    }
    lines
}
