//! Helpers for the tests of the exports.

use super::range::{DrawnSlide, Slides};
use super::still::{Still, StillJob};
use super::{ExportInput, Format, RangeError, ViewState};
use crate::options::{Options, Settings};
use crate::problem::Comparison;
use crate::scene::{Group, Mark, Picture};
use prolog::timeline::{Range, SubtreeSizes, finish};
use std::rc::Rc;

/// Keeps the comparison short.
const COMPARED_STEPS: u64 = 4000;

/// A widget that stands where its options open it, and has counted nothing.
pub fn with_input<T>(options: &[(&str, &str)], export: impl FnOnce(ExportInput) -> T) -> T {
    let mut options = Options::resolve(&Settings::from_texts(options));
    assert_eq!(options.errors, []);
    let problem = Rc::new(options.problem().unwrap());
    options.fit_to(&problem);
    let mut timeline = problem.timeline();
    let stop = timeline.reach(options.start.clone(), Range::ALL);
    let mut comparison = Comparison::new(COMPARED_STEPS);
    comparison.follow(options.request(), Some(&problem));
    export(ExportInput {
        problem: &problem,
        timeline: &timeline,
        stop: &stop,
        options,
        view_state: ViewState::default(),
        comparison: &comparison,
        subtree_sizes: &SubtreeSizes::default(),
    })
}

pub fn finished(input: ExportInput) -> Still {
    let mut job = StillJob::new(input, Format::Svg);
    finish(|| job.advance())
}

pub fn still(options: &[(&str, &str)]) -> Still {
    with_input(options, finished)
}

pub fn frames(options: &[(&str, &str)]) -> Result<Vec<DrawnSlide>, RangeError> {
    with_input(options, frames_of)
}

pub fn frames_of(input: ExportInput) -> Result<Vec<DrawnSlide>, RangeError> {
    let mut slides = Slides::new(input);
    std::iter::from_fn(|| finish(|| slides.advance()).transpose()).collect()
}

pub fn all_marks(marks: &[Mark]) -> Vec<&Mark> {
    let mut all = Vec::new();
    for mark in marks {
        all.push(mark);
        if let Mark::Group { marks, .. } = mark {
            all.extend(all_marks(marks));
        }
    }
    all
}

pub fn words(picture: &Picture) -> String {
    let text = |mark: &Mark| if let Mark::Text { text, .. } = mark { Some(text.to_string()) } else { None };
    all_marks(&picture.marks).into_iter().filter_map(text).collect::<Vec<_>>().join(" ")
}

pub fn groups(picture: &Picture, class: &str) -> usize {
    let has_class = |mark: &&Mark| matches!(mark, Mark::Group { group: Group { class: own, .. }, .. } if *own == class);
    all_marks(&picture.marks).into_iter().filter(has_class).count()
}
