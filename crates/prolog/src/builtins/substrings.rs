//! Joining and splitting atoms and strings.

use super::text::{Form, any_text, constant_text, text_if_bound};
use super::{BuiltIn, Call, GoalError};
use crate::fault::{ErrorKind, Wanted};
use crate::store::Cell;
use std::ops::Range;

pub const BUILT_INS: &[BuiltIn] = &[
    BuiltIn::new("atom_concat", 3, |call| concatenate(call, Form::Atom)),
    BuiltIn::new("string_concat", 3, |call| concatenate(call, Form::String)),
    BuiltIn::new("sub_atom", 5, |call| substring(call, Form::Atom)),
    BuiltIn::new("sub_string", 5, |call| substring(call, Form::String)),
    BuiltIn::new("atomic_list_concat", 2, |call| join(call, "", 1)),
    BuiltIn::new("atomic_list_concat", 3, join_or_split),
    BuiltIn::new("concat_atom", 2, |call| join(call, "", 1)),
    BuiltIn::new("concat_atom", 3, join_or_split),
    BuiltIn::new("split_string", 4, split_string),
];

/// With only the whole given, `call.attempt` is the length of the first part.
fn concatenate(call: &mut Call, form: Form) -> Result<bool, GoalError> {
    match (text_if_bound(call, 0)?, text_if_bound(call, 1)?, text_if_bound(call, 2)?) {
        (Some(first), Some(second), _) => form.give(call, 2, &(first + &second)),
        (Some(first), None, Some(whole)) => {
            whole.strip_prefix(&first).map_or(Ok(false), |rest| form.unify(call, 1, rest))
        }
        (None, Some(second), Some(whole)) => {
            whole.strip_suffix(&second).map_or(Ok(false), |rest| form.unify(call, 0, rest))
        }
        (None, None, Some(whole)) => {
            let split = whole.char_indices().nth(call.attempt).map(|(offset, _)| offset);
            call.next_attempt = split.map(|_| call.attempt + 1);
            let (first, second) = whole.split_at(split.unwrap_or(whole.len()));
            Ok(form.unify(call, 0, first)? && form.unify(call, 1, second)?)
        }
        (None, _, None) => Err(GoalError::new(ErrorKind::Unbound, call.arg(0))),
        (Some(_), None, None) => Err(GoalError::new(ErrorKind::Unbound, call.arg(1))),
    }
}

/// What the arguments of `sub_atom/5` ask of a stretch of the text.
#[derive(Debug)]
struct Stretches {
    text: Vec<char>,
    before: Option<usize>,
    length: Option<usize>,
    after: Option<usize>,
    part: Option<Vec<char>>,
}

impl Stretches {
    /// Whether a start may have several ends.
    fn has_free_end(&self) -> bool {
        self.length.is_none() && self.after.is_none() && self.part.is_none()
    }

    /// A number for `stretch` that grows in the order of the solutions.
    fn attempt_of(&self, stretch: &Range<usize>) -> usize {
        match (self.has_free_end(), self.before) {
            (true, None) => stretch.start.saturating_mul(self.text.len() + 1).saturating_add(stretch.end),
            (true, Some(_)) => stretch.end,
            (false, _) => stretch.start,
        }
    }

    /// The stretches that fit, from the one with this number on.
    fn from(&self, attempt: usize) -> impl Iterator<Item = Range<usize>> {
        let size = self.text.len();
        let (first_start, first_end) = match (self.has_free_end(), self.before) {
            (true, None) => (attempt / (size + 1), attempt % (size + 1)),
            (true, Some(before)) => (before, attempt),
            (false, before) => (before.unwrap_or(attempt), 0),
        };
        let length = self.length.or(self.part.as_ref().map(Vec::len));
        let ends = move |start: usize| match (length, self.after) {
            (Some(length), _) => start.saturating_add(length)..=start.saturating_add(length),
            (None, Some(after)) => size.saturating_sub(after)..=size.saturating_sub(after),
            (None, None) => (if start == first_start { first_end.max(start) } else { start })..=size,
        };
        let stretches =
            (first_start..=self.before.unwrap_or(size)).flat_map(move |start| ends(start).map(move |end| start..end));
        stretches.filter(move |stretch| {
            self.text.get(stretch.clone()).is_some_and(|found| {
                self.after.is_none_or(|after| after == size - stretch.end)
                    && self.part.as_ref().is_none_or(|part| part == found)
            })
        })
    }
}

fn substring(call: &mut Call, form: Form) -> Result<bool, GoalError> {
    let text = constant_text(call, call.arg(0))?.chars().collect();
    let count = |place| Ok(call.natural_if_bound(place)?.map(|count| usize::try_from(count).unwrap_or(usize::MAX)));
    let (before, length, after) = (count(1)?, count(2)?, count(3)?);
    let part = text_if_bound(call, 4)?.map(|part| part.chars().collect());
    let stretches = Stretches { text, before, length, after, part };
    let mut fitting = stretches.from(call.attempt);
    let Some(stretch) = fitting.next() else { return Ok(false) };
    call.next_attempt = fitting.next().map(|next| stretches.attempt_of(&next));
    let counts = [stretch.start, stretch.len(), stretches.text.len() - stretch.end];
    let fits = (1..).zip(counts).all(|(place, count)| call.unify_arg(place, Cell::int(count as i64)));
    Ok(fits && form.give(call, 4, &stretches.text[stretch].iter().collect::<String>())?)
}

/// Joins the members of the first argument, and unifies the result with the argument at `place`.
fn join(call: &mut Call, separator: &str, place: usize) -> Result<bool, GoalError> {
    let members = call.members(call.arg(0))?;
    call.spend(members.len() as i64 * separator.len() as i64)?;
    let parts = members.into_iter().map(|member| constant_text(call, member)).collect::<Result<Vec<_>, _>>()?;
    Form::Atom.unify(call, place, &parts.join(separator))
}

fn join_or_split(call: &mut Call) -> Result<bool, GoalError> {
    let separator = constant_text(call, call.arg(1))?;
    match join(call, &separator, 2) {
        Err(GoalError { kind: ErrorKind::Unbound, .. }) if !call.arg(2).is_var() => {}
        outcome => return outcome,
    }
    if separator.is_empty() {
        return Err(GoalError::wanting(Wanted::Separator, call.arg(1)));
    }
    let whole = constant_text(call, call.arg(2))?;
    let parts = whole.split(&separator).map(|part| call.new_atom(part)).collect::<Result<Vec<_>, _>>()?;
    Ok(call.unify_arg_with_list(0, &parts))
}

/// Padding is skipped before each separator is looked for, so a run of characters that are both counts as one.
fn split_string(call: &mut Call) -> Result<bool, GoalError> {
    let whole = any_text(call, call.arg(0))?;
    let separators = any_text(call, call.arg(1))?;
    let padding = any_text(call, call.arg(2))?;
    let is_padding = |c: char| padding.contains(c);
    let mut parts = Vec::new();
    let mut rest = Some(whole.trim_end_matches(is_padding));
    while let Some(text) = rest.map(|rest| rest.trim_start_matches(is_padding)) {
        let split = text.split_once(|c| separators.contains(c));
        rest = split.map(|(_, later)| later);
        parts.push(Form::String.make(call, split.map_or(text, |(part, _)| part).trim_end_matches(is_padding))?);
    }
    Ok(call.unify_arg_with_list(3, &parts))
}
