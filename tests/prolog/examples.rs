//! Each query of each example in the editor gives SWI-Prolog's answers and output.

use crate::built_ins::{expected_run, run};
use crate::swipl;
use std::fs;

const EXAMPLES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/crates/stepper/src/examples");
const PROGRAM_FILE: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/example.pl");
const QUERIES_FILE: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/example-queries.txt");
const PROMPT: &str = "?- ";
/// More than any of the queries has, so that each is run to its end.
const MAX_ANSWERS: u64 = 10;

#[test]
fn every_example_does_as_in_swi_prolog() {
    let paths = fs::read_dir(EXAMPLES).unwrap().map(|entry| entry.unwrap().path());
    let programs: Vec<_> = paths.filter(|path| path.extension().is_some_and(|extension| extension == "pl")).collect();
    assert!(!programs.is_empty());
    for path in programs {
        let source = fs::read_to_string(&path).unwrap();
        let queries: Vec<&str> = source.lines().filter_map(|line| line.strip_prefix(PROMPT)).collect();
        // SWI-Prolog would run them as it loads the file.
        fs::write(PROGRAM_FILE, source.replace(PROMPT, "% ")).unwrap();
        fs::write(QUERIES_FILE, queries.join("\n")).unwrap();
        let lines = swipl::run("answers.pl", &[PROGRAM_FILE, QUERIES_FILE, &MAX_ANSWERS.to_string()]);
        assert!(!lines.is_empty() && lines.len() == queries.len(), "{path:?}");
        for (query, line) in queries.iter().zip(&lines) {
            assert_eq!(line["error"], "none", "{query}");
            assert_eq!(run(&source, query, MAX_ANSWERS), (expected_run(line), None), "{query}");
        }
    }
}
