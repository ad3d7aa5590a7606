//! A menu whose items send commands.

use crate::web::components::dispatcher::use_dispatcher;
use crate::web::components::dom::{self, Device};
use stepper::options::Setting;
use stepper::session::Command;
use yew::prelude::*;

#[derive(Clone, PartialEq, Debug)]
pub struct SelectItem {
    pub label: AttrValue,
    pub command: Command,
    pub selected: bool,
}

impl SelectItem {
    /// An item that sets an option to `value`. The default is left unset, which keeps links short.
    pub fn for_option<T: Default + PartialEq>(
        label: &'static str,
        setting: impl FnOnce(Option<T>) -> Setting,
        value: T,
        current: T,
    ) -> SelectItem {
        let selected = value == current;
        let value = if value == T::default() { None } else { Some(value) };
        SelectItem { label: label.into(), command: Command::set(setting(value)), selected }
    }
}

#[derive(Properties, PartialEq, Debug)]
pub struct SelectProps {
    pub name: AttrValue,
    pub items: Vec<SelectItem>,
}

#[component]
pub fn Select(SelectProps { name, items }: &SelectProps) -> Html {
    let onchange = use_dispatcher().handler({
        let items = items.clone();
        move |dispatcher, event: Event| {
            let label = dom::target_value(&event);
            if let Some(item) = items.iter().find(|item| item.label == label) {
                dispatcher.send(item.command.clone());
            }
            if dom::last_device(&event) == Device::Pointer {
                dom::release_focus(&event);
            }
        }
    });
    // Once a user has chosen, a browser ignores `selected`; the property always counts.
    let selected_index = items.iter().position(|item| item.selected);
    html! {
        <select aria-label={name} title={name} ~selectedIndex={selected_index} {onchange}>
            for item in items {
                <option selected={item.selected}>{&item.label}</option>
            }
        </select>
    }
}
