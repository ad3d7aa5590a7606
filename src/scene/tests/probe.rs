use super::{FIVE_PANELS, at};
use crate::queens::{Layer, Square};
use crate::scene::{QueensView, Region, Size, probe, stage};

const FRAME: Size = Size::new(1280.0, 620.0);

#[test]
fn pointing_at_a_cell_finds_its_queen() {
    at(&[("n", "8")], 52, |view| {
        let queens = view.queens.unwrap();
        let picture = stage(view, &FIVE_PANELS, FRAME);
        let fourth_cell = picture.region(Region::Tape(Layer::Down)).unwrap().at(3.5 / 8.0, 0.5);
        let probe = probe::square_at(&picture.regions, &queens, fourth_cell);
        assert_eq!(probe, Some(Square { row: 1, column: 1 }));
        let numbers = probe::describe(&QueensView { probe, ..queens }).unwrap();
        assert_eq!(numbers.to_string(), "Queen 1, column 1. Seen from row 4: up-diagonal -2, down-diagonal 4");
    });
}

#[test]
fn a_row_number_picks_its_row_and_a_tape_picks_none() {
    let picture = at(&[("n", "8")], 52, |view| stage(view, &FIVE_PANELS, FRAME));
    let board = picture.region(Region::Board).unwrap();
    assert_eq!(probe::row_at(&picture.regions, 8, board.at(-0.04, 2.5 / 8.0)), Some(3));
    let tape = picture.region(Region::Tape(Layer::Up)).unwrap();
    assert_eq!(probe::row_at(&picture.regions, 8, tape.centre()), None);
}
