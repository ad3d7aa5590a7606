//! Makes a file from the widget's current state, and hands it to the user.

mod host;

use super::blob::{self, Refused};
use super::style::colour_scheme;
use super::task::{Cancelled, LongTask};
use super::widget::Widget;
use host::BrowserHost;
use std::rc::Rc;
use stepper::export::{Companion, Export, ExportWarning, Format, RangeError, page};
use stepper::session::Command;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use web_sys::Blob;

/// Which panels an export draws.
#[derive(Clone, Copy, Debug)]
pub enum Panels {
    OfOptions,
    TickedInShare,
}

#[derive(Debug)]
pub struct Exported {
    pub blob: Blob,
    warnings: Vec<ExportWarning>,
}

#[derive(Debug, thiserror::Error)]
pub enum ExportError {
    /// The message that the fields From and To show.
    #[error("{0}")]
    BadRange(String),
    #[error(transparent)]
    Range(#[from] RangeError),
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
    report(widget, name, outcome.map(|()| Vec::new()).map_err(ExportError::from));
}

fn report(widget: &Rc<Widget>, name: &str, outcome: Result<Vec<ExportWarning>, ExportError>) {
    let notice = match outcome {
        Ok(warnings) => warnings.iter().fold(format!("Made {name}."), |notice, warning| format!("{notice} {warning}")),
        Err(why) => why.to_string(),
    };
    widget.send(Command::Notify(Some(notice)));
}

async fn save_as(widget: &Rc<Widget>, format: Format, name: &str) -> Result<Vec<ExportWarning>, ExportError> {
    let Exported { blob, warnings } = file(widget, format, Panels::TickedInShare).await?;
    blob::save_as(&blob, name)?;
    Ok(warnings)
}

pub async fn file(widget: &Rc<Widget>, format: Format, panels: Panels) -> Result<Exported, ExportError> {
    let Some(export) = prepare(widget, format, panels)? else {
        let blob = blob::from_text(&one_file_page(widget, panels)?, format.media_type())?;
        return Ok(Exported { blob, warnings: Vec::new() });
    };
    let mut host = BrowserHost::new(LongTask::start(widget));
    let warnings = export.write(&mut host).await?;
    Ok(Exported { blob: host.into_file(format.media_type())?, warnings })
}

/// Copies what the export needs out of the session. Returns `None` for HTML.
fn prepare(widget: &Widget, format: Format, panels: Panels) -> Result<Option<Export>, ExportError> {
    let session = widget.session();
    if let Some(why) = session.forms().range_error().filter(|_| format.is_of_range()) {
        return Err(ExportError::BadRange(why.to_string()));
    }
    let input = match panels {
        Panels::OfOptions => session.on_screen().export_source(),
        Panels::TickedInShare if format == Format::Tikz => session.slide().source().preferring_tree_figure(),
        Panels::TickedInShare => session.slide().source(),
    };
    Ok(Export::new(format, input, colour_scheme(session.options().theme)))
}

/// The page holds the whole stepper and not a slide, so from Share it opens the same screen as the link.
fn one_file_page(widget: &Widget, panels: Panels) -> Result<String, Refused> {
    let script = script(widget)?;
    let session = widget.session();
    let settings = match panels {
        Panels::OfOptions => session.bookmark(),
        Panels::TickedInShare => session.slide().link_settings(),
    };
    Ok(page(&settings, &script))
}

fn script(widget: &Widget) -> Result<String, Refused> {
    widget.script_text.call0(&JsValue::NULL)?.as_string().ok_or(Refused)
}
