//! Constraints give SWI-Prolog's answers in its order, and take the steps that docs/constraints.md defines.

use crate::built_ins::{expected_run, run};
use crate::swipl::{self, PROGRAMS};
use fastrand::Rng;
use prolog::testing::random_constraints;
use queen_layers::{By, Kind, Search};
use std::fs;

const PROGRAM: &str = include_str!("../programs/constraints.pl");
const QUERIES: &str = include_str!("../programs/constraint-queries.txt");
const RANDOM_PROGRAM_FILE: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/random-constraints.pl");
const RANDOM_QUERIES_FILE: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/random-constraints.txt");

/// Whether our message fits a kind of error of SWI-Prolog's.
fn says(message: &str, kind: &str) -> bool {
    match kind {
        "instantiation_error" => message.contains("unbound"),
        "type_error" => message.contains("is not one"),
        "domain_error" => message.contains("is not one") || message.contains("option"),
        _ => false,
    }
}

/// Runs each query against its source, and compares it with SWI-Prolog's run of the two files.
fn compare(cases: &[(&str, &str)], program_file: &str, queries_file: &str, limit: u64) -> usize {
    let lines = swipl::run("answers.pl", &[program_file, queries_file, &limit.to_string()]);
    assert_eq!(lines.len(), cases.len());
    let mut differences = Vec::new();
    let mut answers = 0;
    for (&(source, query), line) in cases.iter().zip(&lines) {
        let (actual, message) = run(source, query, limit);
        let kind = line["error"].as_str().unwrap();
        let has_same_error = message.as_ref().map_or(kind == "none", |message| says(message, kind));
        if !has_same_error || actual != expected_run(line) {
            let program = if source == PROGRAM { "" } else { source };
            differences.push(format!("{program}?- {query}\n  SWI-Prolog: {line}\n  here: {actual:?} {message:?}"));
        }
        answers += actual.answers.len();
    }
    assert!(differences.is_empty(), "{}", differences.join("\n"));
    answers
}

#[test]
fn every_constraint_does_as_in_swi_prolog() {
    let queries = QUERIES.lines().filter(|line| !line.is_empty() && !line.starts_with('%'));
    let cases: Vec<_> = queries.map(|query| (PROGRAM, query)).collect();
    compare(&cases, &format!("{PROGRAMS}/constraints.pl"), &format!("{PROGRAMS}/constraint-queries.txt"), 12);
}

#[test]
fn random_programs_have_the_answers_of_swi_prolog_in_its_order() {
    let mut rng = Rng::with_seed(18);
    let names: Vec<String> = (0..150).map(|number| format!("p{number}")).collect();
    let sources: Vec<String> = names.iter().map(|name| random_constraints(&mut rng, name)).collect();
    let queries: Vec<String> = names.iter().map(|name| format!("{name}(X,Y,Z)")).collect();
    fs::write(RANDOM_PROGRAM_FILE, format!(":- use_module(library(clpfd)).\n{}", sources.concat())).unwrap();
    fs::write(RANDOM_QUERIES_FILE, queries.join("\n")).unwrap();
    let cases: Vec<_> = sources.iter().zip(&queries).map(|(source, query)| (&**source, &**query)).collect();
    let answers = compare(&cases, RANDOM_PROGRAM_FILE, RANDOM_QUERIES_FILE, 25);
    assert!(answers > 1000, "{answers}");
}

fn search(query: &str) -> Search {
    Search::new(&[("source", PROGRAM), ("query", query)]).unwrap()
}

