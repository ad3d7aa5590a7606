//! The clock, and sharing the thread with the browser.

use js_sys::{Date, Promise};
use std::cell::RefCell;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;
use web_sys::MessageChannel;

/// Work that the user waits for goes on this long before the browser has its turn.
pub const SLICE_MS: f64 = 10.0;

pub fn now_ms() -> f64 {
    Date::now()
}

thread_local! {
    /// The channels that are not in use. They are reused, because a long export yields thousands of times and
    /// a browser is slow to free a channel.
    static CHANNELS: RefCell<Vec<MessageChannel>> = RefCell::default();
}

/// Lets the browser paint and take input. A timer would be clamped to 4 ms, and to a second in a hidden tab.
pub async fn yield_to_browser() {
    let Some(channel) = CHANNELS.with_borrow_mut(Vec::pop).or_else(|| MessageChannel::new().ok()) else { return };
    let delivered = Promise::new(&mut |resolve, _reject| channel.port1().set_onmessage(Some(&resolve)));
    if channel.port2().post_message(&JsValue::NULL).is_ok() {
        let _ = JsFuture::from(delivered).await;
        CHANNELS.with_borrow_mut(|channels| channels.push(channel));
    }
}
