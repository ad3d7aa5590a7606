//! Share: makes a link, one HTML file, slides or a figure.

mod figure;
mod kinds;
mod link;
mod more;
mod pages;
mod preview;
mod range;
mod recipe;
mod save;

use super::drawer::{Drawer, Sources};
use crate::web::components::parts::Scroller;
use kinds::Kinds;
use pages::{Pages, PagesProps};
use preview::{Preview, PreviewProps};
use range::{Marks, MarksProps};
use stepper::session::{Session, ShareKind};
use stepper::text::editor::SHARING_AN_ERROR;
use yew::prelude::*;

pub const DRAWER: Drawer = Drawer { title: "Share", body };

fn body(sources: &Sources) -> Html {
    let session = sources.session;
    let kind = session.share().kind();
    let form = match kind {
        ShareKind::Link => link::link(session, sources.site),
        ShareKind::HtmlFile => link::html_file(),
        ShareKind::Slides => recipe::recipe(session),
        ShareKind::Figure => figure::figure(session),
    };
    html! {
        <Scroller name="What to share">
            <Kinds chosen={kind} />
            <div class="halves">
                <div class="result">
                    <Preview ..PreviewProps::read(session) />
                    if kind == ShareKind::Slides {
                        {range(session)}
                    }
                </div>
                <div class="form">
                    if session.editor().refusal().is_some() {
                        <p class="alert">{SHARING_AN_ERROR}</p>
                    }
                    {form}
                    if matches!(kind, ShareKind::Slides | ShareKind::Figure) {
                        {more::more(session)}
                    }
                </div>
            </div>
        </Scroller>
    }
}

fn range(session: &Session) -> Html {
    match PagesProps::read(session) {
        Some(pages) => html! { <Pages ..pages /> },
        None => html! { <Marks ..MarksProps::read(session) /> },
    }
}
