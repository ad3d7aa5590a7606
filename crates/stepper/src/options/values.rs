//! The values of the options that belong to no other part.

use prolog::timeline::Stride;
use strum::{IntoStaticStr, VariantArray};

/// Where a move stops. Each also stops at step 0 and at the last step.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Default)]
#[non_exhaustive]
pub enum By {
    /// At every step.
    #[default]
    Step,
    /// Where a queen is placed, and where a goal fails.
    Queen,
    /// At answers.
    Solution,
}

/// Each way to move, with its name.
pub fn ways_to_move() -> [(By, &'static str); 3] {
    By::ALL.map(|by| (by, by.name()))
}

// These are written by hand and kept private, since `By` is part of the released interface.
impl By {
    pub(crate) const ALL: [By; 3] = [By::Step, By::Queen, By::Solution];

    pub(crate) fn name(self) -> &'static str {
        match self {
            By::Step => "step",
            By::Queen => "queen",
            By::Solution => "solution",
        }
    }

    pub(crate) fn stride(self) -> Stride {
        match self {
            By::Step => Stride::Step,
            By::Queen => Stride::SpyPoint,
            By::Solution => Stride::Answer,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum Panel {
    Menu,
    Board,
    Layers,
    Tapes,
    Program,
    Caption,
    Unification,
    Controls,
    Sld,
    Derivation,
    Tree,
    Solutions,
    Specification,
    Editor,
    Share,
    Goals,
    Proof,
    Compare,
    Output,
}

impl Panel {
    pub fn name(self) -> &'static str {
        self.into()
    }
}

/// How the rows of the layers are lined up.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Default, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum Align {
    /// As on the board.
    #[default]
    Column,
    /// So that each cell of the list that they share stands over itself.
    Cell,
}

impl Align {
    pub fn other(self) -> Align {
        match self {
            Align::Column => Align::Cell,
            Align::Cell => Align::Column,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Debug, Default, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum Theme {
    #[default]
    Auto,
    Light,
    Dark,
}

#[derive(Clone, Copy, PartialEq, Eq, Debug, Default, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum Switch {
    #[default]
    Off,
    On,
}

impl Switch {
    pub fn is_on(self) -> bool {
        self == Switch::On
    }
}

/// Whether the trees leave out their side branches and long chains.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Default, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum Fold {
    /// As `On`, but a small SLD tree is shown whole.
    #[default]
    Auto,
    On,
    Off,
}

/// Where the zoom buttons stop, in percent. The option takes any number between the first and the last.
pub const ZOOMS: [usize; 10] = [5, 10, 15, 25, 35, 50, 70, 100, 140, 200];
