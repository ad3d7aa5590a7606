//! The slide that is being made in Share. Its range and `by` are the widget's options; all else is kept here.

mod count;
mod length;
mod pages;
mod panels;
mod slide;
#[cfg(test)]
mod tests;

use super::forms::is_backwards;
use super::{Field, Job, Session};
use crate::export::{ExportInput, Preview, SlideTool};
use crate::options::{Claim, Options, Panel, Setting, Switch};
use crate::scene::Picture;
use count::Count;
pub use length::Length;
pub use panels::Tick;
use prolog::timeline::Range;

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum SlideChange {
    /// The range starts at this step.
    MarkStart,
    MarkEnd,
    ClearRange,
    /// Of the proof.
    FirstPage(Claim),
    LastPage(Claim),
    TogglePanel(Panel),
    ToggleControls,
    ToggleLoop,
    ChooseTool(SlideTool),
}

#[derive(Debug, Default)]
pub(super) struct Sharing {
    tool: SlideTool,
    /// The options and the other drawers, as they were when Share last looked. None while it is closed.
    seen: Option<(Options, Vec<Panel>)>,
    /// What is on screen but for Share.
    screen: Vec<Panel>,
    /// What is ticked until the user changes it.
    first_ticked: Vec<Panel>,
    /// Each of these five is None until the user changes it.
    first_page: Option<Claim>,
    last_page: Option<Claim>,
    ticked: Option<Vec<Panel>>,
    has_controls: Option<bool>,
    loops: Option<Switch>,
    count: Option<Count>,
    /// With the panels that it shows.
    preview: Option<(Preview, Vec<Panel>)>,
}

impl Session {
    pub fn is_sharing(&self) -> bool {
        self.drawers.is_open(Panel::Share)
    }

    /// Whether Share's preview stands in for the picture. It does unless the options ask for both.
    pub fn is_stage_covered(&self) -> bool {
        self.drawer_opened_by_user() == Some(Panel::Share)
    }

    /// The steps that the user's own moves keep within. In Share they pass the marks, so that others can be set.
    pub(super) fn reach(&self) -> Range {
        if self.is_sharing() && !self.is_playing() { Range::ALL } else { self.options.range }
    }

    pub(super) fn is_in_range(&self) -> bool {
        let range = self.options.range;
        (range.from..=range.to).contains(&self.position().step)
    }

    pub(super) fn change_slide(&mut self, change: SlideChange) {
        match change {
            SlideChange::MarkStart => self.mark_start(),
            SlideChange::MarkEnd => self.mark_end(),
            SlideChange::ClearRange => self.set_range("", ""),
            SlideChange::FirstPage(page) => self.mark_first_page(page),
            SlideChange::LastPage(page) => self.mark_last_page(page),
            SlideChange::TogglePanel(panel) => self.toggle_slide_panel(panel),
            SlideChange::ToggleControls => self.sharing.has_controls = Some(!self.slide_has_controls()),
            SlideChange::ToggleLoop => {
                self.sharing.loops = Some(if self.slide_loops() { Switch::Off } else { Switch::On });
            }
            SlideChange::ChooseTool(tool) => self.sharing.tool = tool,
        }
    }

    /// The other end stays, unless it would be on the wrong side.
    fn mark_start(&mut self) {
        let here = self.position().step.to_string();
        let to = self.text(&Field::To);
        self.set_range(&here, if is_backwards(&here, &to) { "" } else { &to });
    }

    fn mark_end(&mut self) {
        let here = self.position().step.to_string();
        let from = self.text(&Field::From);
        self.set_range(if is_backwards(&from, &here) { "" } else { &from }, &here);
    }

    /// The widget stays at its step.
    fn set_range(&mut self, from: &str, to: &str) {
        self.forms.write(Field::From, from.into());
        self.forms.write(Field::To, to.into());
        if let Some(mut changes) = self.forms.take_range(from, to) {
            changes.push(Setting::Step(Some(self.position().step)));
            self.configure(changes);
        }
    }

    /// Brings what Share shows up to date with the options.
    pub(super) fn prepare_sharing(&mut self) {
        if !self.is_sharing() {
            self.sharing.seen = None;
            self.sharing.count = None;
            self.sharing.preview = None;
            return;
        }
        let drawers = self.drawers.without_share();
        let is_same = |(options, open): &(Options, Vec<Panel>)| *options == self.options && open == drawers.list();
        if !self.sharing.seen.as_ref().is_some_and(is_same) {
            self.sharing.seen = Some((self.options.clone(), drawers.list().to_vec()));
            self.sharing.preview = None;
            self.read_screen(&drawers);
        }
        if !self.sharing.count.as_ref().is_some_and(|count| count.is_of(&self.exploration, &self.options)) {
            self.sharing.count = Some(Count::start(&self.exploration, &self.options));
            self.sharing.preview = None;
        }
        let panels = self.slide_panels();
        match &mut self.sharing.preview {
            Some((preview, shown)) if *shown == panels => preview.follow(&self.exploration.step().transition),
            _ => self.sharing.preview = Some((Preview::new(self.slide_source()), panels)),
        }
    }

    /// What Share's pictures are drawn from.
    pub fn slide_source(&self) -> ExportInput<'_> {
        let source = self.export_source().with_panels(&self.slide_panels());
        match self.slide_pages() {
            Some(pages) => source.with_pages(pages),
            None => source,
        }
    }

    /// The slide at this step, while Share is open.
    pub fn preview(&self) -> Option<Picture> {
        self.sharing.preview.as_ref().map(|(preview, _)| preview.picture())
    }

    /// Makes one hop of the count and one for the preview, since either may be long.
    pub(super) fn work_on_slide(&mut self) -> Option<Job> {
        let is_drawing = self.sharing.preview.as_mut().is_some_and(|(preview, _)| preview.advance().is_pending());
        if let Some(count) = self.sharing.count.as_mut().filter(|count| count.is_counting()) {
            count.advance();
            return Some(Job::SlideCount);
        }
        is_drawing.then_some(Job::Preview)
    }
}
