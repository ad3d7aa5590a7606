//! How values are spelt in attributes, links and fields.

use super::By;
use prolog::{Branch, Choice};
use std::fmt;
use strum::VariantArray;

/// A message quotes this many characters of a bad value.
const QUOTED_LENGTH: usize = 40;
/// What people and their spreadsheets put between groups of three digits.
const DIGIT_SEPARATORS: [char; 5] = [',', '_', ' ', '\u{a0}', '\u{202f}'];

pub trait Syntax<T> {
    fn parse(&self, text: &str) -> Result<T, BadValue>;

    /// Text that parses back to `value`.
    fn spell(&self, value: &T) -> String;

    fn expected(&self) -> Expected;
}

/// The values that an option takes.
#[derive(Clone, PartialEq, Eq, Debug)]
pub enum Expected {
    Number(WholeNumber),
    OneOf(Vec<&'static str>),
    ListOf(Vec<&'static str>),
    Path,
    Steps,
    Text,
}

/// Why some text is not a value. The caller puts a subject before the message: “The step must be …”.
#[derive(Clone, PartialEq, Eq, Debug, thiserror::Error)]
#[error("must be {expected}, not “{}”.", abridged(found))]
pub struct BadValue {
    expected: Expected,
    found: String,
}

impl BadValue {
    pub fn not_one_of(names: Vec<&'static str>, found: &str) -> BadValue {
        BadValue { expected: Expected::OneOf(names), found: found.into() }
    }
}

fn abridged(text: &str) -> String {
    match text.char_indices().nth(QUOTED_LENGTH) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}

impl fmt::Display for Expected {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Expected::Number(WholeNumber { least, most: u64::MAX }) => write!(f, "a whole number from {least}"),
            Expected::Number(WholeNumber { least, most }) => write!(f, "a whole number from {least} to {most}"),
            Expected::OneOf(names) => write!(f, "one of {}", names.join(", ")),
            Expected::ListOf(names) => write!(f, "any of {}, with commas between them", names.join(", ")),
            Expected::Path => write!(f, "numbers of clauses with hyphens between them, such as 2-2-1"),
            Expected::Steps => write!(f, "the number of a step, or several with hyphens between them"),
            Expected::Text => write!(f, "any text"),
        }
    }
}

/// A whole number, with or without the separators that the screen shows.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct WholeNumber {
    pub(super) least: u64,
    pub(super) most: u64,
}

impl WholeNumber {
    pub const fn at_least(least: u64) -> WholeNumber {
        WholeNumber { least, most: u64::MAX }
    }

    pub const fn between(least: usize, most: usize) -> WholeNumber {
        WholeNumber { least: least as u64, most: most as u64 }
    }
}

fn read_digits(text: &str) -> Option<u64> {
    let groups: Vec<&str> = text.trim().split(DIGIT_SEPARATORS).collect();
    let (first, later) = groups.split_first()?;
    if first.is_empty() || later.iter().any(|group| group.len() != 3) {
        return None;
    }
    groups.concat().parse().ok()
}

impl<T: TryFrom<u64> + ToString> Syntax<T> for WholeNumber {
    fn parse(&self, text: &str) -> Result<T, BadValue> {
        read_digits(text)
            .filter(|number| (self.least..=self.most).contains(number))
            .and_then(|number| T::try_from(number).ok())
            .ok_or_else(|| BadValue { expected: Expected::Number(*self), found: text.into() })
    }

    fn spell(&self, value: &T) -> String {
        value.to_string()
    }

    fn expected(&self) -> Expected {
        Expected::Number(*self)
    }
}

/// The name of a variant, in any case.
#[derive(Debug)]
pub struct OneOf;

fn find_by_name<T: Copy>(values: &[T], name: impl Fn(T) -> &'static str, text: &str) -> Result<T, BadValue> {
    let found = values.iter().copied().find(|&value| name(value).eq_ignore_ascii_case(text.trim()));
    found.ok_or_else(|| BadValue::not_one_of(values.iter().copied().map(name).collect(), text))
}

impl<T: VariantArray + Copy + Into<&'static str>> Syntax<T> for OneOf {
    fn parse(&self, text: &str) -> Result<T, BadValue> {
        find_by_name(T::VARIANTS, T::into, text)
    }

    fn spell(&self, &value: &T) -> String {
        value.into().to_string()
    }

    fn expected(&self) -> Expected {
        Expected::OneOf(T::VARIANTS.iter().map(|&value| value.into()).collect())
    }
}

impl Syntax<By> for OneOf {
    fn parse(&self, text: &str) -> Result<By, BadValue> {
        find_by_name(&By::ALL, By::name, text)
    }

    fn spell(&self, by: &By) -> String {
        by.name().into()
    }

    fn expected(&self) -> Expected {
        Expected::OneOf(By::ALL.map(By::name).into())
    }
}

/// At least one name, with commas or spaces between.
#[derive(Debug)]
pub struct List;

impl<T> Syntax<Vec<T>> for List
where
    OneOf: Syntax<T>,
{
    fn parse(&self, text: &str) -> Result<Vec<T>, BadValue> {
        let mut names: Vec<&str> = text.split([',', ' ']).filter(|name| !name.is_empty()).collect();
        if names.is_empty() {
            // Separators alone are refused like any other text that names nothing.
            names.push(text);
        }
        names.into_iter().map(|name| OneOf.parse(name)).collect()
    }

    fn spell(&self, values: &Vec<T>) -> String {
        values.iter().map(|value| OneOf.spell(value)).collect::<Vec<_>>().join(",")
    }

    fn expected(&self) -> Expected {
        match Syntax::<T>::expected(&OneOf) {
            Expected::OneOf(names) => Expected::ListOf(names),
            other => other,
        }
    }
}

/// The choices on a path from the root of the SLD tree, with hyphens between.
#[derive(Debug)]
pub struct Path;

impl Syntax<Branch> for Path {
    fn parse(&self, text: &str) -> Result<Branch, BadValue> {
        let choices: Option<Branch> = text.trim().split('-').map(Choice::named).collect();
        choices.ok_or_else(|| BadValue { expected: Expected::Path, found: text.into() })
    }

    fn spell(&self, branch: &Branch) -> String {
        branch.iter().map(|choice| choice.name()).collect::<Vec<_>>().join("-")
    }

    fn expected(&self) -> Expected {
        Expected::Path
    }
}

/// Numbers of steps, with hyphens between.
#[derive(Debug)]
pub struct Steps;

impl Syntax<Vec<u64>> for Steps {
    fn parse(&self, text: &str) -> Result<Vec<u64>, BadValue> {
        let steps: Option<Vec<u64>> = text.split('-').map(read_digits).collect();
        steps.ok_or_else(|| BadValue { expected: Expected::Steps, found: text.into() })
    }

    fn spell(&self, steps: &Vec<u64>) -> String {
        steps.iter().map(u64::to_string).collect::<Vec<_>>().join("-")
    }

    fn expected(&self) -> Expected {
        Expected::Steps
    }
}

/// Any text, as it is.
#[derive(Debug)]
pub struct Verbatim;

impl Syntax<String> for Verbatim {
    fn parse(&self, text: &str) -> Result<String, BadValue> {
        Ok(text.into())
    }

    fn spell(&self, text: &String) -> String {
        text.clone()
    }

    fn expected(&self) -> Expected {
        Expected::Text
    }
}
