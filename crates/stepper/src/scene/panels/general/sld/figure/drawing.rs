//! Draws one part of a figure's tree. Lengths are in ems until they go into the picture.

use super::super::label::{LabelLine, line_width};
use super::super::layout::GAP;
use super::super::node::{Future, RADIUS, THICK, TRIANGLE};
use super::part::{EDGE_END, MARK_HEIGHT, NodeRole, PADDING, PartNode, TreePart};
use super::words::NodeText;
use super::{CODE, EM, LINE_PITCH, PROSE};
use crate::scene::{Group, Picture};
use crate::text::sld;
use picture::{Font, Ink, Path, Point, Rect, Style, Text};
use prolog::timeline::{Below, Pruning, SldNode, SldTree, Visit};

const THIN: f32 = 0.07;
const MEDIUM: f32 = 0.11;
const MARK_SIDE: f32 = 0.65;
/// The shade of the selected goal reaches this far past its text.
const SHADE_PADDING: f32 = 0.12;
/// From the middle of the stroke across a pruned edge to its upper end.
const STROKE_REACH: Point = Point::new(0.4, -0.5);

#[derive(Debug)]
pub struct PartDrawing<'a> {
    pub tree: &'a SldTree,
    pub texts: &'a [NodeText],
    pub part: &'a TreePart,
    /// The top node of each part of the figure.
    pub roots: &'a [usize],
    /// Where the part's own coordinates start.
    pub origin: Point,
    pub future: Future,
}

