use crate::testing::{engine, goals, term};
use crate::{Binding, Choice, Clash, ClashCause, Printer, StepReport};

const SOURCE: &str = "p(X,Y) :- q(X,s(0),Y), r(X). q(a,s(s(0)),g(_)). q(b,_,_). q(c,0,_). q(h(Z),_,Z). r(h(_)).";

fn report(source: &str, query: &str, step: u32) -> StepReport {
    let mut engine = engine(source, query);
    engine.run(step - 1, u32::MAX).unwrap();
    let before = engine.position();
    engine.step().unwrap();
    let after = engine.position();
    engine.report(&before, &after).unwrap()
}

fn mismatch(clause: usize, argument: usize, goal: &str, head: &str) -> Clash {
    Clash { clause, argument, path: Vec::new(), cause: ClashCause::Mismatch { goal: term(goal), head: term(head) } }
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
    assert_eq!(first.unifier.query, [binding("A", "b")]);
    assert_eq!(first.goals, [term("r(b)")]);
    assert_eq!(first.answer, None);
}

#[test]
fn it_tells_what_backtracking_undid() {
    let retry = report(SOURCE, "p(A,f(B))", 4);
    assert_eq!(retry.undone, [Choice::clause(2)]);
    assert_eq!(retry.clashes, [mismatch(3, 1, "s(0)", "0")]);
    assert_eq!(retry.goal.unwrap().term, term("q(A,s(0),f(B))"));
    assert_eq!(retry.unifier.query, [binding("A", "h(f(B))")]);
    assert_eq!(retry.unifier.clause, [binding("Z₂", "f(B)"), binding("_A₂", "s(0)")]);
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
    let cause = ClashCause::OccursCheck { variable: term("Y"), term: term("f(Y)") };
    assert_eq!(clashes, [Clash { clause: 0, argument: 1, path: Vec::new(), cause }]);
}

#[test]
fn it_shows_the_first_goals_and_counts_the_rest() {
    let first = report("p(X) :- a(X), b.", "p(1), c, d, e, f", 1);
    assert_eq!(first.instance, goals("p(1), a(1), b"));
    assert_eq!(first.goals, goals("a(1), b, c, d"));
    assert_eq!(first.more_goals, 2);
}

#[test]
fn a_renamed_variable_is_its_own_name_with_a_subscript() {
    let shown = |source: &str, query: &str, step| Printer::EXACT.print(&report(source, query, step).goals[0]);
    assert_eq!(shown("p(_) :- q(N, N1, N_).", "p(N1)", 1), "q(N₁,N1₁,N_₁)");
    assert_eq!(shown("p(_) :- p(N).", "p(a)", 11), "p(N₁₁)");
    assert_eq!(shown("p(Y) :- q(X, Y).", "p(X₁)", 1), "q(X′₁,X₁)");
    assert_eq!(shown("p :- q(X, X₁).", "p", 1), "q(X′₁,X₁′₁)");
}

#[test]
fn an_inspection_has_plain_names_that_differ_from_the_querys_and_from_each_other() {
    for (query, goal) in [
        ("p(a)", "q(X1,X__1,Y1,Y1_1)"),
        ("p([X0, Y01])", "q(X1,X__1,Y1,Y1_1)"),
        ("p([X1, Y7])", "q(X_1,X__1,Y_1,Y1_1)"),
        ("p([X1, X_1, Y1_1])", "q(X__1,X___1,Y1,Y1__1)"),
        ("length(L,2), p(L)", "p([_G1_1,_G2_1])"),
        ("\\+ !", "commit"),
    ] {
        let mut engine = crate::testing::engine("p(_) :- q(X, X_, Y, Y1).", query);
        engine.step().unwrap();
        assert!(crate::inspect(engine.inspector()).unwrap().goals.contains(&goal.into()), "{query}");
    }
}

#[test]
fn anonymous_variables_are_named_after_their_lists() {
    assert_eq!(report("p(Xs) :- q([_|Xs], _).", "p(L)", 1).goals, goals("q([X₁|L], _A₁)"));
    assert_eq!(report("p(Rest,A) :- q([_|Rest], [_|A]).", "p(L,M)", 1).goals, goals("q([R₁|L], [_B₁|M])"));
}

#[test]
fn anonymous_variables_differ_from_all_others() {
    assert_eq!(report("p :- q(_, _A, _).", "p", 1).goals, goals("q(_B₁, _A₁, _C₁)"));
    assert_eq!(report("p(X,Y,Z) :- q(X,X,Y,Z).", "p(_,_1,_)", 1).goals, goals("q(_2,_2,_1,_3)"));
}

#[test]
fn a_clash_names_no_variable_of_another_resolution() {
    let clashes = report("p(Xs) :- q(3,[]). q(I,[I|_]). q(_,[_|Xs]).", "p(_)", 2).clashes;
    let heads = clashes.iter().map(|clash| match &clash.cause {
        ClashCause::Mismatch { head, .. } => Printer::EXACT.print(head),
        other => panic!("{other:?}"),
    });
    assert_eq!(heads.collect::<Vec<_>>(), ["[3|_]", "[_|Xs₂]"]);
}

#[test]
fn a_clash_is_traced_to_its_place() {
    let clashes = report("p(X,f(a,[b,X])).", "p(c,f(a,[b,d]))", 1).clashes;
    assert_eq!(clashes, [Clash { path: vec![1, 1, 0], ..mismatch(0, 1, "d", "c") }]);
}
