//! Programs' texts, side by side.

use super::has_tools;
use crate::options::{ComparedText, Options, Setting};
use crate::scene::tools::{Tool, draw_tools, tool_height, tools_width};
use crate::scene::{Group, Picture, View};
use crate::text::comparison as words;
use picture::{Rect, Text, boxes};
use queens::BuiltInProgram;

/// More texts than this could not be read.
const MOST_TEXTS: usize = 2;
/// No card has room for more lines or longer ones, so no more is measured.
const MOST_LINES: usize = 60;
const LONGEST_LINE: usize = 120;

/// The texts that are shown first: the program that is running, and one that works in another way.
pub fn usual(options: &Options) -> Vec<ComparedText> {
    let own = ComparedText::of(options.source.is_none().then_some(options.program));
    if own == ComparedText::Constraints { vec![ComparedText::Peano, own] } else { vec![own, ComparedText::Constraints] }
}

pub fn draw(picture: &mut Picture, view: &View, chosen: &[ComparedText], mut area: Rect) {
    let scale = view.scale;
    let chosen = &chosen[..chosen.len().min(MOST_TEXTS)];
    area.take_bottom(scale.gap / 2.0);
    let is_beside = area.width > area.height;
    let share = |length: f32| (length + scale.gap) / chosen.len() as f32 - scale.gap;
    let size =
        if is_beside { Rect { width: share(area.width), ..area } } else { Rect { height: share(area.height), ..area } };
    let heading = tool_height(scale).max(scale.title_font().line_height()) + scale.gap / 2.0;

    let texts: Vec<Vec<&str>> = chosen.iter().map(|&text| clause_lines(view.options, text)).collect();
    let shown = |line: &&str| Text::from(line.chars().take(LONGEST_LINE).collect::<String>().replace('\t', "    "));
    let room = Rect { height: size.height - heading, ..size }.inset(scale.gap);
    // Both texts have one size, so that their lengths can be compared.
    let fits = |em: f32| {
        let font = scale.code_font().sized(em);
        let is_narrow = |line| font.width(&shown(line)) <= room.width;
        texts
            .iter()
            .all(|lines| lines.len() <= boxes::lines_in(room, font).min(MOST_LINES) && lines.iter().all(is_narrow))
    };
    let font = scale.code_font().sized(boxes::largest_size(scale.headline, scale.least(), fits));

    for (column, lines) in texts.iter().enumerate() {
        let offset = column as f32 * (if is_beside { size.width } else { size.height } + scale.gap);
        let mut card =
            if is_beside { Rect { x: size.x + offset, ..size } } else { Rect { y: size.y + offset, ..size } };
        picture.group(Group::of("text"), |picture| {
            draw_heading(picture, view, chosen, column, card.take_top(heading));
            boxes::card(picture, card, scale);
            let mut room = card.inset(scale.gap);
            let most = boxes::lines_in(room, font);
            let count = if lines.len() > most { most - 1 } else { lines.len() };
            for line in &lines[..count] {
                boxes::line(picture, room.take_top(font.line_height()), font, font.size, &shown(line));
            }
            if count < lines.len() {
                let note = words::lines_left_out(lines.len() - count).into();
                boxes::line(picture, room.take_top(font.line_height()), scale.note_font(), scale.least(), &note);
            }
        });
    }
}

/// The lines of a program, without those that are blank or only a comment.
fn clause_lines(options: &Options, text: ComparedText) -> Vec<&str> {
    let source = text.program().map_or(options.program_text(), |program| program.source());
    source.lines().filter(|line| !line.trim().is_empty() && !line.trim_start().starts_with('%')).collect()
}

/// Names the text in `column`, and offers the others in its place.
fn draw_heading(picture: &mut Picture, view: &View, chosen: &[ComparedText], column: usize, mut row: Rect) {
    let scale = view.scale;
    let name = words::text_name(chosen[column]);
    boxes::label(picture, &mut row, scale.title_font(), name);
    let programs =
        [BuiltInProgram::Peano, BuiltInProgram::Permutation, BuiltInProgram::Select, BuiltInProgram::Constraints];
    let own = view.options.source.is_some().then_some(None);
    let others = programs.map(Some).into_iter().chain(own).map(ComparedText::of).filter(|text| !chosen.contains(text));
    let tool = |text: ComparedText| {
        let mut texts = chosen.to_vec();
        texts[column] = text;
        Tool::setting(
            text as i32,
            words::text_name(text),
            &words::text_button(text, column),
            Setting::Texts(Some(texts)),
        )
    };
    let mut tools: Vec<Tool> = others.filter(|_| has_tools(view)).map(tool).collect();
    while !tools.is_empty() && tools_width(&tools, scale) > row.width {
        tools.remove(0);
    }
    draw_tools(picture, tools, &mut row, scale);
}
