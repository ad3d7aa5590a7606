//! A Beamer overlay for each frame.

use super::ExportError;
use crate::web::blob::{self, Pieces};
use crate::web::pictures::Slides;
use picture::ColourScheme;
use stepper::export::{Beamer, Format};
use web_sys::Blob;

pub async fn file(mut frames: Slides, scheme: ColourScheme) -> Result<Blob, ExportError> {
    let media_type = Format::Beamer.media_type();
    let mut beamer = Beamer::default();
    let mut overlays = Vec::new();
    while let Some(frame) = frames.next().await? {
        overlays.push(blob::from_text(&beamer.add(&frame), media_type)?);
    }
    let mut file = Pieces::default();
    for (index, before) in beamer.surroundings(scheme).iter().enumerate() {
        file.push_bytes(before.as_bytes())?;
        if let Some(overlay) = overlays.get(index) {
            file.push(overlay)?;
        }
    }
    Ok(file.join(media_type)?)
}
