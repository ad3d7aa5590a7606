//! SLD resolution, one step at a time. `docs/reference.md` defines a step.

use super::arithmetic::is_built_in;
use super::heap::{Cell, Heap, Mark};
use super::pattern::{Compiler, Instance};
use super::stack::Stack;
use super::{BUILT_IN, Choice, Fault, Kind, Position, Program, Term};
use std::rc::Rc;

const MAX_BRANCH: usize = 100_000;
/// These three bound the time of a step, the time of a replay, and memory.
pub(super) const STEP_FUEL: i32 = 2_000_000;
const MAX_BRANCH_COST: u32 = 6_000_000;
const MAX_CELLS: usize = 2_000_000;

/// Goals are numbered in order of creation along the branch; the query is goal 0.
pub type GoalId = u32;
const NO_GOAL: GoalId = GoalId::MAX;

#[derive(Clone, Copy, Default)]
pub(super) struct Goal {
    pub predicate: u32,
    pub args: u32,
    /// The goal to be selected after it.
    next: GoalId,
    /// The length of the branch once it was made, and its place in that clause's body.
    pub origin: (u32, u32),
}

/// One resolution on the branch, and what undoes it.
#[derive(Clone, Copy, Default)]
pub(super) struct Frame {
    pub goal: GoalId,
    pub choice: Choice,
    alternative: Option<Choice>,
    pub mark: Mark,
    pub goals: u32,
    /// The fuel that a replay up to here takes.
    cost: u32,
}

#[derive(Clone)]
pub struct Machine {
    pub(super) program: Rc<Program>,
    pub(super) heap: Heap,
    pub(super) goals: Stack<Goal>,
    pub(super) frames: Stack<Frame>,
    pub(super) registers: Vec<Cell>,
    /// The selected goal; the rest of the query hangs from it.
    pub(super) query: GoalId,
    step: u64,
    answers: u64,
    landmarks: u64,
    kind: Kind,
}

impl Machine {
    pub fn new(program: Rc<Program>, query: &Term) -> Result<Machine, Fault> {
        let (name, arity) = query.indicator().unwrap_or_default();
        let predicate = program.predicate((name, arity)).ok_or_else(|| Fault::Undefined(name.into(), arity))? as u32;
        let mut symbols = program.symbols.borrow_mut();
        let mut compiler = Compiler { nodes: vec![], variables: Default::default(), symbols: &mut symbols };
        compiler.add(query.args());
        let most = program.code.iter().map(|code| code.variables.len()).fold(compiler.variables.len(), usize::max);
        let (mut heap, mut registers) = (Heap::default(), vec![Cell::default(); most]);
        let args = Instance { nodes: &compiler.nodes, registers: &mut registers, heap: &mut heap }.copy_all(0, arity);
        drop(symbols);
        let (mut goals, frames) = (Stack::default(), Stack::default());
        goals.push(Goal { predicate, args: args as u32, next: NO_GOAL, origin: (0, 0) });
        let (step, answers, landmarks, kind) = (0, 0, 0, Kind::Start);
        Ok(Machine { program, heap, goals, frames, registers, query: 0, step, answers, landmarks, kind })
    }

    pub fn position(&self) -> Position {
        let branch = self.frames.iter().map(|frame| frame.choice).collect();
        Position { step: self.step, answers: self.answers, landmarks: self.landmarks, kind: self.kind, branch }
    }

    pub fn steps(&self) -> u64 {
        self.step
    }

    pub fn landmarks(&self) -> u64 {
        self.landmarks
    }

    pub fn kind(&self) -> Kind {
        self.kind
    }

    pub fn at_answer(&self) -> bool {
        self.kind == Kind::Resolve && self.query == NO_GOAL
    }

    /// The length of the branch.
    #[inline(always)]
    pub fn depth(&self) -> usize {
        self.frames.len()
    }

    /// The fuel that the last step took: a measure of its time.
    pub fn effort(&self) -> u32 {
        (STEP_FUEL - self.heap.fuel) as u32
    }

