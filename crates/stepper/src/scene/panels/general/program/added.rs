//! The card under the program, with the clauses that `assert` has added. Most are short, so several share a line.

use super::clause::look;
use super::is_edited;
use super::status::{ClauseStatus, ClauseTag};
use crate::scene::panels::general::GeneralView;
use crate::scene::{Group, Picture};
use crate::text::added_clauses as words;
use picture::typesetting::{fold, shorten};
use picture::{Face, Font, Ink, Path, Rect, Scale, Style, Text, boxes, text};
use prolog::{Change, Clause, Numerals, Operation, is_added};

/// The card has room for no more clauses than this.
const MOST_CLAUSES: usize = 16;
/// The room for a sign, in ems.
const SIGN_WIDTH: f32 = 1.1;

/// The card is this many lines tall at every step, so that nothing jumps. Its heading shares the first. The editor has
/// its query and its remarks to show too, and so leaves less room.
fn lines(view: &GeneralView) -> usize {
    if is_edited(view) { 2 } else { 3 }
}

fn line_height(scale: Scale) -> f32 {
    scale.code_font().line_height() + scale.gap / 4.0
}

/// The height that the card takes from the panel, which is none for a search that asserts nothing.
pub fn height(view: &GeneralView, scale: Scale) -> f32 {
    if view.data.may_add_clauses() { lines(view) as f32 * line_height(scale) + scale.gap } else { 0.0 }
}

/// One added clause, with what the step did with it.
#[derive(Debug)]
struct Chip {
    index: usize,
    code: Text,
    tag: Option<ClauseTag>,
    width: f32,
}

impl Chip {
    fn new(view: &GeneralView, index: usize, room: f32) -> Chip {
        let (scale, clause) = (view.scale, view.step.database.clause(view.program(), index));
        let tag = ClauseTag::of(view, index);
        let beside = scale.gap + tag.as_ref().map_or(0.0, |tag| tag_width(tag.status, scale));
        let ems = (room - beside) / scale.body;
        let code = shorten(&fold(ems, |detail| clause_text(view, &clause, detail)), Face::Code, ems);
        Chip { index, width: scale.code_font().width(&code) + beside, code, tag }
    }

    fn draw(&self, picture: &mut Picture, rect: Rect, scale: Scale) {
        let status = self.tag.as_ref().map(|tag| tag.status);
        let name = self.tag.as_ref().map_or(self.code.to_string(), |tag| format!("{} {}.", self.code, tag.full));
        let group = Group::named(status.map_or("clause", ClauseStatus::class), name);
        picture.group(Group { key: Some(self.index as i32), ..group }, |picture| {
            let ground = status.map_or(Ink::Card, |status| look(status).ground);
            picture.rect(rect, scale.gap / 2.0, Style::stroke(Ink::Rule, scale.hairline).on(ground));
            let mut row = rect.narrowed(scale.gap / 2.0);
            let code = row.take_left(scale.code_font().width(&self.code));
            picture.text(code.at(0.0, 0.5), scale.code_font(), self.code.clone());
            let Some(status) = status else { return };
            if status == ClauseStatus::Removed {
                picture.path(
                    Path::line(code.at(0.0, 0.5), code.at(1.0, 0.5)),
                    Style::stroke(Ink::Clash, 2.0 * scale.hairline),
                );
            }
            let look = look(status);
            match look.sign {
                Some(sign) => sign.draw(picture, row.at(0.6, 0.5), scale.body, look.tag),
                None => {
                    picture.text(row.at(0.0, 0.5).moved(scale.gap / 2.0, 0.0), tag_font(scale, look.tag), status.word())
                }
            }
        });
    }
}

fn tag_font(scale: Scale, ink: Ink) -> Font {
    Font::new(scale.small, Face::Bold, ink)
}

/// A status is shown by its sign, or by its word if it has none.
fn tag_width(status: ClauseStatus, scale: Scale) -> f32 {
    match look(status).sign {
        Some(_) => SIGN_WIDTH * scale.body,
        None => scale.gap / 2.0 + tag_font(scale, Ink::Text).width(&status.word().into()),
    }
}

