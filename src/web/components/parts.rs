//! Buttons, menus and fields that send commands.

use crate::scene::text::runs;
use crate::session::{Command, Field};
use crate::ui::Widget;
use js_sys::Reflect;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

/// The value of the field or menu that an event came from.
pub fn value(event: &Event) -> String {
    event.target().and_then(|target| Reflect::get(&target, &"value".into()).ok()?.as_string()).unwrap_or_default()
}

pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

/// Gives the focus to the widget as a whole, so that the clicker's keys step again.
pub fn rest_focus(event: &Event) {
    if let Some(root) = closest(event, ".root") {
        let options = web_sys::FocusOptions::new();
        options.set_prevent_scroll(true);
        let _ = root.unchecked_ref::<HtmlElement>().focus_with_options(&options);
    }
}

/// Text with the colours of `scene::text`.
pub fn rich(text: &str) -> Html {
    let run = |(ink, run): (Option<crate::scene::Ink>, &str)| match ink {
        Some(ink) => html! { <b class={ink.name()}>{run}</b> },
        None => Html::from(run),
    };
    runs(text).into_iter().map(run).collect()
}

#[derive(Default)]
pub struct Look<'a> {
    pub class: &'static str,
    /// For a button whose face is not its name.
    pub name: Option<&'a str>,
    pub pressed: Option<bool>,
    /// It stays focusable, so that the focus is not lost at the end of the search.
    pub idle: bool,
}

impl Look<'_> {
    pub fn of(class: &'static str) -> Look<'static> {
        Look { class, ..Look::default() }
    }

    pub fn pressed(pressed: bool) -> Look<'static> {
        Look { pressed: Some(pressed), ..Look::default() }
    }
}

pub fn button(face: Html, look: Look, onclick: Callback<MouseEvent>) -> Html {
    let (name, truth) =
        (look.name.map(|name| AttrValue::from(name.to_string())), |value| if value { "true" } else { "false" });
    html! {
        <button type="button" class={look.class} aria-label={name.clone()} title={name} aria-pressed={look.pressed.map(truth)}
            aria-disabled={look.idle.then_some("true")} {onclick}>{face}</button>
    }
}

pub fn block(class: &'static str, children: Vec<Html>) -> Html {
    html! { <div {class}>{for children}</div> }
}

pub fn paragraph(class: &'static str, text: &str) -> Html {
    html! { <p {class}>{rich(text)}</p> }
}

pub fn heading(text: &str) -> Html {
    html! { <h3>{text}</h3> }
}

/// Controls that belong together.
pub fn group(class: &'static str, name: &'static str, children: Vec<Html>) -> Html {
    html! { <div {class} role="group" aria-label={name}>{for children}</div> }
}

pub fn labelled(label: &str, control: Html) -> Html {
    html! { <label><span>{label}</span>{control}</label> }
}

pub fn alert(text: Option<&str>) -> Html {
    html! { <p class="alert" role="alert">{text.unwrap_or("")}</p> }
}

impl Widget {
    pub fn sender<E: 'static>(self: &Rc<Self>, command: Command) -> Callback<E> {
        let widget = self.clone();
        Callback::from(move |_| widget.send(command.clone()))
    }

    pub fn button(self: &Rc<Self>, text: &str, look: Look, command: Command) -> Html {
        button(text.into(), look, self.sender(command))
    }

    pub fn select(self: &Rc<Self>, name: &'static str, choices: Vec<(String, Command)>, chosen: usize) -> Html {
        let options: Html = choices
            .iter()
            .enumerate()
            .map(|(index, choice)| html! { <option selected={index == chosen}>{&choice.0}</option> })
            .collect();
        let widget = self.clone();
        let onchange = move |event: Event| {
            let picked = value(&event);
            choices.iter().filter(|choice| choice.0 == picked).for_each(|choice| widget.send(choice.1.clone()));
            if closest(&event, ".root[data-pointer]").is_some() {
                rest_focus(&event);
            }
        };
        // Once a user has chosen, a browser ignores `selected`; the property always counts.
        html! { <select aria-label={name} title={name} ~selectedIndex={chosen as u32} {onchange}>{options}</select> }
    }

    /// A menu that sets an option; each choice is its label and its value.
    pub fn option(
        self: &Rc<Self>,
        name: &'static str,
        option: &'static str,
        choices: &[(&str, &str)],
        chosen: usize,
    ) -> Html {
        self.select(
            name,
            choices.iter().map(|(label, value)| (label.to_string(), Command::set(option, value))).collect(),
            chosen,
        )
    }

    pub fn typist(self: &Rc<Self>, field: Field) -> Callback<InputEvent> {
        let widget = self.clone();
        Callback::from(move |event: InputEvent| widget.send(Command::Type(field.clone(), value(&event))))
    }

    /// A line of text that Enter sends. A form would not do: a sandbox blocks its submit event.
    pub fn field(self: &Rc<Self>, field: Field, placeholder: &str) -> Html {
        let (text, widget, sent) = (self.session().text(&field), self.clone(), field.clone());
        let counter = matches!(field, Field::Step | Field::Solution);
        let onkeydown = move |event: KeyboardEvent| {
            if event.key() == "Enter" {
                widget.send(Command::Submit(sent.clone()));
            }
            if event.key() == "Escape" || (event.key() == "Enter" && counter && widget.session().notice.is_none()) {
                rest_focus(&event);
            }
        };
        let onblur = match field {
            _ if counter => Some(self.sender(Command::Abandon(field.clone()))),
            Field::From | Field::To if self.session().forms.draft(&field).is_some() => {
                Some(self.sender(Command::Submit(field.clone())))
            }
            _ => None,
        };
        let size = counter.then(|| text.len().clamp(if field == Field::Step { 6 } else { 3 }, 18).to_string());
        html! {
            <input type="text" value={text} {size} placeholder={placeholder.to_string()} inputmode={counter.then_some("numeric")}
                spellcheck="false" autocomplete="off" autocapitalize="off" oninput={self.typist(field)} {onkeydown} {onblur} />
        }
    }
}
