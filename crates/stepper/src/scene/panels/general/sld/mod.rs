//! The SLD tree as a textbook draws it: queries in the nodes, clauses and bindings on the edges.
//!
//! A small search is laid out whole, the same at every step. For a larger search, the current branch is drawn with its
//! siblings folded, so a node keeps its place relative to its parent as the branch grows.

mod diagram;
mod figure;
mod follow;
mod label;
mod layout;
mod node;
mod pruned;

use crate::options::{Fold, Panel};
use crate::scene::panels::general::{GeneralPanel, GeneralView};
use crate::scene::sld_data::{SldData, SldPart, SldRequest};
use crate::scene::viewport::{Folding, Gliders, Tool, Viewport};
use crate::scene::{FigureFit, Group, Medium, Picture, Place, Wish};
use crate::text::sld::{self, SldLegend};
use diagram::{EDGE_HEIGHT, NodeSpacing, PADDING, SldDiagram, node_height};
use follow::{follow, spot};
use label::{MAX_BINDINGS, MAX_NEIGHBOURS, Room};
use layout::GAP;
use node::{Future, NodeDrawing, RADIUS};
use picture::{Ink, Point, Proportion, Rect, Size, Style};
use prolog::timeline::{Reach, SldNode, SldTree};
use std::rc::Rc;

const WISHED_SIZE: Size = Size::new(620.0, 560.0);
/// The tree asks for less height here, since a short window harms it less than a small font harms the program.
const WISHED_ON_GENERAL_SCREEN: Size = Size::new(620.0, 440.0);

/// A search of at most this many steps is shown whole unless it is folded.
const SMALL_SEARCH: usize = 40;
/// The most steps that are unfolded on request.
const MAX_UNFOLDED: usize = 300;
/// A folded tree with at most this many nodes is spaced by measuring its labels.
const MAX_MEASURED: usize = 80;
/// The most levels that a pan can reach from the step. The user clicks a node to go further.
const MAX_LEVELS: usize = 100;
/// The number of levels drawn beyond the window, so that nodes glide in and out of it.
const SPARE_LEVELS: usize = 2;
/// The tree glides only within a block of this many levels. A move to another block is instant, so that the tree does
/// not fly in from far away.
const GLIDING_LEVELS: usize = 16;

/// The smallest readable font size, in pixels. Smaller nodes are drawn without their labels.
const LEAST_READABLE: f32 = 7.0;
/// A small tree may shrink to this share of the viewport's font size, so that all of it is visible.
const LEAST_SHRUNK: Proportion = Proportion::new(0.6).at_least(10.5);
/// An exported file cannot be panned, so there the font may shrink to this many pixels.
const LEAST_SHRUNK_IN_A_FILE: f32 = 11.0;
/// A small tree may grow to this multiple of the viewport's font size, to fill the window.
const MOST_GROWTH: f32 = 1.4;
// The size of a node's label. The widths are in ems.
const LEAST_NODE_WIDTH: f32 = 18.0;
const AMPLE_NODE_WIDTH: f32 = 24.0;
const MOST_NODE_WIDTH: f32 = 36.0;
const NODE_LINES: usize = 2;

/// The stroke width of a negation's frame, in pixels.
const FRAME_STROKE: f32 = 1.5;

#[derive(Debug)]
pub struct SldPanel;

impl GeneralPanel for SldPanel {
    fn wish(&self, view: &GeneralView) -> Option<Wish> {
        let size = if view.is_general_screen() { WISHED_ON_GENERAL_SCREEN } else { WISHED_SIZE };
        Some(Wish { size, place: Place::Side })
    }

    fn stacked_height(&self, _view: &GeneralView, frame: Size) -> f32 {
        Viewport::stacked_height(WISHED_SIZE, frame)
    }

