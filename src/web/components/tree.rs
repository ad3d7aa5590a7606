//! The search tree's drawer.

use super::figure::figure;
use super::follower::Follower;
use super::measured::{Room, measured};
use super::parts::{closest, paragraph};
use crate::scene::{Region, TreeAction, tree};
use crate::session::Command;
use crate::ui::Widget;
use std::rc::Rc;
use yew::prelude::*;

const LEGEND: &str = "A number is the column of a queen, × a dead end, a square an answer. Click one to go there. \
    +3 opens three folded resolutions.";

pub fn view(widget: &Rc<Widget>) -> Html {
    let (owner, whole) = (widget.clone(), widget.session().search.tree.as_ref().is_some_and(|tree| tree.whole));
    let legend = format!(
        "{LEGEND}{}",
        if whole { "" } else { " Under a folded node are its steps, in bold if they hold answers." }
    );
    html! { <>{measured(widget, Rc::new(move |room| draw(&owner, room)))}{paragraph("note", &legend)}</> }
}

fn draw(widget: &Rc<Widget>, room: Room) -> Html {
    let session = widget.session();
    let Some(view) = session.tree_view() else { return Html::default() };
    // Room is left for a scroll bar.
    let (picture, actions) = tree(&view, room.width - 16.0, room.height - 16.0);
    let owner = widget.clone();
    let act = Rc::new(move |event: &Event| {
        let index = closest(event, "[data-action]")
            .and_then(|button| button.get_attribute("data-action")?.parse::<usize>().ok());
        match index.and_then(|index| actions.get(index)).cloned() {
            Some(TreeAction::Go(target)) => owner.send(Command::Go(target)),
            Some(TreeAction::Fold(edge)) => owner.send(Command::Fold(edge)),
            None => {}
        }
    });
    let press = act.clone();
    let onkeydown = move |event: KeyboardEvent| {
        if matches!(&*event.key(), "Enter" | " ") {
            event.prevent_default();
            press(&event);
        }
    };
    let onclick = move |event: MouseEvent| act(&event);
    let content = html! { <div {onclick} {onkeydown}>{figure(&picture, widget.is_dark(), None, 0)}</div> };
    html! { <Follower sight={picture.region(Region::Cursor)} {content} /> }
}
