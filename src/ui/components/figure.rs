//! A picture of the scene, as Yew nodes.

use crate::scene::svg::{Element, element, svg};
use crate::scene::{Mark, Picture};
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
    for span in element.spans {
        tag.add_child(self::tag(span, dark).into());
    }
    for mark in element.marks {
        tag.add_child(match mark {
            Mark::Group(group, _) => {
                VComp::new::<Part>(Props { mark: mark.clone(), dark }.into(), group.key.map(Into::into)).into()
            }
            _ => self::tag(self::element(mark, dark), dark).into(),
        });
    }
    tag
}

/// With a `label` it is one image; without, its parts speak for themselves. A new `key` makes a
/// new drawing, in which nothing is animated.
pub fn figure(picture: &Picture, dark: bool, label: Option<&str>, key: i32) -> Html {
    let mut root = svg(picture);
    root.set("role", if label.is_some() { "img" } else { "group" });
    if let Some(label) = label {
        root.set("aria-label", label);
    }
    let mut root = tag(root, dark);
    root.key = Some(key.into());
    [Html::from(root)].into_iter().collect()
}
