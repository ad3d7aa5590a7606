//! The panels of the main picture, one module each.

pub mod board;
mod caption;
mod compare;
mod derivation;
mod goals;
pub mod layers;
mod output;
mod plain_board;
mod program;
pub mod proof;
mod ruler;
mod search_tree;
mod sld;
mod solutions;
mod specification;
pub mod tapes;
mod unification;

use super::{Medium, Picture, View};
use crate::options::Panel;
use picture::{Rect, Size};
use std::fmt::Debug;

/// A panel that is drawn in the main picture, and so in every export.
pub trait PicturePanel: Debug {
    /// None if it has nothing to show for this program. The answer must not depend on the step,
    /// or the picture would jump.
    fn wish(&self, view: &View) -> Option<Wish>;

    /// Its height when the panels are stacked to be scrolled, each as wide as `frame`.
    fn stacked_height(&self, view: &View, _frame: Size) -> f32 {
        self.wish(view).map_or(0.0, |wish| wish.size.height)
    }

    /// Fills `area`, which may be larger or smaller than it wished, and of another shape.
    fn draw(&self, picture: &mut Picture, view: &View, area: Rect);

    /// What a screen reader says in its place. None if its own text can be read out.
    fn describe(&self, view: &View) -> Option<String>;

    /// For a panel that is a window on a larger drawing: all of that, cropped to its size, as a figure for a paper.
    fn whole(&self, _view: &View) -> Option<Picture> {
        None
    }
}

/// All that the layout knows of a panel.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Wish {
    /// The size at which it reads well in a frame of 1280×720.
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
    /// A low figure that can use the whole width: the tapes.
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

#[derive(Clone, Copy, Debug)]
pub enum PanelKind {
    Picture(&'static dyn PicturePanel),
    /// A row of controls above or below the picture.
    Bar,
    /// Opens on request, beside the picture.
    Drawer,
}

impl PanelKind {
    pub fn of(panel: Panel) -> PanelKind {
        match panel {
            Panel::Board => PanelKind::Picture(&board::Board),
            Panel::Layers => PanelKind::Picture(&layers::Layers),
            Panel::Tapes => PanelKind::Picture(&tapes::Tapes),
            Panel::Program => PanelKind::Picture(&program::Program),
            Panel::Caption => PanelKind::Picture(&caption::Caption),
            Panel::Unification => PanelKind::Picture(&unification::UnificationPanel),
            Panel::Goals => PanelKind::Picture(&goals::Goals),
            Panel::Output => PanelKind::Picture(&output::Output),
            Panel::Sld => PanelKind::Picture(&sld::Sld),
            Panel::Derivation => PanelKind::Picture(&derivation::Derivation),
            Panel::Proof => PanelKind::Picture(&proof::Proof),
            Panel::Compare => PanelKind::Picture(&compare::Compare),
            Panel::Menu | Panel::Controls => PanelKind::Bar,
            Panel::Tree | Panel::Solutions | Panel::Specification | Panel::Editor | Panel::Share => PanelKind::Drawer,
        }
    }

    /// How a panel is drawn on the stage. A file has no drawers, so there those that show something join the stage.
    pub fn drawing(panel: Panel, medium: Medium) -> Option<&'static dyn PicturePanel> {
        match (PanelKind::of(panel), medium, panel) {
            (PanelKind::Picture(drawing), ..) => Some(drawing),
            (_, Medium::Export, Panel::Tree) => Some(&search_tree::SearchTree),
            (_, Medium::Export, Panel::Solutions) => Some(&solutions::SolutionsPanel),
            (_, Medium::Export, Panel::Specification) => Some(&specification::Specification),
            _ => None,
        }
    }

    pub fn is_picture(self) -> bool {
        matches!(self, PanelKind::Picture(_))
    }

    pub fn is_drawer(self) -> bool {
        matches!(self, PanelKind::Drawer)
    }
}
