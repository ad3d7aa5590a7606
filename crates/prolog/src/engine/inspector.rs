//! Reads the goals, terms and choice points of one step.

use super::control::{SECOND_BRANCH, is_if_then_else};
use super::naming::{Renamer, Spelling};
use super::stacks::{Frame, Stacks};
use crate::builtins::{BuiltIn, Control, Implementation};
use crate::choice::Way;
use crate::database::Code;
use crate::program::{Definition, lettered_base_name};
use crate::store::{HeapMark, ReadBack, Symbol, Symbols};
use crate::{
    Binding, Branch, Cell, Choice, Database, GoalId, Kind, Mgu, Operation, Output, PredicateId, Program, Rule, Term,
};
use std::rc::Rc;

/// How many symbols of a term are read before the rest is elided. It is more than a screen can show.
pub(super) const SYMBOL_BUDGET: usize = 600;
/// The most bindings listed in each half of a unifier.
pub(super) const MAX_BINDINGS: usize = 40;
/// How the goal `commit` is shown. The brackets say that the engine inserted it, for no program can contain them.
pub const COMMIT_MARK: &str = "‹commit›";

/// The state of a search after one step. None of its methods changes it, so a clone stays at that step.
#[derive(Clone, Debug)]
pub struct Inspector {
    pub(super) program: Rc<Program>,
    pub(super) renamer: Rc<Renamer>,
    /// The variables of the initial query, in order of appearance and not dereferenced.
    pub(super) query_variables: Rc<[Cell]>,
    /// If this is the inner search of a collector, the outer search at the moment when it selects that goal.
    pub(super) outer: Option<Rc<Inspector>>,
    /// Whether the program or the query names a built-in that changes the database.
    pub(super) mentions_change: bool,
    pub(super) stacks: Stacks,
    pub(super) output: Output,
    pub(super) kind: Kind,
}

impl Inspector {
    pub(super) fn at_start(program: Rc<Program>, query: &[Term], database: Database) -> Inspector {
        let query: Vec<Term> = query.iter().flat_map(Term::conjuncts).collect();
        let code = program.compile_query(&query);
        let stacks = Stacks::with_query(&program, &code, &program.rule().order(&query), database);
        Inspector {
            renamer: Rc::new(Renamer::avoiding(&code.variables, program.has_subscripts())),
            query_variables: stacks.heap.registers[..code.variables.len()].into(),
            outer: None,
            mentions_change: program.may_change_database(&query),
            program,
            stacks,
            output: Output::default(),
            kind: Kind::Start,
        }
    }

    pub fn program(&self) -> &Rc<Program> {
        &self.program
    }

    pub fn kind(&self) -> Kind {
        self.kind
    }

    pub fn at_answer(&self) -> bool {
        self.kind == Kind::Resolve && self.stacks.selected.is_none()
    }

    /// The length of the branch.
    pub fn depth(&self) -> usize {
        self.stacks.depth()
    }

    pub fn branch(&self) -> Branch {
        self.choices_from(0).collect()
    }

    /// The choices on the branch, starting at `depth`.
    pub(crate) fn choices_from(&self, depth: usize) -> impl Iterator<Item = Choice> {
        self.stacks.frames[depth..].iter().map(|frame| frame.choice)
    }

    /// What the search has written so far.
    pub fn output(&self) -> &Output {
        &self.output
    }

    pub fn database(&self) -> &Database {
        &self.stacks.database
    }

    /// Whether any step of the search may change the database.
    pub fn may_change_database(&self) -> bool {
        self.mentions_change || self.database().has_history()
    }

    /// The database as the goal of the resolution at `depth` sees it.
    pub(super) fn view_at(&self, depth: usize) -> Database {
        self.database().at(self.stacks.generation_at(depth))
    }

