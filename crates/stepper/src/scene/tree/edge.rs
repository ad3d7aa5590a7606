//! An edge of the tree, with the resolutions that are folded into it. Each resolution is on one
//! edge only: on a trunk if all the children of a node lie under it, else on the way to the first that does.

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

// In pixels.
const BEAD_PITCH: f32 = 26.0;
const LINE_WIDTH: f32 = 1.2;
const CURRENT_LINE_WIDTH: f32 = 3.5;
const LEAST_BUTTON_SIDE: f32 = 24.0;
const PILL_PADDING: f32 = 4.0;
const PILL_RADIUS: f32 = 5.0;

/// In ems.
const PILL_HEIGHT: f32 = 1.3;

/// The resolutions on an edge.
#[derive(Debug)]
pub struct EdgeRun<'a> {
    /// Of the edge's lower end.
    branch: &'a [Choice],
    /// Their places in that branch.
    places: Range<usize>,
    state: EdgeState,
}

impl<'a> EdgeRun<'a> {
    fn new(view: &TreeView, branch: &'a [Choice], places: Range<usize>) -> EdgeRun<'a> {
        let state = if view.opened == Some(branch) { EdgeState::Open } else { EdgeState::Folded };
        EdgeRun { branch, places, state }
    }

    /// Those that the children of `parent` share, if it has several.
    pub fn trunk(view: &TreeView, parent: &'a QueenNode) -> EdgeRun<'a> {
        let branch = match parent.children() {
            [first, .., last] => &first.branch[..shared_length(first, last)],
            [] | [_] => &parent.branch,
        };
        EdgeRun::new(view, branch, parent.branch.len()..branch.len())
    }

    /// Those that lead to each child of `parent`, after the trunk and the child before it.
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

    /// The places of those that are shown one by one.
    fn beads(&self) -> impl ExactSizeIterator<Item = usize> + use<> {
        let most = match self.state {
            EdgeState::Open => MOST_BEADS,
            EdgeState::Folded => 0,
        };
        self.places.clone().take(most)
    }

    /// What its beads add to the length of its edge.
    pub fn beads_height(&self) -> f32 {
        self.beads().len() as f32 * BEAD_PITCH
    }

    /// Whether the current step is one of them.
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
    /// The centre of its first button.
    pub top: Point,
    /// Whether the current branch takes it.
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

    /// The button that opens or folds it, and its beads if it is open.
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
    /// Whether it stands for the current step.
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
