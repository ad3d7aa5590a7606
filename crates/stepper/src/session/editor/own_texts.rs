//! The user's own programs, when others have taken their place.

use super::USUAL_FILE_NAME;
use crate::examples::{EXAMPLES, NEW_PROGRAM};
use crate::options::Key;
use queens::{BuiltInProgram, EXPERIMENTS, Version};
use strum::VariantArray;

/// Past this many texts, the oldest is forgotten.
const MAX_SET_ASIDE: usize = 10;
/// A title shows this many characters of its text.
const TITLE_LENGTH: usize = 24;

#[derive(Clone, PartialEq, Eq, Debug)]
pub struct OwnText {
    pub text: String,
    pub file_name: String,
    /// The value that each of [`OwnText::KEYS`] had with this text. An empty value is the default.
    pub options: [String; OwnText::KEYS.len()],
    /// Whether the text was on screen, and not saved, when its page was closed. It is then offered on the next visit.
    pub is_unsaved: bool,
}

impl OwnText {
    /// The options that say how a text is run.
    pub const KEYS: [Key; 4] = [Key::Program, Key::Rule, Key::Query, Key::Board];

    pub fn new(text: String) -> OwnText {
        OwnText { text, file_name: USUAL_FILE_NAME.into(), options: Default::default(), is_unsaved: false }
    }

    /// The file's name and the start of the text, since many texts have the same name.
    pub fn title(&self) -> String {
        let first_line = self.text.trim().lines().next().unwrap_or_default();
        let start: String = first_line.chars().take(TITLE_LENGTH).collect();
        format!("{}: {start}…", self.file_name)
    }
}

/// The texts to store for a widget that is open in several tabs: those of the other tabs, and then `own`. `known` are
/// the texts that this tab last read or stored.
pub fn merge_own_texts(stored: Vec<OwnText>, known: &[OwnText], own: Vec<OwnText>) -> Vec<OwnText> {
    let mut merged = SetAside::default();
    let of_other_tabs = stored.into_iter().filter(|text| known.iter().all(|known| known.text != text.text));
    for text in of_other_tabs.chain(own) {
        merged.add(text);
    }
    merged.texts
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

    pub fn withdraw_offers(&mut self) {
        for own in &mut self.texts {
            own.is_unsaved = false;
        }
    }
}

/// Whether a text is the user's own: neither blank nor one that the editor offers.
pub(super) fn is_own(text: &str) -> bool {
    let is_like = |ready_made: &str| ready_made.trim() == text.trim();
    let is_experiment_on =
        |&version: &Version| EXPERIMENTS.iter().any(|experiment| is_like(&experiment.source(version)));
    let is_example = EXAMPLES.iter().chain([&NEW_PROGRAM]).any(|example| is_like(example.source));
    let is_built_in = BuiltInProgram::VARIANTS.iter().any(|program| is_like(program.source()));
    !is_like("") && !is_example && !is_built_in && !Version::VARIANTS.iter().any(is_experiment_on)
}
