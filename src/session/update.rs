//! What commands, the host and the passing of time do to a session.

use super::drawers::Drawers;
use super::exploration::Needs;
use super::moves::{Progress, Purpose};
use super::predict::Quiz;
use super::state::Popup;
use super::tour::Tour;
use super::views::{NamedView, main_view_settings};
use super::{Command, Completion, Direction, Exploration, Field, Guess, Job, Move, Notification, Page, Session};
use crate::options::{By, Key, Options, Panel, Scope, Setting};
use crate::scene::panels::proof;
use crate::scene::{describe_tapes, probe};
use crate::text::grouped;
use crate::timeline::{Target, Transition};

impl Session {
    pub fn apply(&mut self, command: Command) {
        match command {
            Command::Next => {
                self.player.playing = false;
                self.next();
            }
            Command::Previous => self.previous(),
            Command::Go(target) => self.go(target),
            Command::RunToUse { clause, direction } => self.run_to_use(clause, direction),
            Command::Cancel => self.cancel(),
            Command::TogglePlay => self.toggle_play(),
            Command::Tick => self.tick(),
            Command::SetSpeed(speed) => self.player.speed = speed,
            Command::Choose(changes) => self.choose(changes),
            Command::ToggleDrawer(drawer) => {
                self.popup = None;
                self.drawers.toggle(drawer, &self.options);
            }
            Command::ToggleHelp => self.toggle_popup(Popup::Help),
            Command::ToggleViews => self.toggle_popup(Popup::Views),
            Command::ShowView(view) => self.show_view(view),
            Command::DismissError => self.dismissed_error = self.error(),
            Command::Notify(notice) => self.notice = notice,
            Command::Probe(square) => self.exploration.set_probe(square),
            Command::PointAt(variable) => self.exploration.point_at(variable),
            Command::MoveProbe { down, right } => self.move_probe(down, right),
            Command::PickRow(row) => self.pick_row(row),
            Command::Pin(square) => self.toggle_pin(square),
            Command::TogglePinning => self.toggle_pinning(),
            Command::Guess(guess) => self.judge(Some(guess)),
            Command::VisitStop(index) => self.visit_stop(index),
            Command::LeaveTour => self.leave_tour(),
            Command::Type(Field::Source, text) => self.type_source(text),
            Command::Type(field, text) => self.forms.write(field, text),
            Command::Submit(field) => self.submit(&field),
            Command::Fill(Field::Source, text) => self.open_source(text, Vec::new()),
            Command::Fill(field, text) => self.fill(field, text),
            Command::Abandon(field) => self.forms.discard(&field),
            Command::TurnTo(page) => self.turn_to(page),
            Command::Review => self.review_source(),
            Command::VisitRemark(index) => self.editor.visit(index),
            Command::OpenBuiltIn(program) => self.open_built_in(program),
            Command::OpenExample(example) => self.open_example(example),
            Command::ReturnToOwnText => self.return_to_own_text(),
            Command::CheckProof => self.check_proof(),
            Command::ToggleEdge(branch) => self.exploration.toggle_edge(branch),
            Command::Pan(pan) => self.exploration.pan(pan),
            Command::Recentre => self.exploration.recentre(),
            Command::ToggleGrouping => self.exploration.gallery_mut().toggle_grouping(),
            Command::LoadAnswers(numbers) => self.exploration.gallery_mut().want(numbers),
        }
        self.prepare_drawers();
    }

    /// Changes options for the host. The tour depends on its own, so it ends.
    pub fn set_options(&mut self, changes: Vec<Setting>) {
        self.leave_tour();
        self.configure(changes);
    }

    /// For a page that is opened with no options, whose user may never have seen it.
    pub fn invite_newcomer(&mut self) {
        self.invites_to_tour = self.settings.texts().next().is_none();
    }

    /// Lines up a script's move.
    pub fn request(&mut self, to: Move, completion: Completion) {
        self.moves.push_for_script(to, completion);
    }

    /// Works on the moves for about `slice_ms`, and tells whether any has ended.
    pub fn work(&mut self, clock: impl Fn() -> f64, slice_ms: f64) -> bool {
        let mut now = clock();
        let deadline = now + slice_ms;
        let mut has_ended = false;
        while now < deadline {
            match self.exploration.advance_move(&mut self.moves, &self.options, now) {
                Progress::Idle => break,
                Progress::UnderWay => {}
                Progress::Arrived { transition, purpose, completion } => {
                    self.arrive(transition, purpose);
                    self.complete(completion);
                    has_ended = true;
                }
                Progress::FoundNoUse { clause, direction } => {
                    self.notice = Some(self.no_use(clause, direction));
                    has_ended = true;
                }
                Progress::Stayed(completions) => {
                    self.complete(completions);
                    has_ended = true;
                }
            }
            now = clock();
        }
        has_ended
    }

