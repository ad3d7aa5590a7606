//! Writes terms as Prolog text, whole or folded.

use super::Term;
use super::operators::{Fixity, Operators};
use super::reader::is_symbol;

#[derive(Clone, Copy)]
pub struct Printer {
    /// Write `s(s(0))` rather than `2`.
    pub peano: bool,
    /// How many members, arguments or levels are written before the rest folds into `…`.
    pub detail: usize,
}

impl Printer {
    /// Text that reads back as the same term.
    #[cfg(test)]
    pub const EXACT: Printer = Printer { peano: true, detail: usize::MAX };
    /// For a term inside a sentence.
    pub const BRIEF: Printer = Printer { peano: false, detail: 12 };

    pub fn print(self, term: &Term) -> String {
        let mut out = String::new();
        self.write(&mut out, term, 999, 0);
        out
    }

    fn write(self, out: &mut String, term: &Term, max: u32, level: usize) {
        match term {
            Term::Var(name) => out.push_str(if Term::is_anonymous(name) { "_" } else { name }),
            Term::Int(value) => out.push_str(&value.to_string()),
            Term::Peano(number) if !self.peano => out.push_str(&number.to_string()),
            Term::Peano(number) if *number as usize > self.detail => out.push_str(&format!("s^{number}(0)")),
            Term::Peano(number) => out.push_str(&("s(".repeat(*number as usize) + "0" + &")".repeat(*number as usize))),
            Term::Atom(name) => write_name(out, name),
            Term::Literal(text) => out.extend(text.chars().map(|c| if c.is_control() { ' ' } else { c })),
            Term::List(members, tail) if level <= self.detail => {
                out.push('[');
                self.write_all(out, members, self.detail, level);
                if !term.is_list() {
                    out.push('|');
                    self.write(out, tail, 999, level + 1);
                }
                out.push(']');
            }
            Term::Compound(name, args) if level <= self.detail => self.write_compound(out, name, args, max, level),
            _ => out.push('…'),
        }
    }

    fn write_all(self, out: &mut String, terms: &[Term], most: usize, level: usize) {
        for (index, term) in terms.iter().enumerate() {
            out.push_str(if index == 0 { "" } else { "," });
            if index == most {
                return out.push('…');
            }
            self.write(out, term, 999, level + 1);
        }
    }

    fn write_compound(self, out: &mut String, name: &str, args: &[Term], max: u32, level: usize) {
        let operators = Operators::default();
        let operator = operators.find(name, Fixity::Infix).filter(|_| name != "|");
        let (Some(operator), [left, right]) = (operator, args) else {
            if name == "[]" {
                out.push_str("'[]'")
            } else {
                write_name(out, name)
            }
            out.push('(');
            self.write_all(out, args, self.detail.max(4), level);
            return out.push(')');
        };
        let side = |term: &Term, max: u32| {
            let mut text = String::new();
            self.write(&mut text, term, max, level + 1);
            if matches!(term, Term::Atom(name) if operators.contains(name)) { format!("({text})") } else { text }
        };
        let (left, right) = (side(left, operator.left), side(right, operator.right));
        let would_merge = left.chars().last().into_iter().chain(right.chars().next()).any(is_symbol);
        let spaced = operator.priority >= 700 || would_merge || !name.chars().all(is_symbol) || name == "..";
        let gap = if spaced { " " } else { "" };
        let text = [&*left, if name == "," { "" } else { gap }, name, gap, &right].concat();
        out.push_str(&if operator.priority > max { format!("({text})") } else { text });
    }
}

fn write_name(out: &mut String, name: &str) {
    let word = name.starts_with(|c: char| c.is_ascii_lowercase())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    let symbols = !name.is_empty() && name.chars().all(is_symbol) && !name.starts_with('.') && !name.starts_with("/*");
    if word || (symbols && !name.starts_with("#!")) || matches!(name, "[]" | "!" | ";") {
        return out.push_str(name);
    }
    out.push('\'');
    for c in name.chars() {
        match c {
            '\'' | '\\' => out.extend(['\\', c]),
            c if c.is_control() => out.push_str(&format!("\\x{:X}\\", c as u32)),
            c => out.push(c),
        }
    }
    out.push('\'');
}
