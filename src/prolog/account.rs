//! Everything that one step did, worked out from the positions before and after it, so that
//! the machine itself records nothing and stays fast.

use super::heap::{Cell, LIST};
use super::machine::STEP_FUEL;
use super::pattern::Instance;
use super::{Choice, GoalId, Kind, Machine, Position, Rule, Term};
use std::rc::Rc;

/// How many goals, bindings or clauses of each kind are kept; the screen has room for fewer.
const SHOWN: usize = 12;

/// Why an argument of a clause's head does not unify with the goal's.
#[derive(Clone, PartialEq)]
#[cfg_attr(test, derive(Debug))]
pub struct Clash {
    pub clause: usize,
    pub argument: usize,
    /// The subterms that differ, from the goal and from the head; none if the occur-check failed.
    pub subterms: Option<(Term, Term)>,
}

#[derive(Clone, Default)]
pub struct Account {
    /// The selected goal, before unification.
    pub goal: Option<(GoalId, Term)>,
    /// The clauses tried on the goal in this step that clashed.
    pub clashes: Vec<Clash>,
    /// The clauses that clashed on goals that backtracking passed on its way here.
    pub passed: Vec<usize>,
    /// The resolutions that backtracking undid, oldest first. The first was on this step's goal.
    pub undone: Vec<Choice>,
    /// The clause's variables, then the goal's.
    pub unifier: Vec<(Rc<str>, Term)>,
    /// The instance of the clause used: its head, then its body.
    pub instance: Vec<Term>,
    /// The first goals of the new query as written, and how many more it has.
    pub query: Vec<Term>,
    pub more: usize,
}

impl Machine {
    /// Goes to `after`, and tells how the step from `before` got there.
    pub fn account(&mut self, before: &Position, after: &Position) -> Account {
        let mut account = Account::default();
        self.restore(before);
        if after.kind != Kind::Start {
            let kept = after.branch.len() - usize::from(after.kind == Kind::Resolve);
            account.undone = before.branch[kept..].to_vec();
            let passed = if after.kind == Kind::Done { 0 } else { kept + 1 };
            for depth in (passed..self.depth()).rev().take(SHOWN * SHOWN) {
                let tried = self.frames[depth].choice;
                account.passed.extend(self.candidates(self.frames[depth].goal, Some(tried)).map(usize::from));
            }
            self.rewind(kept);
        }
        if matches!(after.kind, Kind::Resolve | Kind::Fail) {
            account.goal = Some((self.query, self.atom(self.query)));
            let candidates = self.candidates(self.query, account.undone.first().copied());
            let clashed: Vec<Choice> = candidates.take_while(|&c| Some(usize::from(c)) != after.clause()).collect();
            for choice in clashed {
                self.find_clashes(choice, &mut account.clashes);
            }
        }
        self.restore(after);
        if after.kind == Kind::Resolve {
            self.read_resolution(after.clause(), &mut account);
        }
        if matches!(after.kind, Kind::Start | Kind::Resolve) {
            account.query = self.as_written(self.pending().collect());
            account.more = self.pending().count() - account.query.len();
        }
        account
    }

    /// The clauses for `goal` that come after the one `tried`.
    fn candidates(&self, goal: GoalId, tried: Option<Choice>) -> impl Iterator<Item = Choice> {
        let next = |choice: Choice| self.program.code.get(choice as usize)?.alternative;
        let first = tried.map_or(self.program.predicates[self.predicate(goal)].first, next);
        std::iter::successors(first, move |&choice| next(choice)).take(SHOWN)
    }

    /// The first of some goals of the query, given in selection order, as the query is written.
    fn as_written(&self, mut goals: Vec<GoalId>) -> Vec<Term> {
        let mut terms = Vec::new();
        while !goals.is_empty() && terms.len() < SHOWN / 3 {
            let leftmost = (0..goals.len()).min_by_key(|&place| self.goals[goals[place] as usize].origin);
            let place = leftmost.filter(|_| self.program.rule == Rule::Rightmost).unwrap_or(0);
            terms.push(self.atom(goals.remove(place)));
        }
        terms
    }

    fn read_resolution(&self, clause: Option<usize>, account: &mut Account) {
        let Some(frame) = self.frames.last() else { return };
        if let Some(clause) = clause {
            let variables = &self.program.code[clause].variables;
            let named = (0..variables.len()).filter(|&register| !Term::is_anonymous(variables.name(register)));
            for register in named.take(SHOWN) {
                account.unifier.push((variables.name(register).clone(), self.term(self.registers[register])));
            }
            account.instance.push(self.atom(frame.goal));
            account.instance.extend(self.as_written(self.pending().take_while(|&goal| goal >= frame.goals).collect()));
        }
        for var in self.heap.bound_since(frame.mark).take(SHOWN) {
            account.unifier.push((self.name(var), self.term(var)));
        }
    }

    /// Tries every argument, not only up to the first that clashes: a square can be attacked twice.
    fn find_clashes(&mut self, choice: Choice, clashes: &mut Vec<Clash>) {
        let program = self.program.clone();
        let code = &program.code[choice as usize];
        let start = self.heap.mark();
        self.heap.fuel = STEP_FUEL / SHOWN as i32;
        let mut instance = Instance { nodes: &code.nodes, registers: &mut self.registers, heap: &mut self.heap };
        let head = instance.copy_all(0, code.arity);
        for argument in 0..code.arity.min(SHOWN) {
            let (mark, pair) = (self.heap.mark(), (self.arg(self.query, argument), self.heap.cells[head + argument]));
            if !self.heap.unify(pair.0, pair.1) {
                let subterms = self.disagreement(pair).map(|(goal, head)| (self.term(goal), self.term(head)));
                clashes.push(Clash { clause: choice as usize, argument, subterms });
                self.heap.undo(mark);
            }
        }
        self.heap.undo(start);
    }

    /// The first subterms that differ. A chain of one-argument terms, such as a numeral, is kept whole.
    fn disagreement(&self, pair: (Cell, Cell)) -> Option<(Cell, Cell)> {
        let mut pending = vec![(pair, pair)];
        for _ in 0..10_000 {
            let ((a, b), whole) = pending.pop()?;
            let (a, b) = (self.heap.deref(a), self.heap.deref(b));
            if a == b || a.is_var() || b.is_var() {
                continue;
            }
            if !self.heap.same_functor(a, b) {
                return Some(whole);
            }
            let chain = a.tag() != LIST && self.heap.args(a).len() == 1;
            for (x, y) in self.heap.args(a).zip(self.heap.args(b)).take(SHOWN * SHOWN).rev() {
                let pair = (self.heap.cells[x], self.heap.cells[y]);
                pending.push((pair, if chain { whole } else { pair }));
            }
        }
        Some(pair)
    }
}
