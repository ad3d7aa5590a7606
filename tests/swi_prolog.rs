//! Compares the engine with SWI-Prolog, step by step, through `programs/trace.pl`.
#![cfg(not(target_arch = "wasm32"))]

mod support;

use queen_layers::{Kind, Search};
use std::path::Path;
use std::process::Command;
use support::check;

const PEANO: &str = include_str!("../crates/queens/src/peano.pl");
const ARITHMETIC: &str = include_str!("../crates/queens/src/arithmetic.pl");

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
        for (rule, n) in [("leftmost", 4), ("leftmost", 5), ("rightmost", 4), ("rightmost", 5)] {
            let lines = trace("edited", source, rule, n, n, 1500);
            check(&[("n", &n.to_string()), ("rule", rule), ("source", source)], &lines);
        }
    }
}

#[test]
fn inspection_writes_terms_as_writeq_does() {
    let terms = r"-(1) ~ -(-1) ~ -a ~ -(-a) ~ -(a+b) ~ \+ (a,b) ~ \+ \+a ~ \+[a] ~ 1-(-1) ~ a mod (b+c) ~ (a+b) mod c
        ~ f(x) mod (b+c) ~ a mod [b] ~ x is -1 ~ (+)+(+) ~ f(+) ~ [-] ~ -(-) ~ 2**(-1) ~ (-1)^2 ~ (-a)^2 ~ -(2^2)
        ~ {a,b} ~ {} ~ -({a}) ~ 'a\nb\t\\''c' ~ f((a,b)) ~ f((a:-b)) ~ (a:-b,c;d->e) ~ [(a,b)|c] ~ a=b ~ 3>2 ~ a:b
        ~ dynamic a ~ f(',','|',;) ~ a,-1 ~ a=(\+b) ~ 1*(2+3) ~ 1-(2-3) ~ 1-2-3 ~ +(1) ~ 'a b' is 'C' ~ s(s(0)) ~ é";
    let terms: Vec<&str> = terms.split('~').map(str::trim).collect();
    let goal = format!("forall(member(T,[({})]),(writeq(T),nl))", terms.join("),("));
    let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join("writeq.pl");
    std::fs::write(&file, format!(":- encoding(utf8).\n:- set_stream(user_output, encoding(utf8)), {goal}.\n"))
        .unwrap();
    let output = Command::new("swipl").args(["-g", "halt"]).arg(file).output().expect("swipl runs");
    let written = String::from_utf8(output.stdout).unwrap();

    let own = terms.iter().map(|term| {
        let mut search = Search::new(&[("source", "same(X,X)."), ("query", &format!("same(T,({term}))"))]).unwrap();
        search.seek(1).unwrap();
        search.inspect().unwrap().bindings.remove(0).1
    });
    assert_eq!(own.collect::<Vec<_>>(), written.lines().collect::<Vec<_>>());
}
