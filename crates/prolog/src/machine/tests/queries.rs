//! Conjunctive queries against ordinary programs.

use crate::machine::GoalId;
use crate::testing::{goals, machine, program, term};
use crate::{Fault, Indicator, Kind, Machine, Position, Program, Rule, Term, read_program};
use std::rc::Rc;

const FAMILY: &str = "parent(ann,bob). parent(ann,cy). parent(bob,di). parent(cy,ed). parent(cy,flo).";
const APPEND: &str = "app([],Ys,Ys). app([X|Xs],Ys,[X|Zs]) :- app(Xs,Ys,Zs).";

/// From step 0 to the last.
fn positions(machine: &mut Machine) -> Vec<Position> {
    let mut positions = vec![machine.position()];
    while machine.kind() != Kind::Done {
        machine.step().unwrap();
        positions.push(machine.position());
    }
    positions
}

fn answers(mut machine: Machine) -> Vec<Vec<Term>> {
    positions(&mut machine).windows(2).filter_map(|pair| machine.report(&pair[0], &pair[1]).answer).collect()
}

fn pending(machine: &Machine) -> Vec<Term> {
    machine.pending().map(|goal| machine.atom(goal)).collect()
}

#[test]
fn the_goals_of_a_conjunction_share_variables() {
    let expected = [
        goals("parent(ann,bob), parent(bob,di)"),
        goals("parent(ann,cy), parent(cy,ed)"),
        goals("parent(ann,cy), parent(cy,flo)"),
    ];
    for rule in [Rule::Leftmost, Rule::Rightmost] {
        assert_eq!(answers(Machine::new(program(FAMILY, rule), &goals("parent(X,Y), parent(Y,Z)"))), expected);
    }
}

#[test]
fn goals_are_numbered_and_shown_as_written_under_either_rule() {
    let query = goals("parent(X,Y), 1 < 2, parent(Y,Z)");
    for (rule, order) in [(Rule::Leftmost, [0, 1, 2]), (Rule::Rightmost, [1, 2, 0])] {
        let mut machine = Machine::new(program(FAMILY, rule), &query);
        assert_eq!(machine.pending().collect::<Vec<_>>(), order.map(GoalId));
        assert_eq!(machine.atom(GoalId::FIRST), query[0]);
        let start = machine.position();
        assert_eq!(machine.report(&start, &start).goals, query);
    }
}

#[test]
fn a_query_may_call_built_ins_and_be_one_term() {
    let query = term("app(_,[N|_],[1,2,3]), N > 1, M is N*N");
    let found = answers(Machine::new(program(APPEND, Rule::Leftmost), &[query]));
    let expected = [goals("app([1],[2,3],[1,2,3]), 2 > 1, 4 is 2*2"), goals("app([1,2],[3],[1,2,3]), 3 > 1, 9 is 3*3")];
    assert_eq!(found, expected);
}

#[test]
fn any_position_is_restored_from_any_other() {
    let mut machine = machine(APPEND, "app(A,B,[1,2,3]), app(B,A,[N|_]), N =\\= 2");
    let start = machine.clone();
    let positions = positions(&mut machine);
    for target in &positions {
        let mut stepped = start.clone();
        stepped.run(target.step as u32, u32::MAX).unwrap();
        for origin in &positions {
            machine.restore(origin);
            machine.restore(target);
            assert_eq!(machine.position(), *target);
            assert_eq!(pending(&machine), pending(&stepped));
        }
    }
}

#[test]
fn an_unknown_predicate_stops_the_step_that_calls_it() {
    let mut machine = machine(FAMILY, "parent(ann,X), likes(X,_)");
    let fault = Fault::Undefined { goal: term("likes(bob,_1)"), name: "likes".into(), arity: 2, other_arity: None };
    assert_eq!(machine.run(u32::MAX, u32::MAX), Err(fault));
    assert_eq!(machine.steps(), 1);
}

#[test]
fn spy_hits_are_failures_and_uses_of_spied_clauses() {
    let clauses = read_program(&format!("{FAMILY} {APPEND}")).unwrap();
    let spied = Program::new(&clauses, Rule::Leftmost, |clause| clause.defines(Indicator::new("parent", 2)));
    let mut machine = Machine::new(Rc::new(spied), &goals("app([],[],_), parent(cy,X), parent(X,_)"));
    let hits: Vec<u64> = positions(&mut machine).iter().map(|position| position.spy_hits).collect();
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
        let found = answers(machine("", &format!("X is {expression}")));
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
        let found = [1, 2, 3].map(|left| !answers(machine("", &format!("{left} {comparison} 2"))).is_empty());
        assert_eq!(found, holds, "{comparison}");
    }
}
