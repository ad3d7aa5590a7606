//! The buttons that choose the clause, follow the step again, and close the panel.

use super::{in_place_of_layers, showing};
use crate::options::{Options, Panel, Setting};
use crate::scene::panels::general::GeneralView;
use crate::scene::signs::Sign;
use crate::scene::tools::Tool;
use crate::scene::{Action, PanelKind};
use crate::text::goals::clause_number;
use crate::text::unification as words;

/// A longer program has tabs for the clauses around the one shown.
const MOST_CLAUSES: usize = 4;

/// There are none while the panel only stands in for the SLD tree.
pub fn tools(view: &GeneralView) -> Vec<Tool> {
    let options = view.options;
    if !view.on_stage.contains(&Panel::Unification) {
        return Vec::new();
    }
    let tab = |clause: Option<usize>, face: String| {
        let is_on = options.clause == clause.map(|index| index + 1);
        let key = clause.map_or(0, |index| index as i32 + 1);
        Tool { is_on, ..Tool::worded(key, face, words::tab_name(clause, is_on), Action::Choose(showing(view, clause))) }
    };
    let mut tools = vec![tab(None, words::FOLLOW.into())];
    // Where the program is in sight, a click on a clause does the work of its tab.
    if !view.on_stage.contains(&Panel::Program) {
        let total = view.program().clauses().len();
        let of_step = view.step.unification.as_ref().map(|unification| unification.clause);
        let shown = view.chosen_clause().or(of_step).unwrap_or(0);
        let first = shown.saturating_sub(1).min(total.saturating_sub(MOST_CLAUSES));
        tools.extend((first..total).take(MOST_CLAUSES).map(|index| tab(Some(index), clause_number(index))));
    }
    // A slide's panels may be changed only if the user has a way to get them back.
    if options.shows(Panel::Menu) || options.shows(Panel::Program) {
        tools.push(Tool::signed(Sign::Cross, words::CLOSE, Action::Choose(closing(options))));
    }
    tools
}

fn closing(options: &Options) -> Vec<Setting> {
    let default = options.screen.default_panels();
    let mut panels = options.panels.clone();
    panels.retain(|&panel| panel != Panel::Unification);
    let is_emptied = !panels.iter().any(|&panel| PanelKind::of(panel).is_picture());
    let is_default = panels == default || is_emptied || options.panels == in_place_of_layers(&default);
    vec![Setting::Clause(None), Setting::Panels((!is_default).then_some(panels))]
}
