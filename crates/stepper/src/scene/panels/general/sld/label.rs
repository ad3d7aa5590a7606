//! The words in a node and on the edge above it, cut down until they fit. Lengths are in ems.

use crate::scene::panels::general::{Commentary, GeneralView};
use crate::scene::sld_data::{AnswerTerms, GoalWindow, NodeQuery, NodeTerms};
use crate::text::{formula, sld};
use picture::typesetting::{break_code, fold, shorten, width};
use picture::{Face, Text};
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::slice;

/// How many goals on each side of the selected one are read.
pub const MAX_NEIGHBOURS: usize = 3;
pub const MAX_BINDINGS: usize = 6;
/// The printer's detail for a goal that is shown whole or not at all.
const WHOLE: usize = 32;
/// The widths to try reserving, when the selected goal spans several lines, for `, +3 more` and ragged line ends.
const RESERVES: [f32; 3] = [2.0, 7.0, 12.0];
const SEPARATOR: &str = ", ";
/// The width of the comma that may end a line.
const COMMA_WIDTH: f32 = 0.61;
/// The font size of an edge's label, relative to a node's.
pub const EDGE_SCALE: f32 = 0.85;

/// The most room that a node's label may take.
#[derive(Clone, Copy, Debug)]
pub struct Room {
    pub width: f32,
    pub lines: usize,
}

#[derive(Clone, Debug)]
pub struct LabelPiece {
    pub text: Text,
    pub is_selected: bool,
}

impl LabelPiece {
    fn plain(text: impl Into<Text>) -> LabelPiece {
        LabelPiece { text: text.into(), is_selected: false }
    }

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
    pub fn new(view: &GeneralView, terms: &NodeTerms, room: Room) -> Label {
        let lines = match &terms.query {
            NodeQuery::Goals(window) => QuerySetter(window).fit(view, room),
            NodeQuery::Answer(answer_terms) => vec![vec![LabelPiece::plain(answer(view, answer_terms, room.width))]],
        };
        Label { lines, ..Label::of_edge(view, terms, room) }
    }

    /// The label of a pruned node, which shows only its edge.
    pub fn of_edge(view: &GeneralView, terms: &NodeTerms, room: Room) -> Label {
        Label { edge: edge(view, terms, room.width / EDGE_SCALE), lines: Vec::new() }
    }

    pub fn query_width(&self) -> f32 {
        self.lines.iter().map(line_width).fold(0.0, f32::max)
    }

    pub fn edge_width(&self) -> f32 {
        width(&self.edge, Face::Code) * EDGE_SCALE
    }

    pub fn spoken_query(&self) -> String {
        self.lines.iter().flatten().map(|piece| piece.text.to_string()).collect()
    }
}

fn edge(view: &GeneralView, terms: &NodeTerms, ems: f32) -> Text {
    const DETAIL: usize = 4;
    let Some((operation, mgu)) = &terms.edge else { return Text::default() };
    let all = mgu.query.len() + mgu.omitted;
    let first = |shown: usize| sld::edge(view.printer(DETAIL), *operation, &mgu.query[..shown], all - shown);
    let mut texts = (1..=mgu.query.len().min(MAX_BINDINGS)).rev().map(first);
    let fitting = texts.find(|text| width(text, Face::Code) <= ems);
    fitting.unwrap_or_else(|| shorten(&first(mgu.query.len().min(1)), Face::Code, ems))
}

/// The argument that the commentary calls the result, or else the values of the query's variables.
fn answer(view: &GeneralView, terms: &AnswerTerms, ems: f32) -> Text {
    let text = match view.commentary.map(Commentary::result_argument) {
        Some((place, tone)) => fold(ems, |detail| sld::result(view.printer(detail), &terms.arguments[place], tone)),
        None => fold(ems, |detail| sld::answer(view.printer(detail), &terms.bindings, terms.more)),
    };
    shorten(&text, Face::Code, ems)
}

/// Breaks the goals of a node into lines.
#[derive(Debug)]
struct QuerySetter<'a>(&'a GoalWindow);

