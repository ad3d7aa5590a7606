//! What the keys do.

use super::{Command, Session};
use crate::options::whole_number;
use crate::timeline::Target;

/// For the list that `?` shows.
pub const KEYS: [(&str, &str); 9] = [
    ("→  ↓  PageDown", "forward"),
    ("←  ↑  PageUp", "back"),
    ("Home  End", "the first step, the last step"),
    ("Space", "play or pause"),
    ("Escape", "cancel a long search, or close what is open"),
    ("Tab", "to the board; there the arrows explore the squares"),
    ("Enter", "on the board: look from this row, as a click does"),
    ("1 to 9, 0", "in Predict: this column or cell, or none"),
    ("?", "this list"),
];

/// What has the focus, as far as it has a use of its own for keys.
#[derive(Clone, Copy, PartialEq)]
pub enum Focus {
    Nothing,
    Button,
    /// A text field or a menu.
    Field,
    /// Something that scrolls up and down.
    Scroller,
    Stage {
        scrolls: bool,
    },
}

#[derive(PartialEq)]
pub enum KeyUse {
    Apply(Command),
    /// The browser acts on it, and the host must not.
    Native,
    /// It would move past the end of the range, forwards or not. The host may change slide.
    Leave(bool),
    Ignore,
}

impl Session {
    /// `in_deck`: a slide deck does the stepping, so it must get the clicker's keys.
    pub fn use_of(&self, key: &str, focus: Focus, in_deck: bool) -> KeyUse {
        let exploring = self.search.probe.filter(|_| matches!(focus, Focus::Stage { .. }));
        let scrolls = matches!(focus, Focus::Scroller | Focus::Stage { scrolls: true });
        KeyUse::Apply(match (key, exploring) {
            // A clicker works wherever the focus was left.
            ("PageDown", _) => return self.turn(true, in_deck),
            ("PageUp", _) => return self.turn(false, in_deck),
            _ if focus == Focus::Field => return KeyUse::Native,
            ("ArrowUp", Some(_)) => Command::Explore(-1, 0),
            ("ArrowDown", Some(_)) => Command::Explore(1, 0),
            ("ArrowLeft", Some(_)) => Command::Explore(0, -1),
            ("ArrowRight", Some(_)) => Command::Explore(0, 1),
            ("Enter", Some((row, _))) => Command::Pick(row),
            ("Enter", None) if matches!(focus, Focus::Stage { .. }) => Command::Explore(0, 0),
            ("ArrowUp" | "ArrowDown", _) if scrolls => return KeyUse::Native,
            (" " | "Enter", _) if focus == Focus::Button => return KeyUse::Native,
            ("ArrowRight" | "ArrowDown", _) => return self.turn(true, in_deck),
            ("ArrowLeft" | "ArrowUp", _) => return self.turn(false, in_deck),
            (" " | "Home" | "End", _) if in_deck => return KeyUse::Ignore,
            (" ", _) => Command::Play,
            ("Home", _) => Command::Go(Target::Step(0)),
            ("End", _) => Command::Go(Target::END),
            ("?", _) => Command::Help,
            ("Escape", _) => return self.escape().map_or(KeyUse::Ignore, KeyUse::Apply),
            _ => return self.guess(key).map_or(KeyUse::Ignore, KeyUse::Apply),
        })
    }

    fn guess(&self, key: &str) -> Option<Command> {
        let digit = whole_number("", key, 0, self.options.n as u64).ok().filter(|_| self.is_asking())? as usize;
        Some(Command::Guess((digit > 0).then_some(digit)))
    }

    fn turn(&self, forward: bool, in_deck: bool) -> KeyUse {
        match &self.tour {
            Some(tour) => {
                KeyUse::Apply(Command::Tour(Some(if forward { tour.stop + 1 } else { tour.stop.saturating_sub(1) })))
            }
            None if in_deck => KeyUse::Ignore,
            None if self.is_at_end(forward) => KeyUse::Leave(forward),
            None => KeyUse::Apply(if forward { Command::Next } else { Command::Previous }),
        }
    }

    /// A clicker has an Escape key, so it never closes a drawer that the options asked for.
    fn escape(&self) -> Option<Command> {
        let picked = self.search.standpoint.as_ref().filter(|standpoint| standpoint.traced);
        let opened = self.drawers.iter().find(|&&drawer| !self.options.shows(drawer));
        (self.is_moving() || self.playing)
            .then_some(Command::Cancel)
            .or(self.help.then_some(Command::Help))
            .or(self.notice.as_ref().map(|_| Command::Notify(None)))
            .or(self.search.probe.map(|_| Command::Probe(None)))
            .or(picked.map(|standpoint| Command::Pick(standpoint.row)))
            .or(opened.map(|&drawer| Command::Toggle(drawer)))
            .or(self.tour.as_ref().map(|_| Command::Tour(None)))
    }
}
