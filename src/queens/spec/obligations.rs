//! The paper's three proof obligations, checked on a finite set of ground instances.
//!
//! Blind enumeration would hardly ever make a clause's body true. So the engine proposes the
//! instances, by resolving each body against patterns of the specification taken as facts, and
//! the definitions in `sets` and `level` alone judge them.

use super::sample::{instances, irrelevant_patterns, required_patterns};
use super::{Grounding, MAX_COLUMNS, allowed, ground, level, required};
use crate::logic::{Clause, Kind, Machine, Printer, Program, Rule, Term, is_built_in, read_term};
use crate::queens::{Listing, Notation, Puzzle};
use std::rc::Rc;

/// Each obligation stops within a few seconds, whatever the program.
const MAX_EFFORT: u64 = 400_000_000;
/// What judging an instance costs for each of its subterms, in the machine's units.
const SUBTERM_EFFORT: u64 = 150;

pub struct Counterexample {
    /// The instance of a clause, or an atom that no clause covers.
    pub instance: Clause,
    pub reason: String,
}

impl Counterexample {
    pub fn formula(&self) -> String {
        let atoms: Vec<String> =
            self.instance.atoms().map(|atom| Printer { peano: false, detail: 40 }.print(atom)).collect();
        format!("{}{}{}.", atoms[0], if atoms.len() > 1 { " :- " } else { "" }, atoms[1..].join(", "))
    }
}

#[derive(Default)]
pub struct Outcome {
    pub checked: u64,
    pub counterexample: Option<Counterexample>,
    /// Why some instances of the stated set were left out.
    pub shortfall: Option<String>,
}

#[derive(Clone, Copy, PartialEq)]
enum Obligation {
    Model,
    Covered,
    Recurrent,
}

pub struct Obligations {
    puzzle: Rc<Puzzle>,
    patterns: Vec<Term>,
    /// Model, covered and recurrent, as far as they are finished.
    pub outcomes: Vec<Outcome>,
    check: Option<Check>,
}

impl Obligations {
    pub fn new(puzzle: Rc<Puzzle>) -> Obligations {
        Obligations { patterns: required_patterns(&puzzle.listing), puzzle, outcomes: vec![], check: None }
    }

    pub fn is_finished(&self) -> bool {
        self.outcomes.len() == 3
    }

    /// Does a small piece of the work.
    pub fn advance(&mut self) {
        let order = [Obligation::Model, Obligation::Covered, Obligation::Recurrent];
        let Some(&obligation) = order.get(self.outcomes.len()) else { return };
        let listing = &self.puzzle.listing;
        let check = self.check.get_or_insert_with(|| Check::new(listing, obligation, &self.patterns));
        if !check.advance(listing, &self.patterns) {
            self.outcomes.extend(self.check.take().map(|check| check.outcome));
        }
    }
}

struct Check {
    obligation: Obligation,
    program: Rc<Program>,
    machine: Option<Machine>,
    /// The heads still to find instances for, the current one last, and the next pattern to make more from.
    heads: Vec<Term>,
    next_pattern: usize,
    effort: u64,
    /// Whether an instance for the current head was left out. It might have covered that head.
    in_doubt: bool,
    outcome: Outcome,
}

fn fact(head: Term) -> Clause {
    Clause { head, body: vec![] }
}

/// `$case(Head, Number, Body) :- Goals`, whose answers are the instances of `clause` to check.
fn case(listing: &Listing, obligation: Obligation, number: usize, clause: &Clause) -> Clause {
    let mut goals = Vec::new();
    let mut bound = if obligation == Obligation::Covered { clause.head.variables() } else { vec![] };
    let mut bind = |goals: &mut Vec<Term>, generator: Option<&str>, terms: &[Term]| {
        for name in terms.iter().flat_map(Term::variables) {
            if !bound.contains(&name) {
                goals.extend(generator.map(|generator| Term::compound(generator, vec![Term::Var(name.clone())])));
                bound.push(name);
            }
        }
    };
    // Only the first two arguments have a bearing on levels.
    let measured = |atom: &Term| if listing.is_specified(atom) { atom.args()[..2].to_vec() } else { vec![] };
    if obligation == Obligation::Recurrent {
        bind(&mut goals, Some("$term"), &measured(&clause.head));
    } else if listing.notation == Notation::Integer && listing.is_pqs(&clause.head) {
        bind(&mut goals, Some("$number"), &clause.head.args()[..1]);
    }
    for goal in &clause.body {
        if obligation == Obligation::Recurrent && listing.is_specified(goal) {
            continue;
        }
        if let Some((name, _)) = goal.indicator().filter(|&predicate| is_built_in(predicate)) {
            bind(&mut goals, Some("$number"), &goal.args()[usize::from(name == "is")..]);
        }
        if !listing.is_specified(goal) {
            bind(&mut goals, None, goal.args());
        }
        goals.push(goal.clone());
    }
    for goal in clause.body.iter().filter(|_| obligation == Obligation::Recurrent) {
        bind(&mut goals, Some("$term"), &measured(goal));
    }
    let args = vec![clause.head.clone(), Term::Int(number as i64), Term::list(clause.body.clone(), Term::nil())];
    Clause { head: Term::compound("$case", args), body: goals }
}

