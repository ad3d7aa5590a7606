//! The latest answers, numbered. Lengths are in ems.

use super::section::Section;
use crate::scene::panels::general::GeneralView;
use crate::scene::signs::{Button, LEAST_TARGET};
use crate::scene::{Action, Group, Medium, Picture};
use crate::text::{grouped, output as words};
use picture::typesetting::width;
use picture::{Face, Font, Ink, Point, Rect, Text};
use prolog::Kind;
use prolog::timeline::Target;

const TITLE_WIDTH: f32 = 5.6;
const NUMBER_GAP: f32 = 0.5;
const BUTTON_PADDING: f32 = 0.35;

#[derive(Debug)]
struct AnswerEntry {
    number: u64,
    lines: Vec<Text>,
}

pub fn draw(picture: &mut Picture, view: &GeneralView, section: Section) {
    let position = &view.step.position;
    let list = section.skip(1);
    let indent = width(&label(position.answers), Face::Code) + NUMBER_GAP;
    let entries = latest(view, list.indented(indent));
    picture.group(Group::of("answers"), |picture| {
        section.title(picture, words::ANSWERS);
        let beside = section.indented(TITLE_WIDTH);
        match position.answers - entries.len() as u64 {
            0 if entries.is_empty() => {
                beside.remark(picture, if position.kind == Kind::Done { "none: false" } else { "none yet" });
            }
            0 => {}
            left_out => draw_earlier(picture, view, beside, left_out),
        }
        let mut rest = list;
        for AnswerEntry { number, lines } in entries {
            let taken = lines.len();
            picture.group(Group::of("entry"), |picture| {
                picture.text(rest.start(), Font::new(rest.em, Face::Code, Ink::Muted), label(number));
                rest.indented(indent).code(picture, lines);
            });
            rest = rest.skip(taken);
        }
    });
}

fn label(number: u64) -> Text {
    format!("{}.", grouped(number)).into()
}

/// The latest answers that fit in `room`, oldest first. Lines are given to the newest answer first.
fn latest(view: &GeneralView, mut room: Section) -> Vec<AnswerEntry> {
    let mut entries = Vec::new();
    for answer in view.answers.iter().rev() {
        if room.lines == 0 {
            break;
        }
        // The answer's variables belong to another branch, so they cannot be pointed at.
        let lines = room.fit(|detail| words::equations(view.printer(detail), &answer.bindings).without_variables());
        room = room.skip(lines.len());
        entries.push(AnswerEntry { number: answer.number, lines });
    }
    entries.reverse();
    entries
}

/// Says how many answers are left out. On screen, this is a button that goes to the last of them.
fn draw_earlier(picture: &mut Picture, view: &GeneralView, section: Section, left_out: u64) {
    let remark = words::earlier(left_out);
    let inner = section.indented(BUTTON_PADDING);
    if view.medium == Medium::Export {
        return inner.remark(picture, &remark);
    }
    let start = section.start();
    let width = inner.remark_font(&remark).width(&Text::from(&remark)) + 2.0 * BUTTON_PADDING * section.em;
    let height = section.take(1).bounds().height.max(LEAST_TARGET);
    let button = Button {
        key: 0,
        label: format!("{remark}: go to answer {}", grouped(left_out)),
        action: Action::Go(Target::Answer(left_out)),
        rect: Rect::around(Point { x: start.x + width / 2.0, ..start }, width, height),
    };
    // A group of its own keeps the button's key apart from its unkeyed siblings.
    picture
        .group(Group::default(), |picture| button.draw(picture, section.em, |picture| inner.remark(picture, &remark)));
}
