//! One picture as a file to `\input` in a paper.

use super::crop::{Cropped, crop};
use super::{MACROS, OPTIONS, TikzWriter, colours};
use crate::{ColourScheme, Picture, Size};

const HEADING: &str = r"% A figure made with Queen Layers. It needs \usepackage{tikz}, and no other package.
% \input it where it is to stand. It shrinks to fit the line and the page, so a minipage sets its width.
";

/// TeX has no number above 16,383.
const MOST_UNITS: f32 = 15_000.0;
/// At its largest, a tree's text is about as large as a paper's.
const MOST_POINTS_PER_PIXEL: f32 = 0.55;
/// Of the height of the text, which leaves room for a caption.
const MOST_OF_PAGE: f32 = 0.85;
// Around what is drawn, in pixels.
const MARGIN_ON_PAGE: f32 = 2.0;
const MARGIN_ON_GROUND: f32 = 12.0;

pub fn tikz_figure<A: Clone, R>(picture: &Picture<A, R>, scheme: ColourScheme) -> String {
    let Cropped { marks, bounds, ground } = crop(picture);
    // A light figure stands on the page itself; a dark one could not be read there.
    let (margin, fill) = match scheme {
        ColourScheme::Light => (MARGIN_ON_PAGE, String::new()),
        ColourScheme::Dark => (MARGIN_ON_GROUND, format!(",fill=ql-{}", ground.name())),
    };
    let bounds = bounds.inset(-margin);
    let writer = TikzWriter { units_per_pixel: picture.size.scale_to_fit(Size::square(MOST_UNITS)).min(1.0) };
    let size = bounds.scaled(writer.units_per_pixel).size();

    let mut out = [HEADING, "\\begingroup\n", MACROS, &colours(scheme)].concat();
    out += &format!("\\setlength{{\\qlunit}}{{{}pt}}%\n", MOST_POINTS_PER_PIXEL / writer.units_per_pixel);
    out += &shrink_to("\\linewidth", size.width);
    out += &shrink_to("\\textheight", size.height / MOST_OF_PAGE);
    out += &format!("\\noindent\\begin{{tikzpicture}}[{OPTIONS}]\n");
    out += &format!("\\path[use as bounding box{fill}]{};\n", writer.rectangle(bounds));
    out += &writer.commands(&marks);
    out + "\\end{tikzpicture}%\n\\endgroup\n"
}

/// Makes the unit so small that `units` of it fit in the length `room`.
fn shrink_to(room: &str, units: f32) -> String {
    // One more, since TeX rounds the quotient.
    let unit = format!("\\dimexpr{room}/{}\\relax", units.ceil() as u32 + 1);
    format!("\\ifdim\\qlunit>{unit}\\setlength{{\\qlunit}}{{{unit}}}\\fi\n")
}
