//! The program panel: the user's clauses, with those that the step used, that clashed, and that are left to try.

mod added;
mod clause;
mod lines;
mod run;
mod status;

pub use status::{ClauseTag, choosing, clause_in_use};

use crate::options::Panel;
use crate::scene::panels::general::{GeneralPanel, GeneralView};
use crate::scene::signs::LEAST_TARGET;
use crate::scene::{Medium, Picture, Place, Region, Wish};
use crate::text::query::bare_query;
use crate::text::resolution::part_of_program;
use clause::{Band, gutter};
use lines::{INDENT, lines, width_with_tag};
use picture::{Rect, Scale, Size, Text, boxes, text};
use std::ops::Range;

const WISHED_WIDTH: f32 = 620.0;
/// The panel asks for the height of no more lines than this. A longer program shows the clauses around the one in use.
const MOST_WISHED_LINES: usize = 12;
/// The editor is this many lines tall whatever its text, so that typing does not move it.
const EDITOR_LINES: f32 = 10.5;
/// No panel has room for more clauses than this, so no more are measured.
const MOST_MEASURED: usize = 40;
/// The space between clauses, and the most that spare height may add to it, in ems.
const CLAUSE_GAP: f32 = 0.15;
const MOST_STRETCH: f32 = 0.7;

#[derive(Debug)]
pub struct ProgramPanel;

impl GeneralPanel for ProgramPanel {
    fn wish(&self, view: &GeneralView) -> Option<Wish> {
        let listing = || CodeLayout::new(view, Scale::USUAL, Scale::USUAL.body, WISHED_WIDTH).wished_height();
        let height = editor_height(view, Scale::USUAL).unwrap_or_else(listing);
        Some(Wish { size: Size::new(WISHED_WIDTH, height + added::height(view, Scale::USUAL)), place: Place::Code })
    }

    fn stacked_height(&self, view: &GeneralView, frame: Size) -> f32 {
        let listing = || CodeLayout::fitting(view, view.scale, Size { height: f32::INFINITY, ..frame }).wished_height();
        editor_height(view, view.scale).unwrap_or_else(listing) + added::height(view, view.scale)
    }

    fn draw(&self, picture: &mut Picture, view: &GeneralView, mut area: Rect) {
        if is_edited(view) {
            added::draw(picture, view, &mut area);
            picture.regions.add(Region::Editor, area);
            return;
        }
        let query = query_to_show(view);
        if let Some(query) = query {
            draw_query(picture, area.take_bottom(view.scale.code_font().line_height() + view.scale.gap), view, query);
            area.take_bottom(view.scale.gap);
        }
        added::draw(picture, view, &mut area);
        let is_whole = |scale: Scale| {
            let code = CodeLayout::new(view, scale, scale.body, area.width);
            code.fits(area.height) && code.is_narrow_enough()
        };
        let code = CodeLayout::fitting(view, view.enlarged_scale(is_whole), area.size());
        let scale = code.scale;
        let is_whole = code.fits(area.height);
        let spare = if is_whole { (area.height - code.height()).max(0.0) } else { 0.0 };
        let stretch = (spare / code.clauses.len().max(1) as f32).min(MOST_STRETCH * code.em);
        let hugs_clauses = is_whole && query.is_none();
        let height = if hugs_clauses { code.height() + stretch * code.clauses.len() as f32 } else { area.height };
        let card = Rect { height: height.min(area.height), ..area };
        boxes::card(picture, card, scale);

        let mut room = card.inset(scale.gap / 2.0);
        let has_heading = view.commentary.is_some() || !is_whole;
        let heading = has_heading.then(|| room.take_top(heading_height(scale)).narrowed(scale.gap / 2.0));
        let shown = if is_whole { 0..code.clauses.len() } else { clauses_in_sight(view, &code, room.height) };
        for index in shown.clone() {
            let lines = code.lines_of(view, index);
            let rect = room.take_top((code.clause_height(lines.len()) + stretch).min(room.height));
            let rect = run::draw(picture, view, index, rect);
            Band { index, lines, rect, em: code.em, scale }.draw(picture, view);
        }
        if let Some(heading) = heading {
            let total = view.program().clauses().len();
            let words = match view.commentary {
                Some(commentary) if shown.len() == total => commentary.title(),
                _ => part_of_program(shown, total),
            };
            boxes::line(picture, heading, scale.note_font(), scale.least(), &words.into());
        }
    }

    fn describe(&self, _view: &GeneralView) -> Option<String> {
        None
    }
}

/// Whether the page lays its editor over the panel's place.
fn is_edited(view: &GeneralView) -> bool {
    view.medium == Medium::Screen && view.on_stage.contains(&Panel::Editor)
}

fn editor_height(view: &GeneralView, scale: Scale) -> Option<f32> {
    is_edited(view).then(|| EDITOR_LINES * scale.code_font().line_height())
}

