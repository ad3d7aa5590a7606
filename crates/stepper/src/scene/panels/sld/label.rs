//! The words in a node and on the edge above it, cut down until they fit. Lengths are in ems.

use crate::scene::View;
use crate::text::{formula, sld};
use picture::typesetting::{break_code, fold, shorten, width};
use picture::{Face, Text};
use prolog::{Binding, GoalId, Machine, Term};
use queens::Layer;
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::slice;

/// How many goals on each side of the selected one are read.
const MAX_NEIGHBOURS: usize = 3;
const MAX_BINDINGS: usize = 6;
/// The printer's detail for a goal that is shown whole or not at all.
const WHOLE: usize = 32;
/// What a selected goal of several lines may have to leave for `, +3 more` and for its ragged ends.
const RESERVES: [f32; 3] = [2.0, 7.0, 12.0];
const SEPARATOR: &str = ", ";
/// The comma that may end a line.
const COMMA_WIDTH: f32 = 0.61;
/// The size of an edge's words, against a node's.
pub const EDGE_SCALE: f32 = 0.85;

/// The most that a node's words may take.
#[derive(Clone, Copy, Debug)]
pub struct Room {
    pub width: f32,
    pub lines: usize,
}

#[derive(Clone, Debug)]
pub struct Piece {
    pub text: Text,
    pub is_selected: bool,
}

impl Piece {
    fn plain(text: impl Into<Text>) -> Piece {
        Piece { text: text.into(), is_selected: false }
    }

    pub fn width(&self) -> f32 {
        width(&self.text, Face::Code)
    }
}

pub type Line = Vec<Piece>;

pub fn line_width(line: &Line) -> f32 {
    line.iter().map(Piece::width).sum()
}

#[derive(Clone, Debug, Default)]
pub struct Label {
    pub edge: Text,
    pub lines: Vec<Line>,
}

impl Label {
    /// `machine` is at the node.
    pub fn read(view: &View, machine: &Machine, room: Room) -> Label {
        let edge = edge(view, machine, room.width / EDGE_SCALE);
        let lines = match machine.selected() {
            Some(selected) => Query::read(machine, selected).fit(view, room),
            None => vec![vec![Piece::plain(answer(view, machine, room.width))]],
        };
        Label { edge, lines }
    }

