//! The frames and the motion between them, as a GIF.

use super::ExportError;
use crate::export::{Animation, Format, GIF_PIXELS, Shot, Storyboard};
use crate::scene::{ColourScheme, Picture};
use crate::web::blob::Pieces;
use crate::web::canvas::Canvas;
use crate::web::pictures::Slides;
use web_sys::Blob;

pub async fn file(mut frames: Slides, scheme: ColourScheme) -> Result<Blob, ExportError> {
    let canvas = Canvas::new(GIF_PIXELS, scheme)?;
    let mut animation = Animation::new(scheme);
    let mut file = Pieces::default();
    let mut earlier = Picture::default();
    while let Some(frame) = frames.next().await? {
        for Shot { picture, duration_ms } in Storyboard::new(&earlier, &frame.picture).shots() {
            let pixels = canvas.rgba(&picture).await?;
            frames.pause().await?;
            file.push_bytes(&animation.add(&pixels, duration_ms));
            frames.pause().await?;
        }
        earlier = frame.picture;
    }
    file.push_bytes(&animation.end());
    Ok(file.join(Format::Gif.media_type())?)
}
