//! The card that gives the numbers of the square under the pointer.

use super::describe;
use crate::options::Panel;
use crate::scene::{Group, Picture, QueensView, Region};
use picture::{Face, Font, Ink, Point, Proportion, Rect, Size, Style};
use queens::Square;

/// The font size, as a share of the board's width.
const FONT_SIZE: Proportion = Proportion::new(1.0 / 22.0).at_least(13.0).at_most(24.0);

// These lengths are in ems.
const PADDING: f32 = 1.2;
const HEIGHT: f32 = 3.4;
const RADIUS: f32 = 0.4;

// These points are in fractions of the card.
const FIRST_LINE: Point = Point::new(0.5, 0.3);
const SECOND_LINE: Point = Point::new(0.5, 0.7);

// These lengths are in pixels.
const BORDER: f32 = 1.5;
/// The card's text is at least this much narrower than the picture.
const SPARE_WIDTH: f32 = 30.0;
const LEFT_MARGIN: f32 = 2.0;
const VERTICAL_MARGIN: f32 = 4.0;

/// Whether the picture is taller than its frame.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Overflow {
    Fits,
    Scrolls,
}

/// Draws the card over the finished panels, if the pointer is on a square.
pub fn label(picture: &mut Picture, queens: &QueensView, overflow: Overflow) {
    let (Some(numbers), Some(square)) = (describe(queens), queens.pointed_square) else { return };
    let board = picture.region(Region::Board).unwrap_or(picture.bounds());
    let room = picture.size.width - SPARE_WIDTH;
    let font = Font::new(FONT_SIZE.of(board.width), Face::Regular, Ink::Text)
        .fitting(&numbers.square, room)
        .fitting(&numbers.diagonals, room);
    let width = font.width(&numbers.square).max(font.width(&numbers.diagonals)) + font.size * PADDING;
    let size = Size::new(width, font.size * HEIGHT);

    let card = CardSpot::choose(picture, square, queens.puzzle.n(), overflow).place(size, picture.size);
    picture.group(Group::of("numbers"), |picture| {
        picture.rect(card, font.size * RADIUS, Style::stroke(Ink::Pointer, BORDER).on(Ink::Card));
        picture.centred(card.at(FIRST_LINE.x, FIRST_LINE.y), font, numbers.square);
        picture.centred(card.at(SECOND_LINE.x, SECOND_LINE.y), font, numbers.diagonals);
    });
}

/// The part of the picture that the card covers.
#[derive(Clone, Copy, Debug)]
enum CardSpot {
    TopOf(Rect),
    BottomOf(Rect),
}

impl CardSpot {
    /// Chooses to cover the program rather than queens, unless it may be scrolled out of sight.
    fn choose(picture: &Picture, pointed_square: Square, n: usize, overflow: Overflow) -> CardSpot {
        let program = picture.region(Region::Panel(Panel::Program));
        if let Some(text) = program
            && overflow == Overflow::Fits
        {
            return CardSpot::TopOf(text);
        }
        let is_in_upper_half = pointed_square.row * 2 <= n;
        match picture.region(Region::Board) {
            Some(board) if is_in_upper_half => CardSpot::BottomOf(board),
            Some(board) => CardSpot::TopOf(board),
            None => CardSpot::BottomOf(picture.bounds()),
        }
    }

    /// Where a card of this size goes: centred here, as far as the sides of the picture allow.
    fn place(self, card: Size, picture: Size) -> Rect {
        let (covered, y) = match self {
            CardSpot::TopOf(rect) => (rect, rect.y + VERTICAL_MARGIN),
            CardSpot::BottomOf(rect) => (rect, rect.bottom() - card.height - VERTICAL_MARGIN),
        };
        let x = (covered.centre().x - card.width / 2.0).min(picture.width - card.width).max(LEFT_MARGIN);
        Rect::new(x, y, card.width, card.height)
    }
}
