//! What the drawers that show data have in common. Each is a sheet: a title, a note, and a drawing under them.
//!
//! The page and an export draw the same note and the same drawing. The page scrolls a drawing that is too large, and an
//! export shrinks it.

use super::Picture;
use picture::boxes::{self, TextBox};
use picture::{Rect, Scale, Size};

/// A sheet's note, as a picture of this width.
pub fn note(words: &str, width: f32, scale: Scale) -> Picture {
    let note = TextBox::new(scale.note_font(), words, width);
    let mut picture = Picture::new(Size::new(width, note.height()));
    note.draw(&mut picture, &mut Rect::new(0.0, 0.0, width, 0.0));
    picture
}

/// The room for the drawing in an exported sheet, under a note of this many lines.
pub fn room(area: Rect, note_lines: usize, scale: Scale) -> Rect {
    let mut room = area.inset(scale.gap);
    room.take_top(
        scale.title_font().line_height() + note_lines as f32 * scale.note_font().line_height() + scale.gap / 2.0,
    );
    Rect { height: room.height.max(1.0), ..room }
}

/// Draws the card of an exported sheet, with its title and its note. Returns the room for the drawing.
pub fn draw_card(picture: &mut Picture, area: Rect, title: &str, note: &str, scale: Scale) -> Rect {
    let mut inner = area.inset(scale.gap);
    let note = TextBox::new(scale.note_font(), note, inner.width);
    boxes::card(picture, area, scale);
    boxes::write(picture, &mut inner, scale.title_font(), title);
    note.draw(picture, &mut inner);
    room(area, note.lines.len(), scale)
}

/// Puts in `room` what `draw` draws for that size. A drawing that needs more room is given more, and is then shrunk.
pub fn fit(picture: &mut Picture, room: Rect, draw: impl Fn(Size) -> Picture) {
    let in_room = |factor: f32| draw(room.scaled(1.0 / factor).size());
    let least = in_room(1.0).size.scale_to_fit(room.size()).min(1.0);
    let factor =
        boxes::largest_size(1.0, least, |factor| in_room(factor).size.scale_to_fit(room.size()) > 0.99 * factor);
    picture.place(&in_room(factor), room);
}
