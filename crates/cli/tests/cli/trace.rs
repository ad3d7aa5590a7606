use crate::{ENDLESS, Folder, Outcome};
use serde_json::{Value, json};
use std::io::{BufRead, BufReader};
use std::process::Stdio;

fn steps(trace: &str) -> Vec<u64> {
    trace.lines().map(|line| line.split_once('\t').unwrap().0.parse().unwrap()).collect()
}

#[test]
fn a_line_has_a_stop_and_its_caption() {
    let folder = Folder::new();
    let trace = folder.succeed("trace --n 4 --by queen --from 6 --to 15");
    assert_eq!(steps(&trace), [6, 9, 14, 15]);
    assert!(trace.contains("\n14\tQueen 3 has run out of columns"), "{trace}");
    assert_eq!(steps(&folder.succeed("trace --n 4")), Vec::from_iter(0..=97));
    assert_eq!(steps(&folder.succeed("trace --n 4 --from 96 --to end")), [96, 97]);
}

#[test]
fn a_json_line_has_the_state_and_the_inspection() {
    let folder = Folder::new();
    let trace = folder.succeed("trace family.pl --query grandparent(tom,Who),write('\"a\\nb') --json");
    let lines: Vec<Value> = trace.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let expected = json!({
        "step": 3, "kind": "resolve", "clause": 2, "answers": 0, "row": null, "column": null,
        "columns": [], "up": [], "down": [], "goals": ["write('\"a\\nb')"], "bindings": {"Who": "max"}, "output": "",
        "domains": {},
    });
    assert_eq!(lines[3], expected);
    assert_eq!(lines[4]["output"], "\"a\nb");

    let answer: Value = serde_json::from_str(&folder.succeed("trace --n 4 --from 39 --to 39 --json")).unwrap();
    assert_eq!((&answer["columns"], &answer["answers"]), (&json!([3, 1, 4, 2]), &json!(1)));
}

#[test]
fn a_run_time_error_follows_the_steps_before_it() {
    let folder = Folder::new().with("zero.pl", "p(X) :- X is 1 / 0.");
    let outcome = folder.run("trace zero.pl --query p(X)");
    outcome.assert(1, "zero.pl: error: The search stops at step 1.");
    assert_eq!(steps(&outcome.printed), [0, 1]);
    assert_eq!(steps(&folder.succeed("trace zero.pl --query p(X) --to 1")), [0, 1]);
}

#[test]
fn an_endless_search_ends_at_a_stated_limit() {
    let folder = Folder::new();
    folder.run(&format!("trace {ENDLESS} --by solution")).assert(1, "Gave up after 100,000,000 steps");
    folder.run("trace --source p:-p. --query p").assert(1, "Stopped on a branch of 2,000 resolutions");
    let outcome = folder.run("trace --query between(1,inf,_),fail");
    outcome.assert(1, "Stopped after 50,000 lines");
    assert_eq!(outcome.printed.lines().count(), 50_000);
    assert_eq!(steps(&folder.succeed(&format!("trace {ENDLESS} --by solution --to 100000001"))), [0, 100_000_001]);
}

#[test]
fn a_reader_that_stops_early_causes_no_error() {
    let mut child = Folder::new().command("trace").stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let first = BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    assert!(first.starts_with("0\t"), "{first}");
    let outcome = Outcome::from(child.wait_with_output().unwrap());
    assert_eq!((outcome.status, outcome.messages.as_str()), (0, ""));
}
