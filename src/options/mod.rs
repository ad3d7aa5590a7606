//! The options, as attributes and URLs spell them, and what they mean.
//! Links and embeds store these names and values, so none may change its meaning.

use crate::logic::Rule;
use crate::queens::{MAX_N, Puzzle, Version};
use crate::timeline::{By, Range, Target};

pub const NAMES: [&str; 14] = [
    "n", "queens", "program", "rule", "step", "solution", "by", "from", "to", "numerals", "panels", "theme", "predict",
    "source",
];

/// The options that fix the search, and so what a step number means.
pub const SEARCH: [&str; 5] = ["n", "queens", "program", "rule", "source"];

/// The text of each option that is set.
#[derive(Clone, PartialEq, Default)]
pub struct Settings([Option<String>; NAMES.len()]);

impl Settings {
    pub fn get(&self, name: &str) -> Option<&str> {
        self.0[NAMES.iter().position(|known| *known == name)?].as_deref()
    }

    /// An empty value restores the default. `step` and `solution` replace each other.
    pub fn set(&mut self, name: &str, value: &str) {
        let Some(place) = NAMES.iter().position(|known| *known == name) else { return };
        self.0[place] = (!value.is_empty()).then(|| value.to_string());
        match name {
            "step" if !value.is_empty() => self.set("solution", ""),
            "solution" if !value.is_empty() => self.set("step", ""),
            _ => {}
        }
    }

    pub fn with(mut self, changes: &[(&str, &str)]) -> Settings {
        for (name, value) in changes {
            self.set(name, value);
        }
        self
    }

    /// Every option, with an empty value where it is not set.
    pub fn all(&self) -> [(&'static str, &str); NAMES.len()] {
        NAMES.map(|name| (name, self.get(name).unwrap_or("")))
    }

    pub fn iter(&self) -> impl Iterator<Item = (&'static str, &str)> {
        NAMES.into_iter().zip(&self.0).filter_map(|(name, value)| Some((name, value.as_deref()?)))
    }
}

#[derive(Clone, Copy, PartialEq)]
#[cfg_attr(test, derive(Debug))]
pub enum Panel {
    Menu,
    Board,
    Layers,
    Tapes,
    Program,
    Caption,
    Controls,
    Tree,
    Solutions,
    Specification,
    Editor,
    Share,
}

/// The first seven are on by default.
pub const PANELS: [(&str, Panel); 12] = [
    ("menu", Panel::Menu),
    ("board", Panel::Board),
    ("layers", Panel::Layers),
    ("tapes", Panel::Tapes),
    ("program", Panel::Program),
    ("caption", Panel::Caption),
    ("controls", Panel::Controls),
    ("tree", Panel::Tree),
    ("solutions", Panel::Solutions),
    ("specification", Panel::Specification),
    ("editor", Panel::Editor),
    ("share", Panel::Share),
];

impl Panel {
    pub fn name(self) -> &'static str {
        PANELS[self as usize].0
    }

    /// Whether it is part of the main picture.
    pub fn is_on_stage(self) -> bool {
        !self.is_drawer() && !matches!(self, Panel::Menu | Panel::Controls)
    }

