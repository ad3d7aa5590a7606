//! Makes, reads and saves blobs, which are files that the browser keeps.

use gloo::timers::callback::Timeout;
use gloo::utils::document;
use js_sys::{Array, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, HtmlElement, Url};

/// The browser gives no sign when a download has ended, so its URL is kept this long.
const DOWNLOAD_MS: u32 = 60_000;
const PIECE_BYTES: u32 = 1_000_000;

/// The browser's own reason is left out: it means nothing to a user.
#[derive(Debug, thiserror::Error)]
#[error("The browser would not make this file. The page’s security policy may forbid it.")]
pub struct Refused;

impl From<JsValue> for Refused {
    fn from(_: JsValue) -> Refused {
        Refused
    }
}

/// Joins parts into a blob. Each is a string, bytes or another blob.
fn join(parts: &Array, media_type: &str) -> Result<Blob, Refused> {
    let properties = BlobPropertyBag::new();
    properties.set_type(media_type);
    Ok(Blob::new_with_str_sequence_and_options(parts, &properties)?)
}

pub fn from_text(text: &str, media_type: &str) -> Result<Blob, Refused> {
    join(&Array::of1(&text.into()), media_type)
}

/// A file that is made piece by piece. The browser keeps the pieces, out of wasm memory.
#[derive(Debug)]
pub struct Pieces {
    blobs: Array,
    /// Bytes gather here until it is full. A blob and an array for each small piece would triple the memory needed.
    buffer: Uint8Array,
    filled: u32,
}

impl Default for Pieces {
    fn default() -> Pieces {
        Pieces { blobs: Array::new(), buffer: Uint8Array::new_with_length(PIECE_BYTES), filled: 0 }
    }
}

impl Pieces {
    pub fn push(&mut self, piece: &Blob) -> Result<(), Refused> {
        self.flush()?;
        self.blobs.push(piece);
        Ok(())
    }

    pub fn push_bytes(&mut self, mut bytes: &[u8]) -> Result<(), Refused> {
        while !bytes.is_empty() {
            let (fitting, rest) = bytes.split_at(bytes.len().min((PIECE_BYTES - self.filled) as usize));
            let end = self.filled + fitting.len() as u32;
            self.buffer.subarray(self.filled, end).copy_from(fitting);
            self.filled = end;
            if self.filled == PIECE_BYTES {
                self.flush()?;
            }
            bytes = rest;
        }
        Ok(())
    }

    pub fn join(mut self, media_type: &str) -> Result<Blob, Refused> {
        self.flush()?;
        join(&self.blobs, media_type)
    }

    fn flush(&mut self) -> Result<(), Refused> {
        let blob = join(&Array::of1(&self.buffer.subarray(0, self.filled)), "")?;
        self.blobs.push(&blob);
        self.filled = 0;
        Ok(())
    }
}

pub async fn bytes(blob: &Blob) -> Result<Vec<u8>, Refused> {
    let buffer = JsFuture::from(blob.array_buffer()).await?;
    Ok(Uint8Array::new(&buffer).to_vec())
}

pub fn save_as(blob: &Blob, name: &str) -> Result<(), Refused> {
    let url = Url::create_object_url_with_blob(blob)?;
    let link: HtmlElement = document().create_element("a")?.unchecked_into();
    link.set_attribute("href", &url)?;
    link.set_attribute("download", name)?;
    link.click();
    let release = move || {
        let _ = Url::revoke_object_url(&url);
    };
    Timeout::new(DOWNLOAD_MS, release).forget();
    Ok(())
}
