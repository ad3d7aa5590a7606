//! A picture of the scene, as SVG in the page.

mod drawing;
mod node;

use crate::web::components::copier::copy_and_report;
use crate::web::components::dispatcher::{Dispatcher, use_dispatcher};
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
            if let Some(action) = action_under(&event, &drawing) {
                perform(dispatcher, action);
            }
        }
    });
    let onkeydown = dispatcher.handler(move |dispatcher, event: KeyboardEvent| {
        if matches!(event.key().as_str(), "Enter" | " ")
            && let Some(action) = action_under(&event, &drawing)
        {
            event.prevent_default();
            perform(dispatcher, action);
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
fn action_under(event: &Event, drawing: &RefCell<SvgDrawing>) -> Option<Action> {
    drawing.borrow().action_of(&dom::closest(event, "[role=button]")?).cloned()
}

pub fn perform(dispatcher: &Dispatcher, action: Action) {
    dispatcher.send(match action {
        Action::CopyAnswers => {
            return copy_and_report(dispatcher, &dispatcher.ask(|session| session.view().general().answers_as_text()));
        }
        Action::Go(target) => Command::Go(target),
        Action::RunToUse { clause, direction } => Command::RunToUse { clause, direction },
        Action::Choose(changes) => Command::Choose(changes),
        Action::Pan(pan) => Command::Pan(pan),
        Action::ReadProgram(program) => Command::ReadProgram(program),
        Action::Recentre => Command::Recentre,
    });
}
