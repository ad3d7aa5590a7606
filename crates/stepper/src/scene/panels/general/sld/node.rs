//! One node, with the edge above it and the mark under it. They are drawn around the origin, so they glide together.

use super::diagram::{EDGE_HEIGHT, LINE_PITCH, PADDING};
use super::label::{EDGE_SCALE, Label, LabelLine, line_width};
use super::layout::GAP;
use super::pruned;
use crate::scene::{Action, Group, Picture};
use crate::text::sld;
use picture::svg::shown_size;
use picture::{Face, Font, Ink, Path, Point, Rect, Size, Style, Text};
use prolog::timeline::{Below, SldNode, SldTree, Visit};

// These lengths are in pixels.
const LEAST_STROKE: f32 = 1.0;
const LEAST_MARK_SIDE: f32 = 4.0;
const LEAST_BUTTON_SIDE: f32 = 24.0;

// These lengths are in ems.
const THIN: f32 = 0.06;
const MEDIUM: f32 = 0.09;
pub const THICK: f32 = 0.17;
pub const RADIUS: f32 = 0.3;
const SHADE_PADDING: f32 = 0.12;
/// The height above a node at which its edge turns straight down.
const BEND_RISE: f32 = 1.6;
/// The distance from the middle of an edge's label to the top of its node.
pub const EDGE_WORDS_RISE: f32 = 0.85;
const MARK_SIDE: f32 = 0.7;
/// The distance from the bottom of a node to the middle of the mark under it.
const MARK_DROP: f32 = 0.85;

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

#[derive(Debug)]
pub struct NodeDrawing<'a> {
    pub tree: &'a SldTree,
    pub node: &'a SldNode,
    pub look: Visit,
    pub future: Future,
    /// The font size. It and the lengths below are in pixels.
    pub em: f32,
    pub slot: Size,
    /// The bottom centre of the node's parent, if it has one.
    pub parent: Option<Point>,
    /// The label, or `None` if the node is too small to read or out of sight.
    pub label: Option<&'a Label>,
    /// The visible area. The node is a button only if its centre lies in this area.
    pub window: Rect,
}