    /// Makes up to `steps` steps, and fewer if they take more than `effort` or the search ends.
    /// Returns the effort that they took.
    pub fn run(&mut self, steps: u32, effort: u32) -> Result<u32, Fault> {
        let program = self.program.clone();
        let (mut made, mut spent) = (0, 0);
        while made < steps && spent < effort && self.kind != Kind::Done {
            self.heap.fuel = STEP_FUEL;
            self.kind = self.search(&program)?;
            self.step += 1;
            (made, spent) = (made + 1, spent + self.effort());
        }
        Ok(spent)
    }

    pub fn step(&mut self) -> Result<(), Fault> {
        self.run(1, 1).map(drop)
    }

    /// Treats the current query as failed, so that the next step backtracks.
    pub fn abandon(&mut self) {
        self.kind = Kind::Fail;
    }

    #[inline(always)]
    fn search(&mut self, program: &Program) -> Result<Kind, Fault> {
        let backtracking = self.kind == Kind::Fail || self.query == NO_GOAL;
        let mut candidate = None;
        if !backtracking {
            candidate = (*program.predicates)[self.goals[self.query as usize].predicate as usize].first;
            if candidate.is_none() && self.resolve_built_in(program)? {
                self.answers += u64::from(self.query == NO_GOAL);
                return Ok(Kind::Resolve);
            }
        }
        loop {
            while let Some(choice) = candidate {
                let code = &(*program.code)[choice as usize];
                if self.resolve(program, choice) {
                    self.check_limits()?;
                    self.landmarks += u64::from(code.landmark);
                    self.answers += u64::from(self.query == NO_GOAL);
                    return Ok(Kind::Resolve);
                }
                if self.heap.fuel < 0 {
                    return Err(Fault::TermsTooLarge);
                }
                candidate = code.alternative;
            }
            if !backtracking {
                self.landmarks += 1;
                return Ok(Kind::Fail);
            }
            let Some(depth) = self.frames.iter().rposition(|frame| frame.alternative.is_some()) else {
                self.rewind(0);
                return Ok(Kind::Done);
            };
            candidate = self.frames[depth].alternative;
            self.rewind(depth);
        }
    }

    #[inline(always)]
    fn check_limits(&self) -> Result<(), Fault> {
        if self.frames.len() > MAX_BRANCH {
            Err(Fault::BranchTooLong)
        } else if self.cost() > MAX_BRANCH_COST || self.heap.cells.len() + self.goals.len() > MAX_CELLS {
            Err(Fault::TermsTooLarge)
        } else {
            Ok(())
        }
    }

    #[inline(always)]
    fn cost(&self) -> u32 {
        if self.depth() == 0 { 0 } else { self.frames[self.depth() - 1].cost }
    }

    /// Resolves the selected goal with a clause, or leaves all as it was.
    #[inline(always)]
    fn resolve(&mut self, program: &Program, choice: Choice) -> bool {
        let code = &(*program.code)[choice as usize];
        let Goal { args, mut next, .. } = self.goals[self.query as usize];
        let (mark, fuel, goals) = (self.heap.mark(), self.heap.fuel, self.goals.len() as u32);
        self.heap.fuel -= code.nodes.len() as i32 + 1;
        let mut instance = Instance { nodes: &code.nodes, registers: &mut self.registers, heap: &mut self.heap };
        if !instance.unify_head(args as usize, code.arity) {
            self.heap.undo(mark);
            return false;
        }
        let depth = self.frames.len() as u32 + 1;
        for call in &code.calls {
            let args = instance.copy_all(call.args as usize, call.arity as usize) as u32;
            self.goals.push(Goal { predicate: call.predicate, args, next, origin: (depth, call.place) });
            next = self.goals.len() as GoalId - 1;
        }
        let cost = self.cost() + (fuel - self.heap.fuel) as u32 + code.calls.len() as u32;
        self.frames.push(Frame { goal: self.query, choice, alternative: code.alternative, mark, goals, cost });
        self.query = next;
        true
    }

