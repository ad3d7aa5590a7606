//! A picture that follows the widget from step to step, and keeps what it has counted on the way.

use super::still::StillJob;
use super::{ExportInput, Format, Framing};
use crate::scene::Picture;
use prolog::timeline::Transition;
use std::cell::OnceCell;
use std::rc::Rc;
use std::task::Poll;

#[derive(Debug)]
pub struct Preview {
    job: StillJob,
    /// Whether all that the picture needs at this step has been counted.
    is_complete: bool,
    /// A large figure is slow to lay out, so the picture is kept until it changes.
    picture: OnceCell<Rc<Picture>>,
}

impl Preview {
    /// Shows what each format of a range shows.
    pub fn of_slides(input: ExportInput) -> Preview {
        Preview::of(StillJob::of_slide(input))
    }

    /// Shows what a format of one step shows.
    pub fn of_still(input: ExportInput, format: Format, framing: Framing) -> Preview {
        Preview::of(StillJob::new(input, format).framed(framing))
    }

    fn of(job: StillJob) -> Preview {
        Preview { job, is_complete: false, picture: OnceCell::new() }
    }

    pub fn follow(&mut self, stop: &Transition) {
        if self.job.preparation.stop().after != stop.after {
            self.job.preparation.move_to(stop.clone());
            self.is_complete = false;
            self.picture.take();
        }
    }

    pub fn is_complete(&self) -> bool {
        self.is_complete
    }

    pub fn is_whole_tree(&self) -> bool {
        self.job.is_figure()
    }

    /// Makes one hop of the counting that the picture lacks.
    pub fn advance(&mut self) -> Poll<()> {
        let hop = self.job.preparation.advance();
        self.is_complete = hop.is_ready();
        if hop.is_pending() {
            self.picture.take();
        }
        hop
    }

    pub fn picture(&self) -> Rc<Picture> {
        self.picture.get_or_init(|| Rc::new(self.job.draw().picture)).clone()
    }
}
