//! What ties a widget to the document that it is in.

mod address;
mod frame;
mod keyboard;
mod storage;
mod touch;
mod unsaved;

use super::components::{App, AppProps, Placing};
use super::display::{HostEvent, Observer, Revision};
use super::widget::Widget;
use super::{js, style};
use address::Address;
use gloo::events::EventListener;
use js_sys::Function;
use std::cell::RefCell;
use std::rc::Rc;
use stepper::options::Settings;
pub use unsaved::Keeper;
use wasm_bindgen::JsValue;
use web_sys::Element;
use yew::{AppHandle, Renderer};

#[derive(Debug)]
pub enum Host {
    /// The element is the whole page, whose URL is laid over its attributes.
    Page { attributes: Box<Settings> },
    /// The element is part of someone else's page. Its links lead to `site`.
    Embed { site: String },
}

impl Host {
    /// Whether the widget is a page of its own, and not part of a slide.
    pub fn stands_alone(&self) -> bool {
        matches!(self, Host::Page { .. }) && frame::parent().is_none()
    }

    /// Whether the widget is a page in a frame, which may well be a slide.
    pub fn is_framed(&self) -> bool {
        matches!(self, Host::Page { .. }) && frame::parent().is_some()
    }

    pub fn opening_settings(&self, attributes: Settings) -> Settings {
        match self {
            Host::Page { .. } => address::opening_settings(&attributes),
            Host::Embed { .. } => attributes,
        }
    }
}

/// The event listeners of a widget that is in a document. Dropping this removes them.
#[derive(Debug)]
pub struct Mounted {
    _listeners: Vec<EventListener>,
}

impl Mounted {
    /// Draws the widget in `mount`, and attaches it. `notify(type, detail)` is the element's callback.
    pub fn new(
        widget: &Rc<Widget>,
        host: &Host,
        keeper: Option<&Rc<Keeper>>,
        mount: Element,
        notify: Function,
    ) -> Mounted {
        let mut listeners = Vec::from(touch::keep_drags(&mount));
        listeners.extend(style::on_system_scheme_change({
            let widget = widget.clone();
            move || widget.redraw()
        }));
        if let Some(keeper) = keeper {
            listeners.extend(keeper.listen(widget));
        }
        let (placing, address) = match host {
            Host::Page { attributes } => (Placing::Page, Some(Address::new(widget, Settings::clone(attributes)))),
            Host::Embed { site } => (Placing::Embed { site: site.clone().into() }, None),
        };
        let props = AppProps { widget: widget.clone(), placing, revision: Revision::default() };
        let app = Renderer::with_root_and_props(mount.clone(), props.clone()).render();
        widget.attach(Rc::new(Document { app: RefCell::new(Some(app)), props, address: address.clone(), notify }));
        match address {
            Some(address) => {
                listeners.push(keyboard::listen_as_page(widget));
                listeners.push(address.listen());
                listeners.extend(frame::connect(widget));
            }
            None => listeners.push(keyboard::listen_as_embed(widget, &mount)),
        }
        Mounted { _listeners: listeners }
    }
}

/// All that follows the widget in its document: the components, the URL and the element.
#[derive(Debug)]
struct Document {
    /// This is `None` only while the document is being dropped.
    app: RefCell<Option<AppHandle<App>>>,
    props: AppProps,
    /// Only a widget that is the whole page writes to the URL.
    address: Option<Rc<Address>>,
    notify: Function,
}

impl Observer for Document {
    fn redraw(&self, revision: Revision) {
        if let Some(app) = self.app.borrow_mut().as_mut() {
            app.update(AppProps { revision, ..self.props.clone() });
        }
    }

    fn notify(&self, event: &HostEvent) {
        if let Some(address) = &self.address {
            address.update();
            if let HostEvent::Step(state) = event {
                frame::tell_step(state);
            }
        }
        let (name, detail) = match event {
            HostEvent::Step(state) => ("step", js::state(state)),
            HostEvent::Drawn => ("drawn", JsValue::NULL),
            HostEvent::Stops => ("stops", JsValue::NULL),
            HostEvent::Options | HostEvent::Question => ("change", JsValue::NULL),
        };
        let _ = self.notify.call2(&JsValue::NULL, &name.into(), &detail);
    }
}

impl Drop for Document {
    fn drop(&mut self) {
        if let Some(app) = self.app.take() {
            app.destroy();
        }
    }
}
