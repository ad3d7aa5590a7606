//! An edge of the tree, with the resolutions that are folded into it.

use super::layout::Measures;
use super::{QueenNode, TreeView};
use crate::prolog::Position;
use crate::scene::{Action, Face, Font, Group, Ink, Path, Picture, Point, Rect, Region, Style};
use crate::text::search_tree::{self, Caption, EdgeState};
use crate::timeline::{NodeKind, Target};
use std::ops::Range;

/// An open edge shows each resolution as a bead, up to this many.
const MOST_BEADS: usize = 100;

// In pixels.
pub const BEAD_PITCH: f32 = 26.0;
/// From the lowest button of an edge to the top of its node.
const NODE_CLEARANCE: f32 = 15.0;
/// The line bends this far above the edge's first button, and goes straight down from there.
const BEND_RISE: f32 = 6.0;
const LINE_WIDTH: f32 = 1.2;
const CURRENT_LINE_WIDTH: f32 = 3.5;
const LEAST_BUTTON_SIDE: f32 = 24.0;
const PILL_PADDING: f32 = 4.0;
const PILL_RADIUS: f32 = 5.0;

/// In ems.
const PILL_HEIGHT: f32 = 1.3;

/// The resolutions between a node and its child.
#[derive(Debug)]
pub struct Run<'a> {
    child: &'a QueenNode,
    /// Their places in the child's branch.
    places: Range<usize>,
    state: EdgeState,
}

impl<'a> Run<'a> {
    pub fn new(view: &TreeView, parent: &QueenNode, child: &'a QueenNode) -> Run<'a> {
        // A failure adds nothing to the branch; any other node is the last resolution of its own.
        let own = if child.kind == NodeKind::Fail { 0 } else { 1 };
        let places = parent.branch.len()..child.branch.len().saturating_sub(own);
        let state = if view.opened == Some(&child.branch) { EdgeState::Open } else { EdgeState::Folded };
        Run { child, places, state }
    }

    /// The places of those that are shown one by one.
    pub fn beads(&self) -> impl ExactSizeIterator<Item = usize> + use<> {
        let most = match self.state {
            EdgeState::Open => MOST_BEADS,
            EdgeState::Folded => 0,
        };
        self.places.clone().take(most)
    }
}

#[derive(Debug)]
pub struct Edge<'a> {
    pub run: Run<'a>,
    pub from: Point,
    pub to: Point,
    /// Whether the current branch takes it.
    pub is_current: bool,
}

impl Edge<'_> {
    pub fn draw_line(&self, picture: &mut Picture, measures: &Measures) {
        let bend = Point::new(self.to.x, self.toggle_centre(measures).y - BEND_RISE);
        let style = if self.is_current {
            Style::stroke(Ink::Pointer, CURRENT_LINE_WIDTH)
        } else {
            Style::stroke(Ink::Edge, LINE_WIDTH)
        };
        picture.path(Path { runs: vec![vec![self.from, bend, self.to]] }, style);
    }

    /// The button that opens or folds it, and its beads if it is open.
    pub fn draw_buttons(&self, picture: &mut Picture, position: &Position, measures: &Measures) {
        let Run { child, places, state } = &self.run;
        if places.is_empty() {
            return;
        }
        let holds_step = self.is_current && !child.holds(position);
        let top = self.toggle_centre(measures);
        let toggle = Pill {
            caption: search_tree::edge_toggle(places.len(), *state),
            action: Action::ToggleEdge(child.branch.clone()),
            is_current: holds_step && *state == EdgeState::Folded,
        };
        toggle.draw(picture, top, measures);

        for (index, place) in self.run.beads().enumerate() {
            let branch = &child.branch[..=place];
            let bead = Pill {
                caption: search_tree::resolution(child.branch[place]),
                action: Action::Go(Target::Branch(branch.to_vec())),
                is_current: holds_step && position.branch == branch,
            };
            bead.draw(picture, Point::new(top.x, top.y + (index + 1) as f32 * BEAD_PITCH), measures);
        }
    }

    fn toggle_centre(&self, measures: &Measures) -> Point {
        let beads = self.run.beads().len() as f32;
        Point::new(self.to.x, self.to.y - measures.radius - NODE_CLEARANCE - beads * BEAD_PITCH)
    }
}

/// A small button on an edge.
#[derive(Debug)]
struct Pill {
    caption: Caption,
    action: Action,
    /// Whether it stands for the current step.
    is_current: bool,
}

impl Pill {
    fn draw(self, picture: &mut Picture, centre: Point, measures: &Measures) {
        let class = if self.is_current { "run here" } else { "run" };
        let ground = if self.is_current { Ink::Pointer } else { Ink::Card };
        let ink = if self.is_current { Ink::Paper } else { Ink::Muted };
        let font = Font::new(measures.note_size, Face::Regular, ink);
        let rect = Rect::around(centre, font.width(&self.caption.face) + PILL_PADDING, font.size * PILL_HEIGHT);

        let button = Group { label: Some(self.caption.name), action: Some(self.action), ..Group::of(class) };
        picture.group(button, |picture| {
            let unseen = Style { fill: None, stroke: None };
            picture.rect(Rect::around(centre, LEAST_BUTTON_SIDE, LEAST_BUTTON_SIDE), 0.0, unseen);
            picture.rect(rect, PILL_RADIUS, Style::fill(ground));
            picture.centred(centre, font, self.caption.face);
        });
        if self.is_current {
            picture.regions.add(Region::Cursor, rect);
        }
    }
}
