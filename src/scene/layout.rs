//! Fits any set of panels into any frame. It depends on n but not on the step, so nothing jumps.

use super::Rect;
use crate::options::Panel::{self, Board, Caption, Layers, Program, Tapes};

const GAP: f32 = 22.0;

/// Bands from top to bottom, each of stacks from left to right.
type Arrangement = &'static [&'static [&'static [Panel]]];

const ARRANGEMENTS: [Arrangement; 8] = [
    &[&[&[Board], &[Layers, Tapes]], &[&[Program], &[Caption]]],
    &[&[&[Board], &[Layers]], &[&[Tapes]], &[&[Program], &[Caption]]],
    &[&[&[Board], &[Layers, Tapes, Program, Caption]]],
    &[&[&[Board], &[Layers, Caption]], &[&[Tapes]], &[&[Program]]],
    &[&[&[Board], &[Program, Caption]], &[&[Layers]], &[&[Tapes]]],
    &[&[&[Board], &[Layers, Tapes]], &[&[Program]], &[&[Caption]]],
    &[&[&[Board], &[Layers]], &[&[Tapes]], &[&[Program]], &[&[Caption]]],
    &[&[&[Board]], &[&[Layers]], &[&[Tapes]], &[&[Program]], &[&[Caption]]],
];

/// The size at which a panel reads well in a frame of 1280×720.
fn natural(panel: Panel, n: usize) -> [f32; 2] {
    match panel {
        Board => [350.0, 350.0],
        Layers => [610.0, 212.0],
        Tapes => [(150.0 + 22.0 * n as f32).max(640.0), 166.0],
        Program => [500.0, 172.0],
        _ => [560.0, 172.0],
    }
}

enum Part {
    /// With the size that it asks for.
    One(Panel, [f32; 2]),
    /// Side by side along x (0) or y (1).
    Along(usize, Vec<Part>),
}

impl Part {
    fn along(axis: usize, parts: Vec<Option<Part>>) -> Option<Part> {
        let parts: Vec<Part> = parts.into_iter().flatten().collect();
        (!parts.is_empty()).then_some(Part::Along(axis, parts))
    }

    fn natural(&self) -> [f32; 2] {
        match *self {
            Part::One(_, size) => size,
            Part::Along(axis, ref parts) => {
                let mut total = [0.0f32; 2];
                for size in parts.iter().map(Part::natural) {
                    total[axis] += size[axis] + GAP;
                    total[1 - axis] = total[1 - axis].max(size[1 - axis]);
                }
                total[axis] -= GAP;
                total
            }
        }
    }

    fn place(&self, rect: Rect, gap: f32, placed: &mut Vec<(Panel, Rect)>) {
        let (axis, parts) = match self {
            Part::One(panel, _) => return placed.push((*panel, rect)),
            Part::Along(axis, parts) => (*axis, parts),
        };
        let (mut corner, mut size) = ([rect.x, rect.y], [rect.w, rect.h]);
        let room = size[axis] - gap * (parts.len() - 1) as f32;
        // All grow alike, until a part can use no more because of its size across.
        let wishes: Vec<[f32; 2]> = parts.iter().map(Part::natural).collect();
        let length = |wish: &[f32; 2], scale: f32| wish[axis] * scale.min([rect.w, rect.h][1 - axis] / wish[1 - axis]);
        let total = |scale: f32| wishes.iter().map(|wish| length(wish, scale)).sum::<f32>();
        let scale = (0..6).fold(0.01, |scale, _| scale * room / total(scale));
        for (part, wish) in parts.iter().zip(&wishes) {
            size[axis] = length(wish, scale) * room / total(scale);
            part.place(Rect::new(corner[0], corner[1], size[0], size[1]), gap, placed);
            corner[axis] += size[axis] + gap;
        }
    }
}

pub struct Layout {
    pub panels: Vec<(Panel, Rect)>,
    /// More than the frame's if the panels are stacked to be scrolled.
    pub height: f32,
}

/// If they have to be stacked, the panels `first` go on top.
pub fn layout(shown: &[Panel], first: &[Panel], n: usize, width: f32, height: f32) -> Layout {
    let frame = Rect::new(0.0, 0.0, width, height).inset((width.min(height) * 0.018).max(8.0));
    let scale = |(panel, rect): &(Panel, Rect)| (rect.w / natural(*panel, n)[0]).min(rect.h / natural(*panel, n)[1]);
    let (mut best, mut best_score, mut smallest) = (Vec::new(), 0.0, 0.0);
    for trial in 0..2 * ARRANGEMENTS.len() {
        // The board is tried as tall as the layers and the tapes together, and as the layers alone.
        let (arrangement, board) = (ARRANGEMENTS[trial / 2], [400.0, 270.0][trial % 2]);
        let wish = |panel: Panel| if panel == Board { [board; 2] } else { natural(panel, n) };
        let one = |panel: &Panel| shown.contains(panel).then(|| Part::One(*panel, wish(*panel)));
        let stack = |panels: &&[Panel]| Part::along(1, panels.iter().map(one).collect());
        let band = |stacks: &&[&[Panel]]| Part::along(0, stacks.iter().map(stack).collect());
        let Some(whole) = Part::along(1, arrangement.iter().map(band).collect()) else { break };
        let [w, h] = whole.natural();
        let mut panels = Vec::new();
        whole.place(frame, GAP * (frame.w / w).min(frame.h / h), &mut panels);
        let least = panels.iter().map(scale).fold(f32::MAX, f32::min);
        let score = least + panels.iter().map(|panel| scale(panel).min(least * 1.4)).sum::<f32>() / panels.len() as f32;
        // An earlier arrangement reads better, so a later one must be clearly larger.
        if score > best_score * 1.04 {
            (best, best_score, smallest) = (panels, score, least);
        }
    }
    let legible = if width < 500.0 { 0.55 } else { 0.5 };
    if best.len() > 1 && smallest < legible && width < 900.0 {
        stacked(shown, first, n, frame)
    } else {
        Layout { panels: best, height }
    }
}

/// Whether the panels can be read in this frame without scrolling.
pub fn fits(shown: &[Panel], n: usize, width: f32, height: f32) -> bool {
    layout(shown, &[], n, width, height).height <= height
}

/// One under another, for a phone or a page zoomed in.
fn stacked(shown: &[Panel], first: &[Panel], n: usize, frame: Rect) -> Layout {
    let (mut panels, mut y) = (Vec::new(), frame.y);
    let rest = [Board, Tapes, Caption, Layers, Program].into_iter().filter(|panel| !first.contains(panel));
    for panel in first.iter().copied().chain(rest).filter(|panel| shown.contains(panel)) {
        let height = match panel {
            Board => frame.w.min((frame.h * 0.45).max(11.0 * n as f32).max(frame.h.min(260.0))),
            Layers => frame.w / 3.0 + 22.0,
            Tapes => 138.0,
            _ => 180.0,
        };
        panels.push((panel, Rect { y, h: height, ..frame }));
        y += height + 12.0;
    }
    Layout { panels, height: y }
}
