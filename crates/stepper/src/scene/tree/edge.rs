//! An edge of the tree, with the resolutions that are folded into it. Each resolution is on exactly one edge: on a
//! node's trunk if all the node's children share it, or else on the edge to the first child whose branch has it.

use super::{QueenNode, TreeView};
use crate::options::Setting;
use crate::scene::signs::LEAST_TARGET;
use crate::scene::{Action, Group, Picture, Region};
use crate::text::search_tree::{self, Caption, EdgeState};
use picture::{Ink, Point, Rect, Scale, Style};
use prolog::timeline::{NodeKind, Target};
use prolog::{Branch, Choice, Kind, Position};
use std::ops::Range;

/// An open edge shows each resolution as a bead, up to this many.
const MOST_BEADS: usize = 100;

/// The length of edge that a button takes.
pub fn button_pitch(scale: Scale) -> f32 {
    scale.note_font().line_height().max(LEAST_TARGET)
}

/// The resolutions on an edge.
#[derive(Debug)]
pub struct EdgeRun<'a> {
    /// The branch at the edge's lower end.
    branch: &'a [Choice],
    /// The indices of the resolutions in `branch`.
    places: Range<usize>,
    pub state: EdgeState,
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

    /// How many resolutions are shown as beads.
    pub fn beads(&self) -> usize {
        if self.state == EdgeState::Open { self.places.len().min(MOST_BEADS) } else { 0 }
    }

    /// Whether the current step is one of these resolutions.
    pub fn holds_step(&self, position: &Position) -> bool {
        position.kind == Kind::Resolve
            && self.places.contains(&(position.branch.len() - 1))
            && self.branch.starts_with(&position.branch)
    }

    /// Draws the button that opens or folds the edge at `top`, and under it the beads if the edge is open.
    pub fn draw_buttons(&self, picture: &mut Picture, position: &Position, top: Point, scale: Scale) {
        let EdgeRun { branch, places, state } = self;
        let mut button = |index: usize, Caption { face, name }, action, is_current: bool| {
            let centre = top.moved(0.0, index as f32 * button_pitch(scale));
            let (class, ink, ground) =
                if is_current { ("run here", Ink::Paper, Ink::Pointer) } else { ("run", Ink::Muted, Ink::Card) };
            picture.group(Group::button(class, name, action), |picture| {
                picture.rect(Rect::square(centre, LEAST_TARGET - 0.5), 0.0, Style::UNSEEN);
                let font = scale.note_font().in_ink(ink);
                let rect = Rect::around(centre, font.width(&face) + scale.gap / 3.0, 1.1 * font.size);
                picture.rect(rect, scale.gap / 3.0, Style::fill(ground));
                picture.centred(centre, font, face);
                if is_current {
                    picture.regions.add(Region::Cursor, rect);
                }
            });
        };
        if !places.is_empty() {
            let is_current = self.holds_step(position) && *state == EdgeState::Folded;
            button(
                0,
                search_tree::edge_toggle(places.len(), *state),
                Action::Choose(vec![Setting::Edge((*state == EdgeState::Folded).then(|| Branch::from(*branch)))]),
                is_current,
            );
        }
        for (index, place) in places.clone().take(self.beads()).enumerate() {
            let is_current = self.holds_step(position) && position.branch.len() == place + 1;
            let go = Action::Go(Target::Branch(branch[..=place].into()));
            button(index + 1, search_tree::resolution(branch[place]), go, is_current);
        }
    }
}

fn shared_length(one: &QueenNode, other: &QueenNode) -> usize {
    one.branch.iter().zip(other.branch.iter()).take_while(|(one, other)| one == other).count()
}
