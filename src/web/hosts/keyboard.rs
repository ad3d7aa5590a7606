//! Passes keys to the session, and stops those that it uses from reaching the host.

use super::frame;
use crate::web::widget::Widget;
use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::document;
use std::rc::Rc;
use stepper::session::{Focus, KeyUse, key_use};
use wasm_bindgen::JsCast;
use web_sys::{Element, EventTarget, KeyboardEvent};

/// A page takes the keys of its whole document, and passes those that it cannot use to the deck around it.
pub fn listen_as_page(widget: &Rc<Widget>) -> EventListener {
    let widget = widget.clone();
    on_keydown(&document(), move |event| match use_of(&widget, event) {
        KeyUse::Leave(direction) => {
            frame::leave(direction);
            consume(event);
        }
        KeyUse::Ignore if !is_shortcut(event) => frame::pass_key_to_deck(event, &widget.surroundings),
        key_use => act(&widget, event, key_use),
    })
}

/// An embed takes keys only while it has the focus. Those that it cannot use bubble on to its host.
pub fn listen_as_embed(widget: &Rc<Widget>, mount: &Element) -> EventListener {
    let widget = widget.clone();
    on_keydown(mount, move |event| act(&widget, event, use_of(&widget, event)))
}

fn on_keydown(target: &EventTarget, handle: impl Fn(&KeyboardEvent) + 'static) -> EventListener {
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(target, "keydown", options, move |event| handle(event.unchecked_ref()))
}

fn use_of(widget: &Widget, event: &KeyboardEvent) -> KeyUse {
    let focus = event.composed_path().get(0).dyn_ref().map_or(Focus::Nothing, focus_of);
    if !is_shortcut(event) {
        key_use(&widget.session(), &event.key(), focus, widget.clicker.get())
    } else if focus == Focus::Field {
        KeyUse::Native
    } else {
        KeyUse::Ignore
    }
}

fn act(widget: &Rc<Widget>, event: &KeyboardEvent, key_use: KeyUse) {
    match key_use {
        KeyUse::Apply(command) => {
            widget.send(command);
            consume(event);
        }
        // reveal.js cannot see that a field inside a shadow root has the focus.
        KeyUse::Native => event.stop_propagation(),
        KeyUse::Leave(_) | KeyUse::Ignore => {}
    }
}

fn consume(event: &KeyboardEvent) {
    event.prevent_default();
    event.stop_propagation();
}

fn is_shortcut(event: &KeyboardEvent) -> bool {
    event.ctrl_key() || event.meta_key() || event.alt_key()
}

fn focus_of(target: &Element) -> Focus {
    let is = |selector: &str| target.matches(selector).unwrap_or(false);
    if is("textarea, select, input[type=text]") {
        Focus::Field
    } else if is(".pans") {
        Focus::PanButton
    } else if is("button, input:not([type=range]), [role=button]") {
        Focus::Button
    } else if is(".stage") {
        Focus::Stage { scrolls: is(".tall") }
    } else if is(".scroller") {
        Focus::Scroller
    } else {
        Focus::Nothing
    }
}
