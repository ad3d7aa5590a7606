//! Runs a session in the browser: gives it time, redraws it, and tells the host its news.

use crate::session::{Command, Move, News, Session, Ticket};
use gloo::timers::callback::Timeout;
use js_sys::{Date, Promise};
use std::cell::{Cell, Ref, RefCell};
use std::rc::Rc;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::MessageChannel;
use yew::Callback;

/// In milliseconds. Background work is briefer and rests as long again, so that slides stay smooth.
const SLICE: f64 = 10.0;
const BACKGROUND_SLICE: u32 = 5;
/// Progress is shown this often.
const REDRAW: f64 = 120.0;

pub struct Widget {
    session: RefCell<Session>,
    /// The text of the bundle, for a one-file copy.
    pub script: js_sys::Function,
    /// The address of the site that links lead to.
    pub site: String,
    pub in_deck: Cell<bool>,
    /// What an export or another long task is doing.
    pub task: RefCell<Option<String>>,
    /// Both are absent while the element is out of the document.
    pub redraw: RefCell<Option<Callback<()>>>,
    pub listener: RefCell<Option<Callback<News>>>,
    /// The renders that the screen still owes. News waits for them.
    pub stale: Cell<bool>,
    pub unmeasured: Cell<u32>,
    pumping: Cell<bool>,
    drawn_at: Cell<f64>,
    play_timer: RefCell<Option<Timeout>>,
}

/// Lets the browser paint and take input. A timer would be clamped to 4 ms, and to a second in a hidden tab.
async fn pause() {
    let Ok(channel) = MessageChannel::new() else { return };
    let delivered = Promise::new(&mut |resolve, _| channel.port1().set_onmessage(Some(&resolve)));
    let _ = channel.port2().post_message(&0.into());
    let _ = JsFuture::from(delivered).await;
    channel.port1().close();
}

impl Widget {
    pub fn new(session: Session, script: js_sys::Function, site: String) -> Rc<Widget> {
        let (in_deck, task, redraw, listener, stale, unmeasured, pumping, drawn_at, play_timer) = Default::default();
        let session = RefCell::new(session);
        Rc::new(Widget {
            session,
            script,
            site,
            in_deck,
            task,
            redraw,
            listener,
            stale,
            unmeasured,
            pumping,
            drawn_at,
            play_timer,
        })
    }

    pub fn session(&self) -> Ref<'_, Session> {
        self.session.borrow()
    }

    pub fn send(self: &Rc<Self>, command: Command) {
        if matches!(command, Command::Play | Command::Speed(_)) {
            self.play_timer.take();
        }
        self.change(&mut |session| session.apply(command.clone()));
    }

    pub fn order(self: &Rc<Self>, to: Move, ticket: Ticket) {
        let mut order = Some((to, ticket));
        self.change(&mut |session| order.take().map_or((), |(to, ticket)| session.order(to, Some(ticket))));
    }

    /// A short move is made before this returns.
    pub fn change(self: &Rc<Self>, change: &mut dyn FnMut(&mut Session)) {
        let mut session = self.session.borrow_mut();
        change(&mut session);
        if !session.is_under_way() {
            session.work(&Date::now, SLICE);
        }
        drop(session);
        self.show();
        if !self.pumping.replace(true) {
            spawn_local(self.clone().pump());
        }
    }

    async fn pump(self: Rc<Self>) {
        let mut job = None;
        loop {
            let changed = if self.session().is_moving() {
                pause().await;
                self.session.borrow_mut().work(&Date::now, SLICE)
            } else {
                gloo::timers::future::TimeoutFuture::new(BACKGROUND_SLICE).await;
                let (before, deadline) = (job, Date::now() + f64::from(BACKGROUND_SLICE));
                let mut session = self.session.borrow_mut();
                job = self.redraw.borrow().as_ref().and_then(|_| session.work_in_background());
                let worked = job.is_some();
                while job.is_some() && Date::now() < deadline {
                    job = session.work_in_background();
                }
                if !worked && before.is_none() && !session.is_moving() {
                    break self.pumping.set(false);
                }
                job.is_none() || (before.is_some() && job != before)
            };
            if changed || Date::now() - self.drawn_at.get() > REDRAW {
                self.show();
            }
        }
    }

    /// Asks for a render.
    pub fn show(self: &Rc<Self>) {
        self.drawn_at.set(Date::now());
        if let Some(redraw) = &*self.redraw.borrow() {
            self.stale.set(true);
            redraw.emit(());
        }
        self.shown();
        let session = self.session();
        if !session.playing {
            self.play_timer.take();
        } else if !session.is_moving() && self.play_timer.borrow().is_none() {
            let widget = self.clone();
            self.play_timer.replace(Some(Timeout::new(session.dwell(), move || {
                widget.play_timer.take();
                widget.send(Command::Tick);
            })));
        }
    }

    /// Passes the news on once the screen is up to date. The host's code may call back in, so
    /// it runs in a task of its own, with nothing borrowed.
    pub fn shown(self: &Rc<Self>) {
        let is_current = |widget: &Widget| !widget.stale.get() && widget.unmeasured.get() == 0;
        if !is_current(self) || self.session().news.is_empty() {
            return;
        }
        let widget = self.clone();
        spawn_local(async move {
            let news = if is_current(&widget) { std::mem::take(&mut widget.session.borrow_mut().news) } else { vec![] };
            for news in news {
                let listener = widget.listener.borrow().clone();
                match news {
                    News::Settled(ticket, state) => ticket(&state),
                    news => listener.map_or((), |listener| listener.emit(news)),
                }
            }
        });
    }

    pub fn toil(self: &Rc<Self>) -> Toil {
        let started = Date::now();
        Toil { cancellations: self.session().cancellations, widget: self.clone(), started, rested: started }
    }
}

/// Long work outside the session. It shows progress and can be cancelled, as a long move does.
pub struct Toil {
    widget: Rc<Widget>,
    cancellations: u32,
    started: f64,
    rested: f64,
}

impl Toil {
    /// To be called between small pieces of the work.
    pub async fn breathe(&mut self, progress: &dyn Fn() -> String) -> Result<(), String> {
        let now = Date::now();
        if now - self.rested >= SLICE {
            if now - self.started >= crate::session::LONG && now - self.widget.drawn_at.get() > REDRAW {
                self.widget.task.replace(Some(progress()));
                self.widget.show();
            }
            pause().await;
            self.rested = Date::now();
        }
        if self.widget.session().cancellations == self.cancellations { Ok(()) } else { Err("Cancelled.".into()) }
    }
}

impl Drop for Toil {
    fn drop(&mut self) {
        if self.widget.task.take().is_some() {
            self.widget.show();
        }
    }
}
