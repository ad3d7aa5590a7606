//! The database is the same however a step is reached, and trees show only what the search does.

use crate::testing::{goals, random_database_program};
use crate::timeline::testing::{all_nodes, random_walk, straight_run};
use crate::timeline::{Below, Range, Reach, SldTree, Target, Timeline, Tree};
use crate::{Backtracking, Engine, Inspector, Kind, Printer, Program, Rule, Source, inspect};
use std::collections::HashSet;
use std::rc::Rc;

const MAX_STEPS: usize = 600;

fn engine(text: &str, query: &str) -> Engine {
    let source = Source::read(text).unwrap();
    let program = Program::new(&source.clauses(), Rule::Leftmost, |_| true).with_declarations(&source);
    Engine::new(Rc::new(program), &goals(query))
}

/// The goals, the bindings, the output and all the clauses.
fn state(inspector: &Inspector) -> String {
    let (program, database) = (inspector.program(), inspector.database());
    let written = (0..program.clauses().len()).filter(|&clause| database.has(clause));
    let clauses: Vec<_> = written.chain(database.added()).map(|clause| database.clause(program, clause)).collect();
    format!("{:?} {clauses:?}", inspect(inspector))
}

fn answers(mut engine: Engine) -> Vec<String> {
    let mut answers = Vec::new();
    while engine.inspector().kind() != Kind::Done {
        engine.step().unwrap();
        let inspector = engine.inspector();
        if inspector.at_answer() {
            let values = inspector.query_variables().map(|(_, cell)| Printer::EXACT.print(&inspector.term(cell)));
            answers.push(values.collect::<Vec<_>>().join(" "));
        }
    }
    answers
}

/// The random programs whose searches are short, each with the state after every step.
fn short_searches(seeds: u64) -> impl Iterator<Item = (String, Vec<String>)> {
    (0..seeds).map(random_database_program).filter_map(|text| {
        let mut engine = engine(&text, "p0(X,Y)");
        let mut states = vec![state(engine.inspector())];
        while engine.inspector().kind() != Kind::Done && states.len() < MAX_STEPS {
            engine.step().unwrap();
            states.push(state(engine.inspector()));
        }
        (engine.inspector().kind() == Kind::Done && engine.inspector().database().has_history())
            .then_some((text, states))
    })
}

#[test]
fn a_step_is_the_same_forwards_backwards_and_by_a_seek() {
    let mut searches = 0;
    for (text, states) in short_searches(60) {
        random_walk(
            Timeline::new(engine(&text, "p0(X,Y)")),
            |_| true,
            |timeline, transition| {
                assert_eq!(timeline.report(transition).position, transition.after);
                let inspector = timeline.inspector_at(&transition.after);
                assert_eq!(state(inspector), states[transition.after.step as usize], "{text}");
                assert!(timeline.fault().is_none(), "{text}");
            },
        );
        searches += 1;
    }
    assert!(searches > 25, "{searches}");
}

#[test]
fn trees_hold_only_nodes_that_the_search_visits_and_leave_the_database_alone() {
    let mut nodes_ahead = 0;
    for (text, states) in short_searches(150) {
        let run = straight_run(engine(&text, "p0(X,Y)"), usize::MAX);
        let branches: HashSet<_> = run.iter().map(|position| &position.branch).collect();
        let failures: HashSet<_> = run.iter().filter(|step| step.kind == Kind::Fail).map(|step| &step.branch).collect();
        // The timeline has never been further, so its probes are the first to make each change.
        let mut timeline = Timeline::new(engine(&text, "p0(X,Y)"));
        for step in (0..run.len()).step_by(1 + run.len() / 12) {
            let here = timeline.reach(Target::Step(step as u64), Range::ALL).after;
            assert_eq!(state(timeline.inspector_at(&here)), states[step], "{text}");
            Backtracking::find(timeline.inspector_at(&here));
            for unfolded_steps in [0, 20] {
                let mut probe = timeline.probe_at(&here);
                let tree =
                    SldTree::around(&mut probe, &here, Reach { levels_above: 9, levels_below: 3, unfolded_steps });
                for node in tree.nodes() {
                    let branch = tree.branch(node);
                    assert_eq!(branches.contains(&branch), !node.is_pruned(), "step {step} of {text}");
                    assert!(node.below != Below::Failure || failures.contains(&branch), "step {step} of {text}");
                    tree.visit(node, &mut probe);
                    nodes_ahead += usize::from(branch > here.branch);
                }
            }
            let tree = Tree::around(&mut timeline, &here, |_, _, _| ());
            assert!(all_nodes(&tree.root).iter().all(|node| branches.contains(&node.branch)), "step {step} of {text}");
        }
    }
    assert!(nodes_ahead > 2000, "{nodes_ahead}");
}

#[test]
fn a_tree_does_not_guess_past_a_change_that_is_far_ahead() {
    let text = ":- dynamic seen/0. p :- between(1,50000,N), N = 50000, assertz(seen), fail. p :- seen.";
    let mut timeline = Timeline::new(engine(text, "p"));
    let here = timeline.reach(Target::Step(1), Range::ALL).after;
    let reach = Reach { levels_above: 3, levels_below: 0, unfolded_steps: 0 };
    let tree = SldTree::around(&mut timeline.probe_at(&here), &here, reach);
    assert_eq!(tree.nodes().iter().map(|node| node.gaps.after).collect::<Vec<_>>(), [false, true]);
    assert_eq!(timeline.reach(Target::END, Range::ALL).after.answers, 1);
}

#[test]
fn a_declaration_or_an_assert_replaces_what_is_provided() {
    assert_eq!(answers(engine(":- dynamic last/2. p(X) :- last([a],X).", "p(X)")), [""; 0]);
    assert_eq!(answers(engine("p(X) :- assertz(succ(a,b)), succ(a,X).", "p(X)")), ["b"]);
}

#[test]
fn a_counter_and_a_look_up_do_not_scan_the_database() {
    let text =
        ":- dynamic n/1, m/1. n(0). m(0). up :- retract(n(N)), M is N+1, assertz(n(M)), retract(m(_)), asserta(m(M)).";
    assert_eq!(answers(engine(text, "forall(between(1,30000,_),up), n(N), m(M)")), ["30000 30000"]);

    let facts: String = (0..2000).map(|number| format!("f({number},a). ")).collect();
    for declaration in ["", ":- dynamic f/2."] {
        let mut engine = engine(&format!("{declaration} {facts} f(_,b). f(1999,c)."), "f(1999,X)");
        let whole = engine.clone();
        engine.step().unwrap();
        assert!(engine.effort() < 20, "{}", engine.effort());
        assert_eq!(answers(whole), ["a", "b", "c"]);
    }
}

#[test]
fn an_inner_search_is_stepped_with_the_outer_variables_and_database() {
    let text = "p(L) :- assertz(q(1,a)), assertz(q(2,b)), setof(X,Y^(q(X,Y),assertz(q(3,c))),L).";
    let mut outer = engine(text, "p(L)");
    assert!(Engine::inside(outer.inspector()).is_none());
    outer.run(3, u32::MAX).unwrap();
    let inner = Engine::inside(outer.inspector()).unwrap();
    assert_eq!(inspect(inner.inspector()).unwrap().goals, ["q(X1,Y1)", "assertz(q(3,c))"]);
    random_walk(Timeline::new(inner.clone()), |_| true, |_, _| ());
    assert_eq!(answers(inner), ["1 a", "2 b"]);
    assert_eq!(answers(outer), ["[1,2]"]);
}
