//! A PNG for each frame, in a zip.

use super::ExportError;
use crate::web::blob::Pieces;
use crate::web::canvas::Canvas;
use crate::web::pictures::Slides;
use picture::ColourScheme;
use stepper::export::{Format, Png, SLIDE_PIXELS, Zip};
use web_sys::Blob;

pub async fn file(mut frames: Slides, scheme: ColourScheme) -> Result<Blob, ExportError> {
    let canvas = Canvas::new(SLIDE_PIXELS, scheme)?;
    let mut png = Png::new(SLIDE_PIXELS, scheme);
    let mut zip = Zip::default();
    let mut file = Pieces::default();
    while let Some(frame) = frames.next().await? {
        let image = canvas.small_png(&frame.picture, &mut png).await?;
        let name = format!("frame-{:03}-step-{}.png", frame.number, frame.stop.after.step);
        file.push_bytes(&zip.header(&name, &image))?;
        file.push_bytes(&image)?;
    }
    file.push_bytes(&zip.end())?;
    Ok(file.join(Format::Zip.media_type())?)
}
