use super::testing::{all_nodes, random_walk, straight_run};
use super::*;
use crate::Branch;
use crate::{Choice, GoalId, Printer, Program, Rule, read_program, read_term};

const APPEND: &str = "append([],Ys,Ys). append([X|Xs],Ys,[X|Zs]) :- append(Xs,Ys,Zs).";
const PERMUTATION: &str = "
    select(X,[X|Xs],Xs).
    select(X,[Y|Xs],[Y|Ys]) :- select(X,Xs,Ys).
    permutation([],[]).
    permutation(Xs,[Y|Ys]) :- select(Y,Xs,Zs), permutation(Zs,Ys).";
const NATURALS: &str = "natural(0). natural(N) :- natural(M), N is M+1.";

/// An engine whose only spied clause is the first.
fn engine(source: &str, query: &str) -> Engine {
    let clauses = read_program(source).unwrap();
    let program = Program::new(&clauses, Rule::Leftmost, |clause| *clause == clauses[0]);
    Engine::new(Rc::new(program), &read_term(query).unwrap().conjuncts())
}

fn timeline(source: &str, query: &str) -> Timeline {
    Timeline::new(engine(source, query))
}

/// Finite searches, including some with built-ins, with several goals, and with no answers.
fn small_searches() -> [Engine; 5] {
    [
        engine(
            APPEND,
            "append(Xs,_,[a,b]), (Xs = [] -> between(1,2,N) ; \\+ Xs = [_]), write(Xs-N), once(member(_,Xs))",
        ),
        engine(APPEND, "append(Xs,Ys,[a,b,c])"),
        engine(APPEND, "append([a],[b],[c])"),
        engine(PERMUTATION, "permutation([a,b,c],Ys)"),
        engine(PERMUTATION, "permutation([1,2,3],[X,Y,Z]), X < Z"),
    ]
}

#[test]
fn any_walk_ends_where_a_straight_run_does() {
    let large = engine(PERMUTATION, "permutation([1,2,3,4,5,6],[X,Y|_]), X < Y");
    for engine in small_searches().into_iter().chain([large]) {
        random_walk(
            Timeline::new(engine.clone()),
            |clause| clause == 0,
            |timeline, transition| {
                assert_eq!(timeline.report(transition), Timeline::new(engine.clone()).report(transition));
            },
        );
    }
}

/// Every target that names a position of `run`, and some that name none.
fn targets(run: &[Position]) -> Vec<Target> {
    let mut targets = vec![Target::END];
    for position in run {
        let number = position.step;
        targets.extend([Target::Step(number), Target::SpyHit(number), Target::Answer(number)]);
        let never_made = position.branch.iter().copied().chain([Choice::clause(9)]).collect();
        for branch in [position.branch.clone(), never_made] {
            targets.extend([Target::Branch(branch.clone()), Target::Failure(branch.clone()), Target::Past(branch)]);
        }
    }
    targets
}

#[test]
fn every_target_stays_true_from_the_step_that_a_move_to_it_finds() {
    for engine in small_searches() {
        let run = straight_run(engine.clone(), usize::MAX);
        let mut timeline = Timeline::new(engine);
        for target in targets(&run) {
            let first = run.iter().position(|position| target.reached(position)).unwrap_or(run.len());
            assert!(run[first..].iter().all(|position| target.reached(position)), "{target:?}");
            let expected = &run[first.min(run.len() - 1)];
            assert_eq!(timeline.reach(target.clone(), Range::ALL).after, *expected, "{target:?}");
        }
    }
}

#[test]
fn a_branch_names_its_own_step_and_the_end_of_its_subtree() {
    for engine in small_searches() {
        let run = straight_run(engine, usize::MAX);
        let first = |target: Target| run.iter().find(|position| target.reached(position));
        for (index, position) in run.iter().enumerate() {
            let branch = position.branch.clone();
            let own = match position.kind {
                Kind::Start | Kind::Resolve => Target::Branch(branch.clone()),
                Kind::Fail => Target::Failure(branch.clone()),
                Kind::Done => continue,
            };
            assert_eq!(first(own), Some(position));
            let past = run[index..].iter().find(|later| later.kind == Kind::Done || !later.branch.starts_with(&branch));
            assert_eq!(first(Target::Past(branch)), past);
        }
    }
}

