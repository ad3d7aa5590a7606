//! `is/2` and the comparisons, on integers.

use super::heap::{Cell, MAX_INT};
use super::{Fault, Indicator, Machine, Term};

pub fn is_built_in(predicate: Indicator) -> bool {
    matches!(predicate, ("is" | "<" | ">" | "=<" | ">=" | "=:=" | "=\\=", 2))
}

impl Machine {
    /// Whether the selected goal, a built-in, holds.
    pub(super) fn call_built_in(&mut self, name: &str) -> Result<bool, Fault> {
        let goal = self.atom_within(self.query, 4096, &|_| "_".into());
        let [left, right] = goal.args() else { return Ok(false) };
        goal.walk(&mut |_| self.heap.fuel -= 16);
        let right = evaluate(right, &goal)?;
        if name == "is" {
            return Ok(self.heap.unify(self.arg(self.query, 0), Cell::int(right)));
        }
        let left = evaluate(left, &goal)?;
        Ok(match name {
            "<" => left < right,
            ">" => left > right,
            "=<" => left <= right,
            ">=" => left >= right,
            "=:=" => left == right,
            _ => left != right,
        })
    }
}

fn evaluate(expression: &Term, goal: &Term) -> Result<i64, Fault> {
    let not_integer = || Fault::NotInteger(goal.clone(), expression.clone());
    let value = match expression {
        Term::Int(value) => return Ok(*value),
        Term::Var(_) => return Err(Fault::Unbound(goal.clone())),
        Term::Elided => return Err(Fault::TermsTooLarge),
        Term::Literal(text) if text.bytes().all(|b| b.is_ascii_digit()) => None,
        Term::Compound(name, args) if args.len() <= 2 => {
            let values = args.iter().map(|arg| evaluate(arg, goal)).collect::<Result<Vec<_>, _>>()?;
            let power = |base: i64, exponent: i64| base.checked_pow(u32::try_from(exponent).ok()?);
            match (&**name, &values[..]) {
                ("+", &[a]) => Some(a),
                ("-", &[a]) => Some(-a),
                ("\\", &[a]) => Some(!a),
                ("abs", &[a]) => Some(a.abs()),
                ("sign", &[a]) => Some(a.signum()),
                ("succ", &[a]) => Some(a + 1),
                ("+", &[a, b]) => Some(a + b),
                ("-", &[a, b]) => Some(a - b),
                ("*", &[a, b]) => a.checked_mul(b),
                ("min", &[a, b]) => Some(a.min(b)),
                ("max", &[a, b]) => Some(a.max(b)),
                ("/" | "//" | "mod" | "rem" | "div", &[_, 0]) => return Err(Fault::DivisionByZero(goal.clone())),
                ("/", &[a, b]) if a % b == 0 => Some(a / b),
                ("//", &[a, b]) => Some(a / b),
                ("rem", &[a, b]) => Some(a % b),
                ("mod", &[a, b]) => Some((a % b + b) % b),
                ("div", &[a, b]) => Some((a - (a % b + b) % b) / b),
                ("**" | "^", &[a, b]) if b >= 0 => power(a, b),
                ("<<", &[a, b]) if b >= 0 => power(2, b).and_then(|factor| a.checked_mul(factor)),
                (">>", &[a, b]) if b >= 0 => Some(a >> b.min(63)),
                ("/\\", &[a, b]) => Some(a & b),
                ("\\/", &[a, b]) => Some(a | b),
                ("xor", &[a, b]) => Some(a ^ b),
                _ => return Err(not_integer()),
            }
        }
        _ => return Err(not_integer()),
    };
    value.filter(|value| (-MAX_INT..=MAX_INT).contains(value)).ok_or_else(|| Fault::Overflow(goal.clone()))
}
