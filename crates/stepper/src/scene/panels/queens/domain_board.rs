//! The board of a solver that uses CLP(FD). A dot is a square that a row has left, and a cross one that it has just lost.

use crate::scene::chessboard::{self, THICK_LINE, THIN_LINE};
use crate::scene::panels::general::Narrator;
use crate::scene::{Grid, Group, Picture};
use crate::text::{LayerColours, Narration, formula, narrate_domain_board};
use picture::{Ink, Path, Rect, Scale, Style, boxes};
use prolog::{Printer, StepReport};
use queens::{Arrangement, Conflict, DomainBoard, Layer, RowDomain, Square};

// These lengths are shares of a square's side.
const DOT_SIDE: f32 = 0.4;
const CROSS_INSET: f32 = 0.3;
const CROSS_WIDTH: f32 = 0.11;

impl Narrator for DomainBoard {
    fn narration(&self, step: &StepReport, printer: Printer) -> Option<Narration> {
        narrate_domain_board(step, printer, self)
    }
}

pub fn draw(picture: &mut Picture, board: &DomainBoard, grid: Grid, least_text: f32) {
    let pitch = grid.pitch();
    let emptied = board.emptied().map(|row| grid.row(row));
    // Each part has its own group, so that adding or removing one does not disturb the others' elements.
    picture.group(Group::of("emptied"), |picture| {
        if let Some(row) = emptied {
            picture.rect(row, 0.0, Style::stroke(Ink::Clash, THICK_LINE.of(pitch)).on(Ink::ClashTint));
        }
    });
    picture.group(Group::of("lines"), |picture| draw_lines(picture, board, grid));
    picture.group(Group::of("left"), |picture| {
        for row in board.rows.iter().filter(|row| row.queen().is_none()) {
            for &column in &row.left {
                let dot = Rect::square(grid.cell(Square { row: row.row, column }).centre(), DOT_SIDE * pitch);
                picture.rect(dot, dot.width / 2.0, Style::fill(Ink::Pointer));
            }
        }
    });
    picture.group(Group::of("struck"), |picture| {
        for square in board.struck() {
            let mut cross = Path::default();
            cross.cross(grid.cell(square).inset(CROSS_INSET * pitch));
            picture.path(cross, Style::stroke(ink_of(board.attack_on(square)), CROSS_WIDTH * pitch));
        }
    });

    let forced: Vec<Square> = board.forced().collect();
    let is_earlier = |square: &Square| Some(*square) != board.tried && !forced.contains(square);
    let queens = board.rows.iter().filter_map(RowDomain::queen).filter(is_earlier).collect();
    chessboard::arrangement(picture, grid, &Arrangement { n: grid.n, queens, has_strays: false }, None, least_text);
    picture.group(Group::of("forced"), |picture| {
        for &square in &forced {
            // She stands in the ring of the dot that she was.
            let ring = grid.cell(square).inset(THIN_LINE.of(pitch) / 2.0);
            picture.rect(ring, ring.width / 2.0, Style::stroke(Ink::Pointer, THIN_LINE.of(pitch)).on(Ink::Card));
            chessboard::queen(picture, "queen", grid, square, Style::fill(Ink::Pointer), least_text);
        }
    });
    picture.group(Group::of("chosen"), |picture| {
        if let Some(square) = board.tried {
            let (ink, ground) = if emptied.is_some() { (Ink::Clash, Ink::ClashTint) } else { (Ink::Text, Ink::Card) };
            let width = THIN_LINE.of(pitch);
            picture.rect(grid.cell(square), 2.0 * width, Style::stroke(ink, width).on(ground));
            chessboard::queen(picture, "queen written", grid, square, Style::fill(ink), least_text);
        }
    });
}

/// A strike has the colour of the layer that would stop a queen there in Frühwirth's program.
fn ink_of(attack: Option<Conflict>) -> Ink {
    attack.and_then(|attack| attack.layer).map_or(Ink::Clash, Layer::ink)
}

/// Draws a line from the queen that is tried to the furthest square that she strikes out in each direction.
fn draw_lines(picture: &mut Picture, board: &DomainBoard, grid: Grid) {
    let Some(queen) = board.tried else { return };
    let attacks: Vec<Conflict> = board.struck().filter_map(|square| Conflict::between(queen, square)).collect();
    for layer in Layer::ALL {
        let ends =
            attacks.iter().filter(|attack| attack.layer == Some(layer)).map(|attack| attack.second).chain([queen]);
        let (top, bottom) = (ends.clone().min_by_key(|end| end.row), ends.max_by_key(|end| end.row));
        if let Some((top, bottom)) = top.zip(bottom).filter(|(top, bottom)| top != bottom) {
            let line = Path::line(grid.cell(top).centre(), grid.cell(bottom).centre());
            picture.path(line, Style::stroke(layer.ink(), THIN_LINE.of(grid.pitch())));
        }
    }
}

/// Writes each row's variable between the board and `right`, if there is room, since the goals know a queen by it.
pub fn name_rows(picture: &mut Picture, board: &DomainBoard, grid: Grid, right: f32, scale: Scale) {
    let font = scale.code_font().sized(scale.small).in_ink(Ink::Muted);
    let x = grid.rect.right() + scale.gap;
    picture.group(Group::of("variables"), |picture| {
        for row in board.rows.iter().filter(|_| grid.pitch() >= font.size) {
            if let Some(variable) = &row.variable {
                let mut room = Rect { x, width: right - x, ..grid.row(row.row) };
                boxes::label(picture, &mut room, font, formula::variable(variable));
            }
        }
    });
}
