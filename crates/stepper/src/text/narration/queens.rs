//! The narration of the queens program, in terms of the board and the lists.

use super::answer::narrate_answer;
use super::general::{exhausted, narrate};
use super::opening::narrate_opening;
use super::{Narration, clause_number, undone};
use crate::text::{LayerColours, Names, series};
use picture::{Text, text};
use prolog::{Numerals, Printer, Rule, StepReport, Term};
use queens::{BoardStep, ByLayer, Event, Layer, Puzzle, Square};

/// A sentence has room for the slide of the lists only beside this many blocking queens.
const MOST_BLOCKERS_AFTER_SLIDE: usize = 2;

/// Narrates a step of a queens program. A step that means nothing on the board gets the general narration.
pub fn narrate_queens(step: &StepReport, numerals: Numerals, puzzle: &Puzzle, board: &BoardStep) -> Narration {
    if let Some([answer]) = step.answer.as_deref() {
        return narrate_answer(step, answer, puzzle, board);
    }
    let narrator = Narrator { step, puzzle, board, names: Names::of(puzzle.listing()) };
    narrator.event().unwrap_or_else(|| narrate(step, Printer { numerals, ..Printer::BRIEF }))
}

#[derive(Debug)]
struct Narrator<'a> {
    step: &'a StepReport,
    puzzle: &'a Puzzle,
    board: &'a BoardStep,
    names: Names,
}

