//! What the keys do.

use super::{AnswerPlace, Command, Direction, Guess, Popup, Session};
use crate::options::{Options, Panel, Setting};
use prolog::timeline::Target;

const NO_CLAUSE: &str = "First choose a clause in the program.";

#[derive(Debug)]
pub struct KeyHelp {
    pub keys: &'static str,
    pub meaning: &'static str,
}

/// The list that `?` shows.
pub const KEYS: &[KeyHelp] = &[
    KeyHelp { keys: "→  ↓  PageDown", meaning: "forward" },
    KeyHelp { keys: "←  ↑  PageUp", meaning: "back" },
    KeyHelp { keys: "Home  End", meaning: "the first step, the last step" },
    KeyHelp { keys: "Space", meaning: "play or pause" },
    KeyHelp { keys: "A  Shift+A", meaning: "the next answer, the previous answer" },
    KeyHelp { keys: "S", meaning: "step over the selected goal, to where it has succeeded or failed" },
    KeyHelp { keys: "U  Shift+U", meaning: "run on, or back, to a use of the chosen clause" },
    KeyHelp { keys: "C", meaning: "line the layers up by cell, or by column again" },
    KeyHelp { keys: "Escape", meaning: "cancel a long search, or close what is open" },
    KeyHelp { keys: "Tab", meaning: "to the board; there the arrows explore the squares" },
    KeyHelp { keys: "Enter", meaning: "on the board: look from this row, as a click does" },
    KeyHelp { keys: "←  ↑  →  ↓", meaning: "on a tree’s Centre button: pan the tree" },
    KeyHelp { keys: "P", meaning: "on the board: pin a queen to this square or set her free, as Shift+click does" },
    KeyHelp { keys: "1 to 9, 0", meaning: "in Predict: this choice, or none" },
    KeyHelp { keys: "?", meaning: "this list" },
];

/// The kind of element that has the focus. Some kinds have their own use for certain keys.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Focus {
    Nothing,
    Button,
    /// The button from which the arrows pan a tree.
    PanButton,
    /// A text field or a menu.
    Field,
    /// Something that scrolls up and down.
    Scroller,
    Stage {
        scrolls: bool,
    },
}

/// Who does the stepping, and so must get the clicker's keys.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Default)]
pub enum Clicker {
    #[default]
    Widget,
    Deck,
}

#[derive(PartialEq, Debug)]
pub enum KeyUse {
    Apply(Command),
    /// The browser acts on the key, and the host must not.
    Native,
    /// The key would move past an end of the range. The host may change slide.
    Leave(Direction),
    Ignore,
}

/// Decides what a key press does. `key` is the `key` of a keyboard event.
pub fn key_use(session: &Session, key: &str, focus: Focus, clicker: Clicker) -> KeyUse {
    // A clicker works wherever the focus was left.
    match key {
        "PageDown" => return turn(session, Direction::Forward, clicker),
        "PageUp" => return turn(session, Direction::Back, clicker),
        _ => {}
    }
    if matches!(focus, Focus::Stage { .. })
        && let Some(command) = explore(session, key)
    {
        return KeyUse::Apply(command);
    }
    if is_native(key, focus) {
        return KeyUse::Native;
    }
    let command = match key {
        "ArrowRight" | "ArrowDown" => return turn(session, Direction::Forward, clicker),
        "ArrowLeft" | "ArrowUp" => return turn(session, Direction::Back, clicker),
        " " | "Home" | "End" | "s" | "S" | "a" | "A" if clicker == Clicker::Deck => None,
        " " => Some(Command::TogglePlay),
        "Home" => Some(Command::Go(Target::Step(0))),
        "End" => Some(Command::Go(Target::END)),
        "s" | "S" => Some(Command::StepOver),
        "a" => AnswerPlace::of(session.exploration()).neighbour(Direction::Forward).map(Command::Go),
        "A" => AnswerPlace::of(session.exploration()).neighbour(Direction::Back).map(Command::Go),
        "u" => Some(run_to_use(session, Direction::Forward)),
        "U" => Some(run_to_use(session, Direction::Back)),
        "c" | "C" => realign(session),
        "?" => Some(Command::TogglePopup(Popup::Help)),
        "Escape" => escape(session),
        _ => guess(session, key),
    };
    command.map_or(KeyUse::Ignore, KeyUse::Apply)
}

