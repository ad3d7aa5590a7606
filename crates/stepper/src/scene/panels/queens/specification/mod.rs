//! What the specification says about the step, as a picture: the drawer's first page, set in columns.

mod line;

use crate::scene::prose::{self, Block};
use crate::scene::{Picture, PicturePanel, Place, View, Wish};
use line::{ProseLine, lines};
use picture::{Point, Rect, Size};

const WISHED_SIZE: Size = Size::new(760.0, 620.0);
/// The area of a full page in square ems, and the extra area for each queen's row of the table. The font is sized for a
/// full page, so that it stays the same from step to step.
const USUAL_AREA: f32 = 1750.0;
const AREA_OF_A_QUEEN: f32 = 42.0;
const SHRINKAGE: f32 = 0.95;
const MOST_SHRINKS: usize = 30;

// These lengths are in ems.
const LEAST_COLUMN_WIDTH: f32 = 25.0;
const COLUMN_GAP: f32 = 1.6;

#[derive(Debug)]
pub struct SpecificationPanel;

impl PicturePanel for SpecificationPanel {
    fn wish(&self, view: &View) -> Option<Wish> {
        let is_specified = view.queens?.puzzle.listing().has_papers_form();
        is_specified.then_some(Wish { size: WISHED_SIZE, place: Place::Side })
    }

    fn draw(&self, picture: &mut Picture, view: &View, area: Rect) {
        let blocks = blocks(view);
        let usual = USUAL_AREA + AREA_OF_A_QUEEN * view.options.n as f32;
        let mut page = ProsePage::new(&blocks, area, (area.width * area.height / usual).sqrt());
        for _ in 0..MOST_SHRINKS {
            if page.fits {
                break;
            }
            page = ProsePage::new(&blocks, area, page.em * SHRINKAGE);
        }
        for (corner, line) in page.lines {
            line.draw(picture, corner, page.em);
        }
    }

    fn describe(&self, _view: &View) -> Option<String> {
        None
    }
}

fn blocks(view: &View) -> Vec<Block> {
    let above = view.queens.and_then(|queens| {
        let row = queens.row().filter(|&row| row > 1)?;
        Some(queens.data.tapes(row - 1))
    });
    prose::step(view, above.as_deref())
}

#[derive(Debug)]
struct ProsePage {
    em: f32,
    /// The lines, each with its top left corner.
    lines: Vec<(Point, ProseLine)>,
    fits: bool,
}

impl ProsePage {
    /// Lays the blocks out in columns. A heading starts a new column if that keeps its section from being split.
    fn new(blocks: &[Block], area: Rect, em: f32) -> ProsePage {
        let across = area.width / em + COLUMN_GAP;
        let columns = (across / (LEAST_COLUMN_WIDTH + COLUMN_GAP)).floor().max(1.0);
        let pitch = across / columns;
        let height = area.height / em;
        let mut placed = Vec::new();
        let mut column = 0.0;
        let mut y = 0.0;
        for section in blocks.chunk_by(|_, next| !matches!(next, Block::Heading(_))) {
            let section: Vec<ProseLine> = section.iter().flat_map(|block| lines(block, pitch - COLUMN_GAP)).collect();
            let whole: f32 = section.iter().map(ProseLine::height).sum();
            for (index, line) in section.into_iter().enumerate() {
                let needed = if index == 0 && whole <= height { whole } else { line.height() };
                if y > 0.0 && y + needed > height {
                    column += 1.0;
                    y = 0.0;
                }
                let corner = Point::new(area.x + column * pitch * em, area.y + y * em);
                y += line.height();
                placed.push((corner, line));
            }
        }
        ProsePage { em, lines: placed, fits: column < columns }
    }
}
