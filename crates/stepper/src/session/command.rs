//! Everything that a user can ask of a session, and what it tells its host.

use super::{Completion, Field, Guess, NamedView, Page, SlideChange, Speed};
use crate::examples::Example;
use crate::options::{Panel, Setting};
use crate::problem::State;
use crate::scene::Pan;
use prolog::Branch;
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
    /// Stops moves, play and long tasks.
    Cancel,
    TogglePlay,
    /// One move of play.
    Tick,
    SetSpeed(Speed),
    /// Sets options with the widget's own controls.
    Choose(Vec<Setting>),
    ToggleDrawer(Panel),
    ToggleHelp,
    /// Opens or closes the list of views.
    ToggleViews,
    /// With none, the main screen.
    ShowView(Option<&'static NamedView>),
    DismissError,
    /// Shows a passing message, or clears it.
    Notify(Option<String>),
    /// Points at a square, or at none.
    Probe(Option<Square>),
    /// Points at a variable, or at none.
    PointAt(Option<String>),
    /// Moves the probe by keyboard, which a screen reader is told of.
    MoveProbe {
        down: isize,
        right: isize,
    },
    /// Looks from a row, or stops doing so.
    PickRow(usize),
    /// Pins the queen of that row to a square, or sets her free.
    Pin(Square),
    /// Whether a click on a square pins.
    TogglePinning,
    Guess(Guess),
    /// A stop past the last ends the tour.
    VisitStop(usize),
    LeaveTour,
    Type(Field, String),
    Submit(Field),
    /// Puts a ready-made text in a field and acts on it.
    Fill(Field, String),
    /// What was typed and not sent gives way to what is in force.
    Abandon(Field),
    TurnTo(Page),
    ChangeSlide(SlideChange),
    /// Makes the editor's remarks anew, if its text has changed.
    Review,
    /// The editor goes to its remark with this index.
    VisitRemark(usize),
    OpenBuiltIn(BuiltInProgram),
    /// Shows its text in the editor; with none, the user's.
    ReadProgram(Option<BuiltInProgram>),
    /// Runs it on its first query.
    OpenExample(&'static Example),
    /// Runs the user's text that another has taken the place of.
    ReturnToOwnText,
    /// Runs the text in the editor, and checks its proof.
    CheckProof,
    /// Opens or folds the edge of the tree above the node with this branch.
    ToggleEdge(Branch),
    /// Moves the drawing in a panel, until the step or an option changes.
    Pan(Pan),
    Recentre,
    ToggleGrouping,
    /// The numbers of the answers that the gallery has in sight.
    LoadAnswers(Range<usize>),
}

impl Command {
    pub fn set(setting: Setting) -> Command {
        Command::Choose(vec![setting])
    }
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
