//! Two terms in columns, with a link between each pair of parts. Lengths are in ems of the code.

use super::card::{Card, PITCH};
use crate::scene::{Group, Picture};
use crate::text::unification::{Column, Meeting};
use picture::typesetting::{shorten, width};
use picture::{Face, Ink, Path, Point, Rect, Style, Text};

/// The margin around a pair of parts.
const MARGIN: f32 = 0.3;
const LINK_STROKE: f32 = 0.09;
const CROSS_SIDE: f32 = 0.55;
const CROSS_STROKE: f32 = 0.14;
const CLASH_RADIUS: f32 = 0.25;

/// The labels of the two terms.
#[derive(Clone, Copy, Debug)]
pub struct Rows<'a> {
    pub upper: &'a str,
    pub lower: &'a str,
}

/// The columns that share a line.
pub type Band = Vec<Column>;

fn column_width(column: &Column) -> f32 {
    let widest = width(&column.upper, Face::Code).max(width(&column.lower, Face::Code));
    if column.meeting == Meeting::Shared { widest } else { widest + MARGIN }
}

fn band_width(band: &[Column]) -> f32 {
    band.iter().map(column_width).sum()
}

/// Breaks the columns between arguments into bands `ems` wide. Returns `None` if they do not fit in `most_bands`.
pub fn fill(columns: &[Column], ems: f32, most_bands: usize) -> Option<Vec<Band>> {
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
pub fn cut(columns: Vec<Column>, ems: f32) -> Band {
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

#[derive(Debug)]
pub struct AlignedTerms<'a> {
    pub card: &'a Card,
    pub rows: Rows<'a>,
    pub bands: Vec<Band>,
    /// The font size of the code, in ems of the card.
    pub size: f32,
}

/// A column in its place.
#[derive(Debug)]
struct PlacedColumn<'a> {
    column: &'a Column,
    upper: Point,
    lower: Point,
}

impl AlignedTerms<'_> {
    pub fn draw(&self, picture: &mut Picture) {
        let placed = self.place();
        let whole = |side: fn(&Column) -> &Text| Text::join(self.bands.iter().flatten().map(side), "");
        let Rows { upper, lower } = self.rows;
        let label = format!("{upper}: {}; {lower}: {}", whole(|column| &column.upper), whole(|column| &column.lower));
        let font = self.card.font(self.size, Face::Code, Ink::Text);
        picture.group(Group { label: Some(label), ..Group::of("diagram") }, |picture| {
            self.card.label(picture, self.card.sections.upper(0), upper);
            self.card.label(picture, self.card.sections.lower(0), lower);
            self.draw_links(picture, &placed);
            picture.group(Group::of("upper"), |picture| {
                for part in &placed {
                    picture.centred(part.upper, font, &part.column.upper);
                }
            });
            picture.group(Group::of("lower"), |picture| {
                for part in &placed {
                    picture.centred(part.lower, font, &part.column.lower);
                }
            });
        });
    }

    fn place(&self) -> Vec<PlacedColumn<'_>> {
        let mut placed = Vec::new();
        for (index, band) in self.bands.iter().enumerate() {
            let mut indent = 0.0;
            for column in band {
                let width = column_width(column) * self.size;
                let upper = self.card.at(self.card.sections.upper(index).indented(), indent + width / 2.0);
                let lower = self.card.at(self.card.sections.lower(index).indented(), indent + width / 2.0);
                placed.push(PlacedColumn { column, upper, lower });
                indent += width;
            }
        }
        placed
    }

    fn draw_links(&self, picture: &mut Picture, placed: &[PlacedColumn]) {
        let em = self.card.em;
        let mut links = Path::default();
        let mut crosses = Path::default();
        for PlacedColumn { column, upper, lower } in placed {
            let centre = Point::new(upper.x, upper.y.midpoint(lower.y));
            let between = lower.y - upper.y - PITCH * em;
            match column.meeting {
                Meeting::Shared => {}
                Meeting::Parts => {
                    let link = Rect::around(centre, 0.0, between);
                    links.runs.push(vec![link.at(0.0, 0.0), link.at(0.0, 1.0)]);
                }
                Meeting::Clash => {
                    let ground =
                        Rect::around(centre, column_width(column) * self.size * em, between + 2.0 * PITCH * em);
                    picture.rect(ground, CLASH_RADIUS * em, Style::fill(Ink::ClashTint));
                    crosses.cross(Rect::around(centre, CROSS_SIDE * em, CROSS_SIDE * em));
                }
            }
        }
        picture.path(links, Style::stroke(Ink::Pointer, LINK_STROKE * em));
        picture.path(crosses, Style::stroke(Ink::Clash, CROSS_STROKE * em));
    }
}
