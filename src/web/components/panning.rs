//! Moves the drawing in a viewport by dragging, by the wheel and by the arrow keys.

use super::dispatcher::{Dispatcher, use_dispatcher};
use super::dom;
use picture::Point;
use std::rc::Rc;
use stepper::options::{Panel, Setting, ZOOMS};
use stepper::scene::{Pan, Picture, Region, allowed_pan};
use stepper::session::Command;
use strum::VariantArray;
use web_sys::Event;
use yew::prelude::*;

// These lengths are in pixels.
/// A press that moves less than this is a click.
const LEAST_DRAG: f32 = 5.0;
const KEY_STRIDE: f32 = 80.0;
const WHEEL_LINE: f32 = 20.0;
/// With Control, or in a pinch, this much of the wheel doubles the zoom.
const WHEEL_TO_DOUBLE: f32 = 200.0;
const PRIMARY_BUTTON: u16 = 1;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum Gesture {
    #[default]
    None,
    Pressed {
        panel: Panel,
        at: Point,
    },
    Dragging {
        panel: Panel,
        at: Point,
    },
}

/// Handlers for the stage.
#[derive(Debug)]
pub struct Panning {
    pub onpointerdown: Callback<PointerEvent>,
    pub onpointermove: Callback<PointerEvent>,
    pub onwheel: Callback<WheelEvent>,
    pub onkeydown: Callback<KeyboardEvent>,
    /// Whether the last press became a drag. The end of a drag must not count as a click.
    pub has_dragged: Callback<(), bool>,
}

#[hook]
pub fn use_panning(picture: &Rc<Picture>) -> Panning {
    let dispatcher = use_dispatcher();
    let gesture = use_mut_ref(Gesture::default);
    let onpointerdown = Callback::from({
        let picture = picture.clone();
        let gesture = gesture.clone();
        move |event: PointerEvent| {
            // In a text, a drag with the mouse selects.
            let part = if event.pointer_type() == "mouse" { ".window:not(.scrolls)" } else { ".window" };
            let pressed = panel_at(&picture, &event, part).map(|panel| Gesture::Pressed { panel, at: spot(&event) });
            gesture.replace(pressed.unwrap_or_default());
        }
    });
    let onpointermove = dispatcher.handler({
        let picture = picture.clone();
        let gesture = gesture.clone();
        move |dispatcher, event| {
            let so_far = *gesture.borrow();
            gesture.replace(drag(dispatcher, &picture, so_far, &event));
        }
    });
    let onwheel = dispatcher.handler({
        let picture = picture.clone();
        move |dispatcher, event| turn_wheel(dispatcher, &picture, &event)
    });
    let onkeydown = dispatcher.handler({
        let picture = picture.clone();
        move |dispatcher, event| press_key(dispatcher, &picture, &event)
    });
    let has_dragged = Callback::from(move |()| matches!(*gesture.borrow(), Gesture::Dragging { .. }));
    Panning { onpointerdown, onpointermove, onwheel, onkeydown, has_dragged }
}

fn drag(dispatcher: &Dispatcher, picture: &Picture, gesture: Gesture, event: &PointerEvent) -> Gesture {
    let (Gesture::Pressed { panel, at } | Gesture::Dragging { panel, at }) = gesture else { return gesture };
    if event.buttons() != PRIMARY_BUTTON {
        return Gesture::None;
    }
    let Some(stage) = dom::closest(event, ".stage") else { return gesture };
    let now = spot(event);
    if matches!(gesture, Gesture::Pressed { .. }) {
        if (now.x - at.x).hypot(now.y - at.y) < LEAST_DRAG {
            return gesture;
        }
        // The stage then gets the release too, and the node under the pointer is not clicked.
        let _ = stage.set_pointer_capture(event.pointer_id());
    }
    pan(dispatcher, picture, panel, Point::new(now.x - at.x, now.y - at.y), event);
    Gesture::Dragging { panel, at: now }
}

/// At the edge of the drawing the wheel is left to scroll the page.
fn turn_wheel(dispatcher: &Dispatcher, picture: &Picture, event: &WheelEvent) {
    let Some(panel) = panel_at(picture, event, ".window") else { return };
    let unit = if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { WHEEL_LINE };
    let by = Point::new(-event.delta_x() as f32 * unit, -event.delta_y() as f32 * unit);
    if event.ctrl_key() {
        event.prevent_default();
        let zoom = dispatcher.ask(|session| session.options().zoom) as f32 * (by.y / WHEEL_TO_DOUBLE).exp2();
        // This rounds in the direction of the turn, so that the slightest turn counts.
        let zoom = if by.y > 0.0 { zoom.ceil() } else { zoom.floor() } as usize;
        let [least, .., most] = ZOOMS;
        dispatcher.send(Command::set(Setting::Zoom(Some(zoom.clamp(least, most)))));
    } else if allowed_pan(picture, panel, by) != Point::default() {
        event.prevent_default();
        pan(dispatcher, picture, panel, by, event);
    }
}

fn press_key(dispatcher: &Dispatcher, picture: &Picture, event: &KeyboardEvent) {
    let Some(panel) = panel_at(picture, event, ".pans") else { return };
    let by = match event.key().as_str() {
        "ArrowLeft" => Point::new(KEY_STRIDE, 0.0),
        "ArrowRight" => Point::new(-KEY_STRIDE, 0.0),
        "ArrowUp" => Point::new(0.0, KEY_STRIDE),
        "ArrowDown" => Point::new(0.0, -KEY_STRIDE),
        _ => return,
    };
    event.prevent_default();
    pan(dispatcher, picture, panel, by, event);
}

/// `by` is in pixels of the screen, on which a deck or a slide's frame may have scaled the picture.
fn pan(dispatcher: &Dispatcher, picture: &Picture, panel: Panel, by: Point, event: &Event) {
    let Some(stage) = dom::closest(event, ".stage") else { return };
    let scale = picture.size.width / stage.get_bounding_client_rect().width() as f32;
    let by = Point::new(by.x * scale, by.y * scale);
    dispatcher.send(Command::Pan(Pan { panel, by: allowed_pan(picture, panel, by) }));
}

/// The panel with a viewport in whose `part` the event happened.
fn panel_at(picture: &Picture, event: &Event, part: &str) -> Option<Panel> {
    let mut panels = Panel::VARIANTS.iter().copied().filter(|&panel| picture.region(Region::Window(panel)).is_some());
    panels.find(|panel| dom::is_within(event, &format!(".{} {part}", panel.name())))
}

fn spot(event: &PointerEvent) -> Point {
    Point::new(event.client_x() as f32, event.client_y() as f32)
}