impl Narrator<'_> {
    fn event(&self) -> Option<Narration> {
        let board = self.board;
        let narration = match board.event {
            Event::Place | Event::Walk | Event::DeadEnd if self.is_out_of_sight() => return None,
            Event::Start => narrate_opening(self.puzzle),
            Event::Unfold(shifts) => self.unfold(board.row?, shifts),
            Event::Base => self.base(),
            Event::Place => self.place(board.square()?)?,
            // These two narrations describe their own backtracking.
            Event::Walk if board.lifted.contains(&board.square()?) => return Some(self.lift(board.square()?)),
            Event::Done => return self.no_solution(),
            Event::Walk => self.walk(board.square()?),
            Event::DeadEnd => self.dead_end(board.square()?)?,
            Event::Other => return None,
        };
        if self.step.undone.is_empty() {
            return Some(narration);
        }
        Some(Narration { headline: text!["Backtrack. ", narration.headline], ..narration })
    }

    /// Whether `pq` has walked on past the board, along a `Cs` that does not end there.
    fn is_out_of_sight(&self) -> bool {
        !self.puzzle.goal().has_edge() && self.board.column.is_some_and(|column| column > self.puzzle.n())
    }

    /// The number of the clause used, as `(3)`.
    fn clause(&self) -> String {
        self.step.position.clause().map(clause_number).unwrap_or_default()
    }

    /// How the tapes slid, if the step begins the next row down. When the search goes up, they slide at a `pqs` step
    /// instead.
    fn slide(&self) -> Option<Text> {
        let Square { row, column } = self.board.square()?;
        let begins_row = column == 1 && self.step.undone.is_empty() && self.board.event != Event::Other;
        if row <= 1 || !begins_row || self.puzzle.upwards() {
            return None;
        }
        let mut motions = Vec::new();
        for layer in Layer::ALL {
            match self.board.layers.slide(layer, row - 1, row) {
                ..0 => motions.push(text![self.names.list(layer), " slid left"]),
                0 => {}
                1.. => motions.push(text![self.names.list(layer), " slid right"]),
            }
        }
        if motions.is_empty() {
            return None;
        }
        Some(series(motions))
    }

    fn unfold(&self, row: usize, shifts: ByLayer<Option<i32>>) -> Narration {
        let pq = &self.names.pq;
        let upwards = self.puzzle.upwards();
        let goal = if upwards {
            format!("makes a {pq} goal for queen {row}, which runs first")
        } else {
            format!("leaves a {pq} goal waiting for queen {row}")
        };
        let reason = match self.opposite_shifts(shifts) {
            Some(shifts) => shifts,
            None => {
                text!["Clause ", self.clause(), " ", series(self.shifts(shifts).into_iter().chain([goal.into()])), "."]
            }
        };
        let fate = if upwards || row == 1 { "gets its goal" } else { "waits for the rows above" };
        Narration::new(format!("Row {row} {fate}."), reason)
    }

    /// A phrase such as “adds a cell to Us” for each list that shifts.
    fn shifts(&self, shifts: ByLayer<Option<i32>>) -> Vec<Text> {
        let cells = |number: i32| if number == 1 { "a cell".into() } else { format!("{number} cells") };
        let mut deeds = Vec::new();
        for layer in Layer::ALL {
            match shifts[layer] {
                Some(added @ ..0) => deeds.push(text!["adds ", cells(-added), " to ", self.names.list(layer)]),
                Some(taken @ 1..) => deeds.push(text!["takes ", cells(taken), " from ", self.names.list(layer)]),
                Some(0) | None => {}
            }
        }
        deeds
    }

    /// Why the diagonals move opposite ways, if the clause shifts them as (2) does: one in its body, one in its head.
    fn opposite_shifts(&self, shifts: ByLayer<Option<i32>>) -> Option<Text> {
        let (grown, shrunk) = match shifts {
            ByLayer { columns: Some(0), up: Some(-1), down: Some(1) } => (Layer::Up, Layer::Down),
            ByLayer { columns: Some(0), up: Some(1), down: Some(-1) } => (Layer::Down, Layer::Up),
            _ => return None,
        };
        let listing = self.puzzle.listing();
        let clause = &listing.clauses[self.step.position.clause()?];
        let recursion = clause.body.iter().find(|goal| listing.is_pqs(goal))?;
        let pattern = |atom: &Term, layer: Layer| {
            let list = listing.list_in(atom, layer);
            (list.members().len() == 1).then(|| layer.text(Printer::BRIEF.print(list)))
        };
        Some(text![
            format!("Clause {} adds a cell in ", self.clause()),
            pattern(recursion, grown)?,
            " and takes one off in ",
            pattern(&clause.head, shrunk)?,
            ", so they shift opposite ways."
        ])
    }

    fn base(&self) -> Narration {
        let Names { pqs, pq, .. } = &self.names;
        let deed = if self.step.unifier.query.is_empty() { "asks nothing of the lists" } else { "adds no goal" };
        let clause = self.clause();
        let reason = if self.puzzle.queens() > 1 && self.queen_1_is_next() {
            format!("Clause {clause} adds no goal, so the {pq} goal that was made last, queen 1’s, runs first.")
        } else {
            format!("Clause {clause} {deed}.")
        };
        Narration::new(format!("The recursion of {pqs} ends."), reason)
    }

    fn queen_1_is_next(&self) -> bool {
        let Some(next) = self.step.goals.first() else { return false };
        self.puzzle.program().rule() == Rule::Leftmost
            && self.puzzle.listing().is_pq(next)
            && self.puzzle.queen(self.puzzle.listing().number_in(next)) == Some(1)
    }

    /// Narrates the placing of a queen. Returns `None` if an edited clause has written the queen into no list.
    fn place(&self, square: Square) -> Option<Narration> {
        let Square { row, column } = square;
        let clause = self.clause();
        let holds_her = |layer: &Layer| self.board.layers.member(*layer, square) == Some(row);
        let written: Vec<Text> = Layer::ALL.into_iter().filter(holds_her).map(|layer| self.names.list(layer)).collect();
        if written.is_empty() {
            return None;
        }
        let given: Vec<Text> =
            Layer::ALL.into_iter().filter(|&layer| self.was_given(layer)).map(|layer| self.names.list(layer)).collect();
        let pinned_elsewhere = self.puzzle.goal().pins().column_of(row).filter(|&pinned| pinned != column);
        let reason = if written.len() < Layer::ALL.len() {
            text![format!("Clause {clause} writes {row} into cell {column} of "), series(written), " only."]
        } else if let Some(pinned) = pinned_elsewhere {
            format!("Clause {clause} fits here, and does not see her pin in column {pinned}.").into()
        } else if !given.is_empty() {
            let upshot = format!(" holds {row} already, so clause {clause} fits, and leaves {row} in all three lists.");
            text![format!("Cell {column} of "), series(given), upshot]
        } else if let Some(slide) = self.slide() {
            text![slide, format!(", and now cell {column} is free in all three lists.")]
        } else {
            format!("Cell {column} is free in all three lists, so clause {clause} binds each to {row}.").into()
        };
        Some(Narration::new(format!("Queen {row} goes in column {column}."), reason))
    }

    /// Whether the `pq` goal came with a term in its first cell of this list.
    fn was_given(&self, layer: Layer) -> bool {
        let Some(goal) = &self.step.goal else { return false };
        let cell = self.puzzle.listing().list_in(&goal.term, layer).members().first();
        cell.is_some_and(|member| !matches!(member, Term::Var(_)))
    }

    fn lift(&self, Square { row, column }: Square) -> Narration {
        let reason = format!(
            "Nothing is left to try with her there, so Prolog undoes {} and frees her cells.",
            undone(self.step)
        );
        Narration::new(format!("Backtrack: queen {row} leaves column {column}."), reason)
    }

    fn walk(&self, square: Square) -> Narration {
        let Square { row, column } = square;
        let blockers = &self.board.blockers;
        if blockers.is_empty() {
            let reason = format!("It is the first clause left that fits, so {}.", self.moving_on(column));
            return Narration::new(format!("Queen {row} passes column {column}."), reason);
        }
        let holders = self.names.holders(blockers, square, &self.board.layers.columns);
        let reason = match self.slide().filter(|_| blockers.len() <= MOST_BLOCKERS_AFTER_SLIDE) {
            Some(slide) => text![slide, ", and ", holders, "."],
            None => text![holders.capitalised(), "."],
        };
        Narration::new(format!("Queen {row} cannot stand in column {column}."), reason)
    }

    /// A phrase such as “clause (4) moves on to column 5”.
    fn moving_on(&self, column: usize) -> String {
        let clause = self.clause();
        if !self.takes_one_column() {
            format!("clause {clause} is used")
        } else if column >= self.puzzle.n() && self.puzzle.goal().has_edge() {
            format!("clause {clause} moves on past the last column")
        } else {
            format!("clause {clause} moves on to column {}", column + 1)
        }
    }

    /// Whether the clause took exactly one cell from `Cs`. An edited clause may take any number.
    fn takes_one_column(&self) -> bool {
        let [head, .., last] = &self.step.instance[..] else { return false };
        let listing = self.puzzle.listing();
        let columns = |atom: &Term| listing.list_in(atom, Layer::Columns).members().len();
        listing.is_pq(last) && columns(head) == columns(last) + 1
    }

    /// Narrates a queen running out of columns. Returns `None` if an edited `pq` fails before the edge of the board.
    fn dead_end(&self, Square { row, column }: Square) -> Option<Narration> {
        if column <= self.puzzle.n() {
            return None;
        }
        let reason = text![
            self.names.list(Layer::Columns),
            format!(" has ended in [], which no clause of {} accepts, so the goal fails.", self.names.pq),
        ];
        Some(Narration::new(format!("Queen {row} has run out of columns."), reason))
    }

    /// Narrates a search that ends with no answer. It applies only to built-in programs, which are known to miss no
    /// solution.
    fn no_solution(&self) -> Option<Narration> {
        if self.step.position.answers > 0 || self.puzzle.version().is_none() {
            return None;
        }
        let headline = if self.puzzle.is_built_in_and_usual() {
            format!("There is no solution for n = {}.", self.puzzle.n())
        } else {
            "This query has no answer.".into()
        };
        Some(exhausted(self.step, &headline, ", and none gave an answer"))
    }
}
