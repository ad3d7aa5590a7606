//! The layers panel: row r of each grid is that layer's list as row r sees it.

use super::chessboard::SMALLEST_TEXT;
use super::text::Face;
use super::{Font, Grid, Group, Ink, Path, Picture, Rect, Region, Style, View};
use crate::queens::Layer;

const TITLES: [&str; 3] = ["Columns", "Up-diagonals", "Down-diagonals"];

pub fn draw(picture: &mut Picture, view: &View, area: Rect) {
    let slot = area.w / 3.15;
    let size = (slot.min(area.h) * 0.088).max(11.0).min(slot / 10.2);
    let side = slot.min(area.h - size * 1.6);
    let gap = ((area.w - 3.0 * side) / 2.0).min(side * 0.4);
    let whole = Rect::around(area.centre(), 3.0 * side + 2.0 * gap, side + size * 1.6);
    for layer in Layer::ALL {
        let rect = Rect::new(whole.x + (side + gap) * layer as usize as f32, whole.bottom() - side, side, side);
        let opened = picture.open();
        cells(picture, view, Grid { rect, n: view.puzzle.n }, layer);
        let font = Font::new(size, Face::Bold, Ink::of(layer)).fitting(TITLES[2], side + gap * 0.5 - size * 1.1);
        let sign = Rect::new(rect.x, whole.y + size * 0.2, size * 0.75, size * 0.85);
        let mut stroke = Path::default();
        stroke.within(
            sign,
            &[[(0.5, 0.0), (0.5, 1.0)], [(0.1, 1.0), (0.9, 0.0)], [(0.1, 0.0), (0.9, 1.0)]][layer as usize],
        );
        picture.path(stroke, Style::stroke(font.ink, size * 0.15));
        picture.text((rect.x + size * 1.1, sign.centre().1), font, TITLES[layer as usize]);
        picture.close(opened, Group::of("layer"));
        picture.regions.push((Region::Squares(Some(layer)), rect));
    }
}

fn cells(picture: &mut Picture, view: &View, grid: Grid, layer: Layer) {
    let (layers, upwards) = (&view.moment.layers, view.puzzle.upwards());
    let held = |(row, column): (usize, usize)| {
        let reached = |queen: usize| if upwards { queen >= row } else { queen <= row };
        let shown = |&queen: &usize| view.row() == Some(row) || (reached(queen) && !view.veiled);
        Some(((row, column), layers.member(layer, row, column).filter(shown)?))
    };
    let held: Vec<((usize, usize), usize)> = grid.squares().filter_map(held).collect();
    let (mut filled, mut own, mut lines) = (Path::default(), Path::default(), Path::default());
    let font = Font::new(grid.pitch() * if grid.n < 10 { 0.7 } else { 0.62 }, Face::Regular, Ink::of(layer));
    let numbered = font.size >= SMALLEST_TEXT;
    for &(square, queen) in &held {
        if queen == square.0 { &mut own } else { &mut filled }.rect(grid.cell(square));
    }
    for line in (0..=grid.n).map(|line| line as f32 / grid.n as f32) {
        lines.within(grid.rect, &[(line, 0.0), (line, 1.0)]);
        lines.within(grid.rect, &[(0.0, line), (1.0, line)]);
    }
    let opened = picture.open();
    picture.rect(grid.rect, 0.0, Style::fill(Ink::Card));
    picture.path(filled, Style::fill(Ink::tint(layer)));
    picture.path(own, Style::fill(Ink::of(layer)));
    picture.path(lines, Style::stroke(Ink::Rule, if numbered { 1.0 } else { 0.4 }));
    picture.close(opened, Group::of("squares"));

    let opened = picture.open();
    for row in held.chunk_by(|a, b| a.0.0 == b.0.0).filter(|_| numbered) {
        let opened = picture.open();
        // By queen, so that each number stays the same element when another joins the row.
        let mut ordered: Vec<((usize, usize), usize)> = vec![];
        row.iter().for_each(|&cell| ordered.insert(ordered.partition_point(|other| other.1 < cell.1), cell));
        for (square, queen) in ordered {
            let face = if view.row() == Some(square.0) || queen == square.0 { Face::Bold } else { Face::Regular };
            let ink = if queen == square.0 { Ink::Card } else { font.ink };
            picture.centred(grid.cell(square).centre(), Font { face, ink, ..font }, &queen.to_string());
        }
        picture.close(opened, Group { key: Some(row[0].0.0 as i32), ..Group::default() });
    }
    picture.close(opened, Group::of("members"));

    let width = (grid.pitch() * 0.11).clamp(1.2, 4.0);
    picture.frame("row", view.row().map(|row| grid.row(row)), 0.0, Style::stroke(Ink::of(layer), width));
    let blocked = view.blockers().iter().any(|blocker| blocker.0 == layer);
    let cursor = view.square().filter(|square| square.1 <= grid.n).map(|square| grid.cell(square));
    picture.frame("cursor", cursor, 0.0, Style::stroke(if blocked { Ink::Clash } else { Ink::Text }, width));
    if let Some(probe) = view.probe.filter(|_| !view.veiled) {
        let mut same = Path::default();
        let is_same = |&(row, column): &(usize, usize)| layers.place(layer, probe, row) == column as i32;
        let visited = |square: &(usize, usize)| layers.row(square.0).members.is_some();
        grid.squares().filter(is_same).filter(visited).for_each(|square| same.rect(grid.cell(square)));
        let opened = picture.open();
        picture.path(same, Style::stroke(Ink::Pointer, width));
        picture.close(opened, Group::of("lit"));
    }
}
