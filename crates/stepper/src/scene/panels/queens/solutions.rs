//! The gallery of solutions. A shelf is one row of boards.

use crate::problem::Solution;
use crate::scene::chessboard::miniature;
use crate::scene::{Action, Group, Medium, Picture, PicturePanel, Place, View, Wish, sheet};
use crate::text::{grouped, solutions as words};
use indexmap::IndexMap;
use picture::{Ink, Rect, Scale, Size, Style, boxes};
use prolog::timeline::Target;
use queens::SymmetryClass;

/// A symmetry class has at most this many members.
pub const CLASS_SIZE: usize = 8;
const MOST_CLASS_COLUMNS: usize = 3;

// These lengths are in ems of a note.
const LEGIBLE_SQUARE: f32 = 0.45;
/// The boards may be as small as this if all of them then fit. If not, they are at least `USUAL_SIDE`.
const LEAST_SIDE: f32 = 3.5;
const USUAL_SIDE: f32 = 7.0;

/// The sizes of the shelves.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shelves {
    /// How many boards go on a shelf.
    pub across: usize,
    /// The width of a board with the space around it.
    side: f32,
    has_titles: bool,
    scale: Scale,
}

impl Shelves {
    /// The largest boards with which all the answers fit in `room`. If there are too many, or their number is not known
    /// yet, the boards have the usual size.
    pub fn new(room: Size, answers: Option<u64>, n: usize, scale: Scale) -> Shelves {
        let of = |across: usize| Shelves { across, side: room.width / across as f32, has_titles: false, scale };
        let most = |side: f32| ((room.width / scale.small / side.max(n as f32 * LEGIBLE_SQUARE)) as usize).max(1);
        let holds_all =
            |shelves: &Shelves| answers.is_some_and(|answers| answers.max(1) <= shelves.capacity(room) as u64);
        (1..=most(LEAST_SIDE)).map(of).find(holds_all).unwrap_or(of(most(USUAL_SIDE)))
    }

    /// A titled shelf for each symmetry class.
    pub fn of_classes(width: f32, scale: Scale) -> Shelves {
        Shelves { across: CLASS_SIZE, side: width / CLASS_SIZE as f32, has_titles: true, scale }
    }

    /// The distance from one shelf to the next.
    pub fn pitch(self) -> f32 {
        self.side + self.scale.note_font().line_height() * if self.has_titles { 2.0 } else { 1.0 }
    }

    fn capacity(self, room: Size) -> usize {
        self.across * (room.height / self.pitch()) as usize
    }

    /// Draws a shelf at the top of `area`, and cuts its room off. `class` is the number of its symmetry class.
    pub fn draw(self, picture: &mut Picture, view: &View, area: &mut Rect, class: Option<usize>, boards: &[Solution]) {
        let (scale, mut shelf) = (self.scale, area.take_top(self.pitch()));
        boxes::write(picture, &mut shelf, scale.note_font().bold(), class.map(words::class).unwrap_or_default());
        for &Solution { number, step, ref arrangement } in boards {
            let slot = shelf.take_left(self.side);
            let board = Rect { height: self.side, ..slot }.inset((self.side / 20.0).max(scale.gap / 3.0));
            let is_current = step == view.step.position.step;
            let group = match view.medium {
                Medium::Screen => {
                    Group::button("solution", words::name(number, step, is_current), Action::Go(Target::Step(step)))
                }
                Medium::Export => Group::of("solution"),
            };
            picture.group(Group { key: Some(number as i32), ..group }, |picture| {
                if is_current {
                    let style = Style::stroke(Ink::Pointer, 3.0 * scale.hairline).on(Ink::Used);
                    let frame = slot.inset(1.5 * scale.hairline);
                    picture.group(Group::of("current"), |picture| picture.rect(frame, scale.gap / 2.0, style));
                }
                picture.place(&miniature(arrangement, board.width.max(1.0)), board);
                let (font, number) = (scale.note_font().in_ink(Ink::Text), grouped(number).into());
                let under = board.at(0.5, 1.0).moved(0.0, font.line_height() / 2.0 + scale.hairline);
                picture.centred(under, font.fitting(&number, board.width), number);
            });
        }
    }
}

/// An export cannot scroll, so it has the boards that fit, with the latest among them.
#[derive(Debug)]
pub struct SolutionsPanel;

impl PicturePanel for SolutionsPanel {
    fn wish(&self, view: &View) -> Option<Wish> {
        let has_boards = view.solutions.is_some() || view.medium == Medium::Screen;
        has_boards.then_some(Wish { size: Size::square(560.0), place: Place::Side })
    }

    fn draw(&self, picture: &mut Picture, view: &View, area: Rect) {
        let Some(solutions) = view.solutions else { return };
        if view.options.symmetry.is_on() && solutions.is_whole() {
            return draw_classes(picture, view, area, solutions.listed());
        }
        // The note names the boards that are drawn, so they are chosen first, under room for a long note.
        let room = sheet::room(area, 2, view.scale).size();
        let shelves = Shelves::new(room, Some(solutions.tally().answers), view.options.n, view.scale);
        let holds_latest = |boards: &&[Solution]| boards.iter().any(|board| board.number >= view.step.position.answers);
        let drawn = solutions.listed().chunks(shelves.capacity(room).max(1)).find(holds_latest).unwrap_or_default();
        let mut room =
            sheet::draw_card(picture, area, words::TITLE, &words::summary(drawn, solutions.tally()), view.scale);
        for boards in drawn.chunks(shelves.across) {
            shelves.draw(picture, view, &mut room, None, boards);
        }
    }

    fn describe(&self, view: &View) -> Option<String> {
        view.solutions.map(|solutions| format!("{}: {}", words::TITLE, words::summary(&[], solutions.tally())))
    }
}

/// Draws a shelf for each symmetry class, in as many columns as make the boards largest.
fn draw_classes(picture: &mut Picture, view: &View, area: Rect, solutions: &[Solution]) {
    let mut classes: IndexMap<SymmetryClass, Vec<Solution>> = IndexMap::new();
    for solution in solutions {
        classes.entry(SymmetryClass::of(&solution.arrangement)).or_default().push(solution.clone());
    }
    let total = solutions.len() as u64;
    let note = words::classes(classes.len(), total, Some(total));
    let room = sheet::draw_card(picture, area, words::TITLE, &note, view.scale);
    sheet::fit(picture, room, |room| {
        let columns = (1..=MOST_CLASS_COLUMNS).find(|&columns| {
            classes.len().div_ceil(columns) as f32
                * Shelves::of_classes(room.width / columns as f32, view.scale).pitch()
                <= room.height
        });
        let columns = columns.unwrap_or(MOST_CLASS_COLUMNS);
        let (width, rows) = (room.width / columns as f32, classes.len().div_ceil(columns).max(1));
        let shelves = Shelves::of_classes(width - view.scale.gap, view.scale);
        let mut page = Picture::new(Size::new(room.width, room.height.max(rows as f32 * shelves.pitch())));
        for (index, boards) in classes.values().enumerate() {
            let (x, y) = ((index / rows) as f32 * width, (index % rows) as f32 * shelves.pitch());
            let boards = &boards[..boards.len().min(CLASS_SIZE)];
            shelves.draw(&mut page, view, &mut Rect::new(x, y, width, shelves.pitch()), Some(index + 1), boards);
        }
        page
    });
}
