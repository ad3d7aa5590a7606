//! The proof tree of the current answer or branch. Atoms are wide, so it is drawn as an outline with one atom per line.

mod outline;
mod row;

use super::Commentary;
use crate::options::{Fold, Panel};
use crate::scene::panels::general::{GeneralPanel, GeneralView};
use crate::scene::signs::LEAST_TARGET;
use crate::scene::viewport::{Viewport, fold_tool};
use crate::scene::{FigureFit, Group, Picture, Place, Wish};
use crate::text::derivation::{self, DerivationLegend, RowEmphasis, Standing};
use outline::{OutlineRow, ProofOutline};
use picture::{Face, Font, Ink, Point, Rect, Size, Style, Text, boxes};
use prolog::timeline::Target;
use row::{ROW_HEIGHT, RowDrawing, Wording};
use std::ops::Range;

const WISHED_SIZE: Size = Size::new(720.0, 480.0);
/// The position of the step's goal, in fractions of the window.
const SPOT: Point = Point::new(0.5, 0.6);
/// The lines for the note under the outline.
const NOTE_LINES: f32 = 2.0;
/// The number of rows drawn beyond each end of the window, so that rows glide in and out of it.
const SPARE_ROWS: usize = 2;
/// The outline glides only within a block of this many rows. A move to another block is instant, so that the outline
/// does not fly in from far away.
const GLIDING_ROWS: usize = 64;
/// The largest share of the width that indentation may take.
const INDENT_SHARE: f32 = 0.25;

// These lengths are in ems.
const MARGIN: f32 = 0.6;
const INDENT: f32 = 1.1;
const LEAST_INDENT: f32 = 0.5;
/// The least width of a row at any zoom. The user pans to see what does not fit in the window.
const LEAST_WIDTH: f32 = 22.0;
/// In a window narrower than this, no zoom shows long atoms both whole and legible. Unfolding then widens the rows, and
/// the user pans to read them.
const NARROW: f32 = 36.0;

const FIGURE_EM: f32 = 16.0;
const FIGURE_ROWS: usize = 300;
const FIGURE_MOST_WIDTH: f32 = 160.0;

#[derive(Debug)]
pub struct DerivationPanel;

impl GeneralPanel for DerivationPanel {
    fn wish(&self, _view: &GeneralView) -> Option<Wish> {
        Some(Wish { size: WISHED_SIZE, place: Place::Side })
    }

    fn stacked_height(&self, _view: &GeneralView, frame: Size) -> f32 {
        Viewport::stacked_height(WISHED_SIZE, frame)
    }

    fn draw(&self, picture: &mut Picture, view: &GeneralView, mut area: Rect) {
        let scale = view.scale;
        let heading = area.take_top(scale.title_font().line_height());
        picture.text(heading.at(0.0, 0.5), scale.title_font().in_ink(Ink::Muted), derivation::title(view.step));
        let foot = area.take_bottom(NOTE_LINES * scale.note_font().line_height());
        let viewport = Viewport::new(view, Panel::Derivation, area);
        let window = viewport.window;
        let outline = ProofOutline::new(view);
        // The goals of the queens program are long.
        let natural = if view.commentary.is_some() { scale.small } else { scale.body }.max(LEAST_TARGET / ROW_HEIGHT);
        let em = natural * view.options.magnification();
        let pitch = ROW_HEIGHT * em;
        let mut bounds = Rect::new(0.0, 0.0, window.width.max(LEAST_WIDTH * em), outline.rows.len() as f32 * pitch);
        // At an answer, the window shows the root of the proof.
        let followed = if view.step.answer.is_some() { 0 } else { outline.current.unwrap_or(0) };
        let origin = viewport.origin(bounds, Point::new(0.0, (followed as f32 + 0.5) * pitch), SPOT);

        let row_at = |y: f32| (((y - origin.y) / pitch).round() as usize).min(outline.rows.len());
        let in_sight = row_at(window.y)..row_at(window.bottom());
        if view.options.fold == Fold::Off && window.width < NARROW * natural {
            bounds.width = bounds.width.max(whole_width(view, &outline.rows[in_sight.clone()]) * em);
        }
        let sheet = OutlineSheet { view, outline: &outline, origin, em, width: bounds.width, in_sight };
        let is_fold = |row: &OutlineRow| matches!(row.standing, Standing::Resolved { uses: 2.., .. });
        let mut tools = Vec::from_iter(fold_tool(view.options, outline.rows.iter().any(is_fold)));
        tools.extend(viewport.moving_tools(view.options, bounds.size()));
        viewport.draw_foot(picture, tools, &Text::default());
        boxes::paragraph(picture, foot, scale.note_font(), scale.small, &derivation::note(view.step, sheet.legend()));
        viewport.draw_window(picture, bounds.moved(origin), |picture| sheet.draw_gliding(picture));
    }

    /// The rows have their own labels, so the panel needs no description.
    fn describe(&self, _view: &GeneralView) -> Option<String> {
        None
    }