fn clause_text(view: &GeneralView, clause: &Clause, detail: usize) -> Text {
    let printer = view.program().printer(Numerals::Peano, detail);
    let atom = |atom| view.atom(printer, atom).without_variables();
    let neck = if clause.body.is_empty() { "" } else { " :- " };
    text![
        atom(&clause.head),
        neck,
        Text::join(clause.body.iter().take(detail.max(1)).map(atom), ", "),
        if clause.body.len() > detail.max(1) { ", …" } else { "." }
    ]
}

/// The clauses to show, the most wanted first: those that the step used or removed, and then the latest.
fn wanted(view: &GeneralView, present: &[usize]) -> Vec<usize> {
    let step = view.step;
    let removed = step.database.changes_since(&step.earlier_database).filter_map(|change| match change {
        Change::Removed(clause) => Some(clause),
        Change::Added(_) => None,
    });
    let mut wanted = Vec::new();
    let of_step = step.operation.and_then(Operation::clause).into_iter().chain(removed.take(MOST_CLAUSES));
    for clause in of_step.filter(|&clause| is_added(clause)).chain(present.iter().rev().take(MOST_CLAUSES).copied()) {
        if !wanted.contains(&clause) {
            wanted.push(clause);
        }
    }
    wanted
}

/// The places of the chips, like words in a paragraph whose first line starts at `indent`. Returns `None` if they do
/// not fit.
fn places(chips: &[&Chip], room: Rect, indent: f32, view: &GeneralView) -> Option<Vec<Rect>> {
    let scale = view.scale;
    let (mut x, mut line) = (indent, 0);
    let place = |chip: &&Chip| {
        if x + chip.width > room.width + scale.hairline {
            (x, line) = (0.0, line + 1);
        }
        let y = room.y + line as f32 * line_height(scale) + scale.gap / 8.0;
        let rect = Rect::new(room.x + x, y, chip.width, scale.code_font().line_height());
        x += chip.width + scale.gap / 3.0;
        (line < lines(view)).then_some(rect)
    };
    chips.iter().map(place).collect()
}

/// Draws the card at the bottom of `area`, and cuts its room off.
pub fn draw(picture: &mut Picture, view: &GeneralView, area: &mut Rect) {
    let scale = view.scale;
    if !view.data.may_add_clauses() || height(view, scale) > area.height * 0.6 {
        return;
    }
    let mut card = area.take_bottom(height(view, scale));
    card.take_top(scale.gap / 2.0);
    let room = card.inset(scale.gap / 4.0).narrowed(scale.gap / 2.0);
    let present = view.step.database.added();
    let chips: Vec<Chip> = wanted(view, &present).into_iter().map(|index| Chip::new(view, index, room.width)).collect();
    let arranged = |count: usize| {
        let mut shown: Vec<&Chip> = chips[..count].iter().collect();
        // The indices of added clauses are in the order in which Prolog tries them.
        shown.sort_unstable_by_key(|chip| chip.index);
        let shown_present = shown.iter().filter(|chip| view.step.database.has(chip.index)).count();
        let heading = if chips.is_empty() { words::NONE.into() } else { words::heading(shown_present, present.len()) };
        let indent = scale.note_font().width(&Text::from(&heading)) + scale.gap;
        Some((heading, places(&shown, room, indent, view)?, shown))
    };
    let Some((heading, places, shown)) = (0..=chips.len()).rev().find_map(arranged) else { return };
    picture.group(Group::of("added"), |picture| {
        boxes::card(picture, card, scale);
        picture.text(Rect { height: line_height(scale), ..room }.at(0.0, 0.5), scale.note_font(), heading);
        picture.group(Group::of("clauses"), |picture| {
            shown.iter().zip(places).for_each(|(chip, rect)| chip.draw(picture, rect, scale));
        });
    });
}
