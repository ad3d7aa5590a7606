//! Draws a diagram, for the screen and for a figure alike.

use super::diagram::{PlacedNode, SldDiagram};
use super::label::Label;
use super::shape::{EdgeFold, NodeForm};
use crate::scene::panels::general::inner_search;
use crate::scene::signs::{LEAST_TARGET, Sign};
use crate::scene::viewport::Gliders;
use crate::scene::{Action, Group, Medium, Picture};
use crate::text::sld;
use picture::boxes::TextBox;
use picture::{Anchor, Face, Font, Ink, Path, Point, Rect, Scale, Size, Style, Text};
use prolog::timeline::{Below, Pruning, SldTree, Target, Visit};

/// The smallest readable font size, in pixels. Smaller nodes are drawn as dots.
const LEAST_READABLE: f32 = 7.0;
/// An unfolded tree glides only within a block of this many levels, so that it does not fly in from far away.
const GLIDING_LEVELS: usize = 16;

// These lengths are in ems.
const THIN: f32 = 0.07;
const MEDIUM: f32 = 0.1;
const THICK: f32 = 0.17;
/// A longer edge is pale instead of dashed, because a browser draws every dash, even out of sight.
const LONGEST_DASHED: f32 = 40.0;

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

/// Draws the nodes in or near `window`, with the diagram's origin at `origin`. The tree is one gliding group, so a new
/// node moves in with its parent and their edge stays attached.
pub fn draw_tree(picture: &mut Picture, diagram: &SldDiagram, future: Future, origin: Point, window: Rect) {
    let (tree, sizes) = (&diagram.data.tree, diagram.sizes);
    let pitch = diagram.nodes[0].slot.height + sizes.fork_height();
    let depth = if diagram.is_even { tree.top_depth() } else { 0 };
    let above = (depth % GLIDING_LEVELS) as f32 * pitch;
    let window = window.moved(Point::new(-origin.x, -origin.y));
    let is_near = |node: &PlacedNode| node.slot.meets(window.inset(-pitch));
    let mut gliders = Gliders::default();
    let key = Some((depth / GLIDING_LEVELS) as i32);
    picture.group(Group { key, offset: Some(origin.moved(0.0, -above)), ..Group::of("glider") }, |picture| {
        // Each part is drawn around its own origin, in a group that the page need not update when the part only moves.
        let mut glide = |kind: &str, node: &PlacedNode, draw: &dyn Fn(&mut Picture, Point)| {
            let at = node.slot.at(0.5, 0.0);
            let identity = (kind, tree.identity(&tree.nodes()[node.shown.index]));
            picture.group(gliders.group(identity, at.moved(0.0, above)), |picture| {
                picture.group(Group::of("contents"), |picture| draw(picture, Point::new(-at.x, -at.y)));
            });
        };
        for (node, rect) in diagram.frames(|node| future.look(node.visit).is_some()) {
            let style = Style::stroke(Ink::Rule, diagram.view.scale.hairline).on(Ink::Band);
            glide("negation", node, &|picture, shift| picture.rect(rect.moved(shift), sizes.node / 2.0, style));
        }
        for node in &diagram.nodes {
            let stub = (node.shown.form == NodeForm::Stub).then_some(Visit::Unvisited);
            let Some(look) = future.look(node.shown.visit).or(stub) else { continue };
            if is_near(node) || node.shown.parent.is_some_and(|parent| is_near(&diagram.nodes[parent])) {
                glide("node", node, &|picture, shift| {
                    let window = window.moved(shift);
                    let is_legible = sizes.node >= LEAST_READABLE && is_near(node);
                    NodeDrawing { diagram, tree, node, look, em: sizes.node, is_legible, shift, window }
                        .draw(picture, future);
                });
            }
        }
    });
}

/// One node, with the edge above it and the mark under it. The middle of its upper side is the origin.
struct NodeDrawing<'a> {
    diagram: &'a SldDiagram<'a>,
    tree: &'a SldTree,
    node: &'a PlacedNode,
    look: Visit,
    em: f32,
    /// A node that is tiny or far out of sight is only a dot, so that its terms need not be read.
    is_legible: bool,
    /// From the diagram's coordinates to the node's own.
    shift: Point,
    /// The visible part of the diagram. The node is a button only if its centre lies there.
    window: Rect,
}

