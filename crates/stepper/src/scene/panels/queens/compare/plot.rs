//! One plot: n across, and steps upwards on a log scale. The axes are fixed, so nothing moves as counts come in.

use super::marker::Marker;
use crate::problem::{Comparison, LARGEST_COMPARED, Series, Steps};
use crate::scene::panels::queens::ruler;
use crate::scene::{Group, Picture};
use crate::text::comparison::{self as words, Milestone};
use picture::{Anchor, Face, Font, Ink, Path, Point, Rect, Style};

// These lengths are in ems.
const LEFT_MARGIN: f32 = 2.7;
const RIGHT_MARGIN: f32 = 0.4;
const TOP_MARGIN: f32 = 1.2;
const BOTTOM_MARGIN: f32 = 2.7;
const SMALL_TYPE: f32 = 0.85;
const MARKER_SIDE: f32 = 0.5;
const GRID_WIDTH: f32 = 0.05;
const TICK_GAP: f32 = 0.3;
const TICK_ROOM: f32 = 0.95;
/// The distances below the axis of the markers for boards with no answer, and of the numbers.
const NO_ANSWER_DROP: f32 = 0.95;
const NUMBER_DROP: f32 = 1.95;
const LIMIT_RISE: f32 = 0.55;
const DASH_LENGTH: f32 = 0.7;
const DASH_WIDTH: f32 = 0.16;

/// Markers that would hide each other stand side by side, within this share of the distance from one n to the next.
const SPREAD: f32 = 0.95;

#[derive(Debug)]
pub struct Plot<'a> {
    comparison: &'a Comparison,
    milestone: Milestone,
    /// The area within the axes. Its top stands for the most steps that are counted.
    rect: Rect,
    em: f32,
}

