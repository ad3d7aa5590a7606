use crate::testing::{engine, random_constraints, random_expression};
use crate::timeline::testing::{all_nodes, straight_run};
use crate::timeline::{Below, NodeKind, Range, Reach, SldTree, Target, Timeline, Tree};
use crate::{ClashCause, Engine, Kind, Printer, QueryBindings, StepReport, inspect};
use fastrand::Rng;
use std::collections::HashSet;

fn print(term: &crate::Term) -> String {
    Printer::new(crate::Numerals::Peano, 99).print(term).replace(' ', "")
}

const SOURCE: &str = "d(1). d(2). e(a,1). e(X,X).";

fn answers(query: &str) -> Vec<QueryBindings> {
    let mut engine = engine(SOURCE, query);
    let mut answers = Vec::new();
    while engine.inspector().kind() != Kind::Done {
        engine.step().unwrap_or_else(|fault| panic!("{query}: {fault}"));
        if engine.inspector().at_answer() {
            answers.push(QueryBindings::read(engine.inspector()));
        }
    }
    answers
}

fn report(query: &str, step: u64) -> StepReport {
    let mut timeline = Timeline::new(engine(SOURCE, query));
    let transition = timeline.reach(Target::Step(step), Range::ALL);
    timeline.report(&transition)
}

#[test]
fn propagation_loses_no_solution_and_adds_none() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..400 {
        let comparison = rng.choice(["#=", "#=", "#\\=", "#<", "#>="]).unwrap();
        let constraint = format!("{} {comparison} {}", random_expression(&mut rng, 3), random_expression(&mut rng, 1));
        let constraint = if rng.bool() { constraint.replace("rem", "mod") } else { constraint };
        let (domains, values) = ("[X,Y,Z] ins -3..3", "between(-3,3,X), between(-3,3,Y), between(-3,3,Z)");
        let bindings = |query: String| answers(&format!("_ = [X,Y,Z], {query}"));
        let tested = bindings(format!("{values}, {constraint}"));
        assert_eq!(bindings(format!("{domains}, {constraint}, label([X,Y,Z])")), tested, "{constraint}");
    }
}

#[test]
fn all_distinct_keeps_exactly_the_values_that_some_solution_has() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..150 {
        let mut domain = |name| {
            let values: Vec<String> = (0..rng.usize(2..=4)).map(|_| rng.u8(1..=6).to_string()).collect();
            format!("{name} in {}", values.join("\\/"))
        };
        let domains = ["A", "B", "C", "D", "E"].map(&mut domain).join(", ");
        let values = "findall(S,(member(V,L), findall(V,indomain(V),S)),Ss)";
        let supported = "findall(S,(member(V,L), findall(V,label(L),Vs), sort(Vs,S), S \\== []),Ss), Ss \\== []";
        let last = |query: String| {
            let answer = answers(&format!("{domains}, L = [A,B,C,D,E], {query}")).pop();
            answer.and_then(|answer| answer.bindings.into_iter().find(|binding| &*binding.variable == "Ss"))
        };
        assert_eq!(
            last(format!("all_distinct(L), {values}")),
            last(format!("all_different(L), {supported}")),
            "{domains}"
        );
    }
}

fn random_searches(count: usize) -> impl Iterator<Item = (String, Engine)> {
    let mut rng = Rng::with_seed(3);
    let sources = (0..count).map(move |_| random_constraints(&mut rng, "p"));
    sources.map(|source| (source.clone(), engine(&source, "p(X,Y,Z)")))
}

#[test]
fn a_step_is_the_same_however_it_is_reached() {
    let mut rng = Rng::with_seed(4);
    for (source, mut engine) in random_searches(40) {
        let mut timeline = Timeline::new(engine.clone());
        let read =
            |engine: &Engine| (inspect(engine.inspector()), QueryBindings::read(engine.inspector()), engine.position());
        let mut forwards = vec![read(&engine)];
        while engine.inspector().kind() != Kind::Done {
            engine.step().unwrap();
            forwards.push(read(&engine));
        }
        let steps = forwards.len();
        for step in (0..steps).rev().chain((0..20).map(|_| rng.usize(..steps))) {
            let transition = timeline.reach(Target::Step(step as u64), Range::ALL);
            let report = timeline.report(&transition);
            let found = (inspect(timeline.inspector_at(&transition.after)), report.bindings, report.position);
            assert_eq!(found, forwards[step], "step {step} of {source}");
        }
    }
}

