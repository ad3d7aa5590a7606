//! The page that tells whether any ground atom is required, proved and allowed.

use super::prose::Prose;
use crate::web::components::parts::{Alert, Button, TextField};
use queens::Puzzle;
use stepper::scene::prose::{self, Block, PRESETS};
use stepper::session::{Command, Field, Session};
use yew::prelude::*;

const INTRODUCTION: &str =
    "The program must prove all that is required (S⁰), and may prove only what is allowed (S): S⁰ ⊆ M ⊆ S.";

#[derive(Properties, PartialEq, Debug)]
pub struct AtomPageProps {
    text: String,
    error: Option<String>,
    verdict: Vec<Block>,
}

impl AtomPageProps {
    pub fn read(session: &Session, puzzle: &Puzzle) -> AtomPageProps {
        let (verdict, error) = match session.forms().classification() {
            Some(Ok(found)) => (prose::classification(puzzle, found), None),
            Some(Err(why)) => (Vec::new(), Some(why.to_string())),
            None => (Vec::new(), None),
        };
        AtomPageProps { text: session.text(&Field::Atom), error, verdict }
    }
}

#[component]
pub fn AtomPage(AtomPageProps { text, error, verdict }: &AtomPageProps) -> Html {
    html! {
        <>
            <p>{INTRODUCTION}</p>
            <div class="row small" role="group" aria-label="Examples">
                for preset in &PRESETS {
                    <Button pressed={text == preset.atom} command={Command::Fill(Field::Atom, preset.atom.into())}>
                        {preset.name}
                    </Button>
                }
            </div>
            <div class="row wide">
                <label>
                    <span>{"Ground atom"}</span>
                    <TextField field={Field::Atom} text={text.clone()} placeholder={PRESETS[0].atom} />
                </label>
                <Button class="primary" command={Command::Submit(Field::Atom)}>{"Check"}</Button>
            </div>
            <Alert message={error.clone()} />
            <Prose blocks={verdict.clone()} />
        </>
    }
}
