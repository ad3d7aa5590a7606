//! The page on which the variables of an answer are filled in.

use crate::web::components::parts::{Alert, Button, TextField};
use prolog::Term;
use queens::{Layer, Puzzle};
use stepper::options::Setting;
use stepper::session::{Command, Field, Session};
use stepper::text::specification::{Block, filled_in};
use yew::prelude::*;

const MAX_FIELDS: usize = 100;

pub fn page(session: &Session, puzzle: &Puzzle) -> (Html, Vec<Block>) {
    let answer = session.exploration().report().answer.as_ref().and_then(|answer| answer.first());
    let answer = answer.filter(|atom| atom.args().len() > Layer::Columns.argument());
    let free_column = answer.and_then(|atom| atom.args()[Layer::Columns.argument()].variables().into_iter().next());
    let variables = answer.map(Term::variables).unwrap_or_default();
    let instance = answer.map(|atom| session.forms().fill_in(atom, &puzzle.listing().notation)).transpose();
    let form = html! {
        <>
            <div class="row small">
                <Button class="leads" command={show_papers_answer()}>{"Show the paper’s answer A"}</Button>
                if let Some(name) = free_column {
                    <Button command={Command::Type(Field::Variable(name.clone()), "1".into())}>
                        {format!("Put queen 1 in {name} too")}
                    </Button>
                }
            </div>
            <div class="row variables" role="group" aria-label="Its variables; an empty one gets a constant">
                for name in variables.iter().take(MAX_FIELDS) {
                    <label>
                        <span>{format!("{name} =")}</span>
                        <TextField field={Field::Variable(name.clone())} text={session.text(&Field::Variable(name.clone()))} />
                    </label>
                }
            </div>
            <Alert message={instance.as_ref().err().map(ToString::to_string)} />
        </>
    };
    (form, filled_in(puzzle, answer, instance.ok().flatten()))
}

fn show_papers_answer() -> Command {
    Command::Choose(vec![
        Setting::N(Some(4)),
        Setting::Queens(Some(2)),
        Setting::Program(None),
        Setting::Rule(None),
        Setting::Source(None),
        Setting::Query(None),
        Setting::Solution(Some(1)),
    ])
}
