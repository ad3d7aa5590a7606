//! The functions that are not linear: their values, their bounds, and what a result says about an operand.

use super::interval::{INFINITY, Interval};
use super::{Domain, Stop};

/// A function of two operands. `Abs` ignores its second.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Function {
    Times,
    /// `//`, which rounds towards zero.
    Quotient,
    /// `div`, which rounds down.
    Div,
    Mod,
    Rem,
    Power,
    Abs,
    Min,
    Max,
}

impl Function {
    pub fn named(name: &str, arity: usize) -> Option<Function> {
        Some(match (name, arity) {
            ("*", 2) => Function::Times,
            ("//", 2) => Function::Quotient,
            ("div", 2) => Function::Div,
            ("mod", 2) => Function::Mod,
            ("rem", 2) => Function::Rem,
            ("^", 2) => Function::Power,
            ("abs", 1) => Function::Abs,
            ("min", 2) => Function::Min,
            ("max", 2) => Function::Max,
            _ => return None,
        })
    }

    fn divides(self) -> bool {
        matches!(self, Function::Quotient | Function::Div | Function::Mod | Function::Rem)
    }

    /// The exact result. Where there is none, as in a division by zero, the constraint is violated.
    pub fn value(self, left: i128, right: i128) -> Result<i128, Stop> {
        if self.divides() && right == 0 {
            return Err(Stop::Violated);
        }
        let rounds_up = |remainder: i128| remainder != 0 && (remainder < 0) != (right < 0);
        let value = match self {
            Function::Times => left.checked_mul(right),
            Function::Quotient => left.checked_div(right),
            Function::Div => left.checked_rem(right).map(|rest| left / right - i128::from(rounds_up(rest))),
            Function::Mod => left.checked_rem(right).map(|rest| if rounds_up(rest) { rest + right } else { rest }),
            Function::Rem => left.checked_rem(right),
            Function::Power if left == 1 || left == -1 => Some(if right % 2 == 0 { 1 } else { left }),
            Function::Power if right < 0 => return Err(Stop::Violated),
            Function::Power if left == 0 => Some((right == 0).into()),
            Function::Power => u32::try_from(right).ok().and_then(|exponent| left.checked_pow(exponent)),
            Function::Abs => left.checked_abs(),
            Function::Min => Some(left.min(right)),
            Function::Max => Some(left.max(right)),
        };
        value.ok_or(Stop::OVERFLOW)
    }

    pub fn bounds(self, left: Interval, right: Interval) -> Result<Interval, Stop> {
        if let (Some(left), Some(right)) = (left.value(), right.value()) {
            match self.value(left.into(), right.into()) {
                Ok(value) => return Ok(Interval::new(value, value)),
                Err(Stop::Violated) => return Err(Stop::Violated),
                Err(Stop::Error(_)) => {}
            }
        }
        let quotient = || left.by_sign(right, Interval::divided).reduce(Interval::hull).ok_or(Stop::Violated);
        Ok(match self {
            Function::Times => left * right,
            Function::Quotient => quotient()?,
            Function::Div if left.low >= 0 && right.low >= 0 => quotient()?,
            Function::Div => quotient()? + Interval::new(-1, 0),
            Function::Mod => Interval::new((i128::from(right.low) + 1).min(0), (i128::from(right.high) - 1).max(0)),
            Function::Rem => remainders(right).intersection(left.hull(Interval::point(0))),
            Function::Power => power_bounds(left, right),
            Function::Abs => left.abs(),
            Function::Min => Interval { low: left.low.min(right.low), high: left.high.min(right.high) },
            Function::Max => Interval { low: left.low.max(right.low), high: left.high.max(right.high) },
        })
    }

