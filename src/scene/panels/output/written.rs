//! The last lines that the program has written. Lengths are in ems.

use super::section::Section;
use crate::scene::typesetting::break_code;
use crate::scene::{Group, Ink, Picture, Style, View};
use crate::text::{Text, output as words};

const TITLE_WIDTH: f32 = 4.8;
const PADDING: f32 = 0.3;
const BORDER_PIXELS: f32 = 1.2;

pub fn draw(picture: &mut Picture, view: &View, section: Section) {
    let output = &view.step.position.output;
    let page = section.skip(1);
    let mut lines = last_lines(&output.text(), page.width - 2.0 * PADDING, page.lines + 1);
    let is_cut_short = lines.len() > page.lines || output.is_cut_short();
    lines.drain(..lines.len().saturating_sub(page.lines));

    picture.group(Group::of("output-title"), |picture| {
        section.title(picture, words::OUTPUT);
        if is_cut_short {
            section.indented(TITLE_WIDTH).remark(picture, words::CUT_SHORT);
        }
    });
    picture.rect(page.bounds(), PADDING * page.em, Style::stroke(Ink::Rule, BORDER_PIXELS).on(Ink::Card));
    picture.group(Group::of("output-text"), |picture| page.indented(PADDING).code(picture, lines));
}

/// At least `wanted` of them, if there are so many. A line that is longer than `ems` goes on in the next.
fn last_lines(text: &str, ems: f32, wanted: usize) -> Vec<Text> {
    let mut lines = Vec::new();
    for line in text.lines().rev() {
        if lines.len() >= wanted {
            break;
        }
        if line.is_empty() {
            lines.push(Text::default());
        }
        lines.extend(break_code(&words::as_printed(line).into(), ems).into_iter().rev());
    }
    lines.reverse();
    lines
}
