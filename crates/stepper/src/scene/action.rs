//! What the buttons in a picture do.

use super::Pan;
use crate::options::Setting;
use prolog::timeline::{Direction, Target};
use queens::BuiltInProgram;

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Go(Target),
    /// Goes to the nearest step that uses the clause with this index.
    RunToUse {
        clause: usize,
        direction: Direction,
    },
    /// Sets options.
    Choose(Vec<Setting>),
    Pan(Pan),
    /// Shows a program's text in the editor. `None` stands for the user's own program.
    ReadProgram(Option<BuiltInProgram>),
    /// Puts the answers so far on the clipboard.
    CopyAnswers,
    /// Undoes a pan.
    Recentre,
}
