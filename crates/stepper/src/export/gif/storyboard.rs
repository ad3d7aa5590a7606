//! What an animation shows on the way to a stop and at it, and for how long.

use super::motion::Motion;
use crate::scene::{Mark, Picture};
use picture::Face;

/// Motion has twenty frames a second.
const FRAME_MS: u32 = 50;
const LEAST_REST_MS: u32 = 1000;
/// The time to read a word, at three hundred words a minute.
const WORD_MS: u32 = 200;
const MOST_REST_MS: u32 = 10_000;

#[derive(Debug)]
pub struct Shot {
    pub picture: Picture,
    pub duration_ms: u32,
}

/// The picture of a stop, with those of the stops before and after it.
#[derive(Clone, Copy, Debug)]
pub struct Storyboard<'a> {
    pub earlier: Option<&'a Picture>,
    pub stop: &'a Picture,
    pub later: Option<&'a Picture>,
}

impl Storyboard<'_> {
    /// The frames of the motion to the stop, and then the stop itself. Each is drawn when it is asked for.
    pub fn shots(self) -> impl Iterator<Item = Shot> {
        let motion = Motion::new(self.earlier.unwrap_or(self.stop), self.stop);
        let moments = (FRAME_MS..motion.duration_ms()).step_by(FRAME_MS as usize);
        let rest = Shot { picture: self.stop.clone(), duration_ms: self.rest_ms() };
        moments.map(move |ms| Shot { picture: motion.at(ms), duration_ms: FRAME_MS }).chain([rest])
    }

    /// The time to read the lines that are new. The first stop does not count lines that the next one also has.
    fn rest_ms(self) -> u32 {
        let neighbour = self.earlier.or(self.later);
        let read = neighbour.map(|picture| lines_of_prose(&picture.marks)).unwrap_or_default();
        let mut unread = lines_of_prose(&self.stop.marks);
        unread.retain(|line| !read.contains(line));
        let words = unread.iter().flat_map(|line| line.split(' ')).filter(|word| word.contains(char::is_alphabetic));
        (LEAST_REST_MS + WORD_MS * words.count() as u32).min(MOST_REST_MS)
    }
}

/// The lines that take time to read. Code and labels of one word are left out.
fn lines_of_prose(marks: &[Mark]) -> Vec<String> {
    let mut lines = Vec::new();
    for mark in marks {
        match mark {
            Mark::Text { font, text, .. } if font.face != Face::Code => {
                let line = text.to_string();
                if line.contains(' ') {
                    lines.push(line);
                }
            }
            Mark::Group { marks, .. } => lines.extend(lines_of_prose(marks)),
            Mark::Text { .. } | Mark::Rect { .. } | Mark::Path { .. } => {}
        }
    }
    lines
}
