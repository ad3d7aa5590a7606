//! When the program panel can be typed in.

use crate::options::{Options, Panel};

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct EditAccess {
    /// Whether the option `panels`, the button Edit or typing has asked for the editor.
    pub is_asked: bool,
    /// Whether the widget is in a deck or a frame, where a stray click must not start an edit.
    pub is_on_slide: bool,
}

impl EditAccess {
    /// Whether the program can be typed in without asking. Beside a board it is only read, until Edit is pressed.
    pub fn is_standing(self, options: &Options) -> bool {
        let is_full_page = options.shows(Panel::Menu) && !self.is_on_slide;
        is_full_page && !options.screen.has_board() && options.shows(Panel::Program)
    }

    pub fn is_granted(self, options: &Options) -> bool {
        self.is_asked || self.is_standing(options)
    }

    /// An editor that the user has opened stays while the program does, and while Edit is there to close it.
    pub fn follow_panels(&mut self, options: &Options) {
        let can_stay = options.shows(Panel::Program) && options.shows(Panel::Menu);
        self.is_asked = options.shows(Panel::Editor) || (self.is_asked && can_stay);
    }
}
