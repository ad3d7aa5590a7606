//! The database at step 0, which is what the program's text and its directives leave.

use super::Database;
use super::log::Log;
use crate::program::ClauseCode;
use crate::{Engine, Fault, Kind, Program};
use std::collections::{HashMap, HashSet};
use std::rc::Rc;

/// The limit on the work of all directives together, which run without a pause. A step counts as its fuel plus
/// `EFFORT_PER_STEP`.
const MAX_EFFORT: u64 = 1_000_000 * EFFORT_PER_STEP;
const EFFORT_PER_STEP: u64 = 64;

/// A directive that did not succeed. Like SWI-Prolog, we keep the changes that it made and go on.
#[derive(Clone, Debug, PartialEq)]
pub struct FailedDirective {
    line: usize,
    failure: Failure,
}

#[derive(Clone, Debug, PartialEq)]
enum Failure {
    Fails,
    Fault(Fault),
    TooLong,
    /// It has added a clause between two clauses of the text, whose order has no room for it.
    Misplaced,
}

impl FailedDirective {
    pub fn describe(&self, program: &Program) -> String {
        let line = self.line;
        match &self.failure {
            Failure::Fails => format!("The directive at line {line} fails."),
            Failure::Fault(fault) => {
                format!("The directive at line {line} stops. {}", fault.describe(program.operators()))
            }
            Failure::Misplaced => format!(
                "The directive at line {line} adds a clause between two that are written. Here it comes after both, so \
                the answers may come in another order than in SWI-Prolog."
            ),
            Failure::TooLong => {
                format!("The directive at line {line} has reached the limit for directives, 1,000,000 steps.")
            }
        }
    }
}

/// What every search of a program starts with.
#[derive(Debug)]
pub struct Start {
    log: Log,
    /// The first directive that did not succeed.
    pub failed: Option<FailedDirective>,
}

impl Start {
    /// Runs the directives in the order of the text. Each sees only the dynamic clauses that stand before it.
    pub fn new(program: &Rc<Program>) -> Start {
        let mut log = Log::default();
        program.declared_dynamic().for_each(|predicate| log.declare(predicate));
        let mut database = Database::new(log);
        let written: Vec<&ClauseCode> = program.dynamic_code().collect();
        let mut loaded = 0;
        let mut effort = 0;
        let mut failed = None;
        // For each added clause, whether it came before all the clauses that the text has for its predicate.
        let mut goes_first = Vec::new();
        let mut waiting: HashSet<usize> = written.iter().map(|code| code.predicate.index()).collect();
        let last_written: HashMap<usize, usize> =
            written.iter().enumerate().map(|(place, code)| (code.predicate.index(), place)).collect();
        for directive in program.directives() {
            let is_earlier = |code: &&&ClauseCode| {
                directive.is_deferred || program.line_of(code.way.index()) <= Some(directive.line)
            };
            for code in written[loaded..].iter().take_while(is_earlier) {
                database.log.borrow_mut().load(code);
                waiting.remove(&code.predicate.index());
                loaded += 1;
            }
            let engine = Engine::with_database(program.clone(), &directive.goals, database.clone());
            if let Err(failure) = solve(engine, &mut effort) {
                failed.get_or_insert(FailedDirective { line: directive.line, failure });
            }
            let log = database.log.borrow();
            database.generation = log.latest();
            let new = &log.added[goes_first.len()..];
            let is_unfinished =
                |predicate| !waiting.contains(&predicate) && last_written.get(&predicate) >= Some(&loaded);
            if new.iter().any(|clause| !clause.way.is_added_first() && is_unfinished(clause.code.predicate.index())) {
                failed.get_or_insert(FailedDirective { line: directive.line, failure: Failure::Misplaced });
            }
            goes_first.extend(new.iter().map(|clause| waiting.contains(&clause.code.predicate.index())));
        }
        let log = database.log.borrow().restarted(&written, |serial| goes_first[serial]);
        Start { log, failed }
    }

    /// The database of a new search.
    pub fn database(&self) -> Database {
        Database::new(self.log.clone())
    }
}

/// Runs a search to its first answer.
fn solve(mut engine: Engine, effort: &mut u64) -> Result<(), Failure> {
    while !engine.inspector().at_answer() {
        if engine.inspector().kind() == Kind::Done {
            return Err(Failure::Fails);
        }
        if *effort > MAX_EFFORT {
            return Err(Failure::TooLong);
        }
        engine.step().map_err(Failure::Fault)?;
        *effort += EFFORT_PER_STEP + u64::from(engine.effort());
    }
    Ok(())
}
