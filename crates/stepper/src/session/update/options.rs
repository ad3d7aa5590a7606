//! Changes of the options, by the user, a view or the tour.

use crate::options::{Key, Options, Scope, Setting};
use crate::scene::panels::proof;
use crate::session::drawers::Drawers;
use crate::session::moves::Purpose;
use crate::session::tour::Tour;
use crate::session::views::{NamedView, main_view_settings};
use crate::session::{Exploration, Field, Notification, Session};

impl Session {
    pub(in crate::session) fn choose(&mut self, changes: Vec<Setting>) {
        let keys: Vec<Key> = changes.iter().map(Setting::key).collect();
        let is_new_search = keys.iter().any(|key| key.scope() == Scope::Search);
        if is_new_search || keys.contains(&Key::Predict) {
            self.leave_tour();
        } else if let Some(tour) = &mut self.tour {
            tour.keep_preferences(&changes);
        }
        if keys.contains(&Key::Claim) {
            self.player.playing = false;
        }
        // Step numbers mean nothing in another search, so it starts afresh.
        let mut outdated = Vec::new();
        if is_new_search {
            outdated.extend([Key::Step, Key::Solution, Key::From, Key::To]);
        }
        if keys.contains(&Key::N) {
            outdated.push(Key::Queens);
        }
        if self.is_query_outdated_by(&changes) {
            outdated.push(Key::Query);
        }
        let mut changes: Vec<Setting> = outdated.into_iter().map(Setting::unset).chain(changes).collect();
        if self.is_board_outdated_by(&changes) {
            changes.push(Setting::Board(None));
        }
        self.configure(changes);
    }

    pub(in crate::session) fn configure(&mut self, changes: Vec<Setting>) {
        let names_position = changes.iter().any(|setting| setting.key().scope() == Scope::Position);
        let editor_text = self.text_in_editor();
        let showed_proof = self.shows_proof();
        let settings = self.settings.clone().with(changes);
        let differences = settings.differences(&self.settings);
        let changed = |key: Key| differences.contains(&key);
        let is_new_search = Key::in_scope(Scope::Search).any(changed);
        let is_new_range = changed(Key::From) || changed(Key::To);
        let opens_at_from = !Key::in_scope(Scope::Position).any(|key| settings.is_set(key));
        self.options = Options::resolve(&settings);
        self.settings = settings;
        self.exploration.recentre();

        if changed(Key::Source) || changed(Key::Program) {
            self.replace_in_editor(editor_text);
        }
        if changed(Key::Query) || changed(Key::N) {
            self.forms.discard(&Field::Query);
        }
        if is_new_range {
            self.forms.clear_range();
        }
        if changed(Key::Panels) {
            self.drawers = Drawers::new(&self.options);
        }
        if is_new_search {
            // Those who wait for a move are told where it stood in the search that it belongs to.
            self.drop_moves();
            self.exploration = Exploration::new(&self.options);
        }
        self.options.fit_to(self.exploration.problem());
        if is_new_search {
            self.exploration.enter_in(&mut self.comparison, &self.options);
            self.start_search();
        } else if names_position || (changed(Key::From) && opens_at_from) {
            self.jump(self.options.start.clone(), Purpose::Moving);
        } else if is_new_range {
            // The move stays where it is, unless that now lies outside the range.
            self.moves.push_return_to_range(self.position().step);
        } else if changed(Key::Predict) {
            self.pose();
        }
        if is_new_search || changed(Key::Loop) {
            self.player.playing = self.loops();
        }
        if (changed(Key::Claim) || changed(Key::Claims) || changed(Key::Panels))
            && self.shows_proof()
            && let Some(page) = proof::page(&self.view())
        {
            self.announcement = page.spoken();
        }
        let has_new_stops =
            is_new_search || Key::in_scope(Scope::Stops).any(changed) || self.shows_proof() != showed_proof;
        if has_new_stops {
            self.walk = None;
        }
        self.notifications.push(if has_new_stops { Notification::StopsChanged } else { Notification::OptionsChanged });
        self.prepare_drawers();
    }

    fn start_search(&mut self) {
        self.jump(self.options.start.clone(), Purpose::Reopening);
        self.quiz = None;
        self.dismissed_error = None;
        self.notice = self.exploration.notice();
        self.forms.forget_classification();
    }

    pub(super) fn show_view(&mut self, view: Option<&NamedView>) {
        self.leave_tour();
        self.popup = None;
        self.configure(match view {
            Some(view) => view.settings(&self.options),
            None => main_view_settings(&self.options),
        });
        self.drawers = Drawers::new(&self.options);
    }

    pub(super) fn visit_stop(&mut self, index: usize) {
        let Some(tour) = Tour::at(index, self.bookmark()) else { return self.leave_tour() };
        let settings = tour.settings();
        self.announcement = format!("{} {}", tour.stop().title, tour.stop().text);
        self.tour = Some(tour);
        self.invites_to_tour = false;
        self.popup = None;
        self.player.playing = false;
        self.configure(settings.all());
        self.drawers = Drawers::new(&self.options);
    }

    pub(super) fn leave_tour(&mut self) {
        if let Some(tour) = self.tour.take() {
            self.configure(tour.way_back().all());
        }
    }
}
