//! What the reveal.js plugin calls, and pages may not. `static/bundle.d.ts` declares it.

use super::api::Core;
use super::js;
use super::task::LongTask;
use js_sys::Promise;
use std::task::Poll;
use stepper::options::{Key, Setting};
use stepper::session::{Clicker, Command};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::future_to_promise;

#[wasm_bindgen]
impl Core {
    /// Resolves to the number of stops that a deck walks through. From this call on, the clicker's keys are the deck's.
    #[wasm_bindgen(js_name = listStops)]
    pub fn list_stops(&self) -> Promise {
        self.widget.clicker.set(Clicker::Deck);
        let widget = self.widget.clone();
        let mut task = LongTask::start(&widget);
        future_to_promise(async move {
            loop {
                // A loop walks by itself.
                if widget.session().options().looping.is_on() {
                    return Ok(0.into());
                }
                if let Poll::Ready(count) = widget.update_unseen(|session| session.advance_listing()) {
                    return Ok(count.into());
                }
                if task.pause(|| "Finding this slide’s steps…".into()).await.is_err() {
                    widget.update_unseen(|session| session.apply(Command::CutListingShort));
                }
            }
        })
    }

    pub fn stop(&self) -> Option<usize> {
        let session = self.widget.session();
        session.navigator().stop(session.options())
    }

    #[wasm_bindgen(js_name = goToStop)]
    pub fn go_to_stop(&self, index: usize) {
        self.widget.send(Command::GoToStop(index));
    }

    /// The options in force, which the widget's own controls may have changed from its attributes.
    pub fn options(&self) -> JsValue {
        let session = self.widget.session();
        texts(Key::ALL.iter().map(|&key| session.configuration().chosen().get(key)).collect())
    }

    #[wasm_bindgen(js_name = printedOptions)]
    pub fn printed_options(&self) -> JsValue {
        let session = self.widget.session();
        texts(session.navigator().printed_settings(session.configuration().chosen()))
    }

    /// Stops play when the slide is left. A loop only rests, and goes on when it is in sight again.
    pub fn pause(&self) {
        if self.widget.session().navigator().player().is_playing() && !self.widget.session().options().looping.is_on() {
            self.widget.send(Command::TogglePlay);
        }
    }

    #[wasm_bindgen(js_name = leaveDeck)]
    pub fn leave_deck(&self) {
        self.widget.clicker.set(Clicker::Widget);
    }
}

/// An object that maps each option's name to its value, spelt as in an attribute.
fn texts(settings: Vec<Setting>) -> JsValue {
    js::object(settings.iter().map(|setting| (setting.key().name(), setting.text().unwrap_or_default().into())))
}
