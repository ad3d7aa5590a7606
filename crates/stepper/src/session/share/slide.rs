//! The slides that Share makes: their length, and the snippet for a live one.

use super::count::{CountedStops, StopCount};
use super::{Choices, Length, ShareDraft, page_index};
use crate::export::{Clicks, SlideTool, is_still, snippet};
use crate::options::{Claim, Key, Options, Panel, Setting, Settings, Switch};

#[derive(Clone, Copy, Debug)]
pub struct SlideDraft<'a> {
    pub(super) draft: ShareDraft<'a>,
}

impl<'a> SlideDraft<'a> {
    fn choices(self) -> &'a Choices {
        &self.draft.share.choices
    }

    fn options(self) -> &'a Options {
        self.draft.shown.options()
    }

    fn step(self) -> u64 {
        self.draft.shown.exploration().position().step
    }

    /// The pages of the proof that the slide goes through, if the proof is ticked. There is always at least one.
    pub fn pages(self) -> Option<&'a [Claim]> {
        let options = self.options();
        let first = page_index(options, self.choices().first_page).unwrap_or(0);
        let last = page_index(options, self.choices().last_page).filter(|&last| last >= first);
        self.draft
            .panels()
            .contains(&Panel::Proof)
            .then(|| &options.claims[first..=last.unwrap_or(options.claims.len() - 1)])
    }

    pub fn tool(self) -> SlideTool {
        self.choices().tool
    }

    /// A notebook has no clicker, so a slide for Jupyter has the controls by default.
    pub fn has_controls(self) -> bool {
        self.choices().has_controls.unwrap_or(self.tool() == SlideTool::Jupyter)
    }

    pub fn loops(self) -> bool {
        self.choices().loops.unwrap_or(self.options().looping.is_on())
    }

    /// A start that is marked at step 0 counts too, although it leaves the range as it was.
    fn is_range_marked(self) -> bool {
        [Key::From, Key::To].into_iter().any(|key| self.draft.shown.configuration.settings().is_set(key))
    }

    /// Whether the snippet opens at this step and leaves its end to the host, unlike a file.
    fn is_snippet_unbounded(self) -> bool {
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
                    Length::OpensAt(self.step())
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
        let mut panels = self.draft.panels();
        panels.extend(self.has_controls().then_some(Panel::Controls));
        let looping = self.loops().then_some(Switch::On);
        let predict = self.asks_questions().then_some(Switch::On);
        let look = [Setting::Panels(Some(panels)), Setting::Loop(looping), Setting::Predict(predict)];
        self.draft.picture_settings().with(look).with(self.ends())
    }

    /// Where the slide opens. It looks from a row only if it opens at the step on screen.
    pub(super) fn opening(self) -> Vec<Setting> {
        let here = self.step();
        // The pages of the proof take their example from this step.
        if self.pages().is_some() || (self.is_snippet_unbounded() && here > 0) {
            return vec![Setting::Step(Some(here))];
        }
        let mut changes = vec![Setting::Step(None), Setting::Solution(None)];
        changes.extend((here != self.options().range.from).then_some(Setting::Row(None)));
        changes
    }

    /// What a live slide needs besides, so that it has as many clicks as were counted.
    fn ends(self) -> Vec<Setting> {
        if let Some(pages) = self.pages() {
            return vec![Setting::Claim(None), Setting::Claims((pages != Claim::pages()).then(|| pages.to_vec()))];
        }
        if self.is_still() {
            return vec![Setting::From(Some(self.step())), Setting::To(Some(self.step()))];
        }
        // Only a deck ends an open range at an answer by itself.
        match self.counted() {
            CountedStops::Steps(steps) if self.options().range.is_open() && !self.is_snippet_unbounded() => {
                vec![Setting::To(steps.last().copied())]
            }
            _ => Vec::new(),
        }
    }

    fn counted(self) -> CountedStops<'a> {
        self.draft.share.count.as_ref().map_or(CountedStops::Counting, StopCount::result)
    }

    fn asks_questions(self) -> bool {
        self.options().predict.is_on() && self.tool().lets_the_widget_walk()
    }

    fn is_still(self) -> bool {
        is_still(&self.draft.panels())
    }
}
