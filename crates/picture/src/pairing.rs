//! Matches the marks of one picture with those of the next. The page reuses the DOM element of a matched mark, so a
//! group can be animated from its old position.

use crate::Mark;
use std::ops::Range;

/// The properties that two marks must share to be matched.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Identity {
    Rect,
    Path,
    Text,
    /// `clips` is part of the identity because a clipping group is a different kind of SVG element.
    Group {
        key: Option<i32>,
        clips: bool,
    },
}

impl<A> Mark<A> {
    pub fn identity(&self) -> Identity {
        match self {
            Mark::Rect { .. } => Identity::Rect,
            Mark::Path { .. } => Identity::Path,
            Mark::Text { .. } => Identity::Text,
            Mark::Group { group, .. } => Identity::Group { key: group.key, clips: group.clip.is_some() },
        }
    }

    /// The children of a group. Any other mark has none.
    pub fn members(&self) -> &[Mark<A>] {
        match self {
            Mark::Group { marks, .. } => marks,
            Mark::Rect { .. } | Mark::Path { .. } | Mark::Text { .. } => &[],
        }
    }

    /// Whether the two marks are equal, ignoring a group's children.
    pub fn has_same_element(&self, other: &Mark<A>) -> bool
    where
        A: PartialEq,
    {
        match (self, other) {
            (Mark::Group { group, .. }, Mark::Group { group: other, .. }) => group == other,
            _ => self == other,
        }
    }
}

/// For each mark in `later`, the index of the matching mark in `earlier`, if there is one.
pub fn counterparts<A: PartialEq>(earlier: &[Mark<A>], later: &[Mark<A>]) -> Vec<Option<usize>> {
    let mut unpaired: Vec<Option<&Mark<A>>> = earlier.iter().map(Some).collect();
    let mut pair = |mut among: Range<usize>, suits: &dyn Fn(&Mark<A>) -> bool| {
        let place = among.find(|&place| unpaired[place].is_some_and(suits))?;
        unpaired[place] = None;
        Some(place)
    };

    // Match groups and unchanged marks first, so that inserting one mark does not rewrite all the marks after it.
    let mut places: Vec<Option<usize>> = Vec::new();
    for mark in later {
        places.push(match mark {
            Mark::Group { .. } => pair(0..earlier.len(), &|other| other.identity() == mark.identity()),
            Mark::Rect { .. } | Mark::Path { .. } | Mark::Text { .. } => pair(0..earlier.len(), &|other| other == mark),
        });
    }

    // Match each remaining mark with one of the same kind that lies between its neighbours' matches.
    let mut start = 0;
    for (index, mark) in later.iter().enumerate() {
        if places[index].is_none() {
            let end = places[index..].iter().find_map(|&place| place).unwrap_or(earlier.len());
            places[index] = pair(start..end, &|other| other.identity() == mark.identity());
        }
        start = places[index].map_or(start, |place| place + 1);
    }
    places
}

#[cfg(test)]
mod tests {
    use super::counterparts;
    use crate::{Face, Font, Group, Ink, Mark, Picture, Point, Rect};

    /// Builds one mark per character: `(` is a group, `[` a clipping group, a digit a group with that key, and a letter
    /// a text.
    fn marks(signs: &str) -> Vec<Mark<()>> {
        let mut picture = Picture::<(), ()>::default();
        for sign in signs.chars() {
            if sign.is_alphabetic() {
                picture.text(Point::default(), Font::new(10.0, Face::Code, Ink::Text), sign.to_string());
            } else {
                let key = sign.to_digit(10).map(|digit| digit as i32);
                picture.group(Group { key, clip: (sign == '[').then(Rect::default), ..Group::default() }, |_| {});
            }
        }
        picture.marks
    }

    #[test]
    fn groups_pair_by_key_or_else_by_their_place() {
        let places = counterparts(&marks("12(a("), &marks("2[3(((1"));
        assert_eq!(places, [Some(1), None, None, Some(2), Some(4), None, Some(0)]);
    }

    #[test]
    fn a_mark_that_has_not_changed_is_its_own_counterpart() {
        assert_eq!(counterparts(&marks("abc"), &marks("axbc")), [Some(0), None, Some(1), Some(2)]);
    }

    #[test]
    fn a_changed_mark_is_not_fetched_from_beyond_a_group() {
        assert_eq!(counterparts(&marks("a(bc"), &marks("xy(z")), [Some(0), None, Some(1), Some(2)]);
    }
}
