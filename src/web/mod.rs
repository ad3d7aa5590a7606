//! The Yew components, the element and its hosts. Knows nothing of how resolution works.

mod api;
mod components;
mod download;
mod hosts;
mod keyboard;
mod widget;

use widget::Widget;
