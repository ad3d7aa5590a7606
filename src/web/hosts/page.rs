//! The URL of a page that is the widget: it gives the options, and follows the position.

use super::frame;
use crate::export::fragment;
use crate::options::{NAMES, Settings};
use crate::ui::Widget;
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::window;
use std::cell::Cell;
use std::rc::Rc;
use wasm_bindgen::JsValue;
use web_sys::UrlSearchParams;

/// Safari throws after 100 history updates in 10 seconds.
const INTERVAL: u32 = 125;

fn overlay(mut settings: Settings, part: &str) -> Settings {
    if let Ok(parameters) = UrlSearchParams::new_with_str(part.trim_start_matches(['#', '?'])) {
        for name in NAMES {
            parameters.get(name).inspect(|value| settings.set(name, value));
        }
    }
    settings
}

/// The attributes with the query laid over them.
fn fixed(attributes: &Settings) -> Settings {
    overlay(attributes.clone(), &window().location().search().unwrap_or_default())
}

fn from_url(attributes: &Settings) -> Settings {
    overlay(fixed(attributes), &window().location().hash().unwrap_or_default())
}

/// A deck unloads its iframes and loads them again from their first URL, so those also keep their place in storage.
pub fn page_settings(attributes: &Settings) -> Settings {
    overlay(from_url(attributes), &frame::recall().unwrap_or_default())
}

pub struct Address {
    widget: Rc<Widget>,
    attributes: Settings,
    /// Whether an update was made just now, and whether another has been asked for since.
    resting: Cell<bool>,
    due: Cell<bool>,
}

impl Address {
    pub fn new(widget: &Rc<Widget>, attributes: Settings) -> Rc<Address> {
        Rc::new(Address { widget: widget.clone(), attributes, resting: Cell::new(false), due: Cell::new(false) })
    }

    pub fn listen(self: &Rc<Self>) -> EventListener {
        let address = self.clone();
        EventListener::new(&window(), "hashchange", move |_| {
            let settings = from_url(&address.attributes);
            address.widget.change(&mut |session| session.obey(&settings.all()));
        })
    }

    /// Only the hash is written: that is allowed from disk too, and no server has to accept a long program.
    pub fn follow(self: &Rc<Self>) {
        let (wanted, fixed) = (self.widget.session().bookmark(), fixed(&self.attributes));
        let mentioned = NAMES
            .into_iter()
            .filter(|name| wanted.get(name).is_some() || (fixed.get(name).is_some() && *name != "solution"));
        let hash =
            format!("#{}", fragment(&mentioned.map(|name| (name, wanted.get(name).unwrap_or(""))).collect::<Vec<_>>()));
        frame::remember(&hash);
        if self.resting.replace(true) {
            return self.due.set(true);
        }
        // A sandbox refuses this, and the widget goes on without it.
        let _ = window().history().and_then(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(&hash)));
        let address = self.clone();
        let rested = move || {
            address.resting.set(false);
            if address.due.take() {
                address.follow();
            }
        };
        Timeout::new(INTERVAL, rested).forget();
    }
}
