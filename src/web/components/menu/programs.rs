//! The list of files, examples and earlier texts that can take the program's place.

use super::files::{OpenEntry, SaveEntry};
use crate::web::components::parts::{Dropdown, Entry, section};
use queens::{BuiltInProgram, EXPERIMENTS, Version};
use stepper::examples::{EXAMPLES, NEW_PROGRAM};
use stepper::session::{Command, Field, Popup, Session};
use strum::VariantArray;
use yew::prelude::*;

pub fn dropdown(session: &Session) -> Html {
    let file_name = session.editor().file_name();
    let content = session.drawers().shows(Popup::Programs).then(|| list(session));
    html! {
        <Dropdown
            popup={Popup::Programs}
            name={format!("Programs and files: {file_name}")}
            class="programs"
            face={html! { <span>{file_name}</span> }}
            {content}
        />
    }
}

fn list(session: &Session) -> Html {
    let editor = session.editor();
    let text: &str = editor.text();
    let files = html! {
        <>
            <Entry label={NEW_PROGRAM.name} command={Command::OpenExample(&NEW_PROGRAM)} />
            <OpenEntry />
            <SaveEntry />
        </>
    };
    let earlier = editor.earlier_texts().iter().enumerate().rev().map(|(index, own)| {
        html! { <Entry label={own.title()} command={Command::ReturnToText(index)} /> }
    });
    let examples = EXAMPLES.iter().map(|example| {
        html! { <Entry label={example.name} pressed={text == example.source} command={Command::OpenExample(example)} /> }
    });
    let built_in = BuiltInProgram::VARIANTS.iter().map(|&program| {
        html! { <Entry label={label(program)} pressed={text == program.source()} command={Command::OpenBuiltIn(program)} /> }
    });
    let version = session.options().program.version().unwrap_or_default();
    html! {
        <>
            <div>
                {section("Your files", files)}
                if !editor.earlier_texts().is_empty() {
                    {section("Your earlier texts", earlier.collect())}
                }
            </div>
            <div>
                if session.exploration().puzzle().is_some() {
                    {section("Change Frühwirth’s program", experiments(version, text))}
                }
                {section("Programs for n queens", built_in.collect())}
            </div>
            {section("Examples", examples.collect())}
        </>
    }
}

fn label(program: BuiltInProgram) -> &'static str {
    match program {
        BuiltInProgram::Peano => "Frühwirth’s program",
        BuiltInProgram::Arithmetic => "The same, with arithmetic",
        BuiltInProgram::Permutation => "Permute, then test",
        BuiltInProgram::Select => "Select and test",
        BuiltInProgram::Constraints => "Constraints, CLP(FD)",
    }
}

fn experiments(version: Version, text: &str) -> Html {
    let entries = EXPERIMENTS.iter().map(|experiment| {
        let source = experiment.source(version);
        let pressed = source == text;
        html! { <Entry label={experiment.name} {pressed} command={Command::Fill(Field::Source, source)} /> }
    });
    entries.collect()
}
