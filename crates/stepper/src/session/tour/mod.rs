//! The tour: a series of stops that are shown on the live widget. Afterwards the widget is as it was before.

mod stops;
#[cfg(test)]
mod tests;

use crate::options::{Key, Panel, Setting, Settings, Terms};
use crate::scene::{Highlight, QueensView, View};
use crate::text::with_list_names;
use picture::Text;
pub use stops::{STOPS, TourStop};

const BOARD_SIZE: usize = 4;
/// The tour leaves these options to the user. They hold during it and after it. The stride is not among them: the
/// stops speak of single steps.
const PREFERENCES: [Key; 2] = [Key::Numerals, Key::Theme];

/// The words of the tour. They take the place of the caption.
#[derive(Clone, PartialEq, Debug)]
pub struct TourPage {
    /// An index into `STOPS`.
    pub index: usize,
    pub title: Text,
    pub text: Text,
    /// Whether the user has changed the screen. The words are then the caption's, since the stop's might be false.
    pub has_strayed: bool,
}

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
        Settings::default()
            .with([Setting::N(Some(BOARD_SIZE)), Setting::Step(Some(stop.step))])
            .with([
                Setting::Panels(Some(self.panels())),
                Setting::Align(Some(stop.align)),
                Setting::Terms(Some(Terms::Off)),
            ])
            .with(PREFERENCES.map(|key| self.way_back.get(key)))
    }

    fn panels(&self) -> Vec<Panel> {
        [&[Panel::Menu], self.stop().pictures, &[Panel::Controls]].concat()
    }

    fn is_shown_by(&self, view: &View) -> bool {
        view.step.position.step == self.stop().step
            && view.options.align == self.stop().align
            && view.options.panels == self.panels()
            && view.queens.is_some_and(|queens| queens.viewpoint.is_none())
    }

    /// Marks what the stop speaks of, unless the user has strayed from it.
    pub fn mark<'a>(&self, view: View<'a>) -> View<'a> {
        if !self.is_shown_by(&view) {
            return View { highlight: Some(Highlight::default()), ..view };
        }
        let TourStop { region, clause, only_layer, .. } = *self.stop();
        let queens = view.queens.map(|queens| QueensView { only_layer, ..queens });
        View { highlight: Some(Highlight { region, clause }), queens, ..view }
    }

    pub fn page(&self, view: &View) -> TourPage {
        let has_strayed = !self.is_shown_by(view);
        let (title, text) = if has_strayed {
            let narration = view.narration();
            (narration.headline, narration.reason)
        } else {
            (with_list_names(self.stop().title), with_list_names(self.stop().text))
        };
        TourPage { index: self.index, title, text, has_strayed }
    }

    pub fn keep_preferences(&mut self, changes: &[Setting]) {
        for setting in changes.iter().filter(|setting| PREFERENCES.contains(&setting.key())) {
            self.way_back.apply(setting.clone());
        }
    }
}
