//! What each directive does. It is obeyed, kept as a goal, or warned of: none is dropped in silence.

use super::Concern;
use super::dialect::Dialect;
use super::operators::{MAX_PRIORITY, Operator};
use super::warnings::Suspicion;
use crate::{Indicator, Printer, Term};
use std::ops::Range;
use thiserror::Error;

/// The libraries of SWI-Prolog whose predicates, or the usual ones, are here without being loaded.
const LIBRARIES: &[&str] = &["aggregate", "apply", CONSTRAINTS, "dif", "listing", "lists", "pairs", "sort", "writef"];
const CONSTRAINTS: &str = "clpfd";

/// Why a directive is not obeyed.
#[derive(Clone, PartialEq, Eq, Debug, Error)]
pub enum Disobeyed {
    #[error("Tabling is left out here, so a search may repeat its answers, or never end.")]
    Table,
    #[error("The library {0} is left out here. The search will stop if it calls one of its predicates.")]
    Library(String),
    #[error("The setting {0} is left out here. The flag double_quotes is obeyed, and the occurs check is always on.")]
    Flag(String),
    #[error("Conditional compilation is left out here, so the clauses of every branch are read.")]
    Conditional,
    #[error("The declaration {0} has no effect here.")]
    Declaration(String),
    #[error("This directive has no effect. Write it like this: {0}.")]
    Malformed(&'static str),
}

/// A directive's request for another file.
#[derive(Clone, Debug)]
pub struct Load {
    pub name: String,
    /// Whether the file's clauses count as those of the file that asks for it.
    pub is_included: bool,
    /// Where the directive starts and ends in the text.
    pub offset: usize,
    pub end: usize,
}

/// The goals of a directive that declare nothing.
#[derive(Clone, Debug)]
pub struct DirectiveGoal {
    pub goals: Vec<Term>,
    pub timing: Timing,
    /// The directive's bytes in the text, with its full stop.
    pub span: Range<usize>,
    /// Whether the goals are all that the directive has.
    pub is_whole: bool,
}

/// When a Prolog system would run a directive's goal.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Timing {
    /// The goal follows `:-`, and runs where it stands.
    InPlace,
    /// The goal of `initialization` runs once the file has been read.
    AfterLoading,
    /// The goal follows `?-`. Here it runs only when the user asks.
    OnRequest,
}

/// All that the directives of a text have said.
#[derive(Clone, Debug, Default)]
pub struct Directives {
    pub dialect: Dialect,
    pub loads_constraints: bool,
    /// The predicates that are declared `dynamic` and `multifile`, each as its name and arity.
    pub dynamic: Vec<(String, usize)>,
    pub multifile: Vec<(String, usize)>,
    pub loads: Vec<Load>,
    pub goals: Vec<DirectiveGoal>,
    /// The offset from which singleton variables get no warning.
    pub singletons_allowed_from: Option<usize>,
    pub suspicions: Vec<Suspicion>,
}

impl Directives {
    /// Follows the directive with this body, which lies at `span` in the text.
    pub fn follow(&mut self, body: &Term, timing: Timing, span: Range<usize>) {
        let conjuncts = body.conjuncts();
        let mut goals = Vec::new();
        for goal in &conjuncts {
            match self.declare(goal, &span) {
                Some(Ok(())) => {}
                Some(Err(why)) => self.warn(&span, why),
                None => goals.push(goal.clone()),
            }
        }
        if !goals.is_empty() {
            self.goals.push(DirectiveGoal { is_whole: goals.len() == conjuncts.len(), goals, timing, span });
        }
    }

    fn warn(&mut self, span: &Range<usize>, why: Disobeyed) {
        self.suspicions.push(Suspicion { offset: span.start, concern: Concern::Directive(why) });
    }

