//! Links and downloads.

use super::drawer::{Drawer, Sources};
use crate::export::{Format, MAX_FRAMES, fragment, snippet};
use crate::options::By;
use crate::session::{Command, Field, Session};
use crate::web::components::dispatcher::use_dispatcher;
use crate::web::components::parts::{Alert, Scroller, TextField};
use gloo::utils::window;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

pub const DRAWER: Drawer = Drawer { label: "Share", title: "Share", body };

fn body(sources: &Sources) -> Html {
    let session = sources.session;
    let settings = session.bookmark();
    let site = sources.site.map_or_else(this_page, String::from);
    html! {
        <Share
            link={format!("{site}#{}", fragment(settings.texts()))}
            snippet={snippet(&settings)}
            is_embedded={sources.site.is_some()}
            by={session.options().by}
            from={BoundProps::read(session, "From step", Field::From, Some("0"))}
            to={BoundProps::read(session, "to", Field::To, None)}
            range_error={session.forms().range_error().map(ToString::to_string)}
        />
    }
}

/// Its URL, without the query and the hash.
fn this_page() -> String {
    let mut url = window().location().href().unwrap_or_default();
    if let Some(end) = url.find(['?', '#']) {
        url.truncate(end);
    }
    url
}

#[derive(Properties, PartialEq, Debug)]
struct ShareProps {
    link: AttrValue,
    snippet: AttrValue,
    is_embedded: bool,
    by: By,
    from: BoundProps,
    to: BoundProps,
    range_error: Option<String>,
}

#[component]
fn Share(props: &ShareProps) -> Html {
    let about_range = format!(
        "One frame of the main picture for each move by {}, {MAX_FRAMES} at most. Without an end, the range stops at \
        the first answer, or at the tenth when moving by solution. Stepping, links and embeds keep to the steps given \
        here.",
        props.by.name()
    );
    html! {
        <Scroller name="Links and downloads">
            <h3>{"This step"}</h3>
            <Copier name="Link" action="Copy link" text={&props.link} />
            if props.is_embedded {
                <p class="note">{"The link needs the site’s index.html beside the script."}</p>
            }
            <Copier name="Embed code" action="Copy embed" text={&props.snippet} />
            <div class="row">
                <SaveButton format={Format::Svg} label="SVG" />
                <SaveButton format={Format::Png} label="PNG" />
                <SaveButton format={Format::Html} label="One HTML file" />
            </div>
            <h3>{"A range of steps"}</h3>
            <div class="row bounds">
                <Bound ..props.from.clone() />
                <Bound ..props.to.clone() />
            </div>
            <p class="note">{about_range}</p>
            <div class="row">
                <SaveButton format={Format::Zip} label="PNG frames in a zip" />
                <SaveButton format={Format::Beamer} label="Beamer overlays" />
            </div>
            // Last, or it would move the button that is being clicked as its field loses the focus.
            <Alert message={props.range_error.clone()} />
        </Scroller>
    }
}

#[derive(Properties, Clone, PartialEq, Debug)]
struct BoundProps {
    label: &'static str,
    field: Field,
    placeholder: Option<&'static str>,
    text: String,
    is_edited: bool,
}

impl BoundProps {
    fn read(session: &Session, label: &'static str, field: Field, placeholder: Option<&'static str>) -> BoundProps {
        let text = session.text(&field);
        let is_edited = session.forms().draft(&field).is_some();
        BoundProps { label, field, placeholder, text, is_edited }
    }
}

/// One end of the range. Leaving the field submits it, so that a click on a download counts it.
#[component]
fn Bound(BoundProps { label, field, placeholder, text, is_edited }: &BoundProps) -> Html {
    let dispatcher = use_dispatcher();
    let onblur = is_edited.then(|| dispatcher.sender(Command::Submit(field.clone())));
    html! {
        <label>
            <span>{*label}</span>
            <TextField field={field.clone()} text={text.clone()} placeholder={*placeholder} {onblur} />
        </label>
    }
}

#[derive(Properties, PartialEq, Debug)]
struct SaveButtonProps {
    format: Format,
    label: &'static str,
}

#[component]
fn SaveButton(&SaveButtonProps { format, label }: &SaveButtonProps) -> Html {
    let onclick = use_dispatcher().handler(move |dispatcher, _| dispatcher.save(format));
    html! { <button type="button" {onclick}>{label}</button> }
}

#[derive(Properties, PartialEq, Debug)]
struct CopierProps {
    name: &'static str,
    action: &'static str,
    text: AttrValue,
}

/// The text is on screen too, for where the clipboard is out of reach.
#[component]
fn Copier(CopierProps { name, action, text }: &CopierProps) -> Html {
    let onclick = use_dispatcher().handler({
        let text = text.clone();
        move |dispatcher, _| {
            let copying = copy(&text);
            let dispatcher = dispatcher.clone();
            spawn_local(async move {
                let notice = match copying.await {
                    Ok(()) => "Copied.".into(),
                    Err(why) => why.to_string(),
                };
                dispatcher.send(Command::Notify(Some(notice)));
            });
        }
    });
    html! {
        <div class="row wide">
            <textarea aria-label={*name} readonly=true rows="3" value={text} />
            <button type="button" {onclick}>{*action}</button>
        </div>
    }
}

#[derive(Debug, thiserror::Error)]
#[error("The browser does not allow copying here. Select the text and copy it yourself.")]
struct CopyRefused;

/// The copying starts before this returns, since a browser allows it only during a click.
fn copy(text: &str) -> impl Future<Output = Result<(), CopyRefused>> + use<> {
    let clipboard = window().navigator().clipboard();
    let writing = if clipboard.is_undefined() { Err(CopyRefused) } else { Ok(clipboard.write_text(text)) };
    async move {
        JsFuture::from(writing?).await.map_err(|_| CopyRefused)?;
        Ok(())
    }
}
