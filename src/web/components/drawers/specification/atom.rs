//! The page that tells whether any ground atom is required, proved and allowed.

use crate::web::components::parts::{Alert, Button, TextField};
use queens::Puzzle;
use stepper::session::{Command, Field, Session};
use stepper::text::specification::{ABOUT_ATOMS, Block, PRESETS, classification};
use yew::prelude::*;

pub fn page(session: &Session, puzzle: &Puzzle) -> (Html, Vec<Block>) {
    let (mut blocks, error) = match session.forms().classification() {
        Some(Ok(found)) => (classification(puzzle, found), None),
        Some(Err(why)) => (Vec::new(), Some(why.to_string())),
        None => (Vec::new(), None),
    };
    blocks.push(Block::Paragraph(ABOUT_ATOMS.into()));
    let text = session.text(&Field::Atom);
    let form = html! {
        <>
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
            <Alert message={error} />
        </>
    };
    (form, blocks)
}
