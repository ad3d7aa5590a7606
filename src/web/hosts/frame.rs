//! The page inside an iframe: the postMessage protocol, and handing keys back to the deck.

use crate::options::one_of;
use crate::queens::State;
use crate::session::{Command, Move};
use crate::ui::Widget;
use crate::ui::api::{object, read_move, state, text_or_null};
use gloo::events::EventListener;
use gloo::utils::window;
use js_sys::{Object, Reflect};
use std::rc::Rc;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{MessageEvent, Window};

const TYPE: &str = "queen-layers";
const METHODS: [(&str, ()); 6] =
    [("next", ()), ("prev", ()), ("seek", ()), ("seekSolution", ()), ("cancel", ()), ("state", ())];

fn parent() -> Option<Window> {
    window().parent().ok().flatten().filter(|parent| !Object::is(parent, &window()))
}

/// To any origin: a deck on disk has none, and a step is no secret.
fn post(message: &JsValue) {
    let _ = parent().map(|parent| parent.post_message(message, "*"));
}

pub fn tell(event: &str, fields: &[(&str, JsValue)]) {
    post(&object(&[&[("type", TYPE.into()), ("event", event.into())], fields].concat()));
}

/// The second message is the one that reveal.js obeys.
pub fn leave(forward: bool) {
    let direction = if forward { "next" } else { "prev" };
    tell("leave", &[("direction", direction.into())]);
    post(&format!("{{\"method\":\"{direction}\",\"args\":[]}}").into());
    let _ = parent().map(|parent| parent.focus());
}

/// The clicker's other keys blank the screen or show the overview.
pub fn pass_key(key: &str, code: u32) {
    if matches!(key, "." | "b" | "B" | "Escape") {
        post(&format!("{{\"method\":\"triggerKey\",\"args\":[{code}]}}").into());
    }
}

fn order(widget: &Rc<Widget>, to: Move, reply: &'static str) {
    let asked = Rc::downgrade(widget);
    let ticket = Box::new(move |reached: &State| {
        let error = asked.upgrade().and_then(|widget| widget.session().error());
        if !reply.is_empty() {
            tell(reply, &[("state", state(reached)), ("error", text_or_null(error))]);
        }
    });
    widget.order(to, ticket);
}

pub fn listen(widget: &Rc<Widget>) -> Option<EventListener> {
    let (parent, widget) = (parent()?, widget.clone());
    order(&widget, Move::Stay, "ready");
    Some(EventListener::new(&window(), "message", move |event| {
        let event: &MessageEvent = event.unchecked_ref();
        let field = |of: &JsValue, name: &str| Reflect::get(of, &name.into()).unwrap_or_default();
        let data = event.data();
        if !event.source().is_some_and(|source| Object::is(&source, &parent)) || field(&data, "type") != TYPE {
            return;
        }
        let method = field(&data, "method").as_string().unwrap_or_default();
        match one_of("method", &method, &METHODS).and_then(|()| read_move(&method, &field(&field(&data, "args"), "0")))
        {
            Ok(_) if method == "cancel" => widget.send(Command::Cancel),
            Ok(to) => order(&widget, to, if method == "state" { "state" } else { "" }),
            Err(why) => tell("error", &[("error", why.into())]),
        }
    }))
}

thread_local! {
    /// The URL that the frame was loaded from, and its place among the deck's frames.
    static KEY: Option<String> = parent().map(|parent| {
        let place = (0..parent.length()).find(|&index| Reflect::get_u32(&parent, index).is_ok_and(|frame| Object::is(&frame, &window())));
        format!("{TYPE} {} {}", place.unwrap_or(0), window().location().href().unwrap_or_default())
    });
}

pub fn recall() -> Option<String> {
    KEY.with(|key| window().session_storage().ok()??.get_item(key.as_ref()?).ok()?)
}

pub fn remember(hash: &str) {
    KEY.with(|key| window().session_storage().ok()??.set_item(key.as_ref()?, hash).ok());
}
