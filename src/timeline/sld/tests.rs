use super::{Below, Progress, Reach, SldTree};
use crate::prolog::{Kind, Machine, Position, Program, Rule, read_program, read_term};
use crate::queens::{Puzzle, Version};
use crate::timeline::testing::straight_run;
use crate::timeline::{Range, Target, Timeline};
use std::rc::Rc;

const PICK: &str = "pick(X,[X|_]). pick(X,[_|T]) :- pick(X,T). big(X,L) :- pick(X,L), X > 2.";
const FOLDED: Reach = Reach { levels_above: 4, levels_below: 3, unfolded_steps: 0 };

fn machine(source: &str, query: &str) -> Machine {
    let program = Program::new(&read_program(source).unwrap(), Rule::Leftmost, |_| false);
    Machine::new(Rc::new(program), &[read_term(query).unwrap()])
}

fn small_searches() -> Vec<Machine> {
    vec![
        machine(PICK, "big(N,[1,3,5])"),
        machine(PICK, "pick(X,[1,2,3]), pick(Y,[1,2,3]), X < Y"),
        machine(PICK, "pick(X,[])"),
        Puzzle::built_in(Version::Peano, Rule::Leftmost, 4, 4).machine(),
        Puzzle::built_in(Version::Arithmetic, Rule::Rightmost, 4, 4).machine(),
    ]
}

fn at_step(machine: Machine, step: u64) -> Machine {
    let mut timeline = Timeline::new(machine);
    let position = timeline.reach(Target::Step(step), Range::ALL).after;
    timeline.machine_at(&position).clone()
}

#[derive(Debug)]
struct Stop {
    target: Target,
    kind: Kind,
    is_answer: bool,
    progress: Progress,
}

/// The nodes and the failure leaves, in order.
fn stops(tree: &SldTree) -> Vec<Stop> {
    let mut stops = Vec::new();
    for node in tree.nodes() {
        let kind = if tree.branch(node).is_empty() { Kind::Start } else { Kind::Resolve };
        let is_answer = node.below == Below::Answer;
        stops.push(Stop { target: tree.target(node), kind, is_answer, progress: tree.progress(node) });
        if node.below == Below::Failure {
            let progress = tree.progress_below(node);
            stops.push(Stop { target: tree.failure_target(node), kind: Kind::Fail, is_answer: false, progress });
        }
    }
    stops
}

/// A window cannot foresee their cuts.
fn searches_with_control() -> Vec<Machine> {
    let queries = [
        "big(N,[1,3,5]), !",
        "member(X,[1,2,3]), \\+ X = 2, (X > 1 -> Y = a ; Y = b)",
        "(between(1,3,X) ; X = 9), findall(Y, pick(Y,[X]), L), write(L), X > 2",
    ];
    queries.map(|query| machine(PICK, query)).into()
}

#[test]
fn a_window_shows_as_visited_only_what_the_search_has_visited() {
    for mut machine in searches_with_control() {
        let run = straight_run(machine.clone(), usize::MAX);
        for (step, here) in run.iter().enumerate() {
            machine.restore(here);
            let tree = SldTree::around(&machine, FOLDED);
            for node in tree.nodes() {
                let is_visited = run[..=step].iter().any(|earlier| earlier.branch == tree.branch(node));
                assert_eq!(is_visited, tree.progress(node) != Progress::Unvisited, "{node:?} at step {step}");
            }
        }
    }
}

#[test]
fn the_whole_tree_has_a_node_or_a_failure_leaf_for_each_step_and_leads_to_it() {
    for machine in [small_searches(), searches_with_control()].concat() {
        let run = straight_run(machine.clone(), usize::MAX);
        let tree = SldTree::opening(&machine, run.len());
        assert!(tree.is_whole());
        let stops = stops(&tree);
        assert_eq!(stops.len(), run.len() - 1, "all steps but `done`");
        let mut timeline = Timeline::new(machine);
        for (stop, position) in stops.into_iter().zip(&run) {
            let transition = timeline.reach(stop.target, Range::ALL);
            assert_eq!(transition.after, *position);
            assert_eq!(stop.kind, position.kind);
            assert_eq!(stop.is_answer, transition.after.answers > transition.before.answers);
        }
    }
}

#[test]
fn a_window_holds_true_steps_and_marks_the_current_one() {
    for mut machine in small_searches() {
        let run = straight_run(machine.clone(), usize::MAX);
        for here in &run {
            machine.restore(here);
            for reach in [FOLDED, Reach { unfolded_steps: 12, ..FOLDED }] {
                let stops = stops(&SldTree::around(&machine, reach));
                let steps: Vec<&Position> =
                    stops.iter().map(|stop| run.iter().find(|step| stop.target.reached(step)).unwrap()).collect();
                assert!(steps.is_sorted_by(|earlier, later| earlier.step < later.step));
                assert_eq!(steps.contains(&here), here.kind != Kind::Done);
                for (stop, step) in stops.iter().zip(steps) {
                    assert_eq!(stop.kind, step.kind);
                    assert_eq!(stop.progress == Progress::Current, step == here);
                    assert_eq!(stop.progress == Progress::Unvisited, step.step > here.step);
                }
            }
        }
    }
}

#[test]
fn a_window_leaves_out_no_child_of_a_node_that_it_unfolds() {
    let children = |tree: &SldTree, branch: &[_]| {
        let branches = tree.nodes().iter().map(|node| tree.branch(node));
        branches.filter(|child| child.len() == branch.len() + 1 && child.starts_with(branch)).count()
    };
    for mut machine in small_searches() {
        let run = straight_run(machine.clone(), usize::MAX);
        let whole = SldTree::opening(&machine, run.len());
        for here in &run {
            machine.restore(here);
            let window = SldTree::around(&machine, FOLDED);
            for node in window.nodes() {
                let branch = window.branch(node);
                let all = children(&whole, &branch);
                assert_eq!(all > 0, matches!(node.below, Below::Children | Below::Folded));
                assert_eq!(children(&window, &branch), if node.below == Below::Folded { 0 } else { all });
            }
        }
    }
}

#[test]
fn an_endless_branch_is_cut_off_above_and_below() {
    let machine = at_step(machine("loop :- loop.", "loop"), 90_000);
    assert!(!SldTree::opening(&machine, 50).is_whole());
    let tree = SldTree::around(&machine, Reach { unfolded_steps: 300, ..FOLDED });
    assert_eq!(tree.top_depth(), 89_996);
    assert_eq!(tree.nodes().len(), 8);
    assert_eq!(tree.nodes()[7].below, Below::Folded);
}

#[test]
fn of_a_thousand_siblings_a_few_are_kept_and_the_gaps_are_marked() {
    let facts: String = (1..=1000).map(|number| format!("fact({number}). ")).collect();
    let tree = SldTree::around(&at_step(machine(&facts, "fact(X)"), 500), FOLDED);
    assert_eq!(tree.nodes().len(), 12);
    assert!(tree.nodes()[tree.focus()].gaps.before);
    assert!(tree.nodes()[11].gaps.after);
}

#[test]
fn a_fault_ends_the_tree() {
    let tree = SldTree::opening(&machine("p :- missing. p.", "p"), 10);
    let ends: Vec<Below> = tree.nodes().iter().map(|node| node.below).collect();
    assert_eq!(ends, [Below::Children, Below::Fault]);
}
