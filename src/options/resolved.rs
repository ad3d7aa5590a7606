//! The options in force: what is set, with defaults for what is missing or bad.

use super::{BadValue, By, Key, Number, Panel, Settings, Switch, Syntax, Theme};
use crate::prolog::{Numerals, Rule};
use crate::queens::{ListingError, Puzzle, Version};
use crate::timeline::{Range, Target};
use std::collections::BTreeMap;

const DEFAULT_N: usize = 8;

#[derive(Clone, PartialEq, Eq, Debug, thiserror::Error)]
#[error("The option {} {why}", key.name())]
pub struct OptionError {
    key: Key,
    why: BadValue,
}

#[derive(Clone, PartialEq, Debug)]
pub struct Options {
    pub n: usize,
    pub queens: usize,
    pub program: Version,
    pub rule: Rule,
    pub source: Option<String>,
    pub start: Target,
    pub by: By,
    pub range: Range,
    pub numerals: Numerals,
    /// Its number, from 1.
    pub clause: Option<usize>,
    pub panels: Vec<Panel>,
    pub theme: Theme,
    pub predict: Switch,
    /// One for each bad option.
    pub errors: Vec<OptionError>,
}

impl Options {
    pub fn resolve(settings: &Settings) -> Options {
        // Every field is named, so that the compiler asks for the default of a new option.
        let Settings {
            n,
            queens: _,
            program,
            rule,
            step,
            solution,
            by,
            from,
            to: _,
            numerals,
            clause,
            panels,
            theme,
            predict,
            source,
            refusals,
        } = settings.clone();
        let mut errors = refusals.into_iter().map(|(key, refusal)| (key, refusal.why)).collect();
        let n = n.unwrap_or(DEFAULT_N);
        let from = from.unwrap_or(0);
        let queens = bounded(settings, Key::Queens, Number::between(0, n), &mut errors);
        let to = bounded(settings, Key::To, Number::at_least(from), &mut errors);
        Options {
            n,
            queens: queens.unwrap_or(n),
            program: program.unwrap_or_default(),
            rule: rule.unwrap_or_default(),
            source,
            start: solution.map_or(Target::Step(step.unwrap_or(from)), Target::Answer),
            by: by.unwrap_or_default(),
            range: Range { from, to: to.unwrap_or(Range::ALL.to) },
            numerals: numerals.unwrap_or_default(),
            clause,
            panels: panels.unwrap_or_else(|| Panel::DEFAULT.to_vec()),
            theme: theme.unwrap_or_default(),
            predict: predict.unwrap_or_default(),
            errors: errors.into_iter().map(|(key, why)| OptionError { key, why }).collect(),
        }
    }

    /// The search that the options ask for, or why their `source` cannot be used.
    pub fn puzzle(&self) -> Result<Puzzle, ListingError> {
        match &self.source {
            Some(source) => Puzzle::read(source, self.rule, self.n, self.queens),
            None => Ok(self.built_in_puzzle()),
        }
    }

    pub fn built_in_puzzle(&self) -> Puzzle {
        Puzzle::built_in(self.program, self.rule, self.n, self.queens)
    }

    pub fn shows(&self, panel: Panel) -> bool {
        self.panels.contains(&panel)
    }
}

/// An option whose bounds depend on another. Its message names those bounds, whatever is wrong with it.
fn bounded<T>(settings: &Settings, key: Key, bounds: Number, errors: &mut BTreeMap<Key, BadValue>) -> Option<T>
where
    Number: Syntax<T>,
{
    match bounds.parse(&settings.text(key)?) {
        Ok(value) => Some(value),
        Err(why) => {
            errors.insert(key, why);
            None
        }
    }
}