impl PartDrawing<'_> {
    pub fn draw(&self, picture: &mut Picture) {
        for frame in self.part.nodes.iter().filter_map(|placed| placed.frame) {
            picture.rect(self.rect(frame), 2.0 * RADIUS * EM, Style::stroke(Ink::Muted, THIN * EM));
        }
        // All the edges come first, so that none runs over a node's outline.
        for placed in &self.part.nodes {
            self.draw_edge(picture, placed);
        }
        for placed in &self.part.nodes {
            match (placed.role, self.node(placed).below) {
                (NodeRole::Circle, _) => self.draw_circle(picture, placed),
                (NodeRole::Node, Below::Pruned(pruning)) => self.draw_pruned(picture, placed, pruning),
                (NodeRole::Node, _) => self.draw_query(picture, placed),
            }
        }
    }

    fn node(&self, placed: &PartNode) -> &SldNode {
        &self.tree.nodes()[placed.node]
    }

    fn point(&self, x: f32, y: f32) -> Point {
        Point::new((self.origin.x + x) * EM, (self.origin.y + y) * EM)
    }

    fn rect(&self, rect: Rect) -> Rect {
        rect.moved(self.origin).scaled(EM)
    }

    fn line_style(&self, progress: Visit) -> Style {
        match self.future.look(progress) {
            Some(Visit::Current) => Style::stroke(Ink::Pointer, THICK * EM),
            Some(Visit::Ancestor) => Style::stroke(Ink::Pointer, MEDIUM * EM),
            Some(Visit::Visited) => Style::stroke(Ink::Muted, THIN * EM),
            Some(Visit::Unvisited) | None => Style::stroke(Ink::Muted, THIN * EM).dashed(),
        }
    }

    fn draw_edge(&self, picture: &mut Picture, placed: &PartNode) {
        let Some(parent) = placed.parent.map(|parent| self.part.nodes[parent].rect) else { return };
        let (from, to) = (parent.centre().x, placed.rect.centre().x);
        let (fan_top, bend) = placed.fan;
        let points = [(from, parent.bottom()), (from, fan_top), (to, bend), (to, placed.rect.y)];
        let mut run = points.map(|(x, y)| self.point(x, y)).to_vec();
        run.dedup();
        picture.path(Path { runs: vec![run] }, self.line_style(self.tree.progress(self.node(placed))));
    }

    fn draw_edge_words(&self, picture: &mut Picture, placed: &PartNode) {
        let lines = &self.texts[placed.node].edge;
        for (index, line) in lines.iter().enumerate() {
            let rise = EDGE_END + ((lines.len() - index) as f32 - 0.5) * LINE_PITCH;
            let centre = self.point(placed.rect.centre().x, placed.rect.y - rise);
            picture.rect(Rect::around(centre, CODE.width(line), LINE_PITCH * EM), 0.0, Style::fill(Ink::Card));
            picture.centred(centre, CODE, line);
        }
    }

    fn draw_circle(&self, picture: &mut Picture, placed: &PartNode) {
        let rect = self.rect(placed.rect);
        let letters = ('A'..='Z').zip(&self.roots[1..]);
        let letter: String = letters.filter(|&(_, &root)| root == placed.node).map(|(letter, _)| letter).collect();
        picture.group(Group::of("continuation"), |picture| {
            picture.rect(rect, rect.width / 2.0, Style::stroke(Ink::Text, MEDIUM * EM).on(Ink::Card));
            picture.centred(rect.centre(), PROSE, letter);
        });
    }

    fn draw_pruned(&self, picture: &mut Picture, placed: &PartNode, pruning: Pruning) {
        self.draw_edge_words(picture, placed);
        let x = placed.rect.centre().x;
        let from = placed.parent.map_or(x, |parent| self.part.nodes[parent].rect.centre().x);
        let middle = Point::new((from + x) / 2.0, (placed.fan.0 + placed.fan.1) / 2.0);
        let end = |side: f32| self.point(middle.x + side * STROKE_REACH.x, middle.y + side * STROKE_REACH.y);
        picture.path(Path::line(end(-1.0), end(1.0)), Style::stroke(Ink::Clash, THICK * EM));
        for (index, line) in sld::pruned(pruning).into_iter().enumerate() {
            let y = placed.rect.y + (index as f32 + 0.5) * LINE_PITCH;
            picture.centred(self.point(x, y), Font { ink: Ink::Clash, ..PROSE }, line);
        }
    }

    fn draw_query(&self, picture: &mut Picture, placed: &PartNode) {
        self.draw_edge_words(picture, placed);
        let node = self.node(placed);
        let NodeText { edge, lines } = &self.texts[placed.node];
        let progress = self.tree.progress(node);
        let query: String = lines.iter().flatten().map(|piece| piece.text.to_string()).collect();
        let name = sld::node_name(node.path.len(), &Text::join(edge, ""), &query, node.below, progress);
        let (class, ground) =
            if node.below == Below::Answer { ("query answer", Ink::AnswerTint) } else { ("query", Ink::Card) };
        picture.group(Group { label: Some(name), ..Group::of(class) }, |picture| {
            picture.rect(self.rect(placed.rect), RADIUS * EM, self.line_style(progress).on(ground));
            for (index, line) in lines.iter().enumerate() {
                let y = placed.rect.y + PADDING.height + (index as f32 + 0.5) * LINE_PITCH;
                draw_line(picture, line, self.point(placed.rect.centre().x - line_width(line) / 2.0, y));
            }
        });
        self.draw_mark(picture, placed);
        let middle = placed.rect.centre().y;
        for (has_gap, x) in
            [(node.gaps.before, placed.rect.x - GAP / 2.0), (node.gaps.after, placed.rect.right() + GAP / 2.0)]
        {
            if has_gap {
                picture.centred(self.point(x, middle), PROSE, sld::LEFT_OUT);
            }
        }
    }

    /// Draws what stands under a leaf.
    fn draw_mark(&self, picture: &mut Picture, placed: &PartNode) {
        let node = self.node(placed);
        let progress = self.tree.progress_below(node);
        let centre = self.point(placed.rect.centre().x, placed.rect.bottom() + MARK_HEIGHT / 2.0);
        let square = Rect::around(centre, MARK_SIDE * EM, MARK_SIDE * EM);
        let mut path = Path::default();
        match node.below {
            Below::Failure => {
                let is_ringed = matches!(self.future.look(progress), Some(Visit::Current | Visit::Unvisited));
                let ring = if is_ringed { self.line_style(progress) } else { Style { fill: None, stroke: None } };
                let side = (MARK_HEIGHT - THICK) * EM;
                let name = sld::failure_name(node.path.len(), progress);
                path.cross(square);
                picture.group(Group { label: Some(name), ..Group::of("failure") }, |picture| {
                    picture.rect(Rect::around(centre, side, side), side / 2.0, ring);
                    picture.path(path, Style::stroke(Ink::Clash, THICK * EM));
                });
            }
            Below::Folded => {
                path.within(square, &TRIANGLE);
                picture.path(path, self.line_style(progress).on(Ink::Card));
            }
            Below::Fault => picture.centred(centre, Font { ink: Ink::Clash, ..PROSE }, sld::FAULT),
            Below::Children | Below::Answer | Below::Pruned(_) => {}
        }
    }
}

/// Draws a line of a query from its left end, with a shade behind the selected goal.
fn draw_line(picture: &mut Picture, line: &LabelLine, start: Point) {
    let mut left = start.x;
    for piece in line {
        let width = piece.width() * EM;
        if piece.is_selected {
            let middle = Point::new(left + width / 2.0, start.y);
            let shade = Rect::around(middle, width + 2.0 * SHADE_PADDING * EM, (LINE_PITCH - SHADE_PADDING) * EM);
            picture.rect(shade, RADIUS * EM, Style::fill(Ink::Used));
        }
        left += width;
    }
    picture.text(start, CODE, Text::join(line.iter().map(|piece| &piece.text), ""));
}
