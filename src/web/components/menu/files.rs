//! Opening and saving the program as a file.

use crate::web::blob;
use crate::web::components::dispatcher::{Dispatcher, use_dispatcher};
use crate::web::components::dom;
use prolog::{MAX_SOURCE, decode};
use stepper::session::{Command, Field, Popup};
use wasm_bindgen_futures::spawn_local;
use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

/// A file in UTF-32 may take four bytes for each byte of the program, and four for its byte order mark.
const MAX_FILE_BYTES: usize = 4 * (MAX_SOURCE + 1);
/// To a file of plain text, some browsers add `.txt`.
const MEDIA_TYPE: &str = "text/x-prolog";

#[derive(Debug, thiserror::Error)]
enum FileError {
    #[error("The file is longer than the limit of 64 KiB.")]
    TooLong,
    #[error("The browser could not read the file.")]
    Unreadable,
}

#[component]
pub fn OpenEntry() -> Html {
    let onchange = use_dispatcher().handler(open);
    html! {
        <label class="entry file">
            {"Open a .pl file"}
            <input type="file" {onchange} />
        </label>
    }
}

#[component]
pub fn SaveEntry() -> Html {
    let onclick = use_dispatcher().handler(save);
    html! {
        <div class="entry">
            <button type="button" class="leads" {onclick}>{"Save"}</button>
        </div>
    }
}

/// `event` is the change of a file input.
fn open(dispatcher: &Dispatcher, event: Event) {
    let input: HtmlInputElement = event.target_unchecked_into();
    let Some(file) = input.files().and_then(|files| files.get(0)) else { return };
    dom::release_focus(&event);
    dispatcher.send(Command::ClosePopup(Popup::Programs));
    let dispatcher = dispatcher.clone();
    spawn_local(async move {
        dispatcher.send(match read(&file).await {
            Ok(text) => Command::OpenFile { name: file.name(), text },
            Err(why) => Command::Notify(Some(why.to_string())),
        });
    });
}

async fn read(file: &File) -> Result<String, FileError> {
    if file.size() > MAX_FILE_BYTES as f64 {
        return Err(FileError::TooLong);
    }
    let bytes = blob::bytes(file).await.map_err(|_| FileError::Unreadable)?;
    Ok(decode(&bytes))
}

/// Saves the text as it stands, whether or not it runs.
fn save(dispatcher: &Dispatcher, _: MouseEvent) {
    let text = dispatcher.ask(|session| session.text(&Field::Source));
    let name = dispatcher.ask(|session| session.editor().file_name());
    let notice = match blob::from_text(&text, MEDIA_TYPE).and_then(|file| blob::save_as(&file, &name)) {
        Ok(()) => {
            dispatcher.send(Command::NoteSaved);
            format!("Made {name}.")
        }
        Err(why) => why.to_string(),
    };
    dispatcher.send(Command::Notify(Some(notice)));
}
