//! The Prolog of docs/prolog.md, against worked traces and a real SWI-Prolog.
#![cfg(not(target_arch = "wasm32"))]

mod built_ins;
mod constraints;
mod control;
mod course;
mod database;
mod examples;
mod loading;
mod output;
mod steps;
mod swipl;
