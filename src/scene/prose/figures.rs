//! The pictures of the specification panel.

use super::Block;
use crate::logic::Term;
use crate::queens::{Layer, MAX_N, Puzzle};
use crate::scene::text::Face;
use crate::scene::{Font, Grid, Group, Ink, Picture, Rect, Style};
use crate::spec::Classification;

const WIDTH: f32 = 460.0;

/// S⁰ ⊆ M_P ⊆ S with the atom marked; none if the atom shows that the sets are not so nested.
pub fn nested_sets(found: &Classification) -> Option<Block> {
    let depth = match (found.allowed.is_ok(), *found.answer.as_ref().ok()?, found.required.is_ok()) {
        (false, false, false) => 0,
        (true, false, false) => 1,
        (true, true, false) => 2,
        (true, true, true) => 3,
        _ => return None,
    };
    let mut picture = Picture::new(WIDTH, 136.0);
    let sets = [
        ("all atoms", Ink::Card),
        ("S: allowed", Ink::Paper),
        ("M: the program’s answers", Ink::Used),
        ("S⁰: required", Ink::AnswerTint),
    ];
    for (index, (name, ground)) in sets.into_iter().enumerate() {
        let k = index as f32;
        let rect = Rect::new(1.0 + 78.0 * k, 1.0 + 24.0 * k, WIDTH - 2.0 - 86.0 * k, 134.0 - 29.0 * k);
        picture.rect(rect, 12.0, Style::stroke(if index == 0 { Ink::Rule } else { Ink::Edge }, 1.5).on(ground));
        let face = if index == depth { Face::Bold } else { Face::Regular };
        picture.text((rect.x + 10.0, rect.y + 13.0), Font::new(14.0, face, Ink::Text), name);
    }
    let (opened, pin) = (picture.open(), Rect::around((40.0 + 78.0 * depth as f32, 105.0), 58.0, 20.0));
    picture.rect(pin, 10.0, Style::fill(Ink::Pointer));
    picture.centred(pin.centre(), Font::new(14.0, Face::Bold, Ink::Paper), "atom");
    picture.close(opened, Group::of("pin"));
    let place = ["outside S", "in S, outside the answers", "among the answers, outside S⁰", "in S⁰"][depth];
    Some(Block::Figure(picture, format!("Three nested sets. The atom lies {place}.")))
}

/// An atom's three lists, beside a board with the queens that it speaks of: 1 to i for `pqs`, i for `pq`.
pub fn placement(puzzle: &Puzzle, atom: &Term) -> Option<Block> {
    let listing = &puzzle.listing;
    let lists = &atom.args().get(1..).filter(|_| listing.is_specified(atom))?;
    let queen = |member: &Term| listing.notation.number(member).filter(|row| (1..=MAX_N).contains(row));
    let i = listing.notation.number(&atom.args()[0]).unwrap_or(0);
    let meant = |&row: &usize| if listing.is_pqs(atom) { row <= i } else { row == i };
    let columns: Vec<Option<usize>> =
        lists[0].members().iter().take(MAX_N).map(|member| queen(member).filter(meant)).collect();
    let n = columns.iter().flatten().fold(columns.len(), |most, &row| most.max(row));
    // The head of a pqs atom has one cell more in front of Ds; it is drawn left of column 1.
    let extra = |layer: Layer| usize::from(layer == Layer::Down && listing.is_pqs(atom));
    let longest = lists.iter().map(|list| list.members().len()).max().filter(|&longest| longest > 0)?.min(MAX_N);
    let mut picture = Picture::new(WIDTH, 124.0);
    if n > 0 {
        let grid = Grid { rect: Rect::new(0.0, 0.0, 124.0, 124.0), n };
        picture.chessboard(grid);
        picture.placement(grid, &columns);
    }
    let pitch = (280.0 / (longest + 1) as f32).min(38.0);
    for layer in Layer::ALL {
        let y = 4.0 + 40.0 * layer as usize as f32;
        picture.text((140.0, y + 18.0), Font::new(17.0, Face::Bold, Ink::of(layer)), layer.list());
        for (index, member) in lists[layer as usize].members().iter().take(MAX_N).enumerate() {
            let cell = Rect::new(176.0 + (index + 1 - extra(layer)) as f32 * pitch, y, pitch * 0.9, 35.0);
            picture.member(cell, layer, member, queen(member).is_some());
        }
    }
    Some(Block::Figure(picture, "The atom’s board and its three lists.".into()))
}
