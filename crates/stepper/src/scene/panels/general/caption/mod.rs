//! The caption panel: a headline, one sentence, and the selected goal or the whole resolution.

mod resolution;

use super::goals::draw_opener;
use super::inner_search;
use crate::options::Panel;
use crate::scene::panels::general::{GeneralPanel, GeneralView};
use crate::scene::tools::{Tool, draw_tools, tool_height};
use crate::scene::{Group, Picture, Place, Wish};
use crate::text::Mood;
use picture::{Font, Ink, Rect, Scale, Size, Style, boxes};
use resolution::{FormulaSlot, line, slots};

const WISHED_WIDTH: f32 = 580.0;
/// The width of the longest usual sentence, in ems. The caption keeps room for it at every step, so nothing jumps.
const SENTENCE_EMS: f32 = 56.0;
/// The width of the label before a formula, in ems.
const LABEL_EMS: f32 = 4.1;

#[derive(Debug)]
pub struct CaptionPanel;

impl GeneralPanel for CaptionPanel {
    fn wish(&self, view: &GeneralView) -> Option<Wish> {
        Some(Wish { size: Size::new(WISHED_WIDTH, height(view, Scale::USUAL, WISHED_WIDTH)), place: Place::Words })
    }

    fn stacked_height(&self, view: &GeneralView, frame: Size) -> f32 {
        height(view, view.scale, frame.width)
    }

    fn draw(&self, picture: &mut Picture, view: &GeneralView, mut area: Rect) {
        let scale = view.scale_that_fits(|scale| height(view, scale, area.width) <= area.height + scale.hairline);
        area.height = area.height.min(height(view, scale, area.width));
        let narration = view.narration();
        let (ink, ground) = colours(narration.mood);
        let formulas = area.take_bottom(formulas_height(view, scale));
        if let Some(ground) = ground {
            let sentence = boxes::paragraph_height(scale.sentence_font(), &narration.reason, area.width);
            let height = (scale.headline_font().line_height() + sentence + scale.gap / 2.0).min(area.height);
            picture.rect(Rect { height, ..area }.narrowed(-scale.gap / 2.0), scale.gap / 2.0, Style::fill(ground));
        }

        let font = scale.headline_font().in_ink(ink);
        let headline = area.take_top(font.line_height());
        picture.group(Group::of("headline"), |picture| {
            boxes::line(picture, headline, font, scale.small, &narration.headline)
        });
        picture.group(Group::of("reason"), |picture| {
            boxes::paragraph(picture, area, scale.sentence_font(), scale.least(), &narration.reason);
        });
        draw_formulas(picture, view, scale, formulas);
    }
}

fn height(view: &GeneralView, scale: Scale, width: f32) -> f32 {
    let sentence_lines = (SENTENCE_EMS * scale.body / width).ceil().clamp(2.0, 4.0);
    scale.headline_font().line_height()
        + sentence_lines * scale.sentence_font().line_height()
        + formulas_height(view, scale)
}

fn formula_font(view: &GeneralView, scale: Scale) -> Font {
    scale.code_font().sized(if view.options.shows_terms() { scale.small } else { scale.body })
}

/// The first formula shares its line with a button, so it is higher than the others.
fn first_formula_height(scale: Scale) -> f32 {
    tool_height(scale) + scale.gap / 2.0
}

fn formulas_height(view: &GeneralView, scale: Scale) -> f32 {
    match slots(view).len().checked_sub(1) {
        Some(others) => first_formula_height(scale) + others as f32 * formula_font(view, scale).line_height(),
        None => 0.0,
    }
}

/// The ink of the headline, and the ground behind the words if they stand out.
fn colours(mood: Mood) -> (Ink, Option<Ink>) {
    match mood {
        Mood::Ordinary => (Ink::Text, None),
        Mood::Answer => (Ink::Answer, Some(Ink::AnswerTint)),
        Mood::WrongAnswer => (Ink::Clash, Some(Ink::ClashTint)),
        Mood::End => (Ink::Text, Some(Ink::Used)),
    }
}

/// The tools for an inner search belong to the SLD tree, if there is one.
fn tools(view: &GeneralView) -> Vec<Tool> {
    let inner = if view.on_stage.contains(&Panel::Sld) { Vec::new() } else { inner_search::tools(view) };
    inner.into_iter().chain(view.terms_tool()).collect()
}

fn draw_formulas(picture: &mut Picture, view: &GeneralView, scale: Scale, mut area: Rect) {
    let font = formula_font(view, scale);
    for (index, &slot) in slots(view).iter().enumerate() {
        let mut rect = area.take_top(if index == 0 { first_formula_height(scale) } else { font.line_height() });
        if index == 0 {
            draw_tools(picture, tools(view), &mut rect, scale);
        }
        let label = (slot != FormulaSlot::Selected).then(|| rect.take_left(LABEL_EMS * scale.small));
        let Some(line) = line(view, slot, rect.width / font.size) else { continue };
        picture.group(Group::of(line.label), |picture| {
            if let Some(label) = label {
                picture.text(label.at(0.0, 0.5), scale.note_font(), line.label);
            }
            boxes::line(picture, rect, font, scale.least(), &line.formula);
            if let Some(more) = line.more.filter(|_| font.width(&line.formula) <= rect.width) {
                draw_opener(picture, view, rect.at(0.0, 0.5), font, &more.formula, more.count);
            }
        });
    }
}
