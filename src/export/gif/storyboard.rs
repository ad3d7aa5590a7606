//! What an animation shows on the way to a stop and at it, and for how long.

use super::motion::Motion;
use crate::scene::{Face, Mark, Picture};

/// Twenty frames a second.
const FRAME_MS: u32 = 50;
const LEAST_REST_MS: u32 = 1000;
/// Three hundred words a minute.
const WORD_MS: u32 = 200;
const MOST_REST_MS: u32 = 10_000;

#[derive(Debug)]
pub struct Shot {
    pub picture: Picture,
    pub duration_ms: u32,
}

/// The way from one stop to the next.
#[derive(Debug)]
pub struct Storyboard<'a> {
    earlier: &'a Picture,
    stop: &'a Picture,
}

impl<'a> Storyboard<'a> {
    /// Before the first stop, the `earlier` picture is an empty one.
    pub fn new(earlier: &'a Picture, stop: &'a Picture) -> Storyboard<'a> {
        Storyboard { earlier, stop }
    }

    /// Each is drawn when it is asked for. The last is the stop itself.
    pub fn shots(&self) -> impl Iterator<Item = Shot> {
        let motion = Motion::new(self.earlier, self.stop);
        let moments = (FRAME_MS..motion.duration_ms()).step_by(FRAME_MS as usize);
        let rest = Shot { picture: self.stop.clone(), duration_ms: self.rest_ms() };
        moments.map(move |ms| Shot { picture: motion.at(ms), duration_ms: FRAME_MS }).chain([rest])
    }

    /// Long enough to read the lines that are new.
    fn rest_ms(&self) -> u32 {
        let read = lines_of_prose(&self.earlier.marks);
        let mut unread = lines_of_prose(&self.stop.marks);
        unread.retain(|line| !read.contains(line));
        let words = unread.iter().flat_map(|line| line.split(' ')).filter(|word| word.contains(char::is_alphabetic));
        (LEAST_REST_MS + WORD_MS * words.count() as u32).min(MOST_REST_MS)
    }
}

/// Code and labels of one word are looked at rather than read.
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