    /// Draws up to the first `FIGURE_ROWS` rows.
    fn whole(&self, view: &GeneralView, _fit: FigureFit) -> Option<Picture> {
        let outline = ProofOutline::new(view);
        let rows = &outline.rows[..outline.rows.len().min(FIGURE_ROWS)];
        let ems = whole_width(view, rows);
        let origin = Point::new(0.0, MARGIN * FIGURE_EM);
        let sheet = OutlineSheet {
            view,
            outline: &outline,
            origin,
            em: FIGURE_EM,
            width: ems * FIGURE_EM,
            in_sight: 0..rows.len(),
        };

        let note = derivation::note(view.step, sheet.legend());
        let font = Font::new(FIGURE_EM, Face::Regular, Ink::Muted);
        let note_height = boxes::paragraph_height(font, &note, (ems - 2.0 * MARGIN) * FIGURE_EM);
        let height = (rows.len() as f32 * ROW_HEIGHT + 2.0 * MARGIN) * FIGURE_EM + note_height;
        let mut picture = Picture::new(Size::new(sheet.width, height));
        picture.rect(picture.bounds(), 0.0, Style::fill(Ink::Card));
        sheet.draw_rows(&mut picture, 0);
        let foot = picture.bounds().inset(MARGIN * FIGURE_EM).take_bottom(note_height);
        boxes::paragraph(&mut picture, foot, font, FIGURE_EM, &note);
        Some(picture)
    }
}

/// The width, in ems, that shows every atom of `rows` unfolded.
fn whole_width(view: &GeneralView, rows: &[OutlineRow]) -> f32 {
    let deepest = rows.iter().map(|row| row.level).max().unwrap_or(0).min(FIGURE_ROWS) as f32 * INDENT;
    let widest = rows.iter().map(|row| Wording::read(view, row, FIGURE_MOST_WIDTH).width()).fold(0.0, f32::max);
    (deepest + widest + 2.0 * MARGIN).ceil().max(LEAST_WIDTH)
}

/// The position and scale of an outline in the picture. Lengths are in pixels.
struct OutlineSheet<'a> {
    view: &'a GeneralView<'a>,
    outline: &'a ProofOutline,
    origin: Point,
    em: f32,
    width: f32,
    in_sight: Range<usize>,
}

impl OutlineSheet<'_> {
    fn legend(&self) -> DerivationLegend {
        let rows = &self.outline.rows[self.in_sight.clone()];
        let is_fold = |standing: &Standing| matches!(standing, Standing::Resolved { uses: 2.., .. });
        DerivationLegend {
            rows_left_out: self.outline.rows.len() - rows.len(),
            fold: rows.iter().map(|row| row.standing).find(is_fold),
            has_memberships: self.view.commentary.is_some_and(Commentary::has_specification),
        }
    }

    fn middle_of(&self, index: usize) -> f32 {
        self.origin.y + (index as f32 + 0.5) * ROW_HEIGHT * self.em
    }

    /// Draws the outline as one gliding group. If each row glided separately, a browser would composite a layer for
    /// each.
    fn draw_gliding(self, picture: &mut Picture) {
        let stretch = self.in_sight.start / GLIDING_ROWS;
        let above = (stretch * GLIDING_ROWS) as f32 * ROW_HEIGHT * self.em;
        let offset = Point::new(self.origin.x, self.origin.y + above);
        let within = OutlineSheet { origin: Point::new(0.0, -above), ..self };
        let group = Group { key: Some(stretch as i32), offset: Some(offset), ..Group::of("glider") };
        picture.group(group, |picture| within.draw_rows(picture, SPARE_ROWS));
    }

    /// Draws the rows in sight, and `spare` more at each end.
    fn draw_rows(&self, picture: &mut Picture, spare: usize) {
        let rows = &self.outline.rows;
        let drawn = self.in_sight.start.saturating_sub(spare)..rows.len().min(self.in_sight.end + spare);
        let levels = rows[drawn.clone()].iter().map(|row| row.level);
        // Indentation starts from the callers of the rows in sight, however deep they are.
        let shallowest = levels.clone().min().unwrap_or(0).saturating_sub(1);
        let depth = levels.max().unwrap_or(0).saturating_sub(shallowest).max(1) as f32;
        let indent = (INDENT_SHARE * self.width / depth).clamp(LEAST_INDENT * self.em, INDENT * self.em);
        let left_end = |index: usize| {
            let indentation = (rows[index].level.saturating_sub(shallowest) as f32 * indent).min(self.width / 2.0);
            // The line to a caller far above the window ends just out of sight.
            let y = self.middle_of(index.max(drawn.start.saturating_sub(1)));
            Point::new(self.origin.x + MARGIN * self.em + indentation, y)
        };

        for index in drawn.clone() {
            let row = &rows[index];
            let left = left_end(index);
            let width = self.origin.x + self.width - MARGIN * self.em - left.x;
            let resolution = row.node.resolution.filter(|_| self.in_sight.contains(&index));
            let branch = &self.view.step.position.branch;
            let drawing = RowDrawing {
                row,
                wording: Wording::read(self.view, row, width / self.em),
                emphasis: if self.outline.current == Some(index) { RowEmphasis::Current } else { RowEmphasis::None },
                target: resolution.map(|resolution| Target::Branch(branch[..=resolution.place].into())),
                em: self.em,
                width,
                parent: row.parent.map(left_end).map(|parent| Point::new(parent.x - left.x, parent.y - left.y)),
            };
            let group = Group { key: Some(index as i32), offset: Some(left), ..Group::default() };
            picture.group(group, |picture| drawing.draw(picture));
        }
    }
}
