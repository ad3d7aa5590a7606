use crate::prolog::testing::{goals, machine, term};
use crate::prolog::{Binding, Choice, Clash, ClashCause, StepReport};

const SOURCE: &str = "p(X,Y) :- q(X,s(0),Y), r(X). q(a,s(s(0)),g(_)). q(b,_,_). q(c,0,_). q(h(Z),_,Z). r(h(_)).";

fn report(source: &str, query: &str, step: u32) -> StepReport {
    let mut machine = machine(source, query);
    machine.run(step - 1, u32::MAX).unwrap();
    let before = machine.position();
    machine.step().unwrap();
    let after = machine.position();
    machine.report(&before, &after)
}

fn mismatch(clause: usize, argument: usize, goal: &str, head: &str) -> Clash {
    Clash { clause, argument, cause: ClashCause::Mismatch { goal: term(goal), head: term(head) } }
}

fn binding(variable: &str, value: &str) -> Binding {
    Binding { variable: variable.into(), value: term(value) }
}

#[test]
fn it_tells_every_clash_and_the_unifier() {
    let first = report(SOURCE, "p(A,f(B))", 2);
    assert_eq!(first.clashes[0], mismatch(1, 1, "s(0)", "s(s(0))"));
    assert_eq!(first.clashes.len(), 2);
    assert_eq!(first.clashes[1].argument, 2);
    assert_eq!(first.unifier, [binding("A", "b")]);
    assert_eq!(first.goals, [term("r(b)")]);
    assert_eq!(first.answer, None);
}

#[test]
fn it_tells_what_backtracking_undid() {
    let retry = report(SOURCE, "p(A,f(B))", 4);
    assert_eq!(retry.undone, [Choice::clause(2)]);
    assert_eq!(retry.clashes, [mismatch(3, 1, "s(0)", "0")]);
    assert_eq!(retry.goal.unwrap().term, term("q(A,s(0),f(B))"));
    assert_eq!(retry.unifier, [binding("Z", "f(B)"), binding("A", "h(f(B))")]);
}

#[test]
fn it_tells_the_clauses_that_backtracking_passed() {
    let retry = report("p(1). p(2). q(a). q(b). q(c).", "p(X), q(a), X > 1", 4);
    assert_eq!(retry.undone, [Choice::clause(0), Choice::clause(2)]);
    assert_eq!(retry.passed, [3, 4]);
}

#[test]
fn it_tells_an_occurs_check_from_a_mismatch() {
    let clashes = report("p(X,f(X)).", "p(Y,Y)", 1).clashes;
    assert_eq!(clashes, [Clash { clause: 0, argument: 1, cause: ClashCause::OccursCheck }]);
}

#[test]
fn it_shows_the_first_goals_and_counts_the_rest() {
    let first = report("p(X) :- a(X), b.", "p(1), c, d, e, f", 1);
    assert_eq!(first.instance, goals("p(1), a(1), b"));
    assert_eq!(first.goals, goals("a(1), b, c, d"));
    assert_eq!(first.more_goals, 2);
}

#[test]
fn renamed_variables_differ_from_the_querys_and_from_each_other() {
    let source = "p(_) :- q(X, X_, Y, Y1).";
    for (query, body) in [
        ("p(a)", "q(X1, X__1, Y1, Y1_1)"),
        ("p([X0, Y01])", "q(X1, X__1, Y1, Y1_1)"),
        ("p([X1, Y7])", "q(X_1, X__1, Y_1, Y1_1)"),
        ("p([X1, X_1, Y1_1])", "q(X__1, X___1, Y1, Y1__1)"),
    ] {
        assert_eq!(report(source, query, 1).goals, goals(body), "{query}");
    }
}

#[test]
fn anonymous_variables_are_named_after_their_lists() {
    assert_eq!(report("p(Xs) :- q([_|Xs], _).", "p(L)", 1).goals, goals("q([X1|L], _G2_1)"));
}
