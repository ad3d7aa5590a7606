//! Opening and saving the program as a file.

use crate::web::blob;
use crate::web::components::dispatcher::{Dispatcher, use_dispatcher};
use crate::web::components::dom;
use prolog::{MAX_SOURCE, SourceFile, decode, doubtful_encoding, join_files, normalize};
use stepper::session::{Command, Field, Popup};
use stepper::text::editor::guessed_encoding;
use wasm_bindgen_futures::spawn_local;
use web_sys::{File, HtmlInputElement, HtmlSelectElement, TextDecoder};
use yew::prelude::*;

/// A file in UTF-32 may take four bytes for each byte of the program, and four for its byte order mark.
const MAX_FILE_BYTES: usize = 4 * (MAX_SOURCE + 1);
/// To a file of plain text, some browsers add `.txt`.
const MEDIA_TYPE: &str = "text/x-prolog";
const JOINED_FILE_NAME: &str = "joined.pl";
/// The encodings that can be chosen for a file that is not Unicode, each with its label for the browser.
const ENCODINGS: [(&str, &str); 14] = [
    ("Encoding: automatic", ""),
    ("Western (Windows-1252)", "windows-1252"),
    ("Central European (Windows-1250)", "windows-1250"),
    ("Central European (ISO 8859-2)", "iso-8859-2"),
    ("Cyrillic (Windows-1251)", "windows-1251"),
    ("Cyrillic (KOI8-R)", "koi8-r"),
    ("Greek (Windows-1253)", "windows-1253"),
    ("Turkish (Windows-1254)", "windows-1254"),
    ("Hebrew (Windows-1255)", "windows-1255"),
    ("Arabic (Windows-1256)", "windows-1256"),
    ("Chinese (GB 18030)", "gb18030"),
    ("Chinese (Big5)", "big5"),
    ("Japanese (Shift JIS)", "shift_jis"),
    ("Korean (EUC-KR)", "euc-kr"),
];

#[derive(Debug, thiserror::Error)]
enum FileError {
    #[error("The file is longer than the limit of 1 MiB.")]
    TooLong,
    #[error("The browser could not read the file.")]
    Unreadable,
}

#[component]
pub fn OpenEntry() -> Html {
    let encoding = use_node_ref();
    let select = encoding.clone();
    let onchange = use_dispatcher().handler(move |dispatcher, event| {
        let label = select.cast::<HtmlSelectElement>().map(|select| select.value());
        open(dispatcher, event, label.filter(|label| !label.is_empty()));
    });
    html! {
        <>
            <label class="entry file">
                {"Open a .pl file"}
                <input type="file" multiple=true title="Choose one file, or several to join them" {onchange} />
            </label>
            <select ref={encoding} class="encoding" aria-label="The encoding of files that are not Unicode">
                for (name, label) in ENCODINGS {
                    <option value={label} selected={label.is_empty()}>{name}</option>
                }
            </select>
        </>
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

/// `event` is the change of a file input, and `encoding` is the label of the one that the user has chosen.
fn open(dispatcher: &Dispatcher, event: Event, encoding: Option<String>) {
    let input: HtmlInputElement = event.target_unchecked_into();
    let Some(list) = input.files().filter(|list| list.length() > 0) else { return };
    let files: Vec<File> = (0..list.length()).filter_map(|index| list.get(index)).collect();
    dom::release_focus(&event);
    dispatcher.send(Command::ClosePopup(Popup::Programs));
    let dispatcher = dispatcher.clone();
    spawn_local(async move {
        match read_all(&files, encoding.as_deref()).await {
            Ok((texts, notice)) => {
                // Saving a joined text must not suggest overwriting one of its files.
                let name = if let [only] = &texts[..] { only.name.clone() } else { JOINED_FILE_NAME.into() };
                dispatcher.send(Command::OpenFile { name, text: join_files(&texts, |_, _| None) });
                if notice.is_some() {
                    dispatcher.send(Command::Notify(notice));
                }
            }
            Err(why) => dispatcher.send(Command::Notify(Some(why.to_string()))),
        }
    });
}

/// The texts of the files, and a notice if the encoding of one is in doubt.
async fn read_all(files: &[File], encoding: Option<&str>) -> Result<(Vec<SourceFile>, Option<String>), FileError> {
    if files.iter().map(|file| file.size()).sum::<f64>() > MAX_FILE_BYTES as f64 {
        return Err(FileError::TooLong);
    }
    let (mut texts, mut notice) = (Vec::new(), None);
    for file in files {
        let bytes = blob::bytes(file).await.map_err(|_| FileError::Unreadable)?;
        let text = if let Some(label) = encoding.filter(|_| str::from_utf8(&bytes).is_err()) {
            let decoded = TextDecoder::new_with_label(label).and_then(|decoder| decoder.decode_with_u8_array(&bytes));
            normalize(&decoded.map_err(|_| FileError::Unreadable)?)
        } else {
            notice = notice.or(doubtful_encoding(&bytes).map(|guess| guessed_encoding(&file.name(), guess)));
            decode(&bytes)
        };
        texts.push(SourceFile { name: file.name(), text });
    }
    Ok((texts, notice))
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
