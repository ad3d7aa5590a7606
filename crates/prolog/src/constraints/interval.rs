//! Arithmetic on ranges of integers. A result always contains every true result, and may contain more.

use std::ops::{Add, Mul, Neg, Sub};

/// The upper bound of a range that has none. Its negation is the missing lower bound.
pub const INFINITY: i64 = i64::MAX;
/// The largest finite bound. It is so far below `INFINITY` that no sum of the two looks finite.
const LARGEST: i128 = 1 << 61;

/// The integers from `low` to `high`. It is empty if `low` is the greater.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Interval {
    pub low: i64,
    pub high: i64,
}

impl Interval {
    pub const ALL: Interval = Interval { low: -INFINITY, high: INFINITY };
    pub const POSITIVE: Interval = Interval { low: 1, high: INFINITY };
    pub const NATURAL: Interval = Interval { low: 0, high: INFINITY };

    /// Bounds that are too large to keep are moved outwards.
    pub fn new(low: i128, high: i128) -> Interval {
        Interval {
            low: if low < -LARGEST { -INFINITY } else { low.min(LARGEST) as i64 },
            high: if high > LARGEST { INFINITY } else { high.max(-LARGEST) as i64 },
        }
    }

    pub fn point(value: i64) -> Interval {
        Interval::new(value.into(), value.into())
    }

    pub fn up_to(high: i64) -> Interval {
        Interval { low: -INFINITY, high }
    }

    pub fn is_empty(self) -> bool {
        self.low > self.high
    }

    /// The only member, if there is just one.
    pub fn value(self) -> Option<i64> {
        (self.low == self.high).then_some(self.low)
    }

    pub fn contains(self, value: i64) -> bool {
        self.low <= value && value <= self.high
    }

    pub fn intersection(self, other: Interval) -> Interval {
        Interval { low: self.low.max(other.low), high: self.high.min(other.high) }
    }

    /// The smallest interval that contains both.
    pub fn hull(self, other: Interval) -> Interval {
        Interval { low: self.low.min(other.low), high: self.high.max(other.high) }
    }

    pub fn abs(self) -> Interval {
        Interval { low: self.low.max(-self.high).max(0), high: self.high.max(-self.low) }
    }

    /// The integers that give a member of this interval when multiplied by one of `factor`, which must be positive.
    pub fn before_multiplying(self, factor: Interval) -> Interval {
        let highest = |high: i64| match high {
            INFINITY => INFINITY,
            0.. => high / factor.low,
            _ => high.div_euclid(factor.high),
        };
        Interval { low: -highest(-self.low), high: highest(self.high) }
    }

    /// The quotients by a member of `divisor`, which must be positive, rounded towards zero.
    pub fn divided(self, divisor: Interval) -> Interval {
        let highest = |high: i64| match high {
            INFINITY => INFINITY,
            0.. => high / divisor.low,
            _ => high / divisor.high,
        };
        Interval { low: -highest(-self.low), high: highest(self.high) }
    }

    /// Applies an operation that needs a positive second operand to each side of zero in `other`.
    pub fn by_sign(self, other: Interval, apply: fn(Interval, Interval) -> Interval) -> impl Iterator<Item = Interval> {
        let sides = [(self, other), (-self, -other)].into_iter();
        sides
            .map(|(own, other)| (own, other.intersection(Interval::POSITIVE)))
            .filter(|(_, positive)| !positive.is_empty())
            .map(move |(own, positive)| apply(own, positive))
    }
}

impl Neg for Interval {
    type Output = Interval;

    fn neg(self) -> Interval {
        Interval { low: -self.high, high: -self.low }
    }
}

impl Add for Interval {
    type Output = Interval;

    fn add(self, other: Interval) -> Interval {
        Interval::new(i128::from(self.low) + i128::from(other.low), i128::from(self.high) + i128::from(other.high))
    }
}

impl Sub for Interval {
    type Output = Interval;

    fn sub(self, other: Interval) -> Interval {
        self + -other
    }
}

impl Mul for Interval {
    type Output = Interval;

    fn mul(self, other: Interval) -> Interval {
        match other.value() {
            Some(1) => return self,
            Some(-1) => return -self,
            _ => {}
        }
        let corners = [(self.low, other.low), (self.low, other.high), (self.high, other.low), (self.high, other.high)];
        let [a, b, c, d] = corners.map(|(left, right)| i128::from(left) * i128::from(right));
        Interval::new(a.min(b).min(c).min(d), a.max(b).max(c).max(d))
    }
}
