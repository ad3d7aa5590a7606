//! The propagators of `all_different/1` and `all_distinct/1`.

use super::propagator::Progress;
use super::store::VariableId;
use super::{Domain, Solver, Stop};

/// The fuel for one pair of a variable and a value, which the matching and three searches of the graph visit.
const FUEL_PER_EDGE: usize = 3;

/// Removes each known value from the other variables.
pub fn all_different(variables: &[VariableId], solver: &mut Solver) -> Result<Progress, Stop> {
    solver.spend(variables.len())?;
    let store = solver.store();
    let unknown: Vec<VariableId> = variables.iter().copied().filter(|&id| store.value(id).is_none()).collect();
    let taken = Domain::of_values(variables.iter().filter_map(|&id| store.value(id)));
    if taken.size() != Some((variables.len() - unknown.len()) as u64) {
        return Err(Stop::Violated);
    }
    let free = taken.complement();
    for &variable in &unknown {
        solver.narrow(variable, &free)?;
    }
    Ok(if unknown.len() <= 1 { Progress::Solved } else { Progress::Pending })
}

/// Removes every value that is in no assignment of distinct values, by Régin's method of matchings.
pub fn all_distinct(variables: &[VariableId], solver: &mut Solver) -> Result<Progress, Stop> {
    if all_different(variables, solver)? == Progress::Solved {
        return Ok(Progress::Solved);
    }
    let size = |id: VariableId| solver.store().domain(id).size().unwrap_or(u64::MAX);
    let unknown: Vec<VariableId> = variables.iter().copied().filter(|&id| size(id) > 1).collect();
    // A variable with as many values as there are variables can always choose last, so it need not be matched.
    let (tight, loose): (Vec<_>, Vec<_>) = unknown.iter().partition(|&&id| size(id) < unknown.len() as u64);
    let edges = tight.iter().map(|&id| size(id)).sum::<u64>();
    solver.spend(usize::try_from(edges).unwrap_or(usize::MAX).saturating_mul(FUEL_PER_EDGE))?;

    let domains: Vec<Domain> = tight.iter().map(|&id| solver.store().domain(id).clone()).collect();
    let mut matching = Matching::new(&domains);
    for variable in 0..tight.len() {
        matching.extend(variable, solver)?;
    }
    let groups = matching.groups();
    let group_of_owner = |value: usize| groups[matching.owners[value]?];
    for (index, &variable) in tight.iter().enumerate() {
        let is_lost = |&&value: &&usize| group_of_owner(value).is_some_and(|group| Some(group) != groups[index]);
        let lost: Vec<i64> =
            matching.choices[index].iter().filter(is_lost).map(|&value| matching.values[value]).collect();
        if !lost.is_empty() {
            solver.narrow(variable, &Domain::of_values(lost).complement())?;
        }
    }
    let needed = (0..matching.values.len()).filter(|&value| group_of_owner(value).is_some());
    let spare = Domain::of_values(needed.map(|value| matching.values[value])).complement();
    for variable in loose {
        solver.narrow(variable, &spare)?;
    }
    Ok(Progress::Pending)
}

/// An assignment of distinct values to variables. Both are numbered from 0.
#[derive(Debug)]
struct Matching {
    values: Vec<i64>,
    /// The values that each variable may take.
    choices: Vec<Vec<usize>>,
    /// The variable that has each value.
    owners: Vec<Option<usize>>,
    /// The value that each variable has.
    taken: Vec<Option<usize>>,
}

impl Matching {
    fn new(domains: &[Domain]) -> Matching {
        let union = Domain::union_of(domains.iter().flat_map(Domain::intervals).copied());
        let values: Vec<i64> = union.values().collect();
        let index = |value| values.partition_point(|&other| other < value);
        let choices = domains.iter().map(|domain| domain.values().map(index).collect()).collect();
        Matching { choices, owners: vec![None; values.len()], taken: vec![None; domains.len()], values }
    }

    /// Gives `newcomer` a value, by moving a chain of other variables to other values if need be.
    fn extend(&mut self, newcomer: usize, solver: &mut Solver) -> Result<(), Stop> {
        // Each variable that is reached, with the index here of the one that wants its value.
        let mut reached = vec![(newcomer, 0)];
        let mut is_reached = vec![false; self.taken.len()];
        let mut next = 0;
        let mut free = loop {
            let &(variable, _) = reached.get(next).ok_or(Stop::Violated)?;
            solver.spend(self.choices[variable].len())?;
            if let Some(&value) = self.choices[variable].iter().find(|&&value| self.owners[value].is_none()) {
                break Some(value);
            }
            for owner in self.choices[variable].iter().filter_map(|&value| self.owners[value]) {
                if !std::mem::replace(&mut is_reached[owner], true) {
                    reached.push((owner, next));
                }
            }
            next += 1;
        };
        while let Some(value) = free {
            let (variable, earlier) = reached[next];
            self.owners[value] = Some(variable);
            free = self.taken[variable].replace(value);
            next = earlier;
        }
        Ok(())
    }

    /// For each variable, the group within which it can swap values. A variable that can give its value up for good,
    /// because a chain of moves ends at a free value, has no group. The groups are the strongly connected components of
    /// the graph in which a variable points to the owners of its choices, and are found by Kosaraju's method.
    fn groups(&self) -> Vec<Option<usize>> {
        let count = self.choices.len();
        let mut wanting = vec![Vec::new(); count];
        let mut movable = Vec::new();
        for (variable, choices) in self.choices.iter().enumerate() {
            for &value in choices {
                self.owners[value].map_or(&mut movable, |owner| &mut wanting[owner]).push(variable);
            }
        }
        let mut groups = vec![None; count];
        let mut is_placed = vec![false; count];
        let mut spread = |mut pending: Vec<usize>, group: Option<usize>| {
            while let Some(variable) = pending.pop() {
                if !std::mem::replace(&mut is_placed[variable], true) {
                    groups[variable] = group;
                    pending.extend(&wanting[variable]);
                }
            }
        };
        spread(movable, None);
        for root in self.postorder().into_iter().rev() {
            spread(vec![root], Some(root));
        }
        groups
    }

    fn postorder(&self) -> Vec<usize> {
        let mut order = Vec::new();
        let mut is_seen = vec![false; self.choices.len()];
        for root in 0..self.choices.len() {
            if std::mem::replace(&mut is_seen[root], true) {
                continue;
            }
            let mut path = vec![(root, self.choices[root].iter())];
            while let Some((variable, choices)) = path.last_mut() {
                if let Some(next) = choices.filter_map(|&value| self.owners[value]).find(|&owner| !is_seen[owner]) {
                    is_seen[next] = true;
                    path.push((next, self.choices[next].iter()));
                } else {
                    order.push(*variable);
                    path.pop();
                }
            }
        }
        order
    }
}
