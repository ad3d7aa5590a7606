//! Finds the queries that people leave in a file: as `?-` directives, in SWISH's `/** <examples> */`,
//! and in other comments.

use super::cursor::Cursor;
use super::dialect::Dialect;
use super::parser::Parser;
use crate::Term;
use indexmap::IndexSet;

const PROMPT: &str = "?-";
/// The most `?-` occurrences that are tried, which bounds the work.
const MAX_TRIED: usize = 40;
/// Directives that some systems also write after `?-`. They are not queries.
const DECLARATIONS: &[&str] = &[
    "op",
    "dynamic",
    "discontiguous",
    "use_module",
    "ensure_loaded",
    "consult",
    "trace",
    "include",
    "module",
    "set_prolog_flag",
    "style_check",
    "initialization",
];

pub fn queries_in(text: &str, dialect: &Dialect) -> IndexSet<String> {
    let mut queries = IndexSet::new();
    for (offset, _) in text.match_indices(PROMPT).take(MAX_TRIED) {
        let line_so_far = text[..offset].rsplit(['\n', '\r']).next().unwrap_or_default();
        let mut rest = &text[offset + PROMPT.len()..];
        // A query in a line comment ends with that line.
        if line_so_far.contains('%') {
            rest = rest.split(['\n', '\r']).next().unwrap_or_default();
        }
        queries.extend(query_at_start(rest, dialect));
    }
    queries
}

/// The query at the start of `text`, which runs to a full stop or to the end of `text`.
fn query_at_start(text: &str, dialect: &Dialect) -> Option<String> {
    let mut parser = Parser::new(Cursor::new(text), dialect, 0).ok()?;
    let start = parser.offset();
    let query = parser.whole_term().ok()?;
    let asks = |goal: &Term| goal.indicator().is_some_and(|predicate| !DECLARATIONS.contains(&predicate.name));
    let is_query = parser.at_end_of_sentence() && asks(&query) && query.conjuncts().iter().any(asks);
    is_query.then(|| text[start..parser.previous_end()].to_string())
}
