//! The unification panel: the goal above a renamed head, and their unifier or their clash.

mod diagram;
mod sheet;
mod tabs;

use crate::options::{Panel, Setting};
use crate::scene::panels::general::{GeneralPanel, GeneralView};
use crate::scene::tools::{draw_tools, tool_height};
use crate::scene::{Picture, Place, Wish};
use crate::text::unification::{self as words, Aligner, Renamed, Verdict};
use diagram::Rows;
use picture::{Ink, Rect, Size, Text, boxes};
use prolog::{Clash, Kind, Outcome, Printer, Term, Unification};
use sheet::UnificationSheet;

const WISHED: Size = Size::new(620.0, 300.0);
const WISHED_BESIDE_BOARD: Size = Size::new(720.0, 380.0);
const STACKED_LINES: f32 = 16.0;
/// A panel with fewer lines than this leaves out the sentence under the verdict.
const LINES_FOR_COMMENT: f32 = 11.0;
/// With fewer lines than this it also leaves out the verdict on the step's own clause, which the caption gives.
const LINES_FOR_VERDICT: f32 = 6.0;

#[derive(Debug)]
pub struct UnificationPanel;

impl GeneralPanel for UnificationPanel {
    fn wish(&self, view: &GeneralView) -> Option<Wish> {
        let shows = |panel| view.on_stage.contains(&panel);
        if shows(Panel::Board) && !shows(Panel::Layers) && !shows(Panel::Tapes) {
            return Some(Wish { size: WISHED_BESIDE_BOARD, place: Place::Overview });
        }
        Some(Wish { size: WISHED, place: Place::Detail })
    }

    fn stacked_height(&self, view: &GeneralView, _frame: Size) -> f32 {
        STACKED_LINES * view.scale.code_font().line_height()
    }

    fn draw(&self, picture: &mut Picture, view: &GeneralView, area: Rect) {
        let view = &view.enlarged(area);
        let goal = view.step.goal.as_ref();
        let chosen = view.chosen_clause();
        let tried = goal.zip(chosen).map(|(goal, clause)| view.data.unification(goal.id, clause));
        let unification = match view.options.clause {
            Some(_) => tried.as_deref().and_then(Option::as_ref),
            None => view.step.unification.as_ref(),
        };
        let (verdict, is_bad) = match (unification, chosen, view.options.clause) {
            (Some(unification), ..) => {
                let verdict = Verdict::of_clause(view.step, view.program(), unification);
                (verdict, matches!(unification.outcome, Outcome::Clashes(_)))
            }
            (None, Some(clause), _) => (Verdict::of_unrelated(view.step, view.program(), clause), false),
            (None, None, Some(number)) => (Verdict::of_missing(view.program(), number), true),
            (None, None, None) => (Verdict::of_step(view.step), view.step.position.kind == Kind::Fail),
        };

        boxes::card(picture, area, view.scale);
        let mut free = area.inset(view.scale.gap / 2.0).narrowed(view.scale.gap / 2.0);
        draw_verdict(picture, view, &mut free, &verdict, if is_bad { Ink::Clash } else { Ink::Text });
        let mut sheet = UnificationSheet::new(picture, view, free);
        match (unification, chosen) {
            (Some(unification), _) => against_clause(&mut sheet, view, unification),
            (None, Some(clause)) => {
                if let Some(goal) = goal {
                    sheet.goal_alone(&goal.term);
                }
                sheet.head_alone(&words::head_label(view.program(), clause), &view.program().clauses()[clause].head);
            }
            (None, None) if view.options.clause.is_none() => without_clause(&mut sheet, view),
            (None, None) => {}
        }
        sheet
            .finish(&unification.map(|unification| words::key(unification, view.options.numerals)).unwrap_or_default());
    }
}

