//! What commands, the host and the passing of time do to a session.

mod fields;
mod moving;
mod options;
mod pointing;
mod walking;

use crate::options::{Panel, Setting};
use crate::session::exploration::Needs;
use crate::session::moves::Progress;
use crate::session::state::Popup;
use crate::session::{Command, Completion, Field, Job, Move, Notification, Session};

impl Session {
    pub fn apply(&mut self, command: Command) {
        let was_sharing = self.is_sharing();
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
            Command::ChangeSlide(change) => self.change_slide(change),
            Command::Review => self.review_source(),
            Command::VisitRemark(index) => self.editor.visit(index),
            Command::ReadProgram(program) => self.read_program(program),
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
        if was_sharing && !self.is_sharing() && !self.is_in_range() {
            self.moves.push_return_to_range(self.position().step);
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
            let reach = self.reach();
            match self.exploration.advance_move(&mut self.moves, &self.options, reach, now) {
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
        if self.loops() && self.list_stops().is_none() {
            return Some(Job::Stops);
        }
        // It takes turns with the other jobs, since either may be long.
        let job = self.exploration.work_in_background(self.needs());
        let job = self.work_on_slide().or(job);
        if self.options.shows(Panel::Compare) && self.comparison.counting().is_some() {
            let _ = self.comparison.advance();
            return job.or(Some(Job::Comparison));
        }
        job
    }

    pub fn take_notifications(&mut self) -> Vec<Notification> {
        std::mem::take(&mut self.notifications)
    }

    /// What “forward” does in predict: it shows an answer, or asks the next question. False if there is none.
    fn advance_quiz(&mut self) -> bool {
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
        self.prepare_sharing();
    }
}
