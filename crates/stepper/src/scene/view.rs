//! A step, and how the user is looking at it.

use super::grid::FourGrids;
use super::panels::general::{Commentary, GeneralView, Narrator};
use super::{Pan, PuzzleData, Region, StepData, TreeView};
use crate::options::{Align, Options, Panel};
use crate::problem::{Comparison, Solutions};
use crate::text::{Names, Narration};
use picture::{Scale, Size};
use prolog::timeline::Answer;
use prolog::{Kind, StepReport};
use queens::spec::Obligations;
use queens::{Arrangement, BoardStep, ByLayer, DomainBoard, Layer, Puzzle, Square, Tape};

#[derive(Clone, Copy, Debug)]
pub struct View<'a> {
    pub step: &'a StepReport,
    pub data: &'a StepData,
    /// The latest answers up to this step, the oldest first.
    pub answers: &'a [Answer],
    pub options: &'a Options,
    /// The panels that are drawn together, so that one need not repeat another. The stage fills it in.
    pub on_stage: &'a [Panel],
    /// The board and layers, or `None` for a program that has no layers.
    pub queens: Option<QueensView<'a>>,
    /// The queens of a search that has a board and no layers.
    pub arrangement: Option<&'a Arrangement>,
    /// The squares that are left to each row, if those queens have domains.
    pub domain_board: Option<&'a DomainBoard>,
    pub comparison: Option<&'a Comparison>,
    /// `solutions`, `obligations` and `tree` are set only for exports. On screen, their drawers get the data from the session.
    pub solutions: Option<&'a Solutions>,
    pub obligations: Option<&'a Obligations>,
    pub tree: Option<TreeView<'a>>,
    pub highlight: Option<Highlight>,
    /// The variable being pointed at.
    pub pointed: Option<&'a str>,
    pub pan: Option<Pan>,
    pub medium: Medium,
    /// The sizes of type and spacing. The stage fills it in.
    pub scale: Scale,
    /// The frame that the stage shares with a drawer. The type is sized for it, so that opening the drawer shrinks none.
    pub shared_frame: Option<Size>,
    /// The stage fills it in when it sets the board and the layers together.
    pub grids: Option<FourGrids>,
}

/// Where the picture will be seen.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Medium {
    Screen,
    /// A file, in which a button could not be pressed.
    Export,
}

/// What the tour refers to. A view has one throughout the tour.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Highlight {
    /// The part of the picture that is outlined.
    pub region: Option<Region>,
    /// An index into the program's clauses: 0 is clause (1). The other clauses fade.
    pub clause: Option<usize>,
}

impl<'a> View<'a> {
    pub fn new(data: &'a StepData, step: &'a StepReport, options: &'a Options) -> View<'a> {
        View {
            data,
            step,
            answers: &[],
            options,
            on_stage: &[],
            queens: None,
            arrangement: None,
            domain_board: None,
            comparison: None,
            solutions: None,
            obligations: None,
            tree: None,
            highlight: None,
            pointed: None,
            pan: None,
            medium: Medium::Screen,
            scale: Scale::USUAL,
            shared_frame: None,
            grids: None,
        }
    }

    /// The part of the view that a general panel may see.
    pub fn general(&self) -> GeneralView<'_> {
        let View { step, data, answers, options, on_stage, pan, medium, scale, .. } = *self;
        let commentary = self.queens.as_ref().map(|queens| queens as &dyn Commentary);
        let cited_clause = self.highlight.and_then(|highlight| highlight.clause);
        let narrator = self.domain_board.map(|board| board as &dyn Narrator);
        GeneralView { step, data, answers, options, on_stage, commentary, narrator, cited_clause, pan, medium, scale }
    }

    /// Whether this is step 0 of the page, with an empty board and its layers.
    pub fn invites_to_try(&self) -> bool {
        let Some(queens) = self.queens else { return false };
        self.step.position.kind == Kind::Start
            && self.medium == Medium::Screen
            && [Panel::Menu, Panel::Board, Panel::Layers].into_iter().all(|panel| self.options.shows(panel))
            && self.highlight.is_none()
            && !self.options.predict.is_on()
            && queens.board.layers.columns.queens().next().is_none()
            && Layer::ALL.into_iter().all(|layer| queens.board.layers.shared(layer).is_some())
    }

