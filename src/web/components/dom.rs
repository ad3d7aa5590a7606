//! What event handlers ask of the document: where an event came from, and where the focus should go.

use crate::web::js;
use picture::{Point, Size};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, FocusOptions, HtmlElement, KeyboardEvent, MouseEvent};

/// The root has this attribute while the pointer is in use. No component renders from it, so it is not their state.
const POINTER_ATTRIBUTE: &str = "data-pointer";
/// The root has this attribute from a click until Tab is used, whatever other keys are pressed.
const CLICKED_ATTRIBUTE: &str = "data-clicked";

#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Device {
    Pointer,
    Keyboard,
}

/// The value of the field or menu that an event came from.
pub fn target_value(event: &Event) -> String {
    event.target().and_then(|target| js::field(&target, "value").as_string()).unwrap_or_default()
}

pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

pub fn is_within(event: &Event, selector: &str) -> bool {
    closest(event, selector).is_some()
}

/// The pointer's place in the picture of this size that `holder` starts with. It is measured on screen, so it is right
/// however a deck scales the slide.
pub fn pointer_in(event: &MouseEvent, holder: &str, size: Size) -> Option<Point> {
    const PIXEL_CENTRE: f64 = 0.5;
    let shown = closest(event, holder)?.first_element_child()?.get_bounding_client_rect();
    let across = (f64::from(event.client_x()) + PIXEL_CENTRE - shown.x()) / shown.width();
    let down = (f64::from(event.client_y()) + PIXEL_CENTRE - shown.y()) / shown.height();
    Some(Point::new(across as f32 * size.width, down as f32 * size.height))
}

fn root(event: &Event) -> Option<HtmlElement> {
    closest(event, ".root")?.dyn_into().ok()
}

/// Gives the focus to the widget as a whole, so that the clicker's keys step again.
pub fn release_focus(event: &Event) {
    if let Some(root) = root(event) {
        focus_in_place(&root);
    }
}

/// Gives an element the focus without scrolling to it.
pub fn focus_in_place(element: &HtmlElement) {
    let options = FocusOptions::new();
    options.set_prevent_scroll(true);
    let _ = element.focus_with_options(&options);
}

pub fn note_device(event: &Event, device: Device) {
    if let Some(root) = root(event) {
        let _ = root.toggle_attribute_with_force(POINTER_ATTRIBUTE, device == Device::Pointer);
        if device == Device::Pointer {
            let _ = root.set_attribute(CLICKED_ATTRIBUTE, "");
        }
    }
}

/// Handles the release of Tab, because the press of a Tab that leads into the widget goes to its host.
pub fn note_tab(event: KeyboardEvent) {
    if event.key() == "Tab"
        && let Some(root) = root(&event)
    {
        let _ = root.remove_attribute(CLICKED_ATTRIBUTE);
    }
}

pub fn last_device(event: &Event) -> Device {
    if root(event).is_some_and(|root| root.has_attribute(POINTER_ATTRIBUTE)) {
        Device::Pointer
    } else {
        Device::Keyboard
    }
}
