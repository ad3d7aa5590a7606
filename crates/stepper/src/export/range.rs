//! The slides of a range, drawn one at a time.

use super::ExportInput;
use super::caption::caption;
use super::preparation::Preparation;
use super::slide::{drawn_panels, slide};
use crate::options::{Aspect, Claim, Panel};
use crate::scene::Picture;
use prolog::timeline::Stops;
use std::task::{Poll, ready};

/// The most slides that one export may hold.
pub const MAX_FRAMES: usize = 500;

/// Why a range cannot be exported.
#[derive(Debug, PartialEq, thiserror::Error)]
pub enum RangeError {
    #[error(
        "This range has more than {MAX_FRAMES} frames. Narrow it with the options from and to, \
        or move by queen or by solution."
    )]
    TooManyFrames,
}

#[derive(Debug)]
pub struct DrawnSlide {
    /// Its place in the export, from 1.
    pub number: usize,
    pub step: u64,
    pub picture: Picture,
    /// What it shows, in plain words.
    pub caption: String,
}

/// Whether a slide with these panels is the same at every step.
pub fn is_still(panels: &[Panel]) -> bool {
    panels == [Panel::Compare]
}

/// What changes from one slide to the next.
#[derive(Debug)]
enum Sequence {
    Stops(Box<Stops>),
    /// The pages of the proof, all about the step on screen.
    Pages(Vec<Claim>),
    /// The picture is the same at every step, so there is one slide.
    Nothing,
}

#[derive(Debug)]
pub struct Slides {
    preparation: Preparation,
    sequence: Sequence,
    /// How many slides have been started. All but the last of them have been drawn.
    begun: usize,
    drawn: usize,
}

impl Slides {
    pub fn new(input: ExportInput) -> Slides {
        let is_specified = input.problem.specified().is_ok();
        let preparation = Preparation::new(input);
        let options = &preparation.options;
        let sequence = if options.shows(Panel::Proof) && is_specified {
            Sequence::Pages(options.claims.clone())
        } else if is_still(&drawn_panels(&preparation.view())) {
            Sequence::Nothing
        } else {
            Sequence::Stops(Box::new(Stops::new(options.range, options.by.stride(), MAX_FRAMES)))
        };
        Slides { preparation, sequence, begun: 0, drawn: 0 }
    }

    pub fn panels(&self) -> Vec<Panel> {
        drawn_panels(&self.preparation.view())
    }

    pub fn aspect(&self) -> Aspect {
        self.preparation.options.aspect
    }

    pub fn walks_steps(&self) -> bool {
        matches!(self.sequence, Sequence::Stops(_))
    }

    /// Tells for each slide whether it places a queen, fails, or is a page of the proof. The list is complete once the
    /// first slide has been drawn.
    pub fn notable(&self) -> Vec<bool> {
        match &self.sequence {
            Sequence::Stops(stops) => {
                stops.found().iter().map(|stop| stop.after.spy_hits > stop.before.spy_hits).collect()
            }
            Sequence::Pages(_) | Sequence::Nothing => vec![true; self.count()],
        }
    }

    /// Works towards the next slide. It is ready with `None` after the last one.
    pub fn advance(&mut self) -> Poll<Result<Option<DrawnSlide>, RangeError>> {
        if let Sequence::Stops(stops) = &mut self.sequence {
            ready!(stops.advance(&mut self.preparation.timeline));
            if !stops.is_complete() {
                return Poll::Ready(Err(RangeError::TooManyFrames));
            }
        }
        if self.drawn == self.count() {
            return Poll::Ready(Ok(None));
        }
        if self.begun == self.drawn {
            self.begin_next();
        }
        self.preparation.advance().map(|()| Ok(Some(self.draw())))
    }

    pub fn progress(&self) -> String {
        let count = self.count();
        match &self.sequence {
            Sequence::Stops(stops) if !stops.is_finished() => format!("Finding frame {}…", count + 1),
            Sequence::Stops(_) | Sequence::Pages(_) | Sequence::Nothing => {
                let drawing = || format!("Drawing frame {} of {count}…", self.begun.max(1));
                self.preparation.progress().unwrap_or_else(drawing)
            }
        }
    }

    fn count(&self) -> usize {
        match &self.sequence {
            Sequence::Stops(stops) => stops.found().len(),
            Sequence::Pages(pages) => pages.len(),
            Sequence::Nothing => 1,
        }
    }

    fn begin_next(&mut self) {
        match &self.sequence {
            Sequence::Stops(stops) => self.preparation.move_to(stops.found()[self.begun].clone()),
            Sequence::Pages(pages) => self.preparation.options.claim = pages[self.begun],
            Sequence::Nothing => {}
        }
        self.begun += 1;
    }

    fn draw(&mut self) -> DrawnSlide {
        self.drawn += 1;
        let view = self.preparation.view();
        let step = self.preparation.stop().after.step;
        DrawnSlide { number: self.drawn, step, picture: slide(&view), caption: caption(&view) }
    }
}