fn is_native(key: &str, focus: Focus) -> bool {
    match focus {
        Focus::Field => true,
        Focus::Button => matches!(key, " " | "Enter"),
        Focus::PanButton => matches!(key, " " | "Enter") || key.starts_with("Arrow"),
        Focus::Scroller | Focus::Stage { scrolls: true } => matches!(key, "ArrowUp" | "ArrowDown"),
        Focus::Stage { scrolls: false } | Focus::Nothing => false,
    }
}

/// On the stage, Enter starts to explore the squares, and from then on the arrows do.
fn explore(session: &Session, key: &str) -> Option<Command> {
    let Some(square) = session.exploration().pointer().square() else {
        return (key == "Enter").then_some(Command::MovePointer { down: 0, right: 0 });
    };
    match key {
        "ArrowUp" => Some(Command::MovePointer { down: -1, right: 0 }),
        "ArrowDown" => Some(Command::MovePointer { down: 1, right: 0 }),
        "ArrowLeft" => Some(Command::MovePointer { down: 0, right: -1 }),
        "ArrowRight" => Some(Command::MovePointer { down: 0, right: 1 }),
        "Enter" => Some(Command::PickRow(square.row)),
        "p" | "P" => Some(Command::Pin(square)),
        _ => None,
    }
}

/// Runs to a use of the chosen clause, or else of the clause that this step used.
fn run_to_use(session: &Session, direction: Direction) -> Command {
    match session.view().general().chosen_clause().or(session.position().clause()) {
        Some(clause) => Command::RunToUse { clause, direction },
        None => Command::Notify(Some(NO_CLAUSE.into())),
    }
}

fn realign(session: &Session) -> Option<Command> {
    let options = session.options();
    let has_layers = options.shows(Panel::Layers) && session.view().queens.is_some();
    has_layers.then(|| Command::set(Setting::Align(Some(options.align.other()))))
}

fn guess(session: &Session, key: &str) -> Option<Command> {
    let digit: usize = key.parse().ok()?;
    let guess = if digit == 0 { Guess::Nowhere } else { Guess::Place(digit) };
    (session.navigator().predictor().is_asking() && session.navigator().predictor().question()?.offers(guess))
        .then_some(Command::Guess(guess))
}

fn turn(session: &Session, direction: Direction, clicker: Clicker) -> KeyUse {
    match (session.configuration().tour_stop(), direction) {
        (Some(stop), Direction::Forward) => KeyUse::Apply(Command::VisitStop(stop + 1)),
        (Some(stop), Direction::Back) => KeyUse::Apply(Command::VisitStop(stop.saturating_sub(1))),
        (None, _) if clicker == Clicker::Deck => KeyUse::Ignore,
        (None, _) if session.on_screen().shows_proof() => turn_page(session.options(), direction),
        (None, _) if session.navigator().is_at_end(direction, session.options()) => KeyUse::Leave(direction),
        (None, Direction::Forward) => KeyUse::Apply(Command::Next),
        (None, Direction::Back) => KeyUse::Apply(Command::Previous),
    }
}

fn turn_page(options: &Options, direction: Direction) -> KeyUse {
    match options.neighbouring_claim(direction) {
        Some(page) => KeyUse::Apply(Command::set(Setting::Claim(Some(page)))),
        None => KeyUse::Leave(direction),
    }
}

/// Ends the most temporary thing on screen. It never closes a drawer that the options ask for, because a clicker has
/// an Escape key too.
fn escape(session: &Session) -> Option<Command> {
    if session.navigator().is_moving() || session.navigator().player().is_playing() {
        Some(Command::Cancel)
    } else if let Some(popup) = session.drawers().popup() {
        Some(Command::ClosePopup(popup))
    } else if session.forms().is_pinning() && session.exploration().puzzle().is_some() {
        Some(Command::TogglePinning)
    } else if session.messages().notice().is_some() || session.editor().offered_text().is_some() {
        Some(Command::Notify(None))
    } else if session.view().pointed.is_some() {
        Some(Command::PointAt(None))
    } else if session.exploration().pointer().square().is_some() {
        Some(Command::PointAtSquare(None))
    } else if let Some(row) = session.exploration().pointer().picked_row() {
        Some(Command::PickRow(row))
    } else if let Some(drawer) = session.drawers().opened_by_user(session.options()) {
        Some(Command::ToggleDrawer(drawer))
    } else if session.configuration().tour_stop().is_some() {
        Some(Command::LeaveTour)
    } else {
        None
    }
}
