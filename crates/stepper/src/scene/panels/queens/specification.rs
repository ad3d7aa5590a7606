//! A page of the specification, as a panel of an export.

use crate::options::SpecificationTab;
use crate::scene::{Picture, PicturePanel, Place, View, Wish, prose, sheet};
use crate::text::specification::{ABOUT_ATOMS, Block, TITLE, classification, filled_in, obligations};
use picture::{Rect, Size};
use prolog::Term;
use queens::spec::{Grounding, classify_text, ground};

#[derive(Debug)]
pub struct SpecificationPanel;

impl PicturePanel for SpecificationPanel {
    fn wish(&self, view: &View) -> Option<Wish> {
        let is_specified = view.queens?.puzzle.listing().has_papers_form();
        is_specified.then_some(Wish { size: Size::new(760.0, 620.0), place: Place::Side })
    }

    fn draw(&self, picture: &mut Picture, view: &View, area: Rect) {
        let room = sheet::draw_card(picture, area, TITLE, "", view.scale);
        let blocks = blocks(view);
        sheet::fit(picture, room, |room| {
            let page = prose::page(&blocks, view, room.width);
            Picture { size: Size::new(room.width, room.height.max(page.size.height)), ..page }
        });
    }
}

/// The page that the options ask for. An export has no fields, so an answer's variables get constants.
fn blocks(view: &View) -> Vec<Block> {
    let Some(puzzle) = view.queens.map(|queens| queens.puzzle) else { return Vec::new() };
    match view.options.tab {
        SpecificationTab::Step => prose::step(view),
        SpecificationTab::Atom => {
            let Some(atom) = &view.options.atom else { return vec![Block::Paragraph(ABOUT_ATOMS.into())] };
            let verdict = match classify_text(puzzle, atom) {
                Ok(found) => classification(puzzle, &found),
                Err(why) => vec![Block::Paragraph(why.to_string().into())],
            };
            [Block::Formula(atom.as_str().into())].into_iter().chain(verdict).collect()
        }
        SpecificationTab::Answer => {
            let answer = view.step.answer.as_ref().and_then(|answer| answer.first());
            let whole = answer.filter(|answer| !answer.contains(|part| *part == Term::Elided));
            filled_in(puzzle, answer, whole.map(|answer| ground(answer, Grounding::Lists)))
        }
        SpecificationTab::Proof => obligations(puzzle, view.obligations),
    }
}
