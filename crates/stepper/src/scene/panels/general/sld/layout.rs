//! Where the nodes go across the page: subtrees as close as their outlines allow, and each parent
//! midway over its children. Lengths are in ems.

/// The gap between neighbours on a level.
pub const GAP: f32 = 1.4;
/// The margin between a negation's inner search and its frame.
pub const FRAME_MARGIN: f32 = 0.3;

/// The horizontal extent of a subtree on one level, measured from its root.
#[derive(Clone, Copy, Debug)]
struct Contour {
    left: f32,
    right: f32,
}

impl Contour {
    fn centred(width: f32) -> Contour {
        Contour { left: -width / 2.0, right: width / 2.0 }
    }

    fn shifted(self, by: f32) -> Contour {
        Contour { left: self.left + by, right: self.right + by }
    }
}

/// The room that a node needs across the page.
#[derive(Clone, Copy, Debug)]
pub struct Footprint {
    /// The index of an earlier node.
    pub parent: Option<usize>,
    pub width: f32,
    /// How far the label of its edge reaches to the right of its middle, or to the left if it is negative.
    pub overhang: f32,
    /// What a mark under it, such as the cross of a failure, keeps clear on the next level.
    pub mark_width: Option<f32>,
    pub opens_negation: bool,
}

/// The x of each node's centre, with the top node at 0.
pub fn centres(nodes: &[Footprint]) -> Vec<f32> {
    let mut children = vec![Vec::new(); nodes.len()];
    for (index, node) in nodes.iter().enumerate() {
        if let Some(parent) = node.parent {
            children[parent].push(index);
        }
    }

    let mut outlines: Vec<Vec<Contour>> = vec![Vec::new(); nodes.len()];
    let mut offsets = vec![0.0; nodes.len()];
    for (index, node) in nodes.iter().enumerate().rev() {
        let mut below = Vec::new();
        for &child in &children[index] {
            offsets[child] = append(&mut below, &outlines[child]);
        }
        let middle = children[index].last().map_or(0.0, |&last| offsets[last] / 2.0);
        for &child in &children[index] {
            offsets[child] -= middle;
        }
        let own = Contour::centred(node.width);
        let mut outline = vec![Contour { left: own.left.min(node.overhang), right: own.right.max(node.overhang) }];
        outline.extend(below.iter().map(|extent| extent.shifted(-middle)));
        outline.extend(node.mark_width.map(Contour::centred));
        if node.opens_negation {
            square_off(&mut outline);
        }
        outlines[index] = outline;
    }

    let mut centres: Vec<f32> = Vec::new();
    for (node, offset) in nodes.iter().zip(offsets) {
        centres.push(node.parent.map_or(0.0, |parent| centres[parent] + offset));
    }
    centres
}

/// Widens each level to the frame around all of them, so that no other node comes to lie in it.
fn square_off(outline: &mut [Contour]) {
    let left = outline.iter().map(|extent| extent.left).fold(0.0, f32::min);
    let right = outline.iter().map(|extent| extent.right).fold(0.0, f32::max);
    outline.fill(Contour { left: left - FRAME_MARGIN, right: right + FRAME_MARGIN });
}

/// Places a subtree to the right of its earlier siblings. Returns its distance from the first sibling.
fn append(siblings: &mut Vec<Contour>, subtree: &[Contour]) -> f32 {
    let clearances = siblings.iter().zip(subtree).map(|(earlier, own)| earlier.right + GAP - own.left);
    let distance = clearances.fold(0.0, f32::max);
    for (level, own) in subtree.iter().enumerate() {
        match siblings.get_mut(level) {
            Some(earlier) => earlier.right = own.right + distance,
            None => siblings.push(own.shifted(distance)),
        }
    }
    distance
}
