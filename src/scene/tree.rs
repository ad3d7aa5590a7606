//! The picture of the search tree.

use super::text::{Face, count};
use super::{Font, Group, Ink, Path, Picture, Point, Rect, Region, Style};
use crate::logic::{BUILT_IN, Choice, Kind, Position};
use crate::timeline::{Node, NodeKind, Sizes, Target, Tree};

/// Buttons are at least 24 pixels apart.
const SLOT: f32 = 27.0;
const BEAD: f32 = 26.0;
const MOST_BEADS: usize = 100;

/// What a button in the picture does.
#[derive(Clone)]
pub enum TreeAction {
    Go(Target),
    /// Opens or folds the edge above the node with this branch.
    Fold(Vec<Choice>),
}

pub struct TreeView<'a> {
    pub tree: &'a Tree,
    pub sizes: &'a Sizes,
    pub position: &'a Position,
    pub opened: Option<&'a [Choice]>,
}

struct Drawing<'a> {
    view: &'a TreeView<'a>,
    edges: Picture,
    nodes: Picture,
    actions: Vec<TreeAction>,
    /// The height of each level, and the space for the nodes across.
    levels: Vec<f32>,
    across: Rect,
    radius: f32,
}

fn children(node: &Node) -> &[Node] {
    node.children.as_deref().unwrap_or_default()
}

fn leaves(node: &Node) -> usize {
    children(node).iter().map(leaves).sum::<usize>().max(1)
}

/// The lengths of the branches that the resolutions folded into an edge make.
fn folded(parent: &Node, child: &Node) -> std::ops::Range<usize> {
    parent.branch.len() + 1..child.branch.len() + usize::from(child.kind == NodeKind::Fail)
}

/// `987`, `12k`, `1.2M`.
fn brief(number: u64) -> String {
    let units = [(1_000_000_000, "G"), (1_000_000, "M"), (1000, "k")];
    match units.into_iter().find(|unit| number >= unit.0) {
        Some((unit, letter)) if number < 10 * unit => format!("{}.{}{letter}", number / unit, number * 10 / unit % 10),
        Some((unit, letter)) => format!("{}{letter}", number / unit),
        None => number.to_string(),
    }
}

pub fn tree(view: &TreeView, width: f32, height: f32) -> (Picture, Vec<TreeAction>) {
    let root = &view.tree.root;
    let (mut level, mut widest, mut beads, mut rows) = (vec![root], 1, vec![0], vec![root.square]);
    while level.iter().any(|node| !children(node).is_empty()) {
        let edges: Vec<(&Node, &Node)> =
            level.iter().flat_map(|&node| children(node).iter().map(move |child| (node, child))).collect();
        let opened = edges.iter().find(|edge| Some(&edge.1.branch[..]) == view.opened);
        beads.push(opened.map_or(0, |edge| folded(edge.0, edge.1).len().min(MOST_BEADS)));
        level = edges.iter().map(|edge| edge.1).collect();
        rows.push(level.iter().find_map(|node| node.square));
        widest = widest.max(level.len());
    }
    let (slots, least_slot) = if view.tree.whole { (leaves(root), SLOT) } else { (widest, SLOT * 1.3) };
    let label = (width / 42.0).clamp(12.0, 22.0);
    let width = width.max(slots as f32 * least_slot + label * 3.8);
    let across = Rect::new(label * 3.8, 0.0, width - label * 3.8, 0.0);
    let gap = (height / (beads.len() as f32 - 0.2)).max(if view.tree.whole { 58.0 } else { 72.0 });
    let radius = (across.w / slots as f32 * 0.44).min(gap * 0.2).max(12.0);
    let mut y = radius + 8.0 - gap;
    let levels: Vec<f32> = beads
        .iter()
        .map(|&beads| {
            y += gap + beads as f32 * BEAD;
            y
        })
        .collect();

    let (edges, nodes) = (Picture::new(width, y + radius + 20.0), Picture::default());
    let mut drawing = Drawing { view, edges, nodes, actions: vec![], levels, across, radius };
    for (y, square) in drawing.levels.clone().into_iter().zip(rows) {
        let text = square.map_or(String::new(), |square| format!("row {}", square.0));
        drawing.edges.text((0.0, y), Font::new(label, Face::Regular, Ink::Muted), &text);
    }
    drawing.subtree(root, 0, across);
    drawing.edges.marks.append(&mut drawing.nodes.marks);
    (drawing.edges, drawing.actions)
}

