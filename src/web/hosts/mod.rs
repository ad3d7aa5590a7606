//! What a widget holds while it is in a document. Dropping it undoes all of that.

pub mod frame;
mod page;

use super::components::{App, Shared};
use super::{Widget, api, keyboard};
use crate::options::{Settings, Theme};
use crate::session::News;
use gloo::events::EventListener;
use gloo::utils::{document, window};
use js_sys::{Array, Function, Reflect};
use page::Address;
pub use page::page_settings;
use std::rc::Rc;
use wasm_bindgen::JsValue;
use web_sys::{CssStyleSheet, Element, MediaQueryList, ShadowRoot};
use yew::{AppHandle, Callback};

thread_local! {
    /// A constructed sheet is shared by all widgets, and a strict CSP allows it.
    static SHEET: Option<CssStyleSheet> = CssStyleSheet::new().ok().inspect(|sheet| {
        let rules = [include_str!("../../../static/frame.css"), include_str!("../../../static/drawers.css")].concat();
        let _ = sheet.replace_sync(&(crate::scene::style_sheet() + &rules));
    });
    static PREFERS_DARK: Option<MediaQueryList> = window().match_media("(prefers-color-scheme: dark)").ok().flatten();
}

impl Widget {
    pub fn is_dark(&self) -> bool {
        match self.session().options.theme {
            Theme::Auto => PREFERS_DARK.with(|query| query.as_ref().is_some_and(MediaQueryList::matches)),
            theme => theme == Theme::Dark,
        }
    }
}

pub struct Hosts {
    widget: Rc<Widget>,
    app: Option<AppHandle<App>>,
    _listeners: Vec<EventListener>,
}

impl Hosts {
    /// `page` holds the attributes of an element that is the whole page.
    pub fn new(
        widget: &Rc<Widget>,
        root: &ShadowRoot,
        mount: Element,
        notify: Function,
        page: Option<Settings>,
    ) -> Hosts {
        let sheets = SHEET.with(|sheet| sheet.iter().collect::<Array>());
        let _ = Reflect::set(root, &"adoptedStyleSheets".into(), &sheets);
        let keys = if page.is_some() {
            keyboard::listen(widget, &document(), true)
        } else {
            keyboard::listen(widget, &mount, false)
        };
        let (mut listeners, themed) = (vec![keys], widget.clone());
        listeners.extend(
            PREFERS_DARK.with(|query| Some(EventListener::new(query.as_ref()?, "change", move |_| themed.show()))),
        );
        let address = page.map(|attributes| Address::new(widget, attributes));
        if let Some(address) = &address {
            listeners.push(address.listen());
            listeners.extend(frame::listen(widget));
        }
        let is_page = address.is_some();
        widget.listener.replace(Some(Callback::from(move |news| {
            let (name, detail) = match news {
                News::Step(state) => ("step", api::state(&state)),
                News::Range => ("range", JsValue::NULL),
                _ => ("options", JsValue::NULL),
            };
            if let Some(address) = &address {
                address.follow();
                if name == "step" {
                    frame::tell("step", &[("state", detail.clone())]);
                }
            }
            let _ = notify.call2(&JsValue::NULL, &name.into(), &detail);
        })));
        // The first render is owed from now on.
        widget.stale.set(true);
        let app = yew::Renderer::<App>::with_root_and_props(mount, Shared { widget: widget.clone(), is_page }).render();
        Hosts { widget: widget.clone(), app: Some(app), _listeners: listeners }
    }
}

impl Drop for Hosts {
    fn drop(&mut self) {
        self.widget.listener.take();
        self.widget.redraw.take();
        self.widget.stale.set(false);
        if let Some(app) = self.app.take() {
            app.destroy();
        }
    }
}
