//! Turns pictures into pixels.

use super::blob::Refused;
use super::js;
use crate::export::svg_file;
use crate::scene::{ColourScheme, Picture, Size};
use gloo::utils::document;
use js_sys::{Promise, encode_uri_component};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement};

/// One serves all the frames of an export: a browser is slow to free a canvas.
#[derive(Debug)]
pub struct Canvas {
    element: HtmlCanvasElement,
    context: CanvasRenderingContext2d,
    pixels: Size,
    scheme: ColourScheme,
}

impl Canvas {
    pub fn new(pixels: Size, scheme: ColourScheme) -> Result<Canvas, Refused> {
        let element: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
        element.set_width(pixels.width as u32);
        element.set_height(pixels.height as u32);
        let options = js::object([("willReadFrequently", true.into())]);
        let context = element.get_context_with_context_options("2d", &options)?.ok_or(Refused)?.unchecked_into();
        Ok(Canvas { element, context, pixels, scheme })
    }

    pub async fn png(&self, picture: &Picture) -> Result<Blob, Refused> {
        self.draw(picture).await?;
        let encoded = Promise::new(&mut |resolve, reject| {
            if let Err(error) = self.element.to_blob(&resolve) {
                let _ = reject.call1(&JsValue::NULL, &error);
            }
        });
        Ok(JsFuture::from(encoded).await?.dyn_into()?)
    }

    /// Red, green, blue and alpha of each pixel, row by row.
    pub async fn rgba(&self, picture: &Picture) -> Result<Vec<u8>, Refused> {
        self.draw(picture).await?;
        Ok(self.context.get_image_data(0.0, 0.0, self.pixels.width.into(), self.pixels.height.into())?.data().0)
    }

    /// The picture has the shape of the canvas.
    async fn draw(&self, picture: &Picture) -> Result<(), Refused> {
        let image = HtmlImageElement::new()?;
        let svg = encode_uri_component(&svg_file(picture, self.scheme));
        // A data URL, since a blob URL taints the canvas in a sandbox.
        image.set_src(&format!("data:image/svg+xml,{}", String::from(svg)));
        JsFuture::from(image.decode()).await?;

        let width = self.pixels.width.into();
        let height = self.pixels.height.into();
        self.context.clear_rect(0.0, 0.0, width, height);
        Ok(self.context.draw_image_with_html_image_element_and_dw_and_dh(&image, 0.0, 0.0, width, height)?)
    }
}
