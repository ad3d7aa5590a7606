//! The unification panel: the goal above a renamed head, and their unifier or their clash.

mod card;
mod diagram;
mod lines;
mod sheet;
mod tabs;

use super::Commentary;
use crate::options::{Panel, Setting};
use crate::scene::panels::general::{GeneralPanel, GeneralView};
use crate::scene::{Medium, Picture, Place, Wish};
use crate::text::unification::{self as words, Aligner, Renamed, Verdict};
use card::Card;
use diagram::Rows;
use picture::{Ink, Rect, Size};
use prolog::{Clash, Kind, Mgu, Outcome, Printer, Term, Unification};
use sheet::UnificationSheet;

const WISHED: Size = Size::new(620.0, 210.0);
const WISHED_BARE: Size = Size::new(600.0, 160.0);
const WISHED_BESIDE_BOARD: Size = Size::new(720.0, 380.0);
/// The stacked height, as a share of the frame's width, and its upper limit in pixels.
const STACKED_HEIGHT: f32 = 0.95;
const MOST_STACKED_HEIGHT: f32 = 420.0;

#[derive(Debug)]
pub struct UnificationPanel;

impl GeneralPanel for UnificationPanel {
    fn wish(&self, view: &GeneralView) -> Option<Wish> {
        let shows = |panel| view.on_stage.contains(&panel);
        if shows(Panel::Board) && !shows(Panel::Layers) && !shows(Panel::Tapes) {
            return Some(Wish { size: WISHED_BESIDE_BOARD, place: Place::Overview });
        }
        Some(Wish { size: if is_bare(view) { WISHED_BARE } else { WISHED }, place: Place::Detail })
    }

    fn stacked_height(&self, view: &GeneralView, frame: Size) -> f32 {
        if is_bare(view) {
            return WISHED_BARE.height;
        }
        (frame.width * STACKED_HEIGHT).min(frame.height.clamp(WISHED.height, MOST_STACKED_HEIGHT))
    }

    fn draw(&self, picture: &mut Picture, view: &GeneralView, area: Rect) {
        let has_short_terms = view.commentary.is_some_and(Commentary::has_short_terms);
        let card = if is_bare(view) {
            Card::bare(area)
        } else if has_short_terms && view.on_stage == [Panel::Unification] {
            Card::for_short_terms(area)
        } else {
            Card::new(area)
        };
        let Some(card) = card else { return };
        card.draw_ground(picture);
        if view.medium == Medium::Screen && !card.is_bare() {
            tabs::draw(picture, view, &card);
        }
        let mut sheet = UnificationSheet::new(picture, view, &card);
        match (view.options.clause, view.chosen_clause()) {
            (None, _) => match &view.step.unification {
                Some(unification) => against_clause(&mut sheet, view, unification),
                None => without_clause(&mut sheet, view),
            },
            (Some(_), Some(clause)) => chosen_clause(&mut sheet, view, clause),
            (Some(number), None) => sheet.verdict(&Verdict::of_missing(view.program(), number), Ink::Clash),
        }
        sheet.finish();
    }

    fn describe(&self, _view: &GeneralView) -> Option<String> {
        None
    }
}

/// Whether the card shows only the diagram and the unifier, because the caption gives the verdict on the step's clause
/// and the goals panel shows its body. This also applies while the editor replaces the program panel.
fn is_bare(view: &GeneralView) -> bool {
    let is_crowded = [Panel::Caption, Panel::Sld].iter().all(|panel| view.on_stage.contains(panel));
    let has_help = view.is_general_screen() || (is_crowded && view.on_stage.contains(&Panel::Goals));
    view.commentary.is_none() && has_help && view.options.clause.is_none()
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

fn chosen_clause(sheet: &mut UnificationSheet, view: &GeneralView, clause: usize) {
    let goal = view.step.goal.as_ref();
    if let Some(Some(unification)) = goal.map(|goal| view.data.unification(goal.id, clause)).as_deref() {
        return against_clause(sheet, view, unification);
    }
    sheet.verdict(&Verdict::of_unrelated(view.step, view.program(), clause), Ink::Text);
    if let Some(goal) = goal {
        sheet.goal_alone(&goal.term);
    }
    sheet.head_alone(&head_label(view, clause), &view.program().clauses()[clause].head);
}

fn against_clause(sheet: &mut UnificationSheet, view: &GeneralView, unification: &Unification) {
    let numerals = view.options.numerals;
    let renamed = Renamed::of(unification);
    let clashes: &[Clash] = if let Outcome::Clashes(clashes) = &unification.outcome { clashes } else { &[] };
    let ink = if clashes.is_empty() { Ink::Text } else { Ink::Clash };
    sheet.verdict(&Verdict::of_clause(view.step, view.program(), unification), ink);

    let head = words::as_shown(unification, &unification.renamed.head);
    let rows = Rows { upper: "goal", lower: &head_label(view, unification.clause) };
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
        Outcome::TooLarge => sheet.heading("The terms are too large to unify", Ink::Clash),
    }
    sheet.note(words::key(unification, numerals));
}

/// Writes a step that tries no clause, such as a built-in, step 0 or the end.
fn without_clause(sheet: &mut UnificationSheet, view: &GeneralView) {
    let step = view.step;
    let ink = if step.position.kind == Kind::Fail { Ink::Clash } else { Ink::Text };
    sheet.verdict(&Verdict::of_step(step), ink);
    match (step.position.kind, &step.goal) {
        (Kind::Start, _) => {
            if let Some(first) = view.data.selected() {
                sheet.goal_alone(&view.data.atom(first));
            }
        }
        (Kind::Resolve, Some(goal)) => built_in(sheet, &goal.term, &step.unifier),
        (Kind::Fail, Some(goal)) => sheet.goal_alone(&goal.term),
        (Kind::Done, _) if is_bare(view) => sheet.heading("Nothing is left to unify", Ink::Muted),
        (Kind::Resolve | Kind::Fail, None) | (Kind::Done, _) => {}
    }
}

fn built_in(sheet: &mut UnificationSheet, goal: &Term, bindings: &Mgu) {
    match goal {
        Term::Compound(name, sides) if name.as_ref() == "=" && sides.len() == 2 => {
            let rows = Rows { upper: "left of =", lower: "right of =" };
            sheet.diagram(rows, &Renamed::default(), |printer| Aligner::terms(printer, &sides[0], &sides[1]));
        }
        _ => sheet.goal_alone(goal),
    }
    sheet.bindings_of_built_in(bindings);
}

fn head_label(view: &GeneralView, clause: usize) -> String {
    if view.program().is_library(clause) { "its head".into() } else { format!("head of ({})", clause + 1) }
}
