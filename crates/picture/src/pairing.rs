//! Which mark of one picture becomes which of the next. The page reuses its element, and a group glides from there.

use crate::Mark;
use std::ops::Range;

/// What a mark must share with its counterpart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Identity {
    Rect,
    Path,
    Text,
    /// One that clips is another kind of element.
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

    /// The marks in a group. Other marks have none.
    pub fn members(&self) -> &[Mark<A>] {
        match self {
            Mark::Group { marks, .. } => marks,
            Mark::Rect { .. } | Mark::Path { .. } | Mark::Text { .. } => &[],
        }
    }

    /// Whether the two are equal, but for their members.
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

/// For each of the `later` siblings, the place of its counterpart among the `earlier`.
pub fn counterparts<A: PartialEq>(earlier: &[Mark<A>], later: &[Mark<A>]) -> Vec<Option<usize>> {
    let mut unpaired: Vec<Option<&Mark<A>>> = earlier.iter().map(Some).collect();
    let mut pair = |mut among: Range<usize>, suits: &dyn Fn(&Mark<A>) -> bool| {
        let place = among.find(|&place| unpaired[place].is_some_and(suits))?;
        unpaired[place] = None;
        Some(place)
    };

    // First the groups and the marks that have not changed, so that one more mark does not rewrite all after it.
    let mut places: Vec<Option<usize>> = Vec::new();
    for mark in later {
        places.push(match mark {
            Mark::Group { .. } => pair(0..earlier.len(), &|other| other.identity() == mark.identity()),
            Mark::Rect { .. } | Mark::Path { .. } | Mark::Text { .. } => pair(0..earlier.len(), &|other| other == mark),
        });
    }

    // Each of the rest takes a mark of its kind from between its neighbours' counterparts.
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

    /// `(` is a group, `[` one that clips, a digit a group with that key, and a letter a text.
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
