//! The search tree.

use super::drawer::{Drawer, Sources};
use super::sheet::{self, SheetBody};
use crate::web::components::parts::Figure;
use std::rc::Rc;
use stepper::options::Panel;
use stepper::scene::{self, Region};
use stepper::text::search_tree::{TITLE, legend};
use yew::prelude::*;

pub const DRAWER: Drawer = Drawer { title: TITLE, body };

fn body(sources: &Sources) -> Html {
    let Some(tree) = sources.session.exploration().tree_view(sources.session.options()) else { return Html::default() };
    sheet::view(sources, Panel::Tree, "The nodes", &legend(tree.tree), |room| {
        let picture = Rc::new(scene::tree(&tree, room.view.scale, room.size));
        SheetBody { followed: picture.region(Region::Cursor), content: html! { <Figure {picture} /> } }
    })
}