    #[inline(never)]
    fn resolve_built_in(&mut self, program: &Program) -> Result<bool, Fault> {
        let goal = self.goals[self.query as usize];
        let predicate = &program.predicates[goal.predicate as usize];
        if !is_built_in((&predicate.name, predicate.arity)) {
            return Err(Fault::Undefined(predicate.name.clone(), predicate.arity));
        }
        let (mark, fuel, goals) = (self.heap.mark(), self.heap.fuel, self.goals.len() as u32);
        if !self.call_built_in(&predicate.name)? {
            return Ok(false);
        }
        let cost = self.cost() + (fuel - self.heap.fuel) as u32;
        self.frames.push(Frame { goal: self.query, choice: BUILT_IN, alternative: None, mark, goals, cost });
        self.query = goal.next;
        self.check_limits().map(|()| true)
    }

    /// Undoes the resolutions beyond the first `depth`.
    #[inline(always)]
    pub(super) fn rewind(&mut self, depth: usize) {
        if let Some(&frame) = self.frames.get(depth) {
            self.heap.undo(frame.mark);
            self.goals.truncate(frame.goals as usize);
            self.frames.truncate(depth);
            self.query = frame.goal;
        }
    }

    /// Resolves the selected goal by `choice`, if it can be, without counting a step.
    #[inline(never)]
    pub(super) fn choose(&mut self, choice: Choice) -> bool {
        let program = self.program.clone();
        self.heap.fuel = STEP_FUEL;
        if choice == BUILT_IN { self.resolve_built_in(&program) == Ok(true) } else { self.resolve(&program, choice) }
    }

    /// Goes to a position of this search, replaying only the part of its branch that differs.
    pub fn restore(&mut self, position: &Position) {
        let shared = self.frames.iter().zip(&position.branch).take_while(|(frame, choice)| frame.choice == **choice);
        let shared = shared.count();
        self.rewind(shared);
        for &choice in &position.branch[shared..] {
            let resolved = self.choose(choice);
            debug_assert!(resolved, "the position belongs to another search");
        }
        Position { step: self.step, answers: self.answers, landmarks: self.landmarks, kind: self.kind, .. } = *position;
    }

    /// A copy that has run ahead without backtracking, setting aside the goals of one predicate
    /// and the helper goals that they have called. It is for reading terms only.
    pub fn look_ahead(&self, set_aside: usize, resolutions: usize) -> Machine {
        let mut ahead = self.clone();
        let budget = self.cost() + STEP_FUEL as u32;
        for _ in 0..resolutions {
            let Some(goal) = ahead.goals.get(ahead.query as usize) else { break };
            ahead.kind = Kind::Resolve;
            let caller = |goal: &&Goal| {
                let frame = ahead.frames.get((goal.origin.0 as usize).checked_sub(1)?)?;
                Some(&ahead.goals[frame.goal as usize])
            };
            if std::iter::successors(Some(goal), caller).take(64).any(|goal| goal.predicate as usize == set_aside) {
                ahead.query = goal.next;
            } else if ahead.step().is_err() || ahead.kind != Kind::Resolve || ahead.cost() > budget {
                break;
            }
        }
        ahead
    }

    /// The goals of the query, in the order in which they will be selected.
    pub fn pending(&self) -> impl Iterator<Item = GoalId> {
        let exists = |goal: GoalId| (goal != NO_GOAL).then_some(goal);
        std::iter::successors(exists(self.query), move |&goal| exists(self.goals[goal as usize].next))
    }

    /// Selects another goal of the query, for tests of arbitrary selection rules.
    #[cfg(test)]
    pub fn select(&mut self, place: usize) {
        let mut earlier: Vec<GoalId> = self.pending().take(place + 1).collect();
        let chosen = earlier.pop().unwrap();
        let mut next = self.goals[chosen as usize].next;
        for goal in earlier.into_iter().rev().chain([chosen]) {
            self.goals.push(Goal { next, ..self.goals[goal as usize] });
            next = self.goals.len() as GoalId - 1;
        }
        self.query = next;
    }
}
