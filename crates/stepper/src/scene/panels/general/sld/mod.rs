//! The SLD tree as a textbook draws it: queries in the nodes, clauses and bindings beside the edges.
//!
//! A tree that can fit is laid out whole, the same at every step. Of a larger one the current branch is drawn, with
//! its side branches and its long runs folded. Only `fold=off` makes a drawing that has to be panned.

mod branch;
mod diagram;
mod figure;
mod label;
mod layout;
mod node;
mod shape;

use crate::options::{Fold, Panel, Setting, Switch};
use crate::scene::panels::general::{GeneralPanel, GeneralView};
use crate::scene::sld_data::{SldData, SldPart, SldRequest};
use crate::scene::tools::Tool;
use crate::scene::viewport::{Gliders, Viewport, fold_tool};
use crate::scene::{FigureFit, Group, Picture, Place, Wish};
use crate::text::{sld, viewport as tool_words};
use diagram::{NodeSpacing, SldDiagram, TypeSizes};
use label::{Brevity, MOST_NEIGHBOURS, Room};
use node::{Future, NodeDrawing};
use picture::{Ink, Point, Rect, Size, Style, Text, boxes};
use prolog::Kind;
use prolog::timeline::{Below, Reach, Visit};
use shape::{ShownNode, shape};
use std::rc::Rc;

const WISHED_SIZE: Size = Size::new(620.0, 560.0);
/// A longer search is not tried whole. Folded library calls may hide most of these steps.
const SMALL_SEARCH: usize = 150;
/// No window holds more nodes than this legibly.
const MOST_WHOLE_NODES: usize = 48;
/// The most steps that are unfolded on request.
const MOST_UNFOLDED: usize = 300;
/// How many levels of the current branch are read above the step, and below it for `ahead=on`.
const LEVELS_ABOVE: usize = 48;
const LEVELS_BELOW: usize = 2;
/// How many of the query's variables an answer lists.
const MOST_VALUES: usize = 6;
/// The rooms to try for the nodes of a whole tree, from the one that says most.
const ROOMS: [Room; 10] = [
    Room { width: 34.0, lines: 2, brevity: Brevity::Full },
    Room { width: 21.0, lines: 2, brevity: Brevity::Full },
    Room { width: 14.0, lines: 3, brevity: Brevity::Full },
    Room { width: 21.0, lines: 1, brevity: Brevity::Full },
    Room { width: 14.0, lines: 2, brevity: Brevity::SelectedGoal },
    Room { width: 14.0, lines: 1, brevity: Brevity::BareAnswers },
    Room { width: 10.0, lines: 1, brevity: Brevity::Stub },
    Room { width: 10.0, lines: 1, brevity: Brevity::BareEdges },
    Room { width: 7.5, lines: 1, brevity: Brevity::Stub },
    Room { width: 7.5, lines: 1, brevity: Brevity::BareEdges },
];
const UNFOLDED_ROOM: Room = Room { width: 22.0, lines: 2, brevity: Brevity::Full };
/// Where the current node of an unfolded tree stands, in fractions of the window.
const SPOT: Point = Point::new(0.5, 0.65);
/// An unfolded tree glides only within a block of this many levels, so that it does not fly in from far away.
const GLIDING_LEVELS: usize = 16;

#[derive(Debug)]
pub struct SldPanel;

impl GeneralPanel for SldPanel {
    fn wish(&self, _view: &GeneralView) -> Option<Wish> {
        Some(Wish { size: WISHED_SIZE, place: Place::Side })
    }

    fn stacked_height(&self, _view: &GeneralView, frame: Size) -> f32 {
        Viewport::stacked_height(WISHED_SIZE, frame)
    }

