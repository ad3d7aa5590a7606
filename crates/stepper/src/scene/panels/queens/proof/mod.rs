//! One page of the proof: a claim, its words and formulas, and a drawing.

mod buttons;
mod figures;
mod lists;

use crate::options::{Panel, Setting};
use crate::scene::tools::{draw_tools, tool_height};
use crate::scene::{Group, Medium, PanelKind, Picture, PicturePanel, Place, View, Wish};
use crate::text::proof::{ProofDrawing, ProofPage, place_of_page};
use crate::text::specification::Status;
use crate::text::with_list_names;
use picture::boxes::TextBox;
use picture::{Anchor, Font, Ink, Rect, Scale, Size, Text, boxes};
use std::rc::Rc;

const WISHED_SIZE: Size = Size::new(860.0, 500.0);
/// The panel's height when the panels are stacked, in lines.
const STACKED_LINES: f32 = 28.0;
/// The type is this much larger than the stage's if a wide page has room, and shrinks to this much at the least.
const LARGEST_TYPE: f32 = 1.25;
const LEAST_TYPE: f32 = 0.4;
/// The type shrinks until the words leave this share of the height for the drawing.
const LEAST_DRAWING: f32 = 0.38;

#[derive(Debug)]
pub struct ProofPanel;

impl PicturePanel for ProofPanel {
    fn wish(&self, view: &View) -> Option<Wish> {
        view.queens.map(|_| Wish { size: WISHED_SIZE, place: Place::Side })
    }

    fn stacked_height(&self, view: &View, _frame: Size) -> f32 {
        STACKED_LINES * view.scale.sentence_font().line_height()
    }

    fn draw(&self, picture: &mut Picture, view: &View, area: Rect) {
        let Some(page) = page(view) else { return };
        let scale = view.scale;
        let mut area = area.narrowed(scale.gap / 2.0);
        let tool_scale = scale.times(LARGEST_TYPE);
        let mut foot = area.take_bottom(tool_height(tool_scale));
        area.take_bottom(scale.gap / 2.0);
        let offer = page.offer.filter(|_| view.medium == Medium::Screen);
        let offer = offer.map(|offer| (buttons::offer(offer), area.take_bottom(tool_height(scale))));
        picture.group(Group::of("claim"), |picture| draw_page(picture, &page, area, scale));
        if view.medium == Medium::Screen {
            draw_tools(picture, buttons::turning(view.options), &mut foot, tool_scale);
        }
        if let Some((tool, mut row)) = offer {
            draw_tools(picture, vec![tool], &mut row, scale);
        }
        boxes::line(picture, foot, scale.note_font(), scale.least(), &place_of_page(view.options).into());
    }

    fn describe(&self, _view: &View) -> Option<String> {
        None
    }
}

/// The page that the options ask for, or `None` if the search has no layers.
pub fn page(view: &View) -> Option<Rc<ProofPage>> {
    Some(view.queens?.data.proof_page(view.options.claim, view.options.range))
}

/// The settings that make the proof the only picture panel. It opens where it breaks, or else at its first page.
pub fn opening(view: &View) -> Vec<Setting> {
    let options = view.options;
    let mut panels = options.panels.clone();
    panels.retain(|&panel| !PanelKind::of(panel).is_picture());
    panels.push(Panel::Proof);
    let failure = view.queens.and_then(|queens| queens.data.proof_failure(options.range));
    let failure = failure.filter(|failure| options.claims.contains(&failure.claim));
    let mut settings = vec![Setting::Panels(Some(panels)), Setting::Claim(failure.map(|failure| failure.claim))];
    settings.extend(failure.map(|failure| Setting::Step(Some(failure.step))));
    settings
}

fn draw_page(picture: &mut Picture, page: &ProofPage, mut area: Rect, scale: Scale) {
    let room = area.height * if page.drawing.is_some() { 1.0 - LEAST_DRAWING } else { 1.0 };
    let fits = |factor| {
        let scale = scale.times(factor);
        passages(page, area.width, scale).iter().map(|passage| passage.height() + scale.gap / 2.0).sum::<f32>() <= room
    };
    let largest = if area.width > area.height { LARGEST_TYPE } else { 1.0 };
    let scale = scale.times(boxes::largest_size(largest, LEAST_TYPE, fits));
    let [claim, words, formulas, caption] = passages(page, area.width, scale);
    for passage in [claim, words, formulas] {
        passage.draw(picture, &mut area);
        area.take_top(scale.gap / 2.0);
    }
    let mut below = area.take_bottom(caption.height());
    area.take_bottom(scale.gap / 2.0);
    if let Some(drawing) = &page.drawing {
        picture.group(Group { label: Some(drawing.description()), ..Group::of("drawing") }, |picture| match drawing {
            ProofDrawing::Lists(lists) => lists::draw(picture, lists, area, scale),
            ProofDrawing::Diagonals(figure) => figures::diagonals(picture, *figure, area, scale),
            ProofDrawing::Levels(bars) => figures::levels(picture, bars, area, scale),
            ProofDrawing::Sets(rings) => figures::sets(picture, rings, area, scale),
        });
    }
    caption.draw(picture, &mut below);
}

/// The claim, the plain words, the formulas, and what stands under the drawing.
fn passages(page: &ProofPage, width: f32, scale: Scale) -> [TextBox; 4] {
    let passage = |texts: &[Text], font: Font| TextBox {
        font,
        lines: texts.iter().flat_map(|text| TextBox::new(font, text, width).lines).collect(),
    };
    let ink = if page.status == Some(Status::Fails) { Ink::Clash } else { Ink::Text };
    [
        passage(&[page.headline().into()], scale.headline_font().in_ink(ink)),
        passage(&[with_list_names(&page.words)], scale.sentence_font()),
        passage(&page.notation, scale.code_font()),
        passage(&page.captions, scale.note_font().anchored(Anchor::Middle)),
    ]
}
