//! Runs a session in the browser: gives it time, has it redrawn, and passes on its notifications.

use super::display::{DisplayLink, HostEvent, Observer, Revision};
use super::surroundings::Surroundings;
use super::time::{SLICE_MS, now_ms, yield_to_browser};
use gloo::timers::callback::Timeout;
use gloo::timers::future::TimeoutFuture;
use js_sys::Function;
use prolog::timeline::ready_if;
use std::cell::{Cell, Ref, RefCell};
use std::rc::Rc;
use std::task::Poll;
use stepper::export::Format;
use stepper::problem::State;
use stepper::session::{Clicker, Command, Completion, Job, Move, Notification, Session};
use wasm_bindgen_futures::spawn_local;

/// Background work runs for this long and then rests as long, so that animations stay smooth.
const BACKGROUND_SLICE_MS: u32 = 5;

#[derive(Debug)]
pub struct Widget {
    session: RefCell<Session>,
    display: DisplayLink,
    /// Returns the text of the script, for a one-file copy.
    pub script_text: Function,
    pub surroundings: Surroundings,
    pub clicker: Cell<Clicker>,
    /// Whether play makes its moves here. In the speaker view it does not.
    pub keeps_time: Cell<bool>,
    /// Whether the latest change came from another window of a deck.
    pub is_mirroring: Cell<bool>,
    /// The formats of the files that Share is making.
    pub saving: RefCell<Vec<Format>>,
    /// What an export or another long task is doing.
    task_progress: RefCell<Option<String>>,
    is_working: Cell<bool>,
    play_timer: RefCell<Option<Timeout>>,
}

impl Widget {
    pub fn new(session: Session, script_text: Function, surroundings: Surroundings) -> Rc<Widget> {
        Rc::new(Widget {
            session: RefCell::new(session),
            display: DisplayLink::default(),
            script_text,
            surroundings,
            clicker: Cell::default(),
            keeps_time: Cell::new(true),
            is_mirroring: Cell::new(false),
            saving: RefCell::default(),
            task_progress: RefCell::default(),
            is_working: Cell::new(false),
            play_timer: RefCell::default(),
        })
    }

