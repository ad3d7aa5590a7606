//! All that one widget knows, and what commands do to it. Knows nothing of Yew or the browser.
//!
//! `Session` is read in `state.rs` and changed in `update/`. Each of its parts keeps its own rules.

mod command;
#[cfg(test)]
mod compare_tests;
mod drawers;
mod editor;
mod exploration;
mod forms;
mod gallery;
mod keys;
mod moves;
mod player;
mod predict;
mod query;
#[cfg(test)]
mod query_tests;
mod refusal;
mod share;
mod state;
#[cfg(test)]
mod tests;
mod tour;
mod track;
mod update;
mod uses;
mod views;
mod walk;

pub use command::{Command, Notification};
pub use editor::{Editor, OwnText, Remark, Unsaved, WarningCount};
pub use exploration::{Exploration, Job};
pub use forms::{Field, Forms, Page};
pub use gallery::{Answer, Gallery};
pub use keys::{Clicker, Focus, KEYS, KeyUse, key_use};
pub use moves::{Completion, LONG_MOVE_MS, Move};
pub use player::Speed;
pub use predict::{Candidate, Guess, Question};
pub use prolog::timeline::Direction;
pub use share::{Length, SlideChange, Tick};
pub use state::Session;
pub use tour::STOPS;
pub use track::Track;
pub use views::{NamedView, is_main_view};
