//! Coloured words, their widths and their line breaks.
//!
//! A colour is switched inside a string by a control character. The printer escapes those, so a
//! user's term can never switch one.

use super::Ink;
use crate::queens::Layer;

const PLAIN: char = '\u{1}';
const SWITCHES: [(char, Ink); 5] =
    [('\u{2}', Ink::Columns), ('\u{3}', Ink::Up), ('\u{4}', Ink::Down), ('\u{5}', Ink::Clash), ('\u{6}', Ink::Answer)];

fn is_switch(c: char) -> bool {
    (PLAIN..='\u{6}').contains(&c)
}

/// `text` in bold, in the colour of a layer.
pub fn paint(layer: Layer, text: &str) -> String {
    format!("{}{text}{PLAIN}", SWITCHES[layer as usize].0)
}

/// The name of a layer's list, in its colour.
pub fn list(layer: Layer) -> String {
    paint(layer, layer.list())
}

/// Our own sentences, with each list's name in its colour.
pub fn paint_lists(text: &str) -> String {
    Layer::ALL.into_iter().fold(text.into(), |text, layer| text.replace(layer.list(), &list(layer)))
}

pub fn plain(text: &str) -> String {
    text.chars().filter(|&c| !is_switch(c)).collect()
}

/// The stretches of one colour; none is the colour of the text around.
pub fn runs(text: &str) -> Vec<(Option<Ink>, &str)> {
    let (mut runs, mut ink, mut start) = (Vec::new(), None, 0);
    for (at, c) in text.char_indices().chain([(text.len(), PLAIN)]).filter(|&(_, c)| is_switch(c)) {
        runs.extend((start < at).then(|| (ink, &text[start..at])));
        (ink, start) = (SWITCHES.iter().find(|switch| switch.0 == c).map(|switch| switch.1), at + 1);
    }
    runs
}

#[derive(Clone, Copy, PartialEq)]
pub enum Face {
    Regular,
    Bold,
    Code,
}

/// In ems. The figures are those of DejaVu, which is wider than any other font that a system is
/// likely to pick, so text that fits by them fits everywhere.
pub fn width(text: &str, face: Face) -> f32 {
    let em = |c: char| match c {
        '\u{2e80}'.. => 1.25,
        _ if face == Face::Code => 0.603,
        'i' | 'j' | 'l' | 'I' | 'J' | '\'' => 0.29,
        ' ' | '.' | ',' | ':' | ';' | '|' | '/' | '·' => 0.33,
        'f' | 't' | 'r' | '(' | ')' | '[' | ']' | '-' | '!' => 0.4,
        'c' | 's' | 'z' | '_' => 0.54,
        'a'..='l' | 'n'..='v' | 'x' | 'y' | '0'..='9' => 0.63,
        'A'..='L' | 'N'..='V' | 'X'..='Z' => 0.73,
        _ => 0.95,
    };
    let run = |(ink, run): (Option<Ink>, &str)| {
        let bold = face == Face::Bold || (face == Face::Regular && ink.is_some());
        run.chars().map(em).sum::<f32>() * if bold { 1.14 } else { 1.0 }
    };
    runs(text).into_iter().map(run).sum()
}

/// As much of `text` as fits in `ems`, with `…` for the rest.
pub fn shorten(text: &str, face: Face, ems: f32) -> String {
    let mut kept: String = text.chars().take(ems as usize * 5 + 20).collect();
    if kept.len() == text.len() && width(text, face) <= ems {
        return kept;
    }
    while width(&kept, face) + width("…", face) > ems && kept.pop().is_some() {}
    kept + "…"
}

/// At most `most` lines, broken at spaces.
pub fn wrap(text: &str, face: Face, ems: f32, most: usize) -> Vec<String> {
    let mut lines = vec![String::new()];
    let mut words = text.split(' ').take(200).peekable();
    while let Some(word) = words.next() {
        // A number stays with its noun.
        let number =
            words.next_if(|next| next.len() < 6 && plain(next).starts_with(|c: char| c.is_ascii_digit() || c == '('));
        let word = number.map_or(word.into(), |number| format!("{word} {number}"));
        let (count, line) = (lines.len(), lines.last_mut().expect("there is a first line"));
        let longer = if line.is_empty() { word.clone() } else { format!("{line} {word}") };
        if line.is_empty() || count >= most || width(&longer, face) <= ems {
            *line = longer;
        } else {
            let colour = line.chars().rfind(|&c| is_switch(c)).unwrap_or(PLAIN);
            lines.push(format!("{colour}{word}"));
        }
    }
    lines.iter().map(|line| shorten(line, face, ems)).collect()
}

/// `19,751`.
pub fn grouped(number: u64) -> String {
    if number < 1000 { number.to_string() } else { format!("{},{:03}", grouped(number / 1000), number % 1000) }
}

/// `1 answer`, `92 answers`.
pub fn count(number: u64, noun: &str) -> String {
    let plural = if noun.ends_with('s') { "es" } else { "s" };
    format!("{} {noun}{}", grouped(number), if number == 1 { "" } else { plural })
}

/// `a`, `a and b`, `a, b and c`.
pub fn series(items: &[String]) -> String {
    match items {
        [earlier @ .., last] if !earlier.is_empty() => format!("{} and {last}", earlier.join(", ")),
        _ => items.concat(),
    }
}
