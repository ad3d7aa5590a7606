//! Opening and saving the program as a file.

use crate::web::blob;
use crate::web::components::dispatcher::Dispatcher;
use prolog::{MAX_SOURCE, decode};
use stepper::session::{Command, Field};
use wasm_bindgen_futures::spawn_local;
use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

/// A file in UTF-32 may take four bytes for each byte of the program, and four for its byte order mark.
const MAX_FILE_BYTES: usize = 4 * (MAX_SOURCE + 1);
const FILE_NAME: &str = "program.pl";
/// To a file of plain text, some browsers add `.txt`.
const MEDIA_TYPE: &str = "text/x-prolog";

#[derive(Debug, thiserror::Error)]
enum FileError {
    #[error("The file is longer than the limit of 64 KiB.")]
    TooLong,
    #[error("The browser could not read the file.")]
    Unreadable,
}

/// `event` is the change of a file input.
pub fn open(dispatcher: &Dispatcher, event: Event) {
    let input: HtmlInputElement = event.target_unchecked_into();
    let Some(file) = input.files().and_then(|files| files.get(0)) else { return };
    let dispatcher = dispatcher.clone();
    spawn_local(async move {
        let command = match read(&file).await {
            Ok(source) => Command::Fill(Field::Source, source),
            Err(why) => Command::Notify(Some(why.to_string())),
        };
        // The same file can then be opened again.
        input.set_value("");
        dispatcher.send(command);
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
pub fn save(dispatcher: &Dispatcher, _: MouseEvent) {
    let text = dispatcher.ask(|session| session.text(&Field::Source));
    let notice = match blob::from_text(&text, MEDIA_TYPE).and_then(|file| blob::save_as(&file, FILE_NAME)) {
        Ok(()) => format!("Made {FILE_NAME}."),
        Err(why) => why.to_string(),
    };
    dispatcher.send(Command::Notify(Some(notice)));
}
