//! Worked traces of four small programs, each with its query on its first line.

use crate::steps;
use queen_layers::Kind;
use std::fs::read_to_string;

#[test]
fn every_step_is_as_in_the_worked_traces() {
    for name in ["split", "cut", "control", "collect"] {
        let path = format!("{}/tests/data/course/{name}", env!("CARGO_MANIFEST_DIR"));
        let source = read_to_string(format!("{path}.pl")).unwrap();
        let trace = read_to_string(format!("{path}.jsonl")).unwrap();
        let query = source.lines().next().unwrap().trim_start_matches("% ");
        let lines: Vec<_> = trace.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
        assert_eq!(steps::check(&source, query, &lines), Kind::Done);
    }
}
