//! The tools that slides are made with, and what a lecturer must do in each.

use super::{Companion, Format};
use strum::VariantArray;

#[derive(Clone, Copy, PartialEq, Eq, Debug, Default, VariantArray)]
pub enum SlideTool {
    #[default]
    Reveal,
    /// A reveal.js deck whose slides are in a Markdown file.
    RevealMarkdown,
    /// A reveal.js deck whose Markdown is in a `textarea` of its page.
    RevealTextarea,
    Quarto,
    Slidev,
    Marp,
    Jupyter,
    Iframe,
    PowerPoint,
    Beamer,
    Gif,
    Frames,
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Download {
    Companion(Companion),
    File { format: Format, label: &'static str },
}

/// One thing to do. Its parts are read in this order, as one sentence.
#[derive(PartialEq, Eq, Debug)]
pub struct Instruction {
    /// The files to save. Each gets a button.
    pub downloads: &'static [Download],
    pub words: &'static str,
    pub code: Option<&'static str>,
}

const SCRIPT: Download = Download::Companion(Companion::Script);

// The script cannot be part of the snippet, since a browser runs no script that Markdown makes.
const REVEAL: &[Instruction] = &[
    Instruction {
        downloads: &[SCRIPT],
        words: "beside the deck’s page, and put this before the page’s other scripts:",
        code: Some("<script src=\"queen-layers.js\"></script>"),
    },
    Instruction { downloads: &[], words: "Add to the end of the list of plugins:", code: Some("QueenLayers.reveal") },
];
const IFRAME: &[Instruction] = &[
    Instruction { downloads: &[Download::Companion(Companion::Page)], words: "beside your page.", code: None },
    Instruction { downloads: &[], words: "In the talk, click the frame once. The clicker then steps it.", code: None },
];
const SLIDEV: &[Instruction] = &[Instruction { downloads: &[SCRIPT], words: "beside", code: Some("slides.md") }];
const MARP: &[Instruction] = &[
    Instruction { downloads: &[SCRIPT], words: "beside your talk.", code: None },
    Instruction { downloads: &[], words: "Build it with", code: Some("marp --html talk.md") },
    Instruction {
        downloads: &[],
        words: "In the talk, click the picture once. The clicker then steps it.",
        code: None,
    },
];
const QUARTO: &[Instruction] = &[
    Instruction {
        downloads: &[SCRIPT, Download::Companion(Companion::QuartoPlugin)],
        words: "beside your talk, in a new folder",
        code: Some("queen-layers"),
    },
    Instruction {
        downloads: &[], words: "Add to the talk’s header:", code: Some("revealjs-plugins: [queen-layers]")
    },
];
const JUPYTER: &[Instruction] = &[Instruction { downloads: &[SCRIPT], words: "beside your notebook.", code: None }];
const BEAMER: &[Instruction] = &[
    Instruction {
        downloads: &[Download::File { format: Format::Beamer, label: "Save Beamer overlays" }],
        words: "and compile them with",
        code: Some("pdflatex"),
    },
    Instruction { downloads: &[], words: "The file’s first lines say what to copy into your own talk.", code: None },
];
const POWERPOINT: &[Instruction] = &[
    Instruction {
        downloads: &[Download::File { format: Format::Pptx, label: "Save PowerPoint slides" }],
        words: "with the captions as notes.",
        code: None,
    },
    Instruction { downloads: &[], words: "Open the file, and copy its slides into your talk.", code: None },
];

const GIF: &[Instruction] = &[Instruction {
    downloads: &[Download::File { format: Format::Gif, label: "Save GIF" }],
    words: "for any page or slide. It plays in a loop.",
    code: None,
}];
const FRAMES: &[Instruction] = &[Instruction {
    downloads: &[Download::File { format: Format::Zip, label: "Save PNG frames" }],
    words: "in a zip, with a numbered picture for each slide.",
    code: None,
}];

impl SlideTool {
    pub fn label(self) -> &'static str {
        match self {
            SlideTool::Reveal => "reveal.js",
            SlideTool::RevealMarkdown => "reveal.js, with a Markdown file",
            SlideTool::RevealTextarea => "reveal.js, with Markdown in a textarea",
            SlideTool::Iframe => "Any web page, in an iframe",
            SlideTool::Slidev => "Slidev",
            SlideTool::Marp => "Marp",
            SlideTool::Quarto => "Quarto",
            SlideTool::Jupyter => "Jupyter",
            SlideTool::Beamer => "Beamer",
            SlideTool::PowerPoint => "PowerPoint",
            SlideTool::Gif => "An animated GIF",
            SlideTool::Frames => "PNG frames",
        }
    }

    /// Says where to paste the snippet. It is `None` for a tool that takes pictures and cannot run the widget.
    pub fn pasting(self) -> Option<&'static str> {
        match self {
            SlideTool::Reveal => Some("and paste it among your slides."),
            SlideTool::Iframe => Some("and paste it into your page."),
            SlideTool::Slidev => Some("and paste it after a slide."),
            SlideTool::RevealMarkdown | SlideTool::RevealTextarea | SlideTool::Marp | SlideTool::Quarto => {
                Some("and paste it into a slide.")
            }
            SlideTool::Jupyter => Some("and run it in a Python cell."),
            SlideTool::Beamer | SlideTool::PowerPoint | SlideTool::Gif | SlideTool::Frames => None,
        }
    }

    pub fn is_live(self) -> bool {
        self.pasting().is_some()
    }

    /// Whether the widget itself walks through the stops. Slidev's clicks can only pick one from a list.
    pub fn lets_the_widget_walk(self) -> bool {
        self.is_live() && self != SlideTool::Slidev
    }

    /// What the lecturer must do, apart from pasting the snippet.
    pub fn instructions(self) -> &'static [Instruction] {
        match self {
            SlideTool::Reveal | SlideTool::RevealMarkdown | SlideTool::RevealTextarea => REVEAL,
            SlideTool::Iframe => IFRAME,
            SlideTool::Slidev => SLIDEV,
            SlideTool::Marp => MARP,
            SlideTool::Quarto => QUARTO,
            SlideTool::Jupyter => JUPYTER,
            SlideTool::Beamer => BEAMER,
            SlideTool::PowerPoint => POWERPOINT,
            SlideTool::Gif => GIF,
            SlideTool::Frames => FRAMES,
        }
    }
}
