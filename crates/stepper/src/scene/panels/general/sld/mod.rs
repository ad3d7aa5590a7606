//! The SLD tree as a textbook draws it: queries in the nodes, clauses and bindings beside the edges.
//!
//! A tree that can fit is laid out whole, the same at every step. Of a larger one the current branch is drawn, with
//! its side branches and its long runs folded. Only `fold=off` makes a drawing that has to be panned.

mod branch;
mod diagram;
mod drawing;
mod figure;
mod label;
mod layout;
mod shape;

use crate::options::{Fold, Panel, Setting, Switch};
use crate::scene::panels::general::{GeneralPanel, GeneralView, UnificationPanel, inner_search};
use crate::scene::sld_data::{NodeQuery, SldData, SldPart, SldRequest};
use crate::scene::tools::Tool;
use crate::scene::viewport::{Viewport, fold_tool};
use crate::scene::{FigureFit, Picture, Place, Wish};
use crate::text::{inner_search as inner_words, sld, viewport as tool_words};
use diagram::{PlacedNode, SldDiagram, TypeSizes};
use drawing::{Future, draw_tree};
use label::{Brevity, Room};
use picture::{Point, Rect, Scale, Size, Text, boxes};
use prolog::Kind;
use prolog::timeline::{Below, Reach, Visit};
use shape::{NodeForm, ShownNode, focus, shape};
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
/// How many are read above a step that is deep in a library call.
const LIBRARY_LEVELS: usize = 400;
/// How many goals on each side of the selected one are read, and how many of the query's variables an answer lists.
const MOST_NEIGHBOURS: usize = 4;
const MOST_VALUES: usize = 6;
/// The rooms to try for the nodes of a whole tree, from the one that says most.
const ROOMS: [Room; 12] = [
    Room::new(34.0, 2, Brevity::Full),
    Room::new(21.0, 2, Brevity::Full),
    Room::new(14.0, 3, Brevity::Full),
    Room::new(21.0, 1, Brevity::Full),
    Room::new(14.0, 2, Brevity::SelectedGoal),
    Room::new(14.0, 1, Brevity::BareAnswers),
    Room::new(10.5, 2, Brevity::BareAnswers),
    Room::new(10.5, 2, Brevity::BareEdges),
    Room::new(10.0, 1, Brevity::Stub),
    Room::new(10.0, 1, Brevity::BareEdges),
    Room::new(7.5, 1, Brevity::Stub),
    Room::new(7.5, 1, Brevity::BareEdges),
];
const UNFOLDED_ROOM: Room = Room::new(22.0, 2, Brevity::Full);
/// Where the current node of an unfolded tree stands, in fractions of the window.
const SPOT: Point = Point::new(0.5, 0.65);

#[derive(Debug)]
pub struct SldPanel;

impl GeneralPanel for SldPanel {
    fn wish(&self, _view: &GeneralView) -> Option<Wish> {
        Some(Wish { size: WISHED_SIZE, place: Place::Side })
    }

    fn stacked_height(&self, _view: &GeneralView, frame: Size) -> f32 {
        Viewport::stacked_height(WISHED_SIZE, frame)
    }

    fn draw(&self, picture: &mut Picture, view: &GeneralView, mut area: Rect) {
        if view.awaits_query() {
            return boxes::write(picture, &mut area, view.scale.sentence_font(), sld::NO_QUERY);
        }
        if !view.options.are_panels_set && view.solves_lone_equation() {
            return UnificationPanel.draw(picture, view, area);
        }
        let viewport = Viewport::new(view, Panel::Sld, area);
        let diagram = choose_diagram(view, viewport.window.size());
        let shown = || diagram.nodes.iter().map(|node| &node.shown);
        let bounds = diagram.bounds();
        let origin = viewport.origin(bounds, diagram.nodes[focus(shown())].slot.centre(), SPOT);
        let future = if view.options.ahead.is_on() { Future::Dashed } else { Future::Hidden };
        viewport.draw_window(picture, bounds.moved(origin), |picture| {
            draw_tree(picture, &diagram, future, origin, viewport.window);
        });

        let mut tools = inner_search::tools(view);
        tools.extend(view.names_tool().into_iter().chain(ahead_tool(view)));
        tools.extend(fold_tool(view.options, shown().any(ShownNode::hides_steps)));
        tools.extend(viewport.moving_tools(view.options, bounds.size()));
        let inner_note = inner_search::enclosing_collector(view).map(inner_words::note);
        viewport.draw_foot(picture, tools, inner_note.as_deref().unwrap_or_else(|| note(&diagram, future)));
    }

