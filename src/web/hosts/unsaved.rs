//! Keeps the user's texts for the next visit, in the browser's storage. They are filed under the widget, so no other
//! widget finds them.

use super::storage::Store;
use super::{Host, frame};
use crate::web::widget::Widget;
use gloo::events::EventListener;
use gloo::utils::{document, window};
use std::cell::RefCell;
use std::rc::Rc;
use stepper::export::fragment;
use stepper::session::{OwnText, Session, merge_own_texts};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, ShadowRoot, UrlSearchParams};

const TEXT: &str = "text";
const FILE_NAME: &str = "file";
const UNSAVED: &str = "unsaved";
/// Format version 2 has the editor's text under this name.
const DRAFT: &str = "draft";

#[derive(Debug)]
pub struct Keeper {
    key: String,
    /// The texts that this widget last read or wrote. Any others in the storage are another tab's.
    known: RefCell<Vec<OwnText>>,
}

impl Keeper {
    /// Gives a new session the texts of earlier visits. The element must be in a document, or there is no keeper.
    pub fn start(element: &Element, host: &Host, session: &mut Session) -> Option<Rc<Keeper>> {
        let mut key = format!("queen-layers texts {} {}", name_of_document(), place_of(element)?);
        if let Host::Embed { .. } = host {
            let attributes = checksum(&fragment(session.configuration().chosen().texts()));
            key = format!("{key} {} {attributes}", element.id());
        }
        let known = read(Store::Browser, &key);
        // Format version 2 kept the texts only for the tab, and for the program that the widget opened with.
        let key_in_tab = format!("{key} {}", checksum(session.options().program_text()));
        session.recover([known.clone(), read(Store::Tab, &key_in_tab)].concat());
        Store::Tab.remove(&key_in_tab);
        Some(Rc::new(Keeper { key, known: RefCell::new(known) }))
    }

    /// Saves when the page is left, and when it is hidden: a phone may discard a hidden tab without any further event.
    pub fn listen(self: &Rc<Self>, widget: &Rc<Widget>) -> [EventListener; 2] {
        let keeper = self.clone();
        let widget = widget.clone();
        let keep = move |_: &Event| keeper.keep(&widget.session());
        [
            EventListener::new(&window(), "pagehide", keep.clone()),
            EventListener::new(&document(), "visibilitychange", keep),
        ]
    }

    fn keep(&self, session: &Session) {
        let own = session.editor().texts_to_keep(session.configuration());
        let texts = merge_own_texts(read(Store::Browser, &self.key), &self.known.replace(own.clone()), own);
        match encode(&texts).filter(|_| !texts.is_empty()) {
            Some(stored) => Store::Browser.write(&self.key, &stored),
            None => Store::Browser.remove(&self.key),
        }
    }
}

fn checksum(text: &str) -> u32 {
    crc32fast::hash(text.as_bytes())
}

/// Names a tab by its URL without the hash, which follows the step or the slide. Names a frame by its parent, its
/// place there, and the URL that the parent gave it.
fn name_of_document() -> String {
    let url = document().url().unwrap_or_default();
    let Some(index) = frame::index() else { return url.split('#').next().unwrap_or_default().into() };
    let given_url = window().frame_element().ok().flatten().and_then(|frame| frame.get_attribute("src"));
    format!("{} {index} {}", document().referrer(), checksum(&given_url.unwrap_or(url)))
}

/// The element's index among those with its tag name, preceded by the same for each shadow host around it.
fn place_of(element: &Element) -> Option<String> {
    let name = element.local_name();
    let (outer, namesakes) = match element.get_root_node().dyn_ref::<ShadowRoot>() {
        Some(root) => (place_of(&root.host())?, root.query_selector_all(&name).ok()?),
        None => (String::new(), document().query_selector_all(&name).ok()?),
    };
    let index = (0..namesakes.length()).find(|&index| element.is_same_node(namesakes.item(index).as_ref()))?;
    Some(format!("{outer}/{name}/{index}"))
}

fn encode(texts: &[OwnText]) -> Option<String> {
    let fields = UrlSearchParams::new().ok()?;
    for (number, own) in texts.iter().enumerate() {
        fields.append(&numbered(TEXT, number), &own.text);
        fields.append(&numbered(FILE_NAME, number), &own.file_name);
        if own.is_unsaved {
            fields.append(&numbered(UNSAVED, number), "");
        }
        for (key, value) in OwnText::KEYS.iter().zip(&own.options) {
            fields.append(&numbered(key.name(), number), value);
        }
    }
    Some(fields.to_string().into())
}

fn read(store: Store, key: &str) -> Vec<OwnText> {
    let Some(Ok(fields)) = store.read(key).map(|stored| UrlSearchParams::new_with_str(&stored)) else {
        return Vec::new();
    };
    let own_text = |number| {
        let mut own = OwnText::new(fields.get(&numbered(TEXT, number))?);
        own.file_name = fields.get(&numbered(FILE_NAME, number)).unwrap_or(own.file_name);
        own.options = OwnText::KEYS.map(|key| fields.get(&numbered(key.name(), number)).unwrap_or_default());
        own.is_unsaved = fields.has(&numbered(UNSAVED, number));
        Some(own)
    };
    let draft = fields.get(DRAFT).map(|text| OwnText { is_unsaved: true, ..OwnText::new(text) });
    (0..).map_while(own_text).chain(draft).collect()
}

fn numbered(field: &str, number: usize) -> String {
    format!("{field}{number}")
}
