//! Reads a canvas through WebCodecs, whose frames can be freed at once. What `getImageData` returns waits for the
//! garbage collector, which in Chromium lets 200 MB of it pile up during a long export.

use crate::web::js;
use js_sys::{Promise, Uint8Array};
use wasm_bindgen::JsValue;
use wasm_bindgen::prelude::wasm_bindgen;
use wasm_bindgen_futures::JsFuture;
use web_sys::HtmlCanvasElement;

pub const BYTES_PER_PIXEL: usize = 4;

// web-sys counts `VideoFrame` as unstable.
#[wasm_bindgen]
extern "C" {
    type VideoFrame;

    #[wasm_bindgen(constructor, catch)]
    fn new(source: &HtmlCanvasElement, options: &JsValue) -> Result<VideoFrame, JsValue>;
    #[wasm_bindgen(method, getter)]
    fn format(this: &VideoFrame) -> Option<String>;
    #[wasm_bindgen(method, js_name = copyTo)]
    fn copy_to(this: &VideoFrame, destination: &Uint8Array) -> Promise;
    #[wasm_bindgen(method)]
    fn close(this: &VideoFrame);
}

/// Returns the red, green, blue and alpha of each pixel, or `None` if the browser cannot. `buffer` must have room for
/// them.
pub async fn capture(canvas: &HtmlCanvasElement, buffer: &Uint8Array) -> Option<Vec<u8>> {
    let frame = VideoFrame::new(canvas, &js::object([("timestamp", 0.into())])).ok()?;
    let format = frame.format();
    let copied = JsFuture::from(frame.copy_to(buffer)).await;
    frame.close();
    copied.ok()?;

    let mut pixels = buffer.to_vec();
    match format.as_deref()? {
        "RGBA" | "RGBX" => {}
        "BGRA" | "BGRX" => {
            for pixel in pixels.as_chunks_mut::<BYTES_PER_PIXEL>().0 {
                *pixel = [pixel[2], pixel[1], pixel[0], pixel[3]];
            }
        }
        _ => return None,
    }
    Some(pixels)
}