    fn whole(&self, view: &GeneralView, fit: FigureFit) -> Option<Picture> {
        (!view.awaits_query()).then(|| figure::figure(view, fit))
    }
}

/// Explains the part of the drawing that needs it most.
fn note(diagram: &SldDiagram, future: Future) -> &'static str {
    let is_drawn = |node: &ShownNode| future.look(node.visit).is_some() || node.form == NodeForm::Stub;
    let drawn = || diagram.nodes.iter().map(|node| node.shown).filter(is_drawn);
    let has_other_goals = |node: ShownNode| matches!(&diagram.data.terms(node.index).query, NodeQuery::Goals(window) if window.has_more_than(0).contains(&true));
    if !diagram.nodes[0].room.brevity.marks_other_goals() && drawn().any(has_other_goals) {
        sld::ONLY_SELECTED
    } else if future == Future::Dashed && diagram.data.tree.may_lose_more() {
        sld::MAY_BE_PRUNED
    } else if drawn().any(|node| node.below == Below::Folded && future.look(node.visit_below).is_some()) {
        sld::FOLDED_SUBTREE
    } else if drawn().any(|node| node.visit == Visit::Unvisited) {
        sld::DASHED
    } else if !diagram.frames(is_drawn).is_empty() {
        sld::NEGATION_FRAME
    } else {
        ""
    }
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
        let around = |levels_above| read(view, SldPart::Around(Reach { levels_above, levels_below, unfolded_steps }));
        // A library call can be folded only if the node that makes it is in the tree.
        let near = around(LEVELS_ABOVE);
        if near.tree.nodes()[0].is_inside_library && fold != Fold::Off { around(LIBRARY_LEVELS) } else { near }
    });
    let nodes = shape(&data.tree, fold);
    // The goals of a well-known program are long if their variables have names.
    let size = if view.commentary.is_some() && view.names_variables() { view.scale.small } else { view.scale.body };
    let mut diagram = SldDiagram::new(view, &data, TypeSizes::new(view.scale, size, view.options.magnification()));
    if fold != Fold::Off {
        return branch::along_branch(diagram, &nodes, window);
    }
    // Reading the terms of hundreds of nodes at each step would be slow.
    diagram.is_even = nodes.len() > MOST_WHOLE_NODES;
    let room = Room { width: UNFOLDED_ROOM.width.min(window.width / size - 2.0), ..UNFOLDED_ROOM };
    diagram.arranged(nodes.into_iter().map(|node| PlacedNode::new(node, room)))
}

/// The whole tree with the fullest labels that let it fit, if any do.
fn whole<'a>(view: &'a GeneralView<'a>, data: &Rc<SldData>, window: Size) -> Option<SldDiagram<'a>> {
    let (scale, zoom) = (view.scale, view.options.magnification());
    let nodes = shape(&data.tree, view.options.fold);
    let edges = nodes.iter().map(|node| node.level).max().unwrap_or(0) as f32;
    // An export is taller than the live slide, and so has larger type in the same width. Its tree must fit as well.
    let least = TypeSizes::new(scale, Scale::USUAL.small.clamp(0.9 * scale.small, scale.small), 1.0);
    if nodes.len() > MOST_WHOLE_NODES || edges * (least.node_height(1) + least.edge_height()) > window.height {
        return None;
    }
    let in_room =
        |room| SldDiagram::new(view, data, least).arranged(nodes.iter().map(|&node| PlacedNode::new(node, room)));
    let spare = |diagram: &SldDiagram| diagram.bounds().size().scale_to_fit(window);
    let smallest = ROOMS.into_iter().map(in_room).find(|diagram| spare(diagram) >= 1.0)?;
    // A tree in which nearly every goal has lost its arguments says less than its current branch would.
    let stubs = smallest.nodes.iter().filter(|node| smallest.label(node).query.iter().any(Text::is_abridged));
    if smallest.nodes[0].room.brevity >= Brevity::Stub && 3 * stubs.count() > 2 * nodes.len() {
        return None;
    }
    let largest = if view.on_stage == [Panel::Sld] { scale.headline } else { scale.body.midpoint(scale.headline) };
    let sizes = TypeSizes::new(scale, (least.node * spare(&smallest)).min(largest), zoom);
    let mut diagram = SldDiagram::new(view, data, sizes).arranged(smallest.nodes);
    diagram.spread(Size::new(window.width * zoom, window.height * zoom));
    Some(diagram)
}
