//! A PowerPoint slide for each frame.

use super::ExportError;
use crate::export::{Format, Presentation, SLIDE_PIXELS};
use crate::scene::ColourScheme;
use crate::web::blob::{self, Pieces};
use crate::web::canvas::Canvas;
use crate::web::pictures::Slides;
use web_sys::Blob;

pub async fn file(mut frames: Slides, scheme: ColourScheme) -> Result<Blob, ExportError> {
    let canvas = Canvas::new(SLIDE_PIXELS, scheme)?;
    let mut presentation = Presentation::default();
    let mut file = Pieces::default();
    while let Some(frame) = frames.next().await? {
        let image = canvas.png(&frame.picture).await?;
        let name = format!("Step {}", frame.stop.after.step);
        file.push_bytes(&presentation.add(&blob::bytes(&image).await?, &name, &frame.caption));
        file.push(&image);
    }
    file.push_bytes(&presentation.end());
    Ok(file.join(Format::Pptx.media_type())?)
}
