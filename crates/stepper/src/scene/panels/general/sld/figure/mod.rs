//! The whole SLD tree as a figure. Lengths are in ems of its code.
//!
//! Unlike the panel, it writes out every goal, and all its text is dark and of one size. To fit a page, it tries
//! several ways to wrap the goals, and then to split the tree into parts, until the text is large enough.

mod drawing;
mod listing;
mod packing;
mod part;
mod words;

use super::node::Future;
use crate::options::Panel;
use crate::scene::panels::general::GeneralView;
use crate::scene::sld_data::{SldPart, SldRequest};
use crate::scene::{FigureFit, MAX_FIGURE_STEPS, Picture};
use crate::text::sld;
use drawing::PartDrawing;
use listing::ClauseList;
use packing::GAP;
use part::{TreePart, split};
use picture::tikz::{LEAST_POINTS, USUAL_ROOM, points_per_pixel, tex_size};
use picture::typesetting::wrap;
use picture::{Anchor, Face, Font, Ink, Point, Rect, Size, Style, Text};
use prolog::timeline::SldTree;
use words::{NodeText, NodeWords};

/// In pixels.
const EM: f32 = 16.0;
const CODE: Font = Font { size: EM, face: Face::Code, ink: Ink::Text, anchor: Anchor::Start };
/// TeX enlarges code more than it does prose, so this comes out in the same size.
const PROSE: Font = Font { size: 17.5, face: Face::Regular, ..CODE };
const LINE_PITCH: f32 = 1.25;
const MARGIN: f32 = 0.5;

/// The lengths at which goals may be wrapped, with the preferred one first.
const LINE_LENGTHS: [f32; 6] = [51.0, 40.0, 31.0, 24.0, 19.0, 15.0];
/// The length for a figure that need not, or cannot, fit a page.
const FREE_LINE_LENGTH: f32 = 40.0;
/// The lengths for the clauses, which fit beside the tree more easily if they are narrow.
const CLAUSE_LENGTHS: [f32; 2] = [51.0, 24.0];
/// The parts of a split tree are made so narrow that this many fit side by side.
const COLUMNS: [f32; 3] = [1.0, 2.0, 3.0];
/// Goals are not wrapped more tightly for the sake of larger text than this, in points.
const AMPLE_POINTS: f32 = 8.0;
/// No page holds a tree with more nodes, so such a tree is laid out only once.
const MOST_FITTED_NODES: usize = 100;
const LEAST_NOTE_WIDTH: f32 = 24.0;
/// How many goals on each side of the selected one, and how many values of an answer, are read.
const MOST_TERMS: usize = 60;

pub fn figure(view: &GeneralView, fit: FigureFit) -> Picture {
    let part = SldPart::Opening(MAX_FIGURE_STEPS);
    let data = view.data.sld_tree(SldRequest { part, neighbours: MOST_TERMS, values: MOST_TERMS });
    let words = NodeWords::read_all(view, &data);
    let clauses = view.options.shows(Panel::Program).then(|| ClauseList::read(view, &data));
    let mut notes = Vec::new();
    if !data.tree.is_whole() {
        notes.push(sld::cut_short(MAX_FIGURE_STEPS));
    }
    if words.iter().any(|node| node.is_abridged) {
        notes.push(sld::ABRIDGED.into());
    }
    if clauses.as_ref().is_some_and(|clauses| !clauses.is_complete) {
        notes.push(sld::UNUSED_CLAUSES.into());
    }
    let future = if view.options.ahead.is_on() { Future::Dashed } else { Future::Solid };
    FigureContent { tree: &data.tree, words, clauses, notes }.best_page(fit).draw(&data.tree, future)
}

/// What the figure must show.
#[derive(Debug)]
struct FigureContent<'a> {
    tree: &'a SldTree,
    words: Vec<NodeWords>,
    clauses: Option<ClauseList>,
    notes: Vec<Text>,
}

