//! Checks one obligation, by judging the instances that `cases` proposes.

use super::cases::{Case, CaseProgram, case_program, fact};
use super::meaning::CallGraph;
use super::sample::{MAX_NUMBER, instances, required_patterns};
use super::{Breach, CheckOutcome, Counterexample, Grounding, Obligation, Shortfall, allowed, ground, level, required};
use crate::{Listing, Puzzle};
use indexmap::IndexSet;
use prolog::{GoalId, Kind, Probe, Term};
use std::collections::VecDeque;
use std::mem;
use std::rc::Rc;
use std::task::Poll;

/// The effort limit for one obligation, which makes its check stop within a few seconds for any program.
const MAX_EFFORT: u64 = 400_000_000;
/// The extra effort charged for each step, and for each subterm that is judged, in the units of `Probe::effort`.
const STEP_EFFORT: u64 = 100;
const SUBTERM_EFFORT: u64 = 150;
/// Each proposed instance is made ground in all these ways.
const GROUNDINGS: [Grounding; 3] = [Grounding::Lists, Grounding::Distinct, Grounding::Same];
/// A list of this length has a higher level than the sample gives a head.
const LONG_LIST: usize = 4 * MAX_NUMBER;

#[derive(Debug)]
pub struct Check {
    puzzle: Rc<Puzzle>,
    obligation: Obligation,
    cases: CaseProgram,
    /// The patterns that have yet to be made into heads.
    patterns: VecDeque<Term>,
    /// The heads to find instances for. For coverage they are atoms of S⁰, and otherwise there is a single variable.
    heads: VecDeque<Term>,
    search: Option<HeadSearch>,
    effort: u64,
    outcome: CheckOutcome,
}

/// The search for the instances that have one head.
#[derive(Debug)]
struct HeadSearch {
    head: Term,
    probe: Probe,
    /// Whether an instance was skipped. If so, that instance might have covered the head.
    in_doubt: bool,
}

/// What one ground instance shows.
#[derive(Debug)]
enum CaseFinding {
    /// The instance shows nothing, for example because its body is outside the set being checked.
    Nothing,
    Holds,
    CoversHead,
    Breaks(Breach),
}

impl Check {
    pub fn new(puzzle: Rc<Puzzle>, obligation: Obligation) -> Check {
        let mut patterns = VecDeque::new();
        let mut heads = VecDeque::new();
        match obligation {
            Obligation::Covered => patterns.extend(required_patterns(puzzle.listing())),
            Obligation::Model | Obligation::Recurrent => heads.push_back(Term::var("Head")),
        }
        let cases = case_program(puzzle.listing(), obligation);
        Check { puzzle, obligation, cases, patterns, heads, search: None, effort: 0, outcome: CheckOutcome::default() }
    }

    /// Does a small piece of the work, and returns the outcome once the check is finished.
    pub fn advance(&mut self) -> Poll<CheckOutcome> {
        if self.effort > MAX_EFFORT {
            self.outcome.shortfall = Some(Shortfall::TooMany);
        } else if self.outcome.counterexample.is_none() && self.has_work() {
            self.work();
            return Poll::Pending;
        }
        let mut outcome = mem::take(&mut self.outcome);
        outcome.shortfall = self.cases.omission.take().or(outcome.shortfall).or_else(|| self.doubt_about_helpers());
        Poll::Ready(outcome)
    }

    /// The shortfall for a helper predicate that may not terminate. Helpers have no level, so they need a separate
    /// check.
    fn doubt_about_helpers(&self) -> Option<Shortfall> {
        if self.obligation != Obligation::Recurrent {
            return None;
        }
        let predicate = CallGraph::of(self.puzzle.listing()).doubtful_helper()?;
        Some(Shortfall::MayNotStop { predicate })
    }

    fn has_work(&self) -> bool {
        self.search.is_some() || !self.heads.is_empty() || !self.patterns.is_empty()
    }

    fn work(&mut self) {
        if let Some(search) = self.search.take() {
            self.search = self.step(search);
        } else if let Some(head) = self.heads.pop_front() {
            let probe = Probe::new(self.cases.program.clone(), &[Case::query(head.clone())]);
            self.search = Some(HeadSearch { head, probe, in_doubt: self.cases.omission.is_some() });
        } else if let Some(pattern) = self.patterns.pop_front() {
            let listing = self.puzzle.listing();
            self.heads.extend(instances(listing, &pattern).into_iter().filter(|atom| required(listing, atom).is_ok()));
        }
    }