impl NodeDrawing<'_> {
    pub fn draw(&self, picture: &mut Picture) {
        let width = match self.label {
            Some(label) if !self.node.is_pruned() => (label.query_width() + 2.0 * PADDING) * self.em,
            Some(_) | None => self.slot.width,
        };
        let rect = Rect::around(Point::default(), width, self.slot.height);
        self.draw_edge(picture, rect);
        if !self.node.is_pruned() {
            self.draw_query(picture, rect);
        }
        self.draw_below(picture, Point::new(0.0, rect.bottom() + MARK_DROP * self.em));
        self.draw_gaps(picture, rect);
    }

    fn draw_query(&self, picture: &mut Picture, rect: Rect) {
        picture.group(self.button(), |picture| {
            picture.rect(rect, RADIUS * self.em, self.box_style());
            let lines = self.label.map_or(&[][..], |label| &label.lines);
            for (index, line) in lines.iter().enumerate() {
                let y = (index as f32 - (lines.len() - 1) as f32 / 2.0) * LINE_PITCH * self.em;
                self.draw_line(picture, line, y);
            }
        });
    }

    pub fn depth(&self) -> usize {
        self.tree.top_depth() + self.node.path.len()
    }

    fn button(&self) -> Group {
        let class = if self.node.below == Below::Answer { "query answer" } else { "query" };
        if !self.window.contains(Point::default()) {
            return Group::of(class);
        }
        let blank = Label::default();
        let label = self.label.unwrap_or(&blank);
        let progress = self.tree.progress(self.node);
        let name = sld::node_name(self.depth(), &label.edge, &label.spoken_query(), self.node.below, progress);
        Group { label: Some(name), action: Some(Action::Go(self.tree.target(self.node))), ..Group::of(class) }
    }

    pub fn stroke(&self, ink: Ink, width: f32) -> Style {
        Style::stroke(ink, (width * self.em).max(LEAST_STROKE))
    }

    fn line_style(&self, look: Visit) -> Style {
        match look {
            Visit::Current | Visit::Ancestor => self.stroke(Ink::Pointer, THICK),
            Visit::Visited => self.stroke(Ink::Edge, THIN),
            Visit::Unvisited => self.stroke(Ink::Edge, THIN).dashed(),
        }
    }

    fn box_style(&self) -> Style {
        let is_answer = self.node.below == Below::Answer;
        let outline = match self.look {
            Visit::Ancestor => self.stroke(Ink::Pointer, MEDIUM),
            Visit::Visited if is_answer => self.stroke(Ink::Answer, MEDIUM),
            Visit::Current | Visit::Visited | Visit::Unvisited => self.line_style(self.look),
        };
        match self.label {
            None if self.look == Visit::Current => outline.on(Ink::Pointer),
            None if is_answer => outline.on(Ink::Answer),
            _ if is_answer => outline.on(Ink::AnswerTint),
            _ => outline.on(Ink::Card),
        }
    }

    fn draw_edge(&self, picture: &mut Picture, rect: Rect) {
        if self.depth() == 0 {
            return;
        }
        let above = |ems: f32| Point::new(0.0, rect.y - ems * self.em);
        let from = self.parent.unwrap_or(above(EDGE_HEIGHT));
        picture.path(Path { runs: vec![vec![from, above(BEND_RISE), above(0.0)]] }, self.line_style(self.look));
        if let Below::Pruned(pruning) = self.node.below {
            pruned::draw(picture, self, pruning, from, above(BEND_RISE));
        }
        let Some(label) = self.label.filter(|label| label.edge_width() > 0.0) else { return };
        let font = Font::new(EDGE_SCALE * self.em, Face::Code, self.ink());
        let centre = above(EDGE_WORDS_RISE);
        picture.rect(
            Rect::around(centre, font.width(&label.edge), LINE_PITCH * font.size),
            0.0,
            Style::fill(Ink::Card),
        );
        picture.centred(centre, font, self.own(&label.edge));
    }

    fn ink(&self) -> Ink {
        if self.look.is_on_branch() { Ink::Text } else { Ink::Muted }
    }

    /// Makes variables pointable only on the current branch, since other branches use the same names for other
    /// variables.
    fn own(&self, text: &Text) -> Text {
        if self.look.is_on_branch() { text.clone() } else { text.clone().without_variables() }
    }

    fn draw_line(&self, picture: &mut Picture, line: &LabelLine, y: f32) {
        let size = shown_size(self.em);
        let mut left = -line_width(line) * size / 2.0;
        for run in line.chunk_by(|one, other| one.is_selected == other.is_selected) {
            let words = Text::join(run.iter().map(|piece| &piece.text), "");
            let is_selected = run[0].is_selected;
            let font = Font::new(size, Face::Code, if is_selected { self.ink() } else { Ink::Muted });
            let width = font.width(&words);
            if is_selected {
                let shade = Rect::around(
                    Point::new(left + width / 2.0, y),
                    width + 2.0 * SHADE_PADDING * size,
                    LINE_PITCH * size,
                );
                picture.rect(shade, RADIUS * size, Style::fill(Ink::Used));
            }
            let font = if self.node.below == Below::Answer { Font { ink: Ink::Answer, ..font } } else { font };
            picture.text(Point::new(left, y), font, self.own(&words));
            left += width;
        }
    }

    fn draw_below(&self, picture: &mut Picture, centre: Point) {
        let progress = self.tree.progress_below(self.node);
        let side = (MARK_SIDE * self.em).max(LEAST_MARK_SIDE);
        let square = Rect::around(centre, side, side);
        match (self.node.below, self.future.look(progress)) {
            (Below::Failure, Some(look)) => self.draw_failure(picture, square, look),
            (Below::Folded, Some(look)) => {
                let mut triangle = Path::default();
                triangle.within(square, &TRIANGLE);
                picture.path(triangle, self.line_style(look).on(Ink::Card));
            }
            // No step reaches a fault, so it is shown with its node.
            (Below::Fault, _) => {
                picture.centred(centre, Font::new(EDGE_SCALE * self.em, Face::Bold, Ink::Clash), sld::FAULT);
            }
            (Below::Failure | Below::Folded, None) | (Below::Children | Below::Answer | Below::Pruned(_), _) => {}
        }
    }

    fn draw_failure(&self, picture: &mut Picture, square: Rect, look: Visit) {
        let mut button = Group::of("failure");
        if self.window.contains(square.centre()) {
            button.label = Some(sld::failure_name(self.depth(), self.tree.progress_below(self.node)));
            button.action = Some(Action::Go(self.tree.failure_target(self.node)));
        }
        let side = (2.0 * MARK_DROP * self.em).min(LEAST_BUTTON_SIDE.max(2.0 * square.width));
        let ring = match look {
            Visit::Current => self.line_style(look).on(Ink::ClashTint),
            Visit::Unvisited => self.line_style(look),
            Visit::Ancestor | Visit::Visited => Style { fill: None, stroke: None },
        };
        let ink = if look == Visit::Unvisited { Ink::Edge } else { Ink::Clash };
        let mut cross = Path::default();
        cross.cross(square);
        picture.group(button, |picture| {
            picture.rect(Rect::around(square.centre(), side, side), side / 2.0, ring);
            picture.path(cross, self.stroke(ink, THICK));
        });
    }

    fn draw_gaps(&self, picture: &mut Picture, rect: Rect) {
        let font = Font::new(self.em, Face::Regular, Ink::Muted);
        let distance = (rect.width + GAP * self.em) / 2.0;
        if self.node.gaps.before {
            picture.centred(Point::new(-distance, 0.0), font, sld::LEFT_OUT);
        }
        if self.node.gaps.after {
            picture.centred(Point::new(distance, 0.0), font, sld::LEFT_OUT);
        }
    }
}
