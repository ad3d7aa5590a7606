//! The puzzle's timeline: skip-ahead, stops and the tree.

use crate::skip::BitboardSearch;
use crate::testing::{edited, paper, read_step};
use crate::{EXPERIMENTS, MAX_N, Puzzle, Square, Version};
use fastrand::Rng;
use prolog::timeline::testing::{all_nodes, random_walk, run_from, straight_run};
use prolog::timeline::{
    NodeKind, Range, SkipAhead, Stops, Stride, SubtreeSize, SubtreeSizes, Target, Totals, Transition, finish,
};
use prolog::{Kind, Position, Rule};

#[test]
fn any_walk_ends_where_a_straight_run_does() {
    for puzzle in [
        paper(8),
        paper(2),
        Puzzle::built_in(Version::Arithmetic, Rule::Leftmost, 9, 4),
        Puzzle::built_in(Version::Arithmetic, Rule::Rightmost, 6, 6),
        edited(&EXPERIMENTS[2].source(Version::Peano), 6),
    ] {
        let listing = puzzle.listing();
        let is_fact_of_pq = |clause: usize| {
            let clause = &listing.clauses[clause];
            clause.body.is_empty() && listing.is_pq(&clause.head)
        };
        random_walk(puzzle.timeline(), is_fact_of_pq, |timeline, transition| {
            let walked = read_step(&puzzle, timeline, transition);
            let fresh = read_step(&puzzle, &mut puzzle.timeline(), transition);
            assert_eq!(walked.board, fresh.board);
            assert_eq!(walked.report.goals, fresh.report.goals);
        });
    }
}

#[test]
fn skip_ahead_agrees_with_the_machine() {
    let mut rng = Rng::with_seed(6);
    for round in 0..60 {
        let n = if round < 3 { MAX_N } else { rng.usize(1..=MAX_N) };
        let version = if rng.bool() { Version::Peano } else { Version::Arithmetic };
        let queens = if rng.bool() { n } else { rng.usize(1..=n) };
        let puzzle = Puzzle::built_in(version, Rule::Leftmost, n, queens);
        let search = BitboardSearch::of(&puzzle).unwrap();
        let mut run = straight_run(puzzle.engine(), 20_000);
        let ended = run.last().unwrap().kind == Kind::Done;
        run.retain(|position| search.can_start_at(position));
        for _ in 0..50 {
            let from = rng.usize(..run.len());
            let to = rng.usize(from..run.len() + usize::from(ended));
            assert_eq!(search.after_placements(&run[from], (to - from) as u32).as_ref(), run.get(to), "n = {n}");
        }
    }
}

#[test]
fn step_numbers_past_two_to_the_32() {
    let mut timeline = paper(32).timeline();
    let early = timeline.reach(Target::Step((1 << 32) - 50_000), Range::ALL).after;
    let late = timeline.reach(Target::Step((1 << 32) + 50_000), Range::ALL);
    // The engine without skip-ahead must cross the boundary and reach the same position.
    assert_eq!(run_from(paper(32).engine(), &early, 100_000), late.after);
    assert_eq!(timeline.reach_within(Stride::Step.previous(&late), Range::ALL, 60).unwrap().after, late.before);
}

#[test]
fn what_is_left_out_halts_the_search_when_it_is_called() {
    let source = Version::Peano.source().replace("pqs(0,_,_,_).", "pqs(0,_,_,_) :- abolish(done).");
    let mut timeline = edited(&source, 4).timeline();
    let end = timeline.reach(Target::END, Range::ALL);
    assert_eq!((end.before.step, end.after.step, timeline.fault().unwrap().step), (4, 5, 5));
}

#[test]
fn the_totals_of_four_queens() {
    let mut timeline = paper(4).timeline();
    let mut totals = Totals::default();
    finish(|| totals.advance(&mut timeline));
    assert_eq!(totals.last().unwrap().step, 97);
    assert_eq!(totals.answer_marks(&timeline), [39..=39, 58..=58]);
}

fn stops(puzzle: &Puzzle, range: Range, stride: Stride) -> Stops {
    let mut timeline = puzzle.timeline();
    let mut stops = Stops::new(range, stride, 500);
    finish(|| stops.advance(&mut timeline));
    stops
}

fn last(stops: &Stops) -> &Position {
    &stops.found().last().unwrap().after
}

#[test]
fn an_open_range_ends_at_an_answer() {
    let ends = |n, from, to, stride| {
        let stops = stops(&paper(n), Range { from, to }, stride);
        (stops.found().len(), last(&stops).step, stops.is_complete())
    };
    assert_eq!(ends(4, 0, u64::MAX, Stride::Step), (40, 39, true));
    assert_eq!(ends(4, 39, u64::MAX, Stride::Step), (20, 58, true));
    assert_eq!(ends(4, 7, 15, Stride::SpyPoint), (4, 15, true));
    assert_eq!(ends(3, 0, u64::MAX, Stride::Step), (35, 34, true));
    assert_eq!(ends(8, 0, 499, Stride::Step), (500, 499, true));
    assert_eq!(ends(8, 0, 500, Stride::Step), (500, 499, false));
    assert_eq!(last(&stops(&paper(8), Range::ALL, Stride::Answer)).answers, 10);
    let upwards = stops(&Puzzle::built_in(Version::Peano, Rule::Rightmost, 4, 4), Range::ALL, Stride::SpyPoint);
    assert_eq!((last(&upwards).answers, last(&upwards).clause()), (1, Some(0)));
}

#[test]
fn the_whole_tree_has_a_node_for_each_stop_with_the_square_of_its_queen() {
    let puzzle = paper(4);
    let mut timeline = puzzle.timeline();
    let tree = puzzle.tree(&mut timeline, &Position::default());
    let mut stop = Transition::default();
    for node in all_nodes(&tree.root) {
        assert_eq!(timeline.reach(node.target(), Range::ALL), stop);
        assert_eq!(node.kind == NodeKind::Answer, stop.after.answers > stop.before.answers);
        let square = read_step(&puzzle, &mut timeline, &stop).board.square();
        assert_eq!(node.label, if node.kind == NodeKind::Fail { None } else { square });
        stop = timeline.reach(Stride::SpyPoint.next(&stop), Range::ALL);
    }
    assert!(tree.whole);
    assert_eq!(stop.after.kind, Kind::Done);
}

#[test]
fn the_tree_of_a_deep_position_starts_five_queens_up() {
    let puzzle = paper(8);
    let mut timeline = puzzle.timeline();
    let answer = timeline.reach(Target::Answer(1), Range::ALL).after;
    let tree = puzzle.tree(&mut timeline, &answer);
    assert!(!tree.whole);
    assert_eq!(tree.root.label, Some(Square { row: 4, column: 6 }));
}

#[test]
fn folded_subtrees_add_up_to_the_search() {
    let puzzle = paper(8);
    let mut timeline = puzzle.timeline();
    let tree = puzzle.tree(&mut timeline, &Position::default());
    let mut sizes = SubtreeSizes::default();
    finish(|| sizes.advance(&mut timeline, &tree));
    let mut all_steps = 0;
    let mut answers_by_column = Vec::new();
    for child in tree.root.children() {
        if let SubtreeSize::Counted { steps, answers } = sizes.get(child) {
            all_steps += steps;
            answers_by_column.push(answers);
        }
    }
    assert_eq!(answers_by_column, [4, 8, 16, 18, 18, 16, 8, 4]);
    // The steps outside the subtrees are 9 opening steps, row 1's 8 placements, 8 walks and `fail`, and `done`.
    assert_eq!(all_steps + 27, 19_751);
}
