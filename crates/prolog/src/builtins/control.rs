//! The table of control constructs. `engine/control.rs` executes them.

use super::{BuiltIn, Collector};

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Control {
    Cut,
    Commit,
    /// A disjunction `(A ; B)` or an if-then-else `(C -> T ; E)`.
    Or,
    IfThen,
    Once,
    Ignore,
    Not,
    Forall,
    Call,
    /// `apply/2`, which is `call/N` with the further arguments in a list.
    Apply,
    Phrase,
    Collect(Collector),
}

pub const BUILT_INS: &[BuiltIn] = &[
    BuiltIn::new("true", 0, |_| Ok(true)),
    BuiltIn::new("otherwise", 0, |_| Ok(true)),
    BuiltIn::new("repeat", 0, |call| {
        call.next_attempt = Some(call.attempt + 1);
        Ok(true)
    }),
    BuiltIn::new("fail", 0, |_| Ok(false)),
    BuiltIn::new("false", 0, |_| Ok(false)),
    BuiltIn::control("!", 0, Control::Cut).leftmost_only(),
    BuiltIn::control(";", 2, Control::Or),
    BuiltIn::control("|", 2, Control::Or),
    BuiltIn::control("->", 2, Control::IfThen).leftmost_only(),
    BuiltIn::control("once", 1, Control::Once).leftmost_only(),
    BuiltIn::control("ignore", 1, Control::Ignore).leftmost_only(),
    BuiltIn::control("\\+", 1, Control::Not).leftmost_only(),
    BuiltIn::control("not", 1, Control::Not).leftmost_only(),
    BuiltIn::control("forall", 2, Control::Forall).leftmost_only(),
    BuiltIn::control("time", 1, Control::Call),
    BuiltIn::control("apply", 2, Control::Apply),
    BuiltIn::control("call", 1, Control::Call),
    BuiltIn::control("call", 2, Control::Call),
    BuiltIn::control("call", 3, Control::Call),
    BuiltIn::control("call", 4, Control::Call),
    BuiltIn::control("call", 5, Control::Call),
    BuiltIn::control("call", 6, Control::Call),
    BuiltIn::control("call", 7, Control::Call),
    BuiltIn::control("call", 8, Control::Call),
    BuiltIn::control("phrase", 2, Control::Phrase),
    BuiltIn::control("phrase", 3, Control::Phrase),
];
