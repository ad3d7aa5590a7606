//! What Share hands over: the options of its link and of its slide.

use super::Length;
use super::count::{Count, Outcome};
use crate::export::{Clicks, SlideTool, is_still, snippet};
use crate::options::{Claim, Panel, Setting, Settings, Switch};
use crate::session::Session;
use prolog::timeline::Range;

impl Session {
    /// The options that open what is on screen, but for Share itself.
    pub fn link_settings(&self) -> Settings {
        let mut settings = self.settings.clone();
        if !self.moves.is_opening() {
            settings.apply(Setting::Step(Some(self.position().step)));
            if !self.is_in_range() {
                settings = settings.with([Setting::From(None), Setting::To(None)]);
            }
        }
        let screen = &self.sharing.screen;
        if self.is_sharing() && *screen != self.options.panels {
            settings.apply(Setting::Panels((!screen.is_empty()).then(|| screen.clone())));
        }
        settings
    }

    pub fn tool(&self) -> SlideTool {
        self.sharing.tool
    }

    /// A notebook has no clicker, so there it starts with them.
    pub fn slide_has_controls(&self) -> bool {
        self.sharing.has_controls.unwrap_or(self.tool() == SlideTool::Jupyter)
    }

    pub fn slide_loops(&self) -> bool {
        self.sharing.loops.unwrap_or(self.options.looping).is_on()
    }

    pub fn is_range_marked(&self) -> bool {
        self.options.range != Range::ALL
    }

    /// Whether the snippet opens at this step and leaves its end to the host, unlike a file.
    pub fn is_snippet_unbounded(&self) -> bool {
        let is_stepped = !self.slide_loops() && self.slide_pages().is_none() && !self.is_slide_still();
        is_stepped && !self.is_range_marked() && self.tool().lets_the_widget_walk()
    }

    pub fn slide_length(&self) -> Length {
        if let Some(pages) = self.slide_pages() {
            return Length::Pages(pages.len());
        }
        if self.is_slide_still() {
            return Length::Still;
        }
        match self.counted() {
            Outcome::Steps(steps @ (&[first @ last] | &[first, .., last])) => {
                let stops = steps.len();
                if self.is_snippet_unbounded() && self.position().step != first {
                    Length::OfFiles { first, last, stops }
                } else if self.slide_asks() {
                    Length::Questions { first, last, stops }
                } else {
                    Length::Steps { first, last, stops }
                }
            }
            Outcome::Steps([]) | Outcome::Counting => Length::Counting,
            Outcome::TooMany => Length::TooMany,
            Outcome::TooFar => Length::TooFar,
        }
    }

    /// For the chosen tool.
    pub fn snippet(&self) -> Option<String> {
        let here = [self.position().step];
        let clicks = match (self.slide_pages(), self.counted()) {
            _ if self.slide_loops() => Clicks::Loop,
            (Some(pages), _) => Clicks::Pages(pages),
            (None, _) if self.is_slide_still() => Clicks::Steps(&here),
            (None, Outcome::Steps(steps)) => Clicks::Steps(steps),
            (None, Outcome::Counting | Outcome::TooMany | Outcome::TooFar) => Clicks::Unknown,
        };
        snippet(self.tool(), &self.slide_settings(), clicks)
    }

    fn slide_settings(&self) -> Settings {
        let mut panels = self.slide_panels();
        if self.slide_has_controls() {
            panels.push(Panel::Controls);
        }
        let looping = self.slide_loops().then_some(Switch::On);
        let predict = self.slide_asks().then_some(Switch::On);
        let look = [Setting::Panels(Some(panels)), Setting::Loop(looping), Setting::Predict(predict)];
        let unplaced = [Setting::Step(None), Setting::Solution(None)];
        self.settings.clone().with(look).with(unplaced).with(self.slide_place())
    }

    /// Where the slide opens and ends.
    fn slide_place(&self) -> Vec<Setting> {
        let here = Some(self.position().step);
        if let Some(pages) = self.slide_pages() {
            // The pages take their example from this step, and the count is of them all.
            let claims = (pages != Claim::pages()).then(|| pages.to_vec());
            return vec![Setting::Step(here), Setting::Claim(None), Setting::Claims(claims)];
        }
        if self.is_slide_still() {
            return vec![Setting::From(here), Setting::To(here)];
        }
        if self.is_snippet_unbounded() {
            return vec![Setting::Step(here.filter(|&step| step > 0))];
        }
        // Only a deck ends an open range at an answer by itself.
        match self.counted() {
            Outcome::Steps(steps) if self.options.range.is_open() => vec![Setting::To(steps.last().copied())],
            _ => Vec::new(),
        }
    }

    fn counted(&self) -> Outcome<'_> {
        self.sharing.count.as_ref().map_or(Outcome::Counting, Count::outcome)
    }

    fn slide_asks(&self) -> bool {
        self.options.predict.is_on() && self.tool().lets_the_widget_walk()
    }

    fn is_slide_still(&self) -> bool {
        is_still(&self.slide_panels())
    }
}
