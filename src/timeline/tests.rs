use super::*;
use crate::logic::Rule;
use crate::queens::{EXPERIMENTS, Version};
use fastrand::Rng;

fn built_in(version: Version, n: usize, queens: usize) -> Puzzle {
    Puzzle::built_in(version, Rule::Leftmost, n, queens)
}

/// The first `steps` positions, from the machine alone.
fn straight_run(puzzle: &Puzzle, steps: usize) -> Vec<Position> {
    let mut machine = puzzle.machine();
    let mut positions = vec![machine.position()];
    while machine.kind() != Kind::Done && positions.len() <= steps {
        machine.step().unwrap();
        positions.push(machine.position());
    }
    positions
}

fn go(timeline: &mut Timeline, target: Target) -> Arrival {
    timeline.reach(target, Range::ALL, u64::MAX).unwrap()
}

#[test]
fn any_walk_ends_where_a_straight_run_does() {
    let mut rng = Rng::with_seed(5);
    let swapped = EXPERIMENTS[2].source(Version::Peano);
    let puzzles: [&dyn Fn() -> Puzzle; 5] = [
        &|| built_in(Version::Peano, 8, 8),
        &|| built_in(Version::Peano, 2, 2),
        &|| built_in(Version::Arithmetic, 9, 4),
        &|| Puzzle::built_in(Version::Arithmetic, Rule::Rightmost, 6, 6),
        &|| Puzzle::read(&swapped, Rule::Leftmost, 6, 6).unwrap(),
    ];
    for puzzle in puzzles {
        let (run, mut timeline) = (straight_run(&puzzle(), usize::MAX), Timeline::new(puzzle()));
        let (last, mut here, listing) = (run.len() - 1, Arrival::default(), puzzle().listing);
        let is_stop = |by, step: usize| match by {
            _ if step == 0 || step == last => true,
            By::Step => true,
            By::Queen => {
                run[step].kind == Kind::Fail
                    || run[step]
                        .clause()
                        .is_some_and(|c| listing.clauses[c].body.is_empty() && listing.is_pq(&listing.clauses[c].head))
            }
            By::Solution => run[step].answers > run[step - 1].answers,
        };
        for _ in 0..400 {
            let (by, step) = ([By::Step, By::Queen, By::Solution][rng.usize(..3)], here.at.step as usize);
            let far = rng.usize(..last + 9);
            let (target, expected) = match rng.u8(..5) {
                0 | 1 => (by.next(&here), (step + 1..=last).find(|&step| is_stop(by, step)).unwrap_or(last)),
                2 | 3 => (by.previous(&here), (0..step).rfind(|&step| is_stop(by, step)).unwrap_or(0)),
                _ => (Target::Step(far as u64), far.min(last)),
            };
            here = go(&mut timeline, target);
            assert_eq!((&here.before, &here.at), (&run[expected.saturating_sub(1)], &run[expected]));
            let (walked, fresh) = (timeline.moment(&here), Timeline::new(puzzle()).moment(&here));
            assert_eq!((walked.state(), walked.account.query), (fresh.state(), fresh.account.query));
        }
    }
}

#[test]
fn skip_ahead_agrees_with_the_engine() {
    let mut rng = Rng::with_seed(6);
    for round in 0..60 {
        let n = if round < 3 { 32 } else { rng.usize(1..=32) };
        let version = if rng.bool() { Version::Peano } else { Version::Arithmetic };
        let puzzle = built_in(version, n, if rng.bool() { n } else { rng.usize(1..=n) });
        let mut run = straight_run(&puzzle, 20_000);
        let ended = run.last().unwrap().kind == Kind::Done;
        run.retain(places_queen);
        for _ in 0..50 {
            let from = rng.usize(..run.len());
            let to = rng.usize(from..run.len() + usize::from(ended));
            assert_eq!(skip(&puzzle, &run[from], (to - from) as u32).as_ref(), run.get(to), "n = {n}");
        }
    }
}

#[test]
fn step_numbers_past_two_to_the_32() {
    let mut timeline = Timeline::new(built_in(Version::Peano, 32, 32));
    let early = go(&mut timeline, Target::Step((1 << 32) - 50_000)).at;
    let late = go(&mut timeline, Target::Step((1 << 32) + 50_000));
    // The engine alone must cross the boundary to the same place.
    let machine = timeline.machine(&early);
    machine.run(100_000, u32::MAX).unwrap();
    assert_eq!(machine.position(), late.at);
    assert_eq!(timeline.reach(By::Step.previous(&late), Range::ALL, 60).unwrap().at, late.before);
}

