//! Makes a file from the widget's current state, and hands it to the user.

mod host;

use super::blob::{self, Refused};
use super::style::{colour_scheme, print_scheme};
use super::task::{Cancelled, LongTask};
use super::widget::Widget;
use host::BrowserHost;
use std::rc::Rc;
use stepper::export::{Companion, Export, ExportWarning, Format, RangeError, page};
use stepper::session::Command;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use web_sys::Blob;

/// Where an export takes its panels and its colours from.
#[derive(Clone, Copy, Debug)]
pub enum ExportSource {
    Options,
    Share,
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

/// Makes the file, hands it to the user, and says how that went. A click on a file that is being made does nothing.
pub fn save(widget: &Rc<Widget>, format: Format) {
    if widget.saving.borrow().contains(&format) {
        return;
    }
    widget.saving.borrow_mut().push(format);
    let widget = widget.clone();
    let n = widget.session().exploration().problem().board_size();
    let name = format.file_name(n, widget.session().position().step);
    spawn_local(async move {
        let outcome = save_as(&widget, format, &name).await;
        widget.saving.borrow_mut().retain(|&other| other != format);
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
    let Exported { blob, warnings } = file(widget, format, ExportSource::Share).await?;
    blob::save_as(&blob, name)?;
    Ok(warnings)
}

pub async fn file(widget: &Rc<Widget>, format: Format, source: ExportSource) -> Result<Exported, ExportError> {
    let Some(export) = prepare(widget, format, source)? else {
        let blob = blob::from_text(&one_file_page(widget, source)?, format.media_type())?;
        return Ok(Exported { blob, warnings: Vec::new() });
    };
    let mut host = BrowserHost::new(LongTask::start(widget));
    let warnings = export.write(&mut host).await?;
    Ok(Exported { blob: host.into_file(format.media_type())?, warnings })
}

/// Copies what the export needs out of the session. Returns `None` for HTML.
fn prepare(widget: &Widget, format: Format, source: ExportSource) -> Result<Option<Export>, ExportError> {
    let session = widget.session();
    if let Some(why) = session.forms().range_error().filter(|_| format.is_of_range()) {
        return Err(ExportError::BadRange(why.to_string()));
    }
    let (theme, draft) = (session.options().theme, session.share());
    Ok(match source {
        ExportSource::Options => {
            let is_for_print = matches!(format, Format::Tikz | Format::Beamer);
            let scheme = if is_for_print { print_scheme(theme) } else { colour_scheme(theme) };
            Export::new(format, session.on_screen().export_source(), scheme)
        }
        ExportSource::Share => {
            Export::new(format, draft.source(), colour_scheme(draft.theme())).map(|file| file.framed(draft.framing()))
        }
    })
}

/// The page holds the whole stepper and not a slide, so from Share it opens the same screen as the link.
fn one_file_page(widget: &Widget, source: ExportSource) -> Result<String, Refused> {
    let script = script(widget)?;
    let session = widget.session();
    let settings = match source {
        ExportSource::Options => session.bookmark(),
        ExportSource::Share => session.share().link_settings(),
    };
    Ok(page(&settings, &script))
}

fn script(widget: &Widget) -> Result<String, Refused> {
    widget.script_text.call0(&JsValue::NULL)?.as_string().ok_or(Refused)
}
