//! The editor of the program.

use super::drawer::{Drawer, Sources};
use crate::options::{Screen, Setting};
use crate::prolog::{MAX_SOURCE, Rule, decode};
use crate::queens::{EXPERIMENTS, Version};
use crate::session::{Command, Field};
use crate::text::count;
use crate::web::blob;
use crate::web::components::dispatcher::use_dispatcher;
use crate::web::components::dom;
use crate::web::components::parts::{Alert, Button, Scroller, Select, SelectItem, typing};
use strum::VariantArray;
use wasm_bindgen_futures::spawn_local;
use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

pub const DRAWER: Drawer = Drawer { label: "Edit", title: "Edit the program", body };

/// UTF-32 takes four bytes for each of ours, and for its byte order mark.
const MAX_FILE_BYTES: usize = 4 * (MAX_SOURCE + 1);

fn body(sources: &Sources) -> Html {
    let session = sources.session;
    let options = session.options();
    let forms = session.forms();
    let has_usual_query = options.screen == Screen::Queens && options.query.is_none();
    let queens = has_usual_query.then_some(options.queens);
    html! {
        <Editor
            text={session.text(&Field::Source)}
            is_running={forms.draft(&Field::Source).is_none()}
            can_be_proved={session.exploration().problem().specified().is_ok()}
            error={forms.source_error().map(ToString::to_string)}
            replaced={forms.replaced_source().map(String::from)}
            search={SearchProps { program: options.program, rule: options.rule, n: options.n, queens }}
        />
    }
}

#[derive(Properties, PartialEq, Debug)]
struct EditorProps {
    text: String,
    is_running: bool,
    can_be_proved: bool,
    error: Option<String>,
    /// The user's own text, if another has taken its place.
    replaced: Option<String>,
    search: SearchProps,
}

#[component]
fn Editor(EditorProps { text, is_running, can_be_proved, error, replaced, search }: &EditorProps) -> Html {
    let dispatcher = use_dispatcher();
    let onkeydown = dispatcher.handler(|dispatcher, event: KeyboardEvent| match event.key().as_str() {
        "Enter" if event.ctrl_key() || event.meta_key() => dispatcher.send(Command::Submit(Field::Source)),
        "Escape" => dom::release_focus(&event),
        _ => {}
    });
    let load_button = |name: &str, source: String| {
        let pressed = source == *text;
        html! { <Button {pressed} command={Command::Fill(Field::Source, source)}>{name}</Button> }
    };
    html! {
        <Scroller name="Editor">
            <div class="row small" role="group" aria-label="Experiments">
                {load_button("Original", search.program.source().into())}
                for experiment in &EXPERIMENTS {
                    {load_button(experiment.name, experiment.source(search.program))}
                }
                if let Some(replaced) = replaced.as_ref().filter(|&replaced| replaced != text) {
                    {load_button("Back to my text", replaced.clone())}
                }
            </div>
            <textarea
                aria-label="The program"
                spellcheck="false"
                autocapitalize="off"
                value={text.clone()}
                oninput={typing(&dispatcher, Field::Source)}
                {onkeydown}
            />
            <Alert message={error.clone()} />
            <div class="row">
                <Button class="primary" command={Command::Submit(Field::Source)}>{"Run"}</Button>
                <OpenFile />
                if *can_be_proved {
                    <Button class="leads" command={Command::CheckProof}>{"Check the proof"}</Button>
                }
            </div>
            <p class="note">
                if *is_running {
                    {"This is the program that runs."}
                } else {
                    {"Your changes are not running yet. Press Run, or Ctrl+Enter."}
                }
            </p>
            <Search ..*search />
        </Scroller>
    }
}

#[derive(Properties, Clone, Copy, PartialEq, Debug)]
struct SearchProps {
    program: Version,
    rule: Rule,
    n: usize,
    /// None where the query is the user's own.
    queens: Option<usize>,
}

#[component]
fn Search(props: &SearchProps) -> Html {
    let program_item = |&program: &Version| SelectItem {
        label: AttrValue::Static(program.into()),
        command: Command::Choose(vec![Setting::Source(None), Setting::Program(Some(program))]),
        selected: program == props.program,
    };
    let queens_item = |queens: usize| SelectItem {
        label: count(queens as u64, "queen").into(),
        command: Command::set(Setting::Queens(Some(queens))),
        selected: Some(queens) == props.queens,
    };
    let programs: Vec<SelectItem> = Version::VARIANTS.iter().map(program_item).collect();
    let rules = vec![
        SelectItem::for_option("leftmost goal", Setting::Rule, Rule::Leftmost, props.rule),
        SelectItem::for_option("rightmost goal", Setting::Rule, Rule::Rightmost, props.rule),
    ];
    let queens: Vec<SelectItem> = (0..=props.n).map(queens_item).collect();
    html! {
        <div class="row" role="group" aria-label="Other forms">
            <Select name="Built-in program" items={programs} />
            <Select name="Selection rule" items={rules} />
            if props.queens.is_some() {
                <Select name="Queens to place" items={queens} />
            }
        </div>
    }
}

#[component]
fn OpenFile() -> Html {
    let onchange = use_dispatcher().handler(|dispatcher, event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let Some(file) = input.files().and_then(|files| files.get(0)) else { return };
        let dispatcher = dispatcher.clone();
        spawn_local(async move {
            let command = match read(&file).await {
                Ok(source) => Command::Fill(Field::Source, source),
                Err(why) => Command::Notify(Some(why.to_string())),
            };
            // The same file can then be opened again.
            input.set_value("");
            dispatcher.send(command);
        });
    });
    html! {
        <div class="file">
            <label><span>{"Open a .pl file"}</span><input type="file" {onchange} /></label>
        </div>
    }
}

#[derive(Debug, thiserror::Error)]
enum FileError {
    #[error("The file is longer than the limit of 64 KiB.")]
    TooLong,
    #[error("The browser could not read the file.")]
    Unreadable,
}

async fn read(file: &File) -> Result<String, FileError> {
    if file.size() > MAX_FILE_BYTES as f64 {
        return Err(FileError::TooLong);
    }
    let bytes = blob::bytes(file).await.map_err(|_| FileError::Unreadable)?;
    Ok(decode(&bytes))
}
