//! What `findall/3`, `bagof/3`, `setof/3` and `aggregate_all/3` make of a goal's solutions. `engine/collecting.rs`
//! finds those solutions.

use super::comparison::order;
use super::variables::add_variables;
use super::{BuiltIn, Call, Control, GoalError, Implementation};
use crate::Indicator;
use crate::fault::Wanted;
use crate::store::{Cell, Heap, Symbol};
use indexmap::IndexSet;

pub const BUILT_INS: &[BuiltIn] = &[
    BuiltIn::control("findall", 3, Control::Collect(Collector::Findall)).leftmost_only(),
    BuiltIn::control("bagof", 3, Control::Collect(Collector::Bagof)).leftmost_only(),
    BuiltIn::control("setof", 3, Control::Collect(Collector::Setof)).leftmost_only(),
    BuiltIn::control("aggregate_all", 3, Control::Collect(Collector::AggregateAll)).leftmost_only(),
];

/// A built-in that runs a whole inner search within one step.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Collector {
    Findall,
    Bagof,
    Setof,
    AggregateAll,
}

/// What is made of the solutions.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
enum Summary {
    List,
    Set,
    Count,
    Sum,
    /// The result of folding with this arithmetic function.
    Extreme(&'static str),
    /// The first term `max(X,Witness)` or `min(X,Witness)` whose `X` no other beats by this comparison.
    Best(&'static str),
}

/// The meaning of one collector's goal. Its cells are parts of that goal.
#[derive(Debug)]
pub struct Collection {
    /// The goal of the inner search.
    pub goal: Cell,
    template: Cell,
    /// For `bagof/3` and `setof/3`, the variables whose values tell one group of solutions from another.
    free_variables: Option<Vec<Cell>>,
    summary: Summary,
}

impl Collection {
    pub fn new(call: &mut Call, collector: Collector) -> Result<Collection, GoalError> {
        let plain =
            Collection { goal: call.arg(1), template: call.arg(0), free_variables: None, summary: Summary::List };
        match collector {
            Collector::Findall => Ok(plain),
            Collector::Bagof => plain.grouped(call),
            Collector::Setof => Collection { summary: Summary::Set, ..plain }.grouped(call),
            Collector::AggregateAll => plain.aggregated(call),
        }
    }

    fn grouped(mut self, call: &mut Call) -> Result<Collection, GoalError> {
        let mut variables = IndexSet::new();
        add_variables(call.heap, self.template, &mut variables);
        while has_functor(call, self.goal, "^", 2) {
            let parts = call.heap.arguments(self.goal);
            add_variables(call.heap, parts[0], &mut variables);
            self.goal = parts[1];
        }
        let bound = variables.len();
        add_variables(call.heap, self.goal, &mut variables);
        call.spend(0)?;
        Ok(Collection { free_variables: Some(variables.into_iter().skip(bound).collect()), ..self })
    }

    fn aggregated(self, call: &Call) -> Result<Collection, GoalError> {
        let kinds = [
            ("count", 0, Summary::Count),
            ("sum", 1, Summary::Sum),
            ("bag", 1, Summary::List),
            ("set", 1, Summary::Set),
            ("max", 1, Summary::Extreme("max")),
            ("min", 1, Summary::Extreme("min")),
            ("max", 2, Summary::Best(">")),
            ("min", 2, Summary::Best("<")),
        ];
        let kind = kinds.into_iter().find(|&(name, arity, _)| has_functor(call, self.template, name, arity));
        let (_, arity, summary) = kind.ok_or(GoalError::wanting(Wanted::Aggregate, self.template))?;
        let template = if arity == 1 { call.heap.arguments(self.template)[0] } else { self.template };
        Ok(Collection { template, summary, ..self })
    }

    /// The term to copy at each solution. If solutions are grouped, it is `[Witness|Template]`, where the witness is
    /// the list of free variables.
    pub fn pattern(&self, heap: &mut Heap) -> Cell {
        let Some(free_variables) = &self.free_variables else { return self.template };
        let witness = heap.new_list(free_variables, Cell::NIL);
        heap.new_list(&[witness], self.template)
    }

    /// One term for each solution of the collector's own goal. `solutions` are copies of the pattern, on `call`'s heap.
    pub fn results(&self, call: &mut Call, solutions: &[Cell]) -> Result<Vec<Cell>, GoalError> {
        let result = match (self.summary, solutions.first()) {
            _ if self.free_variables.is_some() => return groups(call, solutions),
            (Summary::List | Summary::Set, _) => call.heap.new_list(solutions, Cell::NIL),
            (Summary::Count, _) => Cell::int(solutions.len() as i64),
            (Summary::Sum, _) => fold(call, "+", Cell::int(0), solutions)?,
            (Summary::Extreme(_) | Summary::Best(_), None) => return Ok(Vec::new()),
            (Summary::Extreme(function), Some(&first)) => fold(call, function, first, solutions)?,
            (Summary::Best(comparison), Some(&first)) => best(call, comparison, first, solutions)?,
        };
        Ok(vec![result])
    }

    /// Unifies the collector's goal with a copy of one of its results.
    pub fn unify(&self, call: &mut Call, mut result: Cell) -> Result<bool, GoalError> {
        if let Some(free_variables) = &self.free_variables
            && let Some((witness, members)) = call.heap.split_list(result)
        {
            let variables = call.heap.new_list(free_variables, Cell::NIL);
            if !call.heap.unify(variables, witness) {
                return Ok(false);
            }
            result = members;
        }
        if self.summary == Summary::Set {
            return solve(call, "sort", [result, call.arg(2)]);
        }
        Ok(call.unify_arg(2, result))
    }
}

fn has_functor(call: &Call, term: Cell, name: &str, arity: usize) -> bool {
    let functor = call.heap.shape(term).callable();
    functor.is_some_and(|functor| functor.arity == arity && call.program.symbols().name(functor.name).as_ref() == name)
}

/// Runs a deterministic built-in of two arguments, whatever the program has redefined.
fn solve(call: &mut Call, name: &str, args: [Cell; 2]) -> Result<bool, GoalError> {
    let built_in = BuiltIn::all().find(|built_in| built_in.indicator == Indicator::new(name, 2));
    let Some(BuiltIn { implementation: Implementation::Solve(solve), .. }) = built_in else {
        unreachable!("{name}/2 is built in")
    };
    let own_args = std::mem::replace(&mut call.args, call.heap.new_arguments(&args));
    let outcome = solve(call);
    call.args = own_args;
    outcome
}

/// A term `[Witness|Members]` for each value of the witness, in the standard order of those values.
fn groups(call: &mut Call, solutions: &[Cell]) -> Result<Vec<Cell>, GoalError> {
    let mut shared_variables = Vec::new();
    let mut keyed = Vec::new();
    for (number, &solution) in solutions.iter().enumerate() {
        let parts = call.heap.arguments(solution);
        // Witnesses that differ only in their variables belong to one group, so all are given the same variables.
        let mut variables = IndexSet::new();
        add_variables(call.heap, parts[0], &mut variables);
        shared_variables.extend(variables.iter().skip(shared_variables.len()).copied());
        for (&variable, &shared) in variables.iter().zip(&shared_variables) {
            let mark = call.heap.mark();
            if !(call.heap.unify(variable, shared) && call.heap.wake(mark)) {
                call.heap.undo(mark);
            }
        }
        // The number keeps the solutions of a group in the order in which they were found.
        keyed.push(call.heap.new_compound(Symbol::CALL, &[parts[0], Cell::int(number as i64), parts[1]]));
    }
    let args = [call.heap.new_list(&keyed, Cell::NIL), call.heap.new_variable()];
    solve(call, "msort", args)?;

    let mut groups: Vec<(Cell, Vec<Cell>)> = Vec::new();
    for entry in call.members(args[1])? {
        let parts = call.heap.arguments(entry);
        match groups.last_mut() {
            Some((witness, members)) if order(call, *witness, parts[0])?.is_eq() => members.push(parts[2]),
            _ => groups.push((parts[0], vec![parts[2]])),
        }
    }
    let build = |(witness, members): (Cell, Vec<Cell>)| {
        let members = call.heap.new_list(&members, Cell::NIL);
        call.heap.new_list(&[witness], members)
    };
    Ok(groups.into_iter().map(build).collect())
}

fn fold(call: &mut Call, function: &str, start: Cell, operands: &[Cell]) -> Result<Cell, GoalError> {
    let name = call.program.symbols_mut().intern(function);
    let expression = operands.iter().fold(start, |so_far, &operand| call.heap.new_compound(name, &[so_far, operand]));
    let value = call.heap.new_variable();
    solve(call, "is", [value, expression])?;
    Ok(value)
}

fn best(call: &mut Call, comparison: &str, mut best: Cell, candidates: &[Cell]) -> Result<Cell, GoalError> {
    for &candidate in candidates {
        if solve(call, comparison, [candidate, best].map(|term| call.heap.arguments(term)[0]))? {
            best = candidate;
        }
    }
    Ok(best)
}
