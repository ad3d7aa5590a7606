//! Share: makes a slide, a link or a file.

mod files;
mod pages;
mod preview;
mod range;
mod recipe;
mod ticks;

use super::drawer::{Drawer, Sources};
use crate::web::components::parts::Scroller;
use files::{Files, FilesProps};
use pages::{Pages, PagesProps};
use preview::{Preview, PreviewProps};
use range::{Marks, MarksProps};
use recipe::{Recipe, RecipeProps};
use ticks::{Ticks, TicksProps};
use yew::prelude::*;

pub const DRAWER: Drawer = Drawer { title: "Share", body };

fn body(sources: &Sources) -> Html {
    let session = sources.session;
    html! {
        <Scroller name="A slide, a link or a file">
            <div class="halves">
                <div class="half">
                    <Preview ..PreviewProps::read(session) />
                    if let Some(pages) = PagesProps::read(session) {
                        <Pages ..pages />
                    } else {
                        <Marks ..MarksProps::read(session) />
                    }
                    <Ticks ..TicksProps::read(session) />
                </div>
                <div class="half">
                    <Recipe ..RecipeProps::read(session) />
                    <Files ..FilesProps::read(session, sources.site) />
                </div>
            </div>
        </Scroller>
    }
}
