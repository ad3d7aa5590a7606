//! The browser's storage. A page in a frame keeps its position there, because a deck unloads its iframes and loads
//! them again from their first URL.

use super::frame;
use gloo::utils::{document, window};
use web_sys::Storage;

thread_local! {
    /// The key of a page in a frame. It is worked out once, before the URL starts to follow the widget.
    static KEY: Option<String> = key();
}

/// Which deck this is, which of its frames, and the URL that it was loaded from.
fn key() -> Option<String> {
    let index = frame::index()?;
    let url = window().location().href().unwrap_or_default();
    Some(format!("queen-layers {} {index} {url}", document().referrer()))
}

#[derive(Clone, Copy, Debug)]
pub enum Store {
    /// It lasts until the tab is closed.
    Tab,
    Browser,
}

impl Store {
    /// A sandbox has no storage.
    fn storage(self) -> Option<Storage> {
        match self {
            Store::Tab => window().session_storage().ok()?,
            Store::Browser => window().local_storage().ok()?,
        }
    }

    pub fn read(self, key: &str) -> Option<String> {
        self.storage()?.get_item(key).ok()?
    }

    pub fn write(self, key: &str, value: &str) {
        if let Some(storage) = self.storage() {
            // The storage may be full, and the widget goes on without it.
            let _ = storage.set_item(key, value);
        }
    }

    pub fn remove(self, key: &str) {
        if let Some(storage) = self.storage() {
            let _ = storage.remove_item(key);
        }
    }
}

pub fn recall() -> Option<String> {
    Store::Tab.read(&KEY.with(Clone::clone)?)
}

pub fn remember(hash: &str) {
    if let Some(key) = KEY.with(Clone::clone) {
        Store::Tab.write(&key, hash);
    }
}
