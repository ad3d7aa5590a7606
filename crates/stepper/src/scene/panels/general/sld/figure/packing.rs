//! Places the blocks of a figure on its page.

use picture::{Rect, Size};

/// The space between two blocks, in ems.
pub const GAP: f32 = 1.2;

/// Puts each block in turn as high as it can go, and then as far left. The page is `width` wide, or as wide as the
/// widest block if that is more.
pub fn pack(sizes: &[Size], width: f32) -> Vec<Rect> {
    let width = sizes.iter().map(|size| size.width).fold(width, f32::max);
    let mut places: Vec<Rect> = Vec::new();
    for size in sizes {
        let at = |x: f32| {
            let is_above = |other: &&Rect| other.x < x + size.width + GAP && x < other.right() + GAP;
            let y = places.iter().filter(is_above).map(|other| other.bottom() + GAP).fold(0.0, f32::max);
            Rect::new(x, y, size.width, size.height)
        };
        let beside = places.iter().map(|other| other.right() + GAP).filter(|x| x + size.width <= width).map(at);
        let place = beside.fold(at(0.0), |best, next| if (next.y, next.x) < (best.y, best.x) { next } else { best });
        places.push(place);
    }
    places
}