/// Draws the verdict and the buttons, and cuts their room off `free`.
fn draw_verdict(picture: &mut Picture, view: &GeneralView, free: &mut Rect, verdict: &Verdict, ink: Ink) {
    let scale = view.scale;
    let lines = free.height / scale.code_font().line_height();
    if lines < LINES_FOR_VERDICT && view.options.clause.is_none() && view.on_stage.contains(&Panel::Caption) {
        return;
    }
    let mut row = free.take_top(tool_height(scale) + scale.gap / 3.0);
    let whole_row = row;
    draw_tools(picture, view.on_screen(tabs::tools(view)), &mut row, scale);
    if row.width < whole_row.width / 2.0 {
        row = free.take_top(row.height);
    }
    boxes::line(picture, row, scale.title_font().in_ink(ink), scale.small, &Text::from(&verdict.headline));
    if lines >= LINES_FOR_COMMENT {
        let font = scale.sentence_font();
        let rect = free.take_top(2.0 * scale.note_font().line_height());
        boxes::paragraph(picture, rect, font, scale.small, &Text::from(&verdict.comment));
    }
}

/// The settings that open this panel on `clause`, or on the step's own clause if that is `None`.
pub fn showing(view: &GeneralView, clause: Option<usize>) -> Vec<Setting> {
    let mut changes = vec![Setting::Clause(clause.map(|index| index + 1))];
    let options = view.options;
    if !options.shows(Panel::Unification) {
        let panels = if options.panels == options.screen.default_panels() {
            in_place_of_layers(&options.panels)
        } else {
            [&options.panels[..], &[Panel::Unification]].concat()
        };
        changes.push(Setting::Panels(Some(panels)));
    }
    changes
}

/// Replaces the layers and the tapes with this panel, since the default screen has no room for another.
fn in_place_of_layers(panels: &[Panel]) -> Vec<Panel> {
    let stays = |panel: &Panel| !matches!(panel, Panel::Layers | Panel::Tapes);
    panels.iter().copied().filter(stays).chain([Panel::Unification]).collect()
}

fn against_clause(sheet: &mut UnificationSheet, view: &GeneralView, unification: &Unification) {
    let renamed = Renamed::of(unification);
    let clashes: &[Clash] = if let Outcome::Clashes(clashes) = &unification.outcome { clashes } else { &[] };
    let head = words::as_shown(unification, &unification.renamed.head);
    let rows = Rows { upper: words::GOAL, lower: &words::head_label(view.program(), unification.clause) };
    sheet.diagram(rows, &renamed, |printer| Aligner::atoms(printer, &unification.goal, &head, clashes));
    let body: Vec<Term> = unification.renamed.body.iter().map(|goal| words::as_shown(unification, goal)).collect();
    sheet.body(&body, &renamed);

    match &unification.outcome {
        Outcome::Unifies(mgu) => sheet.unifier(mgu, &renamed),
        Outcome::Clashes(clashes) => {
            let why =
                clashes.first().map(|clash| words::explain(unification, clash, view.printer(Printer::BRIEF.detail)));
            sheet.clashes(clashes, &renamed, &why.unwrap_or_default());
        }
        Outcome::TooLarge => sheet.heading(words::TOO_LARGE, Ink::Clash),
    }
}

/// Writes a step that tries no clause, such as a built-in, step 0 or the end.
fn without_clause(sheet: &mut UnificationSheet, view: &GeneralView) {
    let step = view.step;
    let Some(goal) = &step.goal else {
        if let Some(first) = view.data.selected() {
            sheet.goal_alone(&view.data.atom(first));
        }
        return;
    };
    let has_failed = step.position.kind == Kind::Fail;
    match &goal.term {
        Term::Compound(name, sides) if name.as_ref() == "=" && sides.len() == 2 => {
            let clashes = step.unequal_sides.as_deref().map_or(&[][..], std::slice::from_ref);
            let rows = Rows { upper: words::LEFT_SIDE, lower: words::RIGHT_SIDE };
            let renamed = Renamed::default();
            sheet.diagram(rows, &renamed, |printer| Aligner::terms(printer, &sides[0], &sides[1], clashes));
            if let Some(clash) = clashes.first() {
                sheet.clashes(clashes, &renamed, &words::reason(view.printer(Printer::BRIEF.detail), &clash.cause));
            }
        }
        term => sheet.goal_alone(term),
    }
    if !has_failed {
        sheet.bindings_of_built_in(&step.unifier);
    }
}
