//! What panels may know of a step beyond its report. They get plain data, and never the engine.
//!
//! Whatever takes a search is read when a panel first asks for it, and kept until the step changes. So a hidden panel
//! costs nothing, and drawing the step again for a pointer move searches nothing.

use super::memo::Memo;
use super::sld_data::{SldData, SldRequest};
use crate::options::Claim;
use crate::text::proof::{self, ProofFailure, ProofPage, ProofSubject};
use prolog::timeline::Range;
use prolog::{
    Backtracking, ChoicePoint, Constraints, DerivationNode, DomainTable, GoalId, GoalSite, Inspector, Kind, Operation,
    Position, Probe, Program, Term, Unification, derivation, faulty_goal, mentions_assert, mentions_writing,
};
use queens::{ByLayer, Puzzle, Tape};
use std::cell::OnceCell;
use std::rc::Rc;

/// The data of a step of any program.
#[derive(Debug)]
pub struct StepData {
    inspector: Rc<Inspector>,
    position: Position,
    may_add_clauses: OnceCell<bool>,
    query: OnceCell<Vec<GoalId>>,
    /// The state without the bindings of this step.
    earlier: OnceCell<Inspector>,
    faulty_goal: OnceCell<Option<GoalSite>>,
    backtracking: OnceCell<Backtracking>,
    derivation: OnceCell<Vec<DerivationNode>>,
    domains: OnceCell<DomainTable>,
    unifications: Memo<(GoalId, usize), Option<Unification>>,
    sld_trees: Memo<SldRequest, SldData>,
}

impl StepData {
    /// `inspector` must be at `position`.
    pub fn new(inspector: Rc<Inspector>, position: Position) -> StepData {
        StepData {
            inspector,
            position,
            may_add_clauses: OnceCell::new(),
            query: OnceCell::new(),
            earlier: OnceCell::new(),
            faulty_goal: OnceCell::new(),
            backtracking: OnceCell::new(),
            derivation: OnceCell::new(),
            domains: OnceCell::new(),
            unifications: Memo::default(),
            sld_trees: Memo::default(),
        }
    }

    pub fn program(&self) -> &Program {
        self.inspector.program()
    }

    /// Whether the program or the query mentions a built-in that writes.
    pub fn may_write(&self) -> bool {
        self.has_written_goal(mentions_writing)
    }

    /// Whether the search may add clauses, or starts with some that directives have added.
    pub fn may_add_clauses(&self) -> bool {
        *self.may_add_clauses.get_or_init(|| {
            self.inspector.database().has_ever_added()
                || (self.inspector.may_change_database() && self.has_written_goal(mentions_assert))
        })
    }

    /// Whether `is_wanted` holds for a goal of the program or of the query.
    fn has_written_goal(&self, is_wanted: fn(&Term) -> bool) -> bool {
        let query: Vec<Term> = self.inspector.goals_made_at(0).into_iter().map(|goal| self.atom(goal)).collect();
        self.program().clauses().iter().flat_map(|clause| &clause.body).chain(&query).any(is_wanted)
    }

    /// Whether `goal` runs an inner search.
    pub fn is_collector(&self, goal: GoalId) -> bool {
        self.inspector.is_collector(goal)
    }

    /// The whole query, left to right. After `fail` it is the query that failed, and after `done` it is empty.
    pub fn query(&self) -> &[GoalId] {
        self.query.get_or_init(|| self.inspector.query())
    }

    /// The goal that the next step resolves, or that has just failed.
    pub fn selected(&self) -> Option<GoalId> {
        self.inspector.selected()
    }

    /// A goal under the bindings so far. A query may have too many goals to read them all in advance.
    pub fn atom(&self, goal: GoalId) -> Term {
        self.inspector.atom(goal)
    }

    /// A goal without the bindings of this step.
    pub fn earlier_atom(&self, goal: GoalId) -> Term {
        self.earlier.get_or_init(|| self.inspector.without_last_bindings()).atom(goal)
    }

    /// The goal of the program at which the search stops, if the next step is an error.
    pub fn faulty_goal(&self) -> Option<GoalSite> {
        *self.faulty_goal.get_or_init(|| faulty_goal(&self.inspector))
    }

    pub fn backtracking(&self) -> &Backtracking {
        self.backtracking.get_or_init(|| Backtracking::find(&self.inspector))
    }

    /// The alternatives that a choice point has not tried, in order.
    pub fn alternatives(&self, point: ChoicePoint) -> Vec<Operation> {
        point.alternatives(&self.inspector)
    }

    pub fn derivation(&self) -> &[DerivationNode] {
        self.derivation.get_or_init(|| derivation(&self.inspector))
    }

    pub fn domains(&self) -> &DomainTable {
        self.domains.get_or_init(|| Constraints::at(&self.inspector).table())
    }

    /// Unifies the step's goal, as it was before the step, with any clause. The result is `None` if their predicates
    /// differ.
    pub fn unification(&self, goal: GoalId, clause: usize) -> Rc<Option<Unification>> {
        self.unifications.get((goal, clause), || {
            let mut probe = Probe::at(&self.inspector);
            if self.position.kind == Kind::Resolve {
                probe.rewind(self.inspector.depth() - 1);
            }
            probe.unification(goal, clause)
        })
    }

    pub fn sld_tree(&self, request: SldRequest) -> Rc<SldData> {
        self.sld_trees.get(request, || SldData::explore(&self.inspector, &self.position, request))
    }
}

/// The extra data of a step, for a search that has layers.
#[derive(Debug)]
pub struct PuzzleData {
    puzzle: Rc<Puzzle>,
    inspector: Rc<Inspector>,
    step: u64,
    tapes: Memo<usize, ByLayer<Tape>>,
    proof_pages: Memo<(Claim, Range), ProofPage>,
}

impl PuzzleData {
    /// `inspector` must be at `step`.
    pub fn new(puzzle: Rc<Puzzle>, inspector: Rc<Inspector>, step: u64) -> PuzzleData {
        PuzzleData { puzzle, inspector, step, tapes: Memo::default(), proof_pages: Memo::default() }
    }

    pub fn puzzle(&self) -> &Puzzle {
        &self.puzzle
    }

    /// The three lists as `row` sees them.
    pub fn tapes(&self, row: usize) -> Rc<ByLayer<Tape>> {
        self.tapes.get(row, || Tape::read(&self.puzzle, &self.inspector, Some(row)))
    }

    /// A page of the proof, with this step as its example. The page may offer a better step from `range`.
    pub fn proof_page(&self, claim: Claim, range: Range) -> Rc<ProofPage> {
        self.proof_pages.get((claim, range), || proof::page(claim, &self.proof_subject(range)))
    }

    /// Where the proof breaks, at this step or at an early one of `range`.
    pub fn proof_failure(&self, range: Range) -> Option<ProofFailure> {
        proof::failure(&self.proof_subject(range))
    }

    fn proof_subject(&self, range: Range) -> ProofSubject<'_> {
        ProofSubject { puzzle: &self.puzzle, inspector: &self.inspector, step: self.step, range }
    }
}
