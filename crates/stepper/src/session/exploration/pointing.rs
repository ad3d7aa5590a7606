//! What the user points at, looks from, pans or unfolds.

use super::Exploration;
use crate::scene::{Diagonals, Pan, Viewpoint};
use prolog::Branch;
use queens::{ByLayer, Square, Tape};

impl Exploration {
    pub(in crate::session) fn set_probe(&mut self, square: Option<Square>) {
        self.probe = square;
    }

    pub(in crate::session) fn point_at(&mut self, variable: Option<String>) {
        self.pointed = variable;
    }

    /// Without a probe it starts from the step's own square.
    pub(in crate::session) fn move_probe(&mut self, down: isize, right: isize) {
        let (Some(puzzle), Some(board)) = (self.problem.puzzle(), &self.step.board) else { return };
        let from = self.probe.unwrap_or(Square { row: board.row.unwrap_or(1), column: board.column.unwrap_or(1) });
        let moved = |place: usize, by: isize| place.saturating_add_signed(by).clamp(1, puzzle.n());
        self.probe = Some(Square { row: moved(from.row, down), column: moved(from.column, right) });
    }

    pub(in crate::session) fn toggle_viewpoint(&mut self, row: usize) {
        let is_current = self.viewpoint.as_ref().is_some_and(|viewpoint| viewpoint.row == row);
        self.viewpoint = if is_current { None } else { self.viewpoint_at(row, Diagonals::Traced) };
    }

    /// Looks from a row without tracing the diagonals, which would answer a question.
    pub(in crate::session) fn peek_from(&mut self, row: Option<usize>) {
        self.viewpoint = row.and_then(|row| self.viewpoint_at(row, Diagonals::Hidden));
    }

    /// None for a row that the program never visits.
    fn viewpoint_at(&self, row: usize, diagonals: Diagonals) -> Option<Viewpoint> {
        self.board()?.layers.row(row).lists.as_ref()?;
        Some(Viewpoint { row, tapes: self.tapes(row)?, diagonals })
    }

    pub(super) fn tapes(&self, row: usize) -> Option<ByLayer<Tape>> {
        Some(Tape::read(self.puzzle()?, &self.step.inspector, Some(row)))
    }

    /// Adds to the pan of the same panel, and replaces that of another.
    pub(in crate::session) fn pan(&mut self, mut pan: Pan) {
        if let Some(so_far) = self.pan.filter(|so_far| so_far.panel == pan.panel) {
            pan.by.x += so_far.by.x;
            pan.by.y += so_far.by.y;
        }
        self.pan = Some(pan);
    }

    pub(in crate::session) fn recentre(&mut self) {
        self.pan = None;
    }

    pub(in crate::session) fn toggle_edge(&mut self, branch: Branch) {
        self.opened_edge = if self.opened_edge.as_ref() == Some(&branch) { None } else { Some(branch) };
    }
}
