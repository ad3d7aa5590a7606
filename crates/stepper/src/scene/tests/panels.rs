//! The board, the layers and the tapes.

use super::at;
use crate::scene::panels::queens::{board::BoardPanel, tapes::TapesPanel};
use crate::scene::{Group, Mark, Picture, PicturePanel, View};
use picture::Size;
use std::path::PathBuf;

pub(super) fn draw(panel: &dyn PicturePanel, view: &View) -> Picture {
    let mut picture = Picture::new(Size::new(900.0, 400.0));
    let area = picture.bounds();
    panel.draw(&mut picture, view, area);
    picture
}

#[derive(Debug)]
pub(super) struct Found<'a> {
    pub group: &'a Group,
    pub marks: &'a [Mark],
}

pub(super) fn groups<'a>(marks: &'a [Mark], class: &str) -> Vec<Found<'a>> {
    let mut found = Vec::new();
    for mark in marks {
        let Mark::Group { group, marks } = mark else { continue };
        if group.class == class || group.class.split(' ').any(|name| name == class) {
            found.push(Found { group, marks });
        }
        found.extend(groups(marks, class));
    }
    found
}

/// The words in each group of this class.
pub(super) fn words(marks: &[Mark], class: &str) -> Vec<String> {
    groups(marks, class).iter().map(|found| super::all_words(found.marks)).collect()
}

#[test]
fn the_board_joins_a_blocked_queen_to_her_blockers() {
    let picture = at(&[("n", "8")], 52, |view| draw(&BoardPanel, view));
    assert_eq!(words(&picture.marks, "queen"), ["1", "2", "3"]);
    assert_eq!(words(&picture.marks, "tried"), ["4"]);
    assert_eq!(groups(&picture.marks, "attack").len(), 2);
}

#[test]
fn the_board_shows_waiting_goals_and_lifted_queens() {
    let opening = at(&[("n", "4")], 2, |view| draw(&BoardPanel, view));
    assert_eq!(words(&opening.marks, "waiting"), ["pq(3,…) waits", "pq(4,…) waits"]);
    let backtracking = at(&[("n", "4")], 15, |view| draw(&BoardPanel, view));
    assert_eq!(words(&backtracking.marks, "lifted"), ["2"]);
}

#[test]
fn a_change_of_row_slides_the_strips_and_each_cell_keeps_its_key() {
    let in_row_2 = at(&[("n", "4")], 9, |view| draw(&TapesPanel, view));
    let in_row_3 = at(&[("n", "4")], 10, |view| draw(&TapesPanel, view));
    let offsets = |picture: &Picture| -> Vec<f32> {
        groups(&picture.marks, "strip").iter().map(|strip| strip.group.offset.unwrap().x).collect()
    };
    let [columns, up, down] = offsets(&in_row_2)[..] else { panic!("three strips") };
    assert!(columns == 0.0 && up < 0.0 && down == -up);
    assert_eq!(offsets(&in_row_3), [0.0, 2.0 * up, 2.0 * down]);

    for picture in [in_row_2, in_row_3] {
        let cells = groups(&picture.marks, "cell");
        let of_queen_2 = cells.iter().filter(|cell| super::all_words(cell.marks).trim() == "2");
        let keys: Vec<i32> = of_queen_2.filter_map(|cell| cell.group.key).collect();
        assert_eq!(keys, [3, 4, 2]);
    }
}

#[test]
fn a_screen_reader_hears_the_queens_and_the_lists() {
    at(&[("n", "4")], 0, |view| {
        assert_eq!(BoardPanel.describe(view).unwrap(), "Board, 4 by 4. No queens.");
        let free = "The three lists. In the query. Cs: all free. Us: all free. Ds: all free.";
        assert_eq!(TapesPanel.describe(view).unwrap(), free);
    });
    at(&[("n", "4")], 10, |view| {
        assert_eq!(BoardPanel.describe(view).unwrap(), "Board, 4 by 4. Queen 1 in column 1. Queen 2 in column 3.");
        assert_eq!(
            TapesPanel.describe(view).unwrap(),
            "The three lists. As row 3 sees them. Cs: 1 in cell 1, 2 in cell 3. Us: 2 in cell 2. \
            Ds: 1 in cell 3, 2 in cell 4."
        );
    });
}

/// The compiler cannot enforce this, since both kinds of panel are in one crate.
#[test]
fn no_general_panel_names_the_queens_or_the_whole_view() {
    let mut pending = vec![PathBuf::from(concat!(env!("CARGO_MANIFEST_DIR"), "/src/scene/panels/general"))];
    let mut checked = 0;
    while let Some(path) = pending.pop() {
        if path.is_dir() {
            pending.extend(path.read_dir().unwrap().map(|entry| entry.unwrap().path()));
            continue;
        }
        let source = std::fs::read_to_string(&path).unwrap();
        let code = source.lines().filter(|line| !line.trim_start().starts_with("//"));
        for name in code.flat_map(|line| line.split(|character: char| !character.is_alphanumeric())) {
            let is_about_queens = name.to_lowercase().contains("queen") || name.starts_with("Puzzle");
            assert!(!is_about_queens && !["View", "Inspector", "Probe"].contains(&name), "{name} in {path:?}");
        }
        checked += 1;
    }
    assert!(checked > 20);
}
