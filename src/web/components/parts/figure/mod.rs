//! A picture of the scene, as SVG in the page.

mod drawing;
mod node;

use crate::web::components::dispatcher::use_dispatcher;
use crate::web::components::dom;
use drawing::SvgDrawing;
use picture::ColourScheme;
use picture::svg::{self, Attribute};
use std::cell::RefCell;
use std::rc::Rc;
use stepper::scene::{Action, Picture};
use stepper::session::Command;
use yew::prelude::*;

#[derive(Properties, PartialEq, Debug)]
pub struct FigureProps {
    pub picture: Rc<Picture>,
    /// With a description, a screen reader takes the figure as one image. Without, it reads the parts.
    #[prop_or_default]
    pub description: Option<AttrValue>,
}

/// Yew keeps the root element and its events. A [`SvgDrawing`] keeps what is inside.
#[component]
pub fn Figure(FigureProps { picture, description }: &FigureProps) -> Html {
    let scheme = use_context::<ColourScheme>().expect("App provides the colour scheme");
    let dispatcher = use_dispatcher();
    let root = use_node_ref();
    let drawing = use_mut_ref(SvgDrawing::default);
    use_effect({
        let (root, drawing, picture) = (root.clone(), drawing.clone(), picture.clone());
        move || {
            if let Some(root) = root.cast() {
                drawing.borrow_mut().show(&root, picture, scheme);
            }
        }
    });

    let onclick = dispatcher.handler({
        let drawing = drawing.clone();
        move |dispatcher, event: MouseEvent| {
            if let Some(command) = command_under(&event, &drawing) {
                dispatcher.send(command);
            }
        }
    });
    let onkeydown = dispatcher.handler(move |dispatcher, event: KeyboardEvent| {
        if matches!(event.key().as_str(), "Enter" | " ")
            && let Some(command) = command_under(&event, &drawing)
        {
            event.prevent_default();
            dispatcher.send(command);
        }
    });

    let role = if description.is_some() { "img" } else { "group" };
    let mut figure = html! { <svg ref={root} {role} aria-label={description} {onclick} {onkeydown} /> };
    if let Html::VTag(tag) = &mut figure {
        for Attribute { name, value } in svg::svg(picture).attributes {
            Rc::make_mut(tag).add_attribute(name, value);
        }
    }
    figure
}

/// What the button that the event came from does.
fn command_under(event: &Event, drawing: &RefCell<SvgDrawing>) -> Option<Command> {
    let button = dom::closest(event, "[role=button]")?;
    Some(match drawing.borrow().action_of(&button)?.clone() {
        Action::Go(target) => Command::Go(target),
        Action::RunToUse { clause, direction } => Command::RunToUse { clause, direction },
        Action::Choose(changes) => Command::Choose(changes),
        Action::Pan(pan) => Command::Pan(pan),
        Action::ReadProgram(program) => Command::ReadProgram(program),
        Action::Recentre => Command::Recentre,
        Action::ToggleEdge(branch) => Command::ToggleEdge(branch),
    })
}
