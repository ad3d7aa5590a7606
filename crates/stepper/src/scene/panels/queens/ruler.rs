//! The numbers of the rows or of the columns, thinned out where they would crowd.

use crate::scene::Picture;
use crate::scene::chessboard::TWO_DIGITS;
use crate::scene::grid::ruler_width;
use picture::{Face, Font, Ink, Rect, Scale};
use std::ops::RangeInclusive;

// The room that a number needs along a row, in ems.
const ONE_DIGIT_ROOM: f32 = 0.9;
const TWO_DIGIT_ROOM: f32 = 1.35;

/// Numbers the `n` rows of `grid`, at its left. The `current` number is always shown, in bold.
pub fn rows(picture: &mut Picture, grid: Rect, n: usize, current: Option<usize>, scale: Scale) {
    let strip = Rect { x: grid.x - ruler_width(scale), width: ruler_width(scale), ..grid };
    for row in shown(1..=n, current, n as f32 * scale.small / strip.height) {
        picture.centred(
            strip.at(0.5, (row as f32 - 0.5) / n as f32),
            font(current == Some(row), scale),
            row.to_string(),
        );
    }
}

/// Numbers the columns that fill `strip`.
pub fn columns(picture: &mut Picture, strip: Rect, all: RangeInclusive<usize>, current: Option<usize>, scale: Scale) {
    let count = all.clone().count() as f32;
    let room = scale.small * if *all.end() < TWO_DIGITS { ONE_DIGIT_ROOM } else { TWO_DIGIT_ROOM };
    for column in shown(all.clone(), current, count * room / strip.width) {
        let across = ((column - all.start()) as f32 + 0.5) / count;
        picture.centred(strip.at(across, 0.5), font(current == Some(column), scale), column.to_string());
    }
}

fn font(is_current: bool, scale: Scale) -> Font {
    if is_current { Font::new(scale.small, Face::Bold, Ink::Text) } else { scale.note_font() }
}

/// The numbers that there is room for, if each needs that of `places` rows or columns.
fn shown(all: RangeInclusive<usize>, current: Option<usize>, places: f32) -> impl Iterator<Item = usize> {
    // Numbers that do not all stand at their cells need space between them too.
    let every = if places <= 1.0 { 1 } else { (1.25 * places).ceil() as usize };
    all.filter(move |&number| match current {
        Some(current) if current.abs_diff(number) < every => current == number,
        _ => number.is_multiple_of(every),
    })
}

#[cfg(test)]
mod tests {
    use super::shown;

    #[test]
    fn crowded_numbers_thin_out_and_make_way_for_the_current_one() {
        assert_eq!(shown(1..=12, None, 1.0).count(), 12);
        assert_eq!(shown(1..=12, None, 2.2).collect::<Vec<_>>(), [3, 6, 9, 12]);
        assert_eq!(shown(1..=12, Some(7), 2.2).collect::<Vec<_>>(), [3, 7, 12]);
    }
}
