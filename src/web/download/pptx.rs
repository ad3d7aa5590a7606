//! A PowerPoint slide for each frame.

use super::ExportError;
use crate::web::blob::Pieces;
use crate::web::canvas::Canvas;
use crate::web::pictures::Slides;
use picture::ColourScheme;
use stepper::export::{Format, Png, Presentation, SLIDE_PIXELS};
use web_sys::Blob;

pub async fn file(mut frames: Slides, scheme: ColourScheme) -> Result<Blob, ExportError> {
    let canvas = Canvas::new(SLIDE_PIXELS, scheme)?;
    let mut png = Png::new(SLIDE_PIXELS, scheme);
    let mut presentation = Presentation::default();
    let mut file = Pieces::default();
    while let Some(frame) = frames.next().await? {
        let image = canvas.small_png(&frame.picture, &mut png).await?;
        let name = format!("Step {}", frame.stop.after.step);
        file.push_bytes(&presentation.add(&image, &name, &frame.caption))?;
        file.push_bytes(&image)?;
    }
    file.push_bytes(&presentation.end())?;
    Ok(file.join(Format::Pptx.media_type())?)
}