    /// Obeys a declaration. Returns `None` if `goal` is an ordinary goal.
    fn declare(&mut self, goal: &Term, span: &Range<usize>) -> Option<Result<(), Disobeyed>> {
        let predicate = goal.indicator()?;
        Some(match (predicate.name, goal.args()) {
            ("op", [priority, specifier, names]) => self.declare_operators(priority, specifier, names),
            ("dynamic" | "thread_local", [predicates]) => predicates_in(predicates).map(|all| self.dynamic.extend(all)),
            ("multifile", [predicates]) => predicates_in(predicates).map(|all| self.multifile.extend(all)),
            // Clauses need not be together, and a file's encoding is found before it is read.
            ("discontiguous" | "encoding", [_]) => Ok(()),
            ("module", [_, exports]) => {
                let mut operators =
                    exports.members().iter().filter(|it| it.indicator() == Some(Indicator::new("op", 3)));
                operators.try_for_each(|op| self.declare_operators(&op.args()[0], &op.args()[1], &op.args()[2]))
            }
            ("set_prolog_flag", [flag, value]) => self.set_flag(flag, value),
            ("style_check", [check]) => {
                if check.indicator() == Some(Indicator::new("-", 1)) && check.args() == [Term::atom("singleton")] {
                    self.singletons_allowed_from.get_or_insert(span.start);
                }
                Ok(())
            }
            ("use_module" | "ensure_loaded" | "consult" | "reconsult" | "include", [files, ..]) => {
                self.load(files, predicate.name == "include", span)
            }
            // `conjuncts` has wrapped the list of `:- [file].` in `call/1`.
            ("call", [files @ Term::List(..)]) => self.load(files, false, span),
            ("initialization", [goal] | [goal, _]) => {
                let goals = goal.conjuncts();
                self.goals.push(DirectiveGoal {
                    goals,
                    timing: Timing::AfterLoading,
                    span: span.clone(),
                    is_whole: false,
                });
                Ok(())
            }
            ("table", [_]) => Err(Disobeyed::Table),
            ("if", [_]) => Err(Disobeyed::Conditional),
            ("elif", [_]) | ("else" | "endif", []) => Err(Disobeyed::Conditional),
            ("mode" | "public" | "meta_predicate" | "module_transparent", [_]) => {
                Err(Disobeyed::Declaration(predicate.to_string()))
            }
            _ => return None,
        })
    }

    fn declare_operators(&mut self, priority: &Term, specifier: &Term, names: &Term) -> Result<(), Disobeyed> {
        let malformed = Disobeyed::Malformed("op(700, xfx, likes), with a priority up to 1200");
        let (Term::Int(priority), Term::Atom(specifier)) = (priority, specifier) else { return Err(malformed) };
        let (Ok(priority @ 0..=MAX_PRIORITY), Ok(specifier)) = (u32::try_from(*priority), specifier.parse()) else {
            return Err(malformed);
        };
        for name in one_or_many(names) {
            let Term::Atom(name) = without_module(name) else { return Err(malformed) };
            self.dialect.operators.declare(name, Operator { priority, specifier });
        }
        Ok(())
    }

    fn set_flag(&mut self, flag: &Term, value: &Term) -> Result<(), Disobeyed> {
        let [flag, value] = [flag, value].map(|term| Printer::BRIEF.print(term));
        match (flag.as_str(), value.parse()) {
            ("double_quotes", Ok(meaning)) => self.dialect.double_quotes = meaning,
            ("occurs_check", _) if value == "true" => {}
            _ => return Err(Disobeyed::Flag(format!("{flag} = {value}"))),
        }
        Ok(())
    }

    fn load(&mut self, files: &Term, is_included: bool, span: &Range<usize>) -> Result<(), Disobeyed> {
        for file in one_or_many(files) {
            if let (Some(Indicator { name: "library", .. }), [library]) = (file.indicator(), file.args()) {
                let library = path(library).unwrap_or_else(|| Printer::BRIEF.print(library));
                let name = library.strip_prefix("clp/").unwrap_or(&library);
                self.loads_constraints |= name == CONSTRAINTS;
                if !LIBRARIES.contains(&name) {
                    self.warn(span, Disobeyed::Library(library));
                }
            } else {
                let name = path(file).ok_or(Disobeyed::Malformed("consult(helpers), or use_module(library(lists))"))?;
                self.loads.push(Load { name, is_included, offset: span.start, end: span.end });
            }
        }
        Ok(())
    }
}

/// The members of a list, or else the term itself.
fn one_or_many(term: &Term) -> &[Term] {
    if term.is_list() { term.members() } else { std::slice::from_ref(term) }
}

fn without_module(term: &Term) -> &Term {
    if term.indicator() == Some(Indicator::new(":", 2)) { &term.args()[1] } else { term }
}

/// The path that a term such as `helpers`, `"helpers.pl"` or `lib/helpers` names.
fn path(term: &Term) -> Option<String> {
    match term {
        Term::Atom(name) | Term::String(name) => Some(name.to_string()),
        Term::Compound(name, args) if &**name == "/" && args.len() == 2 => {
            Some(format!("{}/{}", path(&args[0])?, path(&args[1])?))
        }
        _ => None,
    }
}

/// The predicates that a declaration such as `seen/1, [noun//1]` names.
fn predicates_in(declaration: &Term) -> Result<Vec<(String, usize)>, Disobeyed> {
    let predicate = |part: &Term| {
        let Term::Compound(slash, args) = part else { return None };
        let [name, Term::Int(arity)] = &**args else { return None };
        let Term::Atom(name) = without_module(name) else { return None };
        let hidden_arguments = [("/", 0), ("//", 2)].into_iter().find(|(name, _)| *name == &**slash)?.1;
        Some((name.to_string(), usize::from(u16::try_from(*arity).ok()?) + hidden_arguments))
    };
    let predicates: Vec<_> = declaration.subterms().filter_map(predicate).collect();
    if predicates.is_empty() { Err(Disobeyed::Malformed("dynamic seen/1")) } else { Ok(predicates) }
}
