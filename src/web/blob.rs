//! Files in the browser's hands: making, reading and saving them.

use crate::scene::Size;
use gloo::timers::callback::Timeout;
use gloo::utils::document;
use js_sys::{Array, Promise, Uint8Array, encode_uri_component};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, CanvasRenderingContext2d, HtmlCanvasElement, HtmlElement, HtmlImageElement, Url};

/// The browser gives no sign when a download has ended, so its URL is kept this long.
const DOWNLOAD_MS: u32 = 60_000;

/// The browser's own reason is left out: it means nothing to a user.
#[derive(Debug, thiserror::Error)]
#[error("The browser would not make this file. The page’s security policy may forbid it.")]
pub struct Refused;

impl From<JsValue> for Refused {
    fn from(_: JsValue) -> Refused {
        Refused
    }
}

/// Each part is a string, bytes or another blob.
pub fn join(parts: &Array, media_type: &str) -> Result<Blob, Refused> {
    let properties = BlobPropertyBag::new();
    properties.set_type(media_type);
    Ok(Blob::new_with_str_sequence_and_options(parts, &properties)?)
}

pub fn from_text(text: &str, media_type: &str) -> Result<Blob, Refused> {
    join(&Array::of1(&text.into()), media_type)
}

pub async fn bytes(blob: &Blob) -> Result<Vec<u8>, Refused> {
    let buffer = JsFuture::from(blob.array_buffer()).await?;
    Ok(Uint8Array::new(&buffer).to_vec())
}

/// Draws an SVG file of the same shape as `pixels`.
pub async fn png(svg: &str, pixels: Size) -> Result<Blob, Refused> {
    let image = HtmlImageElement::new()?;
    // A data URL, since a blob URL taints the canvas in a sandbox.
    image.set_src(&format!("data:image/svg+xml,{}", String::from(encode_uri_component(svg))));
    JsFuture::from(image.decode()).await?;

    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width(pixels.width as u32);
    canvas.set_height(pixels.height as u32);
    let context: CanvasRenderingContext2d = canvas.get_context("2d")?.ok_or(Refused)?.unchecked_into();
    context.draw_image_with_html_image_element_and_dw_and_dh(
        &image,
        0.0,
        0.0,
        pixels.width.into(),
        pixels.height.into(),
    )?;

    let encoded = Promise::new(&mut |resolve, reject| {
        if let Err(error) = canvas.to_blob(&resolve) {
            let _ = reject.call1(&JsValue::NULL, &error);
        }
    });
    Ok(JsFuture::from(encoded).await?.dyn_into()?)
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
