//! The figures of the specification. Each is drawn at the top of an area, and cuts its room off.

use crate::scene::panels::queens::tapes::cell::{self, Fill};
use crate::scene::{Grid, Group, Picture, chessboard};
use crate::text::LayerColours;
use crate::text::specification::{AtomLists, PIN, Set};
use picture::{Ink, Rect, Scale, Style, boxes};
use queens::Layer;

pub fn set_style(set: Set) -> Style {
    let ground = match set {
        Set::AllAtoms => Ink::Card,
        Set::Allowed => Ink::Paper,
        Set::Answers => Ink::Used,
        Set::Required => Ink::AnswerTint,
    };
    Style::stroke(if set == Set::AllAtoms { Ink::Rule } else { Ink::Edge }, 1.5).on(ground)
}

/// The sets one inside another, with a pin for the atom beside the name of the `innermost` that holds it.
pub fn nested_sets(picture: &mut Picture, area: &mut Rect, innermost: Set, scale: Scale) {
    let (band, rim) = (scale.note_font().line_height() + scale.gap / 2.0, scale.gap / 3.0);
    let mut rect = area.take_top(Set::OUTERMOST_FIRST.len() as f32 * (band + rim)).inset(scale.hairline);
    for set in Set::OUTERMOST_FIRST {
        picture.rect(rect, scale.gap, set_style(set));
        let mut row = rect.take_top(band).narrowed(scale.gap);
        let font = scale.note_font().in_ink(Ink::Text);
        boxes::label(picture, &mut row, if set == innermost { font.bold() } else { font }, set.name());
        if set == innermost {
            let (font, pin) = (font.bold().in_ink(Ink::Paper), PIN.into());
            let centre = row.take_left(boxes::pill_size(font, &pin).width).centre();
            picture
                .group(Group::of("pin"), |picture| boxes::pill(picture, centre, font, &pin, Style::fill(Ink::Pointer)));
        }
        rect = Rect::new(rect.x + scale.body, rect.y, rect.width - scale.body - rim, rect.height - rim);
    }
}

/// An atom's three lists, beside the smallest board that has all the columns and all the queens' rows.
pub fn atom_lists(picture: &mut Picture, area: &mut Rect, atom: &AtomLists, scale: Scale) {
    let pitch = 2.0 * scale.body;
    let mut rect = area.take_top(3.0 * pitch);
    let n = atom.placement.queens().map(|square| square.row).fold(atom.placement.members().len(), usize::max);
    let grid = Grid { rect: rect.take_left(rect.height), n };
    if n > 0 {
        chessboard::squares(picture, grid);
        chessboard::placement(picture, grid, &atom.placement);
    }
    let longest = Layer::ALL.into_iter().map(|layer| atom.lists[layer].members.len()).max().unwrap_or(0);
    for layer in Layer::ALL {
        let mut row = rect.take_top(pitch);
        picture.centred(
            row.take_left(pitch + scale.gap).centre(),
            scale.title_font().in_ink(layer.ink()),
            layer.list(),
        );
        let width = (row.width / (longest + 1) as f32).min(pitch);
        row.take_left(atom.lists[layer].first_column as f32 * width);
        for member in &atom.lists[layer].members {
            let fill = if member.queen.is_some() { Fill::Solid } else { Fill::Tinted };
            cell::bound(picture, row.take_left(width).inset(width / 20.0), layer, &member.term, fill);
        }
    }
}