    /// The values of the first operand that may give a member of `result`, with the second operand in `right`.
    pub fn left_operand(self, result: &Domain, right: Interval) -> Domain {
        let hull = result.hull();
        match self {
            Function::Times => factors(result, right),
            Function::Quotient => {
                let product = hull * right;
                let signs = Interval {
                    low: if product.low > 0 { 0 } else { -INFINITY },
                    high: if product.high < 0 { 0 } else { INFINITY },
                };
                (product + remainders(right).intersection(signs)).into()
            }
            Function::Div => (hull * right + remainders(right)).into(),
            Function::Mod | Function::Rem => Domain::all(),
            Function::Power => roots(hull, right),
            Function::Abs => with_either_sign(result),
            Function::Min if right.low > hull.high => result.clone(),
            Function::Min => Interval { high: INFINITY, ..hull }.into(),
            Function::Max if right.high < hull.low => result.clone(),
            Function::Max => Interval::up_to(hull.high).into(),
        }
    }

    /// Like `left_operand`, for the second operand.
    pub fn right_operand(self, result: &Domain, left: Interval) -> Domain {
        match self {
            Function::Times | Function::Min | Function::Max => self.left_operand(result, left),
            Function::Quotient | Function::Div | Function::Mod | Function::Rem => Domain::of_values([0]).complement(),
            Function::Power | Function::Abs => Domain::all(),
        }
    }
}

/// The integers that give a member of `product` when multiplied by one of `other`.
pub fn factors(product: &Domain, other: Interval) -> Domain {
    let has_zero = product.contains(0);
    match other.value() {
        Some(1) => product.clone(),
        _ if has_zero && other.contains(0) => Domain::all(),
        _ => {
            let parts = product.intervals().iter().flat_map(|part| part.by_sign(other, Interval::before_multiplying));
            Domain::union_of(parts)
        }
    }
}

/// The numbers that are nearer to zero than some member of `divisor` is.
fn remainders(divisor: Interval) -> Interval {
    let largest = (i128::from(divisor.abs().high) - 1).max(0);
    Interval::new(-largest, largest)
}

/// The integers whose absolute value is in `magnitudes`.
fn with_either_sign(magnitudes: &Domain) -> Domain {
    let natural = magnitudes.intervals().iter().map(|part| part.intersection(Interval::NATURAL));
    Domain::union_of(natural.flat_map(|part| [-part, part]))
}

/// The exponent, if it is known and positive. Only then is a power's base narrowed.
fn positive_exponent(exponent: Interval) -> Option<u32> {
    u32::try_from(exponent.value()?).ok().filter(|&exponent| exponent > 0)
}

fn power_bounds(base: Interval, exponent: Interval) -> Interval {
    let Some(exponent) = positive_exponent(exponent) else {
        return if base.low >= 0 { Interval::NATURAL } else { Interval::ALL };
    };
    let base = if exponent.is_multiple_of(2) { base.abs() } else { base };
    Interval::new(i128::from(base.low).saturating_pow(exponent), i128::from(base.high).saturating_pow(exponent))
}

fn roots(power: Interval, exponent: Interval) -> Domain {
    let Some(exponent) = positive_exponent(exponent) else { return Domain::all() };
    let between = |power: Interval| Interval { low: -root(-power.low, exponent), high: root(power.high, exponent) };
    if !exponent.is_multiple_of(2) {
        between(power).into()
    } else if power.high < 0 {
        Domain::default()
    } else {
        with_either_sign(&between(power.intersection(Interval::NATURAL)).into())
    }
}

/// The root rounded down. That of a negative number is taken as if the exponent were odd.
fn root(number: i64, exponent: u32) -> i64 {
    if number == INFINITY {
        return INFINITY;
    }
    let is_within = |root: i64| {
        let power = i128::from(root.abs()).saturating_pow(exponent) * i128::from(root.signum());
        power <= number.into()
    };
    let (mut within, mut beyond) = (number.min(0), number.max(0) + 1);
    while beyond - within > 1 {
        let middle = within.midpoint(beyond);
        if is_within(middle) { within = middle } else { beyond = middle }
    }
    within
}
