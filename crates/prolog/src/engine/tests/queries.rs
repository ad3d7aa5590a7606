//! Conjunctive queries against ordinary programs.

use crate::GoalId;
use crate::testing::{engine, goals, program, term};
use crate::{Engine, Fault, Indicator, Kind, Position, Program, Rule, Term, read_program};
use std::rc::Rc;

const FAMILY: &str = "parent(ann,bob). parent(ann,cy). parent(bob,di). parent(cy,ed). parent(cy,flo).";
const APPEND: &str = "app([],Ys,Ys). app([X|Xs],Ys,[X|Zs]) :- app(Xs,Ys,Zs).";

/// The positions of every step from step 0 to the last.
fn positions(engine: &mut Engine) -> Vec<Position> {
    let mut positions = vec![engine.position()];
    while engine.inspector().kind() != Kind::Done {
        engine.step().unwrap();
        positions.push(engine.position());
    }
    positions
}

fn answers(mut engine: Engine) -> Vec<Vec<Term>> {
    positions(&mut engine).windows(2).filter_map(|pair| engine.report(&pair[0], &pair[1]).unwrap().answer).collect()
}

fn pending(engine: &Engine) -> Vec<Term> {
    engine.inspector().pending().map(|goal| engine.inspector().atom(goal)).collect()
}

#[test]
fn the_goals_of_a_conjunction_share_variables() {
    let expected = [
        goals("parent(ann,bob), parent(bob,di)"),
        goals("parent(ann,cy), parent(cy,ed)"),
        goals("parent(ann,cy), parent(cy,flo)"),
    ];
    for rule in [Rule::Leftmost, Rule::Rightmost] {
        assert_eq!(answers(Engine::new(program(FAMILY, rule), &goals("parent(X,Y), parent(Y,Z)"))), expected);
    }
}

#[test]
fn goals_are_numbered_and_shown_as_written_under_either_rule() {
    let query = goals("parent(X,Y), 1 < 2, parent(Y,Z)");
    for (rule, order) in [(Rule::Leftmost, [0, 1, 2]), (Rule::Rightmost, [1, 2, 0])] {
        let mut engine = Engine::new(program(FAMILY, rule), &query);
        assert_eq!(engine.inspector().pending().collect::<Vec<_>>(), order.map(GoalId));
        assert_eq!(engine.inspector().atom(GoalId::FIRST), query[0]);
        let start = engine.position();
        assert_eq!(engine.report(&start, &start).unwrap().goals, query);
    }
}

#[test]
fn a_query_may_call_built_ins_and_be_one_term() {
    let query = term("app(_,[N|_],[1,2,3]), N > 1, M is N*N");
    let found = answers(Engine::new(program(APPEND, Rule::Leftmost), &[query]));
    let expected = [goals("app([1],[2,3],[1,2,3]), 2 > 1, 4 is 2*2"), goals("app([1,2],[3],[1,2,3]), 3 > 1, 9 is 3*3")];
    assert_eq!(found, expected);
}

#[test]
fn any_position_is_restored_from_any_other() {
    let mut engine = engine(APPEND, "app(A,B,[1,2,3]), app(B,A,[N|_]), N =\\= 2");
    let start = engine.clone();
    let positions = positions(&mut engine);
    for target in &positions {
        let mut stepped = start.clone();
        stepped.run(target.step as u32, u32::MAX).unwrap();
        for origin in &positions {
            engine.restore(origin).unwrap();
            engine.restore(target).unwrap();
            assert_eq!(engine.position(), *target);
            assert_eq!(pending(&engine), pending(&stepped));
        }
    }
}

#[test]
fn an_unknown_predicate_stops_the_step_that_calls_it() {
    let mut engine = engine(FAMILY, "parent(ann,X), likes(X,_)");
    let fault = Fault::Undefined {
        missing_files: Box::default(),
        goal: term("likes(bob,_1)"),
        name: "likes".into(),
        arity: 2,
        other_arity: None,
        similar: None,
        site: None,
    };
    assert_eq!(engine.run(u32::MAX, u32::MAX), Err(fault));
    assert_eq!(engine.steps(), 1);
}

#[test]
fn spy_hits_are_failures_and_uses_of_spied_clauses() {
    let clauses = read_program(&format!("{FAMILY} {APPEND}")).unwrap();
    let spied = Program::new(&clauses, Rule::Leftmost, |clause| clause.defines(Indicator::new("parent", 2)));
    let mut engine = Engine::new(Rc::new(spied), &goals("app([],[],_), parent(cy,X), parent(X,_)"));
    let hits: Vec<u64> = positions(&mut engine).iter().map(|position| position.spy_hits).collect();
    assert_eq!(hits, [0, 0, 1, 2, 3, 4, 4]);
}

#[test]
fn arithmetic_has_the_standard_values() {
    for (expression, value) in [
        ("-7 // 2", -3),
        ("-7 div 2", -4),
        ("-7 mod 2", 1),
        ("7 mod -2", -1),
        ("-7 rem 2", -1),
        ("8 / 2 + 2 ** 3 * sign(-5)", -4),
        ("max(abs(-3), min(9, succ(1)))", 3),
        ("round(log2(8) * log(3, 9))", 6),
        ("(1 << 4 \\/ 3) /\\ \\ 1 >> 1", 19),
    ] {
        let found = answers(engine("", &format!("X is {expression}")));
        assert_eq!(found[0][0].args()[0], Term::Int(value), "{expression}");
    }
    for (comparison, holds) in [
        ("<", [true, false, false]),
        ("=<", [true, true, false]),
        ("=:=", [false, true, false]),
        ("=\\=", [true, false, true]),
        (">=", [false, true, true]),
        (">", [false, false, true]),
    ] {
        let found = [1, 2, 3].map(|left| !answers(engine("", &format!("{left} {comparison} 2"))).is_empty());
        assert_eq!(found, holds, "{comparison}");
    }
}