    fn draw(&self, picture: &mut Picture, view: &GeneralView, area: Rect) {
        let viewport = Viewport::new(view, Panel::Sld, area);
        let data = explore(view, &viewport);
        let tree = &data.tree;
        let is_small = tree.is_whole() && tree.nodes().iter().filter(|node| !node.is_pruned()).count() <= SMALL_SEARCH;
        // An unfolded tree has too many nodes to read at each step.
        let is_sparse = view.options.fold != Fold::Off && tree.nodes().len() <= MAX_MEASURED;
        let spacing = if is_small || is_sparse { NodeSpacing::Measured } else { NodeSpacing::Even };
        let diagram = SldDiagram::new(view, &data, node_room(&viewport), spacing);

        let fitting = diagram.bounds().size().scale_to_fit(viewport.window.size());
        let least = if view.medium == Medium::Export { LEAST_SHRUNK_IN_A_FILE } else { LEAST_SHRUNK.of(viewport.em) };
        let fits = is_small && fitting >= least;
        let em = if fits { fitting.min(MOST_GROWTH * viewport.em) } else { viewport.em } * view.options.magnification();
        let future = future(view);
        let origin = follow(&diagram, &viewport, em, future);
        let sheet = SldSheet { origin, em, window: viewport.window, future };

        let is_folded = view.options.fold != Fold::Off && !diagram.tree.is_whole();
        let mut tools =
            vec![Tool::ahead(view.options), Tool::fold(if is_folded { Folding::Folded } else { Folding::Unfolded })];
        tools.extend(Tool::zoom_and_pan(view.options));
        viewport.draw_card(picture, sld::TITLE, tools, &sld::note(diagram.tree, sheet.legend(diagram.tree)));
        viewport.draw_window(picture, sheet.place(diagram.bounds()), |picture| sheet.draw(picture, &diagram));
    }

    /// The nodes are buttons with their own labels, so the panel needs no description.
    fn describe(&self, _view: &GeneralView) -> Option<String> {
        None
    }

    fn whole(&self, view: &GeneralView, fit: FigureFit) -> Option<Picture> {
        Some(figure::figure(view, fit))
    }
}

fn future(view: &GeneralView) -> Future {
    if view.options.ahead.is_on() { Future::Dashed } else { Future::Hidden }
}

/// As much of the tree as the window can show.
fn explore(view: &GeneralView, viewport: &Viewport) -> Rc<SldData> {
    let position = &view.step.position;
    if view.options.fold == Fold::Auto && position.step <= SMALL_SEARCH as u64 {
        let opening = read(view, SldPart::Opening(SMALL_SEARCH));
        if opening.tree.is_whole() {
            return opening;
        }
    }
    let pitch = (node_height(NODE_LINES) + EDGE_HEIGHT) * viewport.em * view.options.magnification();
    let height = viewport.window.height;
    let levels = |room: f32, pan: f32| (((room + pan.max(0.0)) / pitch) as usize + SPARE_LEVELS).min(MAX_LEVELS);
    let spot = spot(future(view));
    let reach = Reach {
        levels_above: levels(spot.y * height, viewport.pan.y),
        levels_below: if view.options.ahead.is_on() { levels(height, -viewport.pan.y) } else { 0 },
        unfolded_steps: if view.options.fold == Fold::Off { MAX_UNFOLDED } else { 0 },
    };
    read(view, SldPart::Around(reach))
}

fn read(view: &GeneralView, part: SldPart) -> Rc<SldData> {
    view.data.sld_tree(SldRequest { part, neighbours: MAX_NEIGHBOURS, values: MAX_BINDINGS })
}

/// The room for a node's label. It is chosen so that a wide window fits two siblings, a narrower one fits a node and
/// its parent, and any window fits one node.
fn node_room(viewport: &Viewport) -> Room {
    let window = viewport.window.width / viewport.em;
    let margins = 2.0 * PADDING + GAP;
    let for_slots = |slots: f32| window / slots - margins;
    let width = for_slots(2.0).max(for_slots(1.5).min(AMPLE_NODE_WIDTH));
    Room { width: width.clamp(LEAST_NODE_WIDTH, MOST_NODE_WIDTH).min(for_slots(1.0)), lines: NODE_LINES }
}