impl QuerySetter<'_> {
    /// Fits the goals into `room`, keeping as much of the selected goal as possible. The other goals shrink to stubs,
    /// and then to a count.
    fn fit(&self, view: &GeneralView, room: Room) -> Vec<LabelLine> {
        let printer = view.printer(WHOLE);
        let whole = self.whole(view, room);
        let stubs: Vec<Text> =
            self.0.goals.iter().map(|goal| printer.print(&sld::stub(printer, goal)).into()).collect();
        let arrange = |selected: &[Text]| {
            let mut with_stubs = (0..=MAX_NEIGHBOURS).rev().map(|kept| self.spell(selected, &stubs, kept));
            let all = whole.as_ref().and_then(|whole| wrap(self.spell(selected, whole, MAX_NEIGHBOURS), room));
            all.or_else(|| with_stubs.find_map(|goals| wrap(goals, room)))
        };

        let line = room.width - COMMA_WIDTH;
        // Each detail is printed once, however many widths are tried.
        let forms: RefCell<BTreeMap<usize, Text>> = RefCell::default();
        let print = |detail| view.atom(view.printer(detail), &self.0.goals[self.0.selected]);
        let form = |detail| forms.borrow_mut().entry(detail).or_insert_with(|| print(detail)).clone();
        let selected = |ems| fold(ems, form);
        let reserves = if self.0.goals.len() == 1 || whole.is_some() { &RESERVES[..] } else { &RESERVES[1..] };
        for reserve in reserves {
            if let Some(lines) = arrange(&break_code(&selected(line * room.lines as f32 - reserve), line)) {
                return lines;
            }
        }
        let brief = shorten(&selected(line), Face::Code, line);
        arrange(slice::from_ref(&brief)).unwrap_or_else(|| {
            let others = self.0.more_before + self.0.goals.len() - 1 + self.0.more_after;
            vec![vec![LabelPiece { text: brief, is_selected: true }], vec![LabelPiece::plain(sld::among(others))]]
        })
    }

    /// All the goals in full, or `None` if they are clearly too long. For most queries the first goal settles that.
    fn whole(&self, view: &GeneralView, room: Room) -> Option<Vec<Text>> {
        let printer = view.printer(WHOLE);
        let mut length = 0.0;
        for goal in &self.0.goals {
            length += width(&printer.print(goal).into(), Face::Code);
            if length > room.width * room.lines as f32 {
                return None;
            }
        }
        Some(self.0.goals.iter().map(|goal| view.atom(printer, goal)).collect())
    }

    /// The lines of the selected goal, with up to `kept` other goals on each side.
    fn spell(&self, selected: &[Text], others: &[Text], kept: usize) -> Vec<GoalPieces> {
        let start = self.0.selected.saturating_sub(kept);
        let end = self.0.goals.len().min(self.0.selected + kept + 1);
        let more = |count: usize| (count > 0).then(|| vec![LabelPiece::plain(formula::conjunction([], count))]);
        let other = |text: &Text| vec![LabelPiece::plain(text)];
        let mut goals = Vec::from_iter(more(self.0.more_before + start));
        goals.extend(others[start..self.0.selected].iter().map(other));
        goals.push(selected.iter().map(|text| LabelPiece { text: text.clone(), is_selected: true }).collect());
        goals.extend(others[self.0.selected + 1..end].iter().map(other));
        goals.extend(more(self.0.goals.len() - end + self.0.more_after));
        goals
    }
}

/// One goal, with a piece for each line that it takes.
type GoalPieces = Vec<LabelPiece>;

/// Fills lines with comma-separated goals. Returns `None` if they do not fit.
fn wrap(goals: Vec<GoalPieces>, room: Room) -> Option<Vec<LabelLine>> {
    let mut lines: Vec<LabelLine> = Vec::new();
    for goal in goals {
        let needed = line_width(&goal) + COMMA_WIDTH;
        if let Some(line) = lines.last_mut() {
            let separator = LabelPiece::plain(SEPARATOR);
            if line_width(line) + separator.width() + needed <= room.width {
                line.push(separator);
                line.extend(goal);
                continue;
            }
            line.push(LabelPiece::plain(SEPARATOR.trim_end()));
        }
        lines.extend(goal.into_iter().map(|piece| vec![piece]));
    }
    let fits = lines.len() <= room.lines && lines.iter().all(|line| line_width(line) <= room.width);
    fits.then_some(lines)
}
