//! The pictures between two steps. It does for a file what `static/css/stage.css` does on screen.

use crate::scene::{Group, Mark, Picture};
use picture::pairing::counterparts;
use picture::{Anchor, Font, Ink, Point};

/// On a change of row the tapes slide, then the cursor lands, then the verdict shows.
const SLIDE_MS: u32 = 500;
const LANDING_MS: u32 = 200;
/// How far the cursor drops as it lands, in pixels.
const LANDING_DROP: f32 = 10.0;
/// How long the cursor takes to move within a row, and the nodes of a tree to move.
const GLIDE_MS: u32 = 200;
/// A move of fewer pixels is not worth any frames.
const LEAST_WAY: f32 = 0.5;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum MotionKind {
    Cut,
    Glide,
    ChangeOfRow,
}

#[derive(Debug)]
pub struct Motion<'a> {
    from: &'a Picture,
    to: &'a Picture,
    kind: MotionKind,
}

impl<'a> Motion<'a> {
    pub fn new(from: &'a Picture, to: &'a Picture) -> Motion<'a> {
        let kind = kind_of_motion(&from.marks, &to.marks);
        Motion { from, to, kind }
    }

    pub fn duration_ms(&self) -> u32 {
        match self.kind {
            MotionKind::Cut => 0,
            MotionKind::Glide => GLIDE_MS,
            MotionKind::ChangeOfRow => SLIDE_MS + LANDING_MS,
        }
    }

    pub fn at(&self, ms: u32) -> Picture {
        let moment = match self.kind {
            MotionKind::Cut | MotionKind::Glide => Moment { way: eased(ms, GLIDE_MS), phase: MotionPhase::Gliding },
            MotionKind::ChangeOfRow if ms < SLIDE_MS => {
                Moment { way: eased(ms, SLIDE_MS), phase: MotionPhase::Sliding }
            }
            MotionKind::ChangeOfRow => {
                Moment { way: 1.0, phase: MotionPhase::Landing(eased(ms - SLIDE_MS, LANDING_MS)) }
            }
        };
        Picture { marks: moment.marks(&self.from.marks, &self.to.marks), ..Picture::new(self.to.size) }
    }
}

fn kind_of_motion(from: &[Mark], to: &[Mark]) -> MotionKind {
    let mut kind = MotionKind::Cut;
    for pair in paired(from, to) {
        let (Mark::Group { group, marks }, Some((earlier, earlier_marks))) = pair else { continue };
        if let (Some(start), Some(end)) = (earlier.offset, group.offset)
            && (end.x - start.x).abs().max((end.y - start.y).abs()) >= LEAST_WAY
        {
            kind = kind.max(if matches!(group.class, "strip" | "row") {
                MotionKind::ChangeOfRow
            } else {
                MotionKind::Glide
            });
        }
        kind = kind.max(kind_of_motion(earlier_marks, marks));
    }
    kind
}

/// Pairs each of the `later` marks with the group that it glides from.
fn paired<'a>(
    earlier: &'a [Mark],
    later: &'a [Mark],
) -> impl Iterator<Item = (&'a Mark, Option<(&'a Group, &'a [Mark])>)> {
    let group_at = |place: usize| match &earlier[place] {
        Mark::Group { group, marks } => Some((group, &**marks)),
        Mark::Rect { .. } | Mark::Path { .. } | Mark::Text { .. } => None,
    };
    later.iter().zip(counterparts(earlier, later).into_iter().map(move |place| group_at(place?)))
}

/// The share of a move that is done after `ms`. It starts and ends slowly.
fn eased(ms: u32, duration_ms: u32) -> f32 {
    let share = ms as f32 / duration_ms as f32;
    share * share * (3.0 - 2.0 * share)
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum MotionPhase {
    Gliding,
    Sliding,
    /// The number is how far the cursor has come down, from 0 to 1.
    Landing(f32),
}

#[derive(Clone, Copy, Debug)]
struct Moment {
    /// How far the groups have come, from 0 to 1.
    way: f32,
    phase: MotionPhase,
}

impl Moment {
    fn marks(self, from: &[Mark], to: &[Mark]) -> Vec<Mark> {
        let mut marks = Vec::new();
        for (mark, earlier) in paired(from, to) {
            match mark {
                Mark::Group { group, marks: inner } => marks.extend(self.group(earlier, group, inner)),
                Mark::Rect { .. } | Mark::Path { .. } | Mark::Text { .. } => marks.push(mark.clone()),
            }
        }
        marks
    }

    /// Returns `None` for a group that must not show yet.
    fn group(self, earlier: Option<(&Group, &[Mark])>, group: &Group, marks: &[Mark]) -> Option<Mark> {
        let mut group = group.clone();
        let mut marks = self.marks(earlier.map_or(&[], |(_, marks)| marks), marks);
        if let Some((earlier, _)) = earlier {
            self.move_from(earlier, &mut group);
        }
        match (self.phase, group.class) {
            (MotionPhase::Gliding, _) => {}
            (_, "verdict" | "headline" | "written" | "queen written") | (MotionPhase::Sliding, "cursor") => {
                return None;
            }
            (MotionPhase::Landing(way), "cursor") => {
                let height = LANDING_DROP * (1.0 - way);
                group.offset = group.offset.map(|offset| Point::new(offset.x, offset.y - height));
                withhold_red(&mut marks);
            }
            (_, "row") => withhold_red(&mut marks),
            (_, "clause used" | "clause clash") => marks.retain(is_code_of_clause),
            _ => {}
        }
        Some(Mark::Group { group, marks: marks.into() })
    }

    fn move_from(self, earlier: &Group, group: &mut Group) {
        if let (Some(start), Some(end)) = (earlier.offset, group.offset) {
            let x = start.x + (end.x - start.x) * self.way;
            let y = start.y + (end.y - start.y) * self.way;
            group.offset = Some(Point::new(x, y));
        }
        // A cell fades or brightens when it is halfway.
        if self.phase == MotionPhase::Sliding && self.way < 0.5 {
            group.faded = earlier.faded;
        }
    }
}

/// Recolours red outlines, which would give the verdict away.
fn withhold_red(marks: &mut [Mark]) {
    for mark in marks {
        if let Mark::Rect { style, .. } = mark
            && let Some(stroke) = &mut style.stroke
            && stroke.ink == Ink::Clash
        {
            stroke.ink = Ink::Text;
        }
    }
}

/// Whether a mark is a clause's text. Its background and its tag are not, and they give the verdict away.
fn is_code_of_clause(mark: &Mark) -> bool {
    !matches!(mark, Mark::Rect { .. } | Mark::Path { .. } | Mark::Text { font: Font { anchor: Anchor::End, .. }, .. })
}
