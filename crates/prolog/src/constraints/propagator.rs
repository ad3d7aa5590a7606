//! The kinds of constraint, each with the rule by which it narrows domains.

use super::arithmetic::Arithmetic;
use super::interval::Interval;
use super::store::VariableId;
use super::{Domain, Solver, Stop, Store, distinct};

#[derive(Clone, Debug)]
pub enum Propagator {
    /// `in/2` or `ins/2`.
    Within(Vec<VariableId>, Domain),
    Arithmetic(Arithmetic),
    AllDifferent(Vec<VariableId>),
    AllDistinct(Vec<VariableId>),
    Element {
        index: VariableId,
        members: Vec<VariableId>,
        value: VariableId,
    },
    /// `dif/2`. Its two terms are the arguments of the constraint's goal.
    Dif,
}

/// Whether a constraint has to run again.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Progress {
    Pending,
    /// It holds for all the values that are left.
    Solved,
}

/// What must happen to a variable for a constraint to run again.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Trigger {
    Narrowed,
    /// Its domain is down to one value.
    Known,
    /// It is bound on the heap, to any term.
    Bound,
}

impl Propagator {
    /// The integer variables of the constraint. Some may be listed twice.
    pub(super) fn variables(&self) -> Vec<VariableId> {
        match self {
            Propagator::Within(all, _) | Propagator::AllDifferent(all) | Propagator::AllDistinct(all) => all.clone(),
            Propagator::Arithmetic(arithmetic) => arithmetic.occurrences.clone(),
            Propagator::Element { index, members, value } => [members, &[*index, *value][..]].concat(),
            Propagator::Dif => Vec::new(),
        }
    }

    pub(super) fn trigger(&self) -> Trigger {
        match self {
            Propagator::Arithmetic(arithmetic) if arithmetic.waits_for_values() => Trigger::Known,
            Propagator::AllDifferent(_) => Trigger::Known,
            Propagator::Dif => Trigger::Bound,
            _ => Trigger::Narrowed,
        }
    }

    /// The same constraint on other variables.
    pub(super) fn renamed(&self, rename: &mut dyn FnMut(VariableId) -> VariableId) -> Result<Propagator, Stop> {
        let mut each = |all: &[VariableId]| all.iter().map(|&variable| rename(variable)).collect();
        Ok(match self {
            Propagator::Within(all, domain) => Propagator::Within(each(all), domain.clone()),
            Propagator::Arithmetic(arithmetic) => Propagator::Arithmetic(arithmetic.renamed(rename)?),
            Propagator::AllDifferent(all) => Propagator::AllDifferent(each(all)),
            Propagator::AllDistinct(all) => Propagator::AllDistinct(each(all)),
            Propagator::Element { index, members, value } => {
                Propagator::Element { members: each(members), index: rename(*index), value: rename(*value) }
            }
            Propagator::Dif => Propagator::Dif,
        })
    }

    /// Whether a pending constraint holds anyway, so that an answer need not show it.
    pub(super) fn is_entailed(&self, store: &Store) -> bool {
        matches!(self, Propagator::Arithmetic(arithmetic) if arithmetic.is_entailed(store))
    }

    pub(super) fn propagate(&self, solver: &mut Solver) -> Result<Progress, Stop> {
        match self {
            Propagator::Within(all, domain) => {
                all.iter().try_for_each(|&variable| solver.narrow(variable, domain)).map(|()| Progress::Solved)
            }
            Propagator::Arithmetic(arithmetic) => match arithmetic.equated() {
                Some([left, right]) => solver.equate(left, right).map(|()| Progress::Solved),
                None => arithmetic.propagate(solver),
            },
            Propagator::AllDifferent(all) => distinct::all_different(all, solver),
            Propagator::AllDistinct(all) => distinct::all_distinct(all, solver),
            Propagator::Element { index, members, value } => element(*index, members, *value, solver),
            Propagator::Dif => solver.keep_apart(),
        }
    }
}

fn element(
    index: VariableId,
    members: &[VariableId],
    value: VariableId,
    solver: &mut Solver,
) -> Result<Progress, Stop> {
    let mut places = Vec::new();
    let mut values: Vec<Interval> = Vec::new();
    for (place, &member) in (1..).zip(members) {
        let store = solver.store();
        let (own, wanted) = (store.domain(member), store.domain(value));
        let fuel = own.intervals().len() + wanted.intervals().len();
        let common = own.intersection(wanted);
        if store.domain(index).contains(place) && !common.is_empty() {
            places.push(place);
            values.extend(common.intervals());
        }
        solver.spend(fuel)?;
    }
    solver.narrow(index, &Domain::of_values(places))?;
    solver.narrow(value, &Domain::union_of(values))?;
    match solver.store().value(index) {
        Some(place) => solver.equate(members[place as usize - 1], value).map(|()| Progress::Solved),
        None => Ok(Progress::Pending),
    }
}