impl Check {
    fn new(listing: &Listing, obligation: Obligation, patterns: &[Term]) -> Check {
        let mut clauses = Vec::new();
        for (clause, number) in listing.clauses.iter().zip(1..) {
            let specified = listing.is_specified(&clause.head);
            clauses.push(if specified { case(listing, obligation, number, clause) } else { clause.clone() });
        }
        clauses.extend(patterns.iter().cloned().map(fact));
        if obligation == Obligation::Model {
            clauses.extend(irrelevant_patterns(listing).into_iter().map(fact));
        }
        let numerals = (0..=MAX_COLUMNS + 1).map(|number| listing.notation.numeral(number));
        let others = read_term("[[], [a], [a,b], [a,b,c], [a,b,c,d], [a|b], a, s(a)]").unwrap_or(Term::Elided);
        clauses.extend(numerals.clone().map(|number| fact(Term::compound("$number", vec![number]))));
        clauses.extend(
            numerals.chain(others.members().iter().cloned()).map(|term| fact(Term::compound("$term", vec![term]))),
        );
        let program = Rc::new(Program::new(&clauses, Rule::Leftmost, &|_| false));
        let (heads, next_pattern) =
            if obligation == Obligation::Covered { (vec![], 0) } else { (vec![Term::var("Head")], patterns.len()) };
        let (machine, effort, in_doubt, outcome) = Default::default();
        Check { obligation, program, machine, heads, next_pattern, effort, in_doubt, outcome }
    }

    /// Makes one step, and tells whether any work is left.
    fn advance(&mut self, listing: &Listing, patterns: &[Term]) -> bool {
        if self.effort > MAX_EFFORT {
            self.outcome.shortfall = Some("The program has too many instances to go through.".into());
            return false;
        }
        let Some(head) = self.heads.last().cloned() else {
            let Some(pattern) = patterns.get(self.next_pattern) else { return false };
            self.heads
                .extend(instances(listing, pattern).into_iter().rev().filter(|atom| required(listing, atom).is_ok()));
            self.next_pattern += 1;
            return true;
        };
        let query = || Term::compound("$case", vec![head.clone(), Term::var("Number"), Term::var("Body")]);
        self.machine = self.machine.take().or_else(|| Machine::new(self.program.clone(), &query()).ok());
        let Some(machine) = &mut self.machine else { return false };
        if let Err(fault) = machine.step() {
            machine.abandon();
            if !fault.is_falsity() {
                (self.in_doubt, self.outcome.shortfall) = (true, Some(fault.to_string()));
            }
        }
        self.effort += u64::from(machine.effort()) + 100;
        if machine.at_answer() {
            let case = machine.atom(0);
            self.judge(listing, &case);
        } else if machine.kind() == Kind::Done {
            let in_doubt = self.in_doubt;
            self.next_head();
            if self.obligation == Obligation::Covered && !in_doubt {
                let reason = "This atom is in S⁰, but no instance of a clause has it as its head and a body within S⁰.";
                self.outcome.counterexample = Some(Counterexample { instance: fact(head), reason: reason.into() });
            }
        }
        self.outcome.counterexample.is_none()
    }

    fn next_head(&mut self) {
        self.heads.pop();
        (self.machine, self.in_doubt) = (None, false);
        self.outcome.checked += u64::from(self.obligation == Obligation::Covered);
    }

    fn judge(&mut self, listing: &Listing, case: &Term) {
        let mut too_large = false;
        case.walk(&mut |part| {
            self.effort += SUBTERM_EFFORT;
            too_large |= *part == Term::Elided;
        });
        if too_large {
            (self.in_doubt, self.outcome.shortfall) = (true, Some("Some instances are too large to check.".into()));
            return;
        }
        let mut cases = [Grounding::Lists, Grounding::Distinct, Grounding::Same].map(|way| ground(case, way)).to_vec();
        cases.dedup();
        if cases.len() == 3 && cases[0] == cases[2] {
            cases.pop();
        }
        for case in cases {
            let [head, Term::Int(number), body] = case.args() else { continue };
            let mut atoms = body.members().iter().filter(|atom| listing.is_specified(atom));
            let broken = match self.obligation {
                Obligation::Model if atoms.all(|atom| allowed(listing, atom).is_ok()) => {
                    allowed(listing, head).err().map(|why| {
                        format!(
                            "the {}head is not in S: {why}",
                            if body.members().is_empty() { "" } else { "body is in S but the " }
                        )
                    })
                }
                Obligation::Covered if atoms.all(|atom| required(listing, atom).is_ok()) => return self.next_head(),
                Obligation::Recurrent => {
                    let top = level(listing, head);
                    let high = atoms.map(|atom| level(listing, atom)).find(|&level| level >= top);
                    high.map(|high| {
                        format!("the head has level {top}, and a body atom has level {high}, which is not lower")
                    })
                }
                _ => continue,
            };
            self.outcome.checked += 1;
            if let Some(broken) = broken {
                let instance = Clause { head: head.clone(), body: body.members().to_vec() };
                let reason = format!("In this instance of clause ({number}) {broken}.");
                return self.outcome.counterexample = Some(Counterexample { instance, reason });
            }
        }
    }
}
