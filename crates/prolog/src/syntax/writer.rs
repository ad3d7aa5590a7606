//! Writes whole terms as SWI-Prolog's `write` and `writeq` do: with a space only where two tokens would merge.

use super::lexer::{is_symbol, is_word_character};
use super::operators::{Fixity, MAX_PRIORITY, Operator, Operators};
use super::printer::{ARGUMENT_PRIORITY, Printer};
use crate::Term;

const CURLY: &str = "{}";
/// The functor of the terms that `numbervars/3` makes, which are written as variables.
pub const NUMBERED_VARIABLE: &str = "$VAR";
const LETTERS: i64 = 26;

/// Which built-in a term is written as. All but `Plain` quote atoms and strings, so that they read back.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Quoting {
    /// `write/1`.
    Plain,
    /// `writeq/1`.
    Quoted,
    /// `portray_clause/1`, which has a space after each comma.
    Spaced,
    /// `write_canonical/1`, which uses no operators.
    Canonical,
    /// `display/1`, which uses no operators and no list syntax.
    Structural,
}

#[derive(Clone, Copy, Debug)]
pub struct Writer<'a> {
    pub operators: &'a Operators,
    pub quoting: Quoting,
}

impl Writer<'_> {
    pub fn write(&self, term: &Term) -> String {
        self.term(term, MAX_PRIORITY)
    }

    pub(super) fn term(&self, term: &Term, max_priority: u32) -> String {
        match term {
            Term::List(members, tail) if self.quoting == Quoting::Structural => {
                let pairs: String = members.iter().map(|member| format!("'[|]'({},", self.argument(member))).collect();
                format!("{pairs}{}{}", self.argument(tail), ")".repeat(members.len()))
            }
            Term::List(members, tail) if tail.is_list() => format!("[{}]", self.arguments(members)),
            Term::List(members, tail) => format!("[{}|{}]", self.arguments(members), self.argument(tail)),
            Term::Compound(name, args) if matches!(self.quoting, Quoting::Canonical | Quoting::Structural) => {
                format!("{}({})", self.atom(name), self.arguments(args))
            }
            Term::Compound(name, args) => self.compound(name, args, max_priority),
            Term::Atom(text) | Term::String(text) if self.quoting == Quoting::Plain => text.to_string(),
            leaf => Printer::EXACT.print(leaf),
        }
    }

    fn argument(&self, term: &Term) -> String {
        self.term(term, ARGUMENT_PRIORITY)
    }

    fn arguments(&self, terms: &[Term]) -> String {
        terms.iter().map(|term| self.argument(term)).collect::<Vec<_>>().join(self.comma())
    }

    fn comma(&self) -> &'static str {
        if self.quoting == Quoting::Spaced { ", " } else { "," }
    }

    fn compound(&self, name: &str, args: &[Term], max_priority: u32) -> String {
        let bracketed = |operator: Operator, text: String| {
            if operator.priority > max_priority { format!("({text})") } else { text }
        };
        if let [left, right] = args
            && let Some(operator) = self.operators.find(name, Fixity::Infix)
        {
            let name = match name {
                "," => self.comma().into(),
                "|" => name.into(),
                _ => self.atom(name),
            };
            let left = self.operand(left, operator.left_priority());
            let right = self.operand(right, operator.right_priority());
            return bracketed(operator, infix(&left, &name, &right));
        }
        if let [operand] = args {
            if let (NUMBERED_VARIABLE, Term::Int(number)) = (name, operand) {
                return variable_name(*number);
            }
            if name == CURLY {
                return format!("{{{}}}", self.term(operand, MAX_PRIORITY));
            }
            if let Some(operator) = self.operators.find(name, Fixity::Prefix) {
                let operand = self.operand(operand, operator.right_priority());
                return bracketed(operator, prefix(&self.atom(name), &operand));
            }
            if let Some(operator) = self.operators.find(name, Fixity::Postfix) {
                let operand = self.operand(operand, operator.left_priority());
                return bracketed(operator, joined(&operand, &self.atom(name)));
            }
        }
        format!("{}({})", self.atom(name), self.arguments(args))
    }

    fn operand(&self, term: &Term, max_priority: u32) -> String {
        let text = self.term(term, max_priority);
        let is_operator = matches!(term, Term::Atom(name) if self.operators.contains(name));
        if is_operator { format!("({text})") } else { text }
    }

    fn atom(&self, name: &str) -> String {
        self.write(&Term::atom(name))
    }
}

/// The name of `'$VAR'(number)`: `A` to `Z`, then `A1` to `Z1`, and so on.
pub(super) fn variable_name(number: i64) -> String {
    if number < 0 {
        return format!("S_{}", -number);
    }
    let letter = char::from(b'A' + (number % LETTERS) as u8);
    if number < LETTERS { letter.into() } else { format!("{letter}{}", number / LETTERS) }
}

fn infix(left: &str, name: &str, right: &str) -> String {
    if would_merge(left, name) { format!("{left} {name} {right}") } else { format!("{left}{}", joined(name, right)) }
}

fn prefix(name: &str, operand: &str) -> String {
    // Without a space these would read as a compound, a dict or a negative number.
    let would_misread =
        operand.starts_with(['(', '{']) || (name == "-" && operand.starts_with(|c: char| c.is_ascii_digit()));
    if would_misread { format!("{name} {operand}") } else { joined(name, operand) }
}

fn joined(left: &str, right: &str) -> String {
    if would_merge(left, right) { format!("{left} {right}") } else { format!("{left}{right}") }
}

fn would_merge(left: &str, right: &str) -> bool {
    (left.ends_with(is_word_character) && right.starts_with(is_word_character))
        || (left.ends_with(is_symbol) && right.starts_with(is_symbol))
}
