//! What the user points at, looks from or pans. It lasts until the step changes.

use crate::scene::{Diagonals, Pan, Viewpoint};
use queens::Square;

#[derive(Debug, Default)]
pub struct Pointer {
    pub(super) viewpoint: Option<Viewpoint>,
    pub(super) square: Option<Square>,
    /// The name of the variable that is pointed at.
    pub(super) variable: Option<String>,
    pub(super) pan: Option<Pan>,
}

impl Pointer {
    /// The square that is pointed at.
    pub fn square(&self) -> Option<Square> {
        self.square
    }

    /// The row that the user has asked to look from.
    pub(in crate::session) fn picked_row(&self) -> Option<usize> {
        let viewpoint = self.viewpoint.as_ref()?;
        (viewpoint.diagonals == Diagonals::Traced).then_some(viewpoint.row)
    }

    pub(in crate::session) fn set_square(&mut self, square: Option<Square>) {
        self.square = square;
    }

    pub(in crate::session) fn point_at(&mut self, variable: Option<String>) {
        self.variable = variable;
    }

    /// Adds to the pan of the same panel, or replaces the pan of another.
    pub(in crate::session) fn pan_by(&mut self, mut pan: Pan) {
        if let Some(so_far) = self.pan.filter(|so_far| so_far.panel == pan.panel) {
            pan.by.x += so_far.by.x;
            pan.by.y += so_far.by.y;
        }
        self.pan = Some(pan);
    }

    pub(in crate::session) fn recentre(&mut self) {
        self.pan = None;
    }
}