    /// The code of any clause, with enough registers to use it.
    pub(super) fn ready_code<'a>(&mut self, program: &'a Program, clause: usize) -> Code<'a> {
        let code = self.database().code(program, Way::of_index(clause));
        self.stacks.heap.reserve_registers(code.variables.len());
        code
    }

    /// The clauses that a goal at `depth` can use, from the rank `from` on.
    pub(super) fn clauses_for(&self, goal: GoalId, depth: usize, from: usize) -> Box<dyn Iterator<Item = Way> + '_> {
        let predicate = self.predicate(goal);
        match self.program.definition(predicate) {
            Definition::Clauses { first } => {
                Box::new(self.program.clauses_from(first).filter(move |way| way.rank() >= from))
            }
            Definition::Dynamic { .. } | Definition::Undefined => {
                Box::new(self.view_at(depth).clauses(predicate, from))
            }
            Definition::BuiltIn(_) => Box::new(std::iter::empty()),
        }
    }

    // Goals.

    /// Every goal created on this branch, resolved or pending, oldest first.
    pub fn goals(&self) -> impl DoubleEndedIterator<Item = GoalId> + use<> {
        (0..self.stacks.goals.len()).map(GoalId)
    }

    /// The goals of the current query, in the order in which they will be selected.
    pub fn pending(&self) -> impl Iterator<Item = GoalId> {
        std::iter::successors(self.stacks.selected, |&goal| self.stacks.goal(goal).next)
    }

    /// The goal that the next step resolves, or that has just failed.
    pub fn selected(&self) -> Option<GoalId> {
        if self.kind == Kind::Done { None } else { self.stacks.selected }
    }

    /// The goal that this step resolved, or on which it failed.
    #[inline(always)]
    pub fn stepped_goal(&self) -> Option<GoalId> {
        match self.kind {
            Kind::Resolve => self.stacks.frames.last().map(|frame| frame.goal),
            Kind::Fail => self.stacks.selected,
            Kind::Start | Kind::Done => None,
        }
    }

    /// The current query, from left to right. After `fail` it is the query that failed, and after `done` it is empty.
    pub fn query(&self) -> Vec<GoalId> {
        if self.kind == Kind::Done { Vec::new() } else { self.as_written(self.pending().collect()) }
    }

    /// Reorders pending goals from selection order to left-to-right order.
    pub(super) fn as_written(&self, mut goals: Vec<GoalId>) -> Vec<GoalId> {
        match self.program.rule() {
            Rule::Leftmost => {}
            // Each body replaced the rightmost goal, so older goals are further left.
            Rule::Rightmost => goals.sort_unstable_by_key(|&goal| self.stacks.goal(goal).origin),
        }
        goals
    }

    pub fn predicate(&self, goal: GoalId) -> PredicateId {
        self.stacks.goal(goal).predicate
    }

    /// The goal whose resolution created `goal`.
    pub fn caller(&self, goal: GoalId) -> Option<GoalId> {
        let frame = self.stacks.goal(goal).origin.depth.checked_sub(1)?;
        Some(self.stacks.frames[frame].goal)
    }

    /// Whether `goal` lies inside a library predicate, which means that it is written in the body of a library clause.
    /// The user's own call of a library predicate does not, and nor does a goal that the library calls back.
    pub fn is_inside_library(&self, goal: GoalId) -> bool {
        self.stacks.is_inside_library(goal)
    }

    /// The goals created by resolution number `depth`, counted from 1, in source order. For a depth of 0, the goals of
    /// the initial query.
    pub fn goals_made_at(&self, depth: usize) -> Vec<GoalId> {
        let first_of = |frame: usize| {
            self.stacks.frames.get(frame).map_or(self.stacks.goals.len(), |frame| frame.first_new_goal.0)
        };
        let start = depth.checked_sub(1).map_or(0, first_of);
        let mut goals: Vec<GoalId> = (start..first_of(depth)).map(GoalId).collect();
        goals.sort_unstable_by_key(|&goal| self.stacks.goal(goal).origin);
        goals
    }

    // Terms.

    /// The goal's dereferenced argument at `place`, counted from 0.
    pub fn arg(&self, goal: GoalId, place: usize) -> Cell {
        self.stacks.arg(goal, place)
    }

    /// All the arguments of a goal, dereferenced.
    pub fn args(&self, goal: GoalId) -> impl Iterator<Item = Cell> {
        let arity = self.program.symbols().functor(self.predicate(goal)).arity;
        (0..arity).map(move |place| self.arg(goal, place))
    }

    /// The dereferenced head and tail of a term `[H|T]`.
    pub fn split_list(&self, list: Cell) -> Option<(Cell, Cell)> {
        self.stacks.heap.split_list(list)
    }

    /// Reads a cell as a `Term`, with the current bindings applied.
    pub fn term(&self, cell: Cell) -> Term {
        self.reader(&self.program.symbols(), Spelling::Subscript).term(cell, SYMBOL_BUDGET)
    }

    /// Like `term`, but with names that any Prolog can read. It elides everything after the first `symbols` symbols.
    pub(crate) fn plain_term_within(&self, cell: Cell, symbols: usize) -> Term {
        self.reader(&self.program.symbols(), Spelling::Plain).term(cell, symbols)
    }

    /// Reads a goal as a `Term`, with the current bindings applied. A commit is read as [`COMMIT_MARK`].
    pub fn atom(&self, goal: GoalId) -> Term {
        let goal = self.stacks.goal(goal);
        if goal.predicate == self.program.auxiliaries().commit {
            return Term::Literal(COMMIT_MARK.into());
        }
        self.reader(&self.program.symbols(), Spelling::Subscript).goal(goal.predicate, goal.args, SYMBOL_BUDGET)
    }

    /// The named variables of the initial query, in order of appearance. [`Inspector::term`] reads a cell's value.
    pub fn query_variables(&self) -> impl Iterator<Item = (Rc<str>, Cell)> {
        self.named_variables(Spelling::Subscript)
    }

    /// Like `query_variables`, with names that any Prolog can read. They differ only in an inner search.
    pub(crate) fn plain_query_variables(&self) -> impl Iterator<Item = (Rc<str>, Cell)> {
        self.named_variables(Spelling::Plain)
    }

    fn named_variables(&self, spelling: Spelling) -> impl Iterator<Item = (Rc<str>, Cell)> {
        let symbols = self.program.symbols();
        let named = self.query_variables.iter().filter(move |var| !Term::is_anonymous(symbols.name(var.var_name())));
        named.map(move |&var| (self.spelled_name(var, spelling), var))
    }

    /// Whether the branch has bound this variable.
    pub(crate) fn is_bound(&self, var: Cell) -> bool {
        self.stacks.heap.deref(var) != var
    }

    /// The bindings that the last resolution made to the query's variables, whether it used a clause or a built-in.
    pub fn last_bindings(&self) -> Mgu {
        let Some(frame) = self.stacks.frames.last() else { return Mgu::default() };
        self.query_half(frame.mark, |cell| self.term(cell))
    }

    /// The bindings made since `start` to variables older than `start`. `read` converts each value to a `Term`.
    pub(super) fn query_half(&self, start: HeapMark, read: impl Fn(Cell) -> Term) -> Mgu {
        let mut bound = self.stacks.heap.bound_since(start);
        let binding = |var| Binding { variable: self.variable_name(var), value: read(var) };
        let query = bound.by_ref().take(MAX_BINDINGS).map(binding).collect();
        Mgu { query, clause: Vec::new(), omitted: bound.count() }
    }

    /// A copy in which the variables that this step bound are unbound again. Comparing a term in the two inspectors
    /// shows what the step filled in.
    pub fn without_last_bindings(&self) -> Inspector {
        let mut earlier = self.clone();
        if let Some(frame) = self.stacks.frames.last()
            && self.kind == Kind::Resolve
        {
            for var in self.stacks.heap.bound_since(frame.mark) {
                earlier.stacks.heap.unbind(var);
            }
        }
        earlier
    }

    fn reader<'a>(&'a self, symbols: &'a Symbols, spelling: Spelling) -> ReadBack<'a, impl Fn(Cell) -> Term> {
        ReadBack { heap: &self.stacks.heap, symbols, variable: move |var| Term::Var(self.spelled_name(var, spelling)) }
    }

    /// A variable's display name, which stays the same for as long as the variable exists.
    pub(super) fn variable_name(&self, var: Cell) -> Rc<str> {
        self.spelled_name(var, Spelling::Subscript)
    }

    fn spelled_name(&self, var: Cell, spelling: Spelling) -> Rc<str> {
        let written = self.program.symbols().name(var.var_name()).clone();
        let depth = self.stacks.frames.partition_point(|frame| !frame.mark.has(var));
        if depth == 0 {
            return match &self.outer {
                Some(outer) => outer.spelled_name(var, spelling),
                None => self.renamer.name_in_query(&written),
            };
        }
        // A variable that a built-in made was never written, so it is named after its place on the heap.
        let offset = self.stacks.frames[depth - 1].mark.offset(var);
        let base_name = match spelling {
            _ if var.var_name() != Symbol::FRESH => self.program.base_name(&written),
            Spelling::Subscript => lettered_base_name(offset),
            Spelling::Plain => format!("_G{}", offset + 1),
        };
        self.renamer.name(&base_name, self.outer_depth() + depth, spelling).into()
    }

    /// The resolutions of the outer searches. An inner search numbers its variables from there, to keep them apart.
    fn outer_depth(&self) -> usize {
        self.outer.as_ref().map_or(0, |outer| outer.outer_depth() + outer.depth())
    }

    /// The name given to the clause variable `written` by resolution number `depth`, counted from 1.
    pub(super) fn renamed(&self, written: &str, depth: usize) -> Rc<str> {
        self.renamer.name(&self.program.base_name(written), self.outer_depth() + depth, Spelling::Subscript).into()
    }

    // Resolutions and choice points.

    /// The goal that the resolution at `depth` replaced.
    pub(crate) fn resolved_goal(&self, depth: usize) -> GoalId {
        self.stacks.frames[depth].goal
    }

    /// The index of the program clause that this step used, if any.
    pub fn clause_used(&self) -> Option<usize> {
        if self.kind == Kind::Resolve { self.stacks.frames.last()?.choice.as_clause() } else { None }
    }

    /// What the resolution at `depth` did.
    pub fn operation(&self, depth: usize) -> Operation {
        self.operation_of(self.stacks.frames[depth].goal, self.stacks.frames[depth].choice)
    }

    /// The operation that resolving `goal` with `choice` performs. The goal must be on this branch.
    pub fn operation_of(&self, goal: GoalId, choice: Choice) -> Operation {
        let Some(attempt) = choice.way.as_attempt() else {
            return match choice.as_clause() {
                Some(clause) => Operation::Clause(clause),
                None if choice.way.is_library_clause() => Operation::LibraryClause(choice.way.index()),
                None => Operation::AddedClause(choice.way.rank()),
            };
        };
        let by_branch = |first, second| if attempt == SECOND_BRANCH { second } else { first };
        match self.control(goal) {
            None | Some(Control::Collect(_)) => Operation::BuiltIn,
            Some(Control::Call | Control::Apply | Control::Phrase) => Operation::Call,
            Some(Control::Cut) => Operation::Cut,
            Some(Control::Commit) => match self.operation(self.stacks.goal(goal).cut_barrier) {
                Operation::EnterNegation => Operation::CommitNegation,
                _ => Operation::Commit,
            },
            Some(Control::Or) if !is_if_then_else(&self.stacks, &self.program, goal) => {
                by_branch(Operation::FirstBranch, Operation::SecondBranch)
            }
            Some(Control::Or | Control::IfThen | Control::Once | Control::Ignore) => {
                by_branch(Operation::Condition, Operation::Else)
            }
            Some(Control::Not | Control::Forall) => by_branch(Operation::EnterNegation, Operation::LeaveNegation),
        }
    }

    pub(super) fn control(&self, goal: GoalId) -> Option<Control> {
        match self.program.definition(self.predicate(goal)) {
            Definition::BuiltIn(&BuiltIn { implementation: Implementation::Control(control), .. }) => Some(control),
            Definition::BuiltIn(_)
            | Definition::Clauses { .. }
            | Definition::Dynamic { .. }
            | Definition::Undefined => None,
        }
    }

    /// Whether `goal` calls `findall/3` or another built-in that runs an inner search.
    pub fn is_collector(&self, goal: GoalId) -> bool {
        matches!(self.control(goal), Some(Control::Collect(_)))
    }

    /// If `goal` is a cut or a commit, the lowest depth whose alternatives it removes. For a commit, that is the depth
    /// of its construct.
    pub fn cut_barrier(&self, goal: GoalId) -> Option<usize> {
        matches!(self.control(goal), Some(Control::Cut | Control::Commit)).then_some(self.stacks.goal(goal).cut_barrier)
    }

    /// The depths of the resolutions whose alternatives are still to be tried, the latest first.
    pub fn choice_points(&self) -> impl Iterator<Item = usize> {
        self.choice_points_before(self.depth())
    }

    fn choice_points_before(&self, depth: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(self.stacks.latest_choice_point(depth), |&depth| self.stacks.latest_choice_point(depth))
    }

    /// The depths of the choice points that the resolution at `depth` removed, the latest first.
    pub fn pruned_by(&self, depth: usize) -> impl Iterator<Item = usize> {
        let barrier = self.cut_barrier(self.stacks.frames[depth].goal).unwrap_or(depth);
        self.choice_points_before(depth).take_while(move |&point| point >= barrier)
    }

    /// The choices after the one made at `depth`, including pruned ones. For a built-in, only the next attempt is
    /// known.
    pub fn untried(&self, depth: usize) -> impl Iterator<Item = Choice> {
        let Frame { goal, choice, alternative, .. } = self.stacks.frames[depth];
        let ways: Box<dyn Iterator<Item = Way>> = match (choice.way.as_attempt(), alternative) {
            (None, Some(next)) => match next.as_attempt() {
                Some(rank) => self.clauses_for(goal, depth, rank),
                None => Box::new(self.program.clauses_from(next)),
            },
            _ => Box::new(alternative.into_iter()),
        };
        ways.map(move |way| Choice { way, ..choice })
    }

    /// Whether the occurs check has ever refused a binding.
    #[cfg(any(test, feature = "testing"))]
    pub fn occur_check_fired(&self) -> bool {
        self.stacks.heap.occur_check_fired
    }
}
