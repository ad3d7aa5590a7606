//! The screen. `App` reads the session into typed props; the other components draw those, and answer with commands.
//!
//! Beside each bar and drawer stands the `read` that makes its props. Yew passes over a component whose props
//! are as they were, so a step touches only what it changes.

mod app;
mod coach;
mod controls;
mod copier;
mod dispatcher;
mod dom;
mod drawers;
mod editor;
mod menu;
mod messages;
mod panning;
mod parts;
mod query;
mod row_change;
mod scrubber;
mod stage;

pub use app::{App, AppProps, Placing};
