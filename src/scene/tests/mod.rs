mod fit;
mod goals;
mod palette;
mod panels;
mod probe;
mod proof;
mod prose;
mod sharing;
mod stage;
mod tree;
mod trees;
mod typesetting;

use super::{Font, Mark, Point, Snapshot, View};
use crate::options::{Options, Panel, Settings};
use crate::text::Text;
use crate::timeline::{Range, Target};

const FIVE_PANELS: [Panel; 5] = [Panel::Board, Panel::Layers, Panel::Tapes, Panel::Program, Panel::Caption];

/// Looks at one step of a search.
fn at<T>(options: &[(&str, &str)], step: u64, look: impl FnOnce(&View) -> T) -> T {
    let mut options = Options::resolve(&Settings::from_texts(options));
    let problem = options.problem().unwrap();
    options.fit_to(&problem);
    let mut timeline = problem.timeline();
    let transition = timeline.reach(Target::Step(step), Range::ALL);
    look(&Snapshot::read(&problem, &mut timeline, transition).view(&problem, &options))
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
