//! A picture of the scene, as Yew nodes.

use crate::scene::svg::{Element, element, svg};
use crate::scene::{Group, Mark, Picture};
use yew::prelude::*;
use yew::virtual_dom::{VComp, VTag};

#[derive(Properties, PartialEq)]
struct Props {
    mark: Mark,
    dark: bool,
}

/// A group is a component, so that Yew passes over the many that a step leaves as they were.
struct Part;

impl Component for Part {
    type Message = ();
    type Properties = Props;

    fn create(_: &Context<Self>) -> Part {
        Part
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let Props { mark, dark } = context.props();
        tag(element(mark, *dark), *dark).into()
    }
}

fn tag(element: Element, dark: bool) -> VTag {
    let mut tag = VTag::new(element.name);
    for (name, value) in element.attributes {
        // A Content-Security-Policy may forbid the attribute, but never the property.
        if name == "style" { tag.add_property(name, value) } else { tag.add_attribute(name, value) }
    }
    if !element.text.is_empty() {
        tag.add_child(element.text.into());
    }
    for (index, span) in (0..).zip(element.spans) {
        tag.add_child(keyed(self::tag(span, dark), index));
    }
    let mut counts = [0; 4];
    for mark in element.marks {
        let key = identity(mark, &mut counts);
        tag.add_child(match mark {
            Mark::Group(..) => VComp::new::<Part>(Props { mark: mark.clone(), dark }.into(), Some(key.into())).into(),
            _ => keyed(self::tag(self::element(mark, dark), dark), key),
        });
    }
    tag
}

/// A mark's own key, or else its place among the marks of its kind. Without keys Yew pairs children
/// from the last, so one more mark would rewrite all before it.
fn identity(mark: &Mark, counts: &mut [i32; 4]) -> i32 {
    let kind = match mark {
        Mark::Box(..) => 0,
        Mark::Path(..) => 1,
        Mark::Text(..) => 2,
        Mark::Group(Group { key: None, .. }, _) => 3,
        Mark::Group(Group { key: Some(key), .. }, _) => return key.wrapping_mul(5).wrapping_add(4),
    };
    counts[kind] += 1;
    counts[kind] * 5 + kind as i32
}

fn keyed(mut tag: VTag, key: i32) -> Html {
    tag.key = Some(key.into());
    tag.into()
}

/// With a `label` it is one image; without, its parts speak for themselves. A new `key` makes a
/// new drawing, in which nothing is animated.
pub fn figure(picture: &Picture, dark: bool, label: Option<&str>, key: i32) -> Html {
    let mut root = svg(picture);
    root.set("role", if label.is_some() { "img" } else { "group" });
    if let Some(label) = label {
        root.set("aria-label", label);
    }
    [keyed(tag(root, dark), key)].into_iter().collect()
}
