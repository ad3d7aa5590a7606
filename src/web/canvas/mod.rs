//! Turns pictures into pixels.

mod capture;
mod compress;
mod painter;

use super::blob::Refused;
use super::js;
use capture::{BYTES_PER_PIXEL, capture};
pub use compress::compress;
use gloo::utils::document;
use js_sys::{Promise, Reflect, Uint8Array};
use painter::Painter;
use picture::{ColourScheme, Size};
use stepper::scene::Picture;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, CanvasRenderingContext2d, HtmlCanvasElement};

/// One canvas serves all the frames of an export, since a browser is slow to free a canvas.
#[derive(Debug)]
pub struct Canvas {
    element: HtmlCanvasElement,
    context: CanvasRenderingContext2d,
    pixels: Size,
    scheme: ColourScheme,
    /// Each frame's pixels pass through it.
    buffer: Uint8Array,
}

impl Canvas {
    pub fn new(pixels: Size, scheme: ColourScheme) -> Result<Canvas, Refused> {
        let element: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
        element.set_width(pixels.width as u32);
        element.set_height(pixels.height as u32);
        let options = js::object([("willReadFrequently", true.into())]);
        let context: CanvasRenderingContext2d =
            element.get_context_with_context_options("2d", &options)?.ok_or(Refused)?.unchecked_into();
        // Without this, each small letter is a whole number of pixels wide, and text drifts off the boxes behind it.
        Reflect::set(&context, &"textRendering".into(), &"geometricPrecision".into())?;
        let buffer = Uint8Array::new_with_length(element.width() * element.height() * BYTES_PER_PIXEL as u32);
        Ok(Canvas { element, context, pixels, scheme, buffer })
    }

    /// Draws the picture, and encodes it as a PNG in full colour.
    pub async fn png(&self, picture: &Picture) -> Result<Blob, Refused> {
        self.draw(picture)?;
        let encoded = Promise::new(&mut |resolve, reject| {
            if let Err(error) = self.element.to_blob(&resolve) {
                let _ = reject.call1(&JsValue::NULL, &error);
            }
        });
        Ok(JsFuture::from(encoded).await?.dyn_into()?)
    }

    /// Draws the picture, and returns the red, green, blue and alpha of each pixel, row by row.
    pub async fn rgba(&self, picture: &Picture) -> Result<Vec<u8>, Refused> {
        self.draw(picture)?;
        if let Some(pixels) = capture(&self.element, &self.buffer).await {
            return Ok(pixels);
        }
        Ok(self.context.get_image_data(0.0, 0.0, self.pixels.width.into(), self.pixels.height.into())?.data().0)
    }

    /// The picture must have the shape of the canvas.
    fn draw(&self, picture: &Picture) -> Result<(), JsValue> {
        let Canvas { context, pixels, .. } = self;
        context.save();
        context.clear_rect(0.0, 0.0, pixels.width.into(), pixels.height.into());
        context.scale((pixels.width / picture.size.width).into(), (pixels.height / picture.size.height).into())?;
        Painter::new(context, self.scheme).marks(&picture.marks)?;
        context.restore();
        Ok(())
    }
}
