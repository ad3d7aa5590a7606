//! The macro that turns the table of options into `Key`, `Setting`, `Settings` and `Options`.
//!
//! It makes only what has one line for each option. The other methods are in `settings.rs` and `resolved.rs`.

macro_rules! declare_options {
    ($(
        #[doc = $help:literal]
        $key:ident, $vis:vis $field:ident: $value:ty $(= $default:expr)?, $syntax:expr, $scope:ident;
    )*) => {
        /// The name of an option.
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug, IntoStaticStr)]
        #[strum(serialize_all = "lowercase")]
        pub enum Key {
            $(#[doc = $help] $key,)*
        }

        /// A change of one option. `None` restores its default.
        #[derive(Clone, PartialEq, Debug)]
        pub enum Setting {
            $($key(Option<$value>),)*
            Refused(Key, RejectedText),
        }

        /// The options that are set.
        #[derive(Clone, PartialEq, Debug, Default)]
        pub struct Settings {
            $(pub(super) $field: Option<$value>,)*
            pub(super) refusals: BTreeMap<Key, RejectedText>,
        }

        /// The options in force: those that are set, with defaults for those that are missing or bad.
        #[derive(Clone, PartialEq, Debug)]
        pub struct Options {
            $(#[doc = $help] $vis $field: field_type!($value $(, $default)?),)*
            /// Where the widget opens, from `step`, `solution` and `from`.
            pub start: Target,
            /// The steps that moves keep within, from `from` and `to`.
            pub range: Range,
            pub screen: Screen,
            pub are_numerals_set: bool,
            pub are_panels_set: bool,
            /// One error for each bad option.
            pub errors: Vec<OptionError>,
        }

        impl Key {
            /// Every option, in the order in which links list them.
            pub const ALL: &[Key] = &[$(Key::$key,)*];

            pub fn name(self) -> &'static str {
                self.into()
            }

            /// One line that says what the option does.
            pub fn help(self) -> &'static str {
                match self {
                    $(Key::$key => $help.trim_start(),)*
                }
            }

            /// The values that the option takes. Displayed, it reads like “a whole number from 1 to 32”.
            pub fn values(self) -> Expected {
                match self {
                    $(Key::$key => Syntax::<$value>::expected(&$syntax),)*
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

            /// The value as an attribute or a link spells it, or `None` for the default.
            pub fn text(&self) -> Option<String> {
                match self {
                    $(Setting::$key(value) => value.as_ref().map(|value| $syntax.spell(value)),)*
                    Setting::Refused(_, refusal) => Some(refusal.text.clone()),
                }
            }
        }

        impl Settings {
            /// Gives each option its value or its default. `Options::resolve` then settles the remaining fields.
            pub(super) fn with_defaults(&self) -> Options {
                // Each value is a variable first, so that a default can name an earlier option.
                $(let $field = self.$field.clone() $(.unwrap_or_else(|| $default))?;)*
                Options {
                    $($field,)*
                    start: Target::Step(0),
                    range: Range::ALL,
                    screen: Screen::Queens,
                    are_numerals_set: self.numerals.is_some(),
                    are_panels_set: self.panels.is_some(),
                    errors: Vec::new(),
                }
            }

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

/// The type of an option's field in `Options`. It is optional if the option has no default.
macro_rules! field_type {
    ($value:ty) => { Option<$value> };
    ($value:ty, $default:expr) => { $value };
}

pub(super) use {declare_options, field_type};