    fn draw(&self, picture: &mut Picture, view: &GeneralView, area: Rect) {
        if view.awaits_query() {
            return boxes::paragraph(
                picture,
                area,
                view.scale.sentence_font(),
                view.scale.small,
                &sld::NO_QUERY.into(),
            );
        }
        let viewport = Viewport::new(view, Panel::Sld, area);
        let diagram = choose_diagram(view, viewport.window.size());
        let bounds = diagram.bounds();
        let origin = viewport.origin(bounds, diagram.slot(diagram.focus()).centre(), SPOT);
        viewport.draw_window(picture, bounds.moved(origin), |picture| draw_tree(picture, &diagram, origin, &viewport));

        let shown = || diagram.nodes.iter().filter(|node| future(view).look(node.visit).is_some());
        let mut tools = Vec::from_iter(ahead_tool(view));
        tools.extend(fold_tool(view.options, diagram.nodes.iter().any(ShownNode::hides_steps)));
        tools.extend(viewport.moving_tools(view.options, bounds.size()));
        let note = if !diagram.brevity().marks_other_goals() {
            sld::ONLY_SELECTED
        } else if view.options.ahead.is_on() && diagram.data.tree.may_lose_more() {
            sld::MAY_BE_PRUNED
        } else if shown().any(|node| node.below == Below::Folded && future(view).look(node.visit_below).is_some()) {
            sld::FOLDED_SUBTREE
        } else if shown().any(|node| node.visit == Visit::Unvisited) || diagram.nodes.iter().any(|node| node.is_stub) {
            sld::DASHED
        } else if !diagram.frames(|node| node.visit != Visit::Unvisited).is_empty() {
            sld::NEGATION_FRAME
        } else {
            ""
        };
        viewport.draw_foot(picture, tools, &Text::from(note));
    }

    /// The nodes are buttons with their own labels, so the panel needs no description.
    fn describe(&self, _view: &GeneralView) -> Option<String> {
        None
    }

    fn whole(&self, view: &GeneralView, fit: FigureFit) -> Option<Picture> {
        (!view.awaits_query()).then(|| figure::figure(view, fit))
    }
}

fn future(view: &GeneralView) -> Future {
    if view.options.ahead.is_on() { Future::Dashed } else { Future::Hidden }
}

fn ahead_tool(view: &GeneralView) -> Option<Tool> {
    let is_on = view.options.ahead.is_on();
    let (name, switch) =
        if is_on { (tool_words::HIDE_AHEAD, None) } else { (tool_words::SHOW_AHEAD, Some(Switch::On)) };
    let tool = Tool { is_on, ..Tool::setting(2, tool_words::AHEAD, name, Setting::Ahead(switch)) };
    (view.step.position.kind != Kind::Done).then_some(tool)
}

fn read(view: &GeneralView, part: SldPart) -> Rc<SldData> {
    view.data.sld_tree(SldRequest { part, neighbours: MOST_NEIGHBOURS, values: MOST_VALUES })
}

fn choose_diagram<'a>(view: &'a GeneralView<'a>, window: Size) -> SldDiagram<'a> {
    let position = &view.step.position;
    let fold = view.options.fold;
    let opening = (position.step <= SMALL_SEARCH as u64).then(|| read(view, SldPart::Opening(SMALL_SEARCH)));
    let opening = opening.filter(|opening| opening.tree.is_whole());
    if let Some(diagram) = opening.as_ref().filter(|_| fold != Fold::On).and_then(|data| whole(view, data, window)) {
        return diagram;
    }
    let data = opening.unwrap_or_else(|| {
        let levels_below = if view.options.ahead.is_on() { LEVELS_BELOW } else { 0 };
        // Once the search is over there is no current branch, so only an unfolded tree has anything to show.
        let unfolded_steps = if fold == Fold::Off || position.kind == Kind::Done { MOST_UNFOLDED } else { 0 };
        read(view, SldPart::Around(Reach { levels_above: LEVELS_ABOVE, levels_below, unfolded_steps }))
    });
    let nodes = shape(&data.tree, fold);
    let size = if view.commentary.is_some() { view.scale.small } else { view.scale.body };
    let sizes = TypeSizes::new(view, size).times(view.options.magnification());
    if fold != Fold::Off {
        return branch::diagram(view, data, &nodes, sizes, window);
    }
    // Reading the terms of hundreds of nodes at each step would be slow.
    let spacing = if nodes.len() <= MOST_WHOLE_NODES { NodeSpacing::Measured } else { NodeSpacing::Even };
    let room = Room { width: UNFOLDED_ROOM.width.min(window.width / size - 2.0), ..UNFOLDED_ROOM };
    let mut diagram = SldDiagram::new(view, data, nodes, sizes, |_| room);
    diagram.arrange(sizes, spacing, 0.0);
    diagram
}

