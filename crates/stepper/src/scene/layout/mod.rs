//! Fits any set of panels into any frame. It knows a panel only by what it asks for.

mod arrangements;
mod general;
mod part;
mod queens_screen;
#[cfg(test)]
mod tests;
mod tour;

pub use general::general_layout;
pub use queens_screen::queens_screen;
pub use tour::tour_layout;

use super::grid::FourGrids;
use super::{Place, Wish};
use arrangements::{arrangements, first_screens};
use picture::{Rect, Size};
use std::ops::RangeInclusive;

/// The margin around the panels, as a fraction of the frame's shorter side.
const MARGIN: f32 = 0.018;
const LEAST_MARGIN: f32 = 8.0;
/// A panel's scale adds to an arrangement's score only up to this multiple of the smallest panel's scale.
const USEFUL_EXCESS: f32 = 1.4;
/// An earlier arrangement reads better, so a later one must score this many times as much.
const CLEARLY_BETTER: f32 = 1.04;
/// A frame at least this wide counts as a slide, and never scrolls.
const SLIDE_WIDTH: f32 = 900.0;
const PHONE_WIDTH: f32 = 500.0;
/// The smallest legible scale of a panel, relative to its wished size.
const LEGIBLE: f32 = 0.5;
const LEGIBLE_ON_PHONE: f32 = 0.55;
const STACKED_GAP: f32 = 12.0;
/// A frame whose ratio of width to height exceeds this would show only the top of a stack of panels.
const LOW_SHAPE: f32 = 1.7;
/// Every frame of these shapes gets the arrangement that is best in the typical one. So a preview, a slide with or
/// without its bars, and an export all look the same.
const SLIDE_SHAPES: RangeInclusive<f32> = 1.6..=2.4;
const TYPICAL_SLIDE: Size = Size::new(1280.0, 660.0);

/// What one panel asks for.
#[derive(Clone, Copy, Debug)]
pub struct SpaceRequest {
    pub wish: Wish,
    /// The panel's height when the panels are stacked to be scrolled.
    pub stacked_height: f32,
    pub scrolls_on_phone: bool,
}

/// What one panel gets.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Slot {
    /// An index into the requests.
    pub request: usize,
    pub rect: Rect,
}

#[derive(Debug)]
pub struct Layout {
    /// The slots, in reading order.
    pub slots: Vec<Slot>,
    /// The total height. It exceeds the frame's if the panels have to be scrolled.
    pub height: f32,
    pub grids: Option<FourGrids>,
}

/// The frame without its margin.
pub fn inner(frame: Size) -> Rect {
    let margin = (frame.width.min(frame.height) * MARGIN).max(LEAST_MARGIN);
    Rect::at_origin(frame).inset(margin)
}

/// Lays the panels out in `frame`. If they have to be stacked, the requests indexed by `on_top` come first.
pub fn layout(requests: &[SpaceRequest], on_top: &[usize], frame: Size) -> Layout {
    let wishes: Vec<Wish> = requests.iter().map(|request| request.wish).collect();
    let judged_in = if SLIDE_SHAPES.contains(&(frame.width / frame.height)) { TYPICAL_SLIDE } else { frame };
    let mut best_score = 0.0;
    let mut chosen = None;
    for arrangement in arrangements(&wishes) {
        let score = TrialLayout::new(arrangement.fill(inner(judged_in)), &wishes).score;
        if score > best_score * CLEARLY_BETTER {
            best_score = score;
            chosen = Some(arrangement);
        }
    }
    let best = chosen.map(|chosen| TrialLayout::new(chosen.fill(inner(frame)), &wishes)).unwrap_or_default();
    let legible = if frame.width < PHONE_WIDTH { LEGIBLE_ON_PHONE } else { LEGIBLE };
    let is_crowded = best.slots.len() > 1 && best.least_scale < legible && frame.width < SLIDE_WIDTH;
    if is_crowded || (frame.width < PHONE_WIDTH && requests.iter().any(|request| request.scrolls_on_phone)) {
        let is_low = frame.width > LOW_SHAPE * frame.height && frame.width >= PHONE_WIDTH;
        let first = if is_low && on_top.is_empty() { first_screen(&wishes, inner(frame)) } else { Vec::new() };
        return stacked(requests, on_top, first, inner(frame));
    }
    Layout { slots: best.slots, height: frame.height, grids: None }
}

/// One arrangement in the frame, and how large it lets the panels be.
#[derive(Debug, Default)]
struct TrialLayout {
    slots: Vec<Slot>,
    least_scale: f32,
    score: f32,
}

impl TrialLayout {
    fn new(slots: Vec<Slot>, wishes: &[Wish]) -> TrialLayout {
        let scale = |slot: &Slot| wishes[slot.request].size.scale_to_fit(slot.rect.size());
        let least_scale = slots.iter().map(scale).fold(f32::MAX, f32::min);
        let useful: f32 = slots.iter().map(|slot| scale(slot).min(least_scale * USEFUL_EXCESS)).sum();
        let score = least_scale + useful / slots.len() as f32;
        TrialLayout { slots, least_scale, score }
    }
}

/// The legible first screen with the most panels, or else the one with the fewest.
fn first_screen(wishes: &[Wish], inner: Rect) -> Vec<Slot> {
    let mut trial = TrialLayout::default();
    for screen in first_screens(wishes) {
        trial = TrialLayout::new(screen.fill(inner), wishes);
        if trial.least_scale >= LEGIBLE {
            break;
        }
    }
    trial.slots
}

/// Stacks the panels one under another, below any `slots` that fill the first screen. This is the layout for a phone or
/// a zoomed page.
fn stacked(requests: &[SpaceRequest], on_top: &[usize], mut slots: Vec<Slot>, inner: Rect) -> Layout {
    let is_placed = |request: usize| on_top.contains(&request) || slots.iter().any(|slot| slot.request == request);
    let mut rest: Vec<usize> = (0..requests.len()).filter(|&request| !is_placed(request)).collect();
    rest.sort_by_key(|&request| stacking_order(requests[request].wish.place));
    let mut y = if slots.is_empty() { inner.y } else { inner.bottom() + STACKED_GAP };
    for &request in on_top.iter().chain(&rest) {
        let height = requests[request].stacked_height;
        slots.push(Slot { request, rect: Rect { y, height, ..inner } });
        y += height + STACKED_GAP;
    }
    Layout { slots, height: y, grids: None }
}

/// The panels that say most about a step come first, so that they are visible without scrolling.
fn stacking_order(place: Place) -> u8 {
    match place {
        Place::Lead => 0,
        Place::Strip => 1,
        Place::Words => 2,
        Place::Overview => 3,
        Place::Code => 4,
        Place::Detail => 5,
        Place::Side => 6,
    }
}
