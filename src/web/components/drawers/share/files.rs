//! The link, and the files that belong to no tool.

use crate::web::components::copier::CopyButton;
use crate::web::components::dispatcher::use_dispatcher;
use gloo::utils::window;
use stepper::export::{Format, fragment};
use stepper::session::Session;
use yew::prelude::*;

#[derive(Properties, PartialEq, Debug)]
pub struct FilesProps {
    link: AttrValue,
    is_embedded: bool,
}

impl FilesProps {
    /// `site` is where an embed's links lead.
    pub fn read(session: &Session, site: Option<&str>) -> FilesProps {
        let page = site.map_or_else(this_page, String::from);
        let link = format!("{page}#{}", fragment(session.slide().link_settings().texts()));
        FilesProps { link: link.into(), is_embedded: site.is_some() }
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

#[component]
pub fn Files(FilesProps { link, is_embedded }: &FilesProps) -> Html {
    html! {
        <div class="files">
            <h3>{"This step"}</h3>
            <div class="row">
                <SaveButton format={Format::Svg} label="SVG" />
                <SaveButton format={Format::Png} label="PNG" />
                <SaveButton format={Format::Tikz} label="TikZ" />
            </div>
            <h3>{"The range"}</h3>
            <div class="row">
                <SaveButton format={Format::Gif} label="GIF" />
                <SaveButton format={Format::Zip} label="PNG frames in a zip" />
            </div>
            <h3>{"The screen"}</h3>
            <div class="row">
                <SaveButton format={Format::Html} label="One HTML file" />
                <CopyButton label="Copy link" text={link} />
                <input type="text" aria-label="Link" readonly=true value={link} />
            </div>
            if *is_embedded {
                <p class="note">{"The link needs the site’s index.html beside the script."}</p>
            }
        </div>
    }
}

#[derive(Properties, PartialEq, Debug)]
pub struct SaveButtonProps {
    pub format: Format,
    pub label: &'static str,
    #[prop_or_default]
    pub class: Classes,
}

#[component]
pub fn SaveButton(props: &SaveButtonProps) -> Html {
    let format = props.format;
    let onclick = use_dispatcher().handler(move |dispatcher, _| dispatcher.save(format));
    html! { <button type="button" class={props.class.clone()} {onclick}>{props.label}</button> }
}
