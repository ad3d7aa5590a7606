//! The browser's own compressor.

use crate::web::blob::Refused;
use js_sys::{Promise, Uint8Array};
use wasm_bindgen::JsValue;
use wasm_bindgen::prelude::wasm_bindgen;
use wasm_bindgen_futures::JsFuture;

// web-sys counts `CompressionStream` as unstable.
#[wasm_bindgen]
extern "C" {
    type CompressionStream;
    type WritableStream;
    type StreamWriter;
    type Response;

    #[wasm_bindgen(constructor, catch)]
    fn new(format: &str) -> Result<CompressionStream, JsValue>;
    #[wasm_bindgen(method, getter)]
    fn readable(this: &CompressionStream) -> JsValue;
    #[wasm_bindgen(method, getter)]
    fn writable(this: &CompressionStream) -> WritableStream;
    #[wasm_bindgen(method, js_name = getWriter)]
    fn writer(this: &WritableStream) -> StreamWriter;
    #[wasm_bindgen(method)]
    fn write(this: &StreamWriter, bytes: &Uint8Array);
    #[wasm_bindgen(method)]
    fn close(this: &StreamWriter);
    #[wasm_bindgen(constructor)]
    fn new(body: &JsValue) -> Response;
    #[wasm_bindgen(method, js_name = arrayBuffer)]
    fn array_buffer(this: &Response) -> Promise;
}

/// Compresses bytes in zlib's format.
pub async fn compress(bytes: &[u8]) -> Result<Vec<u8>, Refused> {
    let stream = CompressionStream::new("deflate")?;
    let writer = stream.writable().writer();
    writer.write(&Uint8Array::from(bytes));
    writer.close();
    let buffer = JsFuture::from(Response::new(&stream.readable()).array_buffer()).await?;
    Ok(Uint8Array::new(&buffer).to_vec())
}
