//! Draws the pictures of an export in slices, with progress, until they are done or cancelled.

use super::download::ExportError;
use super::task::{Cancelled, Task};
use super::widget::Widget;
use crate::export::{Frame, Frames, Hop, Still, StillJob};
use std::rc::Rc;

/// The picture of the step on screen.
pub async fn still(widget: &Rc<Widget>) -> Result<Still, Cancelled> {
    let mut job = StillJob::new(widget.session().export_source());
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
    pub fn start(widget: &Rc<Widget>) -> Result<Slides, ExportError> {
        let session = widget.session();
        if let Some(why) = session.forms().range_error() {
            return Err(ExportError::BadRange(why.to_string()));
        }
        Ok(Slides { frames: Frames::new(session.export_source()), task: Task::start(widget) })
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
