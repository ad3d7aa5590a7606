//! The page on which the variables of an answer are filled in.

use super::prose::Prose;
use crate::web::components::parts::{Alert, Button, TextField, styled};
use prolog::{Numerals, Printer};
use queens::{Layer, Puzzle};
use std::rc::Rc;
use stepper::options::Setting;
use stepper::scene::prose::{self, Block};
use stepper::session::{Command, Field, Session};
use stepper::text::with_list_names;
use yew::prelude::*;

const INTRODUCTION: &str = "With fewer queens than columns, an answer leaves members of Cs unbound. Every instance of \
    an answer is an answer too, even one that is a wrong placement. So S has to allow those.";
const PRINTER: Printer = Printer::new(Numerals::Decimal, 70);
const MAX_FIELDS: usize = 100;

#[derive(Properties, PartialEq, Debug)]
pub struct AnswerPageProps {
    /// The answer, if this step is one.
    answer: Option<FilledAnswer>,
}

#[derive(PartialEq, Debug)]
struct FilledAnswer {
    formula: String,
    /// The first variable in `Cs`.
    free_column: Option<Rc<str>>,
    variables: Vec<Variable>,
    error: Option<String>,
    verdict: Vec<Block>,
}

#[derive(PartialEq, Debug)]
struct Variable {
    name: Rc<str>,
    /// What the user has put for it.
    text: String,
}

impl AnswerPageProps {
    pub fn read(session: &Session, puzzle: &Puzzle) -> AnswerPageProps {
        AnswerPageProps { answer: FilledAnswer::read(session, puzzle) }
    }
}

impl FilledAnswer {
    fn read(session: &Session, puzzle: &Puzzle) -> Option<FilledAnswer> {
        let atom = session.exploration().report().answer.as_ref()?.first()?;
        let columns = atom.args().get(Layer::Columns.argument())?;
        let variable = |name: Rc<str>| Variable { text: session.text(&Field::Variable(name.clone())), name };
        let (verdict, error) = match session.forms().fill_in(atom, &puzzle.listing().notation) {
            Ok(instance) => (prose::instance(puzzle, instance), None),
            Err(why) => (Vec::new(), Some(why.to_string())),
        };
        Some(FilledAnswer {
            formula: PRINTER.print(atom),
            free_column: columns.variables().into_iter().next(),
            variables: atom.variables().into_iter().take(MAX_FIELDS).map(variable).collect(),
            error,
            verdict,
        })
    }
}

#[component]
pub fn AnswerPage(AnswerPageProps { answer }: &AnswerPageProps) -> Html {
    let free_column = answer.as_ref().and_then(|answer| answer.free_column.clone());
    // Once there is an answer the introduction comes last, so that the verdict is in sight.
    let introduction = html! { <p>{styled(&with_list_names(INTRODUCTION))}</p> };
    html! {
        <>
            if answer.is_none() {
                {introduction.clone()}
            }
            <div class={classes!("row", answer.is_some().then_some("small"))}>
                <Button class="leads" command={show_papers_answer()}>{"Show the paper’s answer A"}</Button>
                if let Some(name) = free_column {
                    <Button command={Command::Type(Field::Variable(name.clone()), "1".into())}>
                        {format!("Put queen 1 in {name} too")}
                    </Button>
                }
            </div>
            if let Some(answer) = answer {
                <p class="formula">{&answer.formula}</p>
                <div class="row variables" role="group" aria-label="Its variables; an empty one gets a constant">
                    for Variable { name, text } in &answer.variables {
                        <label>
                            <span>{format!("{name} =")}</span>
                            <TextField field={Field::Variable(name.clone())} text={text.clone()} />
                        </label>
                    }
                </div>
                <Alert message={answer.error.clone()} />
                <Prose blocks={answer.verdict.clone()} />
                {introduction}
            } else {
                <p class="note">{"Or step to any answer. Edit sets the number of queens."}</p>
            }
        </>
    }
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
