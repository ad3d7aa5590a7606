//! Files and links made from the same scene as the screen.

mod beamer;
mod link;
mod markup;
#[cfg(test)]
mod tests;
mod tex;
mod zip;

use crate::options::{Options, Panel};
use crate::scene::text::{Face, count, grouped};
use crate::scene::{Anchor, Font, Group, Ink, Picture, Rect, Style, TreeView, View, stage, tree};
pub use beamer::Beamer;
pub use link::fragment;
pub use markup::{page, snippet, svg_file};
pub use zip::Zip;

pub const MAX_FRAMES: usize = 500;
pub const TOO_MANY_FRAMES: &str = "This range has more than 500 frames. Narrow it with the options from and to, \
    or move by queen or by solution.";

#[derive(Clone, Copy, PartialEq)]
pub enum Format {
    Svg,
    Png,
    Zip,
    Beamer,
    Html,
}

pub const FORMATS: [(&str, Format); 5] = [
    ("svg", Format::Svg),
    ("png", Format::Png),
    ("zip", Format::Zip),
    ("beamer", Format::Beamer),
    ("html", Format::Html),
];

impl Format {
    pub fn media_type(self) -> &'static str {
        ["image/svg+xml", "image/png", "application/zip", "application/x-tex", "text/html"][self as usize]
    }

    pub fn file_name(self, n: usize, step: u64) -> String {
        match self {
            Format::Zip => format!("queens-{n}-frames.zip"),
            Format::Beamer => format!("queens-{n}.tex"),
            _ => format!("queens-{n}-step-{step}.{}", FORMATS[self as usize].0),
        }
    }
}

/// A step as a 16:9 slide, whatever the shape of the window.
pub fn slide(view: &View, options: &Options) -> Picture {
    const WHOLE: Rect = Rect::new(0.0, 0.0, 1280.0, 720.0);
    let all = [Panel::Board, Panel::Layers, Panel::Tapes, Panel::Program, Panel::Caption];
    let panels = if options.has_stage() { &options.panels[..] } else { &all };
    let mut picture = stage(view, panels, WHOLE.w, WHOLE.h - 30.0);
    picture.height = WHOLE.h;
    picture.rect(Rect { y: WHOLE.h - 31.0, h: 31.0, ..WHOLE }, 0.0, Style::fill(Ink::Paper));
    let position = &view.moment.position;
    let footer = format!("step {} · {} so far", grouped(position.step), count(position.answers, "answer"));
    picture.text(WHOLE.at(0.985, 0.972), Font::new(16.0, Face::Regular, Ink::Muted).anchored(Anchor::End), &footer);
    picture
}

/// The search tree as a 16:9 slide, which grows to hold a large one.
pub fn tree_slide(view: &TreeView) -> Picture {
    let (mut drawn, _) = tree(view, 1200.0, 675.0);
    let unit = (drawn.width / 15.0).max(drawn.height / 8.4);
    let mut picture = Picture::new(16.0 * unit, 9.0 * unit);
    picture.rect(Rect::new(0.0, 0.0, picture.width, picture.height), 0.0, Style::fill(Ink::Card));
    let (opened, offset) =
        (picture.open(), ((picture.width - drawn.width) / 2.0, (picture.height - drawn.height) / 2.0));
    picture.marks.append(&mut drawn.marks);
    picture.close(opened, Group { offset: Some(offset), ..Group::default() });
    picture
}
