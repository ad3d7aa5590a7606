//! The levels of an instance's atoms, as bars of blocks.

use crate::scene::Picture;
use crate::text::LayerColours;
use crate::text::proof::Bar;
use picture::{Face, Font, Ink, Path, Point, Rect, Style, Text};
use queens::Layer;

// These lengths are in ems.
const LARGEST_PITCH: f32 = 3.0;
const LABEL_SIZE: f32 = 1.1;
const GAP: f32 = 0.6;

/// The greatest width of a label, as a share of the area's.
const WIDEST_LABEL: f32 = 0.45;
/// A block's width and height, as a share of the pitch in each direction.
const BLOCK: f32 = 0.8;
/// The most blocks in a bar. An edited clause can give any level, so a longer bar is truncated and its label gives the
/// full number.
const MOST_BLOCKS: usize = 100;

pub fn draw(picture: &mut Picture, bars: &[Bar], area: Rect, em: f32) {
    let down = (area.height / bars.len() as f32).min(LARGEST_PITCH * em);
    let mut font = Font::new(LABEL_SIZE * em, Face::Code, Ink::Text);
    for bar in bars {
        font = font.fitting(&label(bar), WIDEST_LABEL * area.width);
    }
    let label_width = bars.iter().map(|bar| font.width(&label(bar))).fold(0.0, f32::max) + GAP * em;
    let longest = bars.iter().map(|bar| bar.level.total()).fold(1, usize::max).min(MOST_BLOCKS) as f32;
    let across = ((area.width - label_width) / longest).min(down);
    let whole = Rect::around(area.centre(), label_width + longest * across, bars.len() as f32 * down);
    for (line, bar) in bars.iter().enumerate() {
        let y = whole.y + (line as f32 + 0.5) * down;
        picture.text(Point::new(whole.x, y), font, label(bar));
        let mut of_columns = Path::default();
        let mut of_number = Path::default();
        for block in 0..bar.level.total().min(MOST_BLOCKS) {
            let centre = Point::new(whole.x + label_width + (block as f32 + 0.5) * across, y);
            let path = if block < bar.level.columns { &mut of_columns } else { &mut of_number };
            path.rect(Rect::around(centre, BLOCK * across, BLOCK * down));
        }
        picture.path(of_columns, Style::fill(Layer::Columns.ink()));
        picture.path(of_number, Style::fill(Ink::Muted));
    }
}

/// A bar's label, such as `|H| = 4 + 3 = 7`, with the length of `Cs` in that list's colour.
fn label(Bar { name, level }: &Bar) -> Text {
    let mut label = Text::from(format!("|{name}| = "));
    label.push(Layer::Columns.text(level.columns.to_string()));
    if level.number > 0 {
        label.push(format!(" + {} = {}", level.number, level.total()));
    }
    label
}
