//! The tour: a series of stops that are shown on the live widget. Afterwards the widget is as it was before.

mod stops;

use crate::options::{Key, Panel, Setting, Settings};
pub use stops::{STOPS, TourStop};

const BOARD_SIZE: usize = 4;
/// The tour leaves these options to the user. They hold during it and after it. The stride is not among them: the
/// stops speak of single steps.
const PREFERENCES: [Key; 2] = [Key::Numerals, Key::Theme];

#[derive(Debug)]
pub(super) struct Tour {
    /// Always an index into `STOPS`.
    index: usize,
    way_back: Settings,
}

impl Tour {
    /// Returns `None` for an index past the last stop.
    pub fn at(index: usize, way_back: Settings) -> Option<Tour> {
        (index < STOPS.len()).then_some(Tour { index, way_back })
    }

    pub fn index(&self) -> usize {
        self.index
    }

    pub fn stop(&self) -> &'static TourStop {
        &STOPS[self.index]
    }

    /// The options that lead back to where the user was.
    pub fn way_back(&self) -> &Settings {
        &self.way_back
    }

    /// The options that show this stop.
    pub fn settings(&self) -> Settings {
        let stop = self.stop();
        let panels = [&[Panel::Menu], stop.pictures, &[Panel::Controls]].concat();
        Settings::default()
            .with([Setting::N(Some(BOARD_SIZE)), Setting::Step(Some(stop.step))])
            .with([Setting::Panels(Some(panels)), Setting::Align(Some(stop.align)), Setting::Terms(Some(stop.terms()))])
            .with(PREFERENCES.map(|key| self.way_back.get(key)))
    }

    pub fn keep_preferences(&mut self, changes: &[Setting]) {
        for setting in changes.iter().filter(|setting| PREFERENCES.contains(&setting.key())) {
            self.way_back.apply(setting.clone());
        }
    }
}
