//! The choice of a tool for slides, and what to do in it.

use super::save::SaveButton;
use crate::web::components::copier::CopyButton;
use crate::web::components::parts::{Select, SelectItem};
use stepper::export::{Instruction, SlideTool};
use stepper::session::{Command, Session, ShareChange};
use strum::VariantArray;
use yew::prelude::*;

const NOT_COUNTED: &str = "The snippet needs the number of clicks, which is not known yet.";

pub fn recipe(session: &Session) -> Html {
    let chosen = session.share().slide().tool();
    let item = |&tool: &SlideTool| SelectItem {
        label: tool.label().into(),
        command: Command::ChangeShare(ShareChange::ChooseTool(tool)),
        selected: tool == chosen,
    };
    let items: Vec<SelectItem> = SlideTool::VARIANTS.iter().map(item).collect();
    html! {
        <>
            <label class="tool"><b>{"Slides for"}</b><Select name="Slides for" {items} /></label>
            <ol class="recipe">
                {chosen.pasting().map(|pasting| paste(session, pasting))}
                {for chosen.instructions().iter().map(instruction)}
            </ol>
        </>
    }
}

/// While the range in the fields is wrong, there is no snippet. It would have the range from before.
fn paste(session: &Session, pasting: &str) -> Html {
    let range_error = session.forms().range_error().map(ToString::to_string);
    let snippet = session.share().slide().snippet().filter(|_| range_error.is_none());
    let refusal = snippet.is_none().then(|| AttrValue::from(range_error.unwrap_or(NOT_COUNTED.into())));
    let text = AttrValue::from(snippet.unwrap_or_default());
    html! {
        <li>
            <CopyButton class="primary" label="Copy snippet" text={&text} refusal={&refusal} />
            {format!(" {pasting}")}
            <textarea aria-label="Snippet" readonly=true rows="4" placeholder={refusal} value={text} />
        </li>
    }
}

fn instruction(instruction: &Instruction) -> Html {
    html! {
        <li>
            for &download in instruction.downloads {
                <SaveButton {download} />
                {" "}
            }
            {instruction.words}
            if let Some(code) = instruction.code {
                {" "}
                <code>{code}</code>
            }
        </li>
    }
}
