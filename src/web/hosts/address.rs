//! The URL of a page that is the widget: it gives the options, and follows the position.

use super::storage;
use crate::web::time::now_ms;
use crate::web::widget::Widget;
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::window;
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use stepper::export::fragment;
use stepper::options::{Key, Scope, Setting, Settings};
use wasm_bindgen::JsValue;
use web_sys::UrlSearchParams;

/// After a change of the URL, the next waits until there has been no step for this long. A change costs a quarter of a
/// step's time, and Safari throws after 100 of them in 10 seconds.
const REST_MS: u32 = 125;
/// While steps keep coming, the URL still follows at this interval.
const MOST_LAG_MS: f64 = 1000.0;

pub fn opening_settings(attributes: &Settings) -> Settings {
    match storage::recall() {
        // The stored hash names every option that was set. Any other was cleared, whatever the first URL says.
        Some(hash) => Settings::default().with(parse(&hash)),
        None => url_settings(attributes),
    }
}

/// The options in a query or a hash.
fn parse(part: &str) -> Vec<Setting> {
    // The query is read at every step, and is nearly always empty.
    if part.is_empty() {
        return Vec::new();
    }
    let Ok(parameters) = UrlSearchParams::new_with_str(part.trim_start_matches(['#', '?'])) else { return Vec::new() };
    Key::ALL.iter().filter_map(|&key| Some(Setting::parse(key, &parameters.get(key.name())?))).collect()
}

/// The settings that the hash overrides: the attributes, themselves overridden by the URL's query.
fn base_settings(attributes: &Settings) -> Settings {
    let query = window().location().search().unwrap_or_default();
    attributes.clone().with(parse(&query))
}

fn url_settings(attributes: &Settings) -> Settings {
    let hash = window().location().hash().unwrap_or_default();
    base_settings(attributes).with(parse(&hash))
}

/// The hash that turns `base` into `wanted`.
fn hash_for(wanted: &Settings, base: &Settings) -> String {
    // One position replaces another, which then needs no clearing.
    let has_position = Key::in_scope(Scope::Position).any(|key| wanted.is_set(key));
    let mut options = Vec::new();
    for &key in Key::ALL {
        let is_replaced = has_position && key.scope() == Scope::Position;
        match wanted.text(key) {
            Some(text) => options.push((key, text)),
            None if base.is_set(key) && !is_replaced => options.push((key, String::new())),
            None => {}
        }
    }
    format!("#{}", fragment(options))
}

#[derive(Debug)]
pub struct Address {
    widget: Rc<Widget>,
    attributes: Settings,
    written_at_ms: Cell<f64>,
    /// It runs from the last step until the rest is over.
    rest: RefCell<Option<Timeout>>,
}

impl Address {
    pub fn new(widget: &Rc<Widget>, attributes: Settings) -> Rc<Address> {
        Rc::new(Address {
            widget: widget.clone(),
            attributes,
            written_at_ms: Cell::default(),
            rest: RefCell::default(),
        })
    }

    pub fn listen(self: Rc<Self>) -> EventListener {
        EventListener::new(&window(), "hashchange", move |_| {
            let settings = url_settings(&self.attributes);
            self.widget.update(|session| session.set_options(settings.all()));
        })
    }

    /// Writes the position to the URL. Only the hash is written, because that is allowed from disk too, and no
    /// server then has to accept a long program.
    pub fn update(self: &Rc<Self>) {
        let hash = hash_for(&self.widget.session().bookmark(), &base_settings(&self.attributes));
        storage::remember(&hash);
        let is_due = self.rest.borrow().is_none() || now_ms() - self.written_at_ms.get() > MOST_LAG_MS;
        if is_due {
            self.write(&hash);
        }
        self.start_rest((!is_due).then_some(hash));
    }

    /// `unwritten` is the hash to write when the rest is over.
    fn start_rest(self: &Rc<Self>, unwritten: Option<String>) {
        let address = self.clone();
        let end_rest = move || {
            address.rest.take();
            if let Some(hash) = unwritten {
                address.write(&hash);
                address.start_rest(None);
            }
        };
        self.rest.replace(Some(Timeout::new(REST_MS, end_rest)));
    }

    fn write(&self, hash: &str) {
        self.written_at_ms.set(now_ms());
        if let Ok(history) = window().history() {
            // A sandbox refuses this, and the widget goes on without it.
            let _ = history.replace_state_with_url(&JsValue::NULL, "", Some(hash));
        }
    }
}
