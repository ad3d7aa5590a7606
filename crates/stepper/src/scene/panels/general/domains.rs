//! The domains panel: the values that each variable has left, those that this step removed, and what removed them.

use crate::scene::panels::general::{GeneralPanel, GeneralView};
use crate::scene::tools::{draw_heading, tool_height};
use crate::scene::{Group, Picture, Place, Wish};
use crate::text::{constraints as words, formula};
use picture::{Ink, Path, Rect, Scale, Size, Style, Text, boxes};
use prolog::{Domain, DomainRow, Narrowing};

const WISHED: Size = Size::new(600.0, 280.0);
/// A domain that has spanned more values than this is written as text, and not as a strip of cells.
const MOST_CELLS: i64 = 20;
/// The printer's detail for the constraint beside a row.
const CAUSE_DETAIL: usize = 4;

// These lengths are in ems of code.
const ROW_HEIGHT: f32 = 1.25;
const TEXT_WIDTH: f32 = 9.0;
const LEAST_CAUSE_WIDTH: f32 = 6.0;
const WIDEST_NAME: f32 = 5.0;

#[derive(Debug)]
pub struct DomainsPanel;

impl GeneralPanel for DomainsPanel {
    fn wish(&self, _view: &GeneralView) -> Option<Wish> {
        Some(Wish { size: WISHED, place: Place::Detail })
    }

    fn stacked_height(&self, _view: &GeneralView, _frame: Size) -> f32 {
        WISHED.height
    }

    fn draw(&self, picture: &mut Picture, view: &GeneralView, mut area: Rect) {
        let table = view.data.domains();
        let heading = area.take_top(tool_height(view.scale));
        let fits = |scale| Sheet::new(view, scale, area).has_one_column();
        let sheet = Sheet::new(view, view.enlarged_scale(fits), area);
        let rows = sheet.rows_in_sight();
        let remark = match table.omitted + table.rows.len() - rows.len() {
            0 => words::DOMAINS_HINT.into(),
            hidden => words::variables_left_out(hidden),
        };
        draw_heading(picture, heading, view.scale, words::DOMAINS, &remark, Vec::new());
        picture.group(Group::of("rows"), |picture| {
            if rows.is_empty() {
                let font = view.scale.sentence_font().in_ink(Ink::Muted);
                boxes::paragraph(picture, area, font, view.scale.least(), &words::NO_DOMAINS.into());
            }
            for (index, row) in rows.into_iter().enumerate() {
                picture.group(Group::of("domain"), |picture| sheet.draw_row(picture, row, sheet.place(index)));
            }
        });
    }

    fn describe(&self, view: &GeneralView) -> Option<String> {
        Some(words::description(view.data.domains()))
    }
}

/// The measures of the table. Its rows run down one column, or down several if there are many.
struct Sheet<'a> {
    view: &'a GeneralView<'a>,
    scale: Scale,
    area: Rect,
    /// The least and the greatest value that has a cell. All strips share them, so that equal values line up.
    axis: Option<(i64, i64)>,
    name_width: f32,
    cell_width: f32,
    rows_per_column: usize,
    columns: usize,
}

