//! Keeps the user's texts over a reload, in the tab's storage. They are filed under the widget and the program that it
//! opens with, so no other widget and no other program finds them.

use super::{Host, frame, storage};
use crate::web::widget::Widget;
use gloo::events::EventListener;
use gloo::utils::{document, window};
use std::cell::RefCell;
use std::rc::Rc;
use stepper::export::fragment;
use stepper::options::Options;
use stepper::session::{OwnText, Session, Unsaved};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, ShadowRoot, UrlSearchParams};

const DRAFT: &str = "draft";
const TEXT: &str = "text";

#[derive(Debug)]
pub struct Keeper {
    /// Which widget this is, in words that a reload does not change.
    widget_name: String,
    /// The program of an embed's attributes, which it opens on again. A page has none, since its URL follows edits.
    fixed_program: Option<String>,
    /// Where the texts were last filed.
    key: RefCell<String>,
}

impl Keeper {
    /// Gives a new session what its widget held before the reload. The element must be in a document, or there
    /// is no keeper.
    pub fn start(element: &Element, host: &Host, session: &mut Session) -> Option<Rc<Keeper>> {
        let place = format!("{} {}", name_of_document(), place_of(element)?);
        let program = session.options().program_text();
        let (widget_name, fixed_program) = match host {
            Host::Page { .. } => (place, None),
            Host::Embed { .. } => {
                let attributes = checksum(&fragment(session.configuration().chosen().texts()));
                (format!("{place} {} {attributes}", element.id()), Some(program.into()))
            }
        };
        let key = key(&widget_name, program);
        if let Some(unsaved) = storage::read(&key).and_then(|stored| decode(&stored)) {
            session.recover(unsaved);
        }
        Some(Rc::new(Keeper { widget_name, fixed_program, key: RefCell::new(key) }))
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
        let linked = Options::resolve(session.configuration().chosen());
        let program = self.fixed_program.as_deref().unwrap_or(linked.program_text());
        storage::remove(&self.key.replace(key(&self.widget_name, program)));
        let unsaved = session.editor().unsaved(program, session.options());
        if unsaved != Unsaved::default()
            && let Some(stored) = encode(&unsaved)
        {
            storage::write(&self.key.borrow(), &stored);
        }
    }
}

fn key(widget_name: &str, program: &str) -> String {
    format!("queen-layers texts {widget_name} {}", checksum(program))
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

fn encode(unsaved: &Unsaved) -> Option<String> {
    let fields = UrlSearchParams::new().ok()?;
    if let Some(draft) = &unsaved.draft {
        fields.append(DRAFT, draft);
    }
    for (number, own) in unsaved.set_aside.iter().enumerate() {
        fields.append(&numbered(TEXT, number), &own.text);
        for (key, value) in OwnText::KEYS.iter().zip(&own.options) {
            fields.append(&numbered(key.name(), number), value);
        }
    }
    Some(fields.to_string().into())
}

fn decode(stored: &str) -> Option<Unsaved> {
    let fields = UrlSearchParams::new_with_str(stored).ok()?;
    let own_text = |number| {
        let options = OwnText::KEYS.map(|key| fields.get(&numbered(key.name(), number)).unwrap_or_default());
        Some(OwnText { text: fields.get(&numbered(TEXT, number))?, options })
    };
    Some(Unsaved { draft: fields.get(DRAFT), set_aside: (0..).map_while(own_text).collect() })
}

fn numbered(field: &str, number: usize) -> String {
    format!("{field}{number}")
}
