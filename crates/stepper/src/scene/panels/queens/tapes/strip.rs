//! One list, as a strip of cells that slides behind a window.
//!
//! A cell is drawn at the place that it has in row 1's list, and the whole strip is moved by the
//! row's offset. So a cell is the same element from every row, and a change of row is a slide.

use super::cell::{self, Fill};
use super::measures::TapeMeasures;
use crate::scene::signs::Sign;
use crate::scene::{Group, Picture, QueensView};
use picture::{Ink, Point, Rect, Style, Text, text};
use prolog::{Printer, Term};
use queens::{Event, Layer, Member, Tape};
use std::rc::Rc;

/// This many cells beyond each end of the window are drawn too, so that they can be seen sliding out.
const CELLS_OUT_OF_SIGHT: i32 = 2;
/// A cell's height, as a share of the tape's.
const CELL_HEIGHT: f32 = 0.88;
/// The gap on each side of a cell, as a share of a column's width.
const CELL_GAP: f32 = 0.025;
/// The least width, in pixels, of a cell that has room for a variable's name.
const NARROWEST_NAMED_CELL: f32 = 22.0;

#[derive(Debug)]
pub struct Strip<'a> {
    queens: &'a QueensView<'a>,
    measures: &'a TapeMeasures,
    layer: Layer,
    tape: &'a Tape,
    /// How many cells the list lies left of where row 1 has it.
    offset: i32,
    /// The column of the cell that belongs to the square under the pointer.
    lit: Option<i32>,
    shows_terms: bool,
    shows_names: bool,
}

