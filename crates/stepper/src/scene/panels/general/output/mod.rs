//! The output panel: the bindings so far, the latest answers, and what has been written. Lengths are in ems.

mod answers;
mod section;
mod written;

use crate::scene::panels::general::{GeneralPanel, GeneralView};
use crate::scene::{Group, Picture, Place, Wish};
use crate::text::output as words;
use picture::{Proportion, Rect, Size};
use section::{PITCH, Section};

const WISHED: Size = Size::new(600.0, 126.0);
const STACKED_HEIGHT: f32 = 200.0;

/// The font is as large as this width and this many lines allow.
const WIDTH: f32 = 32.0;
const LEAST_LINES: usize = 5;
/// The limits of the font size. Lines get shorter on a phone, and longer when the panel has a slide to itself.
const LEAST_PIXELS: f32 = 15.0;
const MOST_PIXELS: Proportion = Proportion::new(1.0 / 40.0).at_least(32.0);
/// A tolerance, so that rounding does not lose a line that the font was sized to fit.
const SLACK: f32 = 0.01;

/// With at least this many lines, the output stands under the answers instead of beside them.
const TALL: usize = 10;
/// The bindings get one line for every this many lines of the panel, up to `MOST_BINDING_LINES`.
const LINES_PER_BINDING_LINE: usize = 4;
const MOST_BINDING_LINES: usize = 3;
/// Where the bindings start, right of their title.
const TITLE_WIDTH: f32 = 4.4;

#[derive(Debug)]
pub struct OutputPanel;

impl GeneralPanel for OutputPanel {
    fn wish(&self, _view: &GeneralView) -> Option<Wish> {
        Some(Wish { size: WISHED, place: Place::Detail })
    }

    fn stacked_height(&self, _view: &GeneralView, _frame: Size) -> f32 {
        STACKED_HEIGHT
    }

    fn draw(&self, picture: &mut Picture, view: &GeneralView, area: Rect) {
        let for_width = (area.width / WIDTH).clamp(LEAST_PIXELS, MOST_PIXELS.of(area.width));
        let em = for_width.min(area.height / (LEAST_LINES as f32 * PITCH));
        if em <= 0.0 {
            return;
        }
        let whole = Section::new(area, em, (area.height / em / PITCH + SLACK) as usize);
        let is_tall = whole.lines >= TALL;
        let binding_lines = (whole.lines / LINES_PER_BINDING_LINE).clamp(1, MOST_BINDING_LINES);
        picture.group(Group::of("so-far"), |picture| draw_bindings(picture, view, whole.take(binding_lines)));

        let rest = whole.skip(binding_lines);
        if view.step.position.output.written() == 0 {
            answers::draw(picture, view, rest);
        } else if is_tall {
            let answer_lines = rest.lines / 3 + 1;
            answers::draw(picture, view, rest.take(answer_lines));
            written::draw(picture, view, rest.skip(answer_lines));
        } else {
            answers::draw(picture, view, rest.left());
            written::draw(picture, view, rest.right());
        }
    }

    fn describe(&self, _view: &GeneralView) -> Option<String> {
        None
    }
}

fn draw_bindings(picture: &mut Picture, view: &GeneralView, section: Section) {
    section.title(picture, words::SO_FAR);
    let beside = section.indented(TITLE_WIDTH);
    let bindings = &view.step.bindings;
    if bindings.bindings.is_empty() {
        beside.remark(picture, words::NOTHING_BOUND);
    } else {
        beside.code(picture, beside.fit(|detail| words::equations(view.printer(detail), bindings)));
    }
}
