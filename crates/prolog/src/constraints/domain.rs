//! The set of integers that a variable may still become.

use super::interval::{INFINITY, Interval};
use crate::Term;
use std::fmt;
use std::rc::Rc;

/// A set of integers, as ascending intervals with gaps between them. `Display` writes it as SWI-Prolog does.
#[derive(Clone, PartialEq, Eq, Debug, Default)]
pub struct Domain(Rc<[Interval]>);

impl Domain {
    pub(crate) fn all() -> Domain {
        Interval::ALL.into()
    }

    /// The union of intervals, which may be empty, overlap and come in any order.
    pub(super) fn union_of(intervals: impl IntoIterator<Item = Interval>) -> Domain {
        let mut intervals: Vec<Interval> = intervals.into_iter().filter(|interval| !interval.is_empty()).collect();
        intervals.sort_unstable_by_key(|interval| interval.low);
        intervals.dedup_by(|later, earlier| {
            let touches = later.low <= earlier.high.saturating_add(1);
            if touches {
                *earlier = earlier.hull(*later);
            }
            touches
        });
        Domain(intervals.into())
    }

    pub fn of_values(values: impl IntoIterator<Item = i64>) -> Domain {
        Domain::union_of(values.into_iter().map(Interval::point))
    }

    pub(super) fn intervals(&self) -> &[Interval] {
        &self.0
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The only member, if there is just one.
    pub fn value(&self) -> Option<i64> {
        if let [only] = *self.0 { only.value() } else { None }
    }

    pub fn contains(&self, value: i64) -> bool {
        let place = self.0.partition_point(|interval| interval.high < value);
        self.0.get(place).is_some_and(|interval| interval.contains(value))
    }

    pub(super) fn hull(&self) -> Interval {
        match (self.0.first(), self.0.last()) {
            (Some(first), Some(last)) => Interval { low: first.low, high: last.high },
            _ => Interval { low: 1, high: 0 },
        }
    }

    /// The least and the greatest member, if the domain is finite and not empty.
    pub fn bounds(&self) -> Option<(i64, i64)> {
        let Interval { low, high } = self.hull();
        (low <= high && low != -INFINITY && high != INFINITY).then_some((low, high))
    }

    /// The number of members, if it is finite.
    pub fn size(&self) -> Option<u64> {
        let is_finite = self.is_empty() || self.bounds().is_some();
        is_finite.then(|| self.0.iter().map(|interval| interval.high.abs_diff(interval.low) + 1).sum())
    }

    /// Whether every integer is a member.
    pub fn is_all(&self) -> bool {
        *self.0 == [Interval::ALL]
    }

    /// The members of a finite domain, in ascending order.
    pub fn values(&self) -> impl Iterator<Item = i64> {
        self.0.iter().flat_map(|interval| interval.low..=interval.high)
    }

    /// The member of a finite domain that has `index` smaller ones.
    pub(crate) fn nth(&self, mut index: u64) -> Option<i64> {
        for interval in self.intervals() {
            match index.checked_sub(interval.high.abs_diff(interval.low) + 1) {
                Some(later) => index = later,
                None => return Some(interval.low + index as i64),
            }
        }
        None
    }

    pub(super) fn is_subset(&self, other: &Domain) -> bool {
        self.0.iter().all(|own| {
            let place = other.0.partition_point(|interval| interval.high < own.high);
            other.0.get(place).is_some_and(|interval| interval.low <= own.low)
        })
    }

    pub(super) fn intersection(&self, other: &Domain) -> Domain {
        let mut common = Vec::new();
        let (mut own, mut others) = (self.intervals(), other.intervals());
        while let (Some(&left), Some(&right)) = (own.first(), others.first()) {
            common.extend(Some(left.intersection(right)).filter(|overlap| !overlap.is_empty()));
            if left.high < right.high { own = &own[1..] } else { others = &others[1..] }
        }
        Domain(common.into())
    }

    pub(super) fn complement(&self) -> Domain {
        let mut gaps = Vec::with_capacity(self.0.len() + 1);
        let mut low = -INFINITY;
        for interval in self.intervals() {
            if interval.low != -INFINITY {
                gaps.push(Interval { low, high: interval.low - 1 });
            }
            low = interval.high.saturating_add(1);
        }
        if low != INFINITY {
            gaps.push(Interval { low, high: INFINITY });
        }
        Domain(gaps.into())
    }

    pub fn without(&self, other: &Domain) -> Domain {
        self.intersection(&other.complement())
    }

    /// The union of the images of the intervals.
    pub(super) fn map(&self, image: impl Fn(Interval) -> Interval) -> Domain {
        Domain::union_of(self.0.iter().copied().map(image))
    }

    /// The domain as the second argument of `in/2`. All but the first `most` intervals are elided.
    pub fn to_term(&self, most: usize) -> Term {
        let bound = |bound: i64| match bound {
            INFINITY => Term::atom("sup"),
            _ if bound == -INFINITY => Term::atom("inf"),
            _ => Term::Int(bound),
        };
        let range = |interval: Interval| Term::compound("..", vec![bound(interval.low), bound(interval.high)]);
        let parts =
            self.0.iter().take(most).map(|&interval| interval.value().map_or_else(|| range(interval), Term::Int));
        let parts = parts.chain((self.0.len() > most).then_some(Term::Elided));
        parts.reduce(|left, right| Term::compound("\\/", vec![left, right])).unwrap_or_else(|| range(self.hull()))
    }
}

impl From<Interval> for Domain {
    fn from(interval: Interval) -> Domain {
        if interval.is_empty() { Domain::default() } else { Domain(Rc::new([interval])) }
    }
}

impl fmt::Display for Domain {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let mut write = |operator: &str, bound: i64| match bound {
            INFINITY => write!(f, "{operator}sup"),
            _ if bound == -INFINITY => write!(f, "{operator}inf"),
            // Without the space, the sign would be read as part of the operator.
            ..0 if !operator.is_empty() => write!(f, "{operator} {bound}"),
            _ => write!(f, "{operator}{bound}"),
        };
        for (place, interval) in self.0.iter().enumerate() {
            write(if place == 0 { "" } else { "\\/" }, interval.low)?;
            if interval.value().is_none() {
                write("..", interval.high)?;
            }
        }
        Ok(())
    }
}
