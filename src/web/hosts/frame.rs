//! The page inside an iframe: the postMessage protocol, and handing keys back to the deck.

use crate::web::arguments::{self, BadArgument};
use crate::web::js;
use crate::web::surroundings::Surroundings;
use crate::web::widget::Widget;
use gloo::events::EventListener;
use gloo::utils::window;
use js_sys::{Object, Reflect};
use std::rc::Rc;
use stepper::options::BadValue;
use stepper::problem::State;
use stepper::session::{Command, Direction, Move};
use strum::{EnumString, VariantNames};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{KeyboardEvent, MessageEvent, Window};

const MESSAGE_TYPE: &str = "queen-layers";
/// The clicker's keys that blank the screen or show the overview.
const DECK_KEYS: [&str; 4] = [".", "b", "B", "Escape"];

/// The methods of the message protocol. Their names are those of the element's methods.
#[derive(Clone, Copy, Debug, EnumString, VariantNames)]
#[strum(serialize_all = "camelCase")]
enum Method {
    Next,
    Prev,
    Seek,
    SeekSolution,
    Cancel,
    State,
}

/// The parent window, if the page is in a frame.
pub fn parent() -> Option<Window> {
    let parent = window().parent().ok()??;
    if Object::is(&parent, &window()) { None } else { Some(parent) }
}

/// Which of its parent's frames the page is in, if it is in a frame.
pub fn index() -> Option<u32> {
    let parent = parent()?;
    let is_this_frame =
        |&index: &u32| Reflect::get_u32(&parent, index).is_ok_and(|frame| Object::is(&frame, &window()));
    Some((0..parent.length()).find(is_this_frame).unwrap_or(0))
}

/// Tells the parent when the widget is ready, and obeys its messages.
pub fn connect(widget: &Rc<Widget>) -> Option<EventListener> {
    let parent = parent()?;
    tell_state_when_settled(widget, "ready");
    let widget = widget.clone();
    Some(EventListener::new(&window(), "message", move |event| {
        let event: &MessageEvent = event.unchecked_ref();
        let message = event.data();
        let is_from_parent = event.source().is_some_and(|source| Object::is(&source, &parent));
        if is_from_parent
            && js::field(&message, "type") == MESSAGE_TYPE
            && let Err(error) = obey(&widget, &message)
        {
            tell("error", [("error", error.to_string().into())]);
        }
    }))
}

fn obey(widget: &Rc<Widget>, message: &JsValue) -> Result<(), BadArgument> {
    let name = js::field(message, "method").as_string().unwrap_or_default();
    let method = name
        .parse()
        .map_err(|_| BadArgument { subject: "method", why: BadValue::not_one_of(Method::VARIANTS.to_vec(), &name) })?;
    let argument = js::field(&js::field(message, "args"), "0");
    // The parent hears of a move by the event `step`.
    let go = |to: Move| widget.queue_move(to, |_| {});
    match method {
        Method::Next => go(arguments::next(&argument)?),
        Method::Prev => go(arguments::previous(&argument)?),
        Method::Seek => go(arguments::seek(&argument)?),
        Method::SeekSolution => go(arguments::seek_solution(&argument)?),
        Method::Cancel => widget.send(Command::Cancel),
        Method::State => tell_state_when_settled(widget, "state"),
    }
    Ok(())
}

fn tell_state_when_settled(widget: &Rc<Widget>, event: &'static str) {
    let asked = Rc::downgrade(widget);
    widget.queue_move(Move::Stay, move |state| {
        let error = asked.upgrade().and_then(|widget| widget.session().error());
        tell(event, [("state", js::state(state)), ("error", js::nullable(error))]);
    });
}

pub fn tell_step(state: &State) {
    tell("step", [("state", js::state(state))]);
}

/// Asks the parent to change slide.
pub fn leave(direction: Direction) {
    let method = match direction {
        Direction::Forward => "next",
        Direction::Back => "prev",
    };
    tell("leave", [("direction", method.into())]);
    call_reveal(method, "");
    give_focus_to_parent();
}

fn give_focus_to_parent() {
    if let Some(parent) = parent() {
        let _ = parent.focus();
    }
}

pub fn pass_key_to_deck(event: &KeyboardEvent, surroundings: &Surroundings) {
    if DECK_KEYS.contains(&event.key().as_str()) {
        call_reveal("triggerKey", &event.key_code().to_string());
    }
    // The overview needs the arrows. In another host Escape opens nothing, and the clicker must go on stepping.
    if event.key() == "Escape" && surroundings.is_framed_by_reveal() {
        give_focus_to_parent();
    }
}

fn tell(event: &str, details: impl IntoIterator<Item = (&'static str, JsValue)>) {
    let heading = [("type", MESSAGE_TYPE.into()), ("event", event.into())];
    post(&js::object(heading.into_iter().chain(details)));
}

/// reveal.js takes its messages as JSON text.
fn call_reveal(method: &str, arguments: &str) {
    post(&format!(r#"{{"method":"{method}","args":[{arguments}]}}"#).into());
}

/// Posts to any origin, because a deck on disk has none, and a step is no secret.
fn post(message: &JsValue) {
    if let Some(parent) = parent() {
        let _ = parent.post_message(message, "*");
    }
}
