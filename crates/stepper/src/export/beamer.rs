//! A range of steps as a Beamer document.
//!
//! Each slide is an overlay, and a `frame` environment holds several. Only the open environment is kept in memory.

use super::ExportWarning;
use super::slide::slide_size;
use crate::options::Aspect;
use crate::scene::Picture;
use picture::tikz::{self, TikzWriter};
use picture::{ColourScheme, Size, decimal};
use std::collections::BTreeSet;

// Beamer rereads a whole frame for each overlay and holds it in TeX's memory, so frames are kept small.
const MAX_OVERLAYS: usize = 20;
const MAX_FRAME_BYTES: usize = 120_000;

const MAX_HANDOUT_PAGES: usize = 12;

const HEADING: &str = r"% Made with Queen Layers. Compile it with pdflatex; add the class option handout for a short print version.
% To use it in your own talk, copy the lines from \usepackage{tikz} to \begin{document} into its preamble,
% and those from \begingroup to \endgroup among its frames. One talk can hold several exports.
";

/// Defines a macro that draws its argument in the middle of the page, whatever the page's shape and the theme's margins
/// and sidebars. The bounding box is a point, so the overlays do not jump. The words in capitals are filled in.
const SLIDE_MACRO: &str = r"\long\defNAME#1{\setlength{\qlunit}{\dimexpr\paperwidth/WIDTH\relax}%
  \ifdimHEIGHT\qlunit>\paperheight\setlength{\qlunit}{\dimexpr\paperheight/HEIGHT\relax}\fi
  \vskip0pt plus1filll\nointerlineskip
  \moveright\dimexpr\paperwidth/2-1in-\hoffset-\oddsidemargin\relax\hbox{\begin{tikzpicture}[OPTIONS]
  \useasboundingbox (MIDDLE);
  \fill[ql-paper] (MIDDLE) +(-\paperwidth,-\paperheight) rectangle +(\paperwidth,\paperheight);
  \clip (0,0) rectangle (WIDTH,HEIGHT);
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
    aspect: Aspect,
    scheme: ColourScheme,
    /// The indices of the slides that the handout prints.
    handout: Vec<usize>,
    /// How many slides have been added.
    slides: usize,
    open: Environment,
    /// The characters so far that pdflatex cannot print.
    foreign: BTreeSet<char>,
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
    pub fn new(notable: &[bool], aspect: Aspect, scheme: ColourScheme) -> Beamer {
        Beamer {
            aspect,
            scheme,
            handout: handout(notable),
            slides: 0,
            open: Environment::default(),
            foreign: BTreeSet::new(),
        }
    }

    /// The start of the file. The colours are a macro, `\qllight` or `\qldark`, so that one talk can use both.
    pub fn preamble(&self) -> String {
        let Size { width, height } = slide_size(self.aspect);
        let slide_macro = SLIDE_MACRO
            .replace("NAME", self.macro_name())
            .replace("WIDTH", &decimal(width))
            .replace("HEIGHT", &decimal(height))
            .replace("MIDDLE", &format!("{},{}", decimal(width / 2.0), decimal(height / 2.0)))
            .replace("OPTIONS", tikz::OPTIONS);
        let ratio = <&str>::from(self.aspect).replace(':', "");
        let class = format!("\\documentclass[aspectratio={ratio}]{{beamer}}\n\\usepackage{{tikz}}\n");
        let colours = format!("\\def\\ql{}{{%\n{}}}\n", self.scheme.name(), tikz::colours(self.scheme));
        [HEADING, &class, tikz::MACROS, &slide_macro, &colours, BEGIN_DOCUMENT].concat()
    }

    /// Adds a slide, and returns the next part of the file. An environment is held back until it is full.
    pub fn add(&mut self, picture: &Picture) -> String {
        let mut text = self.note_foreign_characters(picture);
        let open = &mut self.open;
        let is_printed = self.handout.contains(&self.slides);
        self.slides += 1;
        open.overlays += 1;
        open.handout_pages += usize::from(is_printed);
        let page = if is_printed { open.handout_pages } else { 0 };
        let commands = TikzWriter::IN_PIXELS.commands(&picture.marks);
        open.body += &format!("\\only<{}|handout:{page}>{{%\n{commands}}}%\n", open.overlays);
        if open.overlays == MAX_OVERLAYS || open.body.len() >= MAX_FRAME_BYTES {
            text += &self.close_environment();
        }
        text
    }

    pub fn warning(&self) -> Option<ExportWarning> {
        ExportWarning::of_foreign(self.foreign.clone())
    }

    /// The rest of the file.
    pub fn end(mut self) -> String {
        self.close_environment() + END_DOCUMENT
    }

    /// At the first slide that has such characters, returns a warning and the macros that print them.
    fn note_foreign_characters(&mut self, picture: &Picture) -> String {
        let has_macros = !self.foreign.is_empty();
        self.foreign.extend(tikz::foreign_characters(&picture.marks));
        match self.warning() {
            Some(warning) if !has_macros => tikz::comment(&warning.remark()) + tikz::FOREIGN_MACROS,
            Some(_) | None => String::new(),
        }
    }

    /// Each shape has its own macro, so that one talk can use both.
    fn macro_name(&self) -> &'static str {
        match self.aspect {
            Aspect::Wide => "\\qlslide",
            Aspect::Narrow => "\\qlnarrowslide",
        }
    }

    fn close_environment(&mut self) -> String {
        let Environment { body, overlays, handout_pages } = std::mem::take(&mut self.open);
        if overlays == 0 {
            return String::new();
        }
        let mode = if handout_pages > 0 { "" } else { "<handout:0>" };
        let (colours, slide_macro) = (self.scheme.name(), self.macro_name());
        format!("\\begin{{frame}}{mode}[plain,c]\n\\ql{colours}{slide_macro}{{%\n{body}}}\n\\end{{frame}}\n")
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
