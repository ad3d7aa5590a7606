//! The two ways to pass on the whole stepper: a link, and one HTML file.

use super::save::SaveButton;
use crate::web::components::copier::CopyButton;
use gloo::utils::window;
use stepper::export::{Download, Format, fragment, is_local};
use stepper::session::Session;
use yew::prelude::*;

const HTML_FILE: Download = Download::File { format: Format::Html, label: "Save HTML file" };

/// `site` is where an embed's links lead.
pub fn link(session: &Session, site: Option<&str>) -> Html {
    let page = site.map_or_else(this_page, String::from);
    let link = AttrValue::from(format!("{page}#{}", fragment(session.share().link_settings().texts())));
    let is_local = is_local(&page);
    html! {
        <>
            <p class="lead">{"The link opens this screen at this step, with your program and your query."}</p>
            <div class="row wide">
                <input type="text" aria-label="Link" readonly=true value={&link} />
                <CopyButton class={classes!((!is_local).then_some("primary"))} label="Copy link" text={link} />
            </div>
            if is_local {
                <div class="caution">
                    <p>{"This link works only on your computer. To send the screen to others, save one HTML file."}</p>
                    <SaveButton download={HTML_FILE} />
                </div>
            } else if site.is_some() {
                <p class="note">{"The link needs the site’s index.html beside the script."}</p>
            }
        </>
    }
}

pub fn html_file() -> Html {
    html! {
        <>
            <p class="lead">{"The file is the whole stepper. It opens this screen at this step, and needs no network."}</p>
            <div class="row"><SaveButton download={HTML_FILE} /></div>
        </>
    }
}

/// The page's URL, without the query and the hash.
fn this_page() -> String {
    let mut url = window().location().href().unwrap_or_default();
    if let Some(end) = url.find(['?', '#']) {
        url.truncate(end);
    }
    url
}
