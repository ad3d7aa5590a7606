//! The table of panels: what each is called, which searches it suits, how it is shown, and where Views offers it.

use super::PicturePanel;
use super::general::{
    CaptionPanel, DerivationPanel, DomainsPanel, GoalsPanel, OutputPanel, ProgramPanel, SldPanel, UnificationPanel,
};
use super::queens::{board, compare, layers, proof, search_tree, solutions, specification, tapes};
use crate::options::Panel;
use crate::problem::Problem;
use crate::scene::Medium;
use strum::VariantArray;

#[derive(Clone, Copy)]
pub struct PanelRow {
    /// What menus call the panel.
    pub label: &'static str,
    pub suits: Suits,
    pub kind: PanelKind,
    pub view: Option<ViewOffer>,
}

impl PanelRow {
    pub fn of(panel: Panel) -> PanelRow {
        use PanelKind::{Control, Drawer, Picture};
        use Topic::{Answers, Correctness, Search, Step};
        let row = |label, suits, kind| PanelRow { label, suits, kind, view: None };
        match panel {
            Panel::Menu => row("Menu", Suits::AnySearch, Control),
            Panel::Controls => row("Controls", Suits::AnySearch, Control),
            Panel::Editor => row("Edit", Suits::AnySearch, Control),
            Panel::Share => row("Share", Suits::AnySearch, Drawer(None)),
            Panel::Board => row("Board", Suits::Board, Picture(&board::BoardPanel)),
            Panel::Layers => row("Layers", Suits::Layers, Picture(&layers::LayersPanel)),
            Panel::Tapes => row("Tapes", Suits::Layers, Picture(&tapes::TapesPanel)),
            Panel::Program => row("Program", Suits::AnySearch, Picture(&ProgramPanel)),
            Panel::Caption => row("Caption", Suits::AnySearch, Picture(&CaptionPanel)),
            Panel::Unification => row("Unification", Suits::AnySearch, Picture(&UnificationPanel))
                .beside_step(Step, "the goal against the clause’s head"),
            Panel::Goals => row("Waiting goals", Suits::AnySearch, Picture(&GoalsPanel))
                .beside_step(Step, "and where backtracking will go"),
            Panel::Domains => row("Domains", Suits::Domains, Picture(&DomainsPanel))
                .beside_step(Step, "the values that each variable has left"),
            Panel::Sld => row("SLD tree", Suits::AnySearch, Picture(&SldPanel))
                .beside_step(Search, "every query, as in a textbook"),
            Panel::Tree => row("Search map", Suits::AnySearch, Drawer(Some(&search_tree::SearchTreePanel)))
                .alone(Search, "only the choices and the dead ends"),
            Panel::Compare => row("Compare programs", Suits::Board, Picture(&compare::ComparePanel))
                .alone(Search, "how much work each one does"),
            Panel::Solutions => row("All solutions", Suits::Board, Drawer(Some(&solutions::SolutionsPanel)))
                .alone(Answers, "each one as a board"),
            Panel::Output => row("Answers and output", Suits::AnySearch, Picture(&OutputPanel))
                .alone(Answers, "as Prolog prints them"),
            Panel::Derivation => row("Derivation", Suits::AnySearch, Picture(&DerivationPanel))
                .beside_step(Answers, "which clause proves which goal"),
            Panel::Proof => row("Read the proof", Suits::Specification, Picture(&proof::ProofPanel))
                .alone(Correctness, "Drabent’s argument, page by page"),
            Panel::Specification => {
                row("Check it yourself", Suits::Specification, Drawer(Some(&specification::SpecificationPanel)))
                    .alone(Correctness, "test a step, an atom or an edit")
            }
        }
    }

    fn alone(self, topic: Topic, hint: &'static str) -> PanelRow {
        PanelRow { view: Some(ViewOffer { topic, hint, is_beside_step: false }), ..self }
    }

    fn beside_step(self, topic: Topic, hint: &'static str) -> PanelRow {
        PanelRow { view: Some(ViewOffer { topic, hint, is_beside_step: true }), ..self }
    }
}

/// The searches for which a panel has something to show.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Suits {
    AnySearch,
    Board,
    Layers,
    Domains,
    /// Those that the paper's specification is about.
    Specification,
}

impl Suits {
    pub fn includes(self, problem: &Problem) -> bool {
        match self {
            Suits::AnySearch => true,
            Suits::Board => problem.board_size().is_some(),
            Suits::Domains => problem.has_domains(),
            Suits::Layers => problem.puzzle().is_some(),
            Suits::Specification => problem.specified().is_ok(),
        }
    }
}

/// How Views offers a panel.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ViewOffer {
    pub topic: Topic,
    pub hint: &'static str,
    /// Whether the program, the caption and any board are shown with the panel.
    pub is_beside_step: bool,
}

/// The question that a view answers.
#[derive(Clone, Copy, Debug, PartialEq, VariantArray)]
pub enum Topic {
    Step,
    Search,
    Answers,
    Correctness,
}

impl Topic {
    pub fn question(self) -> &'static str {
        match self {
            Topic::Step => "What happens in this step?",
            Topic::Search => "Where does the search go?",
            Topic::Answers => "What does it find?",
            Topic::Correctness => "Is the program correct?",
        }
    }
}

#[derive(Clone, Copy)]
pub enum PanelKind {
    Picture(&'static dyn PicturePanel),
    /// Buttons and fields around the picture or over it.
    Control,
    /// A panel that opens on request, beside the picture. An export has no drawers, and shows this drawing instead.
    Drawer(Option<&'static dyn PicturePanel>),
}

impl PanelKind {
    pub fn of(panel: Panel) -> PanelKind {
        PanelRow::of(panel).kind
    }

    /// The picture panel that draws `panel` on the stage, if any.
    pub fn drawing(panel: Panel, medium: Medium) -> Option<&'static dyn PicturePanel> {
        match PanelKind::of(panel) {
            PanelKind::Picture(drawing) => Some(drawing),
            PanelKind::Drawer(drawing) => drawing.filter(|_| medium == Medium::Export),
            PanelKind::Control => None,
        }
    }

    pub fn is_picture(self) -> bool {
        matches!(self, PanelKind::Picture(_))
    }

    pub fn is_drawer(self) -> bool {
        matches!(self, PanelKind::Drawer(_))
    }
}
