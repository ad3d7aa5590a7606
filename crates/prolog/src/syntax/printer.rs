//! Prints terms as Prolog text, in full or abbreviated with `…`.

use super::lexer::{is_symbol, is_word};
use super::operators::{Fixity, MAX_PRIORITY, Operator, Operators};
use super::printed::Printed;
use crate::Term;
use crate::term::NIL;
use strum::{EnumString, IntoStaticStr, VariantArray};

/// The highest priority that needs no brackets between commas.
pub(super) const ARGUMENT_PRIORITY: u32 = 999;
/// Operators from this priority up, such as `=` and `:-`, always get spaces.
const SPACED_PRIORITY: u32 = 700;
/// The number of a compound's arguments that are shown even at the lowest detail.
const MIN_ARGUMENTS: usize = 4;
/// A huge integer shows this many digits for each unit of detail, and at least `MIN_DIGITS`.
const DIGITS_PER_DETAIL: usize = 4;
const MIN_DIGITS: usize = 24;
const ELLIPSIS: &str = "…";

/// How `s(s(0))` is printed.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Default, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase", ascii_case_insensitive)]
pub enum Numerals {
    /// As the decimal number `2`.
    #[default]
    Decimal,
    /// As the term `s(s(0))`.
    Peano,
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Printer<'a> {
    pub operators: &'a Operators,
    pub numerals: Numerals,
    /// How many list elements, arguments or levels of nesting are printed before the rest is replaced by `…`.
    pub detail: usize,
}

impl Printer<'static> {
    /// A printer whose text reads back as the same term.
    pub const EXACT: Self = Printer::new(Numerals::Peano, usize::MAX);
    /// A printer that abbreviates enough for a term to fit in a sentence.
    pub const BRIEF: Self = Printer::new(Numerals::Decimal, 12);

    /// A printer with the standard operators. Use `Program::printer` to include a program's own operators.
    pub const fn new(numerals: Numerals, detail: usize) -> Self {
        Printer { operators: Operators::STANDARD, numerals, detail }
    }
}

impl Printer<'_> {
    pub fn print(self, term: &Term) -> String {
        self.tokenise(term).into_text()
    }

    /// Like `print`, but also records the byte range of each subterm.
    pub fn tokenise(self, term: &Term) -> Printed<'_> {
        let mut out = Printed::default();
        self.term(&mut out, term, ARGUMENT_PRIORITY, 0);
        out
    }

    /// Prints `term`, which is nested `level` terms deep.
    fn term<'a>(self, out: &mut Printed<'a>, term: &'a Term, max_priority: u32, level: usize) {
        let start = out.end();
        match term {
            Term::Var(name) if Term::is_anonymous(name) => out.push("_"),
            Term::Var(name) => out.push(name),
            Term::Int(value) => out.push(&value.to_string()),
            Term::Huge(value) => out.push(&self.digits(value.text())),
            Term::Peano(number) => out.push(&self.numeral(*number as usize)),
            Term::Atom(name) => out.push(&quote_if_needed(name)),
            Term::Float(value) => out.push(&value.to_string()),
            Term::String(text) => out.push(&quote_with('"', text)),
            Term::Literal(text) => out.push(&text.replace(char::is_control, " ")),
            Term::Elided => out.push(ELLIPSIS),
            Term::List(..) | Term::Compound(..) if level > self.detail => out.push(ELLIPSIS),
            Term::List(members, tail) => self.list(out, members, tail, level + 1),
            Term::Compound(name, args) => self.compound(out, name, args, max_priority, level + 1),
        }
        out.note(start, term);
    }

    /// The text of a huge integer, without its middle if it is too long.
    fn digits(self, text: &str) -> String {
        let most = self.detail.saturating_mul(DIGITS_PER_DETAIL).max(MIN_DIGITS);
        if text.len() <= most {
            return text.into();
        }
        format!("{}{ELLIPSIS}{}", &text[..most / 2], &text[text.len() - most / 2..])
    }

    fn numeral(self, number: usize) -> String {
        match self.numerals {
            Numerals::Decimal => number.to_string(),
            Numerals::Peano if number > self.detail => format!("s^{number}(0)"),
            Numerals::Peano => format!("{}0{}", "s(".repeat(number), ")".repeat(number)),
        }
    }

    fn list<'a>(self, out: &mut Printed<'a>, members: &'a [Term], tail: &'a Term, level: usize) {
        out.push("[");
        self.sequence(out, members, self.detail, level);
        if !tail.is_list() {
            out.push("|");
            self.term(out, tail, ARGUMENT_PRIORITY, level);
        }
        out.push("]");
    }

    /// Prints the first `most` terms, separated by commas.
    fn sequence<'a>(self, out: &mut Printed<'a>, terms: &'a [Term], most: usize, level: usize) {
        for (index, term) in terms.iter().enumerate() {
            if index > 0 {
                out.push(",");
            }
            if index == most {
                return out.push(ELLIPSIS);
            }
            self.term(out, term, ARGUMENT_PRIORITY, level);
        }
    }

    fn compound<'a>(self, out: &mut Printed<'a>, name: &str, args: &'a [Term], max_priority: u32, level: usize) {
        let start = out.end();
        // An infix `|` would be misread inside a list.
        if let [left, right] = args
            && name != "|"
            && let Some(operator) = self.operators.find(name, Fixity::Infix)
        {
            return bracketed_if(operator.priority > max_priority, out, |out| {
                self.operand(out, left, operator.left_priority(), level);
                let middle = out.end();
                self.operand(out, right, operator.right_priority(), level);
                let (before, after) = out.text().split_at(middle);
                let sign = infix(&before[start..], name, operator, after);
                out.insert(middle, &sign);
            });
        }
        if let ("{}", [inner]) = (name, args) {
            out.push("{");
            self.term(out, inner, MAX_PRIORITY, level);
            return out.push("}");
        }
        if let [operand] = args
            && let Some(operator) = self.operators.find(name, Fixity::Prefix)
            && operator.priority <= max_priority
        {
            self.operand(out, operand, operator.right_priority(), level);
            match prefix(name, operator, &out.text()[start..]) {
                Some(opening) => return out.insert(start, &opening),
                None => out.truncate(start),
            }
        }
        if let [operand] = args
            && let Some(operator) = self.operators.find(name, Fixity::Postfix)
            && operator.priority <= max_priority
        {
            self.operand(out, operand, operator.left_priority(), level);
            out.push(" ");
            return out.push(&quote_if_needed(name));
        }
        out.push(&if matches!(name, NIL | "{}") { quote(name) } else { quote_if_needed(name) });
        out.push("(");
        self.sequence(out, args, self.detail.max(MIN_ARGUMENTS), level);
        out.push(")");
    }

    fn operand<'a>(self, out: &mut Printed<'a>, term: &'a Term, max_priority: u32, level: usize) {
        let is_operator = matches!(term, Term::Atom(name) if self.operators.contains(name));
        bracketed_if(is_operator, out, |out| self.term(out, term, max_priority, level));
    }
}

