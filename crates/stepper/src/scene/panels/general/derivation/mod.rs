//! The proof tree of the current answer or branch. Atoms are wide, so it is drawn as an outline with one atom per line.

mod outline;
mod row;

use super::Commentary;
use crate::options::{Fold, Panel};
use crate::scene::panels::general::{GeneralPanel, GeneralView};
use crate::scene::signs::LEAST_TARGET;
use crate::scene::tools::draw_heading;
use crate::scene::viewport::{Viewport, fold_tool};
use crate::scene::{Action, FigureFit, Group, Picture, Place, Wish};
use crate::text::derivation::{self, DerivationLegend, RowEmphasis};
use outline::{OutlineRow, ProofOutline};
use picture::boxes::{self, TextBox};
use picture::{Ink, Path, Point, Rect, Scale, Size, Style, Text};
use prolog::timeline::Target;
use row::Wording;
use std::ops::Range;

const WISHED_SIZE: Size = Size::new(720.0, 480.0);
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
const ROW_HEIGHT: f32 = 1.5;
const MARGIN: f32 = 0.6;
const INDENT: f32 = 1.1;
const LEAST_INDENT: f32 = 0.5;
/// The least width of a row at any zoom. The user pans to see what does not fit in the window.
const LEAST_WIDTH: f32 = 22.0;
/// In a window narrower than this, no zoom shows long atoms both whole and legible. Unfolding then widens the rows, and
/// the user pans to read them.
const NARROW: f32 = 36.0;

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
        draw_heading(
            picture,
            area.take_top(scale.title_font().line_height()),
            scale,
            derivation::title(view.step),
            "",
            Vec::new(),
        );
        let foot = area.take_bottom(NOTE_LINES * scale.note_font().line_height());
        let mut viewport = Viewport::new(view, Panel::Derivation, area);
        let outline = ProofOutline::new(view);
        // The goals of the queens program are long.
        let natural = if view.commentary.is_some() { scale.small } else { scale.body };
        let em = natural * view.options.magnification();
        let pitch = (ROW_HEIGHT * natural).max(LEAST_TARGET) * view.options.magnification();
        // The window holds whole rows, and the step's goal is a little under the middle one.
        let rows = (viewport.window.height / pitch).floor().max(1.0);
        viewport.window.height = viewport.window.height.min(rows * pitch);
        let (window, spot) = (viewport.window, Point::new(0.5, ((0.6 * rows).floor() + 0.5) / rows));
        let mut bounds = Rect::new(0.0, 0.0, window.width.max(LEAST_WIDTH * em), outline.rows.len() as f32 * pitch);
        // At an answer, the window shows the root of the proof.
        let followed = if view.step.answer.is_some() { 0 } else { outline.current.unwrap_or(0) };
        let origin = viewport.origin(bounds, Point::new(0.0, (followed as f32 + 0.5) * pitch), spot);

        let row_at = |y: f32| (((y - origin.y) / pitch).round() as usize).min(outline.rows.len());
        let in_sight = row_at(window.y)..row_at(window.bottom());
        if view.options.fold == Fold::Off && window.width < NARROW * natural {
            bounds.width = bounds.width.max(whole_width(view, &outline.rows[in_sight.clone()]) * em);
        }
        let sheet = OutlineSheet { view, outline: &outline, em, pitch, width: bounds.width, in_sight };
        let mut tools = Vec::from_iter(view.names_tool());
        tools.extend(fold_tool(view.options, outline.rows.iter().any(OutlineRow::is_fold)));
        tools.extend(viewport.moving_tools(view.options, bounds.size()));
        viewport.draw_foot(picture, tools, "");
        boxes::paragraph(picture, foot, scale.note_font(), scale.small, &sheet.note());
        viewport.draw_window(picture, bounds.moved(origin), |picture| sheet.draw(picture, origin, SPARE_ROWS));
    }

    /// Draws up to the first `FIGURE_ROWS` rows.
    fn whole(&self, view: &GeneralView, _fit: FigureFit) -> Option<Picture> {
        let (outline, em) = (&ProofOutline::new(view), Scale::USUAL.small);
        let in_sight = 0..outline.rows.len().min(FIGURE_ROWS);
        let height = (in_sight.len() as f32 * ROW_HEIGHT + 2.0 * MARGIN) * em;
        let sheet = OutlineSheet {
            view,
            outline,
            em,
            pitch: ROW_HEIGHT * em,
            width: whole_width(view, &outline.rows[in_sight.clone()]) * em,
            in_sight,
        };
        let note = TextBox::new(Scale::USUAL.note_font(), sheet.note(), sheet.width - 2.0 * MARGIN * em);
        let mut picture = Picture::new(Size::new(sheet.width, height + note.height()));
        picture.rect(picture.bounds(), 0.0, Style::fill(Ink::Card));
        sheet.draw(&mut picture, Point::new(0.0, MARGIN * em), 0);
        let mut foot = picture.bounds().inset(MARGIN * em).take_bottom(note.height());
        note.draw(&mut picture, &mut foot);
        Some(picture)
    }
}

