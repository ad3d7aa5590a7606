//! The link between a widget and whatever displays it, and whether the display is up to date.

use super::time::now_ms;
use std::cell::{Cell, RefCell};
use std::fmt;
use std::rc::Rc;
use stepper::problem::State;

/// Progress is shown this often.
const PROGRESS_INTERVAL_MS: f64 = 120.0;

/// The number of a request to draw.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Default)]
pub struct Revision(u64);

/// A change that the host is told of.
#[derive(Debug)]
pub enum HostEvent {
    Step(State),
    Stops,
    Options,
    Question,
    /// Anything at all may have changed on screen. Only a deck is told of this.
    Drawn,
}

pub trait Observer {
    /// Asks for a render, which is to be reported with `Widget::drawn`.
    fn redraw(&self, revision: Revision);

    /// Called once the screen shows the change. The session is not borrowed during the call.
    fn notify(&self, event: &HostEvent);
}

// A `Debug` bound on the trait would put the `Debug` code of every implementor in its vtable, and so in the wasm.
impl fmt::Debug for dyn Observer + '_ {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("Observer")
    }
}

#[derive(Debug, Default)]
pub struct DisplayLink {
    /// There is no observer while the element is out of the document.
    observer: RefCell<Option<Rc<dyn Observer>>>,
    requested: Cell<Revision>,
    requested_at_ms: Cell<f64>,
    drawn: Cell<Revision>,
}

impl DisplayLink {
    pub fn set_observer(&self, observer: Option<Rc<dyn Observer>>) {
        self.observer.replace(observer);
    }

    pub fn observer(&self) -> Option<Rc<dyn Observer>> {
        self.observer.borrow().clone()
    }

    pub fn request_redraw(&self) {
        let revision = Revision(self.requested.get().0 + 1);
        self.requested.set(revision);
        self.requested_at_ms.set(now_ms());
        if let Some(observer) = self.observer() {
            observer.redraw(revision);
        }
    }

    pub fn mark_drawn(&self, revision: Revision) {
        self.drawn.set(revision);
    }

    pub fn is_up_to_date(&self) -> bool {
        self.observer().is_none() || self.drawn == self.requested
    }

    pub fn is_progress_due(&self) -> bool {
        now_ms() - self.requested_at_ms.get() > PROGRESS_INTERVAL_MS
    }
}
