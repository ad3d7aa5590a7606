//! A range of steps as a Beamer document.
//!
//! Each slide is an overlay, and a `frame` environment holds several. Only the open environment is kept in memory.

use crate::scene::Picture;
use picture::ColourScheme;
use picture::tikz::{self, TikzWriter};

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

const END_DOCUMENT: &str = "\\endgroup\n\\end{document}\n";

#[derive(Debug)]
pub struct Beamer {
    scheme: ColourScheme,
    /// The indices of the slides that the handout prints.
    handout: Vec<usize>,
    /// How many slides have been added.
    slides: usize,
    open: Environment,
}

/// A `frame` environment that is being filled.
#[derive(Debug, Default)]
struct Environment {
    body: String,
    overlays: usize,
    handout_pages: usize,
}

impl Beamer {
    /// `notable` tells for each slide whether it deserves a page of the handout.
    pub fn new(notable: &[bool], scheme: ColourScheme) -> Beamer {
        Beamer { scheme, handout: handout(notable), slides: 0, open: Environment::default() }
    }

    /// The start of the file. The colours are a macro, `\qllight` or `\qldark`, so that one talk can use both.
    pub fn preamble(&self) -> String {
        let slide_macro = SLIDE_MACRO.replace("OPTIONS", tikz::OPTIONS);
        let colours = format!("\\def\\ql{}{{%\n{}}}\n", self.scheme.name(), tikz::colours(self.scheme));
        [BEGIN_PREAMBLE, tikz::MACROS, &slide_macro, &colours, BEGIN_DOCUMENT].concat()
    }

    /// Adds a slide, and returns the next part of the file. That is empty until an environment is full.
    pub fn add(&mut self, picture: &Picture) -> String {
        let open = &mut self.open;
        let is_printed = self.handout.contains(&self.slides);
        self.slides += 1;
        open.overlays += 1;
        open.handout_pages += usize::from(is_printed);
        let page = if is_printed { open.handout_pages } else { 0 };
        let commands = TikzWriter::IN_PIXELS.commands(&picture.marks);
        open.body += &format!("\\only<{}|handout:{page}>{{%\n{commands}}}%\n", open.overlays);
        let is_full = open.overlays == MAX_OVERLAYS || open.body.len() >= MAX_FRAME_BYTES;
        if is_full { self.close_environment() } else { String::new() }
    }

    /// The rest of the file.
    pub fn end(mut self) -> String {
        self.close_environment() + END_DOCUMENT
    }

    fn close_environment(&mut self) -> String {
        let Environment { body, overlays, handout_pages } = std::mem::take(&mut self.open);
        if overlays == 0 {
            return String::new();
        }
        let mode = if handout_pages > 0 { "" } else { "<handout:0>" };
        let colours = self.scheme.name();
        format!("\\begin{{frame}}{mode}[plain,c]\n\\ql{colours}\\qlslide{{%\n{body}}}\n\\end{{frame}}\n")
    }
}

/// Chooses the slides to print: the first, the last, and evenly spaced notable ones between.
fn handout(notable: &[bool]) -> Vec<usize> {
    let last = notable.len().saturating_sub(1);
    let ends = [0, last];
    let between: Vec<usize> = (1..last).filter(|&index| notable[index]).collect();
    let every = between.len().div_ceil(MAX_HANDOUT_PAGES - ends.len()).max(1);
    between.into_iter().step_by(every).chain(ends).collect()
}