    /// The queen that the visitor may then move. She is no part of the search.
    pub fn trial_queen(&self) -> Option<Square> {
        let queens = self.queens.filter(|queens| self.grids.is_some() && queens.viewpoint.is_none())?;
        let middle = queens.puzzle.n().div_ceil(2);
        self.invites_to_try().then(|| queens.pointed_square.unwrap_or(Square { row: middle, column: middle }))
    }

    /// The row that the board marks. An answer has a frame around the whole board instead.
    pub fn marked_row(&self) -> Option<usize> {
        self.queens.filter(|queens| self.step.answer.is_none() || queens.viewpoint.is_some())?.row()
    }

    pub fn narration(&self) -> Narration {
        self.general().narration()
    }
}

#[derive(Clone, Copy, Debug)]
pub struct QueensView<'a> {
    pub puzzle: &'a Puzzle,
    pub board: &'a BoardStep,
    pub data: &'a PuzzleData,
    pub viewpoint: Option<&'a Viewpoint>,
    /// The square being pointed at.
    pub pointed_square: Option<Square>,
    pub other_rows: OtherRows,
    /// The one layer that the tour speaks of. The tapes then show its list as two rows see it, and the program marks
    /// only where that list shifts.
    pub only_layer: Option<Layer>,
}

/// A row that the user looks from instead of the step's own, with that row's lists.
#[derive(Clone, Debug, PartialEq)]
pub struct Viewpoint {
    pub row: usize,
    pub tapes: ByLayer<Tape>,
    pub diagonals: Diagonals,
}

/// Whether the board traces the queens' diagonals to the viewpoint, which may give an answer away.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Diagonals {
    Traced,
    Hidden,
}

/// Whether the layers show more than the outlined row, which may give an answer away.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum OtherRows {
    Shown,
    Hidden,
}

impl<'a> QueensView<'a> {
    pub fn new(data: &'a PuzzleData, board: &'a BoardStep) -> QueensView<'a> {
        QueensView {
            puzzle: data.puzzle(),
            board,
            data,
            viewpoint: None,
            pointed_square: None,
            other_rows: OtherRows::Shown,
            only_layer: None,
        }
    }

    pub fn names(&self) -> Names {
        Names::of(self.puzzle.listing())
    }

    /// The layers that are shown.
    pub fn layers(&self) -> impl Iterator<Item = Layer> {
        Layer::ALL.into_iter().filter(|&layer| self.only_layer.is_none_or(|only| only == layer))
    }

    /// Lining up by cell shows how far each list has slid, so it waits while a question asks that.
    pub fn align(&self, options: &Options) -> Align {
        if self.other_rows == OtherRows::Hidden { Align::Column } else { options.align }
    }

    /// The row that is outlined.
    pub fn row(&self) -> Option<usize> {
        match self.viewpoint {
            Some(viewpoint) => Some(viewpoint.row),
            None => self.board.row,
        }
    }

    /// Whether the layers may show what this row's lists hold.
    pub fn shows_row(&self, row: usize) -> bool {
        self.other_rows == OtherRows::Shown || self.row() == Some(row)
    }

    /// The row whose lists the tapes show.
    pub fn tape_row(&self) -> Option<usize> {
        self.row().or(self.board.tape_row)
    }

    pub fn tapes(&self) -> &'a ByLayer<Tape> {
        match self.viewpoint {
            Some(viewpoint) => &viewpoint.tapes,
            None => &self.board.tapes,
        }
    }

    /// The square that `pq` has reached, unless the user looks from elsewhere.
    pub fn square(&self) -> Option<Square> {
        match self.viewpoint {
            Some(_) => None,
            None => self.board.square(),
        }
    }

    /// Whether no queen has been placed, and the `pq` goals are being set up.
    pub fn is_opening(&self) -> bool {
        let pins = self.puzzle.goal().pins();
        self.board.column.is_none() && self.board.layers.columns.queens().all(|square| pins.has(square))
    }
}
