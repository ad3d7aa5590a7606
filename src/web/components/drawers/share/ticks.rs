//! What the slide shows.

use crate::web::components::dispatcher::use_dispatcher;
use stepper::session::{Command, Session, SlideChange, Tick};
use yew::prelude::*;

#[derive(Properties, PartialEq, Debug)]
pub struct TicksProps {
    ticks: Vec<Tick>,
}

impl TicksProps {
    pub fn read(session: &Session) -> TicksProps {
        TicksProps { ticks: session.slide().ticks() }
    }
}

#[component]
pub fn Ticks(TicksProps { ticks }: &TicksProps) -> Html {
    html! {
        <div class="ticks" role="group" aria-label="Panels of the slide">
            for tick in ticks {
                <Checkbox label={tick.label} is_ticked={tick.is_ticked} change={SlideChange::TogglePanel(tick.panel)} />
            }
        </div>
    }
}

#[derive(Properties, PartialEq, Debug)]
pub struct CheckboxProps {
    pub label: &'static str,
    pub is_ticked: bool,
    pub change: SlideChange,
}

#[component]
pub fn Checkbox(&CheckboxProps { label, is_ticked, change }: &CheckboxProps) -> Html {
    // The browser has toggled the box already. If the session refuses, only a render puts it back.
    let render = use_force_update();
    let onchange = use_dispatcher().handler(move |dispatcher, _| {
        dispatcher.send(Command::ChangeSlide(change));
        render.force_update();
    });
    html! { <label><input type="checkbox" checked={is_ticked} {onchange} />{label}</label> }
}