    /// `machine` is at a node that the search never takes, of which only the edge is shown.
    pub fn read_edge(view: &View, machine: &Machine, room: Room) -> Label {
        Label { edge: edge(view, machine, room.width / EDGE_SCALE), lines: Vec::new() }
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

fn edge(view: &View, machine: &Machine, ems: f32) -> Text {
    const DETAIL: usize = 4;
    let Some(above) = machine.depth().checked_sub(1) else { return Text::default() };
    let operation = machine.operation(above);
    let mgu = machine.last_bindings();
    let all = mgu.query.len() + mgu.omitted;
    let first = |shown: usize| sld::edge(view.printer(DETAIL), operation, &mgu.query[..shown], all - shown);
    let mut texts = (1..=mgu.query.len().min(MAX_BINDINGS)).rev().map(first);
    let fitting = texts.find(|text| width(text, Face::Code) <= ems);
    fitting.unwrap_or_else(|| shorten(&first(mgu.query.len().min(1)), Face::Code, ems))
}

/// The placement, or else the values of the query's variables.
fn answer(view: &View, machine: &Machine, ems: f32) -> Text {
    let text = match view.queens {
        Some(queens) => {
            let columns = machine.term(queens.puzzle.list(machine, GoalId::FIRST, Layer::Columns));
            fold(ems, |detail| sld::placement(view.printer(detail), &columns))
        }
        None => {
            let binding = |(variable, cell)| Binding { variable, value: machine.term(cell) };
            let bindings: Vec<Binding> = machine.query_variables().take(MAX_BINDINGS).map(binding).collect();
            let more = machine.query_variables().count() - bindings.len();
            fold(ems, |detail| sld::answer(view.printer(detail), &bindings, more))
        }
    };
    shorten(&text, Face::Code, ems)
}

/// The goals around the selected one.
#[derive(Debug)]
struct Query {
    goals: Vec<Term>,
    selected: usize,
    /// How many goals stand before these, and after.
    more_before: usize,
    more_after: usize,
}

impl Query {
    fn read(machine: &Machine, selected: GoalId) -> Query {
        let all = machine.query();
        let place = all.iter().position(|&goal| goal == selected).unwrap_or(0);
        let start = place.saturating_sub(MAX_NEIGHBOURS);
        let end = all.len().min(place + MAX_NEIGHBOURS + 1);
        let goals = all[start..end].iter().map(|&goal| machine.atom(goal)).collect();
        Query { goals, selected: place - start, more_before: start, more_after: all.len() - end }
    }

    /// The selected goal is kept as whole as it can be. The others become stubs, and then a count.
    fn fit(&self, view: &View, room: Room) -> Vec<Line> {
        let printer = view.printer(WHOLE);
        let whole = self.whole(view, room);
        let stubs: Vec<Text> = self.goals.iter().map(|goal| printer.print(&sld::stub(printer, goal)).into()).collect();
        let arrange = |selected: &[Text]| {
            let mut with_stubs = (0..=MAX_NEIGHBOURS).rev().map(|kept| self.spell(selected, &stubs, kept));
            let all = whole.as_ref().and_then(|whole| wrap(self.spell(selected, whole, MAX_NEIGHBOURS), room));
            all.or_else(|| with_stubs.find_map(|goals| wrap(goals, room)))
        };

        let line = room.width - COMMA_WIDTH;
        // Each detail is printed once, however many widths are tried.
        let forms: RefCell<BTreeMap<usize, Text>> = RefCell::default();
        let print = |detail| view.atom(view.printer(detail), &self.goals[self.selected]);
        let form = |detail| forms.borrow_mut().entry(detail).or_insert_with(|| print(detail)).clone();
        let selected = |ems| fold(ems, form);
        let reserves = if self.goals.len() == 1 || whole.is_some() { &RESERVES[..] } else { &RESERVES[1..] };
        for reserve in reserves {
            if let Some(lines) = arrange(&break_code(&selected(line * room.lines as f32 - reserve), line)) {
                return lines;
            }
        }
        let brief = shorten(&selected(line), Face::Code, line);
        arrange(slice::from_ref(&brief)).unwrap_or_else(|| {
            let others = self.more_before + self.goals.len() - 1 + self.more_after;
            vec![vec![Piece { text: brief, is_selected: true }], vec![Piece::plain(sld::among(others))]]
        })
    }

    /// All the goals, unless they are plainly too long. For most queries the first goal tells so.
    fn whole(&self, view: &View, room: Room) -> Option<Vec<Text>> {
        let printer = view.printer(WHOLE);
        let mut length = 0.0;
        for goal in &self.goals {
            length += width(&printer.print(goal).into(), Face::Code);
            if length > room.width * room.lines as f32 {
                return None;
            }
        }
        Some(self.goals.iter().map(|goal| view.atom(printer, goal)).collect())
    }

    /// The lines of the selected goal, with up to `kept` of the others on each side.
    fn spell(&self, selected: &[Text], others: &[Text], kept: usize) -> Vec<Goal> {
        let start = self.selected.saturating_sub(kept);
        let end = self.goals.len().min(self.selected + kept + 1);
        let more = |count: usize| (count > 0).then(|| vec![Piece::plain(formula::conjunction([], count))]);
        let other = |text: &Text| vec![Piece::plain(text)];
        let mut goals = Vec::from_iter(more(self.more_before + start));
        goals.extend(others[start..self.selected].iter().map(other));
        goals.push(selected.iter().map(|text| Piece { text: text.clone(), is_selected: true }).collect());
        goals.extend(others[self.selected + 1..end].iter().map(other));
        goals.extend(more(self.goals.len() - end + self.more_after));
        goals
    }
}

/// One goal, with a piece for each line that it takes.
type Goal = Vec<Piece>;

/// Fills lines with goals between commas. None if they do not fit.
fn wrap(goals: Vec<Goal>, room: Room) -> Option<Vec<Line>> {
    let mut lines: Vec<Line> = Vec::new();
    for goal in goals {
        let needed = line_width(&goal) + COMMA_WIDTH;
        if let Some(line) = lines.last_mut() {
            let separator = Piece::plain(SEPARATOR);
            if line_width(line) + separator.width() + needed <= room.width {
                line.push(separator);
                line.extend(goal);
                continue;
            }
            line.push(Piece::plain(SEPARATOR.trim_end()));
        }
        lines.extend(goal.into_iter().map(|piece| vec![piece]));
    }
    let fits = lines.len() <= room.lines && lines.iter().all(|line| line_width(line) <= room.width);
    fits.then_some(lines)
}
