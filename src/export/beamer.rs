//! A range of steps as a Beamer document.

use super::tex::commands;
use crate::scene::{INKS, Picture};

/// Beamer reads a whole frame again for each overlay, and must hold it in TeX's memory.
const MAX_OVERLAYS: usize = 20;
const MAX_FRAME_BYTES: usize = 400_000;
const MAX_HANDOUT_PAGES: usize = 12;

const PREAMBLE: &str = r"% Made with Queen Layers. Compile it with pdflatex; add the class option handout for a short print version.
% To use it in your own talk, copy the lines from \usepackage{tikz} to \begin{document}, and the frames.
\documentclass[aspectratio=169]{beamer}
\setbeamertemplate{navigation symbols}{}
\usepackage{tikz}
\newlength{\qlunit}\setlength{\qlunit}{\dimexpr\paperwidth/1300\relax}
\newcommand{\qltext}[5]{\pgfmathsetmacro{\qlscale}{#3*\qlunit/9.4}%
  \node[anchor=#1,text=ql-#2,inner sep=0,scale=\qlscale,font=\sffamily\fontsize{10}{10}\selectfont] at #4 {#5};}
";

/// The fixed bounding box keeps the overlays from jumping.
const PICTURE: &str = r"\makebox[\linewidth]{\begin{tikzpicture}[x=\qlunit,y=-\qlunit,line cap=round,line join=round]
\useasboundingbox (0,0) rectangle (1280,700);
";

#[derive(Default)]
pub struct Beamer {
    /// The commands of each step, and whether it is worth a page of the handout.
    overlays: Vec<(String, bool)>,
}

impl Beamer {
    pub fn add(&mut self, picture: &Picture, notable: bool) {
        let mut overlay = String::new();
        commands(&picture.marks, &mut overlay);
        self.overlays.push((overlay, notable));
    }

    /// The first step, the last, and an even choice of the notable ones between.
    fn handout(&self) -> Vec<usize> {
        let last = self.overlays.len().saturating_sub(1);
        let notable: Vec<usize> = (1..last).filter(|&index| self.overlays[index].1).collect();
        let every = notable.len().div_ceil(MAX_HANDOUT_PAGES - 2).max(1);
        notable.into_iter().step_by(every).chain([0, last]).collect()
    }

    pub fn document(&self, dark: bool) -> String {
        let mut out = PREAMBLE.to_string();
        for (name, by_day, by_night) in INKS {
            out += &format!("\\definecolor{{ql-{name}}}{{HTML}}{{{:06X}}}\n", if dark { by_night } else { by_day });
        }
        out += "\\begin{document}\n\\setbeamercolor{background canvas}{bg=ql-paper}\n";
        let (handout, mut next) = (self.handout(), 0);
        while next < self.overlays.len() {
            let (mut body, mut pages) = (String::new(), 0);
            for slide in 1..=MAX_OVERLAYS {
                let Some((overlay, _)) = self.overlays.get(next).filter(|_| body.len() < MAX_FRAME_BYTES) else {
                    break;
                };
                let printed = handout.contains(&next);
                pages += usize::from(printed);
                body += &format!("\\only<{slide}|handout:{}>{{%\n{overlay}}}%\n", if printed { pages } else { 0 });
                next += 1;
            }
            let mode = if pages == 0 { "<handout:0>" } else { "" };
            out += &format!("\\begin{{frame}}{mode}[plain]\n{PICTURE}{body}\\end{{tikzpicture}}}}\n\\end{{frame}}\n");
        }
        out + "\\end{document}\n"
    }
}
