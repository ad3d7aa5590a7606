//! Removes a picture's background, its empty margins and a slide's footer.

use crate::{Font, Ink, Mark, Picture, Point, Rect, Size, Style, Text};

const FOOTER_CLASS: &str = "slide-footer";
// How far text reaches from its baseline, in ems.
const ASCENT: f32 = 0.9;
const DESCENT: f32 = 0.3;

#[derive(Debug)]
pub struct Cropped<A> {
    pub marks: Vec<Mark<A>>,
    /// The smallest rectangle around what is visible.
    pub bounds: Rect,
    /// The colour of the background that was removed.
    pub ground: Ink,
}

pub fn crop<A: Clone, R>(picture: &Picture<A, R>) -> Cropped<A> {
    let (ground, marks) = match picture.marks.as_slice() {
        [Mark::Rect { style: Style { fill: Some(ink), stroke: None }, .. }, rest @ ..] => (*ink, rest),
        all => (Ink::Paper, all),
    };
    let is_footer = |mark: &Mark<A>| matches!(mark, Mark::Group { group, .. } if group.class == FOOTER_CLASS);
    let marks: Vec<Mark<A>> = marks.iter().filter(|mark| !is_footer(mark)).cloned().collect();
    let bounds = extent_of_all(&marks, ground).unwrap_or(picture.bounds());
    Cropped { marks, bounds, ground }
}

fn extent_of_all<A>(marks: &[Mark<A>], ground: Ink) -> Option<Rect> {
    marks.iter().filter_map(|mark| extent(mark, ground)).reduce(Rect::union)
}

/// The rectangle around a mark, or `None` if nothing of it shows on `ground`.
fn extent<A>(mark: &Mark<A>, ground: Ink) -> Option<Rect> {
    match mark {
        Mark::Rect { rect, style, .. } => painted(*rect, *style, ground),
        Mark::Path { path, style } => {
            let points = path.runs.iter().flatten().map(|&point| Rect::at_origin(Size::default()).moved(point));
            painted(points.reduce(Rect::union)?, *style, ground)
        }
        Mark::Text { text, .. } if text.spans().is_empty() => None,
        Mark::Text { baseline, font, text } => Some(text_extent(*baseline, *font, text)),
        Mark::Group { group, marks } => {
            let mut inner = extent_of_all(marks, ground)?;
            if let Some(clip) = group.clip {
                inner = overlap(inner, clip)?;
            }
            Some(inner.moved(group.offset.unwrap_or_default()))
        }
    }
}

fn painted(shape: Rect, style: Style, ground: Ink) -> Option<Rect> {
    match style.stroke {
        Some(stroke) => Some(shape.inset(-stroke.width / 2.0)),
        None => (style.fill? != ground).then_some(shape),
    }
}

fn text_extent(baseline: Point, font: Font, text: &Text) -> Rect {
    let left = font.left_edge(baseline.x, text);
    Rect::new(left, baseline.y - ASCENT * font.size, font.width(text), (ASCENT + DESCENT) * font.size)
}

fn overlap(one: Rect, other: Rect) -> Option<Rect> {
    let x = one.x.max(other.x);
    let y = one.y.max(other.y);
    let width = one.right().min(other.right()) - x;
    let height = one.bottom().min(other.bottom()) - y;
    one.meets(other).then_some(Rect::new(x, y, width, height))
}
