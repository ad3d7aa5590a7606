//! A node of the tree: a button that goes to its step.

use super::{QueenNode, TreeView};
use crate::scene::signs::Sign;
use crate::scene::{Action, Group, Picture, Region};
use crate::text::search_tree::{self, Caption};
use picture::{Ink, Rect, Scale, Style};
use prolog::timeline::{NodeKind, SubtreeSize, Visit};
use prolog::{Kind, Position};

fn progress(node: &QueenNode, position: &Position) -> Visit {
    // A failure has the branch of the resolution before it.
    let is_same_kind = (node.kind == NodeKind::Fail) == (position.kind == Kind::Fail);
    if position.kind == Kind::Done {
        Visit::Visited
    } else if node.branch == position.branch && is_same_kind {
        Visit::Current
    } else if node.holds(position) {
        Visit::Ancestor
    } else if node.target().reached(position) {
        Visit::Visited
    } else {
        Visit::Unvisited
    }
}

/// Draws the node in the middle of `slot`. Under a folded node stands its number of steps, in bold if they include
/// answers.
pub fn draw(picture: &mut Picture, view: &TreeView, node: &QueenNode, slot: Rect, scale: Scale) {
    let (class, ink, ground) = match node.kind {
        NodeKind::Query | NodeKind::SpyPoint => ("node", Ink::Text, Ink::Used),
        NodeKind::Answer => ("node answer", Ink::Answer, Ink::AnswerTint),
        NodeKind::Fail => ("node fail", Ink::Clash, Ink::ClashTint),
    };
    let progress = progress(node, view.position);
    let style = match progress {
        Visit::Current => Style::fill(Ink::Pointer),
        Visit::Ancestor => Style::stroke(Ink::Pointer, 3.0 * scale.hairline).on(ground),
        // An answer stands out even before it is reached.
        Visit::Unvisited if node.kind != NodeKind::Answer => Style::stroke(ink, scale.hairline).on(Ink::Card).dashed(),
        Visit::Visited | Visit::Unvisited => Style::stroke(ink, 1.5 * scale.hairline).on(ground),
    };
    let size = node.is_folded().then(|| view.sizes.get(node));
    let Caption { face, mut name } = search_tree::node(node, size);
    let mut font = scale.note_font().bold().in_ink(ink);
    let width = (font.width(&face) + scale.gap / 2.0).min(slot.width).max(slot.height);
    let disc = Rect::around(slot.centre(), width, slot.height);
    if progress == Visit::Current {
        (name, font.ink) = (search_tree::current(&name), Ink::Paper);
        picture.regions.add(Region::Cursor, disc);
    }
    picture.group(Group::button(class, name, Action::Go(node.target())), |picture| {
        picture.rect(disc, if node.kind == NodeKind::Answer { 2.0 * scale.hairline } else { disc.height / 2.0 }, style);
        if node.kind == NodeKind::Fail {
            Sign::Cross.draw(picture, disc.centre(), font.size, font.ink);
        } else {
            picture.centred(disc.centre(), font.fitting(&face, width - scale.gap / 3.0), face);
        }
    });
    if let Some(size) = size {
        let has_answers = matches!(size, SubtreeSize::Counted { answers: 1.., .. });
        let font = if has_answers { scale.note_font().bold().in_ink(Ink::Answer) } else { scale.note_font() };
        picture.centred(disc.at(0.5, 1.0).moved(0.0, font.line_height() / 2.0), font, search_tree::subtree_size(size));
    }
}
