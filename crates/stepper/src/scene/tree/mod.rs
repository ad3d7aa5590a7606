//! The picture of the compact search tree: a node for each queen placed, dead end and answer.

mod edge;
mod layout;
mod node;

use super::{Picture, Region};
use crate::text::search_tree;
use layout::{PlacedNode, TreeMeasures};
use picture::{Face, Font, Ink, Point, Size};
use prolog::timeline::{Node, SubtreeSizes, Tree};
use prolog::{Choice, Position};
use queens::Square;

/// If the room is both wider and taller than this, the whole tree is enlarged, including its text.
const LARGEST_UNMAGNIFIED: Size = Size::new(700.0, 530.0);

/// A node of the tree, labelled with the square of the queen that it places.
type QueenNode = Node<Option<Square>>;

#[derive(Clone, Copy, Debug)]
pub struct TreeView<'a> {
    pub tree: &'a Tree<Option<Square>>,
    pub sizes: &'a SubtreeSizes,
    pub position: &'a Position,
    /// The branch of the node whose edge is open.
    pub opened: Option<&'a [Choice]>,
}

/// Draws the tree. The picture fills `room`, and is larger if the tree needs more.
pub fn tree(view: &TreeView, room: Size) -> Picture {
    let magnification = LARGEST_UNMAGNIFIED.scale_to_fit(room);
    if magnification <= 1.0 {
        return unmagnified(view, room);
    }
    let small = unmagnified(view, Size::new(room.width / magnification, room.height / magnification));
    let mut picture = Picture::new(small.bounds().scaled(magnification).size());
    picture.place(&small, picture.bounds());
    if let Some(cursor) = small.region(Region::Cursor) {
        picture.regions.add(Region::Cursor, cursor.scaled(magnification));
    }
    picture
}

fn unmagnified(view: &TreeView, room: Size) -> Picture {
    let measures = TreeMeasures::new(view, room);
    let placed = layout::place(view, &measures);
    let mut picture = Picture::new(measures.size);

    let font = Font::new(measures.row_label_size, Face::Regular, Ink::Muted);
    for level in &measures.levels {
        picture.text(Point::new(0.0, level.y), font, search_tree::row_label(level.row));
    }
    // All the lines lie behind all the buttons.
    for part in &placed {
        if let PlacedNode::Edge(edge) = part {
            edge.draw_line(&mut picture);
        }
    }
    for part in &placed {
        match part {
            PlacedNode::Edge(edge) => edge.draw_buttons(&mut picture, view.position, &measures),
            PlacedNode::Node { node, centre } => node::draw(&mut picture, view, &measures, node, *centre),
        }
    }
    picture
}