    pub fn session(&self) -> Ref<'_, Session> {
        self.session.borrow()
    }

    pub fn attach(self: &Rc<Self>, observer: Rc<dyn Observer>) {
        self.display.set_observer(Some(observer));
        self.send(Command::Attach);
    }

    /// Stops all work, and lets go of the document. The session stays, so that the element's methods still work.
    pub fn detach(self: &Rc<Self>) {
        self.display.set_observer(None);
        self.send(Command::Detach);
    }

    pub fn send(self: &Rc<Self>, command: Command) {
        // The window in which the text is typed decides when the typing has paused. Otherwise both would send a text.
        if command == Command::EndTyping && self.is_mirroring.get() {
            return;
        }
        self.is_mirroring.set(false);
        if matches!(command, Command::TogglePlay | Command::SetSpeed(_) | Command::Guess(_)) {
            self.play_timer.take();
        }
        self.update(|session| session.apply(command));
    }

    pub fn set_clicker(self: &Rc<Self>, clicker: Clicker) {
        if self.clicker.replace(clicker) != clicker {
            self.update(|session| session.set_on_slide(clicker == Clicker::Deck));
        }
    }

    /// Queues a script's move. `done` is called once the screen shows where it ended.
    pub fn queue_move(self: &Rc<Self>, to: Move, done: impl FnOnce(&State) + 'static) {
        self.update(|session| session.queue_move(to, Completion::new(done)));
    }

    /// Changes the session, and has it redrawn. If the change starts a short move, that is made before this returns.
    pub fn update<T>(self: &Rc<Self>, change: impl FnOnce(&mut Session) -> T) -> T {
        let result = change(&mut self.session.borrow_mut());
        self.resume();
        result
    }

    /// Changes the session without a redraw.
    pub fn update_unseen<T>(&self, change: impl FnOnce(&mut Session) -> T) -> T {
        change(&mut self.session.borrow_mut())
    }

    pub fn redraw(self: &Rc<Self>) {
        self.display.request_redraw();
        self.schedule_notifications();
        self.schedule_play();
    }

    pub fn drawn(self: &Rc<Self>, revision: Revision) {
        self.display.mark_drawn(revision);
        self.schedule_notifications();
    }

    /// What to say of a long move or task.
    pub fn progress(&self) -> Option<String> {
        self.session().navigator().progress().or_else(|| self.task_progress.borrow().clone())
    }

    pub fn show_task_progress(self: &Rc<Self>, describe: impl FnOnce() -> String) {
        if self.display.is_progress_due() {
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
        if !self.session().navigator().is_under_way() {
            // The redraw below is due whether or not a move ends.
            _ = self.advance_moves();
        }
        self.redraw();
        self.wake();
    }

    /// Starts the task that works in slices, unless it is running.
    pub fn wake(self: &Rc<Self>) {
        if !self.is_working.replace(true) {
            spawn_local(self.clone().keep_working());
        }
    }

    /// Works in slices, on moves first, until there is nothing left to do.
    async fn keep_working(self: Rc<Self>) {
        loop {
            while self.is_moving() {
                yield_to_browser().await;
                if self.advance_moves().is_ready() || self.display.is_progress_due() {
                    self.redraw();
                }
            }
            TimeoutFuture::new(BACKGROUND_SLICE_MS).await;
            match self.advance_background() {
                Poll::Ready(None) if !self.is_moving() => break,
                Poll::Ready(Some(_)) => self.redraw(),
                Poll::Pending if self.display.is_progress_due() => self.redraw(),
                Poll::Ready(None) | Poll::Pending => {}
            }
        }
        self.is_working.set(false);
    }

    fn is_moving(&self) -> bool {
        self.session().navigator().is_moving()
    }

    /// Works on the moves for one slice. It is ready if at least one of them has ended.
    fn advance_moves(&self) -> Poll<()> {
        let mut now = now_ms();
        let deadline = now + SLICE_MS;
        let mut has_ended = false;
        while self.is_moving() && now < deadline {
            has_ended |= self.session.borrow_mut().advance_move(now).is_ready();
            now = now_ms();
        }
        ready_if(has_ended)
    }

    /// Works on the background jobs for one slice. The result is a job that has ended in it, or `None` if there is
    /// nothing to do. A widget that is out of sight does nothing until it is woken.
    fn advance_background(&self) -> Poll<Option<Job>> {
        if !self.surroundings.is_in_sight() {
            self.surroundings.wake_when_in_sight();
            return Poll::Ready(None);
        }
        let deadline = now_ms() + f64::from(BACKGROUND_SLICE_MS);
        let mut session = self.session.borrow_mut();
        loop {
            let hop = session.advance_background();
            if hop.is_ready() || now_ms() >= deadline {
                return hop;
            }
        }
    }

    fn schedule_play(self: &Rc<Self>) {
        let session = self.session();
        // A timer would keep a detached widget alive.
        if !session.navigator().player().is_playing() || !self.keeps_time.get() || self.display.observer().is_none() {
            self.play_timer.take();
        } else if !session.navigator().is_moving() && self.play_timer.borrow().is_none() {
            let widget = self.clone();
            let tick = move || {
                widget.play_timer.take();
                // No event tells of all the ways in which a host hides a slide, so a loop looks before each move.
                if widget.session().options().looping.is_on() && !widget.surroundings.is_in_sight() {
                    widget.schedule_play();
                } else {
                    widget.send(Command::Tick);
                }
            };
            self.play_timer.replace(Some(Timeout::new(session.navigator().dwell_ms(session.options()), tick)));
        }
    }

    /// Delivers the notifications in a task of their own, because the host's handlers may call back into the widget.
    fn schedule_notifications(self: &Rc<Self>) {
        if self.display.is_up_to_date() && (self.is_in_deck() || self.session().messages().has_notifications()) {
            let widget = self.clone();
            spawn_local(async move { widget.deliver_notifications() });
        }
    }

    fn deliver_notifications(&self) {
        if !self.display.is_up_to_date() {
            return;
        }
        let notifications = self.session.borrow_mut().take_notifications();
        for notification in notifications {
            match notification {
                Notification::Completed(completion, state) => completion.call(&state),
                Notification::Step(state) => self.notify(&HostEvent::Step(state)),
                Notification::StopsChanged => self.notify(&HostEvent::Stops),
                Notification::OptionsChanged => self.notify(&HostEvent::Options),
                Notification::QuestionChanged => self.notify(&HostEvent::Question),
            }
        }
        if self.is_in_deck() {
            self.notify(&HostEvent::Drawn);
        }
    }

    fn is_in_deck(&self) -> bool {
        self.clicker.get() == Clicker::Deck
    }

    fn notify(&self, change: &HostEvent) {
        if let Some(observer) = self.display.observer() {
            observer.notify(change);
        }
    }
}
