//! Where the nodes go across the page: subtrees as close as their outlines allow, and each parent midway over its
//! children.

/// The horizontal extent of a subtree on one row, measured from its root.
#[derive(Clone, Copy, Debug)]
pub struct Contour {
    pub left: f32,
    pub right: f32,
}

impl Contour {
    fn shifted(self, by: f32) -> Contour {
        Contour { left: self.left + by, right: self.right + by }
    }
}

/// The room that a node needs across the page.
#[derive(Debug)]
pub struct Footprint {
    /// The index of an earlier node.
    pub parent: Option<usize>,
    /// What it keeps clear on the row of its edge, on its own row, and on any rows under that.
    pub outline: Vec<Contour>,
    /// Whether a frame goes around its subtree.
    pub is_framed: bool,
}

/// The x of each node's centre, with the top node at 0. Neighbours are at least `gap` apart.
pub fn centres(mut nodes: Vec<Footprint>, gap: f32) -> Vec<f32> {
    // The children of each node, from last to first.
    let mut children: Vec<Vec<usize>> = vec![Vec::new(); nodes.len()];
    let mut offsets = vec![0.0; nodes.len()];
    for index in (0..nodes.len()).rev() {
        let mut below = Vec::new();
        for &child in children[index].iter().rev() {
            offsets[child] = append(&mut below, &nodes[child].outline, gap);
        }
        let middle = children[index].first().map_or(0.0, |&last| offsets[last] / 2.0);
        for &child in &children[index] {
            offsets[child] -= middle;
        }
        let node = &mut nodes[index];
        node.outline.extend(below.iter().map(|extent| extent.shifted(-middle)));
        if node.is_framed {
            // Each row under the edge is widened to the frame around all of them, so that no other node comes to lie in it.
            let framed = &mut node.outline[1..];
            let left = framed.iter().map(|extent| extent.left).fold(0.0, f32::min) - gap / 4.0;
            let right = framed.iter().map(|extent| extent.right).fold(0.0, f32::max) + gap / 4.0;
            framed.fill(Contour { left, right });
        }
        if let Some(parent) = node.parent {
            children[parent].push(index);
        }
    }
    for (index, node) in nodes.iter().enumerate() {
        offsets[index] += node.parent.map_or(0.0, |parent| offsets[parent]);
    }
    offsets
}

/// Places a subtree to the right of its earlier siblings. Returns its distance from the first sibling.
fn append(siblings: &mut Vec<Contour>, subtree: &[Contour], gap: f32) -> f32 {
    let clearances = siblings.iter().zip(subtree).map(|(earlier, own)| earlier.right + gap - own.left);
    let distance = clearances.fold(0.0, f32::max);
    for (row, own) in subtree.iter().enumerate() {
        match siblings.get_mut(row) {
            Some(earlier) => earlier.right = own.right + distance,
            None => siblings.push(own.shifted(distance)),
        }
    }
    distance
}
