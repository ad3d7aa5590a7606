//! Runs an export in the browser.

use super::ExportError;
use crate::web::blob::{Pieces, Refused};
use crate::web::canvas::{Canvas, compress};
use crate::web::task::LongTask;
use picture::{ColourScheme, Size};
use stepper::export::ExportHost;
use stepper::scene::Picture;
use web_sys::Blob;

#[derive(Debug)]
pub struct BrowserHost {
    task: LongTask,
    file: Pieces,
    /// It is made for the first picture. All the pictures of an export have the same size and colours.
    canvas: Option<Canvas>,
}

impl BrowserHost {
    pub fn new(task: LongTask) -> BrowserHost {
        BrowserHost { task, file: Pieces::default(), canvas: None }
    }

    pub fn into_file(self, media_type: &str) -> Result<Blob, Refused> {
        self.file.join(media_type)
    }

    fn canvas(&mut self, pixels: Size, scheme: ColourScheme) -> Result<&Canvas, Refused> {
        let canvas = self.canvas.take().map_or_else(|| Canvas::new(pixels, scheme), Ok)?;
        Ok(self.canvas.insert(canvas))
    }
}

impl ExportHost for BrowserHost {
    type Error = ExportError;

    fn append(&mut self, bytes: &[u8]) -> Result<(), ExportError> {
        Ok(self.file.push_bytes(bytes)?)
    }

    async fn append_png(&mut self, picture: &Picture, pixels: Size, scheme: ColourScheme) -> Result<(), ExportError> {
        let png = self.canvas(pixels, scheme)?.png(picture).await?;
        Ok(self.file.push(&png)?)
    }

    async fn rasterise(
        &mut self,
        picture: &Picture,
        pixels: Size,
        scheme: ColourScheme,
    ) -> Result<Vec<u8>, ExportError> {
        Ok(self.canvas(pixels, scheme)?.rgba(picture).await?)
    }

    async fn compress(&mut self, bytes: &[u8]) -> Result<Vec<u8>, ExportError> {
        Ok(compress(bytes).await?)
    }

    async fn pause(&mut self, progress: impl FnOnce() -> String) -> Result<(), ExportError> {
        Ok(self.task.pause(progress).await?)
    }
}
