//! One node, with the edge above it and the mark under it. They are drawn around the origin, so they glide together.

use super::diagram::SldDiagram;
use super::label::{LINE_PITCH, LabelPiece};
use super::shape::{EdgeFold, ShownNode};
use crate::scene::signs::Sign;
use crate::scene::{Action, Group, Picture};
use crate::text::sld;
use picture::{Anchor, Face, Font, Ink, Path, Point, Rect, Style, Text, Tone};
use prolog::timeline::{Below, Pruning, Visit};

/// The smallest readable font size, in pixels. Smaller nodes are drawn as dots.
const LEAST_READABLE: f32 = 7.0;

// These lengths are in ems.
const THIN: f32 = 0.07;
const MEDIUM: f32 = 0.1;
pub const THICK: f32 = 0.17;
pub const RADIUS: f32 = 0.35;
/// A longer edge is pale instead of dashed, because a browser draws every dash, even out of sight.
const LONGEST_DASHED: f32 = 40.0;
/// The offset from the middle of the stroke across a pruned edge to its upper end.
const STROKE_REACH: Point = Point::new(0.35, -0.35);

pub const TRIANGLE: [Point; 4] =
    [Point::new(0.5, -0.6), Point::new(1.4, 1.0), Point::new(-0.4, 1.0), Point::new(0.5, -0.6)];

/// How to draw the part of the tree that the search has not reached.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Future {
    Hidden,
    Dashed,
    /// The unreached part looks the same as the visited part.
    Solid,
}

impl Future {
    /// How a node with this `progress` looks, or `None` if it is hidden.
    pub fn look(self, progress: Visit) -> Option<Visit> {
        match (progress, self) {
            (Visit::Unvisited, Future::Hidden) => None,
            (Visit::Unvisited, Future::Solid) => Some(Visit::Visited),
            _ => Some(progress),
        }
    }
}

pub struct NodeDrawing<'a> {
    pub diagram: &'a SldDiagram<'a>,
    pub index: usize,
    pub look: Visit,
    pub future: Future,
    /// Whether the node is in or near the window. Otherwise only its edge is drawn.
    pub is_near: bool,
    /// From the diagram's coordinates to the node's own.
    pub shift: Point,
    /// The visible part of the diagram. The node is a button only if its centre lies there.
    pub window: Rect,
}