#[test]
fn a_fault_ends_the_timeline_at_the_last_good_step() {
    let source = Version::Peano.source().replace("pqs(0,_,_,_).", "pqs(0,_,_,_) :- !.");
    let mut timeline = Timeline::new(Puzzle::read(&source, Rule::Leftmost, 4, 4).unwrap());
    let end = go(&mut timeline, Target::END);
    assert_eq!((end.before.step, end.at.step, timeline.fault().unwrap().0), (4, 5, 5));
    assert_eq!(go(&mut timeline, By::Step.next(&end)).at, end.at);
    assert_eq!(go(&mut timeline, By::Step.previous(&end)).at.step, 4);
}

#[test]
fn the_census_finds_the_total_and_the_answers() {
    let (mut timeline, mut census) = (Timeline::new(built_in(Version::Peano, 4, 4)), Census::new());
    while census.is_counting() {
        census.advance(&mut timeline);
    }
    assert_eq!((census.last.as_ref().unwrap().step, census.marks(&timeline)), (97, vec![(39, 39), (58, 58)]));
}

#[test]
fn an_open_range_ends_at_an_answer() {
    let stops = |puzzle, from, to, by| {
        let (mut timeline, mut stops) = (Timeline::new(puzzle), Stops::new(Range { from, to }, by, 500));
        while !stops.advance(&mut timeline) {}
        (stops.found.len(), stops.found.last().unwrap().at.clone(), stops.complete)
    };
    let ends = |n, from, to, by| {
        let (count, last, complete) = stops(built_in(Version::Peano, n, n), from, to, by);
        (count, last.step, complete)
    };
    assert_eq!(ends(4, 0, u64::MAX, By::Step), (40, 39, true));
    assert_eq!(ends(4, 39, u64::MAX, By::Step), (20, 58, true));
    assert_eq!(ends(4, 7, 15, By::Queen), (4, 15, true));
    assert_eq!(ends(3, 0, u64::MAX, By::Step), (35, 34, true));
    assert_eq!(ends(8, 0, 499, By::Step), (500, 499, true));
    assert_eq!(ends(8, 0, 500, By::Step), (500, 499, false));
    assert_eq!(stops(built_in(Version::Peano, 8, 8), 0, u64::MAX, By::Solution).1.answers, 10);
    let upwards = stops(Puzzle::built_in(Version::Peano, Rule::Rightmost, 4, 4), 0, u64::MAX, By::Queen).1;
    assert_eq!((upwards.answers, upwards.clause()), (1, Some(0)));
}

fn all_nodes(node: &Node) -> Vec<&Node> {
    [node].into_iter().chain(node.children.iter().flatten().flat_map(all_nodes)).collect()
}

#[test]
fn the_whole_tree_has_a_node_for_each_stop() {
    let mut timeline = Timeline::new(built_in(Version::Peano, 4, 4));
    let tree = timeline.tree(&Position::default());
    let mut stop = Arrival::default();
    for node in all_nodes(&tree.root) {
        assert_eq!(go(&mut timeline, node.target()).at, stop.at);
        assert_eq!(node.kind == NodeKind::Answer, stop.at.answers > stop.before.answers);
        stop = go(&mut timeline, By::Queen.next(&stop));
    }
    assert!(tree.whole && stop.at.kind == Kind::Done);
}

#[test]
fn folded_subtrees_add_up_to_the_search() {
    let (mut timeline, mut sizes) = (Timeline::new(built_in(Version::Peano, 8, 8)), Sizes::default());
    let tree = timeline.tree(&Position::default());
    while sizes.advance(&mut timeline, &tree) {}
    let counted: Vec<_> = tree.root.children.iter().flatten().filter_map(|child| sizes.get(child)?).collect();
    assert_eq!(counted.iter().map(|size| size.1).collect::<Vec<_>>(), [4, 8, 16, 18, 18, 16, 8, 4]);
    // Outside them: 9 opening steps, row 1's 8 placements, 8 walks and fail, and done.
    assert_eq!(counted.iter().map(|size| size.0).sum::<u64>() + 27, 19_751);
}
