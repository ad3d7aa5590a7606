//! Gathers all that the picture of a step needs. It works on copies, so the user can step on meanwhile.

use super::{ExportInput, ViewState};
use crate::options::{Options, Panel, SpecificationTab};
use crate::problem::{Comparison, LARGEST_COMPARED, Problem, Solutions};
use crate::scene::{Diagonals, Medium, QueensView, Snapshot, TreeView, View};
use crate::text::{count, grouped};
use prolog::timeline::{SubtreeSizes, Timeline, Transition, Tree, ready_if};
use queens::Square;
use queens::spec::Obligations;
use std::rc::Rc;
use std::task::Poll;

#[derive(Debug)]
pub struct Preparation {
    problem: Rc<Problem>,
    pub timeline: Timeline,
    pub options: Options,
    step: Snapshot,
    view_state: ViewState,
    // Each of these four is present only if its panel is shown.
    comparison: Option<Comparison>,
    solutions: Option<Solutions>,
    tree: Option<Tree<Option<Square>>>,
    obligations: Option<Obligations>,
    subtree_sizes: SubtreeSizes,
    counting: Option<Counting>,
}

/// What the latest hop counted.
#[derive(Clone, Copy, Debug)]
enum Counting {
    Comparison,
    Solutions,
    SubtreeSizes,
    Obligations,
}

impl Preparation {
    /// Starts at the step on screen.
    pub fn new(input: ExportInput) -> Preparation {
        let ExportInput { problem, timeline, stop, options, view_state, comparison, subtree_sizes } = input;
        let mut timeline = timeline.clone();
        let lists_solutions = options.shows(Panel::Solutions) && problem.board_size().is_some();
        let checks_proof = options.shows(Panel::Specification) && options.tab == SpecificationTab::Proof;
        let mut preparation = Preparation {
            problem: problem.clone(),
            step: Snapshot::read(problem, &mut timeline, stop.clone()),
            view_state,
            comparison: options.shows(Panel::Compare).then(|| comparison.clone()),
            solutions: lists_solutions.then(|| Solutions::new(problem)),
            tree: options.shows(Panel::Tree).then(|| problem.tree(&mut timeline, &stop.after)),
            obligations: problem.specified().ok().filter(|_| checks_proof).cloned().map(Obligations::new),
            subtree_sizes: subtree_sizes.clone(),
            counting: None,
            timeline,
            options,
        };
        preparation.look_from_opening_row();
        preparation
    }

    fn look_from_opening_row(&mut self) {
        if let Some(row) = self.options.opening_row(&self.step.report) {
            self.view_state.viewpoint = self.step.viewpoint(row, Diagonals::Traced);
        }
    }

    pub fn stop(&self) -> &Transition {
        &self.step.transition
    }

    pub fn move_to(&mut self, stop: Transition) {
        if let Some(tree) = self.tree.as_mut().filter(|tree| !tree.whole) {
            *tree = self.problem.tree(&mut self.timeline, &stop.after);
        }
        self.step = Snapshot::read(&self.problem, &mut self.timeline, stop);
        self.view_state = ViewState::default();
        self.look_from_opening_row();
    }

    /// Makes one hop of the counting that the picture waits for. The hop that ends the counting is still pending, so a
    /// preview that is redrawn after each pending hop shows the final counts.
    pub fn advance(&mut self) -> Poll<()> {
        let was_counting = self.counting.is_some();
        self.counting = self.hop();
        ready_if(!was_counting && self.counting.is_none())
    }

    fn hop(&mut self) -> Option<Counting> {
        if let Some(tree) = &self.tree
            && self.subtree_sizes.advance(&mut self.timeline, tree).is_pending()
        {
            return Some(Counting::SubtreeSizes);
        }
        if let Some(solutions) = &mut self.solutions
            && solutions.advance(&self.problem, &self.step.transition.after).is_pending()
        {
            return Some(Counting::Solutions);
        }
        if let Some(obligations) = self.obligations.as_mut().filter(|obligations| !obligations.is_finished()) {
            // The hop that finishes the check changes the picture too.
            _ = obligations.advance();
            return Some(Counting::Obligations);
        }
        self.comparison.as_mut()?.advance().is_pending().then_some(Counting::Comparison)
    }

    /// What is being counted, if anything is.
    pub fn progress(&self) -> Option<String> {
        Some(match self.counting? {
            Counting::Comparison => {
                format!(
                    "Comparing the programs at n = {} of {LARGEST_COMPARED}…",
                    self.comparison.as_ref()?.counting()?
                )
            }
            Counting::Solutions => {
                let tally = self.solutions.as_ref()?.tally();
                format!("Finding the solutions: {} by step {}…", count(tally.answers, "answer"), grouped(tally.step))
            }
            Counting::Obligations => "Checking the proof obligations…".into(),
            Counting::SubtreeSizes => format!("Counting the tree at step {}…", grouped(self.stop().after.step)),
        })
    }

    pub fn view(&self) -> View<'_> {
        let view = self.step.view(&self.options);
        let ViewState { viewpoint, other_rows, pan } = &self.view_state;
        let position = &self.stop().after;
        View {
            queens: view.queens.map(|queens| QueensView {
                viewpoint: viewpoint.as_ref(),
                other_rows: *other_rows,
                ..queens
            }),
            pan: *pan,
            comparison: self.comparison.as_ref(),
            solutions: self.solutions.as_ref(),
            obligations: self.obligations.as_ref(),
            tree: self.tree.as_ref().map(|tree| TreeView {
                tree,
                sizes: &self.subtree_sizes,
                position,
                opened: self.options.edge.as_deref(),
            }),
            medium: Medium::Export,
            ..view
        }
    }
}