impl FigureContent<'_> {
    fn best_page(&self, fit: FigureFit) -> FigurePage {
        if fit == FigureFit::Free || self.words.len() > MOST_FITTED_NODES {
            return self.page(FREE_LINE_LENGTH, None);
        }
        let whole =
            first_best(LINE_LENGTHS.map(|length| self.page(length, None)), |page| page.points().min(AMPLE_POINTS));
        if whole.points() >= LEAST_POINTS {
            return whole;
        }
        let room = legible_room();
        let split = COLUMNS.into_iter().flat_map(|columns| {
            let part_room = Size::new((room.width + GAP) / columns - GAP, room.height);
            let lengths = LINE_LENGTHS.into_iter().filter(move |&length| length < part_room.width);
            lengths.map(move |length| self.page(length, Some(part_room)))
        });
        // Splitting hides the tree's shape, so it is done only if that makes the text large enough.
        split.filter(|page| page.points() >= LEAST_POINTS).min_by_key(|page| page.parts.len()).unwrap_or(whole)
    }

    /// Wraps the goals at `line_length`, and splits the tree into parts that fit `part_room` if that is given.
    fn page(&self, line_length: f32, part_room: Option<Size>) -> FigurePage {
        // Above the first fork a node has no neighbours, so its lines can be longer.
        let trunk_length = (2.0 * line_length).min(part_room.map_or(LINE_LENGTHS[0], |room| room.width - GAP));
        let trunk = self.trunk();
        let length = |index: usize| if index < trunk { trunk_length.max(line_length) } else { line_length };
        let texts: Vec<NodeText> =
            self.words.iter().enumerate().map(|(index, words)| words.wrap(length(index))).collect();
        let parts = split(self.tree, &texts, part_room);
        let mut notes = self.notes.clone();
        if parts.len() > 1 {
            notes.insert(0, sld::CONTINUED.into());
        }
        let notes = Text::join(notes, " ");
        // At the width 0 the blocks are stacked.
        let choices = CLAUSE_LENGTHS.into_iter().flat_map(|length| [(length, 0.0), (length, legible_room().width)]);
        let frames = choices.map(|(clause_length, width)| self.frame(&parts, clause_length, width, &notes));
        let frame = first_best(frames, |frame| points(frame.size).min(AMPLE_POINTS));
        FigurePage { texts, parts, frame }
    }

    /// How many nodes there are down to the first fork, which is included. They are the first of the tree's nodes.
    fn trunk(&self) -> usize {
        let nodes = self.tree.nodes();
        let is_later_child = |&index: &usize| nodes[index].parent != Some(index - 1);
        let forks = (1..nodes.len()).filter(is_later_child).filter_map(|index| nodes[index].parent);
        forks.min().map_or(nodes.len(), |fork| fork + 1)
    }

    fn frame(&self, parts: &[TreePart], clause_length: f32, width: f32, notes: &Text) -> PageFrame {
        let clauses = self.clauses.as_ref().map(|clauses| clauses.lines(clause_length)).unwrap_or_default();
        let mut sizes: Vec<Size> = parts.iter().map(|part| part.bounds.size()).collect();
        sizes.extend(listing::size(&clauses));
        let places = packing::pack(&sizes, width);
        let packed = places.iter().copied().reduce(Rect::union).unwrap_or_default();

        let mut size = packed.size();
        let mut note_lines = Vec::new();
        if !notes.spans().is_empty() {
            size.width = size.width.max(LEAST_NOTE_WIDTH);
            note_lines = wrap(notes, PROSE.face, size.width * EM / PROSE.size, usize::MAX).lines;
            size.height += MARGIN + note_lines.len() as f32 * LINE_PITCH;
        }
        let shift = Point::new(MARGIN + (size.width - packed.width) / 2.0, MARGIN);
        let places = places.into_iter().map(|place| place.moved(shift)).collect();
        let size = Size::new(size.width + 2.0 * MARGIN, size.height + 2.0 * MARGIN);
        PageFrame { size, places, clauses, notes: note_lines }
    }
}

/// One way to lay the figure out.
#[derive(Debug)]
struct FigurePage {
    /// The text of each node.
    texts: Vec<NodeText>,
    parts: Vec<TreePart>,
    frame: PageFrame,
}

/// Where the parts stand, and the text that goes around them.
#[derive(Debug)]
struct PageFrame {
    size: Size,
    /// The place of each part, and then that of the clauses if there are any.
    places: Vec<Rect>,
    clauses: Vec<Text>,
    notes: Vec<Text>,
}

impl FigurePage {
    fn points(&self) -> f32 {
        points(self.frame.size)
    }

    fn draw(&self, tree: &SldTree, future: Future) -> Picture {
        let PageFrame { size, places, clauses, notes } = &self.frame;
        let mut picture = Picture::new(in_pixels(*size));
        picture.rect(picture.bounds(), 0.0, Style::fill(Ink::Card));
        let roots: Vec<usize> = self.parts.iter().map(|part| part.root).collect();
        for (part, place) in self.parts.iter().zip(places) {
            let origin = Point::new(place.x - part.bounds.x, place.y - part.bounds.y);
            PartDrawing { tree, texts: &self.texts, part, roots: &roots, origin, future }.draw(&mut picture);
        }
        if let Some(&place) = places.get(self.parts.len()) {
            listing::draw(&mut picture, clauses, place);
        }
        for (index, line) in notes.iter().enumerate() {
            let y = size.height - MARGIN - ((notes.len() - index) as f32 - 0.5) * LINE_PITCH;
            picture.centred(Point::new(size.width / 2.0 * EM, y * EM), PROSE, line);
        }
        picture
    }
}

/// The first of the choices that have the highest score.
fn first_best<T>(choices: impl IntoIterator<Item = T>, score: impl Fn(&T) -> f32) -> T {
    let better = |best: T, next: T| if score(&next) > score(&best) { next } else { best };
    choices.into_iter().reduce(better).expect("every list of choices has one")
}

fn in_pixels(size: Size) -> Size {
    Size::new(size.width * EM, size.height * EM)
}

/// The size of the text on a usual page, for a figure of this size.
fn points(size: Size) -> f32 {
    points_per_pixel(in_pixels(size)) * tex_size(CODE)
}

/// How much fits on a usual page in the smallest legible text, once the margins are taken off.
fn legible_room() -> Size {
    const MARGINS: f32 = 3.0;
    let ems_per_point = tex_size(CODE) / EM / LEAST_POINTS;
    Size::new(USUAL_ROOM.width * ems_per_point - MARGINS, USUAL_ROOM.height * ems_per_point - MARGINS)
}
