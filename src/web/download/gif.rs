//! The frames and the motion between them, as a GIF.

use super::ExportError;
use crate::web::blob::Pieces;
use crate::web::canvas::Canvas;
use crate::web::pictures::Slides;
use picture::ColourScheme;
use stepper::export::{Animation, Format, GIF_PIXELS, Shot, Storyboard};
use web_sys::Blob;

pub async fn file(mut frames: Slides, scheme: ColourScheme) -> Result<Blob, ExportError> {
    let canvas = Canvas::new(GIF_PIXELS, scheme)?;
    let mut animation = Animation::new(scheme);
    let mut file = Pieces::default();
    let mut earlier = None;
    let mut later = frames.next().await?.map(|frame| frame.picture);
    while let Some(stop) = later {
        later = frames.next().await?.map(|frame| frame.picture);
        let storyboard = Storyboard { earlier: earlier.as_ref(), stop: &stop, later: later.as_ref() };
        for Shot { picture, duration_ms } in storyboard.shots() {
            let pixels = canvas.rgba(&picture).await?;
            frames.pause().await?;
            file.push_bytes(&animation.add(&pixels, duration_ms))?;
            frames.pause().await?;
        }
        earlier = Some(stop);
    }
    file.push_bytes(&animation.end())?;
    Ok(file.join(Format::Gif.media_type())?)
}
