//! An edge of the tree, with the resolutions that are folded into it. Each resolution is on exactly one edge: on a
//! node's trunk if all the node's children share it, or else on the edge to the first child whose branch has it.

use super::layout::TreeMeasures;
use super::{QueenNode, TreeView};
use crate::scene::{Action, Group, Picture, Region};
use crate::text::search_tree::{self, Caption, EdgeState};
use picture::{Face, Font, Ink, Path, Point, Rect, Style};
use prolog::timeline::{NodeKind, Target};
use prolog::{Branch, Choice, Kind, Position};
use std::ops::Range;

/// An open edge shows each resolution as a bead, up to this many.
const MOST_BEADS: usize = 100;

// These lengths are in pixels.
const BEAD_PITCH: f32 = 26.0;
const LINE_WIDTH: f32 = 1.2;
const CURRENT_LINE_WIDTH: f32 = 3.5;
const LEAST_BUTTON_SIDE: f32 = 24.0;
const PILL_PADDING: f32 = 4.0;
const PILL_RADIUS: f32 = 5.0;

/// The height of a button on an edge, in ems.
const PILL_HEIGHT: f32 = 1.3;

/// The resolutions on an edge.
#[derive(Debug)]
pub struct EdgeRun<'a> {
    /// The branch at the edge's lower end.
    branch: &'a [Choice],
    /// The indices of the resolutions in `branch`.
    places: Range<usize>,
    state: EdgeState,
}

impl<'a> EdgeRun<'a> {
    fn new(view: &TreeView, branch: &'a [Choice], places: Range<usize>) -> EdgeRun<'a> {
        let state = if view.opened == Some(branch) { EdgeState::Open } else { EdgeState::Folded };
        EdgeRun { branch, places, state }
    }

    /// The resolutions that all the children of `parent` share. The run is empty unless there are several children.
    pub fn trunk(view: &TreeView, parent: &'a QueenNode) -> EdgeRun<'a> {
        let branch = match parent.children() {
            [first, .., last] => &first.branch[..shared_length(first, last)],
            [] | [_] => &parent.branch,
        };
        EdgeRun::new(view, branch, parent.branch.len()..branch.len())
    }

    /// For each child of `parent`, the resolutions that lead to it and are not on the trunk or shared with the previous
    /// child.
    pub fn to_children(view: &TreeView, parent: &'a QueenNode) -> Vec<EdgeRun<'a>> {
        let trunk_end = EdgeRun::trunk(view, parent).branch.len();
        let mut runs = Vec::new();
        let mut previous = None;
        for child in parent.children() {
            let start = previous.map_or(trunk_end, |previous| shared_length(previous, child));
            // A failure adds nothing to the branch; any other node is the last resolution of its own.
            let own = if child.kind == NodeKind::Fail { 0 } else { 1 };
            runs.push(EdgeRun::new(view, &child.branch, start..child.branch.len().saturating_sub(own)));
            previous = Some(child);
        }
        runs
    }

    /// The indices in `branch` of the resolutions that are shown as beads.
    fn beads(&self) -> impl ExactSizeIterator<Item = usize> + use<> {
        let most = match self.state {
            EdgeState::Open => MOST_BEADS,
            EdgeState::Folded => 0,
        };
        self.places.clone().take(most)
    }

    /// The length that the beads add to the edge.
    pub fn beads_height(&self) -> f32 {
        self.beads().len() as f32 * BEAD_PITCH
    }

    /// Whether the current step is one of these resolutions.
    pub fn holds_step(&self, position: &Position) -> bool {
        position.kind == Kind::Resolve
            && self.places.contains(&(position.branch.len() - 1))
            && self.branch.starts_with(&position.branch)
    }
}

fn shared_length(one: &QueenNode, other: &QueenNode) -> usize {
    one.branch.iter().zip(other.branch.iter()).take_while(|(one, other)| one == other).count()
}

#[derive(Debug)]
pub struct Edge<'a> {
    pub run: EdgeRun<'a>,
    pub line: Vec<Point>,
    /// The centre of the edge's first button.
    pub top: Point,
    /// Whether the edge is on the current branch.
    pub is_current: bool,
}

impl Edge<'_> {
    pub fn draw_line(&self, picture: &mut Picture) {
        let style = if self.is_current {
            Style::stroke(Ink::Pointer, CURRENT_LINE_WIDTH)
        } else {
            Style::stroke(Ink::Edge, LINE_WIDTH)
        };
        picture.path(Path { runs: vec![self.line.clone()] }, style);
    }

    /// Draws the button that opens or folds the edge, and the beads if the edge is open.
    pub fn draw_buttons(&self, picture: &mut Picture, position: &Position, measures: &TreeMeasures) {
        let EdgeRun { branch, places, state } = &self.run;
        if places.is_empty() {
            return;
        }
        let holds_step = self.run.holds_step(position);
        let toggle = Pill {
            caption: search_tree::edge_toggle(places.len(), *state),
            action: Action::ToggleEdge(Branch::from(*branch)),
            is_current: holds_step && *state == EdgeState::Folded,
        };
        toggle.draw(picture, self.top, measures);

        for (index, place) in self.run.beads().enumerate() {
            let bead = Pill {
                caption: search_tree::resolution(branch[place]),
                action: Action::Go(Target::Branch(branch[..=place].into())),
                is_current: holds_step && position.branch.len() == place + 1,
            };
            bead.draw(picture, Point::new(self.top.x, self.top.y + (index + 1) as f32 * BEAD_PITCH), measures);
        }
    }
}

/// A small button on an edge.
#[derive(Debug)]
struct Pill {
    caption: Caption,
    action: Action,
    /// Whether the button stands for the current step.
    is_current: bool,
}

impl Pill {
    fn draw(self, picture: &mut Picture, centre: Point, measures: &TreeMeasures) {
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
