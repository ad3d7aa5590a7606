//! One SVG element in the page. It remembers its attributes and text, so that only changes reach the browser.

use gloo::utils::document;
use picture::svg::{self, Attribute, ElementContent};
use std::mem;
use stepper::scene::Action;
use wasm_bindgen::JsCast;
use web_sys::{Element, SvgElement, Text};

const SVG_NAMESPACE: &str = "http://www.w3.org/2000/svg";
const WELL_FORMED: &str = "the scene's elements are well formed";

#[derive(Debug)]
pub struct SvgNode {
    element: SvgElement,
    attributes: Vec<Attribute>,
    words: Option<Words>,
    spans: Vec<SvgNode>,
}

#[derive(Debug)]
struct Words {
    node: Text,
    shown: String,
}

impl SvgNode {
    /// The marks of a group are left to the caller, here and in [`SvgNode::update`].
    pub fn new(wanted: svg::Element<Action>) -> SvgNode {
        let element = document().create_element_ns(Some(SVG_NAMESPACE), wanted.name).expect(WELL_FORMED);
        let mut node =
            SvgNode { element: element.unchecked_into(), attributes: Vec::new(), words: None, spans: Vec::new() };
        node.update(wanted);
        node
    }

    pub fn element(&self) -> &Element {
        &self.element
    }

    /// Changes the element to match `wanted`, which must have the same tag name.
    pub fn update(&mut self, wanted: svg::Element<Action>) {
        self.set_attributes(wanted.attributes);
        let (words, spans) = match wanted.content {
            ElementContent::Words(words) => (Some(words), Vec::new()),
            ElementContent::Spans(spans) => (None, spans),
            ElementContent::Empty | ElementContent::Marks(_) => (None, Vec::new()),
        };
        self.set_words(words);
        self.set_spans(spans);
    }

    pub fn append(&self, child: &SvgNode) {
        self.element.append_child(&child.element).expect(WELL_FORMED);
    }

    /// Puts the element after `previous`, or else first in `parent`.
    pub fn place(&self, parent: &Element, previous: Option<&SvgNode>) {
        let next = previous.map_or_else(|| parent.first_child(), |previous| previous.element.next_sibling());
        parent.insert_before(&self.element, next.as_ref()).expect(WELL_FORMED);
    }

    fn set_attributes(&mut self, wanted: Vec<Attribute>) {
        let earlier = mem::replace(&mut self.attributes, wanted);
        for Attribute { name, .. } in &earlier {
            if !self.attributes.iter().any(|attribute| attribute.name == *name) {
                self.element.remove_attribute(name).expect(WELL_FORMED);
            }
        }
        for Attribute { name, value } in self.attributes.iter().filter(|attribute| !earlier.contains(attribute)) {
            if *name == "style" {
                // A Content-Security-Policy may forbid the attribute, but never the property.
                self.element.style().set_css_text(value);
            } else {
                self.element.set_attribute(name, value).expect(WELL_FORMED);
            }
        }
    }

    fn set_words(&mut self, wanted: Option<String>) {
        match (&mut self.words, wanted) {
            (Some(words), Some(wanted)) if words.shown != wanted => {
                words.node.set_data(&wanted);
                words.shown = wanted;
            }
            (Some(words), None) => {
                words.node.remove();
                self.words = None;
            }
            (None, Some(wanted)) => {
                let node = Text::new_with_data(&wanted).expect(WELL_FORMED);
                self.element.append_child(&node).expect(WELL_FORMED);
                self.words = Some(Words { node, shown: wanted });
            }
            (Some(_), Some(_)) | (None, None) => {}
        }
    }

    fn set_spans(&mut self, wanted: Vec<svg::Element<Action>>) {
        for surplus in self.spans.drain(wanted.len().min(self.spans.len())..) {
            surplus.element.remove();
        }
        for (place, wanted) in wanted.into_iter().enumerate() {
            if let Some(span) = self.spans.get_mut(place) {
                span.update(wanted);
            } else {
                let span = SvgNode::new(wanted);
                self.append(&span);
                self.spans.push(span);
            }
        }
    }
}
