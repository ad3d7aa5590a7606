//! The dispatcher, through which components send commands. It never changes, so it causes no render.

use crate::web::download;
use crate::web::widget::Widget;
use std::rc::Rc;
use stepper::export::{Companion, Format};
use stepper::session::{Command, Session};
use yew::prelude::*;

#[derive(Clone, Debug)]
pub struct Dispatcher {
    widget: Rc<Widget>,
}

impl PartialEq for Dispatcher {
    fn eq(&self, other: &Dispatcher) -> bool {
        Rc::ptr_eq(&self.widget, &other.widget)
    }
}

impl Dispatcher {
    pub fn new(widget: Rc<Widget>) -> Dispatcher {
        Dispatcher { widget }
    }

    /// Call this from an event handler or an effect, and never during a render.
    pub fn send(&self, command: Command) {
        self.widget.send(command);
    }

    /// A handler that sends `command` on each event.
    pub fn sender<E: 'static>(&self, command: Command) -> Callback<E> {
        self.handler(move |dispatcher, _| dispatcher.send(command.clone()))
    }

    /// A handler that decides for itself what to send.
    pub fn handler<E: 'static>(&self, handle: impl Fn(&Dispatcher, E) + 'static) -> Callback<E> {
        let dispatcher = self.clone();
        Callback::from(move |event| handle(&dispatcher, event))
    }

    /// Reads the session as it is at the time of an event. A render must use its props instead.
    pub fn ask<T>(&self, question: impl FnOnce(&Session) -> T) -> T {
        question(&self.widget.session())
    }

    pub fn save(&self, format: Format) {
        download::save(&self.widget, format);
    }

    pub fn save_companion(&self, companion: Companion) {
        download::save_companion(&self.widget, companion);
    }
}

#[hook]
pub fn use_dispatcher() -> Dispatcher {
    use_context().expect("App provides the dispatcher")
}
