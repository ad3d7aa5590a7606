//! Makes each export from the widget as it stands, the long ones in slices.

use super::blob::{self, Refused};
use super::style::colour_scheme;
use super::task::{Cancelled, Task};
use super::widget::Widget;
use crate::export::{
    Beamer, Format, MAX_FRAMES, SLIDE_PIXELS, TooManyFrames, Zip, figure, figure_pixels, page, slide, svg_file,
    tree_slide,
};
use crate::options::Options;
use crate::queens::{Comparison, Problem};
use crate::scene::{ColourScheme, Picture, QueensView, Size, Snapshot, View};
use crate::session::{Command, Session};
use crate::timeline::{Stops, Timeline, Transition};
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
    let this_step = || Still::of(&widget.session());
    Ok(match format {
        Format::Svg => blob::from_text(&svg_file(&this_step().picture, scheme), format.media_type())?,
        Format::Png => {
            let Still { picture, pixels } = this_step();
            blob::png(&svg_file(&picture, scheme), pixels).await?
        }
        Format::Html => blob::from_text(&one_file_page(widget)?, format.media_type())?,
        Format::Zip => zip(Frames::find(widget).await?, scheme).await?,
        Format::Beamer => beamer(Frames::find(widget).await?, scheme).await?,
    })
}

/// The picture of one step.
#[derive(Debug)]
struct Still {
    picture: Picture,
    /// Its size as a PNG.
    pixels: Size,
}

impl Still {
    /// Without the pointer's and the tour's marks.
    fn of(session: &Session) -> Still {
        if !session.has_stage()
            && let Some(tree) = session.exploration().tree_view()
        {
            return Still { picture: tree_slide(&tree), pixels: SLIDE_PIXELS };
        }
        let view = session.view();
        let queens = view.queens.map(|queens| QueensView { probe: None, ..queens });
        let view = View { queens, highlight: None, pointed: None, ..view };
        match figure(&view) {
            Some(picture) => Still { pixels: figure_pixels(picture.size), picture },
            None => Still { picture: slide(&view), pixels: SLIDE_PIXELS },
        }
    }
}

fn one_file_page(widget: &Widget) -> Result<String, Refused> {
    let script = widget.script_text.call0(&JsValue::NULL)?.as_string().ok_or(Refused)?;
    Ok(page(&widget.session().bookmark(), &script))
}

async fn zip(mut frames: Frames, scheme: ColourScheme) -> Result<Blob, ExportError> {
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

async fn beamer(mut frames: Frames, scheme: ColourScheme) -> Result<Blob, ExportError> {
    let mut beamer = Beamer::default();
    while let Some(frame) = frames.next().await? {
        beamer.add(&frame.picture, &frame.stop);
    }
    Ok(blob::from_text(&beamer.document(scheme), Format::Beamer.media_type())?)
}

#[derive(Debug)]
struct Frame {
    /// From 1.
    number: usize,
    stop: Transition,
    picture: Picture,
}

/// A slide for each stop of the range. It works on copies, so the user can step on meanwhile.
#[derive(Debug)]
struct Frames {
    problem: Rc<Problem>,
    timeline: Timeline,
    /// As far as it had been counted.
    comparison: Comparison,
    options: Options,
    stops: Stops,
    drawn: usize,
    task: Task,
}

impl Frames {
    async fn find(widget: &Rc<Widget>) -> Result<Frames, ExportError> {
        let mut frames = Frames::new(widget)?;
        while !frames.stops.is_finished() {
            frames.stops.advance(&mut frames.timeline);
            frames.task.pause(|| format!("Finding frame {}…", frames.stops.found().len() + 1)).await?;
        }
        if frames.stops.is_complete() { Ok(frames) } else { Err(TooManyFrames.into()) }
    }

    fn new(widget: &Rc<Widget>) -> Result<Frames, ExportError> {
        let session = widget.session();
        if let Some(why) = session.forms().range_error() {
            return Err(ExportError::BadRange(why.to_string()));
        }
        let options = session.options();
        Ok(Frames {
            problem: session.exploration().problem().clone(),
            timeline: session.exploration().timeline().clone(),
            comparison: session.comparison().clone(),
            options: options.clone(),
            stops: Stops::new(options.range, options.by.stride(), MAX_FRAMES),
            drawn: 0,
            task: Task::start(widget),
        })
    }

    async fn next(&mut self) -> Result<Option<Frame>, Cancelled> {
        let count = self.stops.found().len();
        let number = self.drawn + 1;
        self.task.pause(|| format!("Drawing frame {} of {count}…", number.min(count))).await?;
        let Some(stop) = self.stops.found().get(self.drawn).cloned() else { return Ok(None) };
        self.drawn = number;
        let picture = self.draw(&stop);
        Ok(Some(Frame { number, stop, picture }))
    }

    fn draw(&mut self, stop: &Transition) -> Picture {
        let snapshot = Snapshot::read(&self.problem, &mut self.timeline, stop.clone());
        slide(&View { comparison: Some(&self.comparison), ..snapshot.view(&self.problem, &self.options) })
    }
}
