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
/// What a box is drawn for if it has never been seen: a slide.
const UNSEEN_SIZE: Size = Size { width: 960.0, height: 540.0 };
/// The pixels that content leaves free for a scroll bar.
pub const SCROLL_BAR: f32 = 16.0;

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum Area {
    Stage,
    Drawer(Panel),
}

#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Viewport {
    pub size: Size,
    /// How far down the content is scrolled.
    pub scroll_top: f32,
}

#[derive(Debug)]
struct Watched {
    element: Element,
    viewport: Option<Viewport>,
}

impl Watched {
    /// These sizes ignore a deck's CSS transform. A hidden box keeps its last viewport.
    fn measure(&self) -> Viewport {
        let size = Size { width: self.element.client_width() as f32, height: self.element.client_height() as f32 };
        if size.width < SMALLEST_SIDE || size.height < SMALLEST_SIDE {
            return self.viewport.unwrap_or(Viewport { size: UNSEEN_SIZE, scroll_top: 0.0 });
        }
        let scroll_top = self.element.first_element_child().map_or(0, |content| content.scroll_top());
        Viewport { size, scroll_top: scroll_top as f32 }
    }
}

/// The viewports of one widget's boxes.
#[derive(Debug)]
pub struct Viewports {
    boxes: RefCell<HashMap<Area, Watched>>,
    on_change: Callback<()>,
}

impl PartialEq for Viewports {
    fn eq(&self, other: &Viewports) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Viewports {
    pub fn new(on_change: Callback<()>) -> Viewports {
        Viewports { boxes: RefCell::default(), on_change }
    }

    /// None until the box is in the page and has been measured.
    pub fn get(&self, area: Area) -> Option<Viewport> {
        self.boxes.borrow().get(&area)?.viewport
    }

    pub fn measure(&self) {
        let mut changed = false;
        for watched in self.boxes.borrow_mut().values_mut() {
            let viewport = Some(watched.measure());
            changed |= viewport != watched.viewport;
            watched.viewport = viewport;
        }
        if changed {
            self.on_change.emit(());
        }
    }
}

/// Keeps a box's viewport up to date until it is dropped.
#[derive(Debug)]
struct Watch {
    viewports: Rc<Viewports>,
    element: Element,
    observer: Option<ResizeObserver>,
    _on_resize: Closure<dyn Fn()>,
    _on_scroll: EventListener,
}

impl Watch {
    fn new(viewports: Rc<Viewports>, area: Area, element: Element) -> Watch {
        viewports.boxes.borrow_mut().insert(area, Watched { element: element.clone(), viewport: None });
        let measure = {
            let viewports = viewports.clone();
            move || viewports.measure()
        };
        let on_resize = Closure::<dyn Fn()>::new(measure.clone());
        let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).ok();
        if let Some(observer) = &observer {
            observer.observe(&element);
        }
        // Scroll events do not bubble.
        let capture = EventListenerOptions::run_in_capture_phase();
        let on_scroll = EventListener::new_with_options(&element, "scroll", capture, move |_| measure());
        Watch { viewports, element, observer, _on_resize: on_resize, _on_scroll: on_scroll }
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        if let Some(observer) = &self.observer {
            observer.disconnect();
        }
        // By element, since another box may have taken over the area.
        self.viewports.boxes.borrow_mut().retain(|_, watched| watched.element != self.element);
    }
}

#[derive(Properties, PartialEq, Debug)]
pub struct MeasuredProps {
    pub area: Area,
    pub children: Html,
}

#[component]
pub fn Measured(MeasuredProps { area, children }: &MeasuredProps) -> Html {
    let viewports = use_context::<Rc<Viewports>>().expect("App provides the viewports");
    let node = use_node_ref();
    use_effect_with((*area, node.clone()), |(area, node)| {
        let watch = node.cast().map(|element| Watch::new(viewports, *area, element));
        move || drop(watch)
    });
    html! { <div class="measured" ref={node}>{children.clone()}</div> }
}
