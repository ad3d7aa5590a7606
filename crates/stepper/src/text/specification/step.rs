//! The page that applies the specification to the current step. As in the paper, `i` is the row from which the board is
//! seen, and `m` is the number of queens considered.

use super::{Block, QueenRow, QueensTable, Status, check, check_outcome};
use crate::text::{LayerColours, queen_goals, with_list_names};
use picture::{Text, text};
use prolog::{Numerals, Printer, StepReport, Term};
use queens::spec::{Condition, Grounding, Triple, allowed, diagonal_number, ground, level};
use queens::{ByLayer, Layer, Placement, Puzzle, Square, Tape};

// How much detail the printer gives.
const WHOLE_LISTS: usize = 40;
const BRIEF_GOALS: usize = 3;

const NO_QUEEN: &str =
    "No queen stands at this step. Where one does, this page checks the placement against Drabent’s specification.";
const ABOUT_NUMBERS: &str = "A queen’s number on a diagonal is her cell in Us or Ds.";
const ABOUT_OTHER_QUEENS: &str =
    "The definition counts queens from row 1 down to row i, as far as they stand. It says nothing of the others.";
const ABOUT_VARIABLES: &str =
    "The specification speaks of ground terms. Here each unbound variable is read as a constant of its own.";
const SHIFT_LEMMA: &str =
    "Drop the first cell of Us and put a cell in front of Ds, and the same queens are correct from the next row.";
const UNBOUNDED_GOAL: &str = "The goal has no level yet: it is not bounded until more is bound.";
const ABOUT_LEVELS: &str =
    "The level of a pq atom is the length of its Cs. That of a pqs atom is its number plus that length.";

#[derive(Clone, Copy, Debug)]
pub struct StepPage<'a> {
    pub puzzle: &'a Puzzle,
    pub step: &'a StepReport,
    pub numerals: Numerals,
    pub placement: &'a Placement,
    /// The row in view.
    pub row: Option<usize>,
    /// The lists of the row in view, and of the row above it.
    pub tapes: &'a ByLayer<Tape>,
    pub tapes_above: Option<&'a ByLayer<Tape>>,
}

impl<'a> StepPage<'a> {
    pub fn blocks(&self) -> Vec<Block> {
        let mut blocks = Vec::new();
        if let Some(i) = self.row
            && self.placement.queens().next().is_some()
        {
            let here = self.triple(self.tapes);
            let m = (1..=i).take_while(|&queen| here.column_of(queen).is_some()).count();
            blocks.extend(self.answer());
            blocks.extend(self.diagonals(i));
            blocks.extend(self.correctness(m, i));
            blocks.extend(self.shift_lemma(m, i));
        } else {
            blocks.push(Block::Paragraph(NO_QUEEN.into()));
        }
        blocks.extend(self.levels());
        blocks
    }

    fn triple(&self, tapes: &'a ByLayer<Tape>) -> Triple<'a> {
        Triple { lists: ByLayer::from_fn(|layer| &tapes[layer].list), notation: &self.puzzle.listing().notation }
    }

    fn printer(&self, detail: usize) -> Printer<'static> {
        Printer::new(self.numerals, detail)
    }

    /// Checks the step's answer separately, since the row in view may not cover every queen.
    fn answer(&self) -> Option<Block> {
        let answer = self.step.answer.as_ref()?.first()?;
        if answer.contains(|part| *part == Term::Elided) {
            return None;
        }
        let verdict = allowed(self.puzzle.listing(), &ground(answer, Grounding::Distinct));
        Some(check_outcome(
            "The specification S allows this answer",
            "The specification S does not allow this answer",
            verdict,
        ))
    }

    fn diagonals(&self, i: usize) -> Vec<Block> {
        let headings = ["queen j", "column k: Cs", "k+j−i: Us", "k+i−j: Ds"].map(with_list_names).into();
        let mut rows = Vec::new();
        for row in 1..=self.puzzle.n() {
            let Some(column) = self.placement.column_of(row) else { continue };
            let square = Square { row, column };
            let mut cells = vec![row.to_string().into()];
            cells.extend(Layer::ALL.map(|layer| cell_number(layer, square, i)));
            rows.push(QueenRow { square, cells });
        }
        vec![
            Block::Heading(format!("The diagonals, seen from row i = {i}").into()),
            Block::Queens(QueensTable { headings, rows }),
            Block::Note(with_list_names(ABOUT_NUMBERS)),
        ]
    }

