//! The panels that know about n queens.

pub mod board;
mod commentary;
pub mod compare;
mod domain_board;
pub mod layers;
pub mod proof;
mod ruler;
pub mod search_tree;
pub mod solutions;
pub mod specification;
pub mod tapes;
