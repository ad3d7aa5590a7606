//! Compares the engine with SWI-Prolog, step by step, through `programs/trace.pl`.
#![cfg(not(target_arch = "wasm32"))]

mod support;

use queen_layers::Kind;
use std::path::Path;
use std::process::Command;
use support::check;

const PEANO: &str = include_str!("../src/queens/peano.pl");
const ARITHMETIC: &str = include_str!("../src/queens/arithmetic.pl");

fn trace(name: &str, source: &str, rule: &str, n: usize, queens: usize, limit: usize) -> String {
    let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("{name}.pl"));
    std::fs::write(&file, source).unwrap();
    let notation = if source.contains(" is ") { "integer" } else { "peano" };
    let output = Command::new("swipl")
        .args([concat!(env!("CARGO_MANIFEST_DIR"), "/tests/programs/trace.pl"), "--"])
        .arg(file)
        .args(["pqs", "pq", notation, rule])
        .args([n, queens, limit].map(|number| number.to_string()))
        .output()
        .expect("swipl runs; scripts/test installs it");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn check_built_in(program: &str, source: &str, rule: &str, sizes: impl Iterator<Item = (usize, usize)>) {
    for (n, queens) in sizes {
        let lines = trace(&format!("{program}-{rule}"), source, rule, n, queens, usize::MAX);
        let options = [("n", &*n.to_string()), ("queens", &queens.to_string()), ("program", program), ("rule", rule)];
        assert_eq!(check(&options, &lines), Kind::Done);
    }
}

#[test]
fn the_papers_program_up_to_eight() {
    check_built_in("peano", PEANO, "leftmost", (1..=8).map(|n| (n, n)).chain([(3, 0), (5, 1), (6, 3)]));
}

#[test]
fn its_other_forms() {
    for (program, source, rule) in
        [("peano", PEANO, "rightmost"), ("arithmetic", ARITHMETIC, "leftmost"), ("arithmetic", ARITHMETIC, "rightmost")]
    {
        check_built_in(program, source, rule, (1..=6).map(|n| (n, n)).chain([(3, 0), (5, 2)]));
    }
}

#[test]
fn edited_programs() {
    let fact = "pq(I,[I|_],[I|_],[I|_]).\n";
    let edits = [
        PEANO.replace("Cs,[_|Us],Ds)", "Cs,Us,Ds)"),
        PEANO.replace("Us,[_|Ds]) :-\n    pqs", "Us,Ds) :-\n    pqs"),
        PEANO.replace("Cs,[_|Us],Ds)", "Cs,[_,_|Us],Ds)"),
        PEANO.replace(fact, "") + fact,
        PEANO.replace("pqs(I,Cs,[_|Us],Ds),\n    pq(s(I),Cs,Us,Ds).", "pq(s(I),Cs,Us,Ds), pqs(I,Cs,[_|Us],Ds)."),
        PEANO.replace(fact, &fact.repeat(2)),
        PEANO.replace(fact, "pq(I,[I|_],[I|T],[I|T]).\n"),
        PEANO.replace(fact, "pq(I,[I|_],[I|T],[I,_|T]).\n"),
        PEANO.replace(fact, "pq(I,[C|_],[U|_],[D|_]) :- same(I,C), same(I,U), same(I,D).\nsame(X,X).\n"),
        ARITHMETIC.replace("pqs(0,_,_,_).\n", "") + "pqs(0,_,_,_).\n",
        ARITHMETIC.replace("I > 0, J is I-1", "I*2 >= 3 // 2, J is max(I-1, -7 mod 7), J =\\= 2**6, -J =< 0"),
    ];
    for (number, source) in edits.iter().enumerate() {
        assert!(source != PEANO && source != ARITHMETIC, "edit {number} changes nothing");
        for (rule, n) in [("leftmost", 4), ("leftmost", 5), ("rightmost", 5)] {
            let lines = trace("edited", source, rule, n, n, 1500);
            check(&[("n", &n.to_string()), ("rule", rule), ("source", source)], &lines);
        }
    }
}
