//! Which lines are in sight when there is no room for all.

use std::ops::Range;

#[derive(Debug)]
pub struct VisibleLines {
    total: usize,
    /// The range of consecutive lines that are visible.
    run: Range<usize>,
    /// The focus line, if it lies outside `run`. It is shown in addition.
    pinned: Option<usize>,
    unfolded_height: usize,
}

impl VisibleLines {
    /// Chooses the lines around the `unfolded` line, which asks for `height` of the `slots`. If no line is unfolded, it
    /// chooses those around `focus`.
    pub fn new(total: usize, focus: usize, unfolded: Option<usize>, height: usize, slots: usize) -> VisibleLines {
        let centre = unfolded.unwrap_or(focus);
        let reserved = usize::from(centre != focus);
        let unfolded_height = height.min(slots - reserved);
        let room = slots - (unfolded_height - 1);
        let run = around(centre, room, total);
        if centre == focus || run.contains(&focus) {
            return VisibleLines { total, run, pinned: None, unfolded_height };
        }
        VisibleLines { total, run: around(centre, room - 1, total), pinned: Some(focus), unfolded_height }
    }

    /// The indices of the visible lines, from top to bottom.
    pub fn lines(&self) -> Vec<usize> {
        let mut lines: Vec<usize> = self.run.clone().chain(self.pinned).collect();
        lines.sort_unstable();
        lines
    }

    pub fn unfolded_height(&self) -> usize {
        self.unfolded_height
    }

    pub fn slots_taken(&self) -> usize {
        self.lines().len() + self.unfolded_height - 1
    }

    pub fn above(&self) -> Option<Hidden> {
        self.hidden((0..self.run.start).rev())
    }

    pub fn below(&self) -> Option<Hidden> {
        self.hidden(self.run.end..self.total)
    }

    fn hidden(&self, lines: impl Iterator<Item = usize>) -> Option<Hidden> {
        let mut lines = lines.filter(|&line| Some(line) != self.pinned);
        let nearest = lines.next()?;
        Some(Hidden { nearest, count: 1 + lines.count() })
    }
}

/// The lines out of sight on one side.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Hidden {
    pub nearest: usize,
    pub count: usize,
}

fn around(centre: usize, length: usize, total: usize) -> Range<usize> {
    let start = centre.saturating_sub((length - 1) / 2).min(total.saturating_sub(length));
    start..total.min(start + length)
}
