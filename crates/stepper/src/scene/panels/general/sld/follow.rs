//! Which part of the tree the window shows.

use super::diagram::SldDiagram;
use super::layout::GAP;
use super::node::Future;
use crate::scene::viewport::Viewport;
use picture::{Point, Rect};
use prolog::timeline::Visit;

const SPOT_AHEAD: Point = Point::new(0.5, 0.5);
const SPOT_GROWING: Point = Point::new(0.5, 0.76);

/// Where the current node stands, in fractions of the window.
pub fn spot(future: Future) -> Point {
    if future == Future::Hidden { SPOT_GROWING } else { SPOT_AHEAD }
}

/// Where to put the top node so that the current node is visible, with as much of its branch as fits.
pub fn follow(diagram: &SldDiagram, viewport: &Viewport, em: f32, future: Future) -> Point {
    let nodes = diagram.tree.nodes();
    let size = viewport.window.size();
    let branch = std::iter::successors(Some(diagram.tree.focus()), |&index| nodes[index].parent);
    let slots: Vec<Rect> = branch.map(|index| diagram.slot(index).scaled(em)).collect();
    let current = slots[0].centre();

    // Visited nodes off the branch have the next priority, latest first.
    let is_beside = |&index: &usize| diagram.tree.progress(&nodes[index]) == Visit::Visited;
    let beside = (0..nodes.len()).rev().filter(is_beside).map(|index| diagram.slot(index).scaled(em));

    // Each node narrows the range for the window's centre, within the range that the nodes before it left.
    let mut leftmost = f32::MIN;
    let mut rightmost = f32::MAX;
    for slot in slots.iter().copied().chain(beside).filter(|slot| current.y - slot.y < size.height) {
        let leeway = ((size.width - slot.width - GAP * em) / 2.0).max(0.0);
        let within = |x: f32| x.max(leftmost).min(rightmost);
        (leftmost, rightmost) = (within(slot.centre().x - leeway), within(slot.centre().x + leeway));
    }
    let parent = slots.get(1).map_or(current, |slot| slot.centre());
    let focus = Point::new(parent.x.max(leftmost).min(rightmost), current.y);

    let mut bounds = diagram.bounds().scaled(em);
    if !diagram.tree.is_whole() {
        // The sides and bottom of a partial tree change with the step, so they must not limit the drawing's position.
        bounds = bounds.union(Rect::new(focus.x - size.width, focus.y, 2.0 * size.width, size.height));
    }
    viewport.origin(bounds, focus, spot(future))
}
