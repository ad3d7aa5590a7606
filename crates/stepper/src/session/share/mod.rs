//! Share, the drawer in which a slide is made. The slide's range and `by` are the widget's own options, and all else
//! about it is kept here.

mod count;
mod length;
mod panels;
mod slide;
#[cfg(test)]
mod tests;

use super::command::Effect;
use super::exploration::merge_jobs;
use super::{Job, OnScreen};
use crate::export::{Preview, SlideTool};
use crate::options::{Claim, Options, Panel, Setting};
use count::StopCount;
pub use length::Length;
pub use panels::Tick;
use panels::panels_on_screen;
pub use slide::SlideDraft;
use std::task::Poll;

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum SlideChange {
    /// Makes this the first page of the proof that the slide shows.
    FirstPage(Claim),
    LastPage(Claim),
    TogglePanel(Panel),
    ToggleControls,
    ToggleLoop,
    ChooseTool(SlideTool),
}

#[derive(Debug, Default)]
pub(super) struct Share {
    tool: SlideTool,
    /// The options and the other drawers, as they were when Share last looked. It is `None` while Share is closed.
    seen: Option<(Options, Vec<Panel>)>,
    /// The panels on screen, except for Share itself.
    screen: Vec<Panel>,
    // Each of these five is `None` until the user changes it.
    first_page: Option<Claim>,
    last_page: Option<Claim>,
    ticked: Option<Vec<Panel>>,
    has_controls: Option<bool>,
    loops: Option<bool>,
    count: Option<StopCount>,
    preview: Option<SlidePreview>,
}

#[derive(Debug)]
struct SlidePreview {
    preview: Preview,
    panels: Vec<Panel>,
    step: u64,
    /// Whether all that the picture needs at this step has been counted.
    is_complete: bool,
}

impl Share {
    pub fn slide<'a>(&'a self, shown: OnScreen<'a>) -> SlideDraft<'a> {
        SlideDraft { share: self, shown }
    }

    pub fn change(&mut self, change: SlideChange, shown: OnScreen) -> Vec<Effect> {
        let options = shown.options();
        match change {
            // The other end stays, unless it would be on the wrong side.
            SlideChange::FirstPage(page) => {
                self.last_page.take_if(|last| page_index(options, Some(*last)) < page_index(options, Some(page)));
                self.first_page = Some(page);
                return self.preview_page(page);
            }
            SlideChange::LastPage(page) => {
                self.first_page.take_if(|first| page_index(options, Some(*first)) > page_index(options, Some(page)));
                self.last_page = Some(page);
                return self.preview_page(page);
            }
            SlideChange::TogglePanel(panel) => return self.toggle_panel(panel, shown),
            SlideChange::ToggleControls => self.has_controls = Some(!self.slide(shown).has_controls()),
            SlideChange::ToggleLoop => self.loops = Some(!self.slide(shown).loops()),
            SlideChange::ChooseTool(tool) => self.tool = tool,
        }
        Vec::new()
    }

    fn preview_page(&mut self, page: Claim) -> Vec<Effect> {
        self.preview = None;
        vec![Effect::Configure(vec![Setting::Claim(Some(page))])]
    }

    fn toggle_panel(&mut self, panel: Panel, shown: OnScreen) -> Vec<Effect> {
        let mut panels = self.slide(shown).panels();
        let mut notice = None;
        if !panels.contains(&panel) {
            panels.push(panel);
        } else if panels.len() > 1 {
            panels.retain(|&other| other != panel);
        } else {
            notice = Some("A slide needs a panel. Tick another one first.".into());
        }
        self.ticked = Some(panels);
        vec![Effect::Notice(notice)]
    }

    /// Brings the ticks, the count and the preview up to date with the screen.
    pub fn follow(&mut self, shown: OnScreen) {
        if !shown.drawers.is_open(Panel::Share) {
            self.seen = None;
            self.count = None;
            self.preview = None;
            return;
        }
        let (options, exploration) = (shown.options(), shown.exploration());
        self.read_screen(shown);
        if !self.count.as_ref().is_some_and(|count| count.is_of(exploration, options)) {
            self.count = Some(StopCount::start(exploration, options));
            self.preview = None;
        }
        let panels = self.slide(shown).panels();
        let step = exploration.position().step;
        match &mut self.preview {
            Some(current) if current.panels == panels => {
                current.preview.follow(&exploration.step().transition);
                current.is_complete &= current.step == step;
                current.step = step;
            }
            _ => {
                let preview = Preview::new(self.slide(shown).source());
                self.preview = Some(SlidePreview { preview, panels, step, is_complete: false });
            }
        }
    }

    /// Finding the panels on screen tries out several layouts, so it is done only if the options or drawers differ.
    fn read_screen(&mut self, shown: OnScreen) {
        let drawers = shown.drawers.without_share();
        if self.seen.as_ref().is_some_and(|(options, open)| options == shown.options() && open == drawers.list()) {
            return;
        }
        self.seen = Some((shown.options().clone(), drawers.list().to_vec()));
        self.preview = None;
        let screen = panels_on_screen(shown, &drawers);
        if screen != self.screen {
            self.ticked = None;
        }
        self.screen = screen;
    }

    /// Makes one hop of the count and one for the preview, since either may be long. The result is a job that has
    /// just ended, or `None` if both had ended before.
    pub fn advance(&mut self) -> Poll<Option<Job>> {
        let preview = match self.preview.as_mut().filter(|current| !current.is_complete) {
            Some(current) => current.preview.advance().map(|()| {
                current.is_complete = true;
                Some(Job::Preview)
            }),
            None => Poll::Ready(None),
        };
        let count = match self.count.as_mut().filter(|count| count.is_counting()) {
            Some(count) => count.advance().map(|()| Some(Job::SlideCount)),
            None => Poll::Ready(None),
        };
        merge_jobs([preview, count])
    }
}

/// Where a page of the proof stands among those of the option `claims`.
fn page_index(options: &Options, page: Option<Claim>) -> Option<usize> {
    options.claims.iter().position(|&other| Some(other) == page)
}
