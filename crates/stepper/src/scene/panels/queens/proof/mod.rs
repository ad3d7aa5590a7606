//! One page of the proof: a claim, its words and formulas, and a drawing.

mod buttons;
mod diagonals;
mod levels;
mod lists;
mod passage;
mod sets;

use crate::options::{Options, Panel, Setting};
use crate::scene::{Group, Medium, PanelKind, Picture, PicturePanel, Place, View, Wish};
use crate::text::proof::{ProofDrawing, ProofPage};
use passage::Passage;
use picture::{Rect, Size};
use std::rc::Rc;

const WISHED_SIZE: Size = Size::new(860.0, 500.0);
/// The panel's height when the panels are stacked, as a multiple of its width.
const STACKED_SHAPE: f32 = 1.6;
const TALLEST_STACKED: f32 = 640.0;

/// The font size of the body text, as a share of the side of a square with the panel's area.
const EM: f32 = 0.031;
/// The font shrinks until the text leaves this share of the height for the drawing.
const LEAST_DRAWING: f32 = 0.36;
const SHRINKAGE: f32 = 0.94;
const MOST_SHRINKS: usize = 12;

// These lengths are in ems.
const MARGIN: f32 = 0.5;
const GAP: f32 = 0.5;

#[derive(Debug)]
pub struct ProofPanel;

impl PicturePanel for ProofPanel {
    fn wish(&self, view: &View) -> Option<Wish> {
        view.queens.map(|_| Wish { size: WISHED_SIZE, place: Place::Side })
    }

    fn stacked_height(&self, _view: &View, frame: Size) -> f32 {
        (frame.width * STACKED_SHAPE).min(TALLEST_STACKED)
    }

    fn draw(&self, picture: &mut Picture, view: &View, area: Rect) {
        let Some(page) = page(view) else { return };
        let em = EM * (area.width * area.height).sqrt();
        let area = Rect { x: area.x + MARGIN * em, width: area.width - 2.0 * MARGIN * em, ..area };
        let height = buttons::row_height(em);
        let foot = Rect { y: area.bottom() - height, height, ..area };
        let above_foot = Rect { y: foot.y - GAP * em - height, ..foot };
        let has_buttons = view.medium == Medium::Screen;
        let end = if has_buttons && page.offer.is_some() { above_foot.y } else { foot.y };
        let body = Rect { height: end - GAP * em - area.y, ..area };
        picture.group(Group::of("claim"), |picture| draw_page(picture, &page, body, em));
        if has_buttons && let Some(offer) = page.offer {
            buttons::offer(picture, offer, above_foot);
        }
        let rest = if has_buttons { buttons::turning(picture, view.options, foot) } else { foot };
        buttons::page_number(picture, view.options, rest);
    }

    fn describe(&self, _view: &View) -> Option<String> {
        None
    }
}

/// The page that the options ask for, or `None` if the search has no layers.
pub fn page(view: &View) -> Option<Rc<ProofPage>> {
    Some(view.queens?.data.proof_page(view.options.claim, view.options.range))
}

/// The setting that makes the proof the only picture panel.
pub fn opening(options: &Options) -> Setting {
    let mut panels = options.panels.clone();
    panels.retain(|&panel| !PanelKind::of(panel).is_picture());
    panels.push(Panel::Proof);
    Setting::Panels(Some(panels))
}

/// The setting that closes the proof. If it was the only picture panel and there is a menu, the default ones return.
fn closing(options: &Options) -> Setting {
    let is_picture = |panel: &Panel| PanelKind::of(*panel).is_picture();
    let mut panels = options.panels.clone();
    panels.retain(|&panel| panel != Panel::Proof);
    let usual = options.screen.default_panels();
    if options.shows(Panel::Menu) && !panels.iter().any(is_picture) {
        panels.extend(usual.iter().copied().filter(is_picture));
    }
    let is_default = panels.len() == usual.len() && usual.iter().all(|panel| panels.contains(panel));
    Setting::Panels((!is_default).then_some(panels))
}

fn draw_page(picture: &mut Picture, page: &ProofPage, area: Rect, mut em: f32) {
    let room = if page.drawing.is_some() { area.height * (1.0 - LEAST_DRAWING) } else { area.height };
    let mut head = Passage::head(page, area.width, em);
    let mut caption = Passage::caption(page, area.width, em);
    for _ in 0..MOST_SHRINKS {
        if head.height() + caption.height() <= room {
            break;
        }
        em *= SHRINKAGE;
        head = Passage::head(page, area.width, em);
        caption = Passage::caption(page, area.width, em);
    }
    head.draw(picture, area);
    if let Some(drawing) = &page.drawing {
        let y = area.y + head.height() + GAP * em;
        let rect = Rect { y, height: (area.bottom() - caption.height() - y).max(0.0), ..area };
        let group = Group { label: Some(drawing.description()), ..Group::of("drawing") };
        picture.group(group, |picture| match drawing {
            ProofDrawing::Lists(lists) => lists::draw(picture, lists, rect, em),
            ProofDrawing::Diagonals(figure) => diagonals::draw(picture, *figure, rect, em),
            ProofDrawing::Levels(bars) => levels::draw(picture, bars, rect, em),
            ProofDrawing::Sets(rings) => sets::draw(picture, rings, rect, em),
        });
    }
    caption.draw(picture, Rect { y: area.bottom() - caption.height(), ..area });
}
