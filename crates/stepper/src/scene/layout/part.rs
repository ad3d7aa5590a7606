//! Panels in nested rows and columns, and how those share out a rectangle.

use super::Slot;
use picture::{Rect, Size};

/// The gap between panels at their wished sizes.
const GAP: f32 = 22.0;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Axis {
    Horizontal,
    Vertical,
}

impl Axis {
    /// Swaps the sides of a size so that its width lies along the axis, or swaps them back.
    fn turn(self, size: Size) -> Size {
        if self == Axis::Horizontal { size } else { Size::new(size.height, size.width) }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Part {
    wished: Size,
    content: PartContent,
}

#[derive(Clone, Debug, PartialEq)]
enum PartContent {
    Panel { request: usize },
    Line { axis: Axis, parts: Vec<Part> },
}

impl Part {
    pub fn panel(request: usize, wished: Size) -> Part {
        Part { wished, content: PartContent::Panel { request } }
    }

    /// Arranges `parts` from left to right. Returns `None` if there are none.
    pub fn row(parts: impl IntoIterator<Item = Part>) -> Option<Part> {
        Part::line(Axis::Horizontal, parts.into_iter().collect())
    }

    /// Arranges `parts` from top to bottom. Returns `None` if there are none.
    pub fn column(parts: impl IntoIterator<Item = Part>) -> Option<Part> {
        Part::line(Axis::Vertical, parts.into_iter().collect())
    }

    fn line(axis: Axis, mut parts: Vec<Part>) -> Option<Part> {
        if parts.len() <= 1 {
            return parts.pop();
        }
        let along = parts.iter().map(|part| axis.turn(part.wished).width + GAP).sum::<f32>() - GAP;
        let across = parts.iter().map(|part| axis.turn(part.wished).height).fold(0.0, f32::max);
        Some(Part { wished: axis.turn(Size::new(along, across)), content: PartContent::Line { axis, parts } })
    }

    /// Shares out all of `rect` among the panels.
    pub fn fill(&self, rect: Rect) -> Vec<Slot> {
        let mut slots = Vec::new();
        self.place(rect, GAP * self.wished.scale_to_fit(rect.size()), &mut slots);
        slots
    }

    fn place(&self, mut rect: Rect, gap: f32, slots: &mut Vec<Slot>) {
        match &self.content {
            PartContent::Panel { request } => slots.push(Slot { request: *request, rect }),
            PartContent::Line { axis, parts } => {
                let take = if *axis == Axis::Horizontal { Rect::take_left } else { Rect::take_top };
                let wished: Vec<Size> = parts.iter().map(|part| axis.turn(part.wished)).collect();
                for (part, length) in parts.iter().zip(widths(&wished, axis.turn(rect.size()), gap)) {
                    part.place(take(&mut rect, length), gap, slots);
                    take(&mut rect, gap);
                }
            }
        }
    }
}

/// Shares out the width of `room`. All parts get the same scale, except those that its height limits to a smaller one.
fn widths(wished: &[Size], room: Size, gap: f32) -> Vec<f32> {
    const CORRECTIONS: usize = 6;
    let free = room.width - gap * (wished.len() - 1) as f32;
    let at = |scale: f32| wished.iter().map(move |size| size.width * scale.min(room.height / size.height));
    // The common scale starts too small, and is corrected repeatedly.
    let scale = (0..CORRECTIONS).fold(0.01, |scale, _| scale * free / at(scale).sum::<f32>());
    let used: f32 = at(scale).sum();
    at(scale).map(|width| width * free / used).collect()
}
