//! The foot of a page: its number, and the buttons that turn it.

use super::closing;
use crate::options::{Claim, Options, Panel, Setting};
use crate::scene::signs::Button;
use crate::scene::{Action, Picture};
use crate::text::proof::{Offer, section};
use picture::{Face, Font, Ink, Rect, Text};
use prolog::timeline::{Direction, Target};

/// The least height of a button, in pixels, so that it can be tapped.
const LEAST_HEIGHT: f32 = 28.0;
/// The height of a button, in ems.
const HEIGHT: f32 = 1.4;

// These lengths are multiples of a button's height.
const WIDTH: f32 = 2.3;
const GAP: f32 = 0.25;
const FONT_SIZE: f32 = 0.5;
const PADDING: f32 = 0.4;

/// The key of the offer button. The other buttons use their positions in the row as keys.
const OFFER_KEY: i32 = -1;

pub fn row_height(em: f32) -> f32 {
    (HEIGHT * em).max(LEAST_HEIGHT)
}

/// Draws the page's number and section, such as `7 of 20 · S is a model`.
pub fn page_number(picture: &mut Picture, options: &Options, row: Rect) {
    let claim = options.claim;
    let place: Text = format!("{} of {} · {}", options.page_number(claim), options.claims.len(), section(claim)).into();
    let font = Font::new(FONT_SIZE * row.height, Face::Regular, Ink::Muted).fitting(&place, row.width.max(0.0));
    picture.text(row.at(0.0, 0.5), font, place);
}

/// Draws the buttons that turn or close the page at the right of `row`. Returns the rest of the row.
pub fn turning(picture: &mut Picture, options: &Options, row: Rect) -> Rect {
    // On the first or last page a button wraps round to the other end, so that it stays in place and keeps the focus.
    let turn = |direction, face, face_at_end, other_end| match options.neighbouring_claim(direction) {
        Some(claim) => ProofButton::page(face, claim, options),
        None => ProofButton::page(face_at_end, other_end, options),
    };
    let mut choices = Vec::new();
    if let [first, .., last] = options.claims[..] {
        choices.push(turn(Direction::Back, "Back", "Last", last));
        choices.push(turn(Direction::Forward, "Next", "First", first));
    }
    if options.shows(Panel::Menu) || options.shows(Panel::Specification) {
        choices.push(ProofButton { face: "Close", label: "Close the proof".into(), setting: closing(options) });
    }
    let pitch = (WIDTH + GAP) * row.height;
    let rest = Rect { width: row.width - pitch * choices.len() as f32, ..row };
    for (key, ProofButton { face, label, setting }) in (0..).zip(choices) {
        let rect = Rect { x: rest.right() + GAP * row.height + pitch * key as f32, width: WIDTH * row.height, ..row };
        draw(picture, Button { key, label, action: Action::Choose(vec![setting]), rect }, face.into());
    }
    rest
}

pub fn offer(picture: &mut Picture, offer: Offer, row: Rect) {
    let action = match offer {
        Offer::Step(step) => Action::Go(Target::Step(step)),
        Offer::Answer { n } => {
            Action::Choose(vec![Setting::Query(None), Setting::N(Some(n)), Setting::Solution(Some(1))])
        }
    };
    let face: Text = offer.label().into();
    let width = (font(row).width(&face) + 2.0 * PADDING * row.height).min(row.width);
    draw(picture, Button { key: OFFER_KEY, label: offer.label(), action, rect: Rect { width, ..row } }, face);
}

#[derive(Debug)]
struct ProofButton {
    face: &'static str,
    label: String,
    setting: Setting,
}

impl ProofButton {
    fn page(face: &'static str, claim: Claim, options: &Options) -> ProofButton {
        let label = format!("{face}: page {} of the proof", options.page_number(claim));
        ProofButton { face, label, setting: Setting::Claim(Some(claim)) }
    }
}

fn font(rect: Rect) -> Font {
    Font::new(FONT_SIZE * rect.height, Face::Bold, Ink::Text)
}

fn draw(picture: &mut Picture, button: Button, face: Text) {
    let rect = button.rect;
    let font = font(rect).fitting(&face, rect.width - PADDING * rect.height);
    button.draw(picture, font.size, |picture| picture.centred(rect.centre(), font, face));
}
