//! Passes keys to the session, and keeps those that it uses from the host.

use super::Widget;
use super::hosts::frame;
use crate::session::{Focus, KeyUse};
use gloo::events::{EventListener, EventListenerOptions};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{Element, EventTarget, KeyboardEvent};

fn focus(target: &Element) -> Focus {
    let is = |selector: &str| target.matches(selector).unwrap_or(false);
    match () {
        _ if is("textarea, select, input[type=text]") => Focus::Field,
        _ if is("button, input:not([type=range]), [role=button]") => Focus::Button,
        _ if is(".stage") => Focus::Stage { scrolls: target.scroll_height() > target.client_height() + 1 },
        _ if is(".scroller") => Focus::Scroller,
        _ => Focus::Nothing,
    }
}

/// A page listens on its document; an embed on itself, so only while it has the focus.
pub fn listen(widget: &Rc<Widget>, on: &EventTarget, is_page: bool) -> EventListener {
    let widget = widget.clone();
    EventListener::new_with_options(on, "keydown", EventListenerOptions::enable_prevent_default(), move |event| {
        let event: &KeyboardEvent = event.unchecked_ref();
        let focus = event.composed_path().get(0).dyn_ref().map_or(Focus::Nothing, focus);
        let (key, modified) = (event.key(), event.ctrl_key() || event.meta_key() || event.alt_key());
        let wanted = match modified {
            true if focus == Focus::Field => KeyUse::Native,
            true => KeyUse::Ignore,
            false => widget.session().use_of(&key, focus, widget.in_deck.get()),
        };
        match wanted {
            KeyUse::Apply(command) => widget.send(command),
            // reveal.js cannot see that a field inside a shadow root has the focus.
            KeyUse::Native => return event.stop_propagation(),
            KeyUse::Leave(forward) if is_page => frame::leave(forward),
            KeyUse::Ignore if is_page && !modified => return frame::pass_key(&key, event.key_code()),
            KeyUse::Leave(_) | KeyUse::Ignore => return,
        }
        event.prevent_default();
        event.stop_propagation();
    })
}
