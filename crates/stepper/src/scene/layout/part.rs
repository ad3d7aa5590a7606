//! Panels in nested rows and columns, and how those share out a rectangle.

use super::Slot;
use picture::{Rect, Size};

/// The gap between panels at their wished sizes.
const GAP: f32 = 22.0;
/// The common scale of neighbouring parts is found by iteration: it starts too small and is corrected repeatedly.
const FIRST_SCALE: f32 = 0.01;
const CORRECTIONS: usize = 6;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Axis {
    Horizontal,
    Vertical,
}

impl Axis {
    fn along(self, size: Size) -> f32 {
        match self {
            Axis::Horizontal => size.width,
            Axis::Vertical => size.height,
        }
    }

    fn across(self, size: Size) -> f32 {
        match self {
            Axis::Horizontal => size.height,
            Axis::Vertical => size.width,
        }
    }

    fn size(self, along: f32, across: f32) -> Size {
        match self {
            Axis::Horizontal => Size::new(along, across),
            Axis::Vertical => Size::new(across, along),
        }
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
        let along = parts.iter().map(|part| axis.along(part.wished) + GAP).sum::<f32>() - GAP;
        let across = parts.iter().map(|part| axis.across(part.wished)).fold(0.0, f32::max);
        Some(Part { wished: axis.size(along, across), content: PartContent::Line { axis, parts } })
    }

    /// Shares out all of `rect` among the panels.
    pub fn fill(&self, rect: Rect) -> Vec<Slot> {
        let mut slots = Vec::new();
        self.place(rect, GAP * self.wished.scale_to_fit(rect.size()), &mut slots);
        slots
    }

    fn place(&self, rect: Rect, gap: f32, slots: &mut Vec<Slot>) {
        match &self.content {
            PartContent::Panel { request } => slots.push(Slot { request: *request, rect }),
            PartContent::Line { axis, parts } => {
                let mut start = 0.0;
                for (part, length) in parts.iter().zip(lengths(*axis, parts, rect.size(), gap)) {
                    let share = match axis {
                        Axis::Horizontal => Rect { x: rect.x + start, width: length, ..rect },
                        Axis::Vertical => Rect { y: rect.y + start, height: length, ..rect },
                    };
                    part.place(share, gap, slots);
                    start += length + gap;
                }
            }
        }
    }
}

/// The length of each part along `axis`. All parts get the same scale, except those that the room across the axis
/// limits to a smaller one.
fn lengths(axis: Axis, parts: &[Part], size: Size, gap: f32) -> Vec<f32> {
    let room = axis.along(size) - gap * (parts.len() - 1) as f32;
    let length = |part: &Part, scale: f32| {
        let largest = axis.across(size) / axis.across(part.wished);
        axis.along(part.wished) * scale.min(largest)
    };
    let total = |scale: f32| parts.iter().map(|part| length(part, scale)).sum::<f32>();
    let mut scale = FIRST_SCALE;
    for _ in 0..CORRECTIONS {
        scale = scale * room / total(scale);
    }
    let used = total(scale);
    parts.iter().map(|part| length(part, scale) * room / used).collect()
}
