//! The screen. Every part is a function of the session, and answers with commands.

mod app;
mod coach;
mod controls;
mod editor;
mod figure;
mod follower;
mod gallery;
mod help;
mod measured;
mod menu;
mod parts;
mod share;
mod specification;
mod stage;
mod tree;

pub use app::{App, Shared};
