//! The choice of a tool, and what to do in it.

use super::files::SaveButton;
use super::ticks::Checkbox;
use crate::web::components::copier::CopyButton;
use crate::web::components::dispatcher::use_dispatcher;
use crate::web::components::parts::{Button, Select, SelectItem};
use stepper::export::{Companion, Download, Instruction, SlideTool};
use stepper::options::{Aspect, Setting};
use stepper::session::{Command, Session, SlideChange};
use strum::VariantArray;
use yew::prelude::*;

#[derive(Properties, PartialEq, Debug)]
pub struct RecipeProps {
    tool: SlideTool,
    snippet: Option<AttrValue>,
    is_unbounded: bool,
    has_controls: bool,
    loops: bool,
    aspect: Aspect,
}

impl RecipeProps {
    pub fn read(session: &Session) -> RecipeProps {
        RecipeProps {
            tool: session.slide().tool(),
            snippet: session.slide().snippet().map(AttrValue::from),
            is_unbounded: session.slide().is_snippet_unbounded(),
            has_controls: session.slide().has_controls(),
            loops: session.slide().loops(),
            aspect: session.options().aspect,
        }
    }
}

#[component]
pub fn Recipe(props: &RecipeProps) -> Html {
    let choose = |tool| Command::ChangeSlide(SlideChange::ChooseTool(tool));
    html! {
        <div class="recipe">
            <h3>{"A slide for"}</h3>
            <div class="tools" role="group" aria-label="Tool">
                for &tool in SlideTool::VARIANTS {
                    <Button pressed={tool == props.tool} command={choose(tool)}>{tool.label()}</Button>
                }
            </div>
            <ol>
                if let Some(pasting) = props.tool.pasting() {
                    <li>
                        if let Some(snippet) = &props.snippet {
                            <CopyButton class="primary" label="Copy snippet" text={snippet} />
                            {format!(" {pasting}")}
                        } else {
                            {"The snippet needs the number of clicks, which is not known yet."}
                        }
                    </li>
                }
                {for props.tool.instructions().iter().map(instruction)}
            </ol>
            // A live slide takes its shape from the deck. But a choice that has been made stays in sight.
            if !props.tool.is_live() || props.aspect != Aspect::default() {
                <div class="row"><Select name="Shape of exported slides" items={shapes(props.aspect)} /></div>
            }
            if props.tool.is_live() {
                <textarea aria-label="Snippet" readonly=true rows="3" value={props.snippet.clone().unwrap_or_default()} />
                <div class="row live">
                    <Checkbox label="With controls" is_ticked={props.has_controls} change={SlideChange::ToggleControls} />
                    <Checkbox label="Play in a loop" is_ticked={props.loops} change={SlideChange::ToggleLoop} />
                    if props.is_unbounded {
                        <p class="note">{"With no range marked, it opens at this step."}</p>
                    }
                </div>
            }
        </div>
    }
}

fn shapes(chosen: Aspect) -> Vec<SelectItem> {
    [(Aspect::Wide, "16:9 slides"), (Aspect::Narrow, "4:3 slides")]
        .map(|(aspect, label)| SelectItem::for_option(label, Setting::Aspect, aspect, chosen))
        .into()
}

fn instruction(instruction: &Instruction) -> Html {
    html! {
        <li>
            for &download in instruction.downloads {
                {button(download)}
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

fn button(download: Download) -> Html {
    match download {
        Download::Companion(companion) => html! { <CompanionButton {companion} /> },
        Download::File { format, label } => html! { <SaveButton class="primary" {format} {label} /> },
    }
}

#[derive(Properties, PartialEq, Debug)]
struct CompanionButtonProps {
    companion: Companion,
}

#[component]
fn CompanionButton(&CompanionButtonProps { companion }: &CompanionButtonProps) -> Html {
    let onclick = use_dispatcher().handler(move |dispatcher, _| dispatcher.save_companion(companion));
    html! { <button type="button" {onclick}>{format!("Save {}", companion.file_name())}</button> }
}
