//! Reading, changing and listing the options that are set.

use super::{BadValue, Key, Setting, Settings};

/// What an option affects. This decides what must be worked out again when it changes.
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

/// Text that is not a value of its option. It is kept, so that a link still shows the mistake.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct RejectedText {
    pub(super) text: String,
    pub(super) why: BadValue,
}

impl Key {
    pub fn named(name: &str) -> Option<Key> {
        Key::ALL.iter().copied().find(|key| key.name() == name)
    }

    pub fn in_scope(scope: Scope) -> impl Iterator<Item = Key> {
        Key::ALL.iter().copied().filter(move |key| key.scope() == scope)
    }
}

impl Setting {
    /// An empty text restores the default.
    pub fn parse(key: Key, text: &str) -> Setting {
        if text.is_empty() {
            return Setting::unset(key);
        }
        Setting::parse_value(key, text)
            .unwrap_or_else(|why| Setting::Refused(key, RejectedText { text: text.into(), why }))
    }
}

impl Settings {
    pub fn apply(&mut self, setting: Setting) {
        // A widget opens at one place, so `step` and `solution` replace each other.
        if setting.key().scope() == Scope::Position && setting.text().is_some() {
            for key in Key::in_scope(Scope::Position) {
                self.store(Setting::unset(key));
            }
        }
        self.store(setting);
    }

    pub fn with(mut self, changes: impl IntoIterator<Item = Setting>) -> Settings {
        for setting in changes {
            self.apply(setting);
        }
        self
    }

    pub fn text(&self, key: Key) -> Option<String> {
        self.get(key).text()
    }

    pub fn is_set(&self, key: Key) -> bool {
        self.get(key) != Setting::unset(key)
    }

    /// The options that are set, as attributes and links spell them.
    pub fn texts(&self) -> impl Iterator<Item = (Key, String)> {
        Key::ALL.iter().filter_map(|&key| Some((key, self.text(key)?)))
    }

    /// The changes that turn any settings into these.
    pub fn all(&self) -> Vec<Setting> {
        Key::ALL.iter().map(|&key| self.get(key)).collect()
    }

    pub fn differences(&self, other: &Settings) -> Vec<Key> {
        Key::ALL.iter().copied().filter(|&key| self.get(key) != other.get(key)).collect()
    }

    /// Reads pairs of a name and a value, spelt as in a link.
    #[cfg(test)]
    pub fn from_texts(options: &[(&str, &str)]) -> Settings {
        Settings::default().with(options.iter().map(|(name, text)| Setting::parse(Key::named(name).unwrap(), text)))
    }
}