impl<'a> Strip<'a> {
    pub fn new(queens: &'a QueensView<'a>, measures: &'a TapeMeasures, layer: Layer, shows_terms: bool) -> Strip<'a> {
        let layers = &queens.board.layers;
        let row = queens.tape_row().unwrap_or(1);
        // The query's own Ds still has the cell that clause (2) takes off for the last row.
        let extra_cells = if queens.row().is_none() { layers.slide(layer, 1, 2).max(0) } else { 0 };
        let offset = layers.row(row).offsets[layer] - extra_cells;
        let lit = queens.pointed_square.and_then(|square| Some(layers.same_cell(layer, square, row)? + extra_cells));
        let shows_names = shows_terms && measures.pitch >= NARROWEST_NAMED_CELL;
        Strip { queens, measures, layer, tape: &queens.tapes()[layer], offset, lit, shows_terms, shows_names }
    }

    pub fn draw(&self, picture: &mut Picture) {
        let in_sight = self.measures.columns_in_sight();
        let drawn = in_sight.start() - CELLS_OUT_OF_SIGHT..=in_sight.end() + CELLS_OUT_OF_SIGHT;
        let window = self.measures.cells(self.layer, in_sight);
        let offset = Point::new(-self.offset as f32 * self.measures.pitch, 0.0);
        picture.group(Group { clip: Some(window), ..Group::default() }, |picture| {
            picture.group(Group { offset: Some(offset), ..Group::of("strip") }, |picture| {
                for column in drawn {
                    self.cell(picture, column);
                }
            });
        });
    }

    fn cell(&self, picture: &mut Picture, column: i32) {
        let place = column + self.offset;
        let gap = (self.measures.pitch * CELL_GAP).min(self.measures.scale.gap / 3.0);
        let slot = self.measures.cells(self.layer, place..=place);
        let rect = Rect::around(slot.centre(), slot.width - 2.0 * gap, slot.height * CELL_HEIGHT);

        let is_lit = self.lit == Some(column);
        let matters = self.measures.columns_on_board().contains(&column)
            || self.change(column).is_some()
            || self.is_under_cursor(column)
            || self.just_written(column).is_some()
            || is_lit;
        let variable = self.variable(column);
        picture.group(Group { key: Some(place), faded: !matters, variable, ..Group::of("cell") }, |picture| {
            self.content(picture, column, rect);
            if is_lit {
                let style = Style::stroke(Ink::Pointer, self.measures.scale.gap / 4.0);
                picture.group(Group::of("lit"), |picture| cell::outline(picture, rect, style));
            }
        });
    }

    fn content(&self, picture: &mut Picture, column: i32, rect: Rect) {
        let in_decimal = |member| self.queens.puzzle.listing().notation.in_decimal(member);
        match self.member(column) {
            Some(Term::Var(name)) => {
                let is_named = self.shows_names && !Term::is_anonymous(name);
                let name = if is_named { Text::from(&**name) } else { Text::default() };
                match self.change(column) {
                    Some(sign) => cell::changed(picture, rect, self.layer, sign, &name),
                    None => cell::free(picture, rect, &name),
                }
            }
            Some(member) if self.just_written(column).is_some() => {
                // The empty cell is what is seen sliding into place.
                cell::free(picture, rect, &Text::default());
                picture.group(Group::of("written"), |picture| {
                    cell::bound(picture, rect, self.layer, &in_decimal(member), Fill::Solid)
                });
            }
            Some(member) => cell::bound(picture, rect, self.layer, &in_decimal(member), Fill::Tinted),
            None => self.beyond_the_members(picture, column, rect),
        }
    }

    /// Without the terms, a cell that an open list can still gain looks free, and a list's end shows only when it
    /// stops `pq`.
    fn beyond_the_members(&self, picture: &mut Picture, column: i32, rect: Rect) {
        let is_open = matches!(self.tape.list.end(), Term::Var(_));
        if column >= 1 && is_open {
            if self.shows_terms {
                cell::not_yet_made(picture, rect)
            } else {
                cell::free(picture, rect, &Text::default())
            }
        }
        if column == self.length() + 1 && (self.shows_terms || (!is_open && self.is_under_cursor(column))) {
            cell::name(picture, rect, Ink::Muted, &self.ending());
        }
    }

    /// What follows the members: `[]`, or the tail of an open list.
    fn ending(&self) -> Text {
        match self.tape.list.end() {
            _ if self.tape.list.is_list() => "[]".into(),
            Term::Var(_) if !(self.shows_names && self.queens.is_opening()) => "|_".into(),
            tail => text!["|", Printer::BRIEF.print(tail)],
        }
    }

    fn length(&self) -> i32 {
        self.tape.list.members().len() as i32
    }

    fn member(&self, column: i32) -> Option<&'a Term> {
        if column >= 1 {
            self.tape.list.members().get(column as usize - 1)
        } else {
            self.tape.before.iter().nth_back(column.unsigned_abs() as usize)
        }
    }

    fn just_written(&self, column: i32) -> Option<&'a Member> {
        let member = self.queens.board.layers.at(self.layer, self.queens.row()?, column)?;
        member.is_just_written().then_some(member)
    }

    /// The variable that is in `column`, or was until this step. The tail of an open list stands in the first place
    /// after its members.
    fn variable(&self, column: i32) -> Option<Rc<str>> {
        let term = if column == self.length() + 1 { Some(self.tape.list.end()) } else { self.member(column) };
        match term? {
            Term::Var(name) => (!Term::is_anonymous(name)).then(|| name.clone()),
            _ => self.just_written(column)?.variable().cloned(),
        }
    }

    /// A plus if this step added the cell in `column`, and a minus if it took it off. Such cells lie just left of the board.
    fn change(&self, column: i32) -> Option<Sign> {
        let (Event::Unfold(shifts), None) = (self.queens.board.event, self.queens.viewpoint) else { return None };
        let taken = shifts[self.layer]?;
        let changed_columns = 1 - taken.abs()..=0;
        if !changed_columns.contains(&column) || self.member(column).is_none() {
            return None;
        }
        Some(if taken > 0 { Sign::Minus } else { Sign::Plus })
    }

    fn is_under_cursor(&self, column: i32) -> bool {
        self.queens.square().is_some_and(|square| square.column as i32 == column)
    }
}
