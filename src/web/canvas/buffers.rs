//! Large arrays of bytes, to and from the browser. Each is freed as soon as it is used: the garbage collector would let
//! a hundred megabytes of them pile up.

use crate::web::blob::Refused;
use js_sys::{Promise, Reflect, Uint8Array, Uint8ClampedArray};
use wasm_bindgen::prelude::wasm_bindgen;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::ImageData;

// web-sys counts `CompressionStream` as unstable, and cannot say that an older browser lacks `transfer`.
#[wasm_bindgen]
extern "C" {
    type CompressionStream;
    type WritableStream;
    type Writer;
    type Response;
    type Buffer;

    #[wasm_bindgen(method, catch)]
    fn transfer(this: &Buffer, new_length: u32) -> Result<(), JsValue>;

    #[wasm_bindgen(constructor, catch)]
    fn new(format: &str) -> Result<CompressionStream, JsValue>;
    #[wasm_bindgen(method, getter)]
    fn readable(this: &CompressionStream) -> JsValue;
    #[wasm_bindgen(method, getter)]
    fn writable(this: &CompressionStream) -> WritableStream;
    #[wasm_bindgen(method, js_name = getWriter)]
    fn writer(this: &WritableStream) -> Writer;
    #[wasm_bindgen(method)]
    fn write(this: &Writer, bytes: &Uint8Array);
    #[wasm_bindgen(method)]
    fn close(this: &Writer);
    #[wasm_bindgen(constructor)]
    fn new(body: &JsValue) -> Response;
    #[wasm_bindgen(method, js_name = arrayBuffer)]
    fn array_buffer(this: &Response) -> Promise;
}

/// In zlib's format.
pub async fn compress(bytes: &[u8]) -> Result<Vec<u8>, Refused> {
    let stream = CompressionStream::new("deflate")?;
    let writer = stream.writable().writer();
    let input = Uint8Array::from(bytes);
    writer.write(&input);
    writer.close();
    let buffer = JsFuture::from(Response::new(&stream.readable()).array_buffer()).await?;
    free(&input);
    Ok(into_vec(&Uint8Array::new(&buffer)))
}

pub fn into_rgba(image: &ImageData) -> Result<Vec<u8>, Refused> {
    let data: Uint8ClampedArray = Reflect::get(image, &"data".into())?.unchecked_into();
    Ok(into_vec(&Uint8Array::new(&data.buffer())))
}

fn into_vec(array: &Uint8Array) -> Vec<u8> {
    let bytes = array.to_vec();
    free(array);
    bytes
}

/// Where the browser cannot, the garbage collector will.
fn free(array: &Uint8Array) {
    let _ = array.buffer().unchecked_into::<Buffer>().transfer(0);
}
