//! Everything that the element and the command line share. It knows nothing of the browser.
//!
//! Each module uses only those before it in this list: [`problem`], [`options`], [`text`], [`scene`], [`export`],
//! [`session`].
//!
//! This crate is internal to Queen Layers, and any release may change it.

pub mod examples;
pub mod export;
pub mod options;
pub mod problem;
pub mod scene;
pub mod search;
pub mod session;
pub mod text;
