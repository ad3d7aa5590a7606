//! The caption panel: the narration, and under it the resolution. Lengths are in ems of the reason's font.

mod resolution;

use super::goals::draw_opener;
use crate::scene::panels::general::{GeneralPanel, GeneralView};
use crate::scene::{Group, Picture, Place, Wish};
use crate::text::Mood;
use picture::typesetting::{shorten, wrap};
use picture::{Face, Font, Ink, Point, Rect, Size, Style, Text};
use resolution::{line, slots};

const WISHED_WIDTH: f32 = 560.0;
/// The vertical pixels per em, at the wished size and when the panels are stacked.
const WISHED_EM: f32 = 16.5;
const STACKED_EM: f32 = 18.0;

/// The line widths. A typical reason takes about 66 ems: two lines of the first width, or three shorter ones.
const TWO_LINE_WIDTH: f32 = 34.0;
const LEAST_THREE_LINE_WIDTH: f32 = 25.0;
const MOST_THREE_LINE_WIDTH: f32 = 31.0;
/// The font size of a three-line reason, in pixels, while its width is between the two limits above.
const THREE_LINE_SIZE: f32 = 16.0;
/// The reason gets a third line only if that makes the font this many times as large.
const WORTH_A_THIRD_LINE: f32 = 1.03;

/// The height of everything except the reason and the formulas.
const FIXED_HEIGHT: f32 = 2.45;
/// The largest factor by which line spacing grows in a tall area.
const MOST_STRETCH: f32 = 1.12;
const PADDING: f32 = 0.6;
const RADIUS: f32 = 0.5;
const BORDER_PIXELS: f32 = 1.5;

const HEADLINE_SIZE: f32 = 1.3;
const HEADLINE_MIDDLE: f32 = 1.1;
/// A long headline gets a smaller font. It is truncated only if it is more than this many times as long as a line.
const LONGEST_HEADLINE: f32 = 1.15;

const REASON_TOP: f32 = 1.9;
const REASON_PITCH: f32 = 1.3;
/// The font sizes to try, so that an unusually long reason shrinks instead of being truncated.
const REASON_SIZES: [f32; 4] = [1.0, 0.93, 0.86, 0.79];
const LEAST_REASON_SIZE: f32 = 0.7;
/// How much of a line the reason may take from the space under it.
const REASON_OVERHANG: f32 = 0.2;

/// The vertical centre of the first formula, not counting the lines of the reason.
const FORMULA_MIDDLE: f32 = 2.85;
const FORMULA_PITCH: f32 = 1.35;
const FORMULA_SIZE: f32 = 1.0;
/// Formulas are smaller for the queens program, whose goals have three lists.
const COMMENTED_FORMULA_SIZE: f32 = 0.86;
/// A long formula gets a smaller font. It is truncated only if it is more than this many times as long as its line.
const LONGEST_FORMULA: f32 = 1.2;
const LABEL_SIZE: f32 = 0.82;
const LABEL_WIDTH: f32 = 3.6;

#[derive(Debug)]
pub struct CaptionPanel;

impl GeneralPanel for CaptionPanel {
    fn wish(&self, view: &GeneralView) -> Option<Wish> {
        Some(Wish { size: Size::new(WISHED_WIDTH, height(view, 2) * WISHED_EM), place: Place::Words })
    }

    fn stacked_height(&self, view: &GeneralView, _frame: Size) -> f32 {
        height(view, 2) * STACKED_EM
    }

    fn draw(&self, picture: &mut Picture, view: &GeneralView, area: Rect) {
        let card = CaptionCard::new(view, area);
        let narration = view.narration();
        let ink = match colours(narration.mood) {
            Some(Colours { ink, ground }) => {
                picture.rect(card.rect, card.em * RADIUS, Style::stroke(ink, BORDER_PIXELS).on(ground));
                ink
            }
            None => Ink::Text,
        };
        picture.group(Group::of("headline"), |picture| card.headline(picture, &narration.headline, ink));
        picture.group(Group::of("reason"), |picture| card.reason(picture, &narration.reason));
        card.formulas(picture, view);
    }

    fn describe(&self, _view: &GeneralView) -> Option<String> {
        None
    }
}

fn height(view: &GeneralView, reason_lines: u8) -> f32 {
    FIXED_HEIGHT + REASON_PITCH * f32::from(reason_lines) + FORMULA_PITCH * slots(view).len() as f32
}

/// The colours of the headline and of the card behind the caption.
#[derive(Debug)]
struct Colours {
    ink: Ink,
    ground: Ink,
}

