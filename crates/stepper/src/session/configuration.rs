//! The options of a session: those that are set, those in force, and the tour, which borrows them for a while.

use super::edit_access::EditAccess;
use super::query::{is_board_outdated_by, is_query_outdated_by};
use super::tour::Tour;
use crate::options::{Key, Options, Panel, Scope, Setting, Settings};
use crate::problem::Problem;

#[derive(Debug)]
pub struct Configuration {
    settings: Settings,
    /// These are resolved from `settings`, and then fitted to the search that runs.
    options: Options,
    tour: Option<Tour>,
    invites_to_tour: bool,
    pub(super) edit_access: EditAccess,
}

impl Configuration {
    pub(super) fn new(settings: Settings) -> Configuration {
        let options = Options::resolve(&settings);
        let edit_access = EditAccess { is_asked: options.shows(Panel::Editor), is_on_slide: false };
        Configuration { options, settings, tour: None, invites_to_tour: false, edit_access }
    }

    pub fn options(&self) -> &Options {
        &self.options
    }

    /// The options that are set now. During the tour these are the tour's own.
    pub(super) fn settings(&self) -> &Settings {
        &self.settings
    }

    /// The options that the host and the user have set, leaving out those of the tour.
    pub fn chosen(&self) -> &Settings {
        self.tour.as_ref().map_or(&self.settings, Tour::way_back)
    }

    /// The chosen options, opening at `place`. During the tour they open where the user was before it.
    pub(super) fn bookmark(&self, place: Vec<Setting>) -> Settings {
        self.chosen().clone().with(if self.tour.is_none() { place } else { Vec::new() })
    }

    pub(super) fn tour(&self) -> Option<&Tour> {
        self.tour.as_ref()
    }

    /// Where the tour is, as an index into [`STOPS`](super::STOPS).
    pub fn tour_stop(&self) -> Option<usize> {
        self.tour.as_ref().map(Tour::index)
    }

    pub fn invites_to_tour(&self) -> bool {
        self.invites_to_tour
    }

    pub(super) fn invite_newcomer(&mut self) {
        self.invites_to_tour = self.settings.texts().next().is_none();
    }

    /// Starts the tour or moves it on. The caller applies its settings. Past the last stop, nothing changes.
    pub(super) fn visit_tour_stop(&mut self, index: usize, way_back: Settings) -> Option<&Tour> {
        let tour = Tour::at(index, way_back)?;
        self.invites_to_tour = false;
        Some(self.tour.insert(tour))
    }

    /// Ends the tour, if there is one, and returns the changes that lead back to where the user was.
    pub(super) fn end_tour(&mut self) -> Option<Vec<Setting>> {
        self.tour.take().map(|tour| tour.way_back().all())
    }

    /// Adds to the user's changes those that clear the options which they make meaningless.
    pub(super) fn complete_choice(&mut self, changes: Vec<Setting>, problem: &Problem) -> Vec<Setting> {
        if let Some(tour) = &mut self.tour {
            tour.keep_preferences(&changes);
        }
        let mut outdated = Vec::new();
        // Step numbers mean nothing in another search, so it starts afresh.
        if changes.iter().any(|setting| setting.key().scope() == Scope::Search) {
            outdated.extend([Key::Step, Key::Solution, Key::Row, Key::Edge, Key::Inside, Key::From, Key::To]);
        }
        // A zoom was chosen for the tree of one search.
        if changes.iter().any(|setting| matches!(setting.key(), Key::Source | Key::Program | Key::Query)) {
            outdated.push(Key::Zoom);
        }
        if changes.iter().any(|setting| setting.key() == Key::N) {
            outdated.push(Key::Queens);
        }
        if is_query_outdated_by(&changes, self, problem) {
            outdated.push(Key::Query);
        }
        let mut changes: Vec<Setting> = outdated.into_iter().map(Setting::unset).chain(changes).collect();
        if is_board_outdated_by(&changes, self) {
            changes.push(Setting::Board(None));
        }
        changes
    }

    /// The options that would be in force after these changes, before they are fitted to a search.
    pub(super) fn options_after(&self, changes: &[Setting]) -> Options {
        Options::resolve(&self.settings.clone().with(changes.to_vec()))
    }

    /// Applies the changes. The caller must then fit the options to the search that they ask for.
    pub(super) fn change(&mut self, changes: Vec<Setting>) -> OptionChanges {
        let names_position = changes.iter().any(|setting| setting.key().scope() == Scope::Position);
        let settings = self.settings.clone().with(changes);
        let keys = settings.differences(&self.settings);
        let opens_at_from = !Key::in_scope(Scope::Position).any(|key| settings.is_set(key));
        self.options = Options::resolve(&settings);
        self.settings = settings;
        OptionChanges { asks_for_start: names_position || (opens_at_from && keys.contains(&Key::From)), keys }
    }

    pub(super) fn follow_panels(&mut self) {
        self.edit_access.follow_panels(&self.options);
    }

    pub(super) fn fit_to(&mut self, problem: &Problem) {
        self.options.fit_to(problem);
    }
}

/// What a change of options came to.
#[derive(Debug)]
pub(super) struct OptionChanges {
    /// The options whose values now differ.
    keys: Vec<Key>,
    /// Whether the widget should go to where the options open it.
    pub asks_for_start: bool,
}

impl OptionChanges {
    pub fn has_any(&self, keys: &[Key]) -> bool {
        keys.iter().any(|key| self.keys.contains(key))
    }

    pub fn affects(&self, scope: Scope) -> bool {
        self.keys.iter().any(|key| key.scope() == scope)
    }

    pub fn is_new_search(&self) -> bool {
        self.affects(Scope::Search)
    }

    pub fn is_new_range(&self) -> bool {
        self.has_any(&[Key::From, Key::To])
    }
}
