//! A picture as TikZ commands. One unit is one pixel of the picture, and `\qlunit` is its length.

use crate::scene::{Anchor, ColourScheme, Face, Font, Group, Ink, Mark, Picture, Point, Rect, Style, decimal};
use crate::text::{Span, Text};

/// `\qltext{anchor}{ink}{size}{point}{words}`. It scales one font, so that any size can be had.
const TEXT_MACRO: &str = r"\newcommand{\qltext}[5]{\pgfmathsetmacro{\qlscale}{#3*\qlunit/9.4}%
  \node[anchor=#1,text=ql-#2,inner sep=0,scale=\qlscale,font=\sffamily\fontsize{10}{10}\selectfont] at #4 {#5};}
";

/// The macro and the colours that `commands` uses.
pub fn definitions(scheme: ColourScheme) -> String {
    let mut out = String::from(TEXT_MACRO);
    for ink in Ink::ALL {
        out += &format!("\\definecolor{{ql-{}}}{{HTML}}{{{:06X}}}\n", ink.name(), ink.rgb(scheme));
    }
    out
}

pub fn commands(picture: &Picture) -> String {
    picture.marks.iter().map(mark).collect()
}

fn mark(mark: &Mark) -> String {
    match mark {
        Mark::Rect { rect, radius, style } => {
            // SVG limits the radius by itself; TikZ draws loops.
            let radius = decimal(radius.min(rect.width.min(rect.height) / 2.0));
            format!("\\path[{}rounded corners={radius}\\qlunit]{};\n", options(*style), rectangle(*rect))
        }
        Mark::Path { path, style } => {
            // One run a line: TeX reads a line at a time into a small buffer.
            let runs: Vec<String> = path.runs.iter().map(|run| outline(run)).collect();
            format!("\\path[{}]{};\n", options(*style), runs.join("\n"))
        }
        Mark::Text { baseline, font, text } => node(*baseline, *font, text),
        Mark::Group { group, marks } => scope(group, marks),
    }
}

fn scope(group: &Group, marks: &[Mark]) -> String {
    let content: String = marks.iter().map(mark).collect();
    let mut options = String::new();
    if let Some(offset) = group.offset {
        options += &format!("shift={{{}}},", point(offset));
    }
    if group.faded {
        options += &format!("opacity={}", Group::FADED_OPACITY);
    }
    let clip = match group.clip {
        Some(clip) => format!("\\clip{};\n", rectangle(clip)),
        None => String::new(),
    };
    if options.is_empty() && clip.is_empty() {
        return content;
    }
    format!("\\begin{{scope}}[{options}]\n{clip}{content}\\end{{scope}}\n")
}

fn point(point: Point) -> String {
    format!("({},{})", decimal(point.x), decimal(point.y))
}

fn rectangle(rect: Rect) -> String {
    between_corners(rect.top_left(), Point::new(rect.right(), rect.bottom()))
}

fn between_corners(corner: Point, opposite: Point) -> String {
    format!("{}rectangle{}", point(corner), point(opposite))
}

fn outline(run: &[Point]) -> String {
    // Most runs are cells, and a rectangle takes less of TeX's memory than its four sides.
    if let [corner, _, opposite, _, _] = *run
        && run == [corner, Point::new(opposite.x, corner.y), opposite, Point::new(corner.x, opposite.y), corner]
    {
        return between_corners(corner, opposite);
    }
    let points: Vec<String> = run.iter().copied().map(point).collect();
    points.join("--")
}

fn options(style: Style) -> String {
    let mut options = String::new();
    if let Some(ink) = style.fill {
        options += &format!("fill=ql-{},", ink.name());
    }
    if let Some(stroke) = style.stroke {
        options += &format!("draw=ql-{},line width={}\\qlunit,", stroke.ink.name(), decimal(stroke.width));
        if let Some(dashes) = stroke.dashes {
            options += &format!("dash pattern=on {}\\qlunit off {}\\qlunit,", decimal(dashes.on), decimal(dashes.off));
        }
    }
    options
}

fn node(baseline: Point, font: Font, text: &Text) -> String {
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
    let size = decimal(font.size);
    let at = point(baseline);
    let words: String = text.spans().iter().map(|part| span(part, font.face)).collect();
    format!("\\qltext{{{anchor}}}{{{ink}}}{{{size}}}{{{at}}}{{{face}{words}}}\n")
}

fn span(span: &Span, face: Face) -> String {
    let words = escape(&span.text);
    let Some(ink) = Ink::of_tone(span.tone) else { return words };
    let weight = match face {
        Face::Regular | Face::Bold => "\\bfseries ",
        // TeX's typewriter font has no bold.
        Face::Code => "",
    };
    format!("{{\\color{{ql-{}}}{weight}{words}}}", ink.name())
}

/// Any text, for a plain pdflatex. Characters that its fonts lack are written as their code.
pub fn escape(text: &str) -> String {
    let mut out = String::new();
    for character in text.chars() {
        let code = u32::from(character);
        match character {
            'a'..='z' | 'A'..='Z' | '0'..='9' => out.push(character),
            '(' | ')' | '[' | ']' | '.' | '+' | '=' | '/' | '*' | '@' => out.push(character),
            // Braces keep these from joining into ligatures, and from babel's shorthands.
            ',' | '-' | '!' | '?' | ':' | ';' => out.extend(['{', character, '}']),
            ' ' => out += "\\ ",
            // The upright quote, which is not at its ASCII code.
            '\'' => out += "{\\ttfamily\\char13}",
            '!'..='~' => out += &format!("{{\\ttfamily\\char{code}}}"),
            '’' => out += "{'}",
            'ü' => out += "{\\\"u}",
            '…' => out += "\\makebox[.7em]{.\\hss.\\hss.}",
            '·' => out += "$\\cdot$",
            '′' => out += "$'$",
            '⁰' => out += "$^0$",
            '₁' => out += "$_1$",
            '₂' => out += "$_2$",
            '∪' => out += "$\\cup$",
            '⊆' => out += "$\\subseteq$",
            '⇒' => out += "$\\Rightarrow$",
            '□' => out += "\\framebox(5,5){}",
            '▵' => out += "$\\triangle$",
            '≤' => out += "$\\leq$",
            '−' => out += "$-$",
            '“' => out += "{``}",
            '”' => out += "{''}",
            '×' => out += "$\\times$",
            '≠' => out += "$\\neq$",
            '←' => out += "$\\leftarrow$",
            '→' => out += "$\\rightarrow$",
            _ => out += &format!("U+{code:04X}"),
        }
    }
    out
}
