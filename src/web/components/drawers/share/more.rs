//! The choices that most people need not make: the panels, the colours, the shape and what a click does.

use crate::web::components::dispatcher::use_dispatcher;
use crate::web::components::parts::{Icon, Select, SelectItem};
use picture::ColourScheme;
use stepper::export::{Format, Framing};
use stepper::options::{Aspect, By, Setting, Theme};
use stepper::session::{Command, Session, ShareChange, ShareKind};
use web_sys::Element;
use yew::prelude::*;

pub fn more(session: &Session) -> Html {
    let draft = session.share();
    let slide = draft.slide();
    let is_slides = draft.kind() == ShareKind::Slides;
    html! {
        <div class="more">
            <MoreButton is_open={draft.shows_more()} />
            if draft.shows_more() {
                <div class="ticks" role="group" aria-label="Panels">
                    for tick in draft.ticks() {
                        <Checkbox label={tick.label} is_ticked={tick.is_ticked} change={ShareChange::TogglePanel(tick.panel)} />
                    }
                </div>
                <div class="row">
                    if is_slides && slide.pages().is_none() {
                        {labelled("A click moves", strides(session))}
                    }
                    {labelled("Colours", colours(draft.theme()))}
                    if !draft.is_whole_tree() {
                        {labelled("Shape", shapes(session.options().aspect))}
                    }
                </div>
                <div class="ticks">
                    if is_slides && slide.tool().is_live() {
                        <Checkbox label="With controls" is_ticked={slide.has_controls()} change={ShareChange::ToggleControls} />
                        <Checkbox label="Play in a loop" is_ticked={slide.loops()} change={ShareChange::ToggleLoop} />
                    }
                    if !is_slides && !draft.is_whole_tree() && draft.format() != Format::Tikz {
                        <Checkbox label="Crop the margins" is_ticked={draft.framing() == Framing::Cropped} change={ShareChange::ToggleCrop} />
                    }
                </div>
            }
        </div>
    }
}

fn labelled(name: &'static str, items: Vec<SelectItem>) -> Html {
    html! { <label>{name}<Select {name} {items} /></label> }
}

fn strides(session: &Session) -> Vec<SelectItem> {
    let chosen = session.options().by;
    let offered = session.exploration().problem().ways_to_move(chosen);
    [
        (By::Step, "by step"),
        (By::Queen, "by queen"),
        (By::Solution, "by solution"),
        (By::Own, "by step, past the library"),
    ]
    .into_iter()
    .filter(|(by, _)| offered.iter().any(|(other, _)| other == by))
    .map(|(by, label)| SelectItem::for_option(label, Setting::By, by, chosen))
    .collect()
}

fn colours(chosen: Theme) -> Vec<SelectItem> {
    let item = |(theme, scheme, label): (Theme, ColourScheme, &'static str)| SelectItem {
        label: label.into(),
        command: Command::ChangeShare(ShareChange::ChooseColours(scheme)),
        selected: theme == chosen,
    };
    [(Theme::Light, ColourScheme::Light, "light"), (Theme::Dark, ColourScheme::Dark, "dark")].map(item).into()
}

fn shapes(chosen: Aspect) -> Vec<SelectItem> {
    [Aspect::Wide, Aspect::Narrow]
        .map(|aspect| SelectItem::for_option(aspect.into(), Setting::Aspect, aspect, chosen))
        .into()
}

#[derive(Properties, PartialEq, Debug)]
struct MoreButtonProps {
    is_open: bool,
}

#[component]
fn MoreButton(&MoreButtonProps { is_open }: &MoreButtonProps) -> Html {
    let onclick = use_dispatcher().sender(Command::ChangeShare(ShareChange::ToggleMore));
    let button = use_node_ref();
    use_effect_with((is_open, button.clone()), |(is_open, button)| {
        if let Some(button) = button.cast::<Element>().filter(|_| *is_open) {
            scroll_to_end(&button);
        }
    });
    html! {
        <button ref={button} type="button" aria-expanded={is_open.to_string()} {onclick}>
            {Icon::Forward.view()}{"More"}
        </button>
    }
}

/// Brings the choices into sight. Which box scrolls depends on the frame, and the host's page must not.
fn scroll_to_end(button: &Element) {
    for scroller in [".form", ".scroller"].into_iter().filter_map(|selector| button.closest(selector).ok()?) {
        scroller.set_scroll_top(scroller.scroll_height());
    }
}

#[derive(Properties, PartialEq, Debug)]
struct CheckboxProps {
    label: &'static str,
    is_ticked: bool,
    change: ShareChange,
}

#[component]
fn Checkbox(&CheckboxProps { label, is_ticked, change }: &CheckboxProps) -> Html {
    // The browser has toggled the box already. If the session refuses, only a render puts it back.
    let render = use_force_update();
    let onchange = use_dispatcher().handler(move |dispatcher, _| {
        dispatcher.send(Command::ChangeShare(change));
        render.force_update();
    });
    html! { <label><input type="checkbox" checked={is_ticked} {onchange} />{label}</label> }
}