fn bracketed_if<'a>(needs_brackets: bool, out: &mut Printed<'a>, print: impl FnOnce(&mut Printed<'a>)) {
    let (opening, closing) = if needs_brackets { ("(", ")") } else { ("", "") };
    out.push(opening);
    print(out);
    out.push(closing);
}

/// An operator with the spaces that it needs between these operands.
fn infix(left: &str, name: &str, operator: Operator, right: &str) -> String {
    let is_word = !name.chars().all(is_symbol);
    let would_merge = left.ends_with(is_symbol) || right.starts_with(is_symbol);
    if name == "," {
        ", ".to_string()
    } else if operator.priority >= SPACED_PRIORITY || is_word || would_merge {
        format!(" {name} ")
    } else {
        name.to_string()
    }
}

/// A prefix operator with any space that it needs before `operand`. Returns `None` if the result would be misread.
fn prefix(name: &str, operator: Operator, operand: &str) -> Option<String> {
    let name = quote_if_needed(name);
    if operator.priority >= SPACED_PRIORITY || !name.chars().all(is_symbol) {
        let opening = format!("{name} ");
        // A symbolic name at the start of the operand could be read as an infix operator.
        let is_clear = !operand.starts_with(is_symbol) || operand.starts_with(&opening);
        return is_clear.then_some(opening);
    }
    // Any other first character could merge with the operator, open its argument list, or form a negative number.
    operand.starts_with(|c: char| c.is_alphabetic() || c == '_').then_some(name)
}

fn quote_if_needed(name: &str) -> String {
    // Unquoted, these names would be read as a full stop or the start of a comment.
    let starts_badly = name.starts_with('.') || name.starts_with("/*");
    let is_symbolic = !name.is_empty() && name.chars().all(is_symbol) && !starts_badly;
    if is_word(name) || is_symbolic || matches!(name, NIL | "{}" | "!" | ";") { name.to_string() } else { quote(name) }
}

fn quote(name: &str) -> String {
    quote_with('\'', name)
}

fn quote_with(mark: char, name: &str) -> String {
    let mut text = String::from(mark);
    for c in name.chars() {
        match c {
            c if c == mark || c == '\\' => text.extend(['\\', c]),
            '\n' => text.push_str("\\n"),
            '\t' => text.push_str("\\t"),
            '\r' => text.push_str("\\r"),
            c if c.is_control() => text.push_str(&format!("\\x{:X}\\", u32::from(c))),
            c => text.push(c),
        }
    }
    text.push(mark);
    text
}