/// The position and scale of a diagram in the picture.
#[derive(Debug)]
struct SldSheet {
    origin: Point,
    em: f32,
    window: Rect,
    future: Future,
}

impl SldSheet {
    fn place(&self, rect: Rect) -> Rect {
        rect.scaled(self.em).moved(self.origin)
    }

    fn shows(&self, tree: &SldTree, node: &SldNode) -> bool {
        self.future.look(tree.progress(node)).is_some()
    }

    fn legend(&self, tree: &SldTree) -> SldLegend {
        let mut legend = SldLegend {
            has_dashes: self.future == Future::Dashed,
            has_folds: !tree.is_whole(),
            is_outline: self.em < LEAST_READABLE,
            ..SldLegend::default()
        };
        for node in tree.nodes().iter().filter(|node| self.shows(tree, node)) {
            legend.has_negation |= node.opens_negation;
            legend.has_gaps |= node.gaps.before || node.gaps.after;
        }
        legend
    }

    /// Draws the tree as one gliding group, so a new node moves in with its parent and their edge stays attached.
    fn draw(&self, picture: &mut Picture, diagram: &SldDiagram) {
        let levels_above = (diagram.tree.top_depth() % GLIDING_LEVELS) as f32;
        let top = Point::new(0.0, levels_above * (diagram.node_height + EDGE_HEIGHT) * self.em);
        let offset = Point::new(self.origin.x, self.origin.y - top.y);
        let within = SldSheet { origin: top, window: self.window.moved(Point::new(-offset.x, -offset.y)), ..*self };
        let key = Some((diagram.tree.top_depth() / GLIDING_LEVELS) as i32);
        let group = Group { key, offset: Some(offset), ..Group::of("glider") };
        picture.group(group, |picture| within.draw_nodes(picture, diagram));
    }

    fn draw_nodes(&self, picture: &mut Picture, diagram: &SldDiagram) {
        let surroundings = self.window.inset(-(diagram.node_height + EDGE_HEIGHT) * self.em);
        let mut gliders = Gliders::default();
        for frame in diagram.frames(|node| self.shows(diagram.tree, node)) {
            let rect = self.place(frame.rect);
            let centre = self.place(diagram.slot(frame.index)).centre();
            let identity = ("negation", diagram.tree.identity(&diagram.tree.nodes()[frame.index]));
            picture.group(gliders.group(identity, centre), |picture| {
                let own = rect.moved(Point::new(-centre.x, -centre.y));
                picture.rect(own, 2.0 * RADIUS * self.em, Style::stroke(Ink::Muted, FRAME_STROKE));
            });
        }
        for index in 0..diagram.tree.nodes().len() {
            let node = &diagram.tree.nodes()[index];
            let Some(look) = self.future.look(diagram.tree.progress(node)) else { continue };
            let slot = self.place(diagram.slot(index));
            let parent = node.parent.map(|parent| self.place(diagram.slot(parent)));
            if !parent.map_or(slot, |parent| slot.union(parent)).meets(surroundings) {
                continue;
            }
            let is_legible = self.em >= LEAST_READABLE && slot.meets(surroundings);
            let label = is_legible.then(|| diagram.label(index));

            let centre = slot.centre();
            let to_own = Point::new(-centre.x, -centre.y);
            let drawing = NodeDrawing {
                tree: diagram.tree,
                node,
                look,
                future: self.future,
                em: self.em,
                slot: slot.size(),
                parent: parent.map(|parent| parent.moved(to_own).at(0.5, 1.0)),
                label,
                window: self.window.moved(to_own),
            };
            picture.group(gliders.group(diagram.tree.identity(node), centre), |picture| {
                // The contents have their own group, so that the page does not update them when the node only moves.
                picture.group(Group::of("contents"), |picture| drawing.draw(picture));
            });
        }
    }
}
