//! Runs a session in the browser: gives it time, has it redrawn, and passes on its notifications.

use super::screen::{Change, Observer, Revision, Screen};
use super::surroundings::Surroundings;
use super::time::{SLICE_MS, now_ms, yield_to_browser};
use gloo::timers::callback::Timeout;
use gloo::timers::future::TimeoutFuture;
use js_sys::Function;
use std::cell::{Cell, Ref, RefCell};
use std::rc::Rc;
use stepper::problem::State;
use stepper::session::{Clicker, Command, Completion, Job, Move, Notification, Session};
use wasm_bindgen_futures::spawn_local;

/// Background work is brief and rests as long again, so that slides stay smooth.
const BACKGROUND_SLICE_MS: u32 = 5;

#[derive(Debug)]
pub struct Widget {
    session: RefCell<Session>,
    screen: Screen,
    /// Returns the text of the script, for a one-file copy.
    pub script_text: Function,
    pub surroundings: Surroundings,
    pub clicker: Cell<Clicker>,
    /// What an export or another long task is doing.
    task_progress: RefCell<Option<String>>,
    is_working: Cell<bool>,
    play_timer: RefCell<Option<Timeout>>,
}

impl Widget {
    pub fn new(session: Session, script_text: Function, surroundings: Surroundings) -> Rc<Widget> {
        Rc::new(Widget {
            session: RefCell::new(session),
            screen: Screen::default(),
            script_text,
            surroundings,
            clicker: Cell::default(),
            task_progress: RefCell::default(),
            is_working: Cell::new(false),
            play_timer: RefCell::default(),
        })
    }

    pub fn session(&self) -> Ref<'_, Session> {
        self.session.borrow()
    }

    pub fn attach(self: &Rc<Self>, observer: Rc<dyn Observer>) {
        self.screen.set_observer(Some(observer));
        self.resume();
    }

    /// With nobody to see it, it does no background work.
    pub fn detach(&self) {
        self.screen.set_observer(None);
    }

    pub fn send(self: &Rc<Self>, command: Command) {
        if matches!(command, Command::TogglePlay | Command::SetSpeed(_) | Command::Guess(_)) {
            self.play_timer.take();
        }
        self.update(|session| session.apply(command));
    }

    /// Lines up a script's move. `done` is called once the screen shows where it ended.
    pub fn request(self: &Rc<Self>, to: Move, done: impl FnOnce(&State) + 'static) {
        self.update(|session| session.request(to, Completion::new(done)));
    }

    /// If the change starts a short move, that is made before this returns.
    pub fn update<T>(self: &Rc<Self>, change: impl FnOnce(&mut Session) -> T) -> T {
        let result = change(&mut self.session.borrow_mut());
        self.resume();
        result
    }

    /// For a change that needs no redraw.
    pub fn update_unseen<T>(&self, change: impl FnOnce(&mut Session) -> T) -> T {
        change(&mut self.session.borrow_mut())
    }

    pub fn redraw(self: &Rc<Self>) {
        self.screen.request_redraw();
        self.schedule_notifications();
        self.schedule_play();
    }

    pub fn drawn(self: &Rc<Self>, revision: Revision) {
        self.screen.mark_drawn(revision);
        self.schedule_notifications();
    }

    /// What to say of a long move or task.
    pub fn progress(&self) -> Option<String> {
        self.session().progress().or_else(|| self.task_progress.borrow().clone())
    }

    pub fn show_task_progress(self: &Rc<Self>, describe: impl FnOnce() -> String) {
        if self.screen.is_progress_due() {
            self.task_progress.replace(Some(describe()));
            self.redraw();
        }
    }

    pub fn clear_task_progress(self: &Rc<Self>) {
        if self.task_progress.take().is_some() {
            self.redraw();
        }
    }

    fn resume(self: &Rc<Self>) {
        // A move that is under way gets its time from `keep_working` alone, or many keys in a row would freeze the tab.
        if !self.session().is_under_way() {
            self.work_on_moves();
        }
        self.redraw();
        if !self.is_working.replace(true) {
            spawn_local(self.clone().keep_working());
        }
    }

    /// Works in slices, on moves first, until there is nothing left to do.
    async fn keep_working(self: Rc<Self>) {
        let mut previous_job = None;
        loop {
            while self.session().is_moving() {
                yield_to_browser().await;
                let has_ended = self.work_on_moves();
                if has_ended || self.screen.is_progress_due() {
                    self.redraw();
                }
            }
            TimeoutFuture::new(BACKGROUND_SLICE_MS).await;
            let job = self.work_in_background();
            let has_ended = previous_job.is_some() && job != previous_job;
            if has_ended || (job.is_some() && self.screen.is_progress_due()) {
                self.redraw();
            }
            if job.is_none() && !self.session().is_moving() {
                break;
            }
            previous_job = job;
        }
        self.is_working.set(false);
    }

    /// Does one slice, and tells whether a move has ended.
    fn work_on_moves(&self) -> bool {
        self.session.borrow_mut().work(now_ms, SLICE_MS)
    }

    /// Does one slice, and tells which job it last worked on. None if there was none, or nobody to see it.
    fn work_in_background(&self) -> Option<Job> {
        self.screen.observer()?;
        let deadline = now_ms() + f64::from(BACKGROUND_SLICE_MS);
        let mut session = self.session.borrow_mut();
        let mut job = session.work_in_background()?;
        while now_ms() < deadline
            && let Some(next) = session.work_in_background()
        {
            job = next;
        }
        Some(job)
    }

    fn schedule_play(self: &Rc<Self>) {
        let session = self.session();
        if !session.is_playing() {
            self.play_timer.take();
        } else if !session.is_moving() && self.play_timer.borrow().is_none() {
            let widget = self.clone();
            let tick = move || {
                widget.play_timer.take();
                // No event tells of all the ways in which a host hides a slide, so a loop looks before each move.
                if widget.session().loops() && !widget.surroundings.is_in_sight() {
                    widget.schedule_play();
                } else {
                    widget.send(Command::Tick);
                }
            };
            self.play_timer.replace(Some(Timeout::new(session.dwell_ms(), tick)));
        }
    }

    /// The host's code may call back in, so it runs in a task of its own.
    fn schedule_notifications(self: &Rc<Self>) {
        if self.screen.is_up_to_date() && self.session().has_notifications() {
            let widget = self.clone();
            spawn_local(async move { widget.deliver_notifications() });
        }
    }

    fn deliver_notifications(&self) {
        if !self.screen.is_up_to_date() {
            return;
        }
        let notifications = self.session.borrow_mut().take_notifications();
        for notification in notifications {
            match notification {
                Notification::Completed(completion, state) => completion.call(&state),
                Notification::Step(state) => self.notify(&Change::Step(state)),
                Notification::StopsChanged => self.notify(&Change::Stops),
                Notification::OptionsChanged => self.notify(&Change::Options),
                Notification::QuestionChanged => self.notify(&Change::Question),
            }
        }
    }

    fn notify(&self, change: &Change) {
        if let Some(observer) = self.screen.observer() {
            observer.notify(change);
        }
    }
}