#[test]
fn moves_keep_within_their_range() {
    let mut timeline = timeline(NATURALS, "natural(N)");
    let range = Range { from: 10, to: 20 };
    assert_eq!(timeline.reach(Target::Step(0), range).after.step, 10);
    assert_eq!(timeline.reach(Target::Answer(1), range).after.step, 10);
    assert_eq!(timeline.reach(Target::Step(15), range).after.step, 15);
    assert_eq!(timeline.reach(Target::END, range).after.step, 20);
}

#[test]
fn an_endless_search_is_entered_but_its_end_is_never_reached() {
    let mut timeline = timeline(NATURALS, "natural(N)");
    let transition = timeline.reach(Target::Answer(100), Range::ALL);
    assert_eq!(Printer::BRIEF.print(&timeline.report(&transition).answer.unwrap()[0]), "natural(99)");
    assert_eq!(timeline.reach_within(Target::END, Range::ALL, 3), None);
}

#[test]
fn a_fault_ends_the_timeline_at_the_last_good_step() {
    let mut timeline = timeline(APPEND, "append([a,b],[c],Zs), undefined(Zs)");
    let end = timeline.reach(Target::END, Range::ALL);
    assert_eq!((end.before.step, end.after.step), (2, 3));
    let halt = timeline.fault().unwrap();
    assert_eq!(halt.step, 3);
    assert!(halt.fault.to_string().contains("undefined/1"));
    assert_eq!(timeline.reach(Stride::Step.next(&end), Range::ALL), end);
    assert_eq!(timeline.reach(Stride::Step.previous(&end), Range::ALL).after.step, 2);
}

#[test]
fn the_totals_mark_every_answer_and_the_first_exactly() {
    let engine = engine(PERMUTATION, "permutation([a,b,c,d,e,f,g],Ys)");
    let run = straight_run(engine.clone(), usize::MAX);
    let mut timeline = Timeline::new(engine);
    let mut totals = Totals::default();
    finish(|| totals.advance(&mut timeline));
    assert_eq!(totals.last(), run.last());
    assert_eq!(totals.reached(), run.last().unwrap().step);

    let answers = run.windows(2).filter(|pair| pair[1].answers > pair[0].answers);
    let steps: Vec<u64> = answers.map(|pair| pair[1].step).collect();
    assert_eq!(steps.len(), 5040);
    let marks = totals.answer_marks(&timeline);
    assert!(steps.iter().zip(&marks).take(750).all(|(&step, mark)| *mark == (step..=step)));
    assert!(steps.iter().all(|step| marks.iter().any(|mark| mark.contains(step))));
}

fn steps_of(mut stops: Stops, timeline: &mut Timeline) -> Vec<u64> {
    finish(|| stops.advance(timeline));
    stops.found().iter().map(|stop| stop.after.step).collect()
}

#[test]
fn the_stops_of_an_open_range_take_in_the_opening() {
    // This query's answers are at steps 1, 3, 5 and 7.
    let mut timeline = timeline(APPEND, "append(Xs,Ys,[a,b,c])");
    let stops = || Stops::new(Range::ALL, Stride::Step, 100);
    assert_eq!(steps_of(stops(), &mut timeline), [0, 1]);
    assert_eq!(steps_of(stops().opening_at(Target::Step(1)), &mut timeline), [0, 1]);
    assert_eq!(steps_of(stops().opening_at(Target::Step(3)), &mut timeline), [3, 4, 5]);
}

#[test]
fn a_list_of_stops_is_given_up_when_its_hops_are_spent() {
    let mut timeline = timeline("loop :- loop.", "loop");
    let mut stops = Stops::new(Range::ALL, Stride::Answer, 100).within_hops(3);
    for _ in 0..3 {
        assert!(stops.advance(&mut timeline).is_pending());
    }
    assert!(stops.advance(&mut timeline).is_ready());
    assert!(stops.has_given_up() && !stops.is_complete());
}

