//! All that decides what a widget shows, as text, and how another session comes to show the same. A deck uses it to
//! keep the speaker's window and the hall's alike, and to keep its place over a reload.

mod facets;
#[cfg(test)]
mod tests;

use super::Session;
use crate::options::{Key, Setting, Settings};
use facets::{FACETS, Facet, TOUR};
use std::task::Poll;

/// It sets the options apart from the facets, some of which have the same names.
const OPTION_PREFIX: &str = "option:";

/// Pairs of a name and a text. A session that is given only some of them keeps the rest of its screen.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct ScreenState(pub Vec<(String, String)>);

impl ScreenState {
    /// Returns `None` during a move, since the screen is about to change.
    pub fn read(session: &Session) -> Option<ScreenState> {
        if session.navigator().is_moving() {
            return None;
        }
        let settings = settings_of_search(session);
        let options = Key::ALL.iter().map(|&key| (name_of(key), settings.text(key).unwrap_or_default()));
        let facets = FACETS.iter().chain([&TOUR]).map(|facet| (facet.name.to_string(), (facet.read)(session)));
        Some(ScreenState(options.chain(facets).collect()))
    }

    fn get(&self, name: &str) -> Option<&str> {
        self.0.iter().find(|(own, _)| own == name).map(|(_, text)| text.as_str())
    }

    fn show_options(&self, session: &mut Session) {
        let wanted = Key::ALL.iter().filter_map(|&key| Some(Setting::parse(key, self.get(&name_of(key))?)));
        let settings = settings_of_search(session);
        let changes: Vec<Setting> = wanted.filter(|setting| *setting != settings.get(setting.key())).collect();
        if !changes.is_empty() {
            session.configure(changes);
        }
    }

    fn show_facet(&self, facet: &Facet, session: &mut Session) {
        if let Some(text) = self.get(facet.name).filter(|&text| text != (facet.read)(session)) {
            (facet.show)(session, text);
        }
    }
}

/// A text with an error is a facet. As an option, it would replace the search that stays on screen behind it.
fn settings_of_search(session: &Session) -> Settings {
    session.configuration().settings().clone().with([session.editor().running_source()])
}

fn name_of(key: Key) -> String {
    format!("{OPTION_PREFIX}{}", key.name())
}

/// Brings a session to a screen, one part after another.
#[derive(Debug)]
pub struct Mirroring {
    wanted: ScreenState,
    /// The facets that are still to be shown. It is `None` until the options have been set.
    remaining: Option<&'static [Facet]>,
}

impl Mirroring {
    pub fn new(wanted: ScreenState) -> Mirroring {
        Mirroring { wanted, remaining: None }
    }

    /// Shows as much as it can. While it is pending, the caller must finish the session's moves and call again.
    pub fn advance(&mut self, session: &mut Session) -> Poll<()> {
        let remaining = self.remaining.get_or_insert_with(|| {
            // A stop of the tour brings options of its own, which the user may have changed since.
            self.wanted.show_facet(&TOUR, session);
            self.wanted.show_options(session);
            FACETS
        });
        while !session.navigator().is_moving() {
            let Some(facet) = remaining.split_off_first() else { return Poll::Ready(()) };
            self.wanted.show_facet(facet, session);
        }
        Poll::Pending
    }
}
