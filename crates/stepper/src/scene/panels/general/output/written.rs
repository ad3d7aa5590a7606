//! What the program has written: its last lines, or earlier ones that the user has moved to. Lengths are in ems.

use super::section::{PITCH, Section};
use crate::options::Panel;
use crate::scene::panels::general::GeneralView;
use crate::scene::signs::{Button, LEAST_TARGET, Sign};
use crate::scene::{Action, Group, Medium, Pan, Picture, Region};
use crate::text::output as words;
use picture::typesetting::break_code;
use picture::{Ink, Point, Rect, Style, Text};

const TITLE_WIDTH: f32 = 4.8;
const PADDING: f32 = 0.3;
const BORDER_PIXELS: f32 = 1.2;
const BUTTON_GAP: f32 = 0.2;
/// The number of extra lines read above the page, which limits how far one turn of the wheel can scroll.
const LINES_AHEAD: usize = 60;

pub fn draw(picture: &mut Picture, view: &GeneralView, section: Section) {
    let output = &view.step.position.output;
    let page = section.skip(1);
    let pitch = PITCH * page.em;
    let pan = view.pan.filter(|pan| pan.panel == Panel::Output).map_or(0.0, |pan| pan.by.y);
    let wanted_back = (pan / pitch).round() as usize;
    let lines = last_lines(&output.text(), page.width - 2.0 * PADDING, wanted_back + page.lines + LINES_AHEAD);
    let hidden = lines.len().saturating_sub(page.lines);
    let below = wanted_back.min(hidden);
    let above = hidden - below;

    let mut heading = section.take(1).indented(TITLE_WIDTH);
    picture.group(Group::of("output-buttons"), |picture| {
        if hidden > 0 && view.medium == Medium::Screen {
            let to = |back: usize| back as f32 * pitch - pan;
            let moves = [to(below + page.lines.min(above)), to(below.saturating_sub(page.lines))];
            heading.width -= draw_buttons(picture, heading, moves);
        }
    });
    picture.group(Group::of("output-title"), |picture| {
        section.title(picture, words::OUTPUT);
        if below > 0 {
            heading.remark(picture, &words::lines_below(below));
        } else if above > 0 || output.is_cut_short() {
            heading.remark(picture, words::CUT_SHORT);
        }
    });

    let window = page.bounds();
    picture.group(Group::of(if hidden > 0 { "window" } else { "" }), |picture| {
        picture.rect(window, PADDING * page.em, Style::stroke(Ink::Rule, BORDER_PIXELS).on(Ink::Card));
        let shown = lines[above..lines.len() - below].to_vec();
        picture.group(Group::of("output-text"), |picture| page.indented(PADDING).code(picture, shown));
    });
    if hidden > 0 {
        let overhang = hidden as f32 * pitch;
        let canvas = Rect { y: window.y - overhang + pan, height: window.height + overhang, ..window };
        picture.regions.add(Region::Window(Panel::Output), window);
        picture.regions.add(Region::Canvas(Panel::Output), canvas);
    }
}

/// Draws the buttons that pan up and down by `moves`, in pixels. Returns the width, in ems, that they take at the right
/// of `heading`.
fn draw_buttons(picture: &mut Picture, heading: Section, moves: [f32; 2]) -> f32 {
    let row = heading.bounds();
    let side = row.height.max(LEAST_TARGET);
    let pitch = side + BUTTON_GAP * heading.em;
    let faces = [(Sign::Up, words::EARLIER_LINES), (Sign::Down, words::LATER_LINES)];
    for (key, ((sign, label), y)) in (0..).zip(faces.into_iter().zip(moves)) {
        let rect = Rect::new(row.right() - side - (1 - key) as f32 * pitch, row.bottom() - side, side, side);
        let action = Action::Pan(Pan { panel: Panel::Output, by: Point::new(0.0, y) });
        let button = Button { key, label: label.into(), action, rect };
        button.draw(picture, heading.em, |picture| sign.draw(picture, rect.centre(), heading.em, Ink::Text));
    }
    faces.len() as f32 * pitch / heading.em
}

/// The last lines of `text`: at least `wanted`, if it has that many. Lines longer than `ems` are wrapped.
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