#[test]
fn the_whole_tree_has_a_labelled_node_for_each_answer_and_failure() {
    let mut timeline = timeline(APPEND, "append(Xs,Ys,[a,b])");
    let tree = Tree::around(&mut timeline, &Position::default(), |probe, _, node| {
        probe.go_to(node);
        Printer::BRIEF.print(&probe.inspector().atom(GoalId::FIRST))
    });
    assert!(tree.whole);
    let nodes: Vec<_> = all_nodes(&tree.root).iter().map(|node| (node.kind, node.label.as_str())).collect();
    let expected = [
        (NodeKind::Query, "append(Xs,Ys,[a,b])"),
        (NodeKind::Answer, "append([],[a,b],[a,b])"),
        (NodeKind::Answer, "append([a],[b],[a,b])"),
        (NodeKind::Answer, "append([a,b],[],[a,b])"),
    ];
    assert_eq!(nodes, expected);
}

#[test]
fn the_tree_has_no_node_that_a_cut_prunes() {
    let source = "p(X) :- q(X), !. p(3). q(1). q(2).";
    for query in ["p(X)", "p(X), X > 1", "(p(X) ; p(X)), \\+ p(2)", "member(Y,[2,1]), (p(Y), p(_) -> true ; p(3))"] {
        let run = straight_run(engine(source, query), usize::MAX);
        let tree = Tree::around(&mut timeline(source, query), &Position::default(), |_, _, _| ());
        let nodes = all_nodes(&tree.root);
        assert!(nodes.iter().all(|node| run.iter().any(|position| position.branch == node.branch)), "{query}");
        let answers = nodes.iter().filter(|node| node.kind == NodeKind::Answer).count();
        assert_eq!(answers as u64, run.last().unwrap().answers, "{query}");
    }
}

fn sizes_under_root(timeline: &mut Timeline) -> Vec<SubtreeSize> {
    let tree = Tree::around(timeline, &Position::default(), |_, _, _| ());
    let mut sizes = SubtreeSizes::default();
    finish(|| sizes.advance(timeline, &tree));
    tree.root.children().iter().filter(|child| child.is_folded()).map(|child| sizes.get(child)).collect()
}

#[test]
fn a_folded_subtree_is_as_large_as_its_own_search() {
    let rest = straight_run(engine(PERMUTATION, "permutation([b,c,d,e],Ys)"), usize::MAX);
    // Neither step 0 nor `done` lies under a node.
    let size = SubtreeSize::Counted { steps: rest.len() as u64 - 2, answers: 24 };
    assert_eq!(sizes_under_root(&mut timeline(PERMUTATION, "permutation([a,b,c,d,e],Ys)")), [size; 5]);
}

#[test]
fn a_subtree_that_ends_the_search_is_counted_and_one_that_halts_it_is_not() {
    let source = "pick(1). pick(0). down(0). down(N) :- N > 0, M is N-1, down(M).";
    let sizes = |query| sizes_under_root(&mut timeline(source, query));
    // Three steps for each number, then the fact, the other clause and its failure.
    assert_eq!(sizes("pick(1), down(50)"), [SubtreeSize::Counted { steps: 153, answers: 1 }]);
    assert_eq!(sizes("pick(1), down(50), undefined"), [SubtreeSize::Uncountable]);
}

#[test]
fn a_position_that_cannot_be_replayed_ends_the_search_before_it() {
    let mut timeline = timeline(APPEND, "append([a],[b],Zs)");
    // The first clause of append does not fit this query.
    let branch = Branch::from_iter([Choice::clause(0)]);
    timeline.inspector_at(&Position { step: 2, kind: Kind::Resolve, branch, ..Position::default() });
    assert_eq!(timeline.fault(), Some(&Halt { step: 1, fault: Fault::CannotReplay }));
    assert_eq!(timeline.reach(Target::END, Range::ALL).after.step, 1);
}
