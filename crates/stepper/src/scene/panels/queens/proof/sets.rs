//! Sets of atoms, one inside another.

use crate::scene::Picture;
use crate::scene::prose::set_style;
use crate::text::proof::Ring;
use picture::{Face, Font, Ink, Point, Rect, Text, text};

// These lengths are in ems.
const WIDEST: f32 = 30.0;
const TALLEST: f32 = 12.0;
const RADIUS: f32 = 0.6;
const PADDING: f32 = 0.6;
const INDENT: f32 = 2.0;

/// The font size of a set's name, as a share of the height of the band that holds it.
const NAME_SIZE: f32 = 0.5;

pub fn draw(picture: &mut Picture, rings: &[Ring], area: Rect, em: f32) {
    let mut rect = Rect::around(area.centre(), area.width.min(WIDEST * em), area.height.min(TALLEST * em));
    let padding = PADDING * em;
    let band = (rect.height + padding) / rings.len() as f32 - padding;
    for ring in rings {
        picture.rect(rect, RADIUS * em, set_style(ring.set));
        let (name, ink): (Text, Ink) = match ring.fault {
            Some(fault) => (text![ring.set.name(), ", with ", fault], Ink::Clash),
            None => (ring.set.name().into(), Ink::Text),
        };
        let font = Font::new((NAME_SIZE * band).min(em), Face::Bold, ink).fitting(&name, rect.width - 2.0 * padding);
        picture.text(Point::new(rect.x + padding, rect.y + band / 2.0), font, name);
        let indent = INDENT * em;
        rect = Rect::new(rect.x + indent, rect.y + band, rect.width - indent - padding, rect.height - band - padding);
    }
}
