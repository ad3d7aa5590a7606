//! `char_type/2` and `code_type/2`.

use super::atoms::{lower_case, upper_case};
use super::text::{any_text, code};
use super::{BuiltIn, Call, GoalError};
use crate::fault::Wanted;
use crate::store::{Cell, Shape};

pub const BUILT_INS: &[BuiltIn] = &[
    BuiltIn::new("char_type", 2, |call| char_type(call, |call, c| call.new_atom(&c.to_string()))),
    BuiltIn::new("code_type", 2, |call| char_type(call, |_, c| Ok(code(c)))),
];

/// How many characters are tested for one unit of fuel.
const TESTS_PER_FUEL: usize = 4;

#[derive(Clone, Copy, Debug)]
enum Class {
    Plain(fn(char) -> bool),
    /// A class whose argument is a digit's weight.
    Weighted {
        radix: u32,
    },
    /// A class whose argument is a character.
    Paired(fn(char) -> Option<char>),
    /// `to_lower` and `to_upper`. The first function leads from the character to the argument, and the second back.
    Mapped(fn(char) -> char, fn(char) -> char),
}

impl Class {
    fn named(name: &str, arity: usize) -> Option<Class> {
        Some(match (name, arity) {
            ("alpha", 0) => Class::Plain(char::is_alphabetic),
            ("alnum", 0) => Class::Plain(char::is_alphanumeric),
            ("csym", 0) => Class::Plain(|c| c.is_alphanumeric() || c == '_'),
            ("csymf", 0) => Class::Plain(|c| c.is_alphabetic() || c == '_'),
            ("ascii", 0) => Class::Plain(|c| c.is_ascii()),
            ("digit", 0) => Class::Plain(|c| c.is_ascii_digit()),
            ("space", 0) => Class::Plain(char::is_whitespace),
            ("white", 0) => Class::Plain(|c| matches!(c, ' ' | '\t')),
            ("cntrl", 0) => Class::Plain(char::is_control),
            ("print", 0) => Class::Plain(|c| !c.is_control()),
            ("graph", 0) => Class::Plain(is_visible),
            ("punct", 0) => Class::Plain(|c| is_visible(c) && !c.is_alphanumeric()),
            ("upper", 0) => Class::Plain(char::is_uppercase),
            ("lower", 0) => Class::Plain(char::is_lowercase),
            ("end_of_line", 0) => Class::Plain(|c| matches!(c, '\n'..='\r')),
            ("newline", 0) => Class::Plain(|c| c == '\n'),
            ("period", 0) => Class::Plain(|c| matches!(c, '.' | '?' | '!')),
            ("quote", 0) => Class::Plain(|c| matches!(c, '\'' | '"' | '`')),
            ("digit", 1) => Class::Weighted { radix: 10 },
            ("xdigit", 1) => Class::Weighted { radix: 16 },
            ("upper", 1) => Class::Paired(|c| c.is_uppercase().then(|| lower_case(c))),
            ("lower", 1) => Class::Paired(|c| c.is_lowercase().then(|| upper_case(c))),
            ("to_lower", 1) => Class::Mapped(upper_case, lower_case),
            ("to_upper", 1) => Class::Mapped(lower_case, upper_case),
            _ => return None,
        })
    }

    fn has(self, c: char) -> bool {
        match self {
            Class::Plain(test) => test(c),
            Class::Weighted { radix } => c.is_digit(radix),
            Class::Paired(partner) => partner(c).is_some(),
            Class::Mapped(..) => true,
        }
    }
}

fn is_visible(c: char) -> bool {
    !c.is_control() && !c.is_whitespace()
}

/// With the character unbound, `call.attempt` is the code to search from. `make` turns a character into a term.
fn char_type(call: &mut Call, make: fn(&mut Call, char) -> Result<Cell, GoalError>) -> Result<bool, GoalError> {
    let functor = call.shape(1).callable();
    let class = functor.and_then(|functor| Class::named(call.program.symbols().name(functor.name), functor.arity));
    let class = class.ok_or(GoalError::wanting(Wanted::CharacterClass, call.arg(1)))?;
    let argument = call.heap.arguments(call.arg(1)).first().copied().unwrap_or(Cell::NIL);
    let given = call.character(argument).ok();
    let is_given = !call.arg(0).is_var();
    let fits = |c: char| match class {
        Class::Paired(partner) if given.is_some() => partner(c) == given,
        Class::Mapped(forth, _) if is_given && given == Some(forth(c)) => true,
        Class::Mapped(_, back) if given.is_some() => Some(c) == given.map(back),
        Class::Weighted { radix } if !argument.is_var() => {
            c.is_digit(radix) && c.to_digit(radix).map(i64::from) == argument.as_int()
        }
        _ => class.has(c),
    };
    let character = match call.shape(0) {
        Shape::Var => {
            let mut found = (call.attempt as u32..=char::MAX.into()).filter_map(char::from_u32).filter(|&c| fits(c));
            let (first, next) = (found.next(), found.next());
            call.next_attempt = next.map(|next| next as usize);
            call.heap.burn((next.unwrap_or(char::MAX) as usize - call.attempt) / TESTS_PER_FUEL);
            let Some(first) = first else { return Ok(false) };
            let term = make(call, first)?;
            if !call.unify_arg(0, term) {
                return Ok(false);
            }
            first
        }
        Shape::String(_) => {
            any_text(call, call.arg(0))?.parse().map_err(|_| GoalError::wanting(Wanted::Character, call.arg(0)))?
        }
        _ => call.character(call.arg(0))?,
    };
    let value = match class {
        _ if !fits(character) => return Ok(false),
        Class::Weighted { radix } => Cell::int(character.to_digit(radix).unwrap_or(0).into()),
        Class::Paired(partner) if given.is_none() => make(call, partner(character).unwrap_or(character))?,
        Class::Mapped(forth, _) if given.is_none() => make(call, forth(character))?,
        Class::Plain(_) | Class::Paired(_) | Class::Mapped(..) => return Ok(true),
    };
    Ok(call.heap.unify(argument, value))
}
