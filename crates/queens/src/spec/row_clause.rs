//! The clause that corresponds to the paper's clause (2), and its instances H ← B₁, B₂.

use super::meaning::{CallGraph, Construct};
use crate::{Layer, Listing};
use prolog::{Clause, GoalId, Kind, Probe, Program, Rule, Term};
use std::rc::Rc;
use thiserror::Error;

/// `$instance(H, B1, B2)` holds if the clause's other goals do.
const INSTANCE: &str = "$instance";
/// Limits that keep the search for an instance within one animation frame, whatever the helpers do.
const MAX_STEPS: usize = 1_000;
const MAX_EFFORT: u32 = 200_000;

/// Why the paper's argument about clause (2) does not fit a program.
#[derive(Clone, Debug, PartialEq, Error)]
pub enum Misfit {
    #[error(
        "The proof is about a clause for {pqs} whose body has one {pqs} atom and one {pq} atom. This program has none."
    )]
    OtherShape { pqs: String, pq: String },
    #[error(transparent)]
    NotDeclarative(#[from] Construct),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Instance {
    pub head: Term,
    /// The body's `pqs` atom, wherever it is written.
    pub b1: Term,
    /// The body's `pq` atom.
    pub b2: Term,
}

impl Instance {
    pub(super) fn to_term(&self) -> Term {
        Term::compound(INSTANCE, vec![self.head.clone(), self.b1.clone(), self.b2.clone()])
    }

    /// Applies `change` to the three atoms as a single term, so that they keep their shared variables.
    pub(super) fn changed(&self, change: impl Fn(&Term) -> Term) -> Instance {
        let whole = change(&self.to_term());
        let atoms = whole.args();
        Instance { head: atoms[0].clone(), b1: atoms[1].clone(), b2: atoms[2].clone() }
    }

    /// Whether H's `Us` is B₁'s without its first cell, and H's `Ds` is B₁'s with one more.
    pub fn shifts_lists(&self) -> bool {
        let in_head = |layer: Layer| &self.head.args()[layer.argument()];
        let in_body = |layer: Layer| &self.b1.args()[layer.argument()];
        in_head(Layer::Columns) == in_body(Layer::Columns)
            && in_body(Layer::Up).tail().as_ref() == Some(in_head(Layer::Up))
            && in_head(Layer::Down).tail().as_ref() == Some(in_body(Layer::Down))
    }
}

#[derive(Debug)]
pub struct RowClause<'a> {
    listing: &'a Listing,
    index: usize,
    /// The program with a clause for `$instance` added.
    program: Rc<Program>,
}

impl<'a> RowClause<'a> {
    pub fn find(listing: &'a Listing) -> Result<RowClause<'a>, Misfit> {
        let graph = CallGraph::of(listing);
        for (index, clause) in listing.clauses.iter().enumerate() {
            let Some(atoms) = atoms_of(listing, clause) else { continue };
            if let Some(construct) = graph.construct_in(index) {
                return Err(construct.into());
            }
            let body = clause.body.iter().filter(|goal| !listing.is_specified(goal)).cloned().collect();
            let mut clauses = listing.clauses.clone();
            clauses.push(Clause { head: atoms.to_term(), body });
            let program = Rc::new(Program::new(&clauses, Rule::Leftmost, |_| false));
            return Ok(RowClause { listing, index, program });
        }
        Err(Misfit::OtherShape { pqs: listing.pqs.clone(), pq: listing.pq.clone() })
    }

    pub fn listing(&self) -> &'a Listing {
        self.listing
    }

    pub fn clause(&self) -> &'a Clause {
        &self.listing.clauses[self.index]
    }

    /// The clause's number, counted from 1.
    pub fn number(&self) -> usize {
        self.index + 1
    }

    /// The first instance that unifies with `wanted`, and whose built-ins and helpers hold.
    pub(super) fn instance(&self, wanted: &Instance) -> Option<Instance> {
        let mut probe = Probe::new(self.program.clone(), &[wanted.to_term()]);
        let mut effort = 0;
        for _ in 0..MAX_STEPS {
            probe.step().ok()?;
            effort += probe.effort();
            if probe.inspector().at_answer() {
                let atom = |place| probe.inspector().term(probe.inspector().arg(GoalId::FIRST, place));
                let found = Instance { head: atom(0), b1: atom(1), b2: atom(2) };
                let is_whole = !found.to_term().contains(|part| *part == Term::Elided);
                return is_whole.then_some(found);
            }
            if probe.inspector().kind() == Kind::Done || effort > MAX_EFFORT {
                break;
            }
        }
        None
    }
}

/// The head and the two body atoms of `clause`, or `None` if it does not have the shape of clause (2).
fn atoms_of(listing: &Listing, clause: &Clause) -> Option<Instance> {
    let recursive: Vec<&Term> = clause.body.iter().filter(|goal| listing.is_pqs(goal)).collect();
    let placing: Vec<&Term> = clause.body.iter().filter(|goal| listing.is_pq(goal)).collect();
    match (&recursive[..], &placing[..]) {
        (&[b1], &[b2]) if listing.is_pqs(&clause.head) => {
            Some(Instance { head: clause.head.clone(), b1: b1.clone(), b2: b2.clone() })
        }
        _ => None,
    }
}
