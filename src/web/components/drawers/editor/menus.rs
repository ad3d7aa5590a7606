//! The other programs and searches that the editor offers.

use crate::web::components::parts::SelectItem;
use queens::{BuiltInProgram, EXPERIMENTS};
use stepper::examples::EXAMPLES;
use stepper::session::{Command, Field, Session};
use strum::VariantArray;
use yew::{Classes, classes};

#[derive(PartialEq, Debug)]
pub struct Menu {
    pub name: &'static str,
    pub items: Vec<SelectItem>,
}

/// A button that puts another text in the editor.
#[derive(PartialEq, Debug)]
pub struct Shortcut {
    pub name: &'static str,
    pub command: Command,
    /// This is `None` for a button that may be gone once it has been pressed.
    pub pressed: Option<bool>,
}

impl Shortcut {
    pub fn class(&self) -> Classes {
        classes!(self.pressed.is_none().then_some("leads"))
    }
}

pub fn menus(session: &Session) -> Vec<Menu> {
    vec![Menu { name: "Programs and examples", items: programs(&session.text(&Field::Source)) }]
}

fn programs(text: &str) -> Vec<SelectItem> {
    let mut items = Vec::new();
    for &program in BuiltInProgram::VARIANTS {
        let author = if program.version().is_some() { "Frühwirth’s, " } else { "" };
        let label = format!("n queens: {author}{}", program.name()).into();
        items.push(SelectItem { label, command: Command::OpenBuiltIn(program), selected: text == program.source() });
    }
    for example in EXAMPLES {
        let command = Command::OpenExample(example);
        items.push(SelectItem { label: example.name.into(), command, selected: text == example.source });
    }
    if !items.iter().any(|item| item.selected) {
        let command = Command::Submit(Field::Source);
        items.insert(0, SelectItem { label: "Edited program".into(), command, selected: true });
    }
    items
}

pub fn shortcuts(session: &Session) -> Vec<Shortcut> {
    let mut shortcuts = Vec::new();
    if session.exploration().puzzle().is_some() {
        let version = session.options().program.version().unwrap_or_default();
        let text = session.text(&Field::Source);
        let loading = |name, source: String| {
            let pressed = Some(source == text);
            Shortcut { name, pressed, command: Command::Fill(Field::Source, source) }
        };
        shortcuts.push(loading("Original", version.source().into()));
        shortcuts.extend(EXPERIMENTS.iter().map(|experiment| loading(experiment.name, experiment.source(version))));
    }
    if session.editor().replaced().is_some() {
        shortcuts.push(Shortcut { name: "Back to my text", command: Command::ReturnToOwnText, pressed: None });
    }
    shortcuts
}
