//! A shortcut for `is/2` and the comparisons, where each side is an integer, or the sum or difference of two.
//! Most are, and they can neither go wrong nor take fuel, so they need no `Call`, and no frame if they fail.

use super::{Goal, GoalId, Machine};
use crate::builtins::Relation;
use crate::{Cell, Choice, Program};

impl Machine {
    /// Resolves `goal` if it holds, and tells whether it does. None if it is not so simple, and then nothing changes.
    #[inline(always)]
    pub(super) fn try_simple_arithmetic(
        &mut self,
        program: &Program,
        goal: GoalId,
        relation: Relation,
    ) -> Option<bool> {
        let Goal { args, next, .. } = *self.goal(goal);
        let right = program.functions().simple_value(&self.heap, self.heap.at(args + 1))?;
        let left = self.heap.at(args);
        let mark = self.heap.mark();
        let holds = match relation {
            Relation::Is => self.heap.unify_constant(Cell::int(right), left),
            Relation::Comparison(test) => test(program.functions().simple_value(&self.heap, left)?.cmp(&right)),
        };
        if holds {
            self.push_frame(goal, Choice::attempt(0), None, mark);
            self.selected = next;
        }
        Some(holds)
    }
}

#[cfg(test)]
mod tests {
    use crate::program::Definition;
    use crate::testing::{goals, program};
    use crate::{GoalId, Machine, Rule};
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

    /// All that a resolution may change.
    fn state(machine: &Machine) -> String {
        let Machine { heap, frames, selected, choice_point, cost, .. } = machine;
        let terms = format!("{:?} {:?} {}", machine.atom(GoalId::FIRST), heap.mark(), heap.fuel());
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
            let mut short = Machine::new(program.clone(), &goals(&query));
            short.heap.refuel(100);
            let mut general = short.clone();
            let Definition::BuiltIn(built_in) = program.definition(short.predicate(GoalId::FIRST)) else { panic!() };
            if let Some(holds) = short.try_simple_arithmetic(&program, GoalId::FIRST, built_in.relation.unwrap()) {
                assert_eq!(general.run_built_in(&program, GoalId::FIRST, built_in, 0), Ok(holds), "{query}");
                taken += 1;
            }
            assert_eq!(state(&short), state(&general), "{query}");
        }
        assert!((500..4500).contains(&taken), "{taken}");
    }
}
