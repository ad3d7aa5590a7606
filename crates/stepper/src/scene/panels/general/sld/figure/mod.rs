//! The whole SLD tree as a figure. It is the panel's diagram with every goal written out, and all its text in one size.
//!
//! To fit a page, it tries several ways to wrap the goals, and then to split the tree, until the text is large enough.

mod listing;
mod split;

use super::diagram::{PlacedNode, SldDiagram, TypeSizes};
use super::drawing::{Future, draw_tree};
use super::label::{Brevity, Room};
use super::shape::shape;
use crate::options::{Fold, Panel};
use crate::scene::panels::general::GeneralView;
use crate::scene::sld_data::{SldData, SldPart, SldRequest};
use crate::scene::{FigureFit, Group, MAX_FIGURE_STEPS, Picture};
use crate::text::sld;
use picture::boxes::{self, TextBox};
use picture::tikz::{LEAST_POINTS, USUAL_ROOM, points_per_pixel, tex_size};
use picture::{Anchor, Face, Font, Ink, Point, Rect, Scale, Size, Style, Text};
use std::rc::Rc;

// These lengths are in pixels.
const EM: f32 = Scale::USUAL.small;
const GAP: f32 = Scale::USUAL.gap;
const LEAST_NOTE_WIDTH: f32 = 24.0 * EM;
const CODE: Font = Font { size: EM, face: Face::Code, ink: Ink::Text, anchor: Anchor::Start };
/// TeX enlarges code more than it does prose, so this comes out in the same size.
const PROSE: Font = Font { size: 17.5, face: Face::Regular, anchor: Anchor::Middle, ..CODE };

// These lengths are in ems.
/// The lengths at which goals may be wrapped, with the preferred one first.
const LINE_LENGTHS: [f32; 6] = [51.0, 40.0, 31.0, 24.0, 19.0, 15.0];
/// The lengths for the clauses, which fit beside the tree more easily if they are narrow.
const CLAUSE_LENGTHS: [f32; 2] = [51.0, 24.0];
/// The length of code that the nodes share equally, so that a search whose terms grow fast cannot fill the memory.
const MOST_CODE: f32 = 60_000.0;

/// Goals are not wrapped more tightly for the sake of larger text than this, in points.
const AMPLE_POINTS: f32 = 8.0;
/// No page holds a tree with more nodes, so such a tree is laid out only once.
const MOST_FITTED_NODES: usize = 100;
/// How many goals on each side of the selected one, and how many values of an answer, are read.
const MOST_TERMS: usize = 60;

pub fn figure(view: &GeneralView, fit: FigureFit) -> Picture {
    let part = SldPart::Opening(MAX_FIGURE_STEPS);
    let data = &view.data.sld_tree(SldRequest { part, neighbours: MOST_TERMS, values: MOST_TERMS });
    let whole = |length| FigurePage::new(vec![diagram(view, data, length, LINE_LENGTHS[0])]);
    if fit == FigureFit::Free || data.tree.nodes().len() > MOST_FITTED_NODES {
        return whole(LINE_LENGTHS[1]).draw();
    }
    let best = most_legible(LINE_LENGTHS.map(whole));
    if best.points() >= LEAST_POINTS {
        return best.draw();
    }
    // The parts are made so narrow that one, two or three fit side by side.
    let split = [1.0, 2.0, 3.0].into_iter().flat_map(|columns| {
        let room = Size { width: (legible_room().width + GAP) / columns - GAP, ..legible_room() };
        let longest = room.width / EM - 1.5;
        let lengths = LINE_LENGTHS.into_iter().filter(move |&length| length < longest);
        lengths.map(move |length| FigurePage::new(split::split(&diagram(view, data, length, longest), room)))
    });
    // Splitting hides the tree's shape, so it is done only if that makes the text large enough.
    split.filter(|page| page.points() >= LEAST_POINTS).min_by_key(|page| page.parts.len()).unwrap_or(best).draw()
}

/// The whole tree with its goals wrapped at `length`. Down to the first fork a node has no neighbours, so its lines may
/// be twice as long, up to `longest`.
fn diagram<'a>(view: &'a GeneralView<'a>, data: &Rc<SldData>, length: f32, longest: f32) -> SldDiagram<'a> {
    let nodes = shape(&data.tree, Fold::Off);
    let later_children = (1..nodes.len()).filter(|&index| nodes[index].parent != Some(index - 1));
    let first_fork = later_children.filter_map(|index| nodes[index].parent).min().unwrap_or(nodes.len());
    let lines = (MOST_CODE / nodes.len() as f32 / length).ceil() as usize;
    let placed = nodes.into_iter().map(|node| {
        let length = if node.index <= first_fork { (2.0 * length).min(longest) } else { length };
        PlacedNode::new(node, Room::new(length, lines, Brevity::Unabridged))
    });
    SldDiagram::new(view, data, TypeSizes { node: EM, edge: EM }).arranged(placed)
}