impl Drawing<'_> {
    fn subtree(&mut self, node: &Node, level: usize, span: Rect) {
        let (at, position, whole) = ((span.centre().0, self.levels[level]), self.view.position, self.view.tree.whole);
        self.node(node, at);
        let weight = |node: &Node| if whole { leaves(node) as f32 } else { 1.0 };
        let span = if whole { span } else { self.across };
        let (total, mut x) = (children(node).iter().map(weight).sum::<f32>(), span.x);
        // A step inside a run lies on the way to several children; it is shown on the first.
        let between = position.kind == Kind::Resolve && position.branch.len() > node.branch.len();
        let current = children(node)
            .iter()
            .position(|child| child.holds(position) || (between && child.branch.starts_with(&position.branch)));
        for (index, child) in children(node).iter().enumerate() {
            let part = Rect { x, w: span.w * weight(child) / total, ..span };
            self.edge([node, child], [at, (part.centre().0, self.levels[level + 1])], current == Some(index));
            self.subtree(child, level + 1, part);
            x += part.w;
        }
    }

    fn button(&mut self, opened: usize, class: &'static str, label: String, action: TreeAction) {
        self.nodes.close(opened, Group { label: Some(label), action: Some(self.actions.len()), ..Group::of(class) });
        self.actions.push(action);
    }

    fn edge(&mut self, [parent, child]: [&Node; 2], [from, to]: [Point; 2], current: bool) {
        let (position, run) = (self.view.position, folded(parent, child));
        let is_open = self.view.opened == Some(&child.branch[..]);
        let beads = if is_open { run.len().min(MOST_BEADS) } else { 0 };
        let knee = (to.0, to.1 - self.radius - 15.0 - beads as f32 * BEAD);
        let style = if current { Style::stroke(Ink::Pointer, 3.5) } else { Style::stroke(Ink::Edge, 1.2) };
        self.edges.path(Path(vec![vec![from, (knee.0, knee.1 - 6.0), to]]), style);
        let inside = current && !child.holds(position);
        if !run.is_empty() {
            let label = format!(
                "{} {} on this edge",
                if is_open { "Fold the" } else { "Open the" },
                count(run.len() as u64, "resolution")
            );
            let text = if is_open { "−".into() } else { format!("+{}", run.len()) };
            self.pill(knee, &text, inside && !is_open, label, TreeAction::Fold(child.branch.clone()));
        }
        for (bead, length) in run.take(beads).enumerate() {
            let branch = &child.branch[..length];
            let clause = if branch[length - 1] == BUILT_IN {
                "built-in".into()
            } else {
                format!("({})", branch[length - 1] + 1)
            };
            let (here, target) = (inside && position.branch == branch, Target::Branch(branch.to_vec(), false));
            let at = (knee.0, knee.1 + (bead + 1) as f32 * BEAD);
            self.pill(at, &clause, here, format!("Go to this use of {clause}"), TreeAction::Go(target));
        }
    }

    fn pill(&mut self, at: Point, text: &str, here: bool, label: String, action: TreeAction) {
        let opened = self.nodes.open();
        let font =
            Font::new((self.radius * 0.8).clamp(11.0, 16.0), Face::Regular, if here { Ink::Paper } else { Ink::Muted });
        self.nodes.rect(Rect::around(at, 24.0, 24.0), 0.0, Style::default());
        let rect = Rect::around(at, font.width(text) + 4.0, font.size * 1.3);
        self.nodes.rect(rect, 5.0, Style::fill(if here { Ink::Pointer } else { Ink::Card }));
        self.nodes.centred(at, font, text);
        self.edges.regions.extend(here.then_some((Region::Cursor, rect)));
        self.button(opened, if here { "run here" } else { "run" }, label, action);
    }

    fn node(&mut self, node: &Node, at: Point) {
        let (position, radius, opened) = (self.view.position, self.radius, self.nodes.open());
        let here = node.branch == position.branch && (node.kind == NodeKind::Fail) == (position.kind == Kind::Fail);
        let here = here && position.kind != Kind::Done;
        let visited = node.target().reached(position) || position.kind == Kind::Done;
        let disc = Rect::around(at, 2.0 * radius, 2.0 * radius);
        let place = node.square.map_or(String::new(), |(row, column)| format!(" queen {row} in column {column}"));
        let (class, mut label, ink, ground) = match node.kind {
            NodeKind::Query => ("node", "The query".into(), Ink::Text, Ink::Used),
            NodeKind::Queen => ("node", format!("Place{place}"), Ink::Text, Ink::Used),
            NodeKind::Answer => ("node answer", format!("Answer{place}"), Ink::Answer, Ink::AnswerTint),
            NodeKind::Fail => ("node fail", "Dead end".into(), Ink::Clash, Ink::ClashTint),
        };
        let style = match () {
            _ if here => Style::fill(Ink::Pointer),
            _ if node.holds(position) && position.kind != Kind::Done => Style::stroke(Ink::Pointer, 3.0).on(ground),
            _ if visited || node.kind == NodeKind::Answer => Style::stroke(ink, 1.5).on(ground),
            _ => Style::stroke(ink, 1.0).on(Ink::Card).dashed(),
        };
        let ink = if here { Ink::Paper } else { ink };
        self.nodes.rect(disc, if node.kind == NodeKind::Answer { 2.0 } else { radius }, style);
        if node.kind == NodeKind::Fail {
            let mut cross = Path::default();
            cross.cross(disc.inset(radius * 0.62));
            self.nodes.path(cross, Style::stroke(ink, radius * 0.16));
        } else {
            let text = node.square.map_or("?-".into(), |square| square.1.to_string());
            self.nodes.centred(at, Font::new(radius * 1.15, Face::Bold, ink).fitting(&text, radius * 1.55), &text);
        }
        self.edges.regions.extend(here.then_some((Region::Cursor, disc)));
        let size = self.view.sizes.get(node).filter(|_| node.children.is_none());
        if let Some((steps, answers)) = size.flatten() {
            label += &format!(", with {} and {} under it", count(steps, "step"), count(answers, "answer"));
        }
        self.button(opened, class, label + if here { ", the current step" } else { "" }, TreeAction::Go(node.target()));
        if node.children.is_none() {
            self.size((at.0, at.1 + radius), size);
        }
    }

    /// Under a folded node: not yet counted, too many to count, or its steps.
    fn size(&mut self, top: Point, size: Option<Option<(u64, u64)>>) {
        let text = size.map_or("…".into(), |size| size.map_or("many".into(), |(steps, _)| brief(steps)));
        let fruitful = size.flatten().is_some_and(|(_, answers)| answers > 0);
        let (face, ink) = if fruitful { (Face::Bold, Ink::Answer) } else { (Face::Regular, Ink::Muted) };
        let font = Font::new((self.radius * 0.8).clamp(11.0, 16.0), face, ink);
        let plate = Rect::around((top.0, top.1 + font.size * 0.75), font.width(&text), font.size);
        self.nodes.rect(plate, 3.0, Style::fill(Ink::Card));
        self.nodes.centred(plate.centre(), font, &text);
    }
}
