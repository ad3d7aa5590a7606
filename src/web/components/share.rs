//! The drawer of links and downloads.

use super::app::scroller;
use super::parts::{Look, alert, block, button, heading, labelled, paragraph};
use crate::export::{Format, fragment, snippet};
use crate::options::MOVES;
use crate::session::{Command, Field};
use crate::ui::{Widget, download};
use gloo::utils::window;
use std::rc::Rc;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

const RANGE: &str = "500 at most. Without an end, the range stops at the first answer, or at the tenth when moving by \
    solution. Stepping, links and embeds keep to the steps given here.";

pub fn view(widget: &Rc<Widget>) -> Html {
    let settings = widget.session().bookmark();
    let embedded = !widget.site.is_empty();
    let here = if embedded { widget.site.clone() } else { window().location().href().unwrap_or_default() };
    let link =
        format!("{}#{}", here.split(['?', '#']).next().unwrap_or(""), fragment(&settings.iter().collect::<Vec<_>>()));
    let save = |name: &str, format: Format| {
        let owner = widget.clone();
        button(name.into(), Look::default(), Callback::from(move |_| download::save(&owner, format)))
    };
    let by = MOVES[widget.session().options.by as usize].0;
    let bounds =
        vec![labelled("From step", widget.field(Field::From, "0")), labelled("to", widget.field(Field::To, ""))];
    let parts = vec![
        heading("This step"),
        copier(widget, "Link", "Copy link", link),
        paragraph("note", if embedded { "The link needs the site’s index.html beside the script." } else { "" }),
        copier(widget, "Embed code", "Copy embed", snippet(&settings)),
        block("row", vec![save("SVG", Format::Svg), save("PNG", Format::Png), save("One HTML file", Format::Html)]),
        heading("A range of steps"),
        block("row bounds", bounds),
        paragraph("note", &format!("One frame of the main picture for each move by {by}, {RANGE}")),
        block("row", vec![save("PNG frames in a zip", Format::Zip), save("Beamer overlays", Format::Beamer)]),
        // Last, or it would move the button that is being clicked as its field loses the focus.
        alert(widget.session().forms.range_error.as_deref()),
    ];
    scroller("Links and downloads", parts)
}

/// The text is on screen too, for where the clipboard is out of reach.
fn copier(widget: &Rc<Widget>, name: &'static str, action: &str, text: String) -> Html {
    let (field, owner) =
        (html! { <textarea aria-label={name} readonly=true rows="3" value={text.clone()} /> }, widget.clone());
    let copy = Callback::from(move |_| {
        let clipboard = window().navigator().clipboard();
        let (written, owner) = ((!clipboard.is_undefined()).then(|| clipboard.write_text(&text)), owner.clone());
        spawn_local(async move {
            let copied = if let Some(written) = written { JsFuture::from(written).await.is_ok() } else { false };
            let notice = if copied {
                "Copied."
            } else {
                "The browser does not allow copying here. Select the text and copy it yourself."
            };
            owner.send(Command::Notify(Some(notice.into())));
        });
    });
    block("row wide", vec![field, button(action.into(), Look::default(), copy)])
}
