//! Test helpers that compare a timeline with a plain run of the engine, for any program.

use super::{Node, Range, Stride, Target, Timeline, Transition};
use crate::{Engine, Kind, Position};
use fastrand::Rng;

/// The positions up to step `steps`, computed by the engine without a timeline.
pub fn straight_run(mut engine: Engine, steps: usize) -> Vec<Position> {
    let mut positions = vec![engine.position()];
    while engine.inspector().kind() != Kind::Done && positions.len() <= steps {
        engine.step().unwrap();
        positions.push(engine.position());
    }
    positions
}

/// The position `steps` steps after `start`, computed by the engine without a timeline.
pub fn run_from(mut engine: Engine, start: &Position, steps: u32) -> Position {
    engine.restore(start).unwrap();
    engine.run(steps, u32::MAX).unwrap();
    engine.position()
}

/// Makes random moves with every stride, asserts that each agrees with `straight_run`, and passes each to `visit`. The
/// search must be finite, and the timeline must be new.
pub fn random_walk(
    mut timeline: Timeline,
    is_spied: impl Fn(usize) -> bool,
    mut visit: impl FnMut(&mut Timeline, &Transition),
) {
    let run = straight_run(timeline.engine.clone(), usize::MAX);
    let last = run.len() - 1;
    let mut engine = timeline.engine.clone();
    let mut is_own = |position| {
        engine.restore(position).unwrap();
        let inspector = engine.inspector();
        inspector.at_answer() || !inspector.stepped_goal().is_some_and(|goal| inspector.is_inside_library(goal))
    };
    let own: Vec<bool> = run.iter().map(&mut is_own).collect();
    let is_stop = |stride, step: usize| match stride {
        _ if step == 0 || step == last => true,
        Stride::Step => true,
        Stride::SpyPoint => run[step].kind == Kind::Fail || used_clause(&run[step]).is_some_and(&is_spied),
        Stride::Own => own[step],
        Stride::Answer => run[step].answers > run[step - 1].answers,
    };
    let mut rng = Rng::with_seed(5);
    let mut current = Transition::default();
    for _ in 0..400 {
        let stride = rng.choice([Stride::Step, Stride::SpyPoint, Stride::Own, Stride::Answer]).unwrap();
        let here = current.after.step as usize;
        let anywhere = rng.usize(..last + 9);
        let (target, expected) = match rng.u8(..5) {
            0 | 1 => (stride.next(&current), (here + 1..=last).find(|&step| is_stop(stride, step)).unwrap_or(last)),
            2 | 3 => (stride.previous(&current), (0..here).rfind(|&step| is_stop(stride, step)).unwrap_or(0)),
            _ => (Target::Step(anywhere as u64), anywhere.min(last)),
        };
        current = timeline.reach(target, Range::ALL);
        assert_eq!(current.before, run[expected.saturating_sub(1)]);
        assert_eq!(current.after, run[expected]);
        visit(&mut timeline, &current);
    }
}

/// The clause of the program, or the added one, that a step used.
fn used_clause(position: &Position) -> Option<usize> {
    let last = position.branch.last().filter(|last| position.kind == Kind::Resolve && !last.way.is_library_clause());
    last?.as_any_clause()
}

/// `node` and all its descendants, in search order.
pub fn all_nodes<L>(node: &Node<L>) -> Vec<&Node<L>> {
    let mut nodes = vec![node];
    nodes.extend(node.children().iter().flat_map(all_nodes));
    nodes
}