impl<'a> Sheet<'a> {
    fn new(view: &'a GeneralView<'a>, scale: Scale, area: Rect) -> Sheet<'a> {
        let (rows, font) = (&view.data.domains().rows, scale.code_font());
        let names = rows.iter().map(|row| font.width(&formula::variable(&row.variable)));
        let name_width = names.fold(0.0, f32::max).min(WIDEST_NAME * font.size) + scale.gap;
        let cell_width = |(low, high): (i64, i64)| {
            let longest = low.to_string().len().max(high.to_string().len());
            font.width(&"0".repeat(longest).into()) + 0.7 * font.size
        };
        let strip_width = |(low, high): (i64, i64)| (high - low + 1) as f32 * cell_width((low, high));
        let mut axis = None;
        for (low, high) in rows.iter().filter_map(|row| row.first_bounds) {
            let wider = axis.map_or((low, high), |(least, greatest): (i64, i64)| (low.min(least), high.max(greatest)));
            if wider.1 - wider.0 < MOST_CELLS && name_width + strip_width(wider) <= area.width {
                axis = Some(wider);
            }
        }
        let width = name_width + axis.map_or(TEXT_WIDTH * font.size, strip_width) + scale.gap;
        let rows_per_column = ((area.height / (ROW_HEIGHT * font.size)) as usize).max(1);
        let columns = rows.len().div_ceil(rows_per_column).min(((area.width + scale.gap) / width) as usize).max(1);
        Sheet {
            view,
            scale,
            area,
            axis,
            name_width,
            cell_width: axis.map_or(0.0, cell_width),
            rows_per_column,
            columns,
        }
    }

    /// Whether every row fits in one column, with room for its constraint beside it.
    fn has_one_column(&self) -> bool {
        let cells = self.axis.map_or(0, |(low, high)| high - low + 1) as f32;
        let least = self.name_width + cells * self.cell_width + 2.0 * LEAST_CAUSE_WIDTH * self.scale.body;
        self.view.data.domains().rows.len() <= self.rows_per_column && least <= self.area.width
    }

    fn narrowings(&self, row: &DomainRow) -> impl Iterator<Item = &'a Narrowing> {
        self.view.step.propagation.narrowings.iter().filter(|narrowing| narrowing.variable == row.variable)
    }

    /// The rows that there is room for, in order. Those that the step changed go first, and bound variables last.
    fn rows_in_sight(&self) -> Vec<&'a DomainRow> {
        let mut rows: Vec<(usize, &DomainRow)> = self.view.data.domains().rows.iter().enumerate().collect();
        rows.sort_by_cached_key(|(_, row)| {
            (!row.domain.is_empty(), self.narrowings(row).next().is_none(), row.domain.value().is_some())
        });
        rows.truncate(self.columns * self.rows_per_column);
        rows.sort_unstable_by_key(|&(index, _)| index);
        rows.into_iter().map(|(_, row)| row).collect()
    }

    fn place(&self, index: usize) -> Rect {
        let (width, height) = (self.area.width / self.columns as f32, ROW_HEIGHT * self.scale.body);
        let (column, line) = (index / self.rows_per_column, index % self.rows_per_column);
        Rect::new(self.area.x + column as f32 * width, self.area.y + line as f32 * height, width, height)
    }

    fn draw_row(&self, picture: &mut Picture, row: &DomainRow, mut rect: Rect) {
        let scale = self.scale;
        let font = scale.code_font().in_ink(if row.domain.is_empty() { Ink::Clash } else { Ink::Text });
        let name = Rect { width: self.name_width - scale.gap, ..rect.take_left(self.name_width) };
        boxes::line(picture, name, font, scale.least(), &formula::variable(&row.variable));
        let is_on_axis = |&(low, high): &(i64, i64)| row.first_bounds.is_some_and(|own| low <= own.0 && own.1 <= high);
        if let Some((low, high)) = self.axis.filter(is_on_axis) {
            // A variable that had no finite domain has lost too many values to cross them out.
            let before = self.narrowings(row).map(|narrowing| &narrowing.before).find(|before| before.size().is_some());
            for value in low..=high {
                self.draw_cell(picture, value, &row.domain, before, rect.take_left(self.cell_width));
            }
        } else {
            let text: Text = if row.domain.is_empty() { words::NO_VALUE.into() } else { row.domain.to_string().into() };
            let width = (font.width(&text) + scale.hairline).max(TEXT_WIDTH * font.size).min(rect.width - scale.gap);
            boxes::line(picture, rect.take_left(width), font, scale.small, &text);
        }
        rect.take_left(scale.gap);
        // The constraint that matters most is the one that empties the domain, or else the one that removes most.
        let causes: Vec<&Narrowing> = self.narrowings(row).filter(|narrowing| narrowing.constraint.is_some()).collect();
        let weight = |cause: &&&Narrowing| (cause.after.is_empty(), cause.removed().size().unwrap_or(u64::MAX));
        let main = causes.iter().rev().max_by_key(weight).and_then(|cause| cause.constraint.as_ref());
        if let Some(main) = main.filter(|_| rect.width >= LEAST_CAUSE_WIDTH * font.size) {
            let has_others = causes.iter().any(|cause| cause.constraint.as_ref() != Some(main));
            let cause = words::narrowed_by(self.view.printer(CAUSE_DETAIL), main, has_others);
            let ink = if row.domain.is_empty() { Ink::Clash } else { Ink::Muted };
            boxes::line(picture, rect, font.sized(scale.small).in_ink(ink), scale.small, &cause);
        }
    }

    fn draw_cell(&self, picture: &mut Picture, value: i64, domain: &Domain, before: Option<&Domain>, cell: Rect) {
        let (scale, tile) = (self.scale, cell.inset(self.scale.hairline));
        let radius = scale.gap / 3.0;
        let (ground, ink) = if domain.value() == Some(value) {
            (Ink::Text, Ink::Paper)
        } else if domain.contains(value) {
            (Ink::Used, Ink::Text)
        } else if before.is_some_and(|before| before.contains(value)) {
            (Ink::ClashTint, Ink::Clash)
        } else {
            return picture.rect(Rect::square(cell.centre(), radius), radius / 2.0, Style::fill(Ink::Rule));
        };
        picture.rect(tile, radius, Style::fill(ground));
        picture.centred(cell.centre(), scale.code_font().in_ink(ink), value.to_string());
        if ink == Ink::Clash {
            picture.path(Path::line(tile.at(0.1, 0.9), tile.at(0.9, 0.1)), Style::stroke(ink, 2.0 * scale.hairline));
        }
    }
}