fn colours(mood: Mood) -> Option<Colours> {
    match mood {
        Mood::Ordinary => None,
        Mood::Answer => Some(Colours { ink: Ink::Answer, ground: Ink::AnswerTint }),
        Mood::WrongAnswer => Some(Colours { ink: Ink::Clash, ground: Ink::ClashTint }),
        Mood::End => Some(Colours { ink: Ink::Text, ground: Ink::Used }),
    }
}

/// The layout of the caption's lines. It does not depend on the step, so nothing jumps.
#[derive(Debug)]
struct CaptionCard {
    rect: Rect,
    /// The font size, in pixels.
    em: f32,
    /// The vertical pixels per em, which exceed `em` if the card is stretched.
    vertical_em: f32,
    reason_lines: f32,
}

impl CaptionCard {
    fn new(view: &GeneralView, area: Rect) -> CaptionCard {
        let narrow = (area.width / THREE_LINE_SIZE).clamp(LEAST_THREE_LINE_WIDTH, MOST_THREE_LINE_WIDTH);
        let two_lines = CaptionCard::with_lines(view, area, 2, TWO_LINE_WIDTH);
        let three_lines = CaptionCard::with_lines(view, area, 3, narrow);
        if three_lines.em > two_lines.em * WORTH_A_THIRD_LINE { three_lines } else { two_lines }
    }

    fn with_lines(view: &GeneralView, area: Rect, reason_lines: u8, width: f32) -> CaptionCard {
        let ems = Size::new(width, height(view, reason_lines));
        let em = ems.scale_to_fit(area.size());
        let height = (ems.height * em * MOST_STRETCH).min(area.height);
        let rect = Rect::around(area.centre(), area.width, height);
        CaptionCard { rect, em, vertical_em: height / ems.height, reason_lines: f32::from(reason_lines) }
    }

    /// The point `indent` ems from the start of a line and `down` ems from the top of the card.
    fn at(&self, indent: f32, down: f32) -> Point {
        Point::new(self.rect.x + self.em * PADDING + self.em * indent, self.rect.y + down * self.vertical_em)
    }

    /// The length of a line, in pixels.
    fn room(&self) -> f32 {
        self.rect.width - 2.0 * self.em * PADDING
    }

    fn headline(&self, picture: &mut Picture, headline: &Text, ink: Ink) {
        let headline = shorten(headline, Face::Bold, self.room() / self.em * LONGEST_HEADLINE);
        let font = Font::new(self.em * HEADLINE_SIZE, Face::Bold, ink).fitting(&headline, self.room());
        picture.text(self.at(0.0, HEADLINE_MIDDLE), font, headline);
    }

    fn reason(&self, picture: &mut Picture, reason: &Text) {
        let wrapped = |size: f32| {
            let most_lines = (self.reason_lines / size + REASON_OVERHANG) as usize;
            wrap(reason, Face::Regular, self.room() / self.em / size, most_lines)
        };
        let size = REASON_SIZES.into_iter().find(|&size| wrapped(size).is_whole).unwrap_or(LEAST_REASON_SIZE);
        let font = Font::new(self.em * size, Face::Regular, Ink::Text);
        let pitch = REASON_PITCH * size;
        for (index, line) in wrapped(size).lines.into_iter().enumerate() {
            let middle = REASON_TOP + pitch * index as f32 + pitch / 2.0;
            picture.text(self.at(0.0, middle), font, line);
        }
    }

    fn formulas(&self, picture: &mut Picture, view: &GeneralView) {
        let label_font = Font::new(self.em * LABEL_SIZE, Face::Regular, Ink::Muted);
        let size = if view.commentary.is_some() { COMMENTED_FORMULA_SIZE } else { FORMULA_SIZE };
        let code = Font::new(self.em * size, Face::Code, Ink::Text);
        let room = self.room() - LABEL_WIDTH * self.em;
        let ems = room / code.size;
        for (index, &slot) in slots(view).iter().enumerate() {
            let Some(line) = line(view, slot, ems) else { continue };
            let middle = FORMULA_MIDDLE + REASON_PITCH * self.reason_lines + FORMULA_PITCH * index as f32;
            let formula = shorten(&line.formula, Face::Code, ems * LONGEST_FORMULA);
            picture.group(Group::of(line.label), |picture| {
                picture.text(self.at(0.0, middle), label_font, line.label);
                let font = code.fitting(&formula, room);
                let start = self.at(LABEL_WIDTH, middle);
                picture.text(start, font, &formula);
                if let Some(more) = &line.more
                    && formula == line.formula
                {
                    draw_opener(picture, view, start, font, &more.formula, more.count);
                }
            });
        }
    }
}
