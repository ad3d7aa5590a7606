//! `queen-layers trace`: a line for each stop of the range.

use crate::console::on_one_line;
use crate::error::CommandError;
use crate::ignored;
use crate::search::LimitedSearch;
use clap::ArgMatches;
use prolog::Inspection;
use prolog::timeline::{Target, Transition};
use serde_json::{Value, json};
use std::io::{Write, stdout};
use stepper::problem::State;
use stepper::scene::Snapshot;
use stepper::text::grouped;

/// A trace without `--to` stops after this many lines.
pub const MAX_LINES: u64 = 50_000;
/// It stops sooner if it has this many lines and its branch is this deep. Each line takes time in proportion to the
/// depth, so endless recursion would take minutes to reach the other limit.
pub const MAX_DEPTH: u64 = 2_000;

pub fn trace(matches: &ArgMatches) -> Result<(), CommandError> {
    let mut search = LimitedSearch::start(matches)?;
    ignored::warn_for_trace(matches, &search);
    let as_json = matches.get_flag("json");
    let range = search.options.range;
    let mut stop = search.go(Target::Step(range.from), range)?;
    search.warn_if_range_is_past_the_end(&stop.after);
    let mut lines = 0;
    loop {
        let line = line(&mut search, &stop, as_json)?;
        writeln!(stdout(), "{line}").map_err(CommandError::StandardOutput)?;
        lines += 1;

        if stop.after.step >= range.to {
            return search.require_whole_program();
        }
        if search.timeline.is_last(&stop.after) {
            search.require_no_fault_at(&stop.after)?;
            return search.require_whole_program();
        }
        if range.is_open() && lines == MAX_LINES {
            return Err(CommandError::TooManyLines(MAX_LINES));
        }
        if range.is_open() && lines.min(stop.after.branch.len() as u64) >= MAX_DEPTH {
            return Err(CommandError::TooDeep(MAX_DEPTH));
        }
        stop = search.go(search.options.stride().next(&stop), range)?;
    }
}

fn line(search: &mut LimitedSearch, stop: &Transition, as_json: bool) -> Result<String, CommandError> {
    let snapshot = Snapshot::read(&search.problem, &mut search.timeline, stop.clone());
    let step = stop.after.step;
    if !as_json {
        let caption = snapshot.view(&search.options).narration().spoken();
        return Ok(format!("{step}\t{}", on_one_line(caption.trim_end())));
    }
    match prolog::inspect(&snapshot.inspector) {
        Ok(inspection) => Ok(json_line(&snapshot.state(), &inspection)),
        Err(why) => Err(search.failure(format!("The trace stops at step {}. {why}", grouped(step)))),
    }
}

/// The members of the element's `state` and `inspect()`.
fn json_line(state: &State, inspection: &Inspection) -> String {
    let text = |value: Value| value.to_string();
    let bindings = inspection.bindings.iter().map(|(name, value)| (name.as_str(), text(json!(value))));
    let domains = inspection.domains.iter().map(|(name, domain)| (name.as_str(), text(json!(domain))));
    object([
        ("step", text(json!(state.step))),
        ("kind", text(json!(state.kind.name()))),
        ("clause", text(json!(state.clause))),
        ("answers", text(json!(state.answers))),
        ("row", text(json!(state.row))),
        ("column", text(json!(state.column))),
        ("columns", text(json!(state.columns))),
        ("up", text(json!(state.up))),
        ("down", text(json!(state.down))),
        ("goals", text(json!(inspection.goals))),
        ("bindings", object(bindings)),
        ("output", text(json!(inspection.output))),
        ("domains", object(domains)),
    ])
}

/// Joins members whose values are JSON already. It keeps their order, which `serde_json`'s own objects would sort.
fn object<'a>(members: impl IntoIterator<Item = (&'a str, String)>) -> String {
    let members: Vec<String> = members.into_iter().map(|(name, value)| format!("{}:{value}", json!(name))).collect();
    format!("{{{}}}", members.join(","))
}
