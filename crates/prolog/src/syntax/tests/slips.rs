use crate::Source;

fn error(text: &str) -> String {
    Source::read(text).unwrap_err().to_string()
}

fn warnings(text: &str) -> Vec<String> {
    Source::read(text).unwrap().warnings().iter().map(|warning| warning.concern.to_string()).collect()
}

#[test]
fn a_syntax_error_names_its_likely_cause() {
    let cases = [
        ("Parent(a,b).", "is a variable, and takes no arguments."),
        ("p(X) :- q(F(X)).", "is a variable, and takes no arguments."),
        ("p (a).", "No space may stand between a name and its “(”."),
        ("p(X) :- X != 3.", "\\= between terms and =\\= between numbers."),
        ("p(X) :- not q(X).", "Write \\+ Goal, or not(Goal)."),
        ("// facts\np(a).", "A comment starts with %."),
        ("# facts\np(a).", "A comment starts with %."),
        ("p(‘Ann’).", "Type a straight one in its place: ' for an atom, or \" for a string."),
        ("p(“Ann”).", "or \" for a string."),
        ("p(a),\np(b).", "Type a full stop after each fact, or “:-” after the head of a rule."),
        ("p(a).\np(b),", "type a full stop in place of the comma."),
        ("p :- q,\nr :- s.", "end the one before it with a full stop, not a comma."),
        ("p <- q.", "type “:-”."),
        ("p(a) % one\n\np(b).", "missing at the end of line 1."),
        ("p :-\r\n  q\r\n  (r ; s).", "missing at the end of line 2."),
    ];
    for (text, ending) in cases {
        assert!(error(text).ends_with(ending), "{}", error(text));
    }
}

#[test]
fn no_cause_is_guessed_where_none_shows() {
    assert!(error("p(a b).").ends_with("but found “b”."));
    assert!(error("p :- q(a\n].").ends_with("but found “]”."));
    assert!(error("p :- q,\n.").ends_with("but found a full stop."));
}

#[test]
fn only_a_bracket_may_follow_the_tail_of_a_list() {
    assert!(error("p([H|T|R]).").ends_with("expected “]” after the tail of the list, but found “|”."));
    assert!(error("p([H|T,R]).").ends_with("expected “]” after the tail of the list, but found “,”."));
}

#[test]
fn an_operator_of_another_language_gets_one_warning_with_prologs() {
    assert_eq!(warnings("p(X) :- X <= 3."), ["Unknown predicate <=/2. Did you mean =</2?"]);
    assert_eq!(warnings("p(X) :- X <> 3."), ["Unknown predicate <>/2. Did you mean \\=/2?"]);
    assert!(warnings("p(X) :- q(X <= 3). q(_).")[0].contains("is not an operator here"));
}

#[test]
fn a_broken_neck_is_warned_of() {
    for text in ["p(X) : - q(X).", "p(X) : q(X)."] {
        assert_eq!(warnings(text), ["This is read as a fact about “:”. Did you mean “:-”, with no space in it?"]);
    }
}

#[test]
fn a_clause_that_means_something_else_says_what_to_type() {
    for (text, ending) in [
        ("p(X) -> q(X).", "“->”. For a rule, type the conclusion, then “:-”, then the conditions."),
        ("p(X) - q(X).", "“-”. For a rule, type the conclusion, then “:-”, then the conditions."),
        ("p(N) :- M = N - 1, p(M).", "so M gets the term N-1. To calculate, type M is N-1."),
        ("p(M,N) :- (M > 0 -> N = M + 1 ; N = 0).", "To calculate, type N is M+1."),
        ("p(X) :- q(X),\nq(a).\nq(b).", "type a full stop in place of the comma before it."),
        (
            "ancester(a,b).\nancestor(X,Y) :- ancestor(Y,X).",
            "ancester/2, which nothing calls. Did you mean ancestor/2?",
        ),
        ("parent(a,b). parent(b,c). parents(c,d).", "Did you mean parent/2?"),
    ] {
        let found = warnings(text);
        assert!(matches!(&found[..], [only] if only.ends_with(ending)), "{text}: {found:?}");
    }
}

#[test]
fn code_that_only_resembles_a_slip_gets_no_warning() {
    for text in [
        "p(K,V,P) :- P = K-V.",
        "p(D) :- D = 2*x.",
        "p(X) :-\nq(X),\nq(a).\nq(_).",
        "p(X) :- q(X),\nq(X).\nq(_).",
        "test1 :- test2. test2.",
        "father(a,b). father(b,c). mother(c,d).",
        "perm(a,b). perms(X,Y) :- perm(X,Y).",
    ] {
        assert_eq!(warnings(text), [""; 0], "{text}");
    }
}
