//! The table of options, and the enums that are their values.
//!
//! A row reads `Key, field: type = default, syntax, scope;`, and the name of the option is its key in lower case. The
//! doc comment is one line, which is also the option's help. A row without a default makes a field of type `Option`.

use super::declare::{declare_options, field_type};
use super::syntax::{Expected, List, OneOf, Path, Steps, Syntax, Verbatim, WholeNumber};
use super::{BadValue, Claim, OptionError, RejectedText, Scope, Screen};
use prolog::timeline::{Range, Stride, Target};
use prolog::{Branch, Numerals, Rule};
use queens::{BuiltInProgram, MAX_N};
use std::collections::BTreeMap;
use strum::{IntoStaticStr, VariantArray};

declare_options! {
    /// The size of the board. The default is 8.
    N, pub n: usize = 8, WholeNumber::between(1, MAX_N), Search;
    /// How many queens to place. The default is n.
    Queens, pub queens: usize = n, WholeNumber::between(0, MAX_N), Search;
    /// The built-in program to run.
    Program, pub program: BuiltInProgram = BuiltInProgram::default(), OneOf, Search;
    /// Which goal of the query each step selects.
    Rule, pub rule: Rule = Rule::default(), OneOf, Search;
    /// The step to open at. Step 0 is the query.
    Step, pub(super) step: u64, WholeNumber::at_least(0), Position;
    /// The answer to open at, in place of a step.
    Solution, pub(super) solution: u64, WholeNumber::at_least(1), Position;
    /// Where a move stops.
    By, pub by: By = By::default(), OneOf, Stops;
    /// The first step of the range.
    From, pub(super) from: u64 = 0, WholeNumber::at_least(0), Stops;
    /// The last step of the range.
    To, pub(super) to: u64, WholeNumber::at_least(0), Stops;
    /// Whether s(s(0)) is printed in goals as 2, or as it is.
    Numerals, pub numerals: Numerals = Numerals::default(), OneOf, Look;
    /// The clause that the unification panel sets against each goal. By default it follows the step.
    Clause, pub clause: usize, WholeNumber::at_least(1), Look;
    /// The line of the goals panel that is unfolded. By default it follows the selected goal.
    Goal, pub goal: usize, WholeNumber::at_least(1), Look;
    /// The row of the board to look from, at the step where the widget opens.
    Row, pub row: usize, WholeNumber::between(1, MAX_N), Look;
    /// Whether the rows of the layers line up by the board's columns or by the cells that they share.
    Align, pub align: Align = Align::default(), OneOf, Look;
    /// Whether the caption has the whole resolution and free cells have names. The default is on only if panels is set.
    Terms, pub(super) terms: Terms = Terms::default(), OneOf, Look;
    /// The panels to show. The default depends on the program and the query.
    Panels, pub panels: Vec<Panel> = Screen::Queens.default_panels(), List, Look;
    /// Whether the SLD tree also shows what the search has not reached.
    Ahead, pub ahead: Switch = Switch::Off, OneOf, Look;
    /// Whether the SLD tree folds its side branches, and the derivation its chains.
    Fold, pub fold: Fold = Fold::default(), OneOf, Look;
    /// The size of the SLD tree and the derivation, in percent. The default is 100.
    Zoom, pub zoom: usize = NATURAL_ZOOM, WholeNumber::between(ZOOMS[0], ZOOMS[ZOOMS.len() - 1]), Look;
    /// The edge of the search map that is unfolded, as the choices that lead from the query to its end.
    Edge, pub edge: Branch, Path, Look;
    /// Whether the solutions are grouped by symmetry.
    Symmetry, pub symmetry: Switch = Switch::Off, OneOf, Look;
    /// What the compare panel counts.
    Measure, pub measure: Measure = Measure::default(), OneOf, Look;
    /// The programs whose texts the compare panel shows side by side, in place of its plots.
    Texts, pub texts: Vec<ComparedText>, List, Look;
    /// The page of the specification panel.
    Tab, pub tab: SpecificationTab = SpecificationTab::default(), OneOf, Look;
    /// The ground atom that the specification panel checks on its page atom.
    Atom, pub atom: String, Verbatim, Look;
    /// The page of the proof to show, which must be one of claims. The default is the first of them.
    Claim, pub claim: Claim = Claim::pages()[0], OneOf, Look;
    /// The pages of the proof to walk through. The default is all of them.
    Claims, pub claims: Vec<Claim> = Claim::pages().to_vec(), List, Stops;
    /// Light or dark colours.
    Theme, pub theme: Theme = Theme::default(), OneOf, Look;
    /// The shape of exported slides.
    Aspect, pub aspect: Aspect = Aspect::default(), OneOf, Look;
    /// Whether the reader is asked to predict each step before it is shown.
    Predict, pub predict: Switch = Switch::Off, OneOf, Stops;
    /// Whether the range plays over and over.
    Loop, pub looping: Switch = Switch::Off, OneOf, Stops;
    /// The query to run. It replaces n and queens.
    Query, pub query: String, Verbatim, Search;
    /// The variable of the query that holds a placement of queens, to be drawn on a board.
    Board, pub board: String, Verbatim, Search;
    /// The step at which findall or a goal like it is selected, to step its inner search. More steps lead further in.
    Inside, pub inside: Vec<u64>, Steps, Search;
    /// The text of a program, which replaces the built-in one.
    Source, pub source: String, Verbatim, Search;
}