impl NodeDrawing<'_> {
    fn draw(&self, picture: &mut Picture, future: Future) {
        let (shown, rect) = (self.node.shown, self.rect(self.node));
        let blank = Label::default();
        let label = if self.is_legible { self.diagram.label(self.node) } else { &blank };
        let (depth, edge) = (self.depth(shown.index), Text::join(&label.edge, ""));
        let query = |ink| self.lines(self.font(self.em, ink).anchored(Anchor::Middle), &label.query);
        self.draw_edge(picture, label);
        match (shown.form, shown.below) {
            (NodeForm::Stub, _) => return,
            (NodeForm::Circle(_), _) => picture.group(Group::of("continuation"), |picture| {
                picture.rect(rect, rect.width / 2.0, self.stroke(Ink::Text, MEDIUM).on(Ink::Card));
                query(Ink::Text).draw_at(picture, rect.centre());
            }),
            (NodeForm::Query, Below::Pruned(pruning)) => {
                let group = Group::named("pruned", sld::pruned_name(depth, &edge, pruning));
                picture.group(group, |picture| query(pruning_ink(pruning)).draw_at(picture, rect.centre()));
            }
            (NodeForm::Query, below) => {
                let class = if below == Below::Answer { "query answer" } else { "query" };
                let name = sld::node_name(depth, &edge, &Text::join(&label.query, "").to_string(), below, shown.visit);
                let target = || self.tree.target(&self.tree.nodes()[shown.index]);
                picture.group(self.button(class, name, rect.centre(), target), |picture| {
                    picture.rect(
                        rect,
                        if self.is_legible { 0.35 * self.em } else { rect.width / 2.0 },
                        self.box_style(),
                    );
                    query(if self.look == Visit::Unvisited { Ink::Muted } else { Ink::Text })
                        .draw_at(picture, rect.centre());
                });
                self.draw_opener(picture, rect);
                let mark = Rect::square(rect.at(0.5, 1.0), self.diagram.sizes.node_height(1));
                self.draw_mark(picture, Rect { y: rect.bottom(), ..mark }, future);
            }
        }
        for (is_cut, side) in [(shown.gaps.before, -1.0), (shown.gaps.after, 1.0)] {
            if is_cut && self.is_legible {
                let at = rect.centre().moved(side * (rect.width / 2.0 + 0.7 * self.em), 0.0);
                picture.centred(at, self.font(self.em, Ink::Muted), sld::LEFT_OUT);
            }
        }
    }

    /// Draws the button that opens the inner search of the current node, if it has one.
    fn draw_opener(&self, picture: &mut Picture, node: Rect) {
        let size = (1.2 * self.em).max(LEAST_TARGET);
        let button = Rect::square(node.at(1.0, 1.0), size);
        let is_offered = self.node.shown.visit == Visit::Current && self.window.contains(button.centre());
        let Some(tool) = is_offered.then(|| inner_search::tool_of_node(self.diagram.view)).flatten() else { return };
        picture.group(Group::button("opener", tool.words, tool.action), |picture| {
            picture.rect(button, size / 2.0, self.stroke(Ink::Pointer, MEDIUM).on(Ink::Card));
            Sign::Plus.draw(picture, button.centre(), 0.8 * size, Ink::Pointer);
        });
    }

    fn font(&self, size: f32, ink: Ink) -> Font {
        Font::new(size, Face::Code, ink)
    }

    /// Variables can be pointed at only on the current branch, since other branches use the same names for other
    /// variables.
    fn lines(&self, font: Font, lines: &[Text]) -> TextBox {
        let own = |line: Text| if self.look.is_on_branch() { line } else { line.without_variables() };
        TextBox { font, lines: lines.iter().cloned().map(own).collect() }
    }

    /// The box of a node, in this node's coordinates.
    fn rect(&self, node: &PlacedNode) -> Rect {
        let dot = Size::square(self.diagram.sizes.node_height(1));
        let Size { width, height } = if self.is_legible { self.diagram.box_size(node) } else { dot };
        Rect::new(node.slot.centre().x - width / 2.0, node.slot.y, width, height).moved(self.shift)
    }

    fn depth(&self, index: usize) -> usize {
        self.tree.top_depth() + self.tree.nodes()[index].path.len()
    }

    fn button(&self, class: &'static str, name: String, centre: Point, target: impl Fn() -> Target) -> Group {
        match self.diagram.view.medium {
            _ if !self.window.contains(centre) => Group::of(class),
            Medium::Screen => Group::button(class, name, Action::Go(target())),
            Medium::Export => Group::named(class, name),
        }
    }

    fn stroke(&self, ink: Ink, width: f32) -> Style {
        Style::stroke(ink, (width * self.em).max(1.0))
    }

    fn line_style(&self, look: Visit) -> Style {
        match look {
            Visit::Current | Visit::Ancestor => self.stroke(Ink::Pointer, MEDIUM),
            Visit::Visited => self.stroke(Ink::Edge, THIN),
            Visit::Unvisited => self.stroke(Ink::Edge, THIN).dashed(),
        }
    }

    fn box_style(&self) -> Style {
        let (ink, ground) = match (self.node.shown.below, self.look) {
            (_, Visit::Unvisited) => (Ink::Edge, Ink::Paper),
            (Below::Answer, _) => (Ink::Answer, Ink::AnswerTint),
            (Below::Failure, look) if look != Visit::Current => (Ink::Clash, Ink::ClashTint),
            (_, Visit::Current) => (Ink::Pointer, Ink::Used),
            (_, Visit::Ancestor) => (Ink::Pointer, Ink::Card),
            (_, Visit::Visited) => (Ink::Edge, Ink::Card),
        };
        match self.look {
            _ if !self.is_legible => Style::fill(ink),
            Visit::Current => self.stroke(Ink::Pointer, THICK).on(ground),
            Visit::Unvisited => self.line_style(self.look).on(ground),
            Visit::Ancestor | Visit::Visited => self.stroke(ink, THIN).on(ground),
        }
    }

    fn draw_edge(&self, picture: &mut Picture, label: &Label) {
        let PlacedNode { shown, has_bend, side, edge_lines, .. } = *self.node;
        let sizes = self.diagram.sizes;
        let from = match shown.parent {
            Some(parent) => self.rect(&self.diagram.nodes[parent]).at(0.5, 1.0),
            None if self.tree.top_depth() > 0 => Point::new(0.0, -sizes.edge_height()),
            None => return,
        };
        let words_height = (edge_lines as f32 * Scale::LEADING + 0.2) * sizes.edge;
        let bend = Point::new(0.0, if has_bend { -words_height } else { 0.0 });
        let is_too_long = self.look == Visit::Unvisited && from.x.abs() > LONGEST_DASHED * self.em;
        let style = if is_too_long { self.stroke(Ink::Rule, THIN) } else { self.line_style(self.look) };
        picture.path(Path::through([from, bend, Point::default()]), style);

        let y = if has_bend { bend.y / 2.0 } else { (from.y / 2.0).max(-words_height / 2.0 - self.em) };
        if shown.edge != EdgeFold::OneStep || shown.parent.is_none() {
            self.draw_dots(picture, Point::new(0.0, y));
        }
        if let Below::Pruned(pruning) = shown.below {
            let across = Rect::square(Point::new(from.x / 2.0, from.y.midpoint(bend.y)), 0.7 * self.em);
            picture
                .path(Path::line(across.at(0.0, 1.0), across.at(1.0, 0.0)), self.stroke(pruning_ink(pruning), THICK));
        }
        let font = self.font(sizes.edge, if self.look == Visit::Current { Ink::Text } else { Ink::Muted });
        let words = self.lines(font.anchored(if side < 0.0 { Anchor::End } else { Anchor::Start }), &label.edge);
        words.draw_at(picture, Point::new(side * sizes.label_indent(), y));
    }

    /// Breaks an upright edge with three dots, to show that it stands for several steps.
    fn draw_dots(&self, picture: &mut Picture, centre: Point) {
        let unit = 0.2 * self.diagram.sizes.edge;
        picture.rect(Rect::around(centre, 2.0 * unit, 6.0 * unit), 0.0, Style::fill(Ink::Paper));
        let ink = if self.look.is_on_branch() { Ink::Pointer } else { Ink::Edge };
        for place in [-1.7, 0.0, 1.7] {
            picture.rect(Rect::square(centre.moved(0.0, place * unit), unit), unit / 2.0, Style::fill(ink));
        }
    }

    /// Draws what stands under a leaf.
    fn draw_mark(&self, picture: &mut Picture, square: Rect, future: Future) {
        let (shown, centre) = (self.node.shown, square.centre());
        match (shown.below, future.look(shown.visit_below)) {
            (Below::Failure, Some(look)) => {
                let name = sld::failure_name(self.depth(shown.end), shown.visit_below);
                let target = || self.tree.failure_target(&self.tree.nodes()[shown.end]);
                let is_current = look == Visit::Current;
                let ring = if is_current { self.stroke(Ink::Pointer, THICK).on(Ink::Card) } else { Style::UNSEEN };
                picture.group(self.button("failure", name, centre, target), |picture| {
                    picture.rect(square.inset(0.01 * square.width), square.width / 2.0, ring);
                    let ink = if look == Visit::Unvisited { Ink::Edge } else { Ink::Clash };
                    Sign::Cross.draw(picture, centre, 1.1 * self.em, ink);
                });
            }
            (Below::Folded, Some(look)) => {
                let corners = [(0.5, 0.0), (0.8, 0.65), (0.2, 0.65), (0.5, 0.0)].map(|(x, y)| square.at(x, y));
                picture.path(Path::through(corners), self.line_style(look).on(Ink::Card));
            }
            // No step reaches a fault, so it is shown with its node.
            (Below::Fault, _) => picture.centred(centre, self.font(self.diagram.sizes.edge, Ink::Clash), sld::FAULT),
            (Below::Failure | Below::Folded, None) | (Below::Children | Below::Answer | Below::Pruned(_), _) => {}
        }
    }
}

fn pruning_ink(pruning: Pruning) -> Ink {
    if pruning == Pruning::ToCome { Ink::Muted } else { Ink::Clash }
}
