//! The tools that slides are made with, and what a lecturer must do in each.

use super::{Companion, Format};
use strum::VariantArray;

#[derive(Clone, Copy, PartialEq, Eq, Debug, Default, VariantArray)]
pub enum Tool {
    #[default]
    Reveal,
    Iframe,
    Slidev,
    Marp,
    Quarto,
    Jupyter,
    Beamer,
    PowerPoint,
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Offer {
    Companion(Companion),
    File { format: Format, label: &'static str },
}

/// One thing to do. Its parts are read in this order, as one sentence.
#[derive(PartialEq, Eq, Debug)]
pub struct Instruction {
    /// A button for each.
    pub offers: &'static [Offer],
    pub words: &'static str,
    pub code: Option<&'static str>,
}

const SCRIPT: Offer = Offer::Companion(Companion::Script);

const REVEAL: &[Instruction] = &[
    Instruction { offers: &[SCRIPT], words: "beside your deck.", code: None },
    Instruction { offers: &[], words: "Add to the deck’s list of plugins:", code: Some("QueenLayers.reveal") },
];
const IFRAME: &[Instruction] = &[
    Instruction { offers: &[Offer::Companion(Companion::Page)], words: "beside your page.", code: None },
    Instruction { offers: &[], words: "In the talk, click the frame once. The clicker then steps it.", code: None },
];
const SLIDEV: &[Instruction] = &[Instruction { offers: &[SCRIPT], words: "beside", code: Some("slides.md") }];
const MARP: &[Instruction] = &[
    Instruction { offers: &[SCRIPT], words: "beside your talk.", code: None },
    Instruction { offers: &[], words: "Build it with", code: Some("marp --html talk.md") },
    Instruction { offers: &[], words: "In the talk, click the picture once. The clicker then steps it.", code: None },
];
const QUARTO: &[Instruction] = &[
    Instruction {
        offers: &[SCRIPT, Offer::Companion(Companion::QuartoPlugin)],
        words: "beside your talk, in a new folder",
        code: Some("queen-layers"),
    },
    Instruction { offers: &[], words: "Add to the talk’s header:", code: Some("revealjs-plugins: [queen-layers]") },
];
const JUPYTER: &[Instruction] = &[Instruction { offers: &[SCRIPT], words: "beside your notebook.", code: None }];
const BEAMER: &[Instruction] = &[
    Instruction {
        offers: &[Offer::File { format: Format::Beamer, label: "Save Beamer overlays" }],
        words: "and compile them with",
        code: Some("pdflatex"),
    },
    Instruction { offers: &[], words: "The file’s first lines say what to copy into your own talk.", code: None },
];
const POWERPOINT: &[Instruction] = &[
    Instruction {
        offers: &[Offer::File { format: Format::Pptx, label: "Save PowerPoint slides" }],
        words: "with the captions as notes.",
        code: None,
    },
    Instruction { offers: &[], words: "Open the file, and copy its slides into your talk.", code: None },
];

impl Tool {
    pub fn label(self) -> &'static str {
        match self {
            Tool::Reveal => "reveal.js",
            Tool::Iframe => "iframe",
            Tool::Slidev => "Slidev",
            Tool::Marp => "Marp",
            Tool::Quarto => "Quarto",
            Tool::Jupyter => "Jupyter",
            Tool::Beamer => "Beamer",
            Tool::PowerPoint => "PowerPoint",
        }
    }

    /// Where its snippet goes. None for a tool that takes pictures, and cannot run the widget.
    pub fn pasting(self) -> Option<&'static str> {
        match self {
            Tool::Reveal => Some("and paste it among your slides."),
            Tool::Iframe => Some("and paste it into your page."),
            Tool::Slidev => Some("and paste it after a slide."),
            Tool::Marp | Tool::Quarto => Some("and paste it into a slide."),
            Tool::Jupyter => Some("and run it in a Python cell."),
            Tool::Beamer | Tool::PowerPoint => None,
        }
    }

    pub fn is_live(self) -> bool {
        self.pasting().is_some()
    }

    /// Whether the widget itself walks through the stops. Slidev's clicks can only pick one from a list.
    pub fn lets_the_widget_walk(self) -> bool {
        self.is_live() && self != Tool::Slidev
    }

    /// All but the pasting.
    pub fn instructions(self) -> &'static [Instruction] {
        match self {
            Tool::Reveal => REVEAL,
            Tool::Iframe => IFRAME,
            Tool::Slidev => SLIDEV,
            Tool::Marp => MARP,
            Tool::Quarto => QUARTO,
            Tool::Jupyter => JUPYTER,
            Tool::Beamer => BEAMER,
            Tool::PowerPoint => POWERPOINT,
        }
    }
}
