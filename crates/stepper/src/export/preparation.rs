//! Gathers all that the picture of a step needs. It works on copies, so the user can step on meanwhile.

use super::{Look, Source};
use crate::options::{Options, Panel};
use crate::problem::{Comparison, LARGEST_COMPARED, Problem, Solutions};
use crate::scene::{Medium, QueensView, Snapshot, TreeView, View};
use crate::text::{count, grouped};
use prolog::timeline::{SubtreeSizes, Timeline, Transition, Tree};
use queens::Square;
use std::rc::Rc;

#[derive(Debug)]
pub struct Preparation {
    problem: Rc<Problem>,
    pub timeline: Timeline,
    pub options: Options,
    step: Snapshot,
    look: Look,
    // Each is present if its panel is shown.
    comparison: Option<Comparison>,
    solutions: Option<Solutions>,
    tree: Option<Tree<Option<Square>>>,
    subtree_sizes: SubtreeSizes,
    work: Option<Work>,
}

/// What the latest hop was for.
#[derive(Clone, Copy, Debug)]
enum Work {
    Comparison,
    Solutions,
    SubtreeSizes,
}

impl Preparation {
    /// At the step on screen.
    pub fn new(source: Source) -> Preparation {
        let Source { problem, timeline, stop, options, look, comparison, subtree_sizes } = source;
        let mut timeline = timeline.clone();
        let lists_solutions = options.shows(Panel::Solutions) && problem.board_size().is_some();
        Preparation {
            problem: problem.clone(),
            step: Snapshot::read(problem, &mut timeline, stop.clone()),
            look,
            comparison: options.shows(Panel::Compare).then(|| comparison.clone()),
            solutions: lists_solutions.then(|| Solutions::new(problem)),
            tree: options.shows(Panel::Tree).then(|| problem.tree(&mut timeline, &stop.after)),
            subtree_sizes: subtree_sizes.clone(),
            work: None,
            timeline,
            options,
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
        self.look = Look::default();
    }

    /// Makes one hop of the counting that the picture waits for. Tells whether there was any left.
    pub fn advance(&mut self) -> bool {
        self.work = self.hop();
        self.work.is_some()
    }

    fn hop(&mut self) -> Option<Work> {
        if let Some(tree) = &self.tree
            && self.subtree_sizes.is_counting(tree)
        {
            let _ = self.subtree_sizes.advance(&mut self.timeline, tree);
            return Some(Work::SubtreeSizes);
        }
        if let Some(solutions) = &mut self.solutions
            && solutions.advance(&self.problem, &self.step.transition.after)
        {
            return Some(Work::Solutions);
        }
        let comparison = self.comparison.as_mut().filter(|comparison| comparison.counting().is_some())?;
        comparison.advance();
        Some(Work::Comparison)
    }

    /// What is being counted, if anything is.
    pub fn progress(&self) -> Option<String> {
        Some(match self.work? {
            Work::Comparison => {
                format!(
                    "Comparing the programs at n = {} of {LARGEST_COMPARED}…",
                    self.comparison.as_ref()?.counting()?
                )
            }
            Work::Solutions => {
                let tally = self.solutions.as_ref()?.tally();
                format!("Finding the solutions: {} by step {}…", count(tally.answers, "answer"), grouped(tally.step))
            }
            Work::SubtreeSizes => format!("Counting the tree at step {}…", grouped(self.stop().after.step)),
        })
    }

    pub fn view(&self) -> View<'_> {
        let view = self.step.view(&self.problem, &self.options);
        let Look { viewpoint, other_rows, pan } = &self.look;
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
            tree: self.tree.as_ref().map(|tree| TreeView { tree, sizes: &self.subtree_sizes, position, opened: None }),
            medium: Medium::Export,
            ..view
        }
    }
}
