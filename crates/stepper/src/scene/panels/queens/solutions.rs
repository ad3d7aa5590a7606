//! The gallery of solutions as a picture. It cannot scroll, so it has the boards that fit, with the latest among them.

use crate::problem::Solution;
use crate::scene::{Group, Picture, PicturePanel, Place, View, Wish, miniature};
use crate::text::{grouped, solutions as words};
use picture::typesetting::wrap;
use picture::{Face, Font, Ink, Point, Proportion, Rect, Size, Style};

const WISHED_SIZE: Size = Size::new(560.0, 560.0);
/// The font size, as a share of the area's width plus its height.
const EM: Proportion = Proportion::new(1.0 / 70.0).at_least(14.0).at_most(26.0);

// These lengths are in ems.
const TITLE_WIDTH: f32 = 6.2;
const HEADER_HEIGHT: f32 = 2.8;
const SUMMARY_SIZE: f32 = 0.85;
const SUMMARY_PITCH: f32 = 1.05;
const SUMMARY_LINES: usize = 2;

// These lengths are in pixels.
const LEGIBLE_SQUARE: f32 = 7.0;
const LEGIBLE_SIDE: f32 = 56.0;

// These lengths are shares of a board's side.
const GAP: Proportion = Proportion::new(0.12).at_least(10.0);
const NUMBER_SIZE: Proportion = Proportion::new(0.14).at_least(13.0).at_most(26.0);
const OUTLINE_WIDTH: Proportion = Proportion::new(0.025).at_least(3.0);
/// The height of the line under a board, as a multiple of its number's font size.
const NUMBER_HEIGHT: f32 = 1.5;
/// The boards shrink by this factor repeatedly until they all fit.
const SHRINKAGE: f32 = 0.98;

#[derive(Debug)]
pub struct SolutionsPanel;

impl PicturePanel for SolutionsPanel {
    fn wish(&self, view: &View) -> Option<Wish> {
        view.solutions.map(|_| Wish { size: WISHED_SIZE, place: Place::Side })
    }

    fn draw(&self, picture: &mut Picture, view: &View, area: Rect) {
        let Some(solutions) = view.solutions else { return };
        let em = EM.of(area.width + area.height);
        let header = Rect { height: HEADER_HEIGHT * em, ..area };
        let room = Rect { y: header.bottom(), height: area.height - header.height, ..area };
        let listed = solutions.listed();
        let shelves = Shelves::new(room, listed.len(), view.options.n);

        let position = &view.step.position;
        let holds_latest = |boards: &&[Solution]| boards.iter().any(|board| board.number >= position.answers);
        let drawn = listed.chunks(shelves.capacity()).find(holds_latest).unwrap_or_default();
        draw_header(picture, words::summary(drawn, solutions.tally()), header, em);
        for (index, solution) in drawn.iter().enumerate() {
            let board = shelves.board(index, listed.len());
            draw_board(picture, solution, board);
            if solution.step == position.step {
                let width = OUTLINE_WIDTH.of(board.width);
                let outline = Style::stroke(Ink::Pointer, width);
                picture.group(Group::of("current"), |picture| picture.rect(board.inset(-width / 2.0), 0.0, outline));
            }
        }
    }

    fn describe(&self, view: &View) -> Option<String> {
        view.solutions.map(|solutions| format!("{}: {}", words::TITLE, words::summary(&[], solutions.tally())))
    }
}

fn draw_header(picture: &mut Picture, summary: String, header: Rect, em: f32) {
    picture.text(header.at(0.0, 0.5), Font::new(em, Face::Bold, Ink::Text), words::TITLE);
    let room = header.width - TITLE_WIDTH * em;
    let summary = summary.into();
    // Lines break short of their ends, so the summary may need one extra line.
    let font = Font::new(SUMMARY_SIZE * em, Face::Regular, Ink::Text).fitting(&summary, SUMMARY_LINES as f32 * room);
    let lines = wrap(&summary, font.face, room / font.size, SUMMARY_LINES + 1).lines;
    let top = header.centre().y - (lines.len() - 1) as f32 * SUMMARY_PITCH * em / 2.0;
    for (index, line) in lines.into_iter().enumerate() {
        picture.text(Point::new(header.x + TITLE_WIDTH * em, top + index as f32 * SUMMARY_PITCH * em), font, line);
    }
}

fn draw_board(picture: &mut Picture, solution: &Solution, board: Rect) {
    let number = grouped(solution.number).into();
    let font = Font::new(NUMBER_SIZE.of(board.width), Face::Regular, Ink::Text).fitting(&number, board.width);
    picture.group(Group::of("solution"), |picture| {
        picture.place(&miniature(&solution.arrangement, board.width), board);
        picture.centred(Point::new(board.centre().x, board.bottom() + NUMBER_HEIGHT * font.size / 2.0), font, number);
    });
}

/// Rows of boards of one size.
#[derive(Clone, Copy, Debug)]
struct Shelves {
    room: Rect,
    side: f32,
}

impl Shelves {
    /// Chooses the largest side at which all the boards fit, but no smaller than is legible.
    fn new(room: Rect, boards: usize, n: usize) -> Shelves {
        let least = (n as f32 * LEGIBLE_SQUARE).max(LEGIBLE_SIDE);
        let mut shelves = Shelves { room, side: room.width.min(room.height).max(1.0) };
        while shelves.side > 1.0 {
            let fitting = shelves.across() * shelves.down();
            if fitting >= boards || (fitting > 0 && shelves.side * SHRINKAGE < least) {
                break;
            }
            shelves.side *= SHRINKAGE;
        }
        shelves
    }

    fn pitch(self) -> Size {
        let gap = GAP.of(self.side);
        Size::new(self.side + gap, self.side + NUMBER_HEIGHT * NUMBER_SIZE.of(self.side) + gap / 2.0)
    }

    fn across(self) -> usize {
        (self.room.width / self.pitch().width) as usize
    }

    fn down(self) -> usize {
        (self.room.height / self.pitch().height) as usize
    }

    fn capacity(self) -> usize {
        (self.across() * self.down()).max(1)
    }

    /// The rectangle of board `index`, out of `boards` in all.
    fn board(self, index: usize, boards: usize) -> Rect {
        let pitch = self.pitch();
        let across = self.across().min(boards).max(1);
        let left = self.room.centre().x - (across as f32 * pitch.width - GAP.of(self.side)) / 2.0;
        let x = left + (index % across) as f32 * pitch.width;
        Rect::new(x, self.room.y + (index / across) as f32 * pitch.height, self.side, self.side)
    }
}
