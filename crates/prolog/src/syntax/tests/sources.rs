use crate::testing::term;
use crate::{Indicator, Source, read_program};

fn read(text: &str) -> Source {
    Source::read(text).unwrap()
}

fn warnings(text: &str) -> Vec<String> {
    let warnings = read(text).warnings().into_iter();
    warnings
        .map(|warning| format!("{}:{} {}", warning.location.line, warning.location.column, warning.concern))
        .collect()
}

/// Step numbers depend on these translations. The expected clauses come from SWI-Prolog's `dcg_translate_rule/2`.
#[test]
fn grammar_rules_become_these_clauses() {
    for (rule, clause) in [
        ("a --> b, c.", "a(S0,S) :- b(S0,S1), c(S1,S)."),
        ("a --> [x,y], b.", "a(S0,S) :- S0 = [x,y|S1], b(S1,S)."),
        ("a --> [].", "a(S0,S) :- S0 = S."),
        ("a --> \"ab\".", "a(S0,S) :- S0 = [97,98|S]."),
        ("a --> b, {c}, d.", "a(S0,S) :- b(S0,S1), c, S2 = S1, d(S2,S)."),
        ("a --> !, c.", "a(S0,S) :- !, S1 = S0, c(S1,S)."),
        ("a --> [x] | [].", "a(S0,S) :- S0 = [x|S] ; S0 = S."),
        ("a --> b -> c ; d.", "a(S0,S) :- b(S0,S1) -> c(S1,S) ; d(S0,S)."),
        ("a --> \\+ b.", "a(S0,S) :- \\+ b(S0,S1), S = S0."),
        ("a --> call(b,1).", "a(S0,S) :- call(b,1,S0,S)."),
        ("a, [x] --> b.", "a(S0,S) :- b(S0,S1), S = [x|S1]."),
        ("a(S,S0) --> S.", "a(S,S0,SS0,SS) :- phrase(S,SS0,SS)."),
    ] {
        assert_eq!(read_program(rule), read_program(clause), "{rule}");
    }
}

#[test]
fn a_numeral_can_be_a_head_and_a_goal() {
    let clauses = read_program("s(0). p :- s(s(0)).").unwrap();
    assert!(clauses[0].defines(Indicator::new("s", 1)));
    assert_eq!(clauses[1].body[0].args(), [term("s(0)")]);
}

#[test]
fn the_queries_of_a_file_are_found_as_written() {
    let text = "?- op(700, xfx, likes).\n:- initialization(main).\n?- X likes\n  Y.\n% ?- p(1)\np(1).\n\
        % What does ?- do here?\n/** <examples>\n?- p(X), p(Y). % both\n?- p(1).\n*/";
    assert_eq!(read(text).queries(), ["X likes\n  Y", "p(1)", "p(X), p(Y)", "main"]);
}

#[test]
fn a_query_is_read_with_the_operators_of_its_program() {
    let source = read(":- op(700, xfx, likes).\n:- dynamic seen/1, [heard/2].");
    assert_eq!(source.read_term("X likes b."), Ok(term("likes(X,b)")));
    assert_eq!(source.dynamic().collect::<Vec<_>>(), [Indicator::new("seen", 1), Indicator::new("heard", 2)]);
}

#[test]
fn slips_get_a_warning_at_their_place() {
    for (text, expected) in [
        ("put(_).\np :-\n  putt(1).", &["3:3 Unknown predicate putt/1. Did you mean put/1?"][..]),
        ("p :- \\+ (p ; zebra).", &["1:14 Unknown predicate zebra/0."]),
        ("p(a).\nq :- p(a,b).", &["2:6 Unknown predicate p/2: the number of arguments is wrong. Did you mean p/1?"]),
        ("p(a).\np([_|T],x) :- p(T,x).", &["1:1 This clause defines p/1, which nothing calls. Did you mean p/2?"]),
        ("p(Cs,_X) :-\n  p(CS,_).", &["1:3 Singleton variable: Cs", "2:5 Singleton variable: CS"]),
        ("p(P) :- sat(~P).\nsat(_).", &["1:13 ~ is not an operator here"]),
        ("p(A,B) :- p(A #\\ B, A).", &["1:15 #\\ is not an operator here"]),
        ("p :- abolish(p).", &["1:6 The search will stop if it calls abolish/1."]),
        ("1 --> a.", &["1:1 This grammar rule is left out: 1 is not a nonterminal."]),
        ("s -->\n  np.", &["2:3 Unknown predicate np/2."]),
    ] {
        let found = warnings(text);
        assert_eq!(found.len(), expected.len(), "{found:?}");
        for (found, expected) in found.iter().zip(expected) {
            assert!(found.starts_with(expected), "{found}");
        }
    }
}

#[test]
fn a_sound_program_gets_no_warning() {
    let text = ":- dynamic seen/1.\nq(N) :- q(N,0).\nq(N,M) :- N > M, \\+ seen(N), member(M,[N]).";
    assert_eq!(warnings(text), [""; 0]);
}

#[test]
fn a_mistyped_neck_is_still_an_error() {
    for text in ["p :-- q.", "p <- q.", "p :- q.r :- s."] {
        assert!(Source::read(text).is_err(), "{text}");
    }
}