    /// Does a small piece of the work that nobody waits for, if any is wanted.
    pub fn work_in_background(&mut self) -> Option<Job> {
        // It takes turns with the other jobs, since either may be long.
        let job = self.exploration.work_in_background(self.needs());
        if self.options.shows(Panel::Compare) && self.comparison.counting().is_some() {
            self.comparison.advance();
            return job.or(Some(Job::Comparison));
        }
        job
    }

    pub fn take_notifications(&mut self) -> Vec<Notification> {
        std::mem::take(&mut self.notifications)
    }

    /// What “forward” does in predict: it shows an answer, or asks the next question. False if there is none.
    pub fn advance_quiz(&mut self) -> bool {
        if self.is_asking() {
            self.judge(None);
        } else if let Some(quiz) = self.quiz.as_ref().and_then(|quiz| quiz.follow_up(&self.exploration)) {
            self.ask(quiz);
        } else {
            self.pose();
        }
        self.quiz.is_some()
    }

    fn toggle_popup(&mut self, popup: Popup) {
        self.popup = if self.popup == Some(popup) { None } else { Some(popup) };
    }

    fn needs(&self) -> Needs {
        Needs::new(&self.options, &self.drawers, self.forms.page())
    }

    fn prepare_drawers(&mut self) {
        self.exploration.prepare(self.needs());
    }
}

/// Moving.
impl Session {
    fn next(&mut self) {
        if !self.advance_quiz() {
            self.moves.push_for_user(Move::Next(None));
        }
    }

    fn previous(&mut self) {
        self.player.playing = false;
        // The way back from a question about a queen is a queen at a time.
        let by = self.quiz.take().filter(Quiz::is_about_queen).map(|_| By::Queen);
        self.moves.push_for_user(Move::Previous(by));
    }

    fn go(&mut self, target: Target) {
        self.player.playing = false;
        self.jump(target, Purpose::Moving);
    }

    /// Goes to `target` in place of all other moves.
    fn jump(&mut self, target: Target, purpose: Purpose) {
        self.drop_moves();
        self.moves.push_first(target, purpose);
    }

    fn drop_moves(&mut self) {
        let completions = self.moves.clear();
        self.complete(completions);
    }

    fn complete(&mut self, completions: impl IntoIterator<Item = Completion>) {
        for completion in completions {
            self.notifications.push(Notification::Completed(completion, self.state()));
        }
    }

    fn cancel(&mut self) {
        self.drop_moves();
        self.player.playing = false;
        self.cancellations += 1;
    }

    fn toggle_play(&mut self) {
        self.player.playing = !self.player.playing;
        if !self.player.playing {
            self.drop_moves();
            self.announce_step();
        } else if self.is_at_end(Direction::Forward) {
            self.jump(Target::Step(0), Purpose::Moving);
        } else {
            self.tick();
        }
    }

    fn tick(&mut self) {
        if self.player.playing && !self.is_asking() {
            self.next();
        }
    }

    fn arrive(&mut self, transition: Transition, purpose: Purpose) {
        let has_moved = transition.after != *self.position();
        if has_moved {
            self.exploration.show(transition);
            self.notice = None;
        }
        if self.is_at_end(Direction::Forward) {
            self.player.playing = false;
        }
        if purpose == Purpose::Reopening || (has_moved && purpose == Purpose::Moving) {
            self.notifications.push(Notification::Step(self.state()));
            if !self.player.playing && self.tour.is_none() {
                self.announce_step();
            }
        }
        // A verdict stays with the step that it is about, and any other step gets a question.
        if let Some(verdict) = self.quiz.as_ref().and_then(|quiz| quiz.verdict_at(self.position())) {
            self.announcement = verdict.to_string();
        } else if has_moved || self.quiz.is_none() {
            self.pose();
        }
        self.prepare_drawers();
    }

    fn announce_step(&mut self) {
        self.announcement = format!("Step {}. {}", grouped(self.position().step), self.view().narration().spoken());
    }
}

