//! Resolves goals that call a built-in.

use super::Engine;
use super::collecting::CollectorStep;
use super::control::ControlStep;
use super::dynamic::resolve_dynamic;
use super::faults::bad_goal;
use super::labelling::LabelStep;
use super::stacks::{Goal, GoalId, Stacks};
use crate::builtins::{BuiltIn, Call, Control, GoalError, Implementation, Relation, Solve};
use crate::choice::Way;
use crate::fault::ErrorKind;
use crate::program::Definition;
use crate::{Cell, Fault, Program};

/// The resolution of one goal by a built-in.
#[derive(Debug)]
pub struct BuiltInStep<'a> {
    engine: &'a mut Engine,
    program: &'a Program,
    goal: GoalId,
}

impl BuiltInStep<'_> {
    /// Resolves `goal` with the first attempt that succeeds, starting at `first`. If none does, the stacks are left
    /// unchanged, except by [labelling](LabelStep). This also handles the goals of dynamic and unknown predicates.
    #[inline(never)]
    pub fn resolve(engine: &mut Engine, program: &Program, goal: GoalId, first: usize) -> Result<bool, Box<Fault>> {
        let built_in = match program.definition(engine.state.predicate(goal)) {
            Definition::BuiltIn(built_in) => built_in,
            Definition::Clauses { .. } => return Ok(false),
            Definition::Dynamic { .. } | Definition::Undefined => return resolve_dynamic(engine, program, goal, first),
        };
        if let Some(relation) = built_in.relation
            && let Some(holds) = try_simple_arithmetic(&mut engine.state.stacks, program, goal, relation)
        {
            return Ok(holds);
        }
        BuiltInStep { engine, program, goal }.run(built_in, first)
    }

    #[inline(never)]
    fn run(&mut self, built_in: &BuiltIn, first: usize) -> Result<bool, Box<Fault>> {
        let BuiltInStep { program, goal, .. } = *self;
        if program.refuses(built_in) {
            return Err(built_in.refusal().into());
        }
        let depth = self.engine.state.depth();
        let outcome = match built_in.implementation {
            Implementation::Solve(solve) => self.solve(solve, first),
            Implementation::Label(form) => return LabelStep::resolve(self.engine, program, goal, form, first),
            Implementation::Control(Control::Collect(collector)) => {
                CollectorStep::resolve(self.engine, program, goal, collector, first).map_err(Box::new)
            }
            Implementation::Control(control) => {
                match ControlStep::resolve(&mut self.engine.state.stacks, program, goal, control, first) {
                    Ok(()) => Ok(true),
                    Err(error) => Err(bad_goal(&self.engine.state, goal, error).into()),
                }
            }
        };
        if !matches!(outcome, Ok(true)) {
            self.engine.state.stacks.rewind(depth);
        }
        outcome
    }

    #[inline(always)]
    fn solve(&mut self, solve: Solve, mut attempt: usize) -> Result<bool, Box<Fault>> {
        let BuiltInStep { program, goal, .. } = *self;
        let state = &mut self.engine.state;
        loop {
            let fuel_before = state.stacks.heap.fuel();
            let depth = state.stacks.open_frame(goal, attempt);
            let mut call = Call { attempt, ..state.stacks.call(program, &mut state.output, goal, depth) };
            let outcome = solve(&mut call);
            let next_attempt = call.next_attempt;
            let holds = outcome.map_err(|error| bad_goal(state, goal, error))?
                && state.stacks.heap.wake(state.stacks.frames[depth].mark);
            if state.stacks.heap.is_out_of_fuel() {
                return Err(Fault::TermsTooLarge.into());
            }
            match next_attempt {
                Some(next) if next > Way::MAX_ATTEMPT => {
                    return Err(bad_goal(state, goal, GoalError::new(ErrorKind::TooManySolutions, Cell::NIL)).into());
                }
                Some(next) if !holds => {
                    state.stacks.rewind(depth);
                    attempt = next;
                    continue;
                }
                Some(next) => state.stacks.leave_alternative(next),
                None => {}
            }
            state.stacks.charge_frame(fuel_before);
            state.stacks.stamp_frame();
            return Ok(holds);
        }
    }
}

/// A fast path for `is/2` and the comparisons, when each evaluated argument is an integer or the sum or difference of
/// two integers. Such goals are common, raise no errors and use no fuel, so they need no `Call`, and no frame if they
/// fail.
///
/// Returns whether `goal` succeeds, and resolves it if so. Returns `None` and changes nothing if the fast path does not
/// apply.
#[inline(always)]
fn try_simple_arithmetic(stacks: &mut Stacks, program: &Program, goal: GoalId, relation: Relation) -> Option<bool> {
    let Goal { args, next, .. } = *stacks.goal(goal);
    let right = program.functions().simple_value(&stacks.heap, stacks.heap.at(args + 1))?;
    let left = stacks.heap.at(args);
    let mark = stacks.heap.mark();
    let holds = match relation {
        Relation::Is if stacks.heap.has_constraints() => return None,
        Relation::Is => stacks.heap.unify_constant(Cell::int(right), left),
        Relation::Comparison(test) => test(program.functions().simple_value(&stacks.heap, left)?.cmp(&right)),
    };
    if holds {
        stacks.push_frame(goal, Way::attempt(0), None, mark);
        stacks.selected = next;
    }
    Some(holds)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Rule;
    use crate::testing::{goals, program};
    use fastrand::Rng;

    const RELATIONS: [&str; 7] = ["is", "<", ">", "=<", ">=", "=:=", "=\\="];
    const OPERANDS: [&str; 10] =
        ["0", "1", "1", "2", "-1", "1152921504606846975", "-1152921504606846975", "1.0", "X", "a"];

    fn random_expression(rng: &mut Rng) -> String {
        let left = rng.choice(OPERANDS).unwrap();
        match rng.choice(["+", "-", "*", "", ""]).unwrap() {
            "" => left.into(),
            function => format!("{left} {function} {}", rng.choice(OPERANDS).unwrap()),
        }
    }

    /// A dump of everything that a resolution may change.
    fn state(engine: &Engine) -> String {
        let Stacks { heap, frames, selected, choice_point, cost, .. } = &engine.state.stacks;
        let terms = format!("{:?} {:?} {}", engine.state.atom(GoalId::FIRST), heap.mark(), heap.fuel());
        format!("{terms} {:?} {selected:?} {choice_point:?} {cost:?}", frames.to_vec())
    }

    #[test]
    fn the_shortcut_does_what_the_built_in_does() {
        let program = program("p.", Rule::Leftmost);
        let mut rng = Rng::with_seed(1);
        let mut taken = 0;
        for _ in 0..5000 {
            let relation = rng.choice(RELATIONS).unwrap();
            let query = format!("{} {relation} {}, p", random_expression(&mut rng), random_expression(&mut rng));
            let mut short = Engine::new(program.clone(), &goals(&query));
            short.state.stacks.heap.refuel(100);
            let mut long = short.clone();
            let Definition::BuiltIn(built_in) = program.definition(short.state.predicate(GoalId::FIRST)) else {
                panic!()
            };
            if let Some(holds) =
                try_simple_arithmetic(&mut short.state.stacks, &program, GoalId::FIRST, built_in.relation.unwrap())
            {
                let mut step = BuiltInStep { engine: &mut long, program: &program, goal: GoalId::FIRST };
                assert_eq!(step.run(built_in, 0), Ok(holds), "{query}");
                taken += 1;
            }
            assert_eq!(state(&short), state(&long), "{query}");
        }
        assert!((500..4500).contains(&taken), "{taken}");
    }
}
