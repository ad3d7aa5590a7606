//! Two terms in columns, with a link between each pair of parts.

use super::sheet::DETAILS;
use crate::scene::signs::Sign;
use crate::scene::{Group, Picture};
use crate::text::unification::{Column, Meeting};
use picture::typesetting::{shorten, width};
use picture::{Face, Font, Ink, Path, Rect, Scale, Style, Text};

/// The margin around a pair of parts, in ems.
const MARGIN: f32 = 0.3;

/// The labels of the two terms.
#[derive(Clone, Copy, Debug)]
pub struct Rows<'a> {
    pub upper: &'a str,
    pub lower: &'a str,
}

/// The columns that share a line.
type Band = Vec<Column>;

/// The height of a band: a piece of each term, the links between them, and a gap.
pub fn band_height(scale: Scale) -> f32 {
    2.0 * scale.code_font().line_height() + scale.small + scale.gap / 2.0
}

#[derive(Debug)]
pub struct AlignedTerms {
    bands: Vec<Band>,
    font: Font,
    scale: Scale,
}

impl AlignedTerms {
    /// The most detailed form that fits in `most_bands` of this width. `columns` is given the printer's detail.
    pub fn fit(columns: impl Fn(usize) -> Vec<Column>, room: f32, most_bands: usize, scale: Scale) -> AlignedTerms {
        let ems = room / scale.small;
        let bands = DETAILS.into_iter().find_map(|detail| fill(&columns(detail), ems, most_bands));
        let bands = bands.unwrap_or_else(|| vec![cut(columns(1), ems)]);
        let widest = bands.iter().map(|band| band_width(band)).fold(0.0, f32::max);
        let font = scale.code_font().sized((room / widest).clamp(scale.small, scale.body));
        AlignedTerms { bands, font, scale }
    }

    pub fn columns(&self) -> impl Iterator<Item = &Column> {
        self.bands.iter().flatten()
    }

    pub fn height(&self) -> f32 {
        self.bands.len() as f32 * band_height(self.scale)
    }

    /// The distance from the upper term to the lower.
    pub fn drop(&self) -> f32 {
        self.scale.code_font().line_height() + self.scale.small
    }

    pub fn draw(&self, picture: &mut Picture, rows: Rows, mut rect: Rect) {
        let scale = self.scale;
        let mut placed = Vec::new();
        for band in &self.bands {
            let mut row = rect.take_top(band_height(scale));
            row.take_bottom(scale.gap / 2.0);
            placed.extend(band.iter().map(|column| (column, row.take_left(column_width(column) * self.font.size))));
        }
        let upper = Text::join(self.columns().map(|column| &column.upper), "");
        let lower = Text::join(self.columns().map(|column| &column.lower), "");
        let label = format!("{}: {upper}; {}: {lower}", rows.upper, rows.lower);
        picture.group(Group::named("diagram", label), |picture| {
            let mut links = Path::default();
            for &(column, cell) in &placed {
                let link = Rect::around(cell.centre(), 0.0, scale.small);
                match column.meeting {
                    Meeting::Shared => {}
                    Meeting::Parts => links.runs.push(vec![link.at(0.0, 0.0), link.at(0.0, 1.0)]),
                    Meeting::Clash => {
                        picture.rect(cell, scale.gap / 2.0, Style::fill(Ink::ClashTint));
                        Sign::Cross.draw(picture, cell.centre(), scale.body, Ink::Clash);
                    }
                }
            }
            picture.path(links, Style::stroke(Ink::Pointer, 2.0 * scale.hairline));
            for (class, down) in [("upper", -0.5), ("lower", 0.5)] {
                picture.group(Group::of(class), |picture| {
                    for (column, cell) in &placed {
                        let at = cell.centre().moved(0.0, down * self.drop());
                        picture.centred(at, self.font, if down < 0.0 { &column.upper } else { &column.lower });
                    }
                });
            }
        });
    }
}

/// The width of a column, in ems.
fn column_width(column: &Column) -> f32 {
    let widest = width(&column.upper, Face::Code).max(width(&column.lower, Face::Code));
    if column.meeting == Meeting::Shared { widest } else { widest + MARGIN }
}

fn band_width(band: &[Column]) -> f32 {
    band.iter().map(column_width).sum()
}

/// Breaks the columns between arguments into bands `ems` wide. Returns `None` if they do not fit in `most_bands`.
fn fill(columns: &[Column], ems: f32, most_bands: usize) -> Option<Vec<Band>> {
    let mut bands: Vec<Band> = Vec::new();
    for argument in columns.chunk_by(|left, right| left.argument.is_some() || right.argument.is_none()) {
        match bands.last_mut() {
            Some(band) if band_width(band) + band_width(argument) <= ems => band.extend_from_slice(argument),
            _ if band_width(argument) <= ems => bands.push(argument.to_vec()),
            _ => return None,
        }
    }
    (bands.len() <= most_bands).then_some(bands)
}

/// The first columns, as far as one band holds them.
fn cut(columns: Vec<Column>, ems: f32) -> Band {
    let rest = Column { upper: "…".into(), lower: "…".into(), meeting: Meeting::Shared, argument: None };
    let widest = ems / 2.0;
    let mut room = ems - column_width(&rest);
    let mut band = Vec::new();
    for mut column in columns {
        column.upper = shorten(&column.upper, Face::Code, widest);
        column.lower = shorten(&column.lower, Face::Code, widest);
        room -= column_width(&column);
        if room < 0.0 {
            band.push(rest);
            break;
        }
        band.push(column);
    }
    band
}
