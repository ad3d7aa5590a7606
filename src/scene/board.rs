//! The board panel.

use super::chessboard::SMALLEST_TEXT;
use super::text::Face;
use super::{Font, Grid, Group, Ink, Path, Picture, Rect, Region, Style, View, probe};
use crate::queens::Event;
use crate::spec::flaw;

pub fn draw(picture: &mut Picture, view: &View, area: Rect) {
    let (n, moment) = (view.puzzle.n, view.moment);
    let whole = area.w.min(area.h);
    let size = (whole * 0.042).clamp(11.0, 30.0).min(whole / 6.0);
    let (left, top) = (size * 1.7, size * 1.5);
    let side = (area.w - left).min(area.h - top);
    let grid = Grid { rect: Rect::around((area.centre().0 + left / 2.0, area.centre().1 + top / 2.0), side, side), n };
    picture.regions.push((Region::Squares(None), grid.rect));
    picture.chessboard(grid);

    let wrong = moment.answer.is_some() && flaw(&moment.layers.columns, view.puzzle.queens).is_some();
    let stuck = moment.event == Event::DeadEnd && view.standpoint.is_none();
    let ink = match view.standpoint {
        Some(_) => Ink::Pointer,
        None if stuck => Ink::Clash,
        None => Ink::Text,
    };
    let row = view.row().filter(|_| moment.answer.is_none() || view.standpoint.is_some());
    picture.frame("row", row.map(|row| grid.row(row)), 0.0, Style::stroke(ink, (size * 0.15).min(grid.pitch() / 7.0)));
    // Each part has a group, so that one which comes and goes leaves the others' elements alone.
    let opened = picture.open();
    numbers(picture, view, grid, size);
    picture.close(opened, Group::default());
    let opened = picture.open();
    if moment.answer.is_some() {
        picture.rect(grid.rect, 0.0, Style::stroke(if wrong { Ink::Clash } else { Ink::Answer }, size * 0.35));
    }
    if view.is_opening() {
        waiting_goals(picture, view, grid, size);
    }
    probe::on_board(picture, view, grid);
    if view.standpoint.is_none() {
        attempt(picture, view, grid);
    }
    picture.close(opened, Group::default());
    picture.placement(grid, &moment.layers.columns);
}

/// What a screen reader says for the board.
pub fn describe(view: &View) -> String {
    let place = |row| Some(format!(" Queen {row} in column {}.", view.moment.layers.column_of(row)?));
    let queens: String = (1..=view.puzzle.n).filter_map(place).collect();
    format!("Board, {0} by {0}.{1}", view.puzzle.n, if queens.is_empty() { " No queens." } else { &queens })
}

/// Whether there is room to number this row or column, with `every`th one numbered and the `current` one.
pub fn is_numbered(number: usize, every: usize, current: Option<usize>) -> bool {
    current == Some(number) || (number.is_multiple_of(every) && current.is_none_or(|at| at.abs_diff(number) >= every))
}

fn numbers(picture: &mut Picture, view: &View, grid: Grid, size: f32) {
    let every = |room: f32| (size * room / grid.pitch()).ceil().clamp(1.0, 32.0) as usize;
    let axes =
        [(view.row(), every(1.0)), (view.square().map(|square| square.1), every(if grid.n < 10 { 0.9 } else { 1.45 }))];
    for (axis, (current, every)) in axes.into_iter().enumerate() {
        for number in (1..=grid.n).filter(|&number| is_numbered(number, every, current)) {
            let (x, y) = grid.cell((number, number)).centre();
            let at = if axis == 0 { (grid.rect.x - size, y) } else { (x, grid.rect.y - size * 0.9) };
            let (face, ink) =
                if current == Some(number) { (Face::Bold, Ink::Text) } else { (Face::Regular, Ink::Muted) };
            picture.centred(at, Font::new(size, face, ink), &number.to_string());
        }
    }
}

/// Before the first queen, each row shows its `pq` goal.
fn waiting_goals(picture: &mut Picture, view: &View, grid: Grid, size: f32) {
    for row in (1..=grid.n).filter(|&row| view.moment.layers.row(row).waiting) {
        let text = format!("pq({row},…) waits");
        let font =
            Font::new((size * 1.1).min(grid.pitch() * 0.6), Face::Code, Ink::Text).fitting(&text, grid.rect.w * 0.8);
        let pill = Rect::around(grid.row(row).centre(), font.width(&text) + font.size * 1.4, font.size * 1.4);
        let opened = picture.open();
        picture.rect(pill, pill.h / 2.0, Style::stroke(Ink::Edge, 1.0).on(Ink::Card));
        if font.size >= SMALLEST_TEXT {
            picture.centred(pill.centre(), font, &text);
        }
        picture.close(opened, Group::of("waiting"));
    }
}

/// The squares passed, the square being tried, what blocks it, and the queens just lifted.
fn attempt(picture: &mut Picture, view: &View, grid: Grid) {
    let moment = view.moment;
    let outline = Style::stroke(Ink::Muted, (grid.pitch() * 0.035).max(1.0)).dashed();
    for &square in moment.lifted.iter().filter(|&&square| Some(square) != moment.square()) {
        picture.queen("lifted", grid.cell(square), square.0, outline);
    }
    let Some((row, column)) = moment.square().filter(|_| moment.answer.is_none()) else { return };
    let mut passed = Path::default();
    if view.puzzle.places_first() {
        (1..column).for_each(|column| passed.cross(grid.cell((row, column)).inset(grid.pitch() * 0.39)));
    }
    let ink = if moment.event == Event::DeadEnd { Ink::Clash } else { Ink::Muted };
    picture.path(passed, Style::stroke(ink, (grid.pitch() * 0.04).max(1.0)));
    if column > grid.n || moment.layers.columns[column - 1] == Some(row) {
        return;
    }
    let blockers = view.blockers();
    let square = grid.cell((row, column));
    if blockers.is_empty() {
        return picture.queen(
            if moment.lifted.contains(&(row, column)) { "lifted" } else { "tried" },
            square,
            row,
            outline,
        );
    }
    // Smaller, and in a box, so that it differs from a placed queen by more than its colour.
    picture.rect(
        square.inset(square.w * 0.05),
        square.w * 0.1,
        Style::stroke(Ink::Clash, square.w * 0.05).on(Ink::ClashTint),
    );
    for &(layer, queen) in blockers.iter().filter(|blocker| (1..=grid.n).contains(&blocker.1)) {
        if let Some(from) = moment.layers.column_of(queen) {
            picture.attack(grid, layer, [(queen, from), (row, column)]);
        }
    }
    picture.queen("tried", square.inset(square.w * 0.13), row, Style::fill(Ink::Clash));
}
