//! The Yew components, the element and its hosts. Knows nothing of how resolution works.
//!
//! From the outside in: `deck_api` is called by the reveal.js plugin and `api` by the element, `hosts` ties a widget
//! to a document, `components` draw it, and `widget` runs its session. None of them uses one that comes before it here.

mod api;
mod arguments;
mod blob;
mod canvas;
mod components;
mod deck_api;
mod display;
mod download;
mod hosts;
mod js;
mod style;
mod surroundings;
mod task;
mod time;
mod widget;
