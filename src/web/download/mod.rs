//! Makes each export from the widget as it stands, the long ones in slices.

mod beamer;
mod gif;
mod pptx;
mod zip;

use super::blob::{self, Refused};
use super::canvas::Canvas;
use super::pictures::{Panels, Slides, still};
use super::style::colour_scheme;
use super::task::Cancelled;
use super::widget::Widget;
use picture::{svg_file, tikz_figure};
use std::rc::Rc;
use stepper::export::{Companion, Format, Still, TooManyFrames, page};
use stepper::session::Command;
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
        let outcome = save_as(&widget, format, &name).await;
        report(&widget, &name, outcome);
    });
}

pub fn save_companion(widget: &Rc<Widget>, companion: Companion) {
    let name = companion.file_name();
    let file = script(widget).and_then(|script| blob::from_text(&companion.text(&script), companion.media_type()));
    let outcome = file.and_then(|file| blob::save_as(&file, name));
    report(widget, name, outcome.map_err(ExportError::from));
}

fn report(widget: &Rc<Widget>, name: &str, outcome: Result<(), ExportError>) {
    let notice = match outcome {
        Ok(()) => format!("Made {name}."),
        Err(why) => why.to_string(),
    };
    widget.send(Command::Notify(Some(notice)));
}

async fn save_as(widget: &Rc<Widget>, format: Format, name: &str) -> Result<(), ExportError> {
    Ok(blob::save_as(&file(widget, format, Panels::TickedInShare).await?, name)?)
}

pub async fn file(widget: &Rc<Widget>, format: Format, panels: Panels) -> Result<Blob, ExportError> {
    let scheme = colour_scheme(widget.session().options().theme);
    Ok(match format {
        Format::Svg => blob::from_text(&svg_file(&still(widget, panels).await?.picture, scheme), format.media_type())?,
        Format::Png => {
            let Still { picture, pixels, .. } = still(widget, panels).await?;
            Canvas::new(pixels, scheme)?.png(&picture).await?
        }
        Format::Tikz => {
            blob::from_text(&tikz_figure(&still(widget, panels).await?.picture, scheme), format.media_type())?
        }
        Format::Html => blob::from_text(&one_file_page(widget, panels)?, format.media_type())?,
        Format::Zip => zip::file(Slides::start(widget, panels)?, scheme).await?,
        Format::Beamer => beamer::file(Slides::start(widget, panels)?, scheme).await?,
        Format::Pptx => pptx::file(Slides::start(widget, panels)?, scheme).await?,
        Format::Gif => gif::file(Slides::start(widget, panels)?, scheme).await?,
    })
}

/// It is the whole stepper and no slide, so from Share it opens what the link does.
fn one_file_page(widget: &Widget, panels: Panels) -> Result<String, Refused> {
    let script = script(widget)?;
    let session = widget.session();
    let settings = match panels {
        Panels::OfOptions => session.bookmark(),
        Panels::TickedInShare => session.link_settings(),
    };
    Ok(page(&settings, &script))
}

fn script(widget: &Widget) -> Result<String, Refused> {
    widget.script_text.call0(&JsValue::NULL)?.as_string().ok_or(Refused)
}