/// The query stands between the program and its answers, unless the menu has it.
fn query_to_show<'a>(view: &GeneralView<'a>) -> Option<&'a str> {
    let is_in_menu = view.medium == Medium::Screen && view.options.shows(Panel::Menu);
    view.options.query.as_deref().filter(|_| view.is_general_screen() && !is_in_menu && view.step.outer_goal.is_none())
}

fn draw_query(picture: &mut Picture, rect: Rect, view: &GeneralView, query: &str) {
    let scale = view.scale;
    let line = text!["?- ", bare_query(query).replace(['\n', '\r'], " "), "."];
    boxes::card(picture, rect, scale);
    boxes::line(picture, rect.narrowed(scale.gap), scale.code_font(), scale.small, &line);
}

fn heading_height(scale: Scale) -> f32 {
    scale.note_font().line_height() + scale.gap / 2.0
}

/// The program set in one size. This depends on the area but not on the step, so nothing jumps.
#[derive(Debug)]
struct CodeLayout {
    scale: Scale,
    /// The font size, in pixels.
    em: f32,
    /// The ems that the lines of a clause may take.
    room: f32,
    /// The lines of each of the first clauses.
    clauses: Vec<Vec<Text>>,
    has_more_clauses: bool,
    has_heading: bool,
}

impl CodeLayout {
    fn new(view: &GeneralView, scale: Scale, em: f32, width: f32) -> CodeLayout {
        let all = view.program().clauses();
        let room = (width - 1.5 * scale.gap) / em - gutter(view) - run::width(view);
        CodeLayout {
            scale,
            em,
            room,
            clauses: (0..all.len().min(MOST_MEASURED)).map(|clause| lines(view, clause, room - INDENT)).collect(),
            has_more_clauses: all.len() > MOST_MEASURED,
            has_heading: view.commentary.is_some(),
        }
    }

    /// The type shrinks a little if that shows the whole program. Otherwise it shrinks only for wide clauses, and the
    /// panel shows fewer of them.
    fn fitting(view: &GeneralView, scale: Scale, room: Size) -> CodeLayout {
        let in_size = |em| CodeLayout::new(view, scale, em, room.width);
        let usual = in_size(scale.body);
        if usual.fits(room.height) && usual.is_narrow_enough() {
            return usual;
        }
        let least = if view.commentary.is_some() && view.cited_clause.is_none() { scale.least() } else { scale.small };
        // On a default screen a long program keeps its size, since it has to be read from the back of a hall.
        let may_shrink = view.commentary.is_some() || view.options.are_panels_set;
        let can_be_whole = may_shrink && in_size(least).fits(room.height);
        in_size(boxes::largest_size(scale.body, least, |em| {
            let code = in_size(em);
            code.is_narrow_enough() && (code.fits(room.height) || !can_be_whole)
        }))
    }

    fn is_narrow_enough(&self) -> bool {
        self.clauses.iter().all(|lines| width_with_tag(lines) <= self.room)
    }

    fn fits(&self, height: f32) -> bool {
        !self.has_more_clauses && self.height() <= height + self.scale.hairline
    }

    /// Each clause is a button, so it is high enough to hit.
    fn clause_height(&self, lines: usize) -> f32 {
        ((lines as f32 * Scale::LEADING + CLAUSE_GAP) * self.em).max(LEAST_TARGET)
    }

    fn margins(&self) -> f32 {
        self.scale.gap + if self.has_heading { heading_height(self.scale) } else { 0.0 }
    }

    fn height(&self) -> f32 {
        self.margins() + self.clauses.iter().map(|lines| self.clause_height(lines.len())).sum::<f32>()
    }

    fn wished_height(&self) -> f32 {
        self.height().min(self.margins() + MOST_WISHED_LINES as f32 * self.clause_height(1))
    }

    fn lines_of(&self, view: &GeneralView, index: usize) -> Vec<Text> {
        let unmeasured = || lines(view, index, self.room - INDENT);
        self.clauses.get(index).cloned().unwrap_or_else(unmeasured)
    }
}

/// The clauses that fill `room` pixels: the one in use, the next, all that fit before them, and then those after.
fn clauses_in_sight(view: &GeneralView, code: &CodeLayout, mut room: f32) -> Range<usize> {
    let total = view.program().clauses().len();
    let in_use = clause_in_use(view).unwrap_or(0);
    if in_use >= total {
        return 0..0;
    }
    let mut take = |index: usize| {
        let height = code.clause_height(code.lines_of(view, index).len());
        let fits = height <= room || index == in_use;
        room -= if fits { height } else { 0.0 };
        fits
    };
    take(in_use);
    let mut shown = in_use..in_use + 1;
    if shown.end < total && take(shown.end) {
        shown.end += 1;
    }
    while shown.start > 0 && take(shown.start - 1) {
        shown.start -= 1;
    }
    while shown.end < total && take(shown.end) {
        shown.end += 1;
    }
    shown
}
