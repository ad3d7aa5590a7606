//! A range of steps as a Beamer document.

use super::tikz;
use crate::scene::{ColourScheme, Picture};
use crate::timeline::Transition;

// Beamer reads a whole frame again for each overlay, and must hold it in TeX's memory.
const MAX_OVERLAYS: usize = 20;
const MAX_FRAME_BYTES: usize = 120_000;

const MAX_HANDOUT_PAGES: usize = 12;

const PREAMBLE: &str = r"% Made with Queen Layers. Compile it with pdflatex; add the class option handout for a short print version.
% To use it in your own talk, copy the lines from \usepackage{tikz} to \begin{document}, and the frames.
\documentclass[aspectratio=169]{beamer}
\setbeamertemplate{navigation symbols}{}
\usepackage{tikz}
\newlength{\qlunit}\setlength{\qlunit}{\dimexpr\paperwidth/1300\relax}
";

const BEGIN_DOCUMENT: &str = r"\begin{document}
\setbeamercolor{background canvas}{bg=ql-paper}
";

/// The fixed bounding box keeps the overlays from jumping.
const BEGIN_PICTURE: &str = r"\makebox[\linewidth]{\begin{tikzpicture}[x=\qlunit,y=-\qlunit,line cap=round,line join=round]
\useasboundingbox (0,0) rectangle (1280,700);
";

const END_PICTURE: &str = "\\end{tikzpicture}}\n";

#[derive(Debug, Default)]
pub struct Beamer {
    overlays: Vec<Overlay>,
}

#[derive(Debug)]
struct Overlay {
    commands: String,
    /// Whether it places a queen or fails, which makes it worth a page of the handout.
    is_notable: bool,
}

impl Beamer {
    /// Adds the `picture` of the step that `transition` makes.
    pub fn add(&mut self, picture: &Picture, transition: &Transition) {
        let is_notable = transition.after.spy_hits > transition.before.spy_hits;
        self.overlays.push(Overlay { commands: tikz::commands(picture), is_notable });
    }

    pub fn document(&self, scheme: ColourScheme) -> String {
        let mut out = String::from(PREAMBLE);
        out += &tikz::definitions(scheme);
        out += BEGIN_DOCUMENT;

        let handout = self.handout();
        let mut frame = Frame::default();
        for (index, overlay) in self.overlays.iter().enumerate() {
            frame.add(overlay, if handout.contains(&index) { Handout::Printed } else { Handout::LeftOut });
            if frame.is_full() || index + 1 == self.overlays.len() {
                out += &frame.source();
                frame = Frame::default();
            }
        }
        out + "\\end{document}\n"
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

#[derive(Clone, Copy, Debug)]
enum Handout {
    Printed,
    LeftOut,
}

/// One `frame` environment, as it fills with overlays.
#[derive(Debug, Default)]
struct Frame {
    body: String,
    overlays: usize,
    handout_pages: usize,
}

impl Frame {
    fn add(&mut self, overlay: &Overlay, handout: Handout) {
        self.overlays += 1;
        let page = match handout {
            Handout::Printed => {
                self.handout_pages += 1;
                self.handout_pages
            }
            Handout::LeftOut => 0,
        };
        self.body += &format!("\\only<{}|handout:{page}>{{%\n{}}}%\n", self.overlays, overlay.commands);
    }

    fn is_full(&self) -> bool {
        self.overlays >= MAX_OVERLAYS || self.body.len() >= MAX_FRAME_BYTES
    }

    fn source(&self) -> String {
        let mode = if self.handout_pages == 0 { "<handout:0>" } else { "" };
        format!("\\begin{{frame}}{mode}[plain]\n{BEGIN_PICTURE}{}{END_PICTURE}\\end{{frame}}\n", self.body)
    }
}
