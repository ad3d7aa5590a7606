//! The user's own programs, when others have taken their place.

use crate::examples::EXAMPLES;
use crate::options::Key;
use queens::{BuiltInProgram, EXPERIMENTS, Version};
use strum::VariantArray;

/// Past this many texts, the oldest is forgotten.
const MAX_SET_ASIDE: usize = 10;

#[derive(Clone, PartialEq, Eq, Debug)]
pub struct OwnText {
    pub text: String,
    /// The value that each of [`OwnText::KEYS`] had with this text. An empty value is the default.
    pub options: [String; OwnText::KEYS.len()],
}

impl OwnText {
    /// The options that say how a text is run.
    pub const KEYS: [Key; 4] = [Key::Program, Key::Rule, Key::Query, Key::Board];
}

/// What would be lost if the page were loaded again.
#[derive(Clone, PartialEq, Eq, Debug, Default)]
pub struct Unsaved {
    /// The text in the editor.
    pub draft: Option<String>,
    /// The texts that others have replaced, oldest first.
    pub set_aside: Vec<OwnText>,
}

#[derive(Debug, Default)]
pub(super) struct SetAside {
    /// The oldest comes first. No two are alike, and none is ready-made.
    texts: Vec<OwnText>,
}

impl SetAside {
    pub fn texts(&self) -> &[OwnText] {
        &self.texts
    }

    pub fn add(&mut self, own: OwnText) {
        if !is_own(&own.text) {
            return;
        }
        self.remove(&own.text);
        self.texts.push(own);
        if self.texts.len() > MAX_SET_ASIDE {
            self.texts.remove(0);
        }
    }

    pub fn remove(&mut self, text: &str) {
        self.texts.retain(|own| own.text != text);
    }

    /// Takes out the newest text. `shown` becomes the oldest, so repeated exchanges reach each text in turn.
    pub fn exchange(&mut self, shown: OwnText) -> Option<OwnText> {
        let newest = self.texts.pop()?;
        if is_own(&shown.text) {
            self.remove(&shown.text);
            self.texts.insert(0, shown);
        }
        Some(newest)
    }
}

/// Whether a text is the user's own: neither blank nor one that the editor offers.
pub(super) fn is_own(text: &str) -> bool {
    let is_like = |ready_made: &str| ready_made.trim() == text.trim();
    let is_experiment_on =
        |&version: &Version| EXPERIMENTS.iter().any(|experiment| is_like(&experiment.source(version)));
    let is_example = EXAMPLES.iter().any(|example| is_like(example.source));
    let is_built_in = BuiltInProgram::VARIANTS.iter().any(|program| is_like(program.source()));
    !is_like("") && !is_example && !is_built_in && !Version::VARIANTS.iter().any(is_experiment_on)
}
