//! The state of one widget, and what commands do to it. It knows nothing of Yew or the browser.
//!
//! A [`Session`] is made of parts, and each part owns its state. The session passes a [`Command`] to the part that
//! it concerns. A part never reaches into another: it returns `Effect`s, which the session carries out.

mod answers;
mod command;
#[cfg(test)]
mod compare_tests;
mod configuration;
mod drawers;
mod edit_access;
mod editor;
mod exploration;
mod forms;
mod keys;
mod messages;
mod mirror;
mod moves;
mod navigator;
mod on_screen;
mod player;
mod predict;
mod query;
#[cfg(test)]
mod query_tests;
#[expect(clippy::module_inception, reason = "this file only lists the parts")]
mod session;
mod share;
#[cfg(test)]
mod tests;
mod tour;
mod track;
mod views;
mod walk;

pub use answers::AnswerPlace;
pub use command::{Command, Notification};
pub use configuration::Configuration;
pub use drawers::{Drawers, Popup};
pub use editor::{ClausePlace, ClausePlaces, Editor, OwnText, Remark, WarningCount, merge_own_texts};
pub use exploration::{Exploration, Gallery, GalleryEntry, Job, Pointer, Survey};
pub use forms::{Field, Forms, RangeMark};
pub use keys::{Clicker, Focus, KEYS, KeyUse, key_use};
pub use messages::Messages;
pub use mirror::{Mirroring, ScreenState};
pub use moves::{Completion, LONG_MOVE_MS, Move};
pub use navigator::Navigator;
pub use on_screen::OnScreen;
pub use player::{Player, Speed};
pub use predict::{Candidate, Guess, Predictor, Question};
pub use prolog::timeline::Direction;
pub use session::Session;
pub use share::{FIGURE_FORMATS, Length, ShareChange, ShareDraft, ShareKind, SlideDraft, Tick};
pub use tour::{STOPS, TourPage};
pub use track::Track;
pub use views::NamedView;