/// The whole tree with the fullest labels that let it fit, if any do.
fn whole<'a>(view: &'a GeneralView<'a>, data: &Rc<SldData>, window: Size) -> Option<SldDiagram<'a>> {
    let scale = view.scale;
    let nodes = shape(&data.tree, view.options.fold);
    let levels = nodes.iter().map(|node| node.level + 1).max().unwrap_or(1);
    let least = TypeSizes::new(view, scale.small);
    if nodes.len() > MOST_WHOLE_NODES
        || levels as f32 * (least.node_height(1) + least.edge_height()) > window.height + least.edge_height()
    {
        return None;
    }
    let largest = if view.on_stage == [Panel::Sld] { scale.headline } else { scale.body };
    ROOMS.into_iter().find_map(|room| {
        let mut diagram = SldDiagram::new(view, data.clone(), nodes.clone(), least, |_| room);
        diagram.arrange(least, NodeSpacing::Measured, 0.0);
        let spare = diagram.bounds().size().scale_to_fit(window);
        if spare < 1.0 {
            return None;
        }
        let sizes = TypeSizes::new(view, (scale.small * spare).min(largest));
        let zoom = view.options.magnification();
        diagram.arrange(sizes.times(zoom), NodeSpacing::Measured, window.height * zoom);
        Some(diagram)
    })
}

/// Draws the tree as one gliding group, so a new node moves in with its parent and their edge stays attached.
fn draw_tree(picture: &mut Picture, diagram: &SldDiagram, origin: Point, viewport: &Viewport) {
    let tree = &diagram.data.tree;
    let depth = if diagram.spacing == NodeSpacing::Even { tree.top_depth() } else { 0 };
    let above = (depth % GLIDING_LEVELS) as f32 * diagram.even_pitch();
    let offset = Some(Point::new(origin.x, origin.y - above));
    let window = viewport.window.moved(Point::new(-origin.x, -origin.y));
    let surroundings = window.inset(-diagram.even_pitch());
    let future = future(diagram.view);
    let mut gliders = Gliders::default();
    picture.group(Group { key: Some((depth / GLIDING_LEVELS) as i32), offset, ..Group::of("glider") }, |picture| {
        // Each part is drawn around its own origin, in a group that the page need not update when the part only moves.
        let mut glide = |kind: &str, index: usize, draw: &dyn Fn(&mut Picture, Point)| {
            let at = diagram.slot(index).at(0.5, 0.0);
            let identity = (kind, tree.identity(&tree.nodes()[diagram.nodes[index].index]));
            picture.group(gliders.group(identity, Point::new(at.x, at.y + above)), |picture| {
                picture.group(Group::of("contents"), |picture| draw(picture, Point::new(-at.x, -at.y)));
            });
        };
        for (index, rect) in diagram.frames(|node| future.look(node.visit).is_some()) {
            let style = Style::stroke(Ink::Rule, diagram.view.scale.hairline).on(Ink::Used);
            glide("negation", index, &|picture, shift| {
                picture.rect(rect.moved(shift), diagram.sizes.node / 2.0, style)
            });
        }
        for (index, node) in diagram.nodes.iter().enumerate() {
            let Some(look) = future.look(node.visit).or(node.is_stub.then_some(Visit::Unvisited)) else { continue };
            let is_near = diagram.slot(index).meets(surroundings);
            if is_near || node.parent.is_some_and(|parent| diagram.slot(parent).meets(surroundings)) {
                glide("node", index, &|picture, shift| {
                    NodeDrawing { diagram, index, look, future, is_near, shift, window }.draw(picture);
                });
            }
        }
    });
}
