//! A picture of the scene, as Yew nodes.

use crate::scene::Picture;
use crate::scene::svg::{Element, svg};
use yew::prelude::*;
use yew::virtual_dom::VTag;

fn node(element: Element) -> Html {
    let mut tag = VTag::new(element.name);
    tag.key = element.key.map(Into::into);
    for (name, value) in element.attributes {
        tag.add_attribute(name, value);
    }
    if element.children.is_empty() && !element.text.is_empty() {
        tag.add_child(element.text.into());
    }
    tag.add_children(element.children.into_iter().map(node));
    tag.into()
}

/// With a `label` it is one image; without, its parts speak for themselves. A new `key` makes a
/// new drawing, in which nothing is animated.
pub fn figure(picture: &Picture, dark: bool, label: Option<&str>, key: i32) -> Html {
    let mut root = svg(picture, dark);
    root.set("role", if label.is_some() { "img" } else { "group" });
    if let Some(label) = label {
        root.set("aria-label", label);
    }
    [node(Element { key: Some(key), ..root })].into_iter().collect()
}
