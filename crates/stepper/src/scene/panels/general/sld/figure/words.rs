//! The text of a figure's nodes and edges, written out in full and wrapped. Lengths are in ems.

use super::super::label::{LabelLine, LabelPiece, fill, plain};
use crate::scene::panels::general::{Commentary, GeneralView};
use crate::scene::sld_data::{AnswerTerms, GoalWindow, NodeQuery, SldData};
use crate::text::{formula, sld};
use picture::typesetting::{break_code, shorten, width};
use picture::{Face, Text};
use prolog::Printer;

/// The length of code that the nodes share equally, so that a search whose terms grow fast cannot fill the memory.
/// It is about twenty times what a page holds.
const MOST_CODE: f32 = 60_000.0;

/// What a node says, before it is wrapped.
#[derive(Debug)]
pub struct NodeWords {
    edge: Text,
    /// The goals, or else the answer. A pruned node has none.
    goals: Vec<LabelPiece>,
    /// Whether anything has been left out.
    pub is_abridged: bool,
}

/// What a node says, in lines.
#[derive(Debug)]
pub struct NodeText {
    pub edge: Vec<Text>,
    pub lines: Vec<LabelLine>,
}

impl NodeWords {
    pub fn read_all(view: &GeneralView, data: &SldData) -> Vec<NodeWords> {
        let nodes = data.tree.nodes();
        let room = MOST_CODE / nodes.len() as f32;
        let printer = view.printer(Printer::EXACT.detail);
        let read = |index: usize| {
            let terms = data.terms(index);
            let mut words = NodeWords { edge: Text::default(), goals: Vec::new(), is_abridged: false };
            if let Some((operation, mgu)) = &terms.edge {
                words.edge = words.within(&sld::edge(printer, *operation, &mgu.query, mgu.omitted), room / 2.0);
            }
            match &terms.query {
                _ if nodes[index].is_pruned() => {}
                NodeQuery::Goals(window) => words.read_goals(view, window, room),
                NodeQuery::Answer(terms) => words.goals = vec![plain(words.within(&answer(view, terms), room))],
            }
            words
        };
        (0..nodes.len()).map(read).collect()
    }

    /// Takes the selected goal, and then its neighbours for as long as there is room.
    fn read_goals(&mut self, view: &GeneralView, window: &GoalWindow, mut room: f32) {
        let print = |index: usize| view.atom(view.printer(Printer::EXACT.detail), &window.goals[index]);
        let selected = self.within(&print(window.selected), room);
        room -= width(&selected, Face::Code);
        let mut fitting = |index: usize| {
            let goal = plain(print(index));
            room -= goal.width();
            (room >= 0.0).then_some(goal)
        };
        let before: Vec<LabelPiece> = (0..window.selected).rev().map_while(&mut fitting).collect();
        let after: Vec<LabelPiece> = (window.selected + 1..window.goals.len()).map_while(&mut fitting).collect();
        let more_before = window.more_before + window.selected - before.len();
        let more_after = window.more_after + window.goals.len() - window.selected - 1 - after.len();
        self.is_abridged |= more_before + more_after > 0;

        let more = |count: usize| (count > 0).then(|| plain(formula::more(count)));
        self.goals.extend(more(more_before).into_iter().chain(before.into_iter().rev()));
        self.goals.push(LabelPiece { text: selected, is_selected: true });
        self.goals.extend(after.into_iter().chain(more(more_after)));
    }

    fn within(&mut self, text: &Text, room: f32) -> Text {
        self.is_abridged |= width(text, Face::Code) > room;
        shorten(text, Face::Code, room)
    }

    pub fn wrap(&self, line_length: f32) -> NodeText {
        NodeText { edge: break_code(&self.edge, line_length), lines: fill(&self.goals, line_length) }
    }
}

/// The argument that the commentary calls the result, or else the values of the query's variables.
fn answer(view: &GeneralView, terms: &AnswerTerms) -> Text {
    let printer = view.printer(Printer::EXACT.detail);
    match view.commentary.map(Commentary::result_argument) {
        Some((place, tone)) => sld::result(printer, &terms.arguments[place], tone),
        None => sld::answer(printer, &terms.bindings, terms.more),
    }
}
