//! A picture of the scene, as SVG in the page.

use crate::scene::svg::{self, Attribute, Content, Element};
use crate::scene::{Action, ColourScheme, Group, Mark, Picture, UNZOOMED};
use crate::session::Command;
use crate::web::components::dispatcher::use_dispatcher;
use std::rc::Rc;
use yew::html::{onclick, onkeydown};
use yew::prelude::*;
use yew::virtual_dom::{Key, VTag};

#[derive(Properties, PartialEq, Debug)]
pub struct FigureProps {
    pub picture: Rc<Picture>,
    /// With one it is a single image; without, its parts speak for themselves.
    #[prop_or_default]
    pub description: Option<AttrValue>,
}

#[component]
pub fn Figure(FigureProps { picture, description }: &FigureProps) -> Html {
    let scheme = use_context::<ColourScheme>().expect("App provides the colour scheme");
    let mut root = tag(svg::svg(picture), scheme);
    match description {
        Some(description) => {
            root.add_attribute("role", "img");
            root.add_attribute("aria-label", description);
        }
        None => root.add_attribute("role", "group"),
    }
    root.into()
}

#[derive(Properties, PartialEq, Debug)]
struct GroupProps {
    group: Mark,
    scheme: ColourScheme,
}

/// A component, so that Yew passes over the many groups that a step leaves as they were.
#[component]
fn PlainGroup(GroupProps { group, scheme }: &GroupProps) -> Html {
    tag(svg::element(group, *scheme), *scheme).into()
}

#[derive(Properties, PartialEq, Debug)]
struct ButtonGroupProps {
    group: Mark,
    scheme: ColourScheme,
    action: Action,
}

/// A group that is pressed like any button: by a click, Enter or Space.
#[component]
fn ButtonGroup(ButtonGroupProps { group, scheme, action }: &ButtonGroupProps) -> Html {
    let dispatcher = use_dispatcher();
    let command = command_of(action.clone());
    let on_click = dispatcher.sender(command.clone());
    let on_key = dispatcher.handler(move |dispatcher, event: KeyboardEvent| {
        if matches!(event.key().as_str(), "Enter" | " ") {
            event.prevent_default();
            dispatcher.send(command.clone());
        }
    });
    let mut button = tag(svg::element(group, *scheme), *scheme);
    button.set_listeners(Box::new([
        Some(Rc::new(onclick::Wrapper::new(on_click))),
        Some(Rc::new(onkeydown::Wrapper::new(on_key))),
    ]));
    button.into()
}

fn command_of(action: Action) -> Command {
    match action {
        Action::Go(target) => Command::Go(target),
        Action::RunToUse { clause, direction } => Command::RunToUse { clause, direction },
        Action::Choose(changes) => Command::Choose(changes),
        Action::Pan(pan) => Command::Pan(pan),
        Action::ReadProgram(program) => Command::ReadProgram(program),
        Action::Recentre => Command::Recentre,
        Action::ToggleEdge(branch) => Command::ToggleEdge(branch),
    }
}

fn tag(element: Element, scheme: ColourScheme) -> VTag {
    let mut node = VTag::new(element.name);
    for Attribute { name, value } in element.attributes {
        if name == "style" {
            // A Content-Security-Policy may forbid the attribute, but never the property.
            node.add_property(name, value);
        } else {
            node.add_attribute(name, value);
        }
    }
    match element.content {
        Content::Empty => {}
        Content::Words(words) => node.add_child(words.into()),
        Content::Spans(spans) => {
            node.add_children(
                spans.into_iter().enumerate().map(|(place, span)| keyed(tag(span, scheme), place.into())),
            );
        }
        // The group that undoes a zoom has changed whenever its parent has, so a component could save nothing.
        Content::Marks([only @ Mark::Group { group: Group { class: UNZOOMED, .. }, .. }]) => {
            node.add_child(keyed(tag(svg::element(only, scheme), scheme), "only".into()));
        }
        Content::Marks(marks) => {
            let mut keys = Keys::default();
            node.add_children(marks.iter().map(|mark| child(mark, keys.next(mark), scheme)));
        }
    }
    node
}

fn child(mark: &Mark, key: Key, scheme: ColourScheme) -> Html {
    match mark {
        Mark::Group { group: Group { action: Some(action), .. }, .. } => {
            html! { <ButtonGroup {key} group={mark.clone()} {scheme} action={action.clone()} /> }
        }
        Mark::Group { .. } => html! { <PlainGroup {key} group={mark.clone()} {scheme} /> },
        Mark::Rect { .. } | Mark::Path { .. } | Mark::Text { .. } => {
            keyed(tag(svg::element(mark, scheme), scheme), key)
        }
    }
}

fn keyed(mut tag: VTag, key: Key) -> Html {
    tag.key = Some(key);
    tag.into()
}

/// Gives each sibling its own key, or else its place among the marks of its kind. Without keys Yew
/// pairs children from the last, so one more mark would rewrite all before it.
#[derive(Default, Debug)]
struct Keys {
    rects: i32,
    paths: i32,
    texts: i32,
    groups: i32,
}

impl Keys {
    fn next(&mut self, mark: &Mark) -> Key {
        let (kind, count) = match mark {
            Mark::Group { group: Group { key: Some(key), .. }, .. } => return Key::from(*key),
            Mark::Group { .. } => ("group", &mut self.groups),
            Mark::Rect { .. } => ("rect", &mut self.rects),
            Mark::Path { .. } => ("path", &mut self.paths),
            Mark::Text { .. } => ("text", &mut self.texts),
        };
        *count += 1;
        format!("{kind} {count}").into()
    }
}
