//! One plot: n across, and steps upwards on a log scale. The axes are fixed, so nothing moves as counts come in.

use super::marker::Marker;
use crate::options::Measure;
use crate::problem::{Comparison, LARGEST_COMPARED, Series, Steps};
use crate::scene::panels::queens::ruler;
use crate::scene::{Group, Picture};
use crate::text::comparison::{self as words, Milestone};
use picture::{Anchor, Ink, Path, Point, Rect, Scale, Style};

#[derive(Debug)]
pub struct Plot<'a> {
    comparison: &'a Comparison,
    milestone: Milestone,
    measure: Measure,
    /// The area within the axes. Its top stands for the most steps that are counted.
    rect: Rect,
    /// The rows under the axis: that of the boards with no answer, and that of the numbers.
    no_answer: Rect,
    numbers: Rect,
    scale: Scale,
}

impl<'a> Plot<'a> {
    pub fn new(
        comparison: &'a Comparison,
        milestone: Milestone,
        measure: Measure,
        mut rect: Rect,
        scale: Scale,
    ) -> Plot<'a> {
        let line = scale.note_font().line_height();
        rect.take_left(3.0 * scale.small);
        rect.take_top(line + scale.gap / 3.0);
        let numbers = rect.take_bottom(line + scale.gap / 2.0);
        let no_answer = rect.take_bottom(1.5 * line);
        Plot { comparison, milestone, measure, rect, no_answer, numbers, scale }
    }

    /// Draws the plot, with the column of `n` highlighted.
    pub fn draw(&self, picture: &mut Picture, n: usize) {
        picture.group(Group::of("axes"), |picture| self.axes(picture, (n <= LARGEST_COMPARED).then_some(n)));
        for series in self.comparison.series() {
            picture.group(Group::of("series"), |picture| self.series(picture, series));
        }
        // One dash stands in place of all the markers for an n that has no solution.
        picture.group(Group::of("unsolvable"), |picture| {
            for n in (1..=LARGEST_COMPARED).filter(|&n| self.is_unsolvable(n)) {
                let dash = Rect::around(self.point(n, Steps::NoAnswer), self.scale.gap, 3.0 * self.scale.hairline);
                picture.rect(dash, 0.0, Style::fill(Ink::Text));
            }
        });
    }

    fn pitch(&self) -> f32 {
        self.rect.width / LARGEST_COMPARED as f32
    }

    fn x(&self, n: usize) -> f32 {
        self.rect.x + (n as f32 - 0.5) * self.pitch()
    }

    fn y(&self, steps: u64) -> f32 {
        let share = (steps.max(1) as f32).log10() / (self.comparison.most_steps() as f32).log10();
        self.rect.bottom() - share * self.rect.height
    }

    fn point(&self, n: usize, steps: Steps) -> Point {
        match steps {
            Steps::Exactly(steps) | Steps::MoreThan(steps) | Steps::Stopped(steps) => {
                Point::new(self.x(n), self.y(steps))
            }
            Steps::NoAnswer => Point::new(self.x(n), self.no_answer.at(0.0, 0.6).y),
        }
    }

    fn axes(&self, picture: &mut Picture, current: Option<usize>) {
        let (font, hairline, most) = (self.scale.note_font(), self.scale.hairline, self.comparison.most_steps());
        let level = |y: f32| Path::line(Point::new(self.rect.x, y), Point::new(self.rect.right(), y));
        let tick = |picture: &mut Picture, y: f32, words: &str| {
            picture.text(Point::new(self.rect.x - self.scale.gap / 2.0, y), font.anchored(Anchor::End), words);
        };
        if let Some(n) = current {
            let column = Rect { x: self.x(n) - self.pitch() / 2.0, width: self.pitch(), ..self.rect };
            picture.rect(column, 0.0, Style::fill(Ink::Used));
        }
        ruler::columns(picture, self.numbers, 1..=LARGEST_COMPARED, current, self.scale);
        tick(picture, self.numbers.centre().y, "n");
        let every = (1.1 * font.size / (self.y(1) - self.y(10))).ceil().max(1.0) as u32;
        for power in 0..=most.ilog10() {
            let y = self.y(10_u64.pow(power));
            picture.path(level(y), Style::stroke(if power == 0 { Ink::Edge } else { Ink::Rule }, hairline));
            if power.is_multiple_of(every) {
                tick(picture, y, &words::decade(power));
            }
        }
        // Counting gives up at a number of steps, which is no fixed number of queens.
        if self.measure == Measure::Steps {
            picture.path(level(self.rect.y), Style::stroke(Ink::Edge, hairline).dashed());
            picture.text(self.rect.top_left().moved(0.0, -font.line_height() / 2.0), font, words::more_than(most));
        }
        if self.milestone == Milestone::FirstAnswer {
            tick(picture, self.point(1, Steps::NoAnswer).y, words::NO_ANSWER);
        }
    }

    /// Draws one program's markers and line. The line joins only exact counts of neighbouring n.
    fn series(&self, picture: &mut Picture, series: &Series) {
        let marker = Marker::of(series.entrant(), self.scale.body / 2.0);
        let counts: Vec<(usize, Steps)> =
            series.points(self.measure).map(|(n, counts)| (n, self.milestone.of(counts))).collect();
        let runs = counts.split(|(_, steps)| !matches!(steps, Steps::Exactly(_))).filter(|run| run.len() > 1);
        let runs = runs.map(|run| run.iter().map(|&(n, steps)| self.point(n, steps)).collect()).collect();
        picture.path(Path { runs }, marker.line());
        for (n, steps) in counts {
            let apart = self.point(n, steps).moved(self.shift(series, n, steps), 0.0);
            match steps {
                Steps::Exactly(_) => marker.solid(picture, self.point(n, steps)),
                Steps::MoreThan(_) => marker.open(picture, apart),
                Steps::NoAnswer if self.is_unsolvable(n) => {}
                Steps::NoAnswer => marker.hollow(picture, apart),
                Steps::Stopped(_) => marker.cross(picture, apart),
            }
        }
    }

    /// Whether several programs have been counted for `n`, and all of them end without an answer.
    fn is_unsolvable(&self, n: usize) -> bool {
        let counted = || self.comparison.series().iter().filter_map(|series| series.at(n, self.measure));
        counted().count() > 1 && counted().all(|counts| self.milestone.of(counts) == Steps::NoAnswer)
    }

    /// How far a marker moves sideways to make room for others with the same count.
    fn shift(&self, series: &Series, n: usize, steps: Steps) -> f32 {
        let says_the_same =
            |other: &&Series| other.at(n, self.measure).is_some_and(|counts| self.milestone.of(counts) == steps);
        let alike: Vec<&Series> = self.comparison.series().iter().filter(says_the_same).collect();
        let place = alike.iter().position(|other| other.entrant() == series.entrant()).unwrap_or(0);
        ((place as f32 + 0.5) / alike.len() as f32 - 0.5) * self.pitch()
    }
}