impl<'a> Plot<'a> {
    pub fn new(comparison: &'a Comparison, milestone: Milestone, room: Rect, em: f32) -> Plot<'a> {
        let width = room.width - em * (LEFT_MARGIN + RIGHT_MARGIN);
        let height = room.height - em * (TOP_MARGIN + BOTTOM_MARGIN);
        let rect = Rect::new(room.x + em * LEFT_MARGIN, room.y + em * TOP_MARGIN, width, height);
        Plot { comparison, milestone, rect, em }
    }

    /// Draws the plot, with the column of `n` highlighted.
    pub fn draw(&self, picture: &mut Picture, n: usize) {
        picture.group(Group::of("axes"), |picture| {
            self.sizes(picture, (n <= LARGEST_COMPARED).then_some(n));
            self.decades(picture);
        });
        for series in self.comparison.series() {
            picture.group(Group::of("series"), |picture| self.series(picture, series));
        }
        picture.group(Group::of("unsolvable"), |picture| self.dashes(picture));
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

    fn height_of(&self, steps: Steps) -> f32 {
        match steps {
            Steps::Exactly(steps) | Steps::MoreThan(steps) | Steps::Stopped(steps) => self.y(steps),
            Steps::NoAnswer => self.rect.bottom() + self.em * NO_ANSWER_DROP,
        }
    }

    fn small_font(&self) -> Font {
        Font::new(self.em * SMALL_TYPE, Face::Regular, Ink::Muted)
    }

    fn tick(&self, picture: &mut Picture, y: f32, words: impl Into<String>) {
        let words: String = words.into();
        picture.text(Point::new(self.rect.x - self.em * TICK_GAP, y), self.small_font().anchored(Anchor::End), words);
    }

    fn level(&self, y: f32) -> Path {
        Path::line(Point::new(self.rect.x, y), Point::new(self.rect.right(), y))
    }

    fn sizes(&self, picture: &mut Picture, current: Option<usize>) {
        if let Some(n) = current {
            let column = Rect { x: self.x(n) - self.pitch() / 2.0, width: self.pitch(), ..self.rect };
            picture.rect(column, 0.0, Style::fill(Ink::Used));
        }
        let y = self.rect.bottom() + self.em * NUMBER_DROP;
        let strip = Rect::new(self.x(1) - self.pitch() / 2.0, y, LARGEST_COMPARED as f32 * self.pitch(), 0.0);
        let scale = picture::Scale::USUAL.times(self.small_font().size / picture::Scale::USUAL.small);
        ruler::columns(picture, strip, 1..=LARGEST_COMPARED, current, scale);
        self.tick(picture, y, "n");
    }

    fn decades(&self, picture: &mut Picture) {
        let most = self.comparison.most_steps();
        let width = self.em * GRID_WIDTH;
        let every = if self.y(1) - self.y(10) < self.em * TICK_ROOM { 2 } else { 1 };
        for power in 0..=most.ilog10() {
            let y = self.y(10_u64.pow(power));
            picture.path(self.level(y), Style::stroke(if power == 0 { Ink::Edge } else { Ink::Rule }, width));
            if power.is_multiple_of(every) {
                self.tick(picture, y, words::decade(power));
            }
        }
        picture.path(self.level(self.rect.y), Style::stroke(Ink::Edge, width).dashed());
        let limit = Point::new(self.rect.x, self.rect.y - self.em * LIMIT_RISE);
        picture.text(limit, self.small_font(), words::more_than(most));
        if self.milestone == Milestone::FirstAnswer {
            self.tick(picture, self.height_of(Steps::NoAnswer), words::NO_ANSWER);
        }
    }

    fn marker(&self, series: &Series) -> Marker {
        Marker::of(series.entrant(), self.em * MARKER_SIDE)
    }

    /// Draws one program's markers and line. The line joins only exact counts of neighbouring n.
    fn series(&self, picture: &mut Picture, series: &Series) {
        let marker = self.marker(series);
        let mut line = Path::default();
        let mut run = Vec::new();
        for (n, counts) in series.points() {
            match self.milestone.of(counts) {
                Steps::Exactly(steps) => run.push(Point::new(self.x(n), self.y(steps))),
                Steps::MoreThan(_) | Steps::NoAnswer | Steps::Stopped(_) => line.runs.push(std::mem::take(&mut run)),
            }
        }
        line.runs.push(run);
        line.runs.retain(|run| run.len() > 1);
        picture.path(line, marker.line());

        for (n, counts) in series.points() {
            let steps = self.milestone.of(counts);
            let at = Point::new(self.x(n), self.height_of(steps));
            let apart = Point::new(at.x + self.shift(series, n, steps), at.y);
            match steps {
                Steps::Exactly(_) => marker.solid(picture, at),
                Steps::MoreThan(_) => marker.open(picture, apart),
                Steps::NoAnswer if self.is_unsolvable(n) => {}
                Steps::NoAnswer => marker.hollow(picture, apart),
                Steps::Stopped(_) => marker.cross(picture, apart),
            }
        }
    }

    /// Whether several programs have been counted for `n`, and all of them end without an answer.
    fn is_unsolvable(&self, n: usize) -> bool {
        let counted = || self.comparison.series().iter().filter_map(|series| series.at(n));
        counted().count() > 1 && counted().all(|counts| self.milestone.of(counts) == Steps::NoAnswer)
    }

    /// Draws one dash, in place of all the markers, for each n that has no solution.
    fn dashes(&self, picture: &mut Picture) {
        for n in (1..=LARGEST_COMPARED).filter(|&n| self.is_unsolvable(n)) {
            let centre = Point::new(self.x(n), self.height_of(Steps::NoAnswer));
            picture.rect(
                Rect::around(centre, self.em * DASH_LENGTH, self.em * DASH_WIDTH),
                0.0,
                Style::fill(Ink::Text),
            );
        }
    }

    /// How far a marker moves sideways to make room for others with the same count.
    fn shift(&self, series: &Series, n: usize, steps: Steps) -> f32 {
        let says_the_same = |other: &&Series| other.at(n).is_some_and(|counts| self.milestone.of(counts) == steps);
        let alike: Vec<&Series> = self.comparison.series().iter().filter(says_the_same).collect();
        let place = alike.iter().position(|other| other.entrant() == series.entrant()).unwrap_or(0);
        ((place as f32 + 0.5) / alike.len() as f32 - 0.5) * self.pitch() * SPREAD
    }
}