#[test]
fn the_trees_hold_only_nodes_that_the_search_visits() {
    for (source, engine) in random_searches(60) {
        let run = straight_run(engine.clone(), usize::MAX);
        let visited: HashSet<_> = run.iter().map(|position| &position.branch).collect();
        let failed: HashSet<_> = run.iter().filter(|at| at.kind == Kind::Fail).map(|at| &at.branch).collect();
        let mut timeline = Timeline::new(engine);
        let mut probe = timeline.probe_at(&run[0]);
        let whole = SldTree::opening(&mut probe, &run[0], 2 * run.len());
        assert_eq!(whole.nodes().iter().filter(|node| !node.is_pruned()).count(), visited.len(), "{source}");
        // A tree around a step does not look far enough ahead to see a cut in a clause's body.
        let positions = run
            .iter()
            .step_by(7)
            .filter(|_| !source.contains('!') && !source.contains("once") && !source.contains("\\+"));
        for position in positions {
            let reach = Reach { levels_above: 4, levels_below: 3, unfolded_steps: 6 };
            let tree = SldTree::around(&mut probe, position, reach);
            for node in tree.nodes() {
                let branch = tree.branch(node);
                assert!(visited.contains(&branch), "{source}");
                assert_eq!(node.below == Below::Failure, failed.contains(&branch), "{source}");
                assert_eq!(timeline.reach(tree.target(node), Range::ALL).after.branch, branch, "{source}");
            }
            for node in all_nodes(&Tree::around(&mut timeline, position, |_, _, _| ()).root) {
                assert!(
                    if node.kind == NodeKind::Fail { &failed } else { &visited }.contains(&node.branch),
                    "{source}"
                );
            }
        }
    }
}

#[test]
fn a_report_says_which_constraint_removed_which_values() {
    let step = report("[X,Y] ins 1..3, X #\\= Y, d(X)", 3);
    let describe = |narrowing: &crate::Narrowing| {
        let cause = narrowing.constraint.as_ref().map(print).unwrap_or_default();
        format!("{} loses {} {cause}", narrowing.variable, narrowing.removed())
    };
    let narrowings: Vec<String> = step.propagation.narrowings.iter().map(describe).collect();
    assert_eq!(narrowings, ["X loses 2..3 ", "Y loses 1 X#\\=Y"]);
}

#[test]
fn a_failure_names_its_constraint() {
    for (query, step, constraint, emptied) in [
        ("X in 1..3, X #> 5", 2, "X#>5", Some("X")),
        ("X in 1..3, X = 5", 2, "Xin1..3", None),
        ("dif(X,Y), X = Y", 2, "dif(X,Y)", None),
        ("X in 3..4, d(X)", 2, "Xin3..4", None),
        ("[X,Y,Z] ins 1..2, X #\\= Y, X #\\= Z, Y #\\= Z, label([X])", 6, "Y#\\=Z", Some("Z")),
    ] {
        let step = report(query, step);
        let violation = step.propagation.violation.expect(query);
        assert_eq!((&*print(&violation.constraint), violation.emptied.as_deref()), (constraint, emptied), "{query}");
    }
    let step = report("dif(X,a), e(X,Y)", 2);
    assert!(matches!(&step.clashes[0].cause, ClashCause::Constraint(cause) if print(&cause.constraint) == "dif(X,a)"));
    assert_eq!((step.clashes[0].argument, step.position.clause()), (0, Some(3)));
}

#[test]
fn an_answer_has_the_domains_and_constraints_that_remain() {
    for (query, expected) in [
        ("X #> 3", "Xin4..sup"),
        ("X #< Y", "X#<Y"),
        ("X in 1..3, Y in 5..6, X #< Y", "Xin1..3 Yin5..6"),
        ("dif(X,Y), X = a", "dif(a,Y)"),
        ("dif(X,Y), X = a, Y = b", ""),
        ("\\+ \\+ X #> 3", ""),
        ("_ #> 3", ""),
        ("X in 1..2, X #= _+1", "Xin1..2 _1in0..1 X#=_1+1"),
    ] {
        let residue: Vec<String> = answers(query)[0].residue.iter().map(print).collect();
        assert_eq!(residue.join(" "), expected, "{query}");
    }
}

#[test]
fn propagation_past_a_limit_stops_with_its_name() {
    let nested = format!("X #= {}Y{}", "abs(".repeat(101), ")".repeat(101));
    for (query, cause) in [
        ("X #> Y, Y #> X, X #> 0", "limit for propagation"),
        ("[X,Y] ins 1..1000000000, X #> Y, Y+Z #> X+1, d(Z)", "The goal d(Z) has reached the limit for propagation"),
        ("X #> 1, X #= Y*Y, Y #>= X", "the limit for integers in a constraint"),
        ("X in 0..10000000000000000000", "the limit for integers in a constraint"),
        (&nested, "limit for a constraint, 100"),
    ] {
        let fault = engine(SOURCE, query).run(u32::MAX, u32::MAX).expect_err(query).to_string();
        assert!(fault.contains(cause), "{query}: {fault}");
    }
}
