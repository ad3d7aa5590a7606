//! A picture as TikZ commands. `\qlunit` is the length of their unit.

mod crop;
mod escape;
mod figure;
mod foreign;
#[cfg(test)]
mod tests;

pub use crop::{Cropped, crop};
pub use escape::escape;
pub use figure::{LEAST_POINTS, USUAL_ROOM, points_per_pixel, smallest_type, tikz_figure};
pub use foreign::FOREIGN_MACROS;

use crate::svg::shown_size;
use crate::typesetting::CODE_ADVANCE;
use crate::{
    Anchor, ColourScheme, FADED_OPACITY, Face, Font, Group, Ink, Mark, Point, Rect, Span, Style, Text, Tone, decimal,
};
use escape::is_foreign;
use std::collections::BTreeSet;

/// Defines `\qlunit`, and `\qltext{anchor}{ink}{size}{point}{words}`, which scales one font to any size.
/// `\qlfit{points}{words}` narrows words that are wider than that.
/// A document may define them many times. The fonts are fixed, since the layout leaves no room for wider ones.
pub const MACROS: &str = r"\ifdefined\qlunit\else\newlength{\qlunit}\fi
\def\qlfont{\def\ttdefault{cmtt}\fontsize{10}{10}\usefont{OT1}{cmss}{m}{n}}%
\def\qltext#1#2#3#4#5{\pgfmathsetmacro{\qlscale}{#3*\qlunit/10}%
  \node[anchor=#1,text=ql-#2,inner sep=0,scale=\qlscale,font=\qlfont] at #4 {#5};}%
\def\qlfit#1#2{{\sbox2{#2}\ifdim\wd2>#1pt\resizebox{#1pt}{\height}{\usebox2}\else\usebox2\fi}}%
";

/// The options of a `tikzpicture` that holds the commands.
pub const OPTIONS: &str = r"x=\qlunit,y=-\qlunit,line cap=round,line join=round";

/// Prose is enlarged, since TeX's sans-serif font looks smaller than the screen's.
const PROSE_ENLARGEMENT: f32 = 1.06;
/// The width of a character in TeX's typewriter font, in ems. Code is enlarged to match the boxes drawn behind it.
const TYPEWRITER_ADVANCE: f32 = 0.525;

/// Defines the colours that the commands use.
pub fn colours(scheme: ColourScheme) -> String {
    let define = |ink: &Ink| format!("\\definecolor{{ql-{}}}{{HTML}}{{{:06X}}}%\n", ink.name(), ink.rgb(scheme));
    Ink::ALL.iter().map(define).collect()
}

/// The characters that TeX's basic fonts lack. If there are any, the commands need [`FOREIGN_MACROS`].
pub fn foreign_characters<A>(marks: &[Mark<A>]) -> BTreeSet<char> {
    let spans = texts(marks).into_iter().flat_map(|(_, text)| text.spans());
    spans.flat_map(|span| span.text.chars()).filter(|&character| is_foreign(character)).collect()
}

fn texts<A>(marks: &[Mark<A>]) -> Vec<(Font, &Text)> {
    let mut all = Vec::new();
    for mark in marks {
        match mark {
            Mark::Text { font, text, .. } => all.push((*font, text)),
            Mark::Group { marks, .. } => all.extend(texts(marks)),
            Mark::Rect { .. } | Mark::Path { .. } => {}
        }
    }
    all
}

/// The size of the TeX font that stands in for `font`, in pixels.
pub fn tex_size(font: Font) -> f32 {
    shown_size(font.size) * if font.face == Face::Code { CODE_ADVANCE / TYPEWRITER_ADVANCE } else { PROSE_ENLARGEMENT }
}

/// Makes each line a TeX comment.
pub fn comment(text: &str) -> String {
    text.lines().map(|line| format!("% {line}\n")).collect()
}

/// Writes marks as commands.
#[derive(Clone, Copy, Debug)]
pub struct TikzWriter {
    units_per_pixel: f32,
}

impl TikzWriter {
    pub const IN_PIXELS: TikzWriter = TikzWriter { units_per_pixel: 1.0 };

    pub fn commands<A>(self, marks: &[Mark<A>]) -> String {
        marks.iter().map(|mark| self.mark(mark)).collect()
    }

    fn mark<A>(self, mark: &Mark<A>) -> String {
        match mark {
            Mark::Rect { rect, radius, style } => {
                // SVG limits the radius by itself; TikZ draws loops.
                let radius = self.length(radius.min(rect.width.min(rect.height) / 2.0));
                format!("\\path[{}rounded corners={radius}\\qlunit]{};\n", self.options(*style), self.rectangle(*rect))
            }
            Mark::Path { path, style } => {
                // One run a line: TeX reads a line at a time into a small buffer.
                let runs: Vec<String> = path.runs.iter().map(|run| self.outline(run)).collect();
                format!("\\path[{}]{};\n", self.options(*style), runs.join("\n"))
            }
            Mark::Text { baseline, font, text } => self.node(*baseline, *font, text),
            Mark::Group { group, marks } => self.scope(group, marks),
        }
    }

    fn scope<A>(self, group: &Group<A>, marks: &[Mark<A>]) -> String {
        let content = self.commands(marks);
        let mut options = String::new();
        if let Some(offset) = group.offset {
            options += &format!("shift={{{}}},", self.point(offset));
        }
        if group.faded {
            options += &format!("opacity={}", FADED_OPACITY);
        }
        let clip = match group.clip {
            Some(clip) => format!("\\clip{};\n", self.rectangle(clip)),
            None => String::new(),
        };
        if options.is_empty() && clip.is_empty() {
            return content;
        }
        format!("\\begin{{scope}}[{options}]\n{clip}{content}\\end{{scope}}\n")
    }

    fn length(self, pixels: f32) -> String {
        decimal(pixels * self.units_per_pixel)
    }

    fn point(self, point: Point) -> String {
        format!("({},{})", self.length(point.x), self.length(point.y))
    }

    fn rectangle(self, rect: Rect) -> String {
        self.between_corners(rect.top_left(), Point::new(rect.right(), rect.bottom()))
    }

    fn between_corners(self, corner: Point, opposite: Point) -> String {
        format!("{}rectangle{}", self.point(corner), self.point(opposite))
    }

    fn outline(self, run: &[Point]) -> String {
        // Most runs are cells, and a rectangle takes less of TeX's memory than its four sides.
        if let [corner, _, opposite, _, _] = *run
            && run == [corner, Point::new(opposite.x, corner.y), opposite, Point::new(corner.x, opposite.y), corner]
        {
            return self.between_corners(corner, opposite);
        }
        let points: Vec<String> = run.iter().map(|&point| self.point(point)).collect();
        points.join("--")
    }

    fn options(self, style: Style) -> String {
        let mut options = String::new();
        if let Some(ink) = style.fill {
            options += &format!("fill=ql-{},", ink.name());
        }
        if let Some(stroke) = style.stroke {
            options += &format!("draw=ql-{},line width={}\\qlunit,", stroke.ink.name(), self.length(stroke.width));
            if let Some(dashes) = stroke.dashes {
                let on = self.length(dashes.on);
                let off = self.length(dashes.off);
                options += &format!("dash pattern=on {on}\\qlunit off {off}\\qlunit,");
            }
        }
        options
    }

    fn node(self, baseline: Point, font: Font, text: &Text) -> String {
        let anchor = match font.anchor {
            Anchor::Start => "base west",
            Anchor::Middle => "base",
            Anchor::End => "base east",
        };
        let face = match font.face {
            Face::Regular => "",
            Face::Bold => "\\bfseries ",
            Face::Code => "\\ttfamily ",
        };
        let ink = font.ink.name();
        let size = self.length(tex_size(font));
        let at = self.point(baseline);
        let words: String = text.spans().iter().map(|part| span(part, font.face)).collect();
        format!("\\qltext{{{anchor}}}{{{ink}}}{{{size}}}{{{at}}}{{{face}{}}}\n", fitted(words, font, text))
    }
}

/// Keeps prose within the width that the layout measured. TeX's letters are narrower than the screen's, but its spaces,
/// brackets and signs are wider. Code has the same advance in both.
fn fitted(words: String, font: Font, text: &Text) -> String {
    if font.face == Face::Code {
        return words;
    }
    // `\qlfont` has 10 points.
    let room = Font { size: 10.0 / PROSE_ENLARGEMENT, ..font }.width(text);
    format!("\\qlfit{{{}}}{{{words}}}", decimal(room))
}

fn span(span: &Span, face: Face) -> String {
    let words = escape(&span.text, face);
    let Some(ink) = Ink::of_tone(span.tone) else { return words };
    let weight = match face {
        Face::Regular | Face::Bold => "\\bfseries ",
        // TeX's typewriter font has no bold, so code that has no colour to stand out by is underlined.
        Face::Code if span.tone == Tone::Strong => return format!("\\smash{{\\underline{{\\vphantom{{(}}{words}}}}}"),
        Face::Code => "",
    };
    format!("{{\\color{{ql-{}}}{weight}{words}}}", ink.name())
}
