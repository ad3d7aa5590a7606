//! Stops a drag that the widget uses from reaching the host, which would take it for a swipe.

use crate::web::js;
use gloo::events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event};

/// What a finger drags or scrolls. reveal.js has `data-prevent-swipe`, but cannot see into a shadow root.
const DRAGGED: &str =
    ".scrubber, .drawer, .editor, .popup, .scroller, input, textarea, .stage.tall, .stage:has(.window)";

pub fn keep_drags(mount: &Element) -> [EventListener; 2] {
    ["pointermove", "touchmove"].map(|name| EventListener::new(mount, name, keep_drag))
}

fn keep_drag(event: &Event) {
    let is_by_finger = event.type_() == "touchmove" || js::field(event, "pointerType") == "touch";
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    if is_by_finger && target.is_some_and(|target| matches!(target.closest(DRAGGED), Ok(Some(_)))) {
        event.stop_propagation();
    }
}
