//! Translates grammar rules to clauses, as SWI-Prolog does. Step numbers depend on the translation, so it must not
//! change.

use crate::{Clause, Indicator, Printer, Term};
use std::collections::HashSet;
use std::rc::Rc;

#[derive(Clone, PartialEq, Eq, Debug, thiserror::Error)]
pub enum GrammarError {
    #[error("{} is not a nonterminal", Printer::BRIEF.print(.0))]
    NotNonterminal(Term),
    #[error("{} is not a list of terminals", Printer::BRIEF.print(.0))]
    NotTerminals(Term),
}

/// Translates `head --> body`. The input list is named `S0`, the intermediate lists `S1`, `S2` and so on, and the
/// remainder `S`.
pub fn translate_rule(head: &Term, body: &Term) -> Result<Clause, GrammarError> {
    let mut names = FreshNames { taken: head.variables().into_iter().chain(body.variables()).collect(), next: 0 };
    let input = names.numbered();
    let rest = names.unused("S".into());
    let (nonterminal, body) = match (head.indicator(), head.args()) {
        (Some(Indicator { name: ",", .. }), [nonterminal, pushback]) => {
            let middle = names.numbered();
            let parse = translate_body(body, &input, &middle, &mut || names.numbered())?;
            (nonterminal, both(parse, terminals(pushback, &rest, &middle)?))
        }
        _ => (head, translate_body(body, &input, &rest, &mut || names.numbered())?),
    };
    Ok(Clause { head: with_lists(nonterminal, &input, &rest)?, body: body.conjuncts() })
}

/// Translates `body` to a goal that parses the list `input` and leaves `rest`. `fresh` creates a new variable.
pub fn translate_body(
    body: &Term,
    input: &Term,
    rest: &Term,
    fresh: &mut impl FnMut() -> Term,
) -> Result<Term, GrammarError> {
    if matches!(body, Term::Var(_)) {
        return Ok(Term::compound("phrase", vec![body.clone(), input.clone(), rest.clone()]));
    }
    if body.is_list() || matches!(body, Term::List(..) | Term::String(_)) {
        return terminals(body, input, rest);
    }
    let name = body.indicator().map_or("", |indicator| indicator.name);
    let consumes_nothing = || equal(rest, input.clone());
    Ok(match (name, body.args()) {
        ("," | "->", [first, second]) => {
            let middle = fresh();
            let first = translate_body(first, input, &middle, fresh)?;
            Term::compound(name, vec![first, translate_body(second, &middle, rest, fresh)?])
        }
        (";" | "|", [first, second]) => {
            let first = translate_body(first, input, rest, fresh)?;
            Term::compound(";", vec![first, translate_body(second, input, rest, fresh)?])
        }
        ("\\+", [negated]) => {
            let negated = translate_body(negated, input, &fresh(), fresh)?;
            both(Term::compound(name, vec![negated]), consumes_nothing())
        }
        ("{}", []) => equal(input, rest.clone()),
        ("{}", [goal]) => both(goal.clone(), consumes_nothing()),
        ("!", []) => both(body.clone(), consumes_nothing()),
        _ => with_lists(body, input, rest)?,
    })
}

fn terminals(list: &Term, input: &Term, rest: &Term) -> Result<Term, GrammarError> {
    let list = match list {
        Term::String(text) => Term::codes(text),
        _ if list.is_list() => list.clone(),
        _ => return Err(GrammarError::NotTerminals(list.clone())),
    };
    Ok(equal(input, Term::list(list.members().to_vec(), rest.clone())))
}

fn with_lists(nonterminal: &Term, input: &Term, rest: &Term) -> Result<Term, GrammarError> {
    let goal = nonterminal.as_goal();
    let predicate = goal.indicator().ok_or_else(|| GrammarError::NotNonterminal(nonterminal.clone()))?;
    Ok(Term::compound(predicate.name, [goal.args(), &[input.clone(), rest.clone()]].concat()))
}

fn both(first: Term, second: Term) -> Term {
    Term::compound(",", vec![first, second])
}

fn equal(left: &Term, right: Term) -> Term {
    Term::compound("=", vec![left.clone(), right])
}

/// Generates variable names that the rule does not already use.
#[derive(Debug)]
struct FreshNames {
    taken: HashSet<Rc<str>>,
    next: usize,
}

impl FreshNames {
    fn numbered(&mut self) -> Term {
        let name = format!("S{}", self.next);
        self.next += 1;
        self.unused(name)
    }

    fn unused(&self, mut name: String) -> Term {
        while self.taken.contains(name.as_str()) {
            name.insert(0, 'S');
        }
        Term::var(&name)
    }
}
