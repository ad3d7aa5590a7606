//! The database and the built-ins that collect solutions, against SWI-Prolog.

use crate::built_ins::{check_queries, expected_run, run};
use crate::swipl;
use prolog::testing::random_database_program;
use std::path::Path;

const PROGRAMS: u64 = 300;
const MAX_ANSWERS: u64 = 12;

#[test]
fn every_query_does_as_in_swi_prolog() {
    check_queries("database.pl", "database.txt");
}

#[test]
fn random_programs_give_the_answers_the_output_and_the_clauses_of_swi_prolog() {
    // SWI-Prolog gets all the programs in one file, so each has predicates of its own.
    let renamed = |text: &str, seed| {
        ["d(", "e(", "d/", "e/", "p0(", "p1(", "p2(", "p3("].iter().fold(text.to_string(), |text, name| {
            [" ", "(", "\n"]
                .iter()
                .fold(text, |text, before| text.replace(&format!("{before}{name}"), &format!("{before}n{seed}{name}")))
        })
    };
    let query = "( p0(X,Y) ; true ), findall(A-B, clause( d(A,B), _), Ds), findall(A, e(A), Es)";
    let cases: Vec<[String; 2]> =
        (0..PROGRAMS).map(|seed| [renamed(&random_database_program(seed), seed), renamed(query, seed)]).collect();
    let files = [0, 1].map(|part| {
        let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join(["random-database.pl", "random-database.txt"][part]);
        let quiet = if part == 0 { ":- style_check(-singleton), style_check(-no_effect).\n" } else { "" };
        let text: String = cases.iter().map(|case| format!("{}\n", case[part])).collect();
        std::fs::write(&file, quiet.to_string() + &text).unwrap();
        file.to_str().unwrap().to_string()
    });
    let lines = swipl::run("answers.pl", &[&files[0], &files[1], &MAX_ANSWERS.to_string()]);
    assert_eq!(lines.len(), cases.len());

    let mut answers = 0;
    for ([source, query], line) in cases.iter().zip(&lines) {
        let (actual, message) = run(source, query, MAX_ANSWERS);
        answers += actual.answers.len();
        assert_eq!((actual, message), (expected_run(line), None), "{source}");
    }
    assert!(answers > 1000, "{answers}");
}
