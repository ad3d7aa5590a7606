//! The words in a node and on the edge above it, cut down until they fit. Lengths are in ems.

use super::shape::{EdgeFold, ShownNode};
use crate::scene::panels::general::{Commentary, GeneralView};
use crate::scene::sld_data::{AnswerTerms, GoalWindow, NodeQuery, SldData};
use crate::text::{formula, sld};
use picture::typesetting::{break_code, fold, shorten, width};
use picture::{Face, Text, text};
use prolog::timeline::Below;
use prolog::{Binding, Operation, Term};

/// How many goals on each side of the selected one are read.
pub const MOST_NEIGHBOURS: usize = 4;
pub const LINE_PITCH: f32 = 1.25;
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
    Full,
    /// `…` stands for the other goals.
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
    pub fn edge_width(self) -> f32 {
        (EDGE_SHARE * self.width).max(LEAST_EDGE_WIDTH)
    }
}

#[derive(Clone, Debug)]
pub struct LabelPiece {
    pub text: Text,
    pub is_selected: bool,
}

impl LabelPiece {
    pub fn width(&self) -> f32 {
        width(&self.text, Face::Code)
    }
}

pub type LabelLine = Vec<LabelPiece>;

pub fn line_width(line: &LabelLine) -> f32 {
    line.iter().map(LabelPiece::width).sum()
}

#[derive(Clone, Debug, Default)]
pub struct Label {
    pub edge: Text,
    pub lines: Vec<LabelLine>,
}

impl Label {
    pub fn new(view: &GeneralView, data: &SldData, node: &ShownNode, room: Room) -> Label {
        let lines = match (node.below, &data.terms(node.index).query) {
            _ if node.is_stub => Vec::new(),
            (Below::Pruned(pruning), _) => vec![vec![plain(sld::pruned_briefly(pruning))]],
            (_, NodeQuery::Goals(window)) => query(view, window, room),
            (_, NodeQuery::Answer(terms)) => answer(view, terms, room),
        };
        Label { edge: edge(view, data, node, room), lines }
    }

    pub fn query_width(&self) -> f32 {
        self.lines.iter().map(line_width).fold(0.0, f32::max)
    }

    pub fn edge_width(&self) -> f32 {
        width(&self.edge, Face::Code)
    }