    /// Whether it opens on request, beside the picture.
    pub fn is_drawer(self) -> bool {
        self as usize > Panel::Controls as usize
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Theme {
    Auto,
    Light,
    Dark,
}

pub const MOVES: [(&str, By); 3] = [("step", By::Step), ("queen", By::Queen), ("solution", By::Solution)];
pub const THEMES: [(&str, Theme); 3] = [("auto", Theme::Auto), ("light", Theme::Light), ("dark", Theme::Dark)];
const VERSIONS: [(&str, Version); 2] = [("peano", Version::Peano), ("arithmetic", Version::Arithmetic)];
const RULES: [(&str, Rule); 2] = [("leftmost", Rule::Leftmost), ("rightmost", Rule::Rightmost)];

#[derive(Clone)]
pub struct Options {
    pub n: usize,
    pub queens: usize,
    pub version: Version,
    pub rule: Rule,
    pub source: Option<String>,
    pub start: Target,
    pub by: By,
    pub range: Range,
    pub peano_numerals: bool,
    pub panels: Vec<Panel>,
    pub theme: Theme,
    pub predict: bool,
    /// One message for each bad option; its default is used instead.
    pub errors: Vec<String>,
}

/// The message for a value that is not allowed.
pub fn refusal(name: &str, allowed: &str, value: &str) -> String {
    let mut shown: String = value.chars().take(40).collect();
    if shown.len() < value.len() {
        shown.push('…');
    }
    format!("{name} must be {allowed}, not “{shown}”.")
}

/// A whole number from `least` to `most`, with or without the separators that the screen shows.
pub fn whole_number(name: &str, text: &str, least: u64, most: u64) -> Result<u64, String> {
    let groups: Vec<&str> = text.trim().split([',', '_', ' ', '\u{a0}', '\u{202f}']).collect();
    let grouped = !groups[0].is_empty() && groups[1..].iter().all(|group| group.len() == 3);
    groups.concat().parse().ok().filter(|number| grouped && (least..=most).contains(number)).ok_or_else(|| {
        let bound = if most == u64::MAX { String::new() } else { format!(" to {most}") };
        refusal(name, &format!("a whole number from {least}{bound}"), text)
    })
}

pub fn one_of<T: Copy>(name: &str, text: &str, values: &[(&str, T)]) -> Result<T, String> {
    let names: Vec<&str> = values.iter().map(|value| value.0).collect();
    place_among(name, text, &names).map(|place| values[place].1)
}

fn place_among(name: &str, text: &str, names: &[&str]) -> Result<usize, String> {
    let place = names.iter().position(|known| known.eq_ignore_ascii_case(text.trim()));
    place.ok_or_else(|| refusal(name, &format!("one of {}", names.join(", ")), text))
}

struct Reader<'a> {
    settings: &'a Settings,
    errors: Vec<String>,
}

impl Reader<'_> {
    fn keep<T>(&mut self, result: Result<T, String>) -> Option<T> {
        result.map_err(|error| self.errors.push(format!("The option {error}"))).ok()
    }

    fn number(&mut self, name: &str, least: u64, most: u64) -> Option<u64> {
        self.keep(whole_number(name, self.settings.get(name)?, least, most))
    }

    /// The first value is the default.
    fn choice<T: Copy>(&mut self, name: &str, values: &[(&str, T)]) -> T {
        self.settings.get(name).and_then(|text| self.keep(one_of(name, text, values))).unwrap_or(values[0].1)
    }

    fn panels(&mut self) -> Option<Vec<Panel>> {
        let text = self.settings.get("panels")?;
        let mut names: Vec<&str> = text.split([',', ' ']).filter(|name| !name.is_empty()).collect();
        if names.is_empty() {
            names.push(text);
        }
        self.keep(names.into_iter().map(|name| one_of("panels", name, &PANELS)).collect())
    }
}

impl Options {
    pub fn read(settings: &Settings) -> Options {
        let mut reader = Reader { settings, errors: vec![] };
        let n = reader.number("n", 1, MAX_N as u64).unwrap_or(8);
        let from = reader.number("from", 0, u64::MAX).unwrap_or(0);
        let solution = reader.number("solution", 1, u64::MAX).map(Target::Answer);
        Options {
            n: n as usize,
            queens: reader.number("queens", 0, n).unwrap_or(n) as usize,
            version: reader.choice("program", &VERSIONS),
            rule: reader.choice("rule", &RULES),
            source: settings.get("source").map(String::from),
            start: solution.unwrap_or(Target::Step(reader.number("step", 0, u64::MAX).unwrap_or(from))),
            by: reader.choice("by", &MOVES),
            range: Range { from, to: reader.number("to", from, u64::MAX).unwrap_or(u64::MAX) },
            peano_numerals: reader.choice("numerals", &[("decimal", false), ("peano", true)]),
            panels: reader.panels().unwrap_or_else(|| PANELS.iter().map(|p| p.1).filter(|p| !p.is_drawer()).collect()),
            theme: reader.choice("theme", &THEMES),
            predict: reader.choice("predict", &[("off", false), ("on", true)]),
            errors: reader.errors,
        }
    }

    /// The search that the options ask for, or why their `source` cannot be used.
    pub fn puzzle(&self) -> Result<Puzzle, String> {
        match &self.source {
            Some(source) => Puzzle::read(source, self.rule, self.n, self.queens),
            None => Ok(self.built_in()),
        }
    }

    pub fn built_in(&self) -> Puzzle {
        Puzzle::built_in(self.version, self.rule, self.n, self.queens)
    }

    pub fn has_stage(&self) -> bool {
        self.panels.iter().any(|panel| panel.is_on_stage())
    }

    pub fn drawers(&self) -> Vec<Panel> {
        PANELS.iter().map(|panel| panel.1).filter(|&panel| panel.is_drawer() && self.shows(panel)).collect()
    }

    pub fn shows(&self, panel: Panel) -> bool {
        self.panels.contains(&panel)
    }
}
