//! The pages of the specification, as pictures. The words are in `text::specification`.

mod figures;

pub use figures::set_style;

use super::signs::verdict;
use super::{Group, Picture, Region, View};
use crate::text::specification::{Block, CheckedClaim, Figure, QueensTable, Status, StepPage};
use picture::{Anchor, Ink, Path, Rect, Role, Size, Style, Text, boxes};

// These lengths are in ems of a sentence.
const LEAST_COLUMN: f32 = 24.0;
const WIDEST_COLUMN: f32 = 40.0;
const SIGN_ROOM: f32 = 1.3;

/// The page about the current step.
pub fn step(view: &View) -> Vec<Block> {
    let Some(queens) = &view.queens else { return Vec::new() };
    let above = queens.row().filter(|&row| row > 1).map(|row| queens.data.tapes(row - 1));
    let page = StepPage {
        puzzle: queens.puzzle,
        step: view.step,
        numerals: view.options.numerals,
        placement: &queens.board.layers.columns,
        row: queens.row(),
        tapes: queens.tapes(),
        tapes_above: above.as_deref(),
    };
    page.blocks()
}

/// Sets the blocks in a picture that is as tall as they need. A wide page has two columns, and the second starts at the
/// heading nearest to the middle.
pub fn page(blocks: &[Block], view: &View, width: f32) -> Picture {
    let (em, gap) = (view.scale.body, 2.0 * view.scale.gap);
    let half = (width - gap) / 2.0;
    let middle = (half >= LEAST_COLUMN * em).then(|| middle_heading(blocks, view, half)).flatten();
    let (columns, column_width) = match middle {
        Some(middle) => (vec![&blocks[..middle], &blocks[middle..]], half),
        None => (vec![blocks], width.min(WIDEST_COLUMN * em)),
    };
    let mut picture = Picture::new(Size::new(width, 0.0));
    for (index, blocks) in columns.into_iter().enumerate() {
        let mut free = Rect::new(index as f32 * (column_width + gap), 0.0, column_width, 0.0);
        for block in blocks {
            draw_block(&mut picture, view, &mut free, block);
            free.take_top(view.scale.gap / 3.0);
        }
        picture.size.height = picture.size.height.max(free.y);
    }
    picture
}

/// The index of the heading that is nearest to the middle of a column of this width.
fn middle_heading(blocks: &[Block], view: &View, width: f32) -> Option<usize> {
    let mut free = Rect::new(0.0, 0.0, width, 0.0);
    let mut tops = Vec::new();
    for block in blocks {
        tops.push(free.y);
        draw_block(&mut Picture::default(), view, &mut free, block);
    }
    let headings = (1..blocks.len()).filter(|&index| matches!(blocks[index], Block::Heading(_)));
    headings.min_by_key(|&index| (tops[index] - free.y / 2.0).abs() as u32)
}

fn draw_block(picture: &mut Picture, view: &View, free: &mut Rect, block: &Block) {
    let scale = view.scale;
    match block {
        Block::Heading(text) => {
            free.take_top(scale.gap.min(free.y));
            picture
                .group(Group::in_role(Role::Heading), |picture| boxes::write(picture, free, scale.title_font(), text));
        }
        Block::Paragraph(text) => boxes::write(picture, free, scale.sentence_font(), text),
        Block::Note(text) => boxes::write(picture, free, scale.note_font(), text),
        Block::Formula(text) => indented(free, SIGN_ROOM * scale.body, |free| {
            boxes::write(picture, free, scale.code_font().sized(scale.small), text);
        }),
        Block::Check(check) => picture.group(Group::of("check"), |picture| draw_check(picture, view, free, check)),
        Block::Queens(table) => {
            picture.group(Group::in_role(Role::Table), |picture| draw_table(picture, view, free, table))
        }
        Block::Figure(figure) => picture.group(Group::named("figure", figure.description()), |picture| match figure {
            Figure::NestedSets { innermost } => figures::nested_sets(picture, free, *innermost, scale),
            Figure::Lists(lists) => figures::atom_lists(picture, free, lists, scale),
        }),
    }
}

/// Has `draw` work in `free` without a margin at its left.
fn indented(free: &mut Rect, margin: f32, draw: impl FnOnce(&mut Rect)) {
    let mut inner = *free;
    inner.take_left(margin);
    draw(&mut inner);
    free.take_top(inner.y - free.y);
}

fn draw_check(picture: &mut Picture, view: &View, free: &mut Rect, check: &CheckedClaim) {
    let mut fonts = [view.scale.sentence_font(), view.scale.note_font()];
    if check.status == Status::Fails {
        fonts = fonts.map(|font| font.in_ink(Ink::Clash));
    }
    let centre = free.top_left().moved(0.45 * fonts[0].size, fonts[0].line_height() / 2.0);
    picture
        .group(Group::named("sign", check.status.name()), |picture| verdict(picture, check.status, centre, fonts[0]));
    indented(free, SIGN_ROOM * view.scale.body, |free| {
        boxes::write(picture, free, fonts[0], &check.claim);
        boxes::write(picture, free, fonts[1], &check.reason);
    });
}

/// The row of the queen that is pointed at is lit.
fn draw_table(picture: &mut Picture, view: &View, free: &mut Rect, table: &QueensTable) {
    let scale = view.scale;
    let font = scale.sentence_font().anchored(Anchor::Middle);
    let draw_row = |picture: &mut Picture, mut row: Rect, cells: &[Text], role, size| {
        let width = row.width / cells.len() as f32;
        picture.group(Group::in_role(Role::Row), |picture| {
            for cell in cells {
                let rect = row.take_left(width).narrowed(scale.hairline);
                picture.group(Group::in_role(role), |picture| {
                    boxes::line(picture, rect, font.sized(size), scale.least(), cell)
                });
            }
        });
    };
    let row = free.take_top(font.line_height());
    draw_row(picture, row, &table.headings, Role::ColumnHeader, scale.small);
    picture.path(Path::line(row.at(0.0, 1.0), row.at(1.0, 1.0)), Style::stroke(Ink::Edge, scale.hairline));
    for queen in &table.rows {
        let row = free.take_top(font.line_height());
        if view.queens.is_some_and(|queens| queens.pointed_square == Some(queen.square)) {
            let style = Style::stroke(Ink::Pointer, 2.0 * scale.hairline).on(Ink::Used);
            picture.rect(row.inset(scale.hairline), scale.gap / 3.0, style);
        }
        picture.regions.add(Region::TableRow(queen.square), row);
        draw_row(picture, row, &queen.cells, Role::Cell, scale.body);
    }
}
