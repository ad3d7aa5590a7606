//! Makes each export from the widget as it stands, the long ones in slices.

use super::blob::{self, Refused};
use super::pictures::{Slides, still};
use super::style::colour_scheme;
use super::task::Cancelled;
use super::widget::Widget;
use crate::export::{Beamer, Format, SLIDE_PIXELS, Still, TooManyFrames, Zip, page, svg_file};
use crate::scene::ColourScheme;
use crate::session::Command;
use js_sys::{Array, Uint8Array};
use std::rc::Rc;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use web_sys::Blob;

#[derive(Debug, thiserror::Error)]
pub enum ExportError {
    /// The message that the fields From and To show.
    #[error("{0}")]
    BadRange(String),
    #[error(transparent)]
    TooManyFrames(#[from] TooManyFrames),
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
    #[error(transparent)]
    Refused(#[from] Refused),
}

/// Makes the file, hands it to the user, and says how that went.
pub fn save(widget: &Rc<Widget>, format: Format) {
    let widget = widget.clone();
    let n = widget.session().exploration().problem().board_size();
    let name = format.file_name(n, widget.session().position().step);
    spawn_local(async move {
        let notice = match save_as(&widget, format, &name).await {
            Ok(()) => format!("Made {name}."),
            Err(why) => why.to_string(),
        };
        widget.send(Command::Notify(Some(notice)));
    });
}

async fn save_as(widget: &Rc<Widget>, format: Format, name: &str) -> Result<(), ExportError> {
    Ok(blob::save_as(&file(widget, format).await?, name)?)
}

pub async fn file(widget: &Rc<Widget>, format: Format) -> Result<Blob, ExportError> {
    let scheme = colour_scheme(widget.session().options().theme);
    Ok(match format {
        Format::Svg => blob::from_text(&svg_file(&still(widget).await?.picture, scheme), format.media_type())?,
        Format::Png => {
            let Still { picture, pixels, .. } = still(widget).await?;
            blob::png(&svg_file(&picture, scheme), pixels).await?
        }
        Format::Html => blob::from_text(&one_file_page(widget)?, format.media_type())?,
        Format::Zip => zip(Slides::start(widget)?, scheme).await?,
        Format::Beamer => beamer(Slides::start(widget)?, scheme).await?,
    })
}

fn one_file_page(widget: &Widget) -> Result<String, Refused> {
    let script = widget.script_text.call0(&JsValue::NULL)?.as_string().ok_or(Refused)?;
    Ok(page(&widget.session().bookmark(), &script))
}

async fn zip(mut frames: Slides, scheme: ColourScheme) -> Result<Blob, ExportError> {
    let mut zip = Zip::default();
    let parts = Array::new();
    while let Some(frame) = frames.next().await? {
        let image = blob::png(&svg_file(&frame.picture, scheme), SLIDE_PIXELS).await?;
        let name = format!("frame-{:03}-step-{}.png", frame.number, frame.stop.after.step);
        let header = zip.header(&name, &blob::bytes(&image).await?);
        parts.push(&Uint8Array::from(header.as_slice()));
        parts.push(&image);
    }
    parts.push(&Uint8Array::from(zip.end().as_slice()));
    Ok(blob::join(&parts, Format::Zip.media_type())?)
}

async fn beamer(mut frames: Slides, scheme: ColourScheme) -> Result<Blob, ExportError> {
    let mut beamer = Beamer::default();
    while let Some(frame) = frames.next().await? {
        beamer.add(&frame.picture, &frame.stop);
    }
    Ok(blob::from_text(&beamer.document(scheme), Format::Beamer.media_type())?)
}