#[test]
fn propagation_is_as_strong_as_the_manual_says() {
    for (query, expected) in [
        ("X in 1..9, X mod 3 #= 1", r"X 1\/4\/7"),
        ("X in 1..1000, X mod 500 #= 1", r"X 1\/501"),
        ("X in 1..1001, X mod 500 #= 1", "X 1..1001"),
        (r"abs(X-Y) #\= 2, Y = 1", r"X inf.. -2\/0..2\/4..sup"),
        (r"3*X #\= 6", r"X inf..1\/3..sup"),
        (r"[X,Y] ins 1..2, X #\= Y", "X 1..2, Y 1..2"),
        ("[X,Y] ins 0..9, X+Y #= 15", "X 6..9, Y 6..9"),
        ("[X,Y] ins 0..9, sum([X,Y,X],#=<,5)", "X 0..2, Y 0..5"),
        ("[X,Y,Z] ins 1..4, X #< Y, Y #< Z", "X 1..2, Y 2..3, Z 3..4"),
        (r"X in 1\/5, Y #= X+1", r"X 1\/5, Y 2\/6"),
        (r"X in 1\/5, Y #= 2*X", r"X 1\/5, Y 2..10"),
        ("X #> 0, Y #> 0, X*Y #= 12", "X 1..12, Y 1..12"),
        ("X in 0..99, Y in 1..2, X//10 #= Y", "X 10..29, Y 1..2"),
        ("X in 0..99, Y #= X mod 7", "X 0..99, Y 0..6"),
        ("X in -9..9, Y in 2..3, abs(X) #= Y", r"X -3.. -2\/2..3, Y 2..3"),
        ("max(X,Y) #= 3, min(X,Y) #>= 1", "X 1..3, Y 1..3"),
        ("Y #= X*X, Y #< 10", "X -3..3, Y 0..9"),
        ("[X,Y] ins 1..2, Z in 1..4, all_different([X,Y,Z,4])", "X 1..2, Y 1..2, Z 1..3"),
        (r"[X,Y] ins 1\/3, all_distinct([X,Y,Z])", r"X 1\/3, Y 1\/3, Z inf..0\/2\/4..sup"),
        ("element(I,[3,5,7],V), V #> 3", r"I 2..3, V 5\/7"),
        ("X in 1..3, dif(X,2), dif(Y,a)", "X 1..3"),
        ("X in 1..2, copy_term(X,Y)", "X 1..2, Y 1..2"),
    ] {
        let mut search = search(query);
        search.seek_solution(1).unwrap();
        let mut domains = search.inspect().unwrap().domains;
        domains.sort();
        let domains: Vec<String> = domains.iter().map(|(name, domain)| format!("{name} {domain}")).collect();
        assert_eq!(domains.join(", "), expected, "{query}");
    }
}

/// A letter for each step: `r` for `resolve`, `A` for an answer, `f` for `fail` and `.` for `done`.
fn steps(query: &str) -> String {
    let mut search = search(query);
    let mut letters = String::new();
    while search.state().kind != Kind::Done {
        let answers = search.state().answers;
        search.next(By::Step).unwrap();
        letters.push(match search.state().kind {
            Kind::Resolve if search.state().answers > answers => 'A',
            Kind::Resolve => 'r',
            Kind::Fail => 'f',
            _ => '.',
        });
    }
    letters
}

#[test]
fn posting_is_one_step_and_each_value_tried_is_one() {
    for (query, expected) in [
        ("X in 1..3, Y #= X+1, Y #> 3", "rrA."),
        ("X in 1..3, X #> 3", "rf."),
        ("X in 1..2, digit(X)", "rAA."),
        ("X in 7..8, digit(X)", "rf."),
        ("X in 1..4, dif(X,1), dif(X,3), dif(X,4), label([X])", "rrrrfAff."),
        ("[X,Y] ins 1..2, label([X,Y])", "rrAArAA."),
        ("[X,Y] ins 1..2, X #\\= Y, label([X,Y])", "rrAA."),
        ("[X,Y,Z] ins 1..2, all_different([X,Y,Z]), label([X,Y,Z])", "rrff."),
        ("label([1])", "A."),
    ] {
        assert_eq!(steps(query), expected, "{query}");
    }
    assert!(steps("queens(4,Qs), label(Qs)").ends_with("rrffAArff."));
}
