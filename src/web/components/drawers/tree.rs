//! The search tree.

use super::drawer::{Drawer, Sources};
use crate::web::components::parts::{BoxId, Figure, Follower, Measured, SCROLL_BAR};
use picture::Size;
use std::rc::Rc;
use stepper::options::Panel;
use stepper::scene::{self, Picture, Region};
use stepper::text::search_tree::legend;
use yew::prelude::*;

pub const DRAWER: Drawer = Drawer { title: "Search tree", body };

fn body(sources: &Sources) -> Html {
    let Some(view) = sources.session.exploration().tree_view() else { return Html::default() };
    let picture = sources.measurement.map(|measurement| {
        let room = Size::new(measurement.size.width - SCROLL_BAR, measurement.size.height - SCROLL_BAR);
        Rc::new(scene::tree(&view, room))
    });
    html! { <SearchTree {picture} legend={legend(view.tree)} /> }
}

#[derive(Properties, PartialEq, Debug)]
struct SearchTreeProps {
    /// The picture, once its box has been measured.
    picture: Option<Rc<Picture>>,
    legend: AttrValue,
}

#[component]
fn SearchTree(SearchTreeProps { picture, legend }: &SearchTreeProps) -> Html {
    html! {
        <>
            <Measured id={BoxId::Drawer(Panel::Tree)}>
                if let Some(picture) = picture {
                    <Follower followed={picture.region(Region::Cursor)}><Figure {picture} /></Follower>
                }
            </Measured>
            <p class="note">{legend}</p>
        </>
    }
}
