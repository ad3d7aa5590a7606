//! The layout of a stop of the tour that has the board with the tapes or the program. It never scrolls.

use super::{Layout, Slot, inner};
use crate::options::Panel;
use crate::scene::{PanelKind, View};
use picture::{Rect, Size};

/// The most that the board takes of the width beside other panels, and of the height above them.
const BOARD_SHARE: Size = Size::new(0.4, 0.58);
/// The share of the width that the board and the tapes take beside the program, in a low frame.
const FIGURES_SHARE: f32 = 0.45;
/// In a room that is this many times as wide as it is high, things stand side by side.
const WIDE: f32 = 1.4;

/// Returns `None` outside the tour, and for other panels.
pub fn tour_layout(view: &View, panels: &[Panel], frame: Size) -> Option<Layout> {
    let others = panels.strip_prefix(&[Panel::Board]).filter(|_| view.highlight.is_some())?;
    let gap = view.scale.gap;
    let mut room = inner(frame);
    let is_wide = room.width > WIDE * room.height;
    let [tapes, program] = [Panel::Tapes, Panel::Program].map(|panel| {
        PanelKind::drawing(panel, view.medium).map_or(0.0, |drawing| drawing.stacked_height(view, room.size()))
    });
    let rects = match others {
        [Panel::Program] if !is_wide => vec![room.take_top(room.height - program), room],
        [Panel::Tapes | Panel::Program] => vec![take_board(&mut room, gap), room],
        [Panel::Tapes, Panel::Program] if is_wide && room.height >= tapes + program => {
            vec![take_board(&mut room, gap), room.take_top(room.height - program - gap), { room }.take_bottom(program)]
        }
        [Panel::Tapes, Panel::Program] => {
            let mut figures = if is_wide {
                room.take_left(FIGURES_SHARE * room.width).narrowed(gap / 2.0)
            } else {
                room.take_top(room.height - program)
            };
            vec![take_board(&mut figures, gap), figures, room]
        }
        _ => return None,
    };
    let slots = rects.into_iter().enumerate().map(|(request, rect)| Slot { request, rect }).collect();
    Some(Layout { slots, height: frame.height, grids: None })
}

/// Cuts the board's place off the left or the top of `room`.
fn take_board(room: &mut Rect, gap: f32) -> Rect {
    if room.width <= WIDE * room.height {
        return room.take_top(BOARD_SHARE.height * room.height);
    }
    let board = room.take_left((BOARD_SHARE.width * room.width).min(room.height));
    room.take_left(gap + room.width / 50.0);
    board
}
