//! A picture as TikZ commands. One unit is one pixel of the picture, and `\qlunit` is its length.

use crate::scene::svg::{FADED, dashes};
use crate::scene::text::{Face, runs};
use crate::scene::{Font, Mark, Point, Rect, Style, decimal};

/// Any text, for a plain pdflatex. Characters that its fonts lack are written as their code.
pub fn escape(text: &str) -> String {
    let mut out = String::new();
    for c in text.chars() {
        match c {
            'a'..='z' | 'A'..='Z' | '0'..='9' | '(' | ')' | '[' | ']' | '.' | '+' | '=' | '/' | '*' | '@' => {
                out.push(c)
            }
            // Braces keep these from joining into ligatures, and from babel's shorthands.
            ',' | '-' | '!' | '?' | ':' | ';' => out.extend(['{', c, '}']),
            ' ' => out.push_str("\\ "),
            '\'' => out.push_str("{\\ttfamily\\char13}"),
            '!'..='~' => out.push_str(&format!("{{\\ttfamily\\char{}}}", c as u32)),
            '’' => out.push_str("{'}"),
            'ü' => out.push_str("{\\\"u}"),
            '…' => out.push_str("\\makebox[.7em]{.\\hss.\\hss.}"),
            '·' => out.push_str("$\\cdot$"),
            '×' => out.push_str("$\\times$"),
            '≠' => out.push_str("$\\neq$"),
            '←' => out.push_str("$\\leftarrow$"),
            '→' => out.push_str("$\\rightarrow$"),
            _ => out.push_str(&format!("U+{:04X}", c as u32)),
        }
    }
    out
}

fn point((x, y): Point) -> String {
    format!("({},{})", decimal(x), decimal(y))
}

fn rectangle(rect: Rect) -> String {
    format!("{}rectangle{}", point(rect.at(0.0, 0.0)), point(rect.at(1.0, 1.0)))
}

fn options(style: Style) -> String {
    let mut options = style.fill.map_or(String::new(), |ink| format!("fill=ql-{},", ink.name()));
    if let Some((ink, width)) = style.stroke {
        options += &format!("draw=ql-{},line width={}\\qlunit,", ink.name(), decimal(width));
        if style.dashed {
            let [on, off] = dashes(width).map(decimal);
            options += &format!("dash pattern=on {on}\\qlunit off {off}\\qlunit,");
        }
    }
    options
}

fn outline(run: &[Point]) -> String {
    match run {
        [a, b, c, d, end] if a == end && (b.0, b.1, d.0, d.1) == (c.0, a.1, a.0, c.1) => {
            format!("{}rectangle{}", point(*a), point(*c))
        }
        _ => run.iter().map(|&at| point(at)).collect::<Vec<_>>().join("--"),
    }
}

fn text(at: Point, font: Font, words: &str) -> String {
    let run = |(ink, run): (Option<crate::scene::Ink>, &str)| match ink {
        Some(ink) => format!(
            "{{\\color{{ql-{}}}{}{}}}",
            ink.name(),
            if font.face == Face::Code { "" } else { "\\bfseries " },
            escape(run)
        ),
        None => escape(run),
    };
    let (anchor, face) = (
        ["base west", "base", "base east"][font.anchor as usize],
        ["", "\\bfseries ", "\\ttfamily "][font.face as usize],
    );
    let words: String = runs(words).into_iter().map(run).collect();
    format!("\\qltext{{{anchor}}}{{{}}}{{{}}}{{{}}}{{{face}{words}}}\n", font.ink.name(), decimal(font.size), point(at))
}

pub fn commands(marks: &[Mark], out: &mut String) {
    for mark in marks {
        match mark {
            Mark::Box(rect, radius, style) => {
                let radius = decimal(radius.min(rect.w.min(rect.h) / 2.0));
                *out += &format!("\\path[{}rounded corners={radius}\\qlunit]{};\n", options(*style), rectangle(*rect));
            }
            // TeX reads a line at a time into a small buffer.
            Mark::Path(path, style) => {
                *out += &format!(
                    "\\path[{}]{};\n",
                    options(*style),
                    path.0.iter().map(|run| outline(run)).collect::<Vec<_>>().join("\n")
                );
            }
            Mark::Text(at, font, words) => *out += &text(*at, *font, words),
            Mark::Group(group, marks) => {
                let mut scope = group.offset.map_or(String::new(), |offset| format!("shift={{{}}},", point(offset)));
                scope.extend(group.faded.then(|| format!("opacity={FADED}")));
                if scope.is_empty() && group.clip.is_none() {
                    commands(marks, out);
                    continue;
                }
                *out += &format!("\\begin{{scope}}[{scope}]\n");
                out.extend(group.clip.map(|clip| format!("\\clip{};\n", rectangle(clip))));
                commands(marks, out);
                *out += "\\end{scope}\n";
            }
        }
    }
}
