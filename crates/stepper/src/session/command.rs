//! What can be asked of a session, what its parts ask of each other, and what it tells its host.

use super::{Completion, Field, Guess, NamedView, Popup, RangeMark, ShareChange, Speed};
use crate::examples::Example;
use crate::options::{Panel, Setting, SpecificationTab};
use crate::problem::State;
use crate::scene::Pan;
use prolog::timeline::{Direction, Target};
use queens::{BuiltInProgram, Square};
use std::ops::Range;

#[derive(Clone, PartialEq, Debug)]
pub enum Command {
    Next,
    Previous,
    Go(Target),
    /// Goes to the nearest step that uses the clause with this index.
    RunToUse {
        clause: usize,
        direction: Direction,
    },
    /// Goes to the step at which the selected goal has succeeded or failed.
    StepOver,
    /// Stops moves, play and long tasks.
    Cancel,
    TogglePlay,
    /// Makes one move of play.
    Tick,
    SetSpeed(Speed),
    /// Shows the stop of the walk with this index. A deck sends it.
    GoToStop(usize),
    /// Ends the listing of the walk with the stops that have been found so far.
    CutListingShort,
    /// The widget has been put in a document. A loop starts to play.
    Attach,
    /// The widget has been taken out of its document. All work stops, and working memory is freed.
    Detach,
    /// Sets options with the widget's own controls.
    Choose(Vec<Setting>),
    ToggleDrawer(Panel),
    TogglePopup(Popup),
    ClosePopup(Popup),
    ShowView(NamedView),
    DismissError,
    /// Shows a passing message, or clears it.
    Notify(Option<String>),
    /// Points at a square, or at none.
    PointAtSquare(Option<Square>),
    /// Points at a variable, or at none.
    PointAt(Option<String>),
    /// Moves the pointer to another square, and tells a screen reader of it.
    MovePointer {
        down: isize,
        right: isize,
    },
    /// Looks from a row, or stops doing so.
    PickRow(usize),
    /// Pins the queen of that row to a square, or removes that pin.
    Pin(Square),
    /// Switches whether a click on a square pins a queen.
    TogglePinning,
    Guess(Guess),
    /// Goes to the tour's stop with this index. An index past the last stop ends the tour.
    VisitStop(usize),
    LeaveTour,
    Type(Field, String),
    Submit(Field),
    /// Puts a ready-made text in a field and acts on it.
    Fill(Field, String),
    /// Discards what was typed in a field and not submitted.
    Abandon(Field),
    /// Opens the specification's drawer at this tab.
    TurnTo(SpecificationTab),
    MarkRange(RangeMark),
    ChangeShare(ShareChange),
    /// The typing in the editor has paused, so the search follows the text.
    EndTyping,
    ToggleEditor,
    OpenFile {
        name: String,
        text: String,
    },
    /// The program has been saved in a file.
    NoteSaved,
    /// Moves the editor to its remark with this index.
    VisitRemark(usize),
    OpenBuiltIn(BuiltInProgram),
    /// Opens the editor on a built-in program, or on its current text for `None`.
    ReadProgram(Option<BuiltInProgram>),
    /// Runs an example on its first query.
    OpenExample(&'static Example),
    /// Runs the user's earlier text with this index.
    ReturnToText(usize),
    /// Checks the proof of the text in the editor.
    CheckProof,
    /// Shows the proof on an example, at the page where it breaks if there is one.
    ShowProof,
    /// Moves the drawing in a panel, until the step or an option changes.
    Pan(Pan),
    Recentre,
    /// Has the gallery find the answers with these numbers.
    LoadAnswers(Range<usize>),
}

impl Command {
    pub fn set(setting: Setting) -> Command {
        Command::Choose(vec![setting])
    }

    /// Whether the user has asked for something, and not just typed on, moved the pointer or waited.
    pub(super) fn is_deliberate(&self) -> bool {
        use Command::{Attach, PointAt, PointAtSquare, Tick, Type};
        !matches!(self, Type(Field::Source, _) | PointAt(_) | PointAtSquare(_) | Tick | Attach)
    }
}

/// What a part of the session wants done outside itself. The session carries these out in order.
#[derive(Debug)]
pub(super) enum Effect {
    /// Acts as if the user had given this command.
    Apply(Command),
    /// Changes exactly these options. [`Command::Choose`] would also clear others and end the tour.
    Configure(Vec<Setting>),
    OpenEditor,
    /// Changes an option, and leaves the search on screen as it is.
    ChangeBehindSearch(Setting),
    /// Shows a passing message, or clears it.
    Notice(Option<String>),
    /// Has a screen reader say this.
    Announce(String),
    /// Hides the error message that is on screen.
    HideError,
    /// Shows the error message again, even if it has been hidden.
    ShowError,
    Notify(Notification),
}

/// What the host must be told, once the screen shows it.
#[derive(Debug)]
pub enum Notification {
    Step(State),
    /// The options have changed, and the stops of the range with them.
    StopsChanged,
    OptionsChanged,
    /// Predict has put up a question or a verdict, or has taken it down.
    QuestionChanged,
    Completed(Completion, State),
}
