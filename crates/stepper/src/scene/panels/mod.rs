//! The panels of the main picture, with a module for each. Those in `general` serve any program.

pub mod general;
pub mod queens;
mod table;

pub use self::queens::proof;
pub use table::{PanelKind, PanelRow, Topic};

use super::{Picture, View};
use general::GeneralPanel;
use picture::{Rect, Size};

/// A panel that is drawn in the main picture, and so in every export.
pub trait PicturePanel {
    /// The size and place that the panel asks for, or `None` if it has nothing to show for this program. The result
    /// must not depend on the step, or the picture would jump.
    fn wish(&self, view: &View) -> Option<Wish>;

    /// The panel's height when the panels are stacked to be scrolled, each as wide as `frame`.
    fn stacked_height(&self, view: &View, _frame: Size) -> f32 {
        self.wish(view).map_or(0.0, |wish| wish.size.height)
    }

    /// Whether the panel is stacked on a phone even if it is the only one, so that it scrolls and need not shrink.
    fn scrolls_on_phone(&self) -> bool {
        false
    }

    /// Draws the panel to fill `area`, which may differ from its wish in both size and shape.
    fn draw(&self, picture: &mut Picture, view: &View, area: Rect);

    /// What a screen reader says for the panel, or `None` if the panel's own text can be read out.
    fn describe(&self, _view: &View) -> Option<String> {
        None
    }

    /// If the panel is a window on a larger drawing, returns the whole drawing, cropped, as a figure for a paper.
    fn whole(&self, _view: &View, _fit: FigureFit) -> Option<Picture> {
        None
    }
}

/// What a figure is laid out for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FigureFit {
    /// It takes whatever room it needs.
    Free,
    /// It must be legible on a printed page.
    Page,
}

impl<P: GeneralPanel> PicturePanel for P {
    fn wish(&self, view: &View) -> Option<Wish> {
        GeneralPanel::wish(self, &view.general())
    }

    fn stacked_height(&self, view: &View, frame: Size) -> f32 {
        GeneralPanel::stacked_height(self, &view.general(), frame)
    }

    fn draw(&self, picture: &mut Picture, view: &View, area: Rect) {
        GeneralPanel::draw(self, picture, &view.general(), area);
    }

    fn describe(&self, view: &View) -> Option<String> {
        GeneralPanel::describe(self, &view.general())
    }

    fn whole(&self, view: &View, fit: FigureFit) -> Option<Picture> {
        GeneralPanel::whole(self, &view.general(), fit)
    }
}

/// All that the layout knows of a panel.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Wish {
    /// The size at which the panel reads well in a frame of 1280×720.
    pub size: Size,
    pub place: Place,
}

/// Where a panel likes to stand. Any number of panels may name the same place.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Place {
    /// The figure that the eye starts from, at the top left: the board.
    Lead,
    /// A wide figure beside the lead: the layers.
    Overview,
    /// A short figure that can use the whole width: the tapes.
    Strip,
    /// Code, under the figures: the program.
    Code,
    /// Words, beside or under the code: the caption.
    Words,
    /// A few more lines about the step, after all of the above.
    Detail,
    /// A large figure, such as a tree, in a column of its own at the side.
    Side,
}
