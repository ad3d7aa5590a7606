//! Share, the drawer that makes a link, one HTML file, slides or a figure. The range, `by` and `aspect` are the
//! widget's own options, and all other choices are kept here.

mod choices;
mod count;
mod draft;
mod length;
mod panels;
mod slide;
#[cfg(test)]
mod tests;

use super::command::Effect;
use super::exploration::merge_jobs;
use super::{Job, OnScreen};
use crate::export::Preview;
use crate::options::{Claim, Options, Panel, Setting};
use choices::Choices;
pub use choices::{FIGURE_FORMATS, ShareChange, ShareKind};
use count::StopCount;
pub use draft::ShareDraft;
pub use length::Length;
use panels::ScreenPanels;
pub use panels::Tick;
pub use slide::SlideDraft;
use std::task::Poll;

const NEEDS_A_PANEL: &str = "A picture needs a panel. Tick another one first.";

#[derive(Debug, Default)]
pub(super) struct Share {
    choices: Choices,
    screen: ScreenPanels,
    count: Option<StopCount>,
    preview: Option<Preview>,
    /// The row that the user looked from when the preview was made.
    picked_row: Option<usize>,
}

impl Share {
    pub fn draft<'a>(&'a self, shown: OnScreen<'a>) -> ShareDraft<'a> {
        ShareDraft { share: self, shown }
    }

    pub fn change(&mut self, change: ShareChange, shown: OnScreen) -> Vec<Effect> {
        self.preview = None;
        let draft = self.draft(shown);
        let (has_controls, loops) = (draft.slide().has_controls(), draft.slide().loops());
        let choices = &mut self.choices;
        let index = |page| page_index(shown.options(), Some(page));
        match change {
            // The other end stays, unless it would be on the wrong side.
            ShareChange::FirstPage(page) => {
                choices.last_page.take_if(|last| index(*last) < index(page));
                choices.first_page = Some(page);
                return turn_to(page);
            }
            ShareChange::LastPage(page) => {
                choices.first_page.take_if(|first| index(*first) > index(page));
                choices.last_page = Some(page);
                return turn_to(page);
            }
            ShareChange::TogglePanel(panel) => return self.toggle_panel(panel, shown),
            ShareChange::ChooseKind(kind) => choices.kind = kind,
            ShareChange::ChooseTool(tool) => choices.tool = tool,
            ShareChange::ChooseFormat(format) => choices.format = Some(format),
            ShareChange::ChooseColours(scheme) => choices.picture_mut().scheme = Some(scheme),
            ShareChange::ToggleMore => choices.shows_more ^= true,
            ShareChange::ToggleCrop => choices.is_figure_a_slide ^= true,
            ShareChange::ToggleControls => choices.has_controls = Some(!has_controls),
            ShareChange::ToggleLoop => choices.loops = Some(!loops),
        }
        Vec::new()
    }

    fn toggle_panel(&mut self, panel: Panel, shown: OnScreen) -> Vec<Effect> {
        let mut panels = self.draft(shown).panels();
        let mut notice = None;
        if !panels.contains(&panel) {
            panels.push(panel);
        } else if panels.len() > 1 {
            panels.retain(|&other| other != panel);
        } else {
            notice = Some(NEEDS_A_PANEL.into());
        }
        self.choices.picture_mut().ticked = Some(panels);
        vec![Effect::Notice(notice)]
    }

    /// Brings the ticks, the count and the preview up to date with the screen.
    pub fn follow(&mut self, shown: OnScreen) {
        if !shown.drawers.is_open(Panel::Share) {
            self.screen.look_again();
            self.count = None;
            self.preview = None;
            return;
        }
        if !self.screen.is_of(shown) {
            let screen = ScreenPanels::read(shown);
            if screen.all != self.screen.all {
                self.choices.forget_ticks();
            }
            self.screen = screen;
            self.preview = None;
        }
        let (options, exploration) = (shown.options(), shown.exploration());
        if self.choices.kind != ShareKind::Slides {
            self.count = None;
        } else if !self.count.as_ref().is_some_and(|count| count.is_of(exploration, options)) {
            self.count = Some(StopCount::start(exploration, options));
        }
        let picked_row = exploration.pointer().picked_row();
        match &mut self.preview {
            Some(preview) if picked_row == self.picked_row => preview.follow(&exploration.step().transition),
            _ => self.preview = Some(self.draft(shown).new_preview()),
        }
        self.picked_row = picked_row;
    }

    /// Makes one hop of the count and one for the preview, since either may be long. The result is a job that has
    /// just ended, or `None` if both had ended before.
    pub fn advance(&mut self) -> Poll<Option<Job>> {
        let preview = match self.preview.as_mut().filter(|preview| !preview.is_complete()) {
            Some(preview) => preview.advance().map(|()| Some(Job::Preview)),
            None => Poll::Ready(None),
        };
        let count = match self.count.as_mut().filter(|count| count.is_counting()) {
            Some(count) => count.advance().map(|()| Some(Job::SlideCount)),
            None => Poll::Ready(None),
        };
        merge_jobs([preview, count])
    }
}

fn turn_to(page: Claim) -> Vec<Effect> {
    vec![Effect::Configure(vec![Setting::Claim(Some(page))])]
}

/// Where a page of the proof stands among those of the option `claims`.
fn page_index(options: &Options, page: Option<Claim>) -> Option<usize> {
    options.claims.iter().position(|&other| Some(other) == page)
}
