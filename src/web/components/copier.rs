//! Copying to the clipboard.

use crate::web::components::dispatcher::{Dispatcher, use_dispatcher};
use gloo::utils::window;
use stepper::session::Command;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

#[derive(Properties, PartialEq, Debug)]
pub struct CopyButtonProps {
    pub label: &'static str,
    /// The text to copy. It must be on screen too, in case the clipboard cannot be used.
    pub text: AttrValue,
    #[prop_or_default]
    pub class: Classes,
    /// Why there is nothing to copy. A click then says this.
    #[prop_or_default]
    pub refusal: Option<AttrValue>,
}

#[component]
pub fn CopyButton(CopyButtonProps { label, text, class, refusal }: &CopyButtonProps) -> Html {
    let onclick = use_dispatcher().handler({
        let (text, refusal) = (text.clone(), refusal.clone());
        move |dispatcher, _| match &refusal {
            Some(why) => dispatcher.send(Command::Notify(Some(why.to_string()))),
            None => copy_and_report(dispatcher, &text),
        }
    });
    let is_disabled = refusal.is_some().then_some("true");
    html! { <button type="button" class={class.clone()} aria-disabled={is_disabled} {onclick}>{*label}</button> }
}

/// Copies `text`, and tells the user whether that worked. Call it during a click.
pub fn copy_and_report(dispatcher: &Dispatcher, text: &str) {
    let copying = copy(text);
    let dispatcher = dispatcher.clone();
    spawn_local(async move {
        let notice = match copying.await {
            Ok(()) => "Copied.".into(),
            Err(why) => why.to_string(),
        };
        dispatcher.send(Command::Notify(Some(notice)));
    });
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
