//! A range of steps as a Beamer document.
//!
//! It writes only what goes around the overlays. The caller keeps those, so that hundreds of them can stay out of wasm
//! memory.

use super::Frame;
use picture::ColourScheme;
use picture::tikz::{self, Writer};

// Beamer reads a whole frame again for each overlay, and must hold it in TeX's memory.
const MAX_OVERLAYS: usize = 20;
const MAX_FRAME_BYTES: usize = 120_000;

const MAX_HANDOUT_PAGES: usize = 12;

const BEGIN_PREAMBLE: &str = r"% Made with Queen Layers. Compile it with pdflatex; add the class option handout for a short print version.
% To use it in your own talk, copy the lines from \usepackage{tikz} to \begin{document} into its preamble,
% and those from \begingroup to \endgroup among its frames. One talk can hold several exports.
\documentclass[aspectratio=169]{beamer}
\usepackage{tikz}
";

/// `\qlslide{commands}` draws in the middle of the page, whatever its shape and the theme's margins and sidebars.
/// Its bounding box is a point, so the overlays do not jump.
const SLIDE_MACRO: &str = r"\long\def\qlslide#1{\setlength{\qlunit}{\dimexpr\paperwidth/1280\relax}%
  \ifdim720\qlunit>\paperheight\setlength{\qlunit}{\dimexpr\paperheight/720\relax}\fi
  \vskip0pt plus1filll\nointerlineskip
  \moveright\dimexpr\paperwidth/2-1in-\hoffset-\oddsidemargin\relax\hbox{\begin{tikzpicture}[OPTIONS]
  \useasboundingbox (640,360);
  \fill[ql-paper] (640,360) +(-\paperwidth,-\paperheight) rectangle +(\paperwidth,\paperheight);
  \clip (0,0) rectangle (1280,720);
  #1\end{tikzpicture}}%
  \vskip0pt plus1filll}
";

const BEGIN_DOCUMENT: &str = r"\begin{document}
\begingroup
\setbeamertemplate{navigation symbols}{}
";

const END_OVERLAY: &str = "}%\n";
const END_FRAME: &str = "}\n\\end{frame}\n";
const END_DOCUMENT: &str = "\\endgroup\n\\end{document}\n";

#[derive(Debug, Default)]
pub struct Beamer {
    overlays: Vec<Overlay>,
}

#[derive(Debug)]
struct Overlay {
    bytes: usize,
    /// Whether it places a queen, fails or is a page of the proof, which makes it worth a page of the handout.
    is_notable: bool,
}

impl Beamer {
    /// Adds a frame of the export, and returns its overlay.
    pub fn add(&mut self, Frame { picture, stop, claim, .. }: &Frame) -> String {
        let commands = Writer::IN_PIXELS.commands(&picture.marks);
        let is_notable = claim.is_some() || stop.after.spy_hits > stop.before.spy_hits;
        self.overlays.push(Overlay { bytes: commands.len(), is_notable });
        commands
    }

    /// The text before each overlay, and then that after the last.
    pub fn surroundings(&self, scheme: ColourScheme) -> Vec<String> {
        let handout = self.handout();
        let mut pieces = Vec::new();
        let mut piece = preamble(scheme);
        let mut first = 0;
        while first < self.overlays.len() {
            let frame = first..self.end_of_frame(first);
            let is_printed = handout.iter().any(|index| frame.contains(index));
            let mode = if is_printed { "" } else { "<handout:0>" };
            piece += &format!("\\begin{{frame}}{mode}[plain,c]\n\\ql{}\\qlslide{{%\n", scheme.name());
            let mut printed = 0;
            for index in frame.clone() {
                let mut page = 0;
                if handout.contains(&index) {
                    printed += 1;
                    page = printed;
                }
                pieces.push(format!("{piece}\\only<{}|handout:{page}>{{%\n", index - first + 1));
                piece = END_OVERLAY.into();
            }
            piece += END_FRAME;
            first = frame.end;
        }
        pieces.push(piece + END_DOCUMENT);
        pieces
    }

    /// The index after the last overlay of the `frame` environment that starts at `first`.
    fn end_of_frame(&self, first: usize) -> usize {
        let mut end = first;
        let mut bytes = 0;
        while end < self.overlays.len() && end - first < MAX_OVERLAYS && bytes < MAX_FRAME_BYTES {
            bytes += self.overlays[end].bytes;
            end += 1;
        }
        end
    }

    /// The overlays to print: the first, the last, and an even choice of the notable ones between.
    fn handout(&self) -> Vec<usize> {
        let last = self.overlays.len().saturating_sub(1);
        let ends = [0, last];
        let notable: Vec<usize> = (1..last).filter(|&index| self.overlays[index].is_notable).collect();
        let every = notable.len().div_ceil(MAX_HANDOUT_PAGES - ends.len()).max(1);
        notable.into_iter().step_by(every).chain(ends).collect()
    }
}

/// The colours are a macro, `\qllight` or `\qldark`, so that one talk can hold exports of both.
fn preamble(scheme: ColourScheme) -> String {
    let slide_macro = SLIDE_MACRO.replace("OPTIONS", tikz::OPTIONS);
    let colours = format!("\\def\\ql{}{{%\n{}}}\n", scheme.name(), tikz::colours(scheme));
    [BEGIN_PREAMBLE, tikz::MACROS, &slide_macro, &colours, BEGIN_DOCUMENT].concat()
}