/// Options and the tour.
impl Session {
    pub(super) fn choose(&mut self, changes: Vec<Setting>) {
        let keys: Vec<Key> = changes.iter().map(Setting::key).collect();
        let is_new_search = keys.iter().any(|key| key.scope() == Scope::Search);
        if is_new_search || keys.contains(&Key::Predict) {
            self.leave_tour();
        } else if let Some(tour) = &mut self.tour {
            tour.keep_preferences(&changes);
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

    fn configure(&mut self, changes: Vec<Setting>) {
        let names_position = changes.iter().any(|setting| setting.key().scope() == Scope::Position);
        let editor_text = self.text_in_editor();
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
            self.moves.push_for_user(Move::To(Target::Step(self.position().step)));
        } else if changed(Key::Predict) {
            self.pose();
        }
        if (changed(Key::Claim) || changed(Key::Panels))
            && self.shows_proof()
            && let Some(page) = proof::page(&self.view())
        {
            self.announcement = page.spoken();
        }
        let has_new_stops = is_new_search || Key::in_scope(Scope::Stops).any(changed);
        self.notifications.push(if has_new_stops { Notification::StopsChanged } else { Notification::OptionsChanged });
        self.prepare_drawers();
    }

    fn start_search(&mut self) {
        self.jump(self.options.start.clone(), Purpose::Reopening);
        self.quiz = None;
        self.player.playing = false;
        self.dismissed_error = None;
        self.notice = self.exploration.notice();
        self.forms.forget_classification();
    }

    fn show_view(&mut self, view: Option<&NamedView>) {
        self.leave_tour();
        self.popup = None;
        self.configure(match view {
            Some(view) => view.settings(&self.options),
            None => main_view_settings(&self.options),
        });
        self.drawers = Drawers::new(&self.options);
    }

    fn visit_stop(&mut self, index: usize) {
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

    fn leave_tour(&mut self) {
        if let Some(tour) = self.tour.take() {
            self.configure(tour.way_back().all());
        }
    }
}

/// Pointing and predict.
impl Session {
    fn move_probe(&mut self, down: isize, right: isize) {
        self.exploration.move_probe(down, right);
        let numbers = self.view().queens.and_then(|queens| probe::describe(&queens));
        self.announcement = numbers.map(|numbers| numbers.to_string()).unwrap_or_default();
    }

    fn pick_row(&mut self, row: usize) {
        if self.is_pinning
            && let Some(square) = self.exploration.probe()
        {
            return self.toggle_pin(square);
        }
        if let Some(quiz) = self.quiz.as_ref().filter(|quiz| quiz.is_open()) {
            if let Some(guess) = self.exploration.probe().and_then(|square| quiz.guess_at(square)) {
                self.judge(Some(guess));
            }
            return;
        }
        self.exploration.toggle_viewpoint(row);
        self.announcement = self.view().queens.map(|queens| describe_tapes(&queens)).unwrap_or_default();
    }

    /// Asks about what comes next, if predict is on.
    fn pose(&mut self) {
        if self.quiz.take().is_some() {
            self.exploration.peek_from(None);
        }
        if self.options.predict.is_on()
            && let Some(quiz) = Quiz::pose(&mut self.exploration, self.options.range, self.options.numerals)
        {
            self.ask(quiz);
        }
    }

    fn ask(&mut self, quiz: Quiz) {
        self.exploration.peek_from(quiz.row_to_show());
        self.announcement = quiz.question().words.to_string();
        self.quiz = Some(quiz);
    }

    /// Gives the verdict on a guess, or with none simply the answer.
    fn judge(&mut self, guess: Option<Guess>) {
        let Some(quiz) = self.quiz.as_mut().filter(|quiz| quiz.is_open()) else { return };
        quiz.judge(guess);
        self.announcement = quiz.question().words.to_string();
        match quiz.step_to_show() {
            Some(step) => self.moves.push_for_user(Move::To(Target::Step(step))),
            None => self.exploration.peek_from(quiz.row_to_show()),
        }
    }
}

/// Fields.
impl Session {
    fn fill(&mut self, field: Field, text: String) {
        self.forms.write(field.clone(), text);
        self.submit(&field);
    }

    fn submit(&mut self, field: &Field) {
        let text = self.text(field);
        match field {
            Field::Step | Field::Solution => match self.forms.take_target(field, &text) {
                Ok(target) => {
                    self.notice = None;
                    self.go(target);
                }
                Err(why) => self.notice = Some(why.to_string()),
            },
            Field::From | Field::To => {
                if let Some(range) = self.forms.take_range(&self.text(&Field::From), &self.text(&Field::To)) {
                    self.configure(range);
                }
            }
            Field::Query => self.run_query(&text),
            Field::Source => self.run_source(text, Vec::new()),
            Field::Atom => {
                if let Ok(puzzle) = self.exploration.problem().specified() {
                    self.forms.classify(puzzle, &text);
                }
            }
            Field::Variable(_) => {}
        }
    }

    fn turn_to(&mut self, page: Page) {
        self.forms.turn_to(page);
        self.drawers.open(Panel::Specification, &self.options);
    }

    fn check_proof(&mut self) {
        if self.forms.draft(&Field::Source).is_some() {
            self.submit(&Field::Source);
        }
        if self.editor.refusal().is_none() {
            self.turn_to(Page::Proof);
        }
    }
}
