//! A framed page's place. A deck unloads its iframes, and loads them again from their first URL.

use super::frame;
use gloo::utils::window;
use js_sys::{Object, Reflect};
use web_sys::Storage;

thread_local! {
    /// Worked out once, before the URL starts to follow the widget. None if the page is in no frame.
    static KEY: Option<String> = key();
}

/// Which of the deck's frames this is, and the URL that it was loaded from.
fn key() -> Option<String> {
    let parent = frame::parent()?;
    let is_this_frame =
        |&index: &u32| Reflect::get_u32(&parent, index).is_ok_and(|frame| Object::is(&frame, &window()));
    let index = (0..parent.length()).find(is_this_frame).unwrap_or(0);
    let url = window().location().href().unwrap_or_default();
    Some(format!("queen-layers {index} {url}"))
}

/// None in a sandbox.
fn storage() -> Option<Storage> {
    window().session_storage().ok()?
}

pub fn recall() -> Option<String> {
    let key = KEY.with(Clone::clone)?;
    storage()?.get_item(&key).ok()?
}

pub fn remember(hash: &str) {
    if let Some(key) = KEY.with(Clone::clone)
        && let Some(storage) = storage()
    {
        // The storage may be full, and the widget goes on without it.
        let _ = storage.set_item(&key, hash);
    }
}