/// One way to lay the figure out.
struct FigurePage<'a> {
    parts: Vec<SldDiagram<'a>>,
    clauses: TextBox,
    /// The place of each part, and then that of the clauses if there are any.
    places: Vec<Rect>,
    notes: TextBox,
    size: Size,
}

impl<'a> FigurePage<'a> {
    /// The best way to place these parts, the clauses and the notes.
    fn new(parts: Vec<SldDiagram<'a>>) -> FigurePage<'a> {
        let SldDiagram { view, data, .. } = &parts[0];
        let listed = view.options.shows(Panel::Program).then(|| listing::listed(view, data));
        let mut labels = parts.iter().flat_map(|part| part.nodes.iter().map(|node| part.label(node)));
        let notes = [
            (parts.len() > 1).then(|| sld::CONTINUED.into()),
            (!data.tree.is_whole()).then(|| sld::cut_short(MAX_FIGURE_STEPS)),
            labels
                .any(|label| label.query.iter().chain(&label.edge).any(Text::is_abridged))
                .then(|| sld::ABRIDGED.into()),
            listed
                .as_ref()
                .filter(|listed| listed.len() < view.program().clauses().len())
                .map(|_| sld::UNUSED_CLAUSES.into()),
        ];
        let notes = Text::join(notes.into_iter().flatten(), " ");
        // At the width 0 the blocks are stacked.
        let choices = CLAUSE_LENGTHS.into_iter().flat_map(|length| [(length, 0.0), (length, legible_room().width)]);
        most_legible(choices.map(|(length, width)| {
            let clauses =
                TextBox { font: CODE, lines: listing::lines(view, listed.as_deref().unwrap_or_default(), length) };
            let card = (!clauses.lines.is_empty()).then(|| Rect::at_origin(clauses.size()).inset(-GAP / 2.0));
            let places = pack(parts.iter().map(SldDiagram::bounds).chain(card).map(Rect::size).collect(), width);
            let packed = places.iter().copied().fold(Rect::default(), Rect::union);
            let width = if notes.is_empty() { packed.width } else { packed.width.max(LEAST_NOTE_WIDTH) };
            let notes = TextBox::new(PROSE, &notes, width);
            let shift = Point::new((width - packed.width + GAP) / 2.0, GAP / 2.0);
            let places = places.into_iter().map(|place| place.moved(shift)).collect();
            let size = Size::new(width + GAP, packed.height + notes.height() + GAP);
            FigurePage { parts: parts.clone(), clauses, places, notes, size }
        }))
    }

    /// The size of the text on a usual page.
    fn points(&self) -> f32 {
        points_per_pixel(self.size) * tex_size(CODE)
    }

    fn draw(&self) -> Picture {
        let mut picture = Picture::new(self.size);
        picture.rect(picture.bounds(), 0.0, Style::fill(Ink::Card));
        for (part, &place) in self.parts.iter().zip(&self.places) {
            let future = if part.view.options.ahead.is_on() { Future::Dashed } else { Future::Solid };
            draw_tree(&mut picture, part, future, place.top_left().moved(-part.bounds().x, -part.bounds().y), place);
        }
        if let Some(&place) = self.places.get(self.parts.len()) {
            picture.group(Group::of("clauses"), |picture| {
                boxes::card(picture, place, Scale::USUAL);
                self.clauses.draw(picture, &mut place.inset(GAP / 2.0));
            });
        }
        let mut foot = picture.bounds().take_bottom(self.notes.height());
        self.notes.draw(&mut picture, &mut foot);
        picture
    }
}

/// The first of the pages that have the largest text.
fn most_legible<'a>(pages: impl IntoIterator<Item = FigurePage<'a>>) -> FigurePage<'a> {
    let better = |best: FigurePage<'a>, next: FigurePage<'a>| {
        if next.points().min(AMPLE_POINTS) > best.points() { next } else { best }
    };
    pages.into_iter().reduce(better).expect("every list of choices has one")
}

/// How much fits on a usual page in the smallest legible text, once the margins are taken off.
fn legible_room() -> Size {
    Rect::at_origin(USUAL_ROOM).scaled(tex_size(CODE) / LEAST_POINTS).inset(1.5 * EM).size()
}

/// Puts each block in turn as high as it can go, and then as far left. The page is `width` wide, or as wide as the
/// widest block if that is more.
fn pack(sizes: Vec<Size>, width: f32) -> Vec<Rect> {
    let width = sizes.iter().map(|size| size.width).fold(width, f32::max);
    let mut places: Vec<Rect> = Vec::new();
    for size in sizes {
        let at = |x: f32| {
            let is_above = |other: &&Rect| other.x < x + size.width + GAP && x < other.right() + GAP;
            let y = places.iter().filter(is_above).map(|other| other.bottom() + GAP).fold(0.0, f32::max);
            Rect::new(x, y, size.width, size.height)
        };
        let beside = places.iter().map(|other| other.right() + GAP).filter(|x| x + size.width <= width).map(at);
        let place = beside.fold(at(0.0), |best, next| if (next.y, next.x) < (best.y, best.x) { next } else { best });
        places.push(place);
    }
    places
}