impl NodeDrawing<'_> {
    pub fn draw(&self, picture: &mut Picture) {
        self.draw_edge(picture);
        if !self.is_near {
            return;
        }
        let rect = self.rect(self.index);
        match self.node().below {
            _ if self.node().is_stub => {}
            Below::Pruned(pruning) => self.draw_pruned(picture, rect, pruning),
            _ => {
                picture.group(self.button(rect), |picture| self.draw_query(picture, rect));
                self.draw_below(picture, Point::new(0.0, rect.bottom() + self.diagram.sizes.mark_height() / 2.0));
            }
        }
        let gaps = self.node().gaps;
        for (is_cut, x) in [(gaps.before, rect.x - 0.7 * self.em()), (gaps.after, rect.right() + 0.7 * self.em())] {
            if is_cut && self.is_legible() {
                picture.centred(Point::new(x, rect.centre().y), self.font(Ink::Muted), sld::LEFT_OUT);
            }
        }
    }

    fn node(&self) -> &ShownNode {
        &self.diagram.nodes[self.index]
    }

    fn em(&self) -> f32 {
        self.diagram.sizes.node
    }

    fn is_legible(&self) -> bool {
        self.em() >= LEAST_READABLE
    }

    fn font(&self, ink: Ink) -> Font {
        Font::new(self.em(), Face::Code, ink)
    }

    /// The box of a node, in this node's coordinates.
    fn rect(&self, index: usize) -> Rect {
        let top = self.diagram.slot(index).at(0.5, 0.0);
        let dot = picture::Size::square(self.diagram.sizes.node_height(1));
        let size = if self.is_legible() { self.diagram.box_size(index) } else { dot };
        Rect::new(top.x - size.width / 2.0, top.y, size.width, size.height).moved(self.shift)
    }

    fn depth(&self, index: usize) -> usize {
        let tree = &self.diagram.data.tree;
        tree.top_depth() + tree.nodes()[index].path.len()
    }

    fn is_in_window(&self, point: Point) -> bool {
        self.window.moved(self.shift).contains(point)
    }

    fn button(&self, rect: Rect) -> Group {
        let node = self.node();
        let group = Group::of(if node.below == Below::Answer { "query answer" } else { "query" });
        if !self.is_in_window(rect.centre()) {
            return group;
        }
        let tree = &self.diagram.data.tree;
        let label = if self.is_legible() { self.diagram.label(self.index) } else { &Default::default() };
        let name = sld::node_name(self.depth(node.index), &label.edge, &label.spoken_query(), node.below, node.visit);
        Group { label: Some(name), action: Some(Action::Go(tree.target(&tree.nodes()[node.index]))), ..group }
    }

    fn stroke(&self, ink: Ink, width: f32) -> Style {
        Style::stroke(ink, (width * self.em()).max(1.0))
    }

    fn line_style(&self, look: Visit) -> Style {
        match look {
            Visit::Current | Visit::Ancestor => self.stroke(Ink::Pointer, MEDIUM),
            Visit::Visited => self.stroke(Ink::Edge, THIN),
            Visit::Unvisited => self.stroke(Ink::Edge, THIN).dashed(),
        }
    }

    fn draw_query(&self, picture: &mut Picture, rect: Rect) {
        let node = self.node();
        let (ink, ground) = match node.below {
            _ if self.look == Visit::Unvisited => (Ink::Edge, Ink::Paper),
            Below::Answer => (Ink::Answer, Ink::AnswerTint),
            Below::Failure if node.visit_below != Visit::Unvisited => (Ink::Clash, Ink::ClashTint),
            _ if self.look == Visit::Current => (Ink::Pointer, Ink::Used),
            _ if self.look == Visit::Ancestor => (Ink::Pointer, Ink::Card),
            _ => (Ink::Edge, Ink::Card),
        };
        if !self.is_legible() {
            return picture.rect(rect, rect.width / 2.0, Style::fill(ink));
        }
        let outline = match self.look {
            Visit::Current => self.stroke(Ink::Pointer, THICK),
            Visit::Unvisited => self.line_style(self.look),
            Visit::Ancestor | Visit::Visited => self.stroke(ink, THIN),
        };
        picture.rect(rect, RADIUS * self.em(), outline.on(ground));
        let font = self.font(if self.look == Visit::Unvisited { Ink::Muted } else { Ink::Text });
        let lines = &self.diagram.label(self.index).lines;
        let mut block = Rect::around(rect.centre(), rect.width, lines.len() as f32 * LINE_PITCH * self.em());
        for line in lines {
            let text = Text::join(line.iter().map(emphasised), "");
            picture.centred(block.take_top(LINE_PITCH * self.em()).centre(), font, self.own(text));
        }
    }

    /// Makes variables pointable only on the current branch, since other branches use the same names for other
    /// variables.
    fn own(&self, text: Text) -> Text {
        if self.look.is_on_branch() { text } else { text.without_variables() }
    }

    fn draw_edge(&self, picture: &mut Picture) {
        let node = self.node();
        let sizes = self.diagram.sizes;
        let from = match node.parent {
            Some(parent) => self.rect(parent).at(0.5, 1.0),
            None if self.depth(node.index) > 0 => Point::new(0.0, -sizes.edge_height()),
            None => return,
        };
        let course = self.diagram.courses[self.index];
        let bend = Point::new(0.0, if course.has_bend { -1.35 * sizes.edge } else { 0.0 });
        let is_too_long = self.look == Visit::Unvisited && from.x.abs() > LONGEST_DASHED * self.em();
        let style = if is_too_long { self.stroke(Ink::Rule, THIN) } else { self.line_style(self.look) };
        let mut run = vec![from, bend, Point::default()];
        run.dedup();
        picture.path(Path { runs: vec![run] }, style);
        if !self.is_near || !self.is_legible() {
            return;
        }

        let y = if course.has_bend && node.level > 0 { bend.y / 2.0 } else { (from.y / 2.0).max(-1.45 * self.em()) };
        if node.edge != EdgeFold::OneStep || node.parent.is_none() {
            self.draw_dots(picture, Point::new(0.0, y));
        }
        if let Below::Pruned(pruning) = node.below {
            let middle = Point::new(from.x / 2.0, from.y.midpoint(bend.y));
            let end = |side: f32| {
                Point::new(middle.x + side * STROKE_REACH.x * self.em(), middle.y + side * STROKE_REACH.y * self.em())
            };
            picture.path(Path::line(end(-1.0), end(1.0)), self.stroke(pruning_ink(pruning), THICK));
        }
        let (side, anchor) = if course.has_label_on_left { (-1.0, Anchor::End) } else { (1.0, Anchor::Start) };
        let ink = if self.look == Visit::Current { Ink::Text } else { Ink::Muted };
        let font = Font { size: sizes.edge, anchor, ..self.font(ink) };
        let words = &self.diagram.label(self.index).edge;
        if !words.spans().is_empty() {
            picture.text(Point::new(side * sizes.label_indent(), y), font, self.own(words.clone()));
        }
    }

    /// Breaks an upright edge with three dots, to show that it stands for several steps.
    fn draw_dots(&self, picture: &mut Picture, centre: Point) {
        let unit = 0.2 * self.diagram.sizes.edge;
        picture.rect(Rect::around(centre, 2.0 * unit, 6.0 * unit), 0.0, Style::fill(Ink::Paper));
        let ink = if self.look.is_on_branch() { Ink::Pointer } else { Ink::Edge };
        for place in [-1.7, 0.0, 1.7] {
            let dot = Rect::around(Point::new(centre.x, centre.y + place * unit), unit, unit);
            picture.rect(dot, unit / 2.0, Style::fill(ink));
        }
    }

    /// Writes what has removed an alternative, in place of its query.
    fn draw_pruned(&self, picture: &mut Picture, rect: Rect, pruning: Pruning) {
        if self.is_legible() {
            let name = sld::pruned_name(self.depth(self.node().index), &self.diagram.label(self.index).edge, pruning);
            let font = Font::new(self.diagram.sizes.edge, Face::Regular, pruning_ink(pruning));
            picture.group(Group { label: Some(name), ..Group::of("pruned") }, |picture| {
                picture.centred(rect.centre(), font, sld::pruned_briefly(pruning));
            });
        }
    }

    fn draw_below(&self, picture: &mut Picture, centre: Point) {
        let node = self.node();
        match (node.below, self.future.look(node.visit_below)) {
            (Below::Failure, Some(look)) => self.draw_failure(picture, centre, look),
            (Below::Folded, Some(look)) => {
                let mut triangle = Path::default();
                triangle.within(Rect::around(centre, self.em() / 2.0, self.em() / 2.0), &TRIANGLE);
                picture.path(triangle, self.line_style(look).on(Ink::Card));
            }
            // No step reaches a fault, so it is shown with its node.
            (Below::Fault, _) => {
                picture.centred(centre, Font::new(self.diagram.sizes.edge, Face::Bold, Ink::Clash), sld::FAULT)
            }
            (Below::Failure | Below::Folded, None) | (Below::Children | Below::Answer | Below::Pruned(_), _) => {}
        }
    }

    fn draw_failure(&self, picture: &mut Picture, centre: Point, look: Visit) {
        let node = self.node();
        let tree = &self.diagram.data.tree;
        let mut button = Group::of("failure");
        if self.is_in_window(centre) {
            button.label = Some(sld::failure_name(self.depth(node.end), node.visit_below));
            button.action = Some(Action::Go(tree.failure_target(&tree.nodes()[node.end])));
        }
        let side = 0.98 * self.diagram.sizes.mark_height();
        let ring = match look {
            Visit::Current => self.stroke(Ink::Pointer, THICK).on(Ink::Card),
            Visit::Unvisited | Visit::Ancestor | Visit::Visited => Style { fill: None, stroke: None },
        };
        picture.group(button, |picture| {
            picture.rect(Rect::around(centre, side, side), side / 2.0, ring);
            Sign::Cross.draw(
                picture,
                centre,
                1.1 * self.em(),
                if look == Visit::Unvisited { Ink::Edge } else { Ink::Clash },
            );
        });
    }
}

fn pruning_ink(pruning: Pruning) -> Ink {
    if pruning == Pruning::ToCome { Ink::Muted } else { Ink::Clash }
}

/// The selected goal is bold. Its coloured parts are bold already.
fn emphasised(piece: &LabelPiece) -> Text {
    let spans = piece.text.spans().iter().cloned().map(|mut span| {
        if piece.is_selected && span.tone == Tone::Plain {
            span.tone = Tone::Strong;
        }
        span
    });
    Text::join(spans, "")
}