/// The zoom at which a tree has its natural size.
pub(super) const NATURAL_ZOOM: usize = 100;

/// Where a move stops. Every kind of move also stops at step 0 and at the last step.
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
    /// At answers, and at every step that is not inside a library predicate.
    Own,
}

// These are written by hand and kept private, since `By` is part of the released interface.
impl By {
    pub(crate) const ALL: [By; 4] = [By::Step, By::Queen, By::Solution, By::Own];

    pub(crate) fn name(self) -> &'static str {
        match self {
            By::Step => "step",
            By::Queen => "queen",
            By::Solution => "solution",
            By::Own => "own",
        }
    }

    pub(crate) fn stride(self) -> Stride {
        match self {
            By::Step => Stride::Step,
            By::Queen => Stride::SpyPoint,
            By::Solution => Stride::Answer,
            By::Own => Stride::Own,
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
    Domains,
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

/// The ratio of a slide's width to its height.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Default, IntoStaticStr, VariantArray)]
pub enum Aspect {
    #[default]
    #[strum(serialize = "16:9")]
    Wide,
    #[strum(serialize = "4:3")]
    Narrow,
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

/// Whether the terms of a resolution and the names of free cells are shown.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Default, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum Terms {
    /// Off on a default screen, and on where the panels have been chosen, so that a stored slide loses nothing.
    #[default]
    Auto,
    On,
    Off,
}

/// Whether the trees leave out their side branches and long chains.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Default, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum Fold {
    /// Like `On`, but a small SLD tree is shown whole.
    #[default]
    Auto,
    On,
    Off,
}

/// What the panel `compare` counts.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Default, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum Measure {
    #[default]
    Steps,
    /// How often a queen is put on a square.
    Queens,
}

/// A program whose text the panel `compare` can show.
#[derive(Clone, Copy, PartialEq, Eq, Debug, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum ComparedText {
    Peano,
    Arithmetic,
    Permutation,
    Select,
    Constraints,
    /// The program that is running.
    Source,
}

impl ComparedText {
    pub fn program(self) -> Option<BuiltInProgram> {
        Some(match self {
            ComparedText::Peano => BuiltInProgram::Peano,
            ComparedText::Arithmetic => BuiltInProgram::Arithmetic,
            ComparedText::Permutation => BuiltInProgram::Permutation,
            ComparedText::Select => BuiltInProgram::Select,
            ComparedText::Constraints => BuiltInProgram::Constraints,
            ComparedText::Source => return None,
        })
    }

    pub fn of(program: Option<BuiltInProgram>) -> ComparedText {
        ComparedText::VARIANTS.iter().copied().find(|text| text.program() == program).unwrap_or(ComparedText::Source)
    }
}

/// The pages of the panel `specification`.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Default, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum SpecificationTab {
    #[default]
    Step,
    Atom,
    Answer,
    Proof,
}

impl SpecificationTab {
    pub fn title(self) -> &'static str {
        match self {
            SpecificationTab::Step => "This step",
            SpecificationTab::Atom => "Any atom",
            SpecificationTab::Answer => "Fill in",
            SpecificationTab::Proof => "Proof",
        }
    }
}

/// Where the zoom buttons stop, in percent. The option takes any number between the first and the last.
pub const ZOOMS: [usize; 10] = [5, 10, 15, 25, 35, 50, 70, 100, 140, 200];
