//! The steps that several n queens programs take as n grows, counted in the background.

mod count;

use super::{Problem, Request};
use crate::options::Measure;
use count::{Counter, Measures};
pub use count::{Counts, Steps};
use prolog::Rule;
use prolog::timeline::ready_if;
use queens::BuiltInProgram;
use std::ops::RangeInclusive;
use std::task::Poll;

/// The programs are run for n from 1 to this.
pub const LARGEST_COMPARED: usize = 12;
/// The most steps for which a search is followed.
pub const MOST_COMPARED_STEPS: u64 = 20_000_000;

/// A program that is compared.
#[derive(Clone, Debug, PartialEq)]
pub enum Entrant {
    BuiltIn(BuiltInProgram, Rule),
    /// The user's text, with the usual query for each n.
    Edited {
        source: String,
        base: BuiltInProgram,
        rule: Rule,
    },
    /// The user's query, which is about one board.
    Query {
        source: Option<String>,
        base: BuiltInProgram,
        rule: Rule,
        query: String,
        n: usize,
    },
}

impl Entrant {
    fn sizes(&self) -> RangeInclusive<usize> {
        match *self {
            Entrant::BuiltIn(..) | Entrant::Edited { .. } => 1..=LARGEST_COMPARED,
            Entrant::Query { n, .. } => n..=n,
        }
    }

    fn request(&self, n: usize) -> Request<'_> {
        let usual = |program, rule| Request {
            source: None,
            program,
            query: None,
            board: None,
            inside: &[],
            n,
            queens: n,
            rule,
        };
        match self {
            Entrant::BuiltIn(program, rule) => usual(*program, *rule),
            Entrant::Edited { source, base, rule } => Request { source: Some(source), ..usual(*base, *rule) },
            Entrant::Query { source, base, rule, query, .. } => {
                Request { source: source.as_deref(), query: Some(query), ..usual(*base, *rule) }
            }
        }
    }
}

/// Why the user's search is not among those compared.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Omission {
    /// The user's program or query was refused.
    DoesNotRun,
    NoBoard,
    BoardTooLarge,
}

/// The counts of one program so far.
#[derive(Clone, Debug)]
pub struct Series {
    entrant: Entrant,
    /// The counts for the sizes that are finished, smallest first.
    counts: Vec<Measures>,
    /// The counter that is working on the next size.
    counter: Option<Counter>,
    hops: u32,
}

impl Series {
    pub fn entrant(&self) -> &Entrant {
        &self.entrant
    }

    /// Each n that has been counted, with its counts, in ascending order.
    pub fn points(&self, measure: Measure) -> impl Iterator<Item = (usize, Counts)> {
        self.entrant.sizes().zip(&self.counts).filter_map(move |(n, measures)| Some((n, measures.get(measure)?)))
    }

    pub fn at(&self, n: usize, measure: Measure) -> Option<Counts> {
        self.points(measure).find(|&(size, _)| size == n).map(|(_, counts)| counts)
    }

    /// Whether the program has been counted, but not by this measure.
    pub fn lacks(&self, measure: Measure) -> bool {
        self.counts.iter().any(|measures| measures.get(measure).is_none())
    }

    fn next_size(&self) -> Option<usize> {
        self.entrant.sizes().nth(self.counts.len())
    }

    fn hop(&mut self, most_steps: u64) {
        let Some(n) = self.next_size() else { return };
        self.hops += 1;
        let counted = match &mut self.counter {
            Some(counter) => counter.advance(),
            None => match Problem::read(self.entrant.request(n)) {
                Ok(problem) => {
                    self.counter = Some(Counter::new(&problem, most_steps));
                    Poll::Pending
                }
                Err(_) => {
                    let stopped = Counts { first_answer: Steps::Stopped(0), end: Steps::Stopped(0) };
                    Poll::Ready(Measures { steps: stopped, queens: Some(stopped) })
                }
            },
        };
        if let Poll::Ready(counts) = counted {
            self.counts.push(counts);
            self.counter = None;
        }
    }
}

#[derive(Clone, Debug)]
pub struct Comparison {
    series: Vec<Series>,
    omission: Option<Omission>,
    most_steps: u64,
}

impl Comparison {
    /// An empty comparison. Call `follow` to choose the programs.
    pub fn new(most_steps: u64) -> Comparison {
        Comparison { series: Vec::new(), omission: None, most_steps }
    }

    /// Chooses the programs to compare with the requested search. `problem` is `None` if the request was refused. A
    /// program that stays in the comparison keeps its counts.
    pub fn follow(&mut self, request: Request, problem: Option<&Problem>) {
        // The ordinary programs need the leftmost selection rule.
        let mut entrants = vec![
            match request.program.version() {
                Some(_) => Entrant::BuiltIn(request.program, request.rule),
                None => Entrant::BuiltIn(BuiltInProgram::default(), Rule::Leftmost),
            },
            Entrant::BuiltIn(BuiltInProgram::Permutation, Rule::Leftmost),
            Entrant::BuiltIn(BuiltInProgram::Select, Rule::Leftmost),
            Entrant::BuiltIn(BuiltInProgram::Constraints, Rule::Leftmost),
        ];
        let own = own_entrant(request, problem);
        self.omission = own.as_ref().err().copied();
        entrants.extend(own.ok().flatten());

        let earlier = std::mem::take(&mut self.series);
        for entrant in entrants {
            let kept = earlier.iter().find(|series| series.entrant == entrant).cloned();
            self.series.push(kept.unwrap_or(Series { entrant, counts: Vec::new(), counter: None, hops: 0 }));
        }
    }

    pub fn series(&self) -> &[Series] {
        &self.series
    }

    pub fn omission(&self) -> Option<Omission> {
        self.omission
    }

    pub fn most_steps(&self) -> u64 {
        self.most_steps
    }

    /// The least n that is still being counted, or `None` once all counts are finished.
    pub fn counting(&self) -> Option<usize> {
        self.series.iter().filter_map(Series::next_size).min()
    }

    /// Makes one hop. Each program gets an equal share of the hops, so a slow one does not hold up the others.
    pub fn advance(&mut self) -> Poll<()> {
        let unfinished = self.series.iter_mut().filter(|series| series.next_size().is_some());
        if let Some(series) = unfinished.min_by_key(|series| series.hops) {
            series.hop(self.most_steps);
        }
        ready_if(self.counting().is_none())
    }
}

/// The entrant for the user's search, or `None` if the user has neither a program nor a query of their own.
fn own_entrant(request: Request, problem: Option<&Problem>) -> Result<Option<Entrant>, Omission> {
    let Request { source, program: base, query, rule, .. } = request;
    if source.is_none() && query.is_none() {
        return Ok(None);
    }
    let n = problem.ok_or(Omission::DoesNotRun)?.board_size().ok_or(Omission::NoBoard)?;
    let source = source.map(String::from);
    match query {
        Some(_) if n > LARGEST_COMPARED => Err(Omission::BoardTooLarge),
        Some(query) => Ok(Some(Entrant::Query { source, base, rule, query: query.into(), n })),
        None => Ok(source.map(|source| Entrant::Edited { source, base, rule })),
    }
}
