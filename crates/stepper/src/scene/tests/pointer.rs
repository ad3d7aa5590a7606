use super::{FIVE_PANELS, at};
use crate::scene::{Group, Picture, QueensView, Region, pointer, stage};
use crate::text::formula;
use picture::typesetting::CODE_ADVANCE;
use picture::{Face, Font, Ink, Point, Rect, Size, text};
use prolog::{Printer, Term};
use queens::{Layer, Square};

const FRAME: Size = Size::new(1280.0, 620.0);

#[test]
fn pointing_at_a_cell_finds_its_queen() {
    at(&[("n", "8")], 52, |view| {
        let queens = view.queens.unwrap();
        let picture = stage(view, &FIVE_PANELS, FRAME);
        let fourth_cell = picture.region(Region::Tape(Layer::Down)).unwrap().at(3.5 / 8.0, 0.5);
        let pointed_square = pointer::square_at(&picture.regions, &queens, fourth_cell);
        assert_eq!(pointed_square, Some(Square { row: 1, column: 1 }));
        let numbers = pointer::describe(&QueensView { pointed_square, ..queens }).unwrap();
        assert_eq!(numbers.to_string(), "Queen 1, column 1. Seen from row 4: up-diagonal -2, down-diagonal 4");
    });
}

#[test]
fn a_row_number_picks_its_row_and_a_tape_picks_none() {
    let picture = at(&[("n", "8")], 52, |view| stage(view, &FIVE_PANELS, FRAME));
    let board = picture.region(Region::Board).unwrap();
    assert_eq!(pointer::row_at(&picture.regions, 8, board.at(-0.04, 2.5 / 8.0)), Some(3));
    let tape = picture.region(Region::Tape(Layer::Up)).unwrap();
    assert_eq!(pointer::row_at(&picture.regions, 8, tape.centre()), None);
}

#[test]
fn a_variable_in_code_is_found_where_it_is_seen() {
    let variable = |name: &str| formula::term(Printer::BRIEF, &Term::Var(name.into()));
    let letter = 10.0 * CODE_ADVANCE;
    let mut picture = Picture::new(FRAME);
    let window = Group { clip: Some(Rect::new(0.0, 0.0, 100.0 + 7.0 * letter, 100.0)), ..Group::default() };
    picture.group(window, |picture| {
        picture.group(Group { offset: Some(Point::new(100.0, 50.0)), ..Group::default() }, |picture| {
            let code = text!["f(", variable("Xs"), ",", variable("Y"), ",", variable("Hidden"), ")"];
            picture.text(Point::default(), Font::new(10.0, Face::Code, Ink::Text), code);
        });
    });
    let at = |place: u8, y| picture.variable_in_code_at(Point::new(100.0 + (f32::from(place) + 0.5) * letter, y));
    let found: Vec<_> = (0..8).map(|place| at(place, 50.0)).collect();
    assert_eq!(found, [None, None, Some("Xs"), Some("Xs"), None, Some("Y"), None, None]);
    assert_eq!(at(2, 70.0), None);
}
