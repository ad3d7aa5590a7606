//! A node of the tree: a button that goes to its step.

use super::layout::TreeMeasures;
use super::{QueenNode, TreeView};
use crate::scene::{Action, Group, Picture, Region};
use crate::text::search_tree;
use picture::{Face, Font, Ink, Path, Point, Rect, Style};
use prolog::timeline::{NodeKind, SubtreeSize, Visit};
use prolog::{Kind, Position};

// These lengths are in pixels.
const ANCESTOR_BORDER: f32 = 3.0;
const VISITED_BORDER: f32 = 1.5;
const UNVISITED_BORDER: f32 = 1.0;
const ANSWER_CORNER: f32 = 2.0;
const SIZE_CORNER: f32 = 3.0;

// These lengths are multiples of the node's radius.
const CROSS_INSET: f32 = 0.62;
const CROSS_WIDTH: f32 = 0.16;
const FONT_SIZE: f32 = 1.15;
const WIDEST_TEXT: f32 = 1.55;

/// The distance from the bottom of a folded node to the middle of the size written under it, in ems.
const SIZE_DROP: f32 = 0.75;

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

#[derive(Debug)]
struct Look {
    class: &'static str,
    ink: Ink,
    ground: Ink,
}

impl Look {
    fn of(kind: NodeKind) -> Look {
        match kind {
            NodeKind::Query | NodeKind::SpyPoint => Look { class: "node", ink: Ink::Text, ground: Ink::Used },
            NodeKind::Answer => Look { class: "node answer", ink: Ink::Answer, ground: Ink::AnswerTint },
            NodeKind::Fail => Look { class: "node fail", ink: Ink::Clash, ground: Ink::ClashTint },
        }
    }
}

pub fn draw(picture: &mut Picture, view: &TreeView, measures: &TreeMeasures, node: &QueenNode, centre: Point) {
    let radius = measures.radius;
    let disc = Rect::around(centre, 2.0 * radius, 2.0 * radius);
    let corner = if node.kind == NodeKind::Answer { ANSWER_CORNER } else { radius };
    let progress = progress(node, view.position);
    let is_current = progress == Visit::Current;
    let look = Look::of(node.kind);
    let ink = if is_current { Ink::Paper } else { look.ink };

    let size = node.is_folded().then(|| view.sizes.get(node));
    let caption = search_tree::node(node, size);
    let name = if is_current { search_tree::current(&caption.name) } else { caption.name };
    let button = Group { label: Some(name), action: Some(Action::Go(node.target())), ..Group::of(look.class) };
    picture.group(button, |picture| {
        picture.rect(disc, corner, style(node.kind, progress));
        if node.kind == NodeKind::Fail {
            let mut cross = Path::default();
            cross.cross(disc.inset(radius * CROSS_INSET));
            picture.path(cross, Style::stroke(ink, radius * CROSS_WIDTH));
        } else {
            let font = Font::new(radius * FONT_SIZE, Face::Bold, ink).fitting(&caption.face, radius * WIDEST_TEXT);
            picture.centred(centre, font, caption.face);
        }
    });
    if is_current {
        picture.regions.add(Region::Cursor, disc);
    }
    if let Some(size) = size {
        draw_size(picture, measures, disc, size);
    }
}

fn style(kind: NodeKind, progress: Visit) -> Style {
    let Look { ink, ground, .. } = Look::of(kind);
    match progress {
        Visit::Current => Style::fill(Ink::Pointer),
        Visit::Ancestor => Style::stroke(Ink::Pointer, ANCESTOR_BORDER).on(ground),
        // An answer stands out even before it is reached.
        Visit::Unvisited if kind != NodeKind::Answer => Style::stroke(ink, UNVISITED_BORDER).on(Ink::Card).dashed(),
        Visit::Visited | Visit::Unvisited => Style::stroke(ink, VISITED_BORDER).on(ground),
    }
}

/// Draws the number of steps under a folded node, in bold if they include answers.
fn draw_size(picture: &mut Picture, measures: &TreeMeasures, disc: Rect, size: SubtreeSize) {
    let font = if matches!(size, SubtreeSize::Counted { answers: 1.., .. }) {
        Font::new(measures.note_size, Face::Bold, Ink::Answer)
    } else {
        Font::new(measures.note_size, Face::Regular, Ink::Muted)
    };
    let text = search_tree::subtree_size(size);
    let centre = Point::new(disc.centre().x, disc.bottom() + font.size * SIZE_DROP);
    picture.rect(Rect::around(centre, font.width(&text), font.size), SIZE_CORNER, Style::fill(Ink::Card));
    picture.centred(centre, font, text);
}