    pub fn spoken_query(&self) -> String {
        self.lines.iter().flatten().map(|piece| piece.text.to_string()).collect()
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
    let first = |shown: usize, more: usize| sld::edge(view.printer(EDGE_DETAIL), operation, &bindings[..shown], more);
    if room.brevity >= Brevity::BareAnswers && !matches!(operation, Operation::Clause(_)) && bindings.is_empty() {
        return Text::default();
    }
    if room.brevity >= Brevity::BareEdges && matches!(operation, Operation::Clause(_)) {
        return first(0, 0);
    }
    let abridged = |shown: usize| {
        if shown == bindings.len() && omitted == 0 {
            first(shown, 0)
        } else {
            text![first(shown, 0), ", ", sld::LEFT_OUT]
        }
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
fn answer(view: &GeneralView, terms: &AnswerTerms, room: Room) -> Vec<LabelLine> {
    let write = |detail| match view.commentary.map(Commentary::result_argument) {
        _ if room.brevity >= Brevity::BareAnswers => sld::answer(view.printer(detail), &[], 0),
        Some((place, tone)) => sld::result(view.printer(detail), &terms.arguments[place], tone),
        None => sld::answer(view.printer(detail), &terms.bindings, terms.more),
    };
    let is_narrow = room.width < NARROW && room.lines > 1;
    let room =
        if is_narrow { Room { width: room.width.min(NARROW_ANSWER), lines: room.lines + 1, ..room } } else { room };
    broken(room, write).into_iter().map(|text| vec![plain(text)]).collect()
}

/// The most detailed form of some code that fits in `room`, in lines.
fn broken(room: Room, write: impl Fn(usize) -> Text) -> Vec<Text> {
    let mut lines = break_code(&fold(room.width + (room.lines - 1) as f32 * (room.width - RESERVE), write), room.width);
    if lines.len() > room.lines {
        let rest = Text::join(lines.split_off(room.lines - 1), "");
        lines.push(shorten(&rest, Face::Code, room.width));
    }
    lines
}

/// The selected goal, with as many of its neighbours as fit whole. `…` stands for the others.
fn query(view: &GeneralView, window: &GoalWindow, room: Room) -> Vec<LabelLine> {
    let GoalWindow { goals, selected, .. } = window;
    let printer = view.printer(WHOLE);
    let has_more = |kept: usize| {
        [window.more_before > 0 || *selected > kept, window.more_after > 0 || selected + kept + 1 < goals.len()]
    };
    if room.brevity == Brevity::Full {
        let mut best = None;
        for kept in 0..=MOST_NEIGHBOURS.min((*selected).max(goals.len() - selected - 1)) {
            let piece = |index: usize| {
                let goal = &goals[index];
                if index == *selected {
                    LabelPiece { text: view.atom(printer, goal), is_selected: true }
                } else {
                    plain(formula::term(printer, goal))
                }
            };
            let [before, after] = has_more(kept).map(|is_cut| is_cut.then(|| plain(sld::LEFT_OUT)));
            let range = selected.saturating_sub(kept)..goals.len().min(selected + kept + 1);
            let pieces: Vec<LabelPiece> = before.into_iter().chain(range.map(piece)).chain(after).collect();
            let lines = fill(&pieces, room.width);
            if lines.len() > room.lines {
                break;
            }
            best = Some(lines);
        }
        if let Some(lines) = best {
            return lines;
        }
    }
    let [before, after] = has_more(0).map(|is_cut| is_cut && room.brevity.marks_other_goals());
    let inner = Room { width: room.width - f32::from(u8::from(before) + u8::from(after)) * RESERVE / 2.0, ..room };
    let mut goal = goals[*selected].clone();
    let is_too_wide = |goal: &Term| width(&printer.print(goal).into(), Face::Code) > inner.width;
    if room.brevity >= Brevity::Stub && is_too_wide(&goal) {
        goal = sld::stub(printer, &goal);
        if let Term::Compound(name, _) = &goal
            && is_too_wide(&goal)
        {
            goal = Term::compound(name, vec![Term::Elided]);
        }
    }
    let texts = broken(inner, |detail| view.atom(view.printer(detail), &goal));
    let mut lines: Vec<LabelLine> =
        texts.into_iter().map(|text| vec![LabelPiece { text, is_selected: true }]).collect();
    if let Some(first) = lines.first_mut().filter(|_| before) {
        first.insert(0, plain(text![sld::LEFT_OUT, ","]));
    }
    if let Some(last) = lines.last_mut().filter(|_| after) {
        last.push(plain(text![",", sld::LEFT_OUT]));
    }
    lines
}

pub fn plain(text: impl Into<Text>) -> LabelPiece {
    LabelPiece { text: text.into(), is_selected: false }
}

/// Fills lines with goals between commas. A goal is broken only if it is longer than a line.
pub fn fill(goals: &[LabelPiece], line_length: f32) -> Vec<LabelLine> {
    let (comma, separator) = (plain(","), plain(", "));
    let room = line_length - comma.width();
    let mut lines: Vec<LabelLine> = Vec::new();
    for goal in goals {
        if let Some(line) = lines.last_mut() {
            if line_width(line) + separator.width() + goal.width() <= room {
                line.extend([separator.clone(), goal.clone()]);
                continue;
            }
            line.push(comma.clone());
        }
        let broken = break_code(&goal.text, room).into_iter();
        lines.extend(broken.map(|text| vec![LabelPiece { text, is_selected: goal.is_selected }]));
    }
    lines
}
