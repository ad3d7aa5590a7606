//! Exploring: what a pointer is on, and the diagonals of a square or of a picked row.

use super::chessboard::{SMALLEST_TEXT, squares_of};
use super::text::{Face, paint};
use super::{Font, Grid, Group, Ink, Path, Picture, Point, Rect, Region, Style, View};
use crate::options::Panel;
use crate::queens::Layer;
use crate::spec::diagonal_number;

/// The square under a point of the board, of a layer or of a tape. A cell that holds a queen
/// stands for her square.
pub fn square_at(regions: &[(Region, Rect)], view: &View, point: Point) -> Option<(usize, usize)> {
    let (n, layers) = (view.puzzle.n, &view.moment.layers);
    regions.iter().filter(|region| region.1.contains(point)).find_map(|&(region, rect)| {
        let index = |along: f32, length: f32| ((along / length * n as f32) as usize + 1).min(n);
        let (row, column) = (index(point.1 - rect.y, rect.h), index(point.0 - rect.x, rect.w));
        let (layer, row) = match region {
            Region::Squares(layer) => (layer, row),
            Region::Tape(layer) => (Some(layer), view.row().or(view.moment.tape_row)?),
            _ => return None,
        };
        let queen = layer.and_then(|layer| layers.member(layer, row, column)).filter(|queen| (1..=n).contains(queen));
        queen.and_then(|queen| Some((queen, layers.column_of(queen)?))).or(Some((row, column)))
    })
}

/// The row of the board or of a layer at a point; the board's row numbers count too.
pub fn row_at(regions: &[(Region, Rect)], n: usize, point: Point) -> Option<usize> {
    regions.iter().find_map(|&(region, rect)| {
        let reach = if region == Region::Squares(None) { rect.w * 0.08 } else { 0.0 };
        let hit = matches!(region, Region::Squares(_))
            && Rect { x: rect.x - reach, w: rect.w + reach, ..rect }.contains(point);
        hit.then(|| (((point.1 - rect.y) / rect.h * n as f32) as usize + 1).min(n))
    })
}

/// The probed square's three numbers, in two lines.
pub fn describe(view: &View) -> Option<[String; 2]> {
    let square = view.probe?;
    let from = view.row().or(view.moment.tape_row).unwrap_or(square.0);
    let number = |layer: Layer| paint(layer, &format!("{} {}", layer.noun(), diagonal_number(layer, square, from)));
    let what = if view.moment.layers.columns[square.1 - 1] == Some(square.0) { "Queen" } else { "Row" };
    Some([
        format!("{what} {}, {}. Seen from row {from}:", square.0, number(Layer::Columns)),
        format!("{}, {}", number(Layer::Up), number(Layer::Down)),
    ])
}

/// The part of a square's column or diagonal that lies on the board between two rows.
fn trace(picture: &mut Picture, grid: Grid, layer: Layer, square: (usize, usize), rows: [usize; 2]) {
    let on_board = |row: usize| {
        let column = usize::try_from(diagonal_number(layer, square, row)).ok().filter(|k| (1..=grid.n).contains(k))?;
        Some(grid.cell((row, column)).centre())
    };
    let points: Vec<Point> = (rows[0].min(rows[1])..=rows[0].max(rows[1])).filter_map(on_board).collect();
    if let [first, .., last] = points[..] {
        picture.path(Path::line(first, last), Style::stroke(Ink::of(layer), (grid.pitch() * 0.05).max(1.5)));
    }
}

pub fn on_board(picture: &mut Picture, view: &View, grid: Grid) {
    let opened = picture.open();
    if let Some(standpoint) = view.standpoint.filter(|standpoint| standpoint.traced) {
        for queen in squares_of(&view.moment.layers.columns, grid.n).into_iter().filter(|_| view.probe.is_none()) {
            for layer in [Layer::Up, Layer::Down] {
                trace(picture, grid, layer, queen, [queen.0, standpoint.row]);
            }
        }
        let font = Font::new(grid.pitch() * 0.36, Face::Bold, Ink::Pointer);
        for column in (1..=grid.n).filter(|_| font.size >= SMALLEST_TEXT) {
            let disc = grid.cell((standpoint.row, column)).inset(grid.pitch() * 0.21);
            picture.rect(disc, disc.w / 2.0, Style::fill(Ink::Card));
            picture.centred(disc.centre(), font, &column.to_string());
        }
    }
    if let Some(square) = view.probe {
        for layer in Layer::ALL {
            trace(picture, grid, layer, square, [1, grid.n]);
        }
        picture.rect(grid.cell(square), 0.0, Style::stroke(Ink::Pointer, (grid.pitch() * 0.07).max(2.0)));
    }
    picture.close(opened, Group::of("lit"));
}

/// The numbers of the probed square. They cover text rather than queens, unless that is `scrolled` out of sight.
pub fn label(picture: &mut Picture, view: &View, scrolled: bool) {
    let (Some(lines), Some(square)) = (describe(view), view.probe) else { return };
    let whole = Rect::new(0.0, 0.0, picture.width, picture.height);
    let anchor = picture.region(Region::Squares(None)).unwrap_or(whole);
    let font = Font::new((anchor.w / 22.0).clamp(13.0, 24.0), Face::Regular, Ink::Text);
    let font = font.fitting(&lines[0], whole.w - 30.0).fitting(&lines[1], whole.w - 30.0);
    let (w, h) = (font.width(&lines[0]).max(font.width(&lines[1])) + font.size * 1.2, font.size * 3.4);
    let text = picture.region(Region::Panel(Panel::Program)).or(picture.region(Region::Panel(Panel::Caption)));
    let (anchor, low) = match text.filter(|_| !scrolled) {
        Some(text) => (text, false),
        None => (anchor, square.0 * 2 <= view.puzzle.n || anchor == whole),
    };
    let x = (anchor.centre().0 - w / 2.0).min(whole.w - w).max(2.0);
    let card = Rect::new(x, if low { anchor.bottom() - h - 4.0 } else { anchor.y + 4.0 }, w, h);
    let opened = picture.open();
    picture.rect(card, font.size * 0.4, Style::stroke(Ink::Pointer, 1.5).on(Ink::Card));
    picture.centred(card.at(0.5, 0.3), font, &lines[0]);
    picture.centred(card.at(0.5, 0.7), font, &lines[1]);
    picture.close(opened, Group::of("numbers"));
}
