//! Programs whose answers depend on how they are loaded.

use crate::built_ins::run;
use queen_layers::Search;

#[test]
fn directives_and_errors_leave_these_answers() {
    for (source, query, answers) in [
        (":- set_prolog_flag(double_quotes,codes). f(C) :- \"ab\" = [C|_].", "f(C)", "[97]"),
        (":- dynamic n/1. :- assertz(n(0)).", "n(X)", "[0]"),
        (":- dynamic n/1.\nn(1).\n:- retract(n(_)), asserta(n(2)).\nn(3).", "n(X)", "[2] [3]"),
        (":- dynamic n/1.\n:- initialization(assertz(n(2))).\nn(1).", "n(X)", "[1] [2]"),
        ("fill :- forall(member(X,[a,b]), assertz(n(X))).\n:- fill.", "n(X)", "[a] [b]"),
        (":- assertz(last(a,b)).", "last(X,Y)", "[a,b]"),
        ("q(1).\np(X) :- q(X) q(X).", "q(X)", "[1]"),
        ("q(1).\nend_of_file.\nq(2). That's all", "q(X)", "[1]"),
        ("in(X,[X|_]).", "T = in(a,[a])", "[in(a,[a])]"),
        ("父(太郎,花子).", "父(X,Y)", "[太郎,花子]"),
        ("f(0,1). f(N,F) :- N > 0, M is N-1, f(M,G), F is N*G.", "f(20,F)", "[2432902008176640000]"),
    ] {
        let (run, error) = run(source, query, 8);
        assert_eq!((run.answers.join(" ").as_str(), error), (answers, None), "{source}");
    }
}

#[test]
fn a_program_may_have_a_mebibyte() {
    let facts: String = (0..50_000).map(|number| format!("next({number},{}).\n", number + 1)).collect();
    let source = facts.clone() + &" ".repeat(1024 * 1024 - facts.len());
    assert_eq!(run(&source, "next(49999,X)", 2).0.answers, ["[50000]"]);
    let error = Search::new(&[("source", &(source + " ")), ("query", "true")]).unwrap_err();
    assert!(error.to_string().contains("1 MiB"));
}
