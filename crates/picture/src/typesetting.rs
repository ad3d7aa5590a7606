//! Fonts, text measurement and line breaking. Lengths are in ems, except those of a `Font`, which are in pixels.

pub use crate::fonts::CODE_ADVANCE;
use crate::fonts::FontFile;
use crate::{Ink, Scale, Span, Text, Tone, text};
use std::ops::Range;

const ELLIPSIS: char = '…';
/// The room for a Chinese, Japanese or Korean character or an emoji, which one of the system's fonts draws.
const WIDE_ADVANCE: f32 = 1.25;
/// The room in prose for any other character that our fonts lack.
const UNKNOWN_ADVANCE: f32 = 1.0;
/// A lower bound on a text's width, so that fitting an empty text does not divide by zero.
const LEAST_WIDTH: f32 = 0.1;
/// The length in bytes of the longest number that `words` keeps on the same line as the word before it.
const LONGEST_NUMBER: usize = 5;
/// The levels of detail that `fold` tries. They range from a whole list of 32 elements to only its first element.
const DETAILS: [usize; 9] = [33, 12, 8, 6, 5, 4, 3, 2, 1];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Face {
    Regular,
    Bold,
    Code,
}

/// The part of a text that is aligned with its x coordinate.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Font {
    /// The font size in pixels.
    pub size: f32,
    pub face: Face,
    pub ink: Ink,
    pub anchor: Anchor,
}

impl Font {
    pub fn new(size: f32, face: Face, ink: Ink) -> Font {
        Font { size, face, ink, anchor: Anchor::Start }
    }

    pub fn in_ink(self, ink: Ink) -> Font {
        Font { ink, ..self }
    }

    pub fn sized(self, size: f32) -> Font {
        Font { size, ..self }
    }

    pub fn bold(self) -> Font {
        Font { face: Face::Bold, ..self }
    }

    /// The distance between baselines, in pixels.
    pub fn line_height(self) -> f32 {
        self.size * Scale::LEADING
    }

    pub fn anchored(self, anchor: Anchor) -> Font {
        Font { anchor, ..self }
    }

    /// The width of `text` in pixels.
    pub fn width(self, text: &Text) -> f32 {
        width(text, self.face) * self.size
    }

    /// The x coordinate of the left edge of `text` when it is anchored at `x`.
    pub fn left_edge(self, x: f32, text: &Text) -> f32 {
        match self.anchor {
            Anchor::Start => x,
            Anchor::Middle => x - self.width(text) / 2.0,
            Anchor::End => x - self.width(text),
        }
    }

    /// The same font, made smaller if `text` would otherwise be wider than `room` pixels.
    pub fn fitting(self, text: &Text, room: f32) -> Font {
        let largest = room / width(text, self.face).max(LEAST_WIDTH);
        Font { size: self.size.min(largest), ..self }
    }
}

/// The width of `text` as it is drawn. Characters that our fonts lack are given ample room.
pub fn width(text: &Text, face: Face) -> f32 {
    text.spans().iter().fold(0.0, |total, span| total + span_width(span, face))
}

pub fn span_width(span: &Span, face: Face) -> f32 {
    span.text.chars().map(|character| advance(character, face, span.tone)).sum()
}

fn advance(character: char, face: Face, tone: Tone) -> f32 {
    FontFile::of(face, tone).advance(character).unwrap_or(match character {
        '\u{2e80}'.. => WIDE_ADVANCE,
        _ if face == Face::Code => CODE_ADVANCE,
        _ => UNKNOWN_ADVANCE,
    })
}

/// Truncates `text` to fit in `ems`, with `…` in place of the rest.
pub fn shorten(text: &Text, face: Face, ems: f32) -> Text {
    if width(text, face) <= ems {
        return text.clone();
    }
    let ellipses = text.spans().iter().map(|span| advance(ELLIPSIS, face, span.tone));
    let ellipsis = ellipses.fold(0.0, f32::max);
    let mut used = 0.0;
    let mut kept = 0;
    for span in text.spans() {
        for character in span.text.chars() {
            used += advance(character, face, span.tone);
            if used + ellipsis > ems {
                let start = text.slice(0..kept);
                let is_marked = start.spans().last().is_some_and(|last| last.text.ends_with(ELLIPSIS));
                return if is_marked { start } else { text![start, Text::new(span.tone, ELLIPSIS)] };
            }
            kept += character.len_utf8();
        }
    }
    text.clone()
}

