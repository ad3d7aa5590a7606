mod caption;
mod compare;
mod constraints;
mod database;
mod fit;
mod general;
mod goals;
mod panels;
mod pointer;
mod proof;
mod prose;
mod queens_screen;
mod shared_cells;
mod stage;
mod tree;
mod trees;
mod unification;

use super::{Mark, Snapshot, View};
use crate::options::{Options, Panel, Settings};
use picture::{Font, Point, Text};
use prolog::timeline::{Range, Target};

const FIVE_PANELS: [Panel; 5] = [Panel::Board, Panel::Layers, Panel::Tapes, Panel::Program, Panel::Caption];

/// Calls `look` with the view of one step of a search.
fn at<T>(options: &[(&str, &str)], step: u64, look: impl FnOnce(&View) -> T) -> T {
    let mut options = Options::resolve(&Settings::from_texts(options));
    let problem = options.problem().unwrap();
    options.fit_to(&problem);
    let mut timeline = problem.timeline();
    let transition = timeline.reach(Target::Step(step), Range::ALL);
    look(&Snapshot::read(&problem, &mut timeline, transition).view(&options))
}

#[derive(Debug)]
struct Line {
    baseline: Point,
    font: Font,
    text: Text,
}

/// Each text outside the sliding strips.
fn lines(marks: &[Mark]) -> Vec<Line> {
    let mut found = Vec::new();
    for mark in marks {
        match mark {
            Mark::Text { baseline, font, text } => {
                found.push(Line { baseline: *baseline, font: *font, text: text.clone() });
            }
            Mark::Group { group, marks } if group.clip.is_none() => {
                let offset = group.offset.unwrap_or_default();
                for line in lines(marks) {
                    let baseline = Point::new(line.baseline.x + offset.x, line.baseline.y + offset.y);
                    found.push(Line { baseline, ..line });
                }
            }
            Mark::Group { .. } | Mark::Rect { .. } | Mark::Path { .. } => {}
        }
    }
    found
}

fn all_words(marks: &[Mark]) -> String {
    Text::join(lines(marks).into_iter().map(|line| line.text), " ").to_string()
}

/// The marks of the first group of this class, at any depth.
fn group<'a>(marks: &'a [Mark], class: &str) -> Option<&'a [Mark]> {
    marks.iter().find_map(|mark| match mark {
        Mark::Group { group, marks } if group.class == class => Some(&marks[..]),
        Mark::Group { marks, .. } => group(marks, class),
        Mark::Rect { .. } | Mark::Path { .. } | Mark::Text { .. } => None,
    })
}

/// Calls `look` with the view of each step of a search, from step 0 to the end or to `last`.
fn each_step(options: &[(&str, &str)], last: u64, mut look: impl FnMut(&View)) {
    let mut options = Options::resolve(&Settings::from_texts(options));
    let problem = options.problem().unwrap();
    options.fit_to(&problem);
    let mut timeline = problem.timeline();
    for step in 0..=last {
        let transition = timeline.reach(Target::Step(step), Range::ALL);
        if transition.after.step < step {
            break;
        }
        look(&Snapshot::read(&problem, &mut timeline, transition).view(&options));
    }
}
