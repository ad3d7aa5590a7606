//! The buttons that lead into the inner search of `findall` or a goal like it, and back out.

use super::GeneralView;
use crate::options::Setting;
use crate::scene::tools::Tool;
use crate::scene::{Action, Medium};
use crate::text::inner_search as words;
use prolog::{Kind, Term};

const OPEN_KEY: i32 = 10;
const LEAVE_KEY: i32 = 11;

fn name_of(goal: &Term) -> &str {
    goal.indicator().map_or("", |predicate| predicate.name)
}

fn can_lead_away(view: &GeneralView) -> bool {
    view.medium == Medium::Screen && view.options.lets_panels_open()
}

/// The collector whose inner search is on screen, if one is.
pub fn enclosing_collector<'a>(view: &GeneralView<'a>) -> Option<&'a str> {
    view.step.outer_goal.as_ref().map(name_of)
}

/// The steps that lead to the search on screen. The option may name a search that does not exist.
fn path<'a>(view: &GeneralView<'a>) -> &'a [u64] {
    view.options.inside.as_deref().filter(|_| view.step.outer_goal.is_some()).unwrap_or_default()
}

fn opening(view: &GeneralView, collector: &Term, step: u64) -> Option<Tool> {
    let name = name_of(collector);
    let setting = Setting::Inside(Some([path(view), &[step]].concat()));
    can_lead_away(view).then(|| Tool::setting(OPEN_KEY, &words::open(name), &words::open_name(name), setting))
}

/// The tool that opens the goal of the current node, which the next step runs.
pub fn tool_of_node(view: &GeneralView) -> Option<Tool> {
    let goal = view.data.selected().filter(|&goal| view.data.is_collector(goal))?;
    let position = &view.step.position;
    (position.kind != Kind::Fail).then(|| opening(view, &view.data.atom(goal), position.step))?
}

/// The tool that opens the goal which this step has run.
fn tool_of_step(view: &GeneralView) -> Option<Tool> {
    let goal = view.step.goal.as_ref().filter(|goal| view.data.is_collector(goal.id) && view.step.undone.is_empty())?;
    opening(view, &goal.term, view.step.position.step - 1)
}

fn leaving_tool(view: &GeneralView) -> Option<Tool> {
    let name = enclosing_collector(view).filter(|_| can_lead_away(view))?;
    let (&step, outer) = path(view).split_last()?;
    let settings = vec![Setting::Inside((!outer.is_empty()).then(|| outer.to_vec())), Setting::Step(Some(step))];
    Some(Tool::worded(LEAVE_KEY, words::leave(name), words::leave_name(name), Action::Choose(settings)))
}

pub fn tools(view: &GeneralView) -> Vec<Tool> {
    tool_of_step(view).or_else(|| tool_of_node(view)).into_iter().chain(leaving_tool(view)).collect()
}