/// The width, in ems, that shows every atom of `rows` unfolded.
fn whole_width(view: &GeneralView, rows: &[OutlineRow]) -> f32 {
    let deepest = rows.iter().map(|row| row.level).max().unwrap_or(0).min(FIGURE_ROWS) as f32 * INDENT;
    let widest = rows.iter().map(|row| Wording::read(view, row, FIGURE_MOST_WIDTH).width()).fold(0.0, f32::max);
    (deepest + widest + 2.0 * MARGIN).ceil().max(LEAST_WIDTH)
}

/// The size of an outline in the picture. Lengths are in pixels.
struct OutlineSheet<'a> {
    view: &'a GeneralView<'a>,
    outline: &'a ProofOutline,
    em: f32,
    pitch: f32,
    width: f32,
    in_sight: Range<usize>,
}

impl OutlineSheet<'_> {
    fn note(&self) -> Text {
        let rows = &self.outline.rows[self.in_sight.clone()];
        let legend = DerivationLegend {
            rows_left_out: self.outline.rows.len() - rows.len(),
            fold: rows.iter().find(|row| row.is_fold()).map(|row| row.standing),
            has_memberships: self.view.commentary.is_some_and(Commentary::has_specification),
        };
        derivation::note(self.view.step, legend)
    }

    /// Draws the rows in sight, and `spare` more at each end. They glide as one group: if each row glided separately, a
    /// browser would composite a layer for each.
    fn draw(&self, picture: &mut Picture, origin: Point, spare: usize) {
        let OutlineSheet { view, outline: ProofOutline { rows, current }, em, pitch, .. } = *self;
        let drawn = self.in_sight.start.saturating_sub(spare)..rows.len().min(self.in_sight.end + spare);
        let levels = rows[drawn.clone()].iter().map(|row| row.level);
        // Indentation starts from the callers of the rows in sight, however deep they are.
        let shallowest = levels.clone().min().unwrap_or(0).saturating_sub(1);
        let depth = levels.max().unwrap_or(0).saturating_sub(shallowest).max(1) as f32;
        let indent = (INDENT_SHARE * self.width / depth).clamp(LEAST_INDENT * em, INDENT * em);
        let block = self.in_sight.start / GLIDING_ROWS;
        let above = (block * GLIDING_ROWS) as f32 * pitch;
        let corner = |index: usize| {
            let indentation = (rows[index].level.saturating_sub(shallowest) as f32 * indent).min(self.width / 2.0);
            // The line to a caller far above the window ends just out of sight.
            Point::new(MARGIN * em + indentation, index.max(drawn.start.saturating_sub(1)) as f32 * pitch - above)
        };
        let glider = Group { key: Some(block as i32), offset: Some(origin.moved(0.0, above)), ..Group::of("glider") };
        picture.group(glider, |picture| {
            for index in drawn.clone() {
                let (row, at) = (&rows[index], corner(index));
                let band = Rect::new(0.0, 0.0, self.width - MARGIN * em - at.x, pitch);
                let resolution = row.node.resolution.filter(|_| self.in_sight.contains(&index));
                let go =
                    resolution.map(|own| Action::Go(Target::Branch(view.step.position.branch.prefix(own.place + 1))));
                let emphasis = if *current == Some(index) { RowEmphasis::Current } else { RowEmphasis::None };
                picture.group(Group { key: Some(index as i32), offset: Some(at), ..Group::default() }, |picture| {
                    if let Some(caller) = row.parent.map(corner) {
                        let top = caller.moved(0.4 * em - at.x, pitch - at.y);
                        let elbow = [top, Point::new(top.x, pitch / 2.0), Point::new(top.x.max(0.0), pitch / 2.0)];
                        picture.path(Path::through(elbow), Style::stroke(Ink::Edge, em / 16.0));
                    }
                    Wording::read(view, row, band.width / em).draw(picture, band, em, emphasis, go);
                });
            }
        });
    }
}
