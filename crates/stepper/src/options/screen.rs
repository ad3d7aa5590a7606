//! The kinds of screen, and what each shows when `panels` and `numerals` are not set.

use super::Panel;
use prolog::Numerals;

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Screen {
    /// The search has a board and layers.
    Queens,
    /// The search has a board and no layers.
    Board,
    /// The search has no board.
    General,
    /// The search has no board, and its variables have domains.
    Domains,
}

impl Screen {
    pub fn has_board(self) -> bool {
        matches!(self, Screen::Queens | Screen::Board)
    }

    /// Only Frühwirth's program prints numerals in decimal. In any other, `s(0)` and `1` may both occur, and must not look alike.
    pub fn default_numerals(self) -> Numerals {
        match self {
            Screen::Queens => Numerals::Decimal,
            Screen::Board | Screen::General | Screen::Domains => Numerals::Peano,
        }
    }

    pub fn default_panels(self) -> Vec<Panel> {
        let pictures: &[Panel] = match self {
            Screen::Queens => &[Panel::Board, Panel::Layers, Panel::Tapes, Panel::Program, Panel::Caption],
            Screen::Board => &[Panel::Board, Panel::Program, Panel::Caption, Panel::Output],
            Screen::General => &[Panel::Program, Panel::Caption, Panel::Output, Panel::Sld],
            Screen::Domains => &[Panel::Program, Panel::Caption, Panel::Output, Panel::Sld, Panel::Domains],
        };
        [&[Panel::Menu], pictures, &[Panel::Controls]].concat()
    }
}
