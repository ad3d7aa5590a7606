//! Makes each export from the widget as it stands, the long ones in slices.

mod beamer;
mod gif;
mod pptx;
mod zip;

use super::blob::{self, Refused};
use super::canvas::Canvas;
use super::pictures::{Slides, still};
use super::style::colour_scheme;
use super::task::Cancelled;
use super::widget::Widget;
use crate::export::{Format, Still, TooManyFrames, page, svg_file, tikz_figure};
use crate::session::Command;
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
            Canvas::new(pixels, scheme)?.png(&picture).await?
        }
        Format::Tikz => blob::from_text(&tikz_figure(&still(widget).await?.picture, scheme), format.media_type())?,
        Format::Html => blob::from_text(&one_file_page(widget)?, format.media_type())?,
        Format::Zip => zip::file(Slides::start(widget)?, scheme).await?,
        Format::Beamer => beamer::file(Slides::start(widget)?, scheme).await?,
        Format::Pptx => pptx::file(Slides::start(widget)?, scheme).await?,
        Format::Gif => gif::file(Slides::start(widget)?, scheme).await?,
    })
}

fn one_file_page(widget: &Widget) -> Result<String, Refused> {
    let script = widget.script_text.call0(&JsValue::NULL)?.as_string().ok_or(Refused)?;
    Ok(page(&widget.session().bookmark(), &script))
}
