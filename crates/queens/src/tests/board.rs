//! Tests of reading the board from the terms of a search.

use crate::testing::{Step, answers, edited, paper, read_step};
use crate::{Blocker, ByLayer, EXPERIMENTS, Event, Layer, Puzzle, Square, SymmetryClass, Version};
use prolog::Printer;
use prolog::timeline::{Range, Target};
use std::collections::HashSet;

fn step(puzzle: &Puzzle, number: u64) -> Step {
    let mut timeline = puzzle.timeline();
    let transition = timeline.reach(Target::Step(number), Range::ALL);
    read_step(puzzle, &mut timeline, &transition)
}

#[test]
fn a_square_attacked_twice() {
    let Step { report, board } = step(&paper(8), 52);
    let square = Square { row: 4, column: 4 };
    assert_eq!(board.event, Event::Walk);
    assert_eq!(board.square(), Some(square));
    let blockers = [Blocker { layer: Layer::Up, queen: 3 }, Blocker { layer: Layer::Down, queen: 1 }];
    assert_eq!(board.layers.blockers(square), blockers);
    assert_eq!(board.blockers, blockers);
    assert_eq!(report.clashes.iter().map(|clash| clash.argument).collect::<Vec<_>>(), [2, 3]);
    assert_eq!(board.layers.row(4).offsets, ByLayer { columns: 0, up: 3, down: -3 });
    assert_eq!(board.tapes.up.before.len(), 4);
}

#[test]
fn shifts_are_read_from_the_terms() {
    let shifts = ByLayer { columns: Some(0), up: Some(-1), down: Some(1) };
    assert_eq!(step(&paper(4), 1).board.event, Event::Unfold(shifts));
    let unshifted = edited(&EXPERIMENTS[0].source(Version::Peano), 4);
    assert_eq!(step(&unshifted, 1).board.event, Event::Unfold(ByLayer { up: Some(0), ..shifts }));
    assert_eq!(step(&unshifted, 0).board.layers.row(4).offsets, ByLayer { columns: 0, up: 0, down: -3 });
}

#[test]
fn the_new_query_of_one_step_names_the_goal_of_the_next_alike() {
    let puzzle = paper(4);
    for number in 0..96 {
        let this = step(&puzzle, number).report;
        let next = step(&puzzle, number + 1).report;
        if next.undone.is_empty() {
            assert_eq!(this.goals[0], next.goal.unwrap().term);
        }
    }
    let goals: Vec<String> = step(&paper(2), 1).report.goals.iter().map(|goal| Printer::BRIEF.print(goal)).collect();
    assert_eq!(goals, ["pqs(1,[C1,C2],[U₁|Us0],Ds₁)", "pq(2,[C1,C2],Us0,Ds₁)"]);
}

#[test]
fn backtracking_lifts_queens() {
    assert_eq!(step(&paper(4), 15).board.lifted, [Square { row: 2, column: 3 }]);
}

#[test]
fn eight_queens_fall_into_twelve_classes() {
    let classes: HashSet<_> = answers(&paper(8)).iter().map(|answer| SymmetryClass::of(&answer.into())).collect();
    assert_eq!(classes.len(), 12);
}
