//! Each built-in and library predicate gives SWI-Prolog's answers, output and errors.

use crate::steps::numbered;
use crate::swipl::{self, PROGRAMS};
use queen_layers::{Kind, Search};
use serde_json::Value;

const MAX_ANSWERS: u64 = 8;

#[derive(Debug, Default, PartialEq)]
pub struct Run {
    /// Each is the values of the query's variables.
    pub answers: Vec<String>,
    output: String,
}

/// A list of the values, with its variables numbered.
pub fn answer<'a>(values: impl Iterator<Item = &'a str>) -> String {
    numbered(&format!("[{}]", values.collect::<Vec<_>>().join(",")), &mut Vec::new())
}

/// A search up to its answer number `limit`, and the message that stopped it before, if any.
pub fn run(source: &str, query: &str, limit: u64) -> (Run, Option<String>) {
    let mut run = Run::default();
    let mut search = match Search::new(&[("source", source), ("query", query)]) {
        Ok(search) => search,
        Err(error) => return (run, Some(error.to_string())),
    };
    for number in 1..=limit {
        let error = search.seek_solution(number).err();
        let inspection = search.inspect().unwrap();
        run.output = inspection.output;
        if error.is_some() || search.state().kind == Kind::Done {
            return (run, error.map(|error| error.to_string()));
        }
        run.answers.push(answer(inspection.bindings.iter().map(|(_, value)| value.as_str())));
    }
    (run, None)
}

pub fn expected_run(line: &Value) -> Run {
    let read = |values: &Value| answer(values.as_array().unwrap().iter().map(|value| value.as_str().unwrap()));
    let answers = line["answers"].as_array().unwrap().iter().map(read).collect();
    Run { answers, output: line["output"].as_str().unwrap().into() }
}

/// What our message says, for a kind of error of SWI-Prolog's.
fn words(kind: &str) -> &'static str {
    match kind {
        "instantiation_error" => "unbound",
        "type_error" | "domain_error" | "syntax_error" | "format_argument_type" => "is not one",
        "evaluable" => "neither a number nor a function",
        "zero_divisor" => "division by zero",
        "undefined" => "is undefined",
        "float_overflow" => "too large for a float",
        "existence_error" => "does not define",
        "permission_error" => "is built in",
        "format" => "for its format",
        other => panic!("no message is known for {other}"),
    }
}

fn says(message: &str, kind: &str) -> bool {
    let is_static = kind == "permission_error" && message.contains("is not declared dynamic");
    // A number that is not one is met by arithmetic here, where SWI-Prolog may test its type first.
    message.contains(words(kind)) || is_static || (kind == "type_error" && message.contains(words("evaluable")))
}

#[test]
fn every_query_does_as_in_swi_prolog() {
    check_queries("course.pl", "queries.txt");
}

/// Runs each line of a file in `programs/` as a query, here and in SWI-Prolog.
pub fn check_queries(program: &str, queries: &str) {
    let files = [format!("{PROGRAMS}/{program}"), format!("{PROGRAMS}/{queries}")];
    let [program, queries] = files.each_ref().map(|file| std::fs::read_to_string(file).unwrap());
    let queries: Vec<&str> = queries.lines().filter(|line| !line.is_empty() && !line.starts_with('%')).collect();
    let lines = swipl::run("answers.pl", &[&files[0], &files[1], &MAX_ANSWERS.to_string()]);
    assert_eq!(lines.len(), queries.len());

    let mut differences = Vec::new();
    for (query, line) in queries.iter().zip(&lines) {
        let (actual, message) = run(&program, query, MAX_ANSWERS);
        let has_same_error = match (line["error"].as_str().unwrap(), &message) {
            ("none", message) => message.is_none(),
            (kind, Some(message)) => message.starts_with("The goal ") && says(message, kind),
            (_, None) => false,
        };
        if !has_same_error || actual != expected_run(line) {
            differences.push(format!("?- {query}\n  SWI-Prolog: {line}\n  here: {actual:?} {message:?}"));
        }
    }
    assert!(differences.is_empty(), "{}", differences.join("\n"));
}
