//! The editor of the program.

mod code;
mod copy;
mod files;
mod menus;

use super::drawer::{Drawer, Sources};
use crate::web::components::dispatcher::use_dispatcher;
use crate::web::components::parts::{Button, Scroller, Select};
use code::{Code, CodeProps};
use menus::{Menu, Shortcut};
use stepper::session::{Command, Field};
use yew::prelude::*;

pub const DRAWER: Drawer = Drawer { title: "Edit the program", body };

fn body(sources: &Sources) -> Html {
    let session = sources.session;
    let props = EditorProps {
        menus: menus::menus(session),
        shortcuts: menus::shortcuts(session),
        code: CodeProps::read(session),
        refusal: session.editor().refusal().map(ToString::to_string),
        status: session.editor().status(session.exploration()),
        can_be_proved: session.exploration().problem().specified().is_ok(),
    };
    html! { <Editor ..props /> }
}

#[derive(Properties, PartialEq, Debug)]
struct EditorProps {
    menus: Vec<Menu>,
    shortcuts: Vec<Shortcut>,
    code: CodeProps,
    /// Why the text did not run. Only a screen reader gets this, since it is among the remarks too.
    refusal: Option<String>,
    status: String,
    can_be_proved: bool,
}

#[component]
fn Editor(EditorProps { menus, shortcuts, code, refusal, status, can_be_proved }: &EditorProps) -> Html {
    let dispatcher = use_dispatcher();
    html! {
        <Scroller name="Editor">
            <div class="row small menus" role="group" aria-label="What runs">
                for menu in menus {
                    <Select name={menu.name} items={menu.items.clone()} />
                }
            </div>
            <div class="row small" role="group" aria-label="Other texts">
                for shortcut in shortcuts {
                    <Button pressed={shortcut.pressed} class={shortcut.class()} command={shortcut.command.clone()}>
                        {shortcut.name}
                    </Button>
                }
            </div>
            <Code ..code.clone() />
            <div class="remarks" role="group" aria-label="Mistakes and warnings">
                for (index, remark) in code.remarks.iter().enumerate() {
                    <Button class={<&str>::from(remark.severity)} command={Command::VisitRemark(index)}>
                        {&remark.message}
                    </Button>
                }
            </div>
            <div class="row">
                <Button class="primary" command={Command::Submit(Field::Source)}>{"Run"}</Button>
                <div class="file">
                    <label>
                        <span>{"Open a .pl file"}</span>
                        <input type="file" onchange={dispatcher.handler(files::open)} />
                    </label>
                </div>
                <button type="button" onclick={dispatcher.handler(files::save)}>{"Save"}</button>
                if *can_be_proved {
                    <Button class="leads" command={Command::CheckProof}>{"Check the proof"}</Button>
                }
            </div>
            <p class="note" aria-live="polite">{status}</p>
            <div class="spoken" role="alert">{refusal.as_deref()}</div>
        </Scroller>
    }
}