/// The most detailed form of some code that fits in `ems`, or the briefest form if none fits. `write` prints the code
/// at a given level of detail.
pub fn fold(ems: f32, write: impl Fn(usize) -> Text) -> Text {
    let fits = |form: &Text| width(form, Face::Code) <= ems;
    let [fullest, folded @ .., briefest] = DETAILS;
    let whole = write(fullest);
    if fits(&whole) {
        return whole;
    }
    // Printing takes much of a step's time, and less detail gives shorter text, so use binary search.
    let mut untried = folded.as_slice();
    let mut best = None;
    while !untried.is_empty() {
        let middle = untried.len() / 2;
        let form = write(untried[middle]);
        if fits(&form) {
            best = Some(form);
            untried = &untried[..middle];
        } else {
            untried = &untried[middle + 1..];
        }
    }
    best.unwrap_or_else(|| write(briefest))
}

/// Breaks code into lines at most `ems` wide, after a comma if possible and otherwise after a space or a bracket.
pub fn break_code(code: &Text, ems: f32) -> Vec<Text> {
    let plain = code.to_string();
    let mut lines = Vec::new();
    let mut start = 0;
    while start < plain.len() {
        let mut used = 0.0;
        let overflow = plain[start..].char_indices().find(|&(offset, character)| {
            used += advance(character, Face::Code, Tone::Plain);
            used > ems && offset > 0
        });
        let length = match overflow {
            Some((offset, _)) => {
                let line = &plain[start..start + offset];
                [',', ' ', '('].into_iter().find_map(|mark| line.rfind(mark)).map_or(offset, |gap| gap + 1)
            }
            None => plain.len() - start,
        };
        lines.push(code.slice(start..start + length));
        start += length;
    }
    lines
}

/// Like `break_code`, but what does not fit on `most_lines` lines is cut with `…`.
pub fn break_code_within(code: &Text, ems: f32, most_lines: usize) -> Vec<Text> {
    let mut lines = break_code(code, ems);
    if lines.len() > most_lines {
        let rest = Text::join(lines.split_off(most_lines.saturating_sub(1)), "");
        lines.push(shorten(&rest, Face::Code, ems));
    }
    lines
}

/// Fills lines of code with `parts` between commas. A part is broken only if it is longer than a line.
pub fn fill_code(parts: impl IntoIterator<Item = Text>, ems: f32) -> Vec<Text> {
    // A line keeps room for the comma at its end.
    let room = ems - CODE_ADVANCE;
    let mut lines: Vec<Text> = Vec::new();
    for part in parts {
        if let Some(line) = lines.last_mut() {
            line.push(",");
            if width(line, Face::Code) + CODE_ADVANCE + width(&part, Face::Code) <= room {
                line.push(text![" ", part]);
                continue;
            }
        }
        lines.extend(break_code(&part, room));
    }
    lines
}

/// The first of `forms` that fits, or else the last. Later forms are not made if an earlier one fits.
pub fn first_fitting<T>(forms: impl IntoIterator<Item = T>, fits: impl Fn(&T) -> bool) -> Option<T> {
    let mut last = None;
    for form in forms {
        if fits(&form) {
            return Some(form);
        }
        last = Some(form);
    }
    last
}

#[derive(Debug)]
pub struct Paragraph {
    pub lines: Vec<Text>,
    /// Whether every line fits without being truncated.
    pub is_whole: bool,
}

/// Breaks `text` at spaces into at most `most_lines` lines, each at most `ems` wide.
pub fn wrap(text: &Text, face: Face, ems: f32, most_lines: usize) -> Paragraph {
    let mut ranges: Vec<Range<usize>> = Vec::new();
    for word in words(&text.to_string()) {
        let is_last_line = ranges.len() >= most_lines;
        match ranges.last_mut() {
            Some(line) if is_last_line || width(&text.slice(line.start..word.end), face) <= ems => line.end = word.end,
            _ => ranges.push(word),
        }
    }
    let lines: Vec<Text> = ranges.into_iter().map(|range| text.slice(range)).collect();
    Paragraph {
        is_whole: lines.iter().all(|line| width(line, face) <= ems),
        lines: lines.iter().map(|line| shorten(line, face, ems)).collect(),
    }
}

/// The byte ranges between possible line breaks. A number stays with the word before it, as in “row 3” and “clause
/// (4)”.
fn words(plain: &str) -> Vec<Range<usize>> {
    let is_number =
        |word: &&str| word.len() <= LONGEST_NUMBER && word.starts_with(|c: char| c.is_ascii_digit() || c == '(');
    let mut ranges = Vec::new();
    let mut start = 0;
    let mut words = plain.split(' ').peekable();
    while let Some(word) = words.next() {
        let mut end = start + word.len();
        if let Some(number) = words.next_if(is_number) {
            end += 1 + number.len();
        }
        ranges.push(start..end);
        start = end + 1;
    }
    ranges
}
