//! Draws the pictures of an export in slices, with progress, until they are done or cancelled.

use super::download::ExportError;
use super::task::{Cancelled, Task};
use super::widget::Widget;
use std::rc::Rc;
use stepper::export::{Frame, Frames, Hop, Source, Still, StillJob};
use stepper::session::Session;

/// Which panels an export draws.
#[derive(Clone, Copy, Debug)]
pub enum Panels {
    OfOptions,
    TickedInShare,
}

fn source(session: &Session, panels: Panels) -> Source<'_> {
    match panels {
        Panels::OfOptions => session.export_source(),
        Panels::TickedInShare => session.slide_source(),
    }
}

/// The picture of the step on screen.
pub async fn still(widget: &Rc<Widget>, panels: Panels) -> Result<Still, Cancelled> {
    let mut job = StillJob::new(source(&widget.session(), panels));
    let mut task = Task::start(widget);
    loop {
        if let Some(still) = job.advance() {
            return Ok(still);
        }
        task.pause(|| job.progress()).await?;
    }
}

/// The frames of the range.
#[derive(Debug)]
pub struct Slides {
    frames: Frames,
    task: Task,
}

impl Slides {
    pub fn start(widget: &Rc<Widget>, panels: Panels) -> Result<Slides, ExportError> {
        let session = widget.session();
        if let Some(why) = session.forms().range_error() {
            return Err(ExportError::BadRange(why.to_string()));
        }
        Ok(Slides { frames: Frames::new(source(&session, panels)), task: Task::start(widget) })
    }

    pub async fn next(&mut self) -> Result<Option<Frame>, ExportError> {
        loop {
            self.pause().await?;
            match self.frames.advance()? {
                Hop::Working => {}
                Hop::Drawn(frame) => return Ok(Some(*frame)),
                Hop::Finished => return Ok(None),
            }
        }
    }

    /// Gives the browser its turn when that is due.
    pub async fn pause(&mut self) -> Result<(), Cancelled> {
        self.task.pause(|| self.frames.progress()).await
    }
}
