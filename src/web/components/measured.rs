//! A box that draws its content for the size that the page gives it.

use crate::ui::Widget;
use gloo::events::{EventListener, EventListenerOptions};
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

/// The size of the box, and how far its content is scrolled.
#[derive(Clone, Copy, PartialEq)]
pub struct Room {
    pub width: f32,
    pub height: f32,
    pub scrolled: f32,
}

#[derive(Properties)]
pub struct Props {
    widget: Rc<Widget>,
    draw: Rc<dyn Fn(Room) -> Html>,
}

/// What is drawn depends on the session, so it is never the same.
impl PartialEq for Props {
    fn eq(&self, _: &Props) -> bool {
        false
    }
}

pub fn measured(widget: &Rc<Widget>, draw: Rc<dyn Fn(Room) -> Html>) -> Html {
    html! { <Measured widget={widget.clone()} {draw} /> }
}

pub struct Measured {
    node: NodeRef,
    room: Option<Room>,
    /// Whether the widget's news is waiting for this box.
    owing: bool,
    observer: Option<ResizeObserver>,
    _on_resize: Closure<dyn Fn()>,
    on_scroll: Option<EventListener>,
}

impl Measured {
    /// These sizes ignore a deck's CSS transform. A hidden box keeps its last size, or gets a slide's.
    fn measure(&self) -> Option<Room> {
        let outer = self.node.cast::<Element>()?;
        let scrolled = outer.first_element_child().map_or(0, |content| content.scroll_top()) as f32;
        let (width, height) = (outer.client_width() as f32, outer.client_height() as f32);
        let hidden = self.room.unwrap_or(Room { width: 960.0, height: 540.0, scrolled });
        Some(if width < 40.0 || height < 40.0 { hidden } else { Room { width, height, scrolled } })
    }

    fn owe(&mut self, widget: &Rc<Widget>, owing: bool) {
        widget.unmeasured.set(widget.unmeasured.get() + u32::from(owing) - u32::from(self.owing));
        self.owing = owing;
        widget.shown();
    }
}

impl Component for Measured {
    type Message = ();
    type Properties = Props;

    fn create(context: &Context<Self>) -> Measured {
        let link = context.link().clone();
        let on_resize = Closure::<dyn Fn()>::new(move || link.send_message(()));
        let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).ok();
        let mut measured = Measured {
            node: NodeRef::default(),
            room: None,
            owing: false,
            observer,
            _on_resize: on_resize,
            on_scroll: None,
        };
        measured.owe(&context.props().widget, true);
        measured
    }

    fn update(&mut self, _: &Context<Self>, (): ()) -> bool {
        let room = self.measure();
        std::mem::replace(&mut self.room, room) != room || self.owing
    }

    fn view(&self, context: &Context<Self>) -> Html {
        html! { <div class="measured" ref={&self.node}>{self.room.map(|room| (context.props().draw)(room))}</div> }
    }

    fn rendered(&mut self, context: &Context<Self>, first: bool) {
        if let (Some(observer), Some(element), true) = (&self.observer, self.node.cast::<Element>(), first) {
            observer.observe(&element);
            // Scroll events do not bubble.
            let (link, capture) = (context.link().clone(), EventListenerOptions::run_in_capture_phase());
            self.on_scroll =
                Some(EventListener::new_with_options(&element, "scroll", capture, move |_| link.send_message(())));
        }
        let outdated = self.measure() != self.room;
        self.owe(&context.props().widget, outdated);
        if outdated {
            context.link().send_message(());
        }
    }

    fn destroy(&mut self, context: &Context<Self>) {
        self.observer.take().inspect(ResizeObserver::disconnect);
        self.owe(&context.props().widget, false);
    }
}
