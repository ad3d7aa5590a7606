//! The kinds of screen, and what each shows when `panels` is not set.

use super::Panel;

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Screen {
    /// For a search that has a board and layers.
    Queens,
    /// For one that has a board and no layers.
    Board,
    General,
}

impl Screen {
    pub fn default_panels(self) -> Vec<Panel> {
        let pictures: &[Panel] = match self {
            Screen::Queens => &[Panel::Board, Panel::Layers, Panel::Tapes, Panel::Program, Panel::Caption],
            Screen::Board => &[Panel::Board, Panel::Program, Panel::Caption, Panel::Goals],
            Screen::General => &[Panel::Program, Panel::Caption, Panel::Unification],
        };
        [&[Panel::Menu], pictures, &[Panel::Controls]].concat()
    }
}
