//! Boxes whose content is drawn for the size that the page gives them.
//!
//! Reading a size makes the browser lay out the page, so sizes are kept, and read only when they may have changed.

use gloo::events::{EventListener, EventListenerOptions};
use picture::Size;
use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;
use stepper::options::Panel;
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

/// A box with a side shorter than this, in pixels, counts as hidden.
const SMALLEST_SIDE: f32 = 40.0;
/// A box that has never been seen is drawn for this size, which is that of a slide.
const UNSEEN_SIZE: Size = Size { width: 960.0, height: 540.0 };
/// The pixels that content leaves free for a scroll bar.
pub const SCROLL_BAR: f32 = 16.0;

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum BoxId {
    Stage,
    Drawer(Panel),
}

#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Measurement {
    pub size: Size,
    /// The room between the bars, which the box shares with others. It sets the size of type in a drawer.
    pub frame: Size,
    /// How far down the scrolling part of the content is scrolled.
    pub scroll_top: f32,
}

#[derive(Debug)]
struct Watched {
    element: Element,
    measurement: Option<Measurement>,
}

impl Watched {
    /// These sizes ignore a deck's CSS transform. A hidden box keeps its last measurement.
    fn measure(&self) -> Measurement {
        let size_of = |element: &Element| Size::new(element.client_width() as f32, element.client_height() as f32);
        let size = size_of(&self.element);
        if size.width < SMALLEST_SIDE || size.height < SMALLEST_SIDE {
            return self.measurement.unwrap_or(Measurement { size: UNSEEN_SIZE, frame: UNSEEN_SIZE, scroll_top: 0.0 });
        }
        let frame = self.element.closest(".middle").ok().flatten().map_or(size, |middle| size_of(&middle));
        let scroller = self.element.query_selector(":scope > .data-sheet > .scroller").ok().flatten();
        Measurement { size, frame, scroll_top: scroller.map_or(0, |scroller| scroller.scroll_top()) as f32 }
    }
}

/// The measurements of one widget's boxes.
#[derive(Debug)]
pub struct Measurements {
    boxes: RefCell<HashMap<BoxId, Watched>>,
    on_change: Callback<()>,
}

impl PartialEq for Measurements {
    fn eq(&self, other: &Measurements) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Measurements {
    pub fn new(on_change: Callback<()>) -> Measurements {
        Measurements { boxes: RefCell::default(), on_change }
    }

    /// Returns `None` until the box is in the page and has been measured.
    pub fn get(&self, id: BoxId) -> Option<Measurement> {
        self.boxes.borrow().get(&id)?.measurement
    }

    pub fn measure(&self) {
        let mut changed = false;
        for watched in self.boxes.borrow_mut().values_mut() {
            let measurement = Some(watched.measure());
            changed |= measurement != watched.measurement;
            watched.measurement = measurement;
        }
        if changed {
            self.on_change.emit(());
        }
    }
}

/// Keeps a box's measurement up to date until it is dropped.
#[derive(Debug)]
struct Watch {
    measurements: Rc<Measurements>,
    element: Element,
    observer: Option<ResizeObserver>,
    _on_resize: Closure<dyn Fn()>,
    _on_scroll: EventListener,
}

impl Watch {
    fn new(measurements: Rc<Measurements>, id: BoxId, element: Element) -> Watch {
        measurements.boxes.borrow_mut().insert(id, Watched { element: element.clone(), measurement: None });
        let measure = {
            let measurements = measurements.clone();
            move || measurements.measure()
        };
        let on_resize = Closure::<dyn Fn()>::new(measure.clone());
        let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).ok();
        if let Some(observer) = &observer {
            observer.observe(&element);
        }
        // Scroll events do not bubble.
        let capture = EventListenerOptions::run_in_capture_phase();
        let on_scroll = EventListener::new_with_options(&element, "scroll", capture, move |_| measure());
        Watch { measurements, element, observer, _on_resize: on_resize, _on_scroll: on_scroll }
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        if let Some(observer) = &self.observer {
            observer.disconnect();
        }
        // The entry is found by its element, since another box may have taken over the id.
        self.measurements.boxes.borrow_mut().retain(|_, watched| watched.element != self.element);
    }
}

#[derive(Properties, PartialEq, Debug)]
pub struct MeasuredProps {
    pub id: BoxId,
    pub children: Html,
}

#[component]
pub fn Measured(MeasuredProps { id, children }: &MeasuredProps) -> Html {
    let measurements = use_context::<Rc<Measurements>>().expect("App provides the measurements");
    let node = use_node_ref();
    use_effect_with((*id, node.clone()), |(id, node)| {
        let watch = node.cast().map(|element| Watch::new(measurements, *id, element));
        move || drop(watch)
    });
    html! { <div class="measured" ref={node}>{children.clone()}</div> }
}
