//! One picture as a file to `\input` in a paper.

use super::crop::{Cropped, crop};
use super::{FOREIGN_MACROS, MACROS, OPTIONS, TikzWriter, colours, comment, foreign_characters, tex_size, texts};
use crate::{ColourScheme, Picture, Size};

const HEADING: &str = r"% A figure made with Queen Layers. It needs \usepackage{tikz}, and no other package.
% \input it where it is to stand. It shrinks to fit the line and the page, so a minipage sets its width.
";

/// The largest coordinate. TeX has no length above 16,383 points.
const MOST_UNITS: f32 = 15_000.0;
/// The largest scale. At it, a tree's text is about as large as a paper's.
const MOST_POINTS_PER_PIXEL: f32 = 0.55;
/// The share of the page's height that a figure may take. The rest is for a caption.
const MOST_OF_PAGE: f32 = 0.85;
// The margins of a light figure and of a dark one, in pixels.
const MARGIN_ON_PAGE: f32 = 2.0;
const MARGIN_ON_GROUND: f32 = 12.0;

/// Printed text should have at least this many points.
pub const LEAST_POINTS: f32 = 7.0;
/// The room for a figure on a usual page, in points. LaTeX's class `article` has text of 345 by 550 points.
pub const USUAL_ROOM: Size = Size::new(345.0, 550.0 * MOST_OF_PAGE);

/// The scale at which a figure of this size is printed on a usual page.
pub fn points_per_pixel(size: Size) -> f32 {
    // The extra pixels allow for the rounding in `shrink_to`.
    let around = 2.0 * MARGIN_ON_GROUND + 2.0;
    Size::new(size.width + around, size.height + around).scale_to_fit(USUAL_ROOM).min(MOST_POINTS_PER_PIXEL)
}

/// The size of the figure's smallest text on a usual page, in points.
pub fn smallest_type<A: Clone, R>(picture: &Picture<A, R>) -> Option<f32> {
    let Cropped { marks, bounds, .. } = crop(picture);
    let smallest = texts(&marks).into_iter().map(|(font, _)| tex_size(font)).reduce(f32::min)?;
    Some(smallest * points_per_pixel(bounds.size()))
}

/// `remarks` are written as a comment near the top of the file.
pub fn tikz_figure<A: Clone, R>(picture: &Picture<A, R>, scheme: ColourScheme, remarks: &str) -> String {
    let Cropped { marks, bounds, ground } = crop(picture);
    // A light figure stands on the page itself; a dark one could not be read there.
    let (margin, fill) = match scheme {
        ColourScheme::Light => (MARGIN_ON_PAGE, String::new()),
        ColourScheme::Dark => (MARGIN_ON_GROUND, format!(",fill=ql-{}", ground.name())),
    };
    let bounds = bounds.inset(-margin);
    let writer = TikzWriter { units_per_pixel: picture.size.scale_to_fit(Size::square(MOST_UNITS)).min(1.0) };
    let size = bounds.scaled(writer.units_per_pixel).size();

    let foreign_macros = if foreign_characters(&marks).is_empty() { "" } else { FOREIGN_MACROS };
    let mut out = [HEADING, &comment(remarks), "\\begingroup\n", MACROS, foreign_macros, &colours(scheme)].concat();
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
