//! The table of options. Each row makes a `Key`, a `Setting` and a field of `Settings`.

use super::syntax::{List, Number, OneOf, Syntax, Verbatim};
use super::{Align, BadValue, By, Claim, Fold, Panel, Switch, Theme, ZOOMS};
use prolog::{Numerals, Rule};
use queens::{BuiltInProgram, MAX_N};
use std::collections::BTreeMap;

/// What an option has a bearing on, and so what a change of it renews.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Scope {
    /// What is searched, and so what a step number means.
    Search,
    /// Where the widget opens.
    Position,
    /// Where moves, a deck and a loop stop.
    Stops,
    /// How a step is shown.
    Look,
}

/// Text that is no value of its option. It is kept, so that a link still shows the mistake.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Refusal {
    pub(super) text: String,
    pub(super) why: BadValue,
}

macro_rules! options {
    ($($key:ident, $field:ident: $value:ty, $syntax:expr, $scope:ident;)*) => {
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
        pub enum Key {
            $($key,)*
        }

        /// A change of one option. `None` restores its default.
        #[derive(Clone, PartialEq, Debug)]
        pub enum Setting {
            $($key(Option<$value>),)*
            Refused(Key, Refusal),
        }

        /// The options that are set.
        #[derive(Clone, PartialEq, Debug, Default)]
        pub struct Settings {
            $(pub(super) $field: Option<$value>,)*
            pub(super) refusals: BTreeMap<Key, Refusal>,
        }

        impl Key {
            /// In the order in which links list them.
            pub const ALL: &[Key] = &[$(Key::$key,)*];

            pub fn name(self) -> &'static str {
                match self {
                    $(Key::$key => stringify!($field).trim_start_matches("r#"),)*
                }
            }

            pub fn scope(self) -> Scope {
                match self {
                    $(Key::$key => Scope::$scope,)*
                }
            }
        }

        impl Setting {
            pub fn key(&self) -> Key {
                match self {
                    $(Setting::$key(_) => Key::$key,)*
                    Setting::Refused(key, _) => *key,
                }
            }

            pub fn unset(key: Key) -> Setting {
                match key {
                    $(Key::$key => Setting::$key(None),)*
                }
            }

            pub(super) fn parse_value(key: Key, text: &str) -> Result<Setting, BadValue> {
                match key {
                    $(Key::$key => Ok(Setting::$key(Some($syntax.parse(text)?))),)*
                }
            }

            /// As an attribute or a link spells it; none for the default.
            pub fn text(&self) -> Option<String> {
                match self {
                    $(Setting::$key(value) => value.as_ref().map(|value| $syntax.spell(value)),)*
                    Setting::Refused(_, refusal) => Some(refusal.text.clone()),
                }
            }
        }

        impl Settings {
            pub fn get(&self, key: Key) -> Setting {
                if let Some(refusal) = self.refusals.get(&key) {
                    return Setting::Refused(key, refusal.clone());
                }
                match key {
                    $(Key::$key => Setting::$key(self.$field.clone()),)*
                }
            }

            pub(super) fn store(&mut self, setting: Setting) {
                self.refusals.remove(&setting.key());
                match setting {
                    $(Setting::$key(value) => self.$field = value,)*
                    Setting::Refused(key, refusal) => {
                        self.store(Setting::unset(key));
                        self.refusals.insert(key, refusal);
                    }
                }
            }
        }
    };
}

const ZOOM: Number = Number::between(ZOOMS[0], ZOOMS[ZOOMS.len() - 1]);

options! {
    N,        n:        usize,      Number::between(1, MAX_N), Search;
    Queens,   queens:   usize,      Number::between(0, MAX_N), Search;
    Program,  program:  BuiltInProgram, OneOf,                 Search;
    Rule,     rule:     Rule,       OneOf,                     Search;
    Step,     step:     u64,        Number::at_least(0),       Position;
    Solution, solution: u64,        Number::at_least(1),       Position;
    By,       by:       By,         OneOf,                     Stops;
    From,     from:     u64,        Number::at_least(0),       Stops;
    To,       to:       u64,        Number::at_least(0),       Stops;
    Numerals, numerals: Numerals,   OneOf,                     Look;
    Clause,   clause:   usize,      Number::at_least(1),       Look;
    Goal,     goal:     usize,      Number::at_least(1),       Look;
    Align,    align:    Align,      OneOf,                     Look;
    Panels,   panels:   Vec<Panel>, List,                      Look;
    Ahead,    ahead:    Switch,     OneOf,                     Look;
    Fold,     fold:     Fold,       OneOf,                     Look;
    Zoom,     zoom:     usize,      ZOOM,                      Look;
    Claim,    claim:    Claim,      OneOf,                     Look;
    Claims,   claims:   Vec<Claim>, List,                      Stops;
    Theme,    theme:    Theme,      OneOf,                     Look;
    Predict,  predict:  Switch,     OneOf,                     Stops;
    Loop,     r#loop:   Switch,     OneOf,                     Stops;
    Query,    query:    String,     Verbatim,                  Search;
    Board,    board:    String,     Verbatim,                  Search;
    Source,   source:   String,     Verbatim,                  Search;
}
