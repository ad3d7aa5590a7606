//! What Share shows and hands over: the slide's panels, length, preview and snippet, and the link.

use super::count::{CountedStops, StopCount};
use super::panels::{Tick, suits};
use super::{Length, Share, page_index};
use crate::export::{Clicks, ExportInput, SlideTool, is_still, snippet};
use crate::options::{Claim, Options, Panel, Setting, Settings, Switch, Terms};
use crate::scene::{PanelRow, Picture};
use crate::session::OnScreen;
use prolog::timeline::Range;
use strum::VariantArray;

/// The slide that is being made. It is read from the user's choices in Share and from what is on screen.
#[derive(Clone, Copy, Debug)]
pub struct SlideDraft<'a> {
    pub(super) share: &'a Share,
    pub(super) shown: OnScreen<'a>,
}

impl<'a> SlideDraft<'a> {
    fn options(self) -> &'a Options {
        self.shown.options()
    }

    fn step(self) -> u64 {
        self.shown.exploration().position().step
    }

    /// The options that open what is on screen, except for Share itself.
    pub fn link_settings(self) -> Settings {
        let place = self.shown.navigator.place();
        let is_past_the_marks = !place.is_empty() && !self.shown.navigator.is_in_range(self.options());
        let mut settings = self.shown.configuration.settings().clone().with(place);
        if is_past_the_marks {
            settings = settings.with([Setting::From(None), Setting::To(None)]);
        }
        let screen = &self.share.screen;
        if self.shown.drawers.is_open(Panel::Share) && *screen != self.options().panels {
            settings = self.with_panels(settings, (!screen.is_empty()).then(|| screen.clone()));
        }
        settings
    }

    /// Naming the panels would turn the terms on, so this also says if they are off on screen.
    fn with_panels(self, settings: Settings, panels: Option<Vec<Panel>>) -> Settings {
        let hides_terms = panels.is_some() && !self.options().shows_terms();
        settings.with([Setting::Panels(panels)]).with(hides_terms.then_some(Setting::Terms(Some(Terms::Off))))
    }

    /// A checkbox for each panel that suits this screen.
    pub fn ticks(self) -> Vec<Tick> {
        let ticked = self.panels();
        let offers = Panel::VARIANTS.iter().copied().filter(|&panel| suits(panel, self.shown));
        offers
            .map(|panel| Tick { panel, label: PanelRow::of(panel).label, is_ticked: ticked.contains(&panel) })
            .collect()
    }

    /// The panels that are ticked, which at first are those on screen. There is always at least one.
    pub fn panels(self) -> Vec<Panel> {
        let mut panels = self.share.ticked.as_ref().unwrap_or(&self.share.screen).clone();
        panels.retain(|&panel| suits(panel, self.shown));
        if panels.is_empty() {
            panels = self.options().screen.default_panels();
            panels.retain(|&panel| suits(panel, self.shown));
        }
        panels
    }

    /// The pages of the proof that the slide goes through, if the proof is ticked. There is always at least one.
    pub fn pages(self) -> Option<&'a [Claim]> {
        let options = self.options();
        let first = page_index(options, self.share.first_page).unwrap_or(0);
        let last = page_index(options, self.share.last_page).filter(|&last| last >= first);
        self.panels().contains(&Panel::Proof).then(|| &options.claims[first..=last.unwrap_or(options.claims.len() - 1)])
    }

    /// What the slide's pictures are drawn from.
    pub fn source(self) -> ExportInput<'a> {
        let source = self.shown.export_source().with_panels(&self.panels());
        match self.pages() {
            Some(pages) => source.with_pages(pages),
            None => source,
        }
    }

    /// The slide at this step, while Share is open.
    pub fn preview(self) -> Option<Picture> {
        self.share.preview.as_ref().map(|current| current.preview.picture())
    }

    pub fn tool(self) -> SlideTool {
        self.share.tool
    }

    /// A notebook has no clicker, so a slide for Jupyter has the controls by default.
    pub fn has_controls(self) -> bool {
        self.share.has_controls.unwrap_or(self.tool() == SlideTool::Jupyter)
    }

    pub fn loops(self) -> bool {
        self.share.loops.unwrap_or(self.options().looping.is_on())
    }

    fn is_range_marked(self) -> bool {
        self.options().range != Range::ALL
    }

    /// Whether the snippet opens at this step and leaves its end to the host, unlike a file.
    pub fn is_snippet_unbounded(self) -> bool {
        let is_stepped = !self.loops() && self.pages().is_none() && !self.is_still();
        is_stepped && !self.is_range_marked() && self.tool().lets_the_widget_walk()
    }

    pub fn length(self) -> Length {
        if let Some(pages) = self.pages() {
            return Length::Pages(pages.len());
        }
        if self.is_still() {
            return Length::Still;
        }
        match self.counted() {
            CountedStops::Steps(steps @ (&[first @ last] | &[first, .., last])) => {
                let stops = steps.len();
                if self.is_snippet_unbounded() && self.step() != first {
                    Length::OfFiles { first, last, stops }
                } else if self.asks_questions() {
                    Length::Questions { first, last, stops }
                } else {
                    Length::Steps { first, last, stops }
                }
            }
            CountedStops::Steps([]) | CountedStops::Counting => Length::Counting,
            CountedStops::TooMany => Length::TooMany,
            CountedStops::TooFar => Length::TooFar,
        }
    }

    /// The text to paste into the chosen tool.
    pub fn snippet(self) -> Option<String> {
        let here = [self.step()];
        let clicks = match (self.pages(), self.counted()) {
            _ if self.loops() => Clicks::Loop,
            (Some(pages), _) => Clicks::Pages(pages),
            (None, _) if self.is_still() => Clicks::Steps(&here),
            (None, CountedStops::Steps(steps)) => Clicks::Steps(steps),
            (None, CountedStops::Counting | CountedStops::TooMany | CountedStops::TooFar) => Clicks::Unknown,
        };
        snippet(self.tool(), &self.settings(), clicks)
    }

    fn settings(self) -> Settings {
        let mut panels = self.panels();
        if self.has_controls() {
            panels.push(Panel::Controls);
        }
        let looping = self.loops().then_some(Switch::On);
        let predict = self.asks_questions().then_some(Switch::On);
        let look = [Setting::Loop(looping), Setting::Predict(predict)];
        let unplaced = [Setting::Step(None), Setting::Solution(None)];
        let settings = self.with_panels(self.shown.configuration.settings().clone(), Some(panels));
        settings.with(look).with(unplaced).with(self.place())
    }

    /// Where the slide opens and ends.
    fn place(self) -> Vec<Setting> {
        let here = Some(self.step());
        if let Some(pages) = self.pages() {
            // The pages take their example from this step, and the count of clicks is for all of them.
            let claims = (pages != Claim::pages()).then(|| pages.to_vec());
            return vec![Setting::Step(here), Setting::Claim(None), Setting::Claims(claims)];
        }
        if self.is_still() {
            return vec![Setting::From(here), Setting::To(here)];
        }
        if self.is_snippet_unbounded() {
            return vec![Setting::Step(here.filter(|&step| step > 0))];
        }
        // Only a deck ends an open range at an answer by itself.
        match self.counted() {
            CountedStops::Steps(steps) if self.options().range.is_open() => vec![Setting::To(steps.last().copied())],
            _ => Vec::new(),
        }
    }

    fn counted(self) -> CountedStops<'a> {
        self.share.count.as_ref().map_or(CountedStops::Counting, StopCount::result)
    }

    fn asks_questions(self) -> bool {
        self.options().predict.is_on() && self.tool().lets_the_widget_walk()
    }

    fn is_still(self) -> bool {
        is_still(&self.panels())
    }
}
