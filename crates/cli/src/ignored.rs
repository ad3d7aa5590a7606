//! Warns of flags that have no effect. They are not errors, so the rules of a Makefile can share a list of flags.

use crate::console;
use crate::search::{LimitedSearch, is_given};
use clap::ArgMatches;
use stepper::export::{Export, is_exported};
use stepper::options::{Key, Panel, Scope};

/// The options that act only on certain panels.
const OPTIONS_OF_PANELS: [(Key, &[Panel]); 13] = [
    (Key::Clause, &[Panel::Unification, Panel::Program]),
    (Key::Goal, &[Panel::Goals]),
    (Key::Row, &[Panel::Board, Panel::Layers, Panel::Tapes]),
    (Key::Align, &[Panel::Layers]),
    (Key::Ahead, &[Panel::Sld]),
    (Key::Fold, &[Panel::Sld, Panel::Derivation]),
    (Key::Zoom, &[Panel::Sld, Panel::Derivation]),
    (Key::Edge, &[Panel::Tree]),
    (Key::Symmetry, &[Panel::Solutions]),
    (Key::Tab, &[Panel::Specification]),
    (Key::Atom, &[Panel::Specification]),
    (Key::Claim, &[Panel::Proof]),
    (Key::Claims, &[Panel::Proof]),
];

pub fn affects_trace(key: Key) -> bool {
    key.scope() == Scope::Search || matches!(key, Key::By | Key::From | Key::To | Key::Numerals)
}

pub fn warn_for_trace(matches: &ArgMatches, search: &LimitedSearch) {
    warn(matches, search, |key| match key {
        Key::Step | Key::Solution => Some("a trace starts at --from".into()),
        Key::Numerals if matches.get_flag("json") => Some("--json prints terms as they are".into()),
        _ => (!affects_trace(key)).then(|| "a trace is only text".into()),
    });
}

pub fn warn_for_export(matches: &ArgMatches, search: &LimitedSearch, export: &Export) {
    let drawn = export.panels();
    warn(matches, search, |key| match key {
        Key::Predict | Key::Loop => Some("it applies only to the live widget".into()),
        Key::Step | Key::Solution if export.walks_steps() => {
            Some("this format shows the range from --from to --to".into())
        }
        Key::By if !export.walks_steps() => Some("this export shows one step".into()),
        Key::To if !export.walks_steps() && !is_given(matches, Key::Step) && !is_given(matches, Key::Solution) => {
            Some("this export shows one step, which --step picks".into())
        }
        Key::Zoom | Key::Fold | Key::Aspect if export.is_figure() => {
            Some("a figure has the whole tree, at its own size".into())
        }
        _ => {
            let (_, panels) = OPTIONS_OF_PANELS.iter().find(|(option, _)| *option == key)?;
            let names: Vec<&str> = panels.iter().map(|panel| panel.name()).collect();
            let is_drawn = panels.iter().any(|panel| drawn.contains(panel));
            (!is_drawn).then(|| format!("it needs {} in --panels", names.join(" or ")))
        }
    });
    if is_given(matches, Key::Panels) {
        for &panel in search.options.panels.iter().filter(|panel| !drawn.contains(panel)) {
            let why = if is_exported(panel) { "has nothing to show for this search" } else { "is never exported" };
            console::warn(None, format!("The panel {} {why}.", panel.name()));
        }
    }
}

/// `why_ignored` gives the command's own reason for ignoring an option, if it has one.
fn warn(matches: &ArgMatches, search: &LimitedSearch, why_ignored: impl Fn(Key) -> Option<String>) {
    for &key in Key::ALL.iter().filter(|&&key| is_given(matches, key)) {
        if let Some(why) = why_search_ignores(key, search).or_else(|| why_ignored(key)) {
            console::warn(None, format!("--{} has no effect: {why}.", key.name()));
        }
    }
}

fn why_search_ignores(key: Key, search: &LimitedSearch) -> Option<String> {
    let has_query = search.options.query.is_some();
    let why = match key {
        // With a query, `n` is still the width of a board whose list has no end.
        Key::N if has_query && search.problem.board_size().is_none() => "--query replaces it",
        Key::Queens if has_query => "--query replaces it",
        Key::Queens if search.problem.puzzle().is_none() => "it applies only to Frühwirth’s program",
        Key::Program if search.options.source.is_some() && search.problem.board_size().is_none() => {
            "your own program runs"
        }
        _ => return None,
    };
    Some(why.into())
}