    fn correctness(&self, m: usize, i: usize) -> Vec<Block> {
        let mut blocks = vec![Block::Heading(format!("Correct up to m = {m} with respect to i = {i}?").into())];
        if m > 0 {
            let triple = self.triple(self.tapes);
            for condition in Condition::ALL {
                let claim = with_list_names(&condition.claim(m));
                let denial = with_list_names(&condition.denial(m));
                blocks.push(check_outcome(claim, denial, triple.check(condition, m, i)));
            }
        }
        if m < self.placement.queens().count() {
            blocks.push(Block::Note(ABOUT_OTHER_QUEENS.into()));
        }
        blocks.push(Block::Note(ABOUT_VARIABLES.into()));
        blocks
    }

    fn shift_lemma(&self, m: usize, i: usize) -> Vec<Block> {
        let row_above = i - 1;
        // Consider only the queens that both rows cover.
        let m = m.min(row_above);
        let (Some(tapes_above), 1..) = (self.tapes_above, m) else { return Vec::new() };
        let mut blocks = vec![
            Block::Heading(format!("The shift lemma: from row {row_above} to row {i}").into()),
            Block::Paragraph(with_list_names(SHIFT_LEMMA)),
        ];
        blocks.extend(self.side_of_lemma("Before: (cs,[t′|us],ds)", tapes_above, m, row_above));
        blocks.extend(self.side_of_lemma("After: (cs,us,[t|ds])", self.tapes, m, i));
        blocks
    }

    fn side_of_lemma(&self, subject: &str, tapes: &'a ByLayer<Tape>, m: usize, i: usize) -> [Block; 2] {
        let printer = self.printer(WHOLE_LISTS);
        let lists = Layer::ALL.map(|layer| layer.text(printer.print(&tapes[layer].list.unnamed())));
        let claim = format!("{subject} is correct up to {m} with respect to {i}");
        let denial = format!("{subject} is not correct up to {m} with respect to {i}");
        [
            check_outcome(claim, denial, self.triple(tapes).correct(m, i)),
            Block::Formula(text!["(", Text::join(lists, ", "), ")"]),
        ]
    }

    fn levels(&self) -> Vec<Block> {
        let listing = self.puzzle.listing();
        let show = |atom| Block::Formula(queen_goals::atom(listing, self.printer(BRIEF_GOALS), atom));
        // The goal as resolved, or as it failed, or else as it waits in the query.
        let selected = self.step.goal.as_ref().map(|goal| &goal.term);
        let Some(goal) = self.step.instance.first().or(selected).or(self.step.goals.first()) else {
            return Vec::new();
        };
        let goal_level = level(listing, goal);
        let about_goal = match goal_level {
            Some(level) => format!("The goal has level {level}."),
            None if listing.is_specified(goal) => UNBOUNDED_GOAL.into(),
            None => "Only the atoms of the specification have levels, and this goal is none.".into(),
        };
        let mut blocks = vec![
            Block::Heading("Does it stop? The levels must go down".into()),
            Block::Paragraph(about_goal.into()),
            show(goal),
        ];
        for atom in self.step.instance.iter().skip(1).filter(|atom| listing.is_specified(atom)) {
            blocks.push(body_level(level(listing, atom), goal_level));
            blocks.push(show(atom));
        }
        blocks.push(Block::Note(with_list_names(ABOUT_LEVELS)));
        blocks
    }
}

fn body_level(level: Option<usize>, goal_level: Option<usize>) -> Block {
    match (level, goal_level) {
        (None, _) => check(Status::Open, "A body atom has no level yet", "It is not bounded until more is bound."),
        (Some(level), None) => check(Status::Open, format!("A body atom has level {level}"), ""),
        (Some(level), Some(above)) if level < above => {
            check(Status::Holds, format!("A body atom has level {level}, which is lower"), "")
        }
        (Some(level), Some(_)) => {
            check(Status::Fails, format!("A body atom has level {level}, which is not lower"), "")
        }
    }
}

/// The number of a queen's cell in the list that row `i` sees. A number below 1 means that the list has no such cell.
fn cell_number(layer: Layer, queen: Square, i: usize) -> Text {
    let number = diagonal_number(layer, queen, i);
    let remark = if number > 0 { "" } else { " (no cell)" };
    text![layer.text(number.to_string().replace('-', "−")), remark]
}