    /// Makes one step of a search. Returns the search, or `None` if it is over.
    fn step(&mut self, mut search: HeadSearch) -> Option<HeadSearch> {
        if let Err(fault) = search.probe.step() {
            search.probe.abandon();
            if !fault.is_falsity() {
                self.leave_out(&mut search, Shortfall::Fault(fault));
            }
        }
        self.effort += u64::from(search.probe.effort()) + STEP_EFFORT;
        if search.probe.inspector().at_answer() {
            self.judge_answer(search)
        } else if search.probe.inspector().kind() == Kind::Done {
            self.note_exhausted(search);
            None
        } else {
            Some(search)
        }
    }

    fn leave_out(&mut self, search: &mut HeadSearch, why: Shortfall) {
        search.in_doubt = true;
        self.outcome.shortfall = Some(why);
    }

    /// Handles a search that has run to its end. In a coverage check, that means that nothing covers its head.
    fn note_exhausted(&mut self, search: HeadSearch) {
        if self.obligation != Obligation::Covered {
            return;
        }
        self.outcome.checked += 1;
        if !search.in_doubt {
            let instance = fact(search.head);
            self.outcome.counterexample = Some(Counterexample { instance, reason: Breach::NotCovered });
        }
    }

    /// Judges the search's current answer. Returns the search, or `None` if the answer settles its head.
    fn judge_answer(&mut self, mut search: HeadSearch) -> Option<HeadSearch> {
        let answer = search.probe.inspector().atom(GoalId::FIRST);
        self.effort += SUBTERM_EFFORT * answer.subterms().count() as u64;
        if answer.contains(|part| *part == Term::Elided) {
            self.leave_out(&mut search, Shortfall::TooLarge);
            return Some(search);
        }
        let mut ground_answers = IndexSet::from(GROUNDINGS.map(|grounding| ground(&answer, grounding)));
        if self.obligation == Obligation::Recurrent && has_unbounded_goal(self.puzzle.listing(), &answer) {
            ground_answers.insert(with_long_lists(&answer));
        }
        for case in ground_answers.iter().filter_map(Case::read) {
            match judge(self.puzzle.listing(), self.obligation, &case) {
                CaseFinding::Nothing => {}
                CaseFinding::Holds => self.outcome.checked += 1,
                CaseFinding::CoversHead => {
                    self.outcome.checked += 1;
                    return None;
                }
                CaseFinding::Breaks(reason) => {
                    self.outcome.checked += 1;
                    self.outcome.counterexample = Some(Counterexample { instance: case.instance, reason });
                    return None;
                }
            }
        }
        Some(search)
    }
}

/// Whether a body atom has no bounded level. A goal such as `X = Y` can leave a variable in a measured argument.
fn has_unbounded_goal(listing: &Listing, answer: &Term) -> bool {
    let is_unbounded = |atom: &Term| listing.is_specified(atom) && level(listing, atom).is_none();
    Case::read(answer).is_some_and(|case| case.instance.body.iter().any(is_unbounded))
}

fn with_long_lists(answer: &Term) -> Term {
    let list = Term::list(vec![Term::atom("a"); LONG_LIST], Term::nil());
    answer.map(|leaf| if matches!(leaf, Term::Var(_)) { list.clone() } else { leaf.clone() })
}

/// Judges one ground instance. The probe has already proved the body's helpers and built-ins, so only its `pqs` and
/// `pq` atoms are examined.
fn judge(listing: &Listing, obligation: Obligation, case: &Case) -> CaseFinding {
    let clause = case.clause;
    let instance = &case.instance;
    let mut body = instance.body.iter().filter(|atom| listing.is_specified(atom));
    match obligation {
        Obligation::Model => {
            if !body.all(|atom| allowed(listing, atom).is_ok()) {
                return CaseFinding::Nothing;
            }
            match allowed(listing, &instance.head) {
                Ok(_) => CaseFinding::Holds,
                Err(why) if instance.body.is_empty() => CaseFinding::Breaks(Breach::FactNotAllowed { clause, why }),
                Err(why) => CaseFinding::Breaks(Breach::HeadNotAllowed { clause, why }),
            }
        }
        Obligation::Covered => {
            if body.all(|atom| required(listing, atom).is_ok()) {
                CaseFinding::CoversHead
            } else {
                CaseFinding::Nothing
            }
        }
        Obligation::Recurrent => {
            let Some(head) = level(listing, &instance.head) else { return CaseFinding::Nothing };
            match body.filter_map(|atom| level(listing, atom)).find(|&level| level >= head) {
                Some(body) => CaseFinding::Breaks(Breach::LevelNotLower { clause, head, body }),
                None => CaseFinding::Holds,
            }
        }
    }
}
