//! The program panel: the clause used, and the clauses that clashed.

use super::formula::atom;
use super::text::{Face, shorten, width};
use super::{Anchor, Font, Group, Ink, Path, Picture, Rect, Style, View};
use crate::logic::{Clause, Printer};

const LINE: f32 = 1.42;
const GUTTER: f32 = 2.9;
const INDENT: f32 = 1.8;
/// Room for “clash” beside the first line of a clause, in ems.
const TAG: f32 = 4.6;
/// A longer program shows the clauses around the one in use.
const MOST_LINES: usize = 14;

/// The head, then the goals, as many to a line as fit in `ems`.
fn lines(view: &View, clause: &Clause, ems: f32) -> Vec<String> {
    let show = |term| atom(&view.puzzle.listing, Printer { peano: true, detail: 6 }, term);
    let mut lines = vec![show(&clause.head) + if clause.body.is_empty() { "." } else { " :-" }];
    for (place, goal) in clause.body.iter().enumerate().take(12) {
        let goal = show(goal) + if place + 1 == clause.body.len() { "." } else { "," };
        match lines.last_mut().filter(|line| place > 0 && width(line, Face::Code) + width(&goal, Face::Code) < ems) {
            Some(line) => *line += &format!(" {goal}"),
            None => lines.push(goal),
        }
    }
    if lines.len() > 6 || clause.body.len() > 12 {
        lines.truncate(5);
        lines.push("…".into());
    }
    lines
}

pub fn draw(picture: &mut Picture, view: &View, area: Rect) {
    let clauses = &view.puzzle.listing.clauses;
    // The line length that gives the largest type.
    let (mut size, mut ems, mut total) = (0.0, 0.0, 0);
    for candidate in [27.0, 21.0, 14.0] {
        let all: Vec<Vec<String>> =
            clauses.iter().take(MOST_LINES).map(|clause| lines(view, clause, candidate)).collect();
        let widths = all.iter().flat_map(|lines| lines.iter().enumerate());
        let widest =
            widths.map(|(k, line)| width(line, Face::Code) + if k == 0 { TAG } else { INDENT }).fold(0.0, f32::max);
        let count = all.iter().map(Vec::len).sum::<usize>().min(MOST_LINES);
        let fits = (area.w / (widest.min(36.0) + GUTTER + 1.0)).min(area.h / (count.min(9) as f32 * LINE + 1.5));
        if fits > size {
            (size, ems, total) = (fits, candidate, count);
        }
    }
    let room = ((area.h / size - 1.45) / LINE) as usize;
    let height = (total.min(room) as f32 * LINE * 1.2 + 1.5) * size;
    let card = Rect::around(area.centre(), area.w, height.min(area.h));
    let card = Rect { y: card.y + size * 0.4, h: card.h - size * 0.4, ..card };
    let pitch = (card.h - size * 1.1) / total.min(room).max(1) as f32;
    picture.rect(card, size * 0.5, Style::stroke(Ink::Rule, 1.2).on(Ink::Card));

    let account = &view.moment.account;
    let in_use = view.moment.position.clause().or(account.clashes.last().map(|clash| clash.clause)).unwrap_or(0);
    let length = |number: usize| lines(view, &clauses[number], ems).len();
    let (mut first, mut taken) = (in_use, length(in_use));
    while first > 0 && taken + length(first - 1) <= room {
        (first, taken) = (first - 1, taken + length(first - 1));
    }
    let (mut y, mut left, mut last) = (card.y + size * 0.75, room, first);
    for (number, clause) in clauses.iter().enumerate().skip(first) {
        let lines = lines(view, clause, ems);
        let Some(rest) = left.checked_sub(lines.len()) else { break };
        let band = Rect::new(card.x + size * 0.35, y, card.w - size * 0.7, pitch * lines.len() as f32);
        draw_clause(picture, view, number, &lines, band, size);
        (y, left, last) = (band.bottom(), rest, number);
    }

    let mut legend = if view.puzzle.version.is_some() { "Frühwirth’s program" } else { "Edited program" }.to_string();
    if last - first + 1 < clauses.len() {
        legend += &format!(", clauses {} to {} of {}", first + 1, last + 1, clauses.len());
    }
    let font = Font::new((size * 0.75).max(11.0).min(size), Face::Regular, Ink::Muted);
    let plate = Rect::new(card.x + size * 0.7, card.y - 1.5, font.width(&legend) + size * 0.6, 3.0);
    picture.rect(plate, 0.0, Style::fill(Ink::Paper));
    picture.centred(plate.centre(), font, &legend);
}

fn draw_clause(picture: &mut Picture, view: &View, number: usize, lines: &[String], band: Rect, size: f32) {
    let account = &view.moment.account;
    let clash = account.clashes.iter().find(|clash| clash.clause == number);
    let used = view.moment.position.clause() == Some(number);
    let undone = account.undone.first() == Some(&(number as u16));
    let (class, tag, ink, ground) = match () {
        _ if used => ("clause used", "used", Ink::Text, Some(Ink::Used)),
        _ if clash.is_some() || account.passed.contains(&number) => {
            ("clause clash", "clash", Ink::Clash, Some(Ink::ClashTint))
        }
        _ if undone && account.goal.is_some() => ("clause undone", "undone", Ink::Muted, None),
        _ => ("clause", "", Ink::Muted, None),
    };
    let opened = picture.open();
    picture.rect(
        Rect { y: band.y + 1.0, h: band.h - 2.0, ..band },
        size * 0.3,
        Style::fill(ground.unwrap_or(Ink::Card)),
    );
    if view.cited_clause == Some(number + 1) {
        picture.rect(band, size * 0.3, Style::stroke(Ink::Pointer, 3.0));
    }
    let (code, pitch) = (Font::new(size, Face::Code, Ink::Text), band.h / lines.len() as f32);
    let (middle, ems) = (band.y + pitch / 2.0, band.w / size - GUTTER);
    let label = format!("({})", number + 1);
    picture.text((band.x + size * 0.4, middle), Font { ink: Ink::Muted, ..code }.fitting(&label, size * 2.4), &label);
    for (k, line) in lines.iter().enumerate() {
        let (indent, spare) = if k == 0 { (0.0, TAG - 0.1) } else { (INDENT, INDENT) };
        picture.text(
            (band.x + (GUTTER + indent) * size, middle + k as f32 * pitch),
            code,
            &shorten(line, Face::Code, ems - spare),
        );
    }
    if !tag.is_empty() {
        let font = Font::new(size * 0.88, Face::Bold, ink).anchored(Anchor::End);
        let subterms = clash.and_then(|clash| clash.subterms.as_ref()).filter(|_| !used);
        let show = |term| view.printer(2).print(term);
        let detailed = subterms.map(|(goal, head)| format!("{tag}: {} ≠ {}", show(goal), show(head)));
        let free = (ems - width(&lines[0], Face::Code) - 2.0) * size;
        let text = detailed.filter(|text| font.width(text) < free).unwrap_or(tag.into());
        let end = band.right() - size * 0.4;
        picture.text((end, middle), font, &text);
        let (mut sign, spot) =
            (Path::default(), Rect::around((end - font.width(&text) - size * 0.6, middle), size * 0.55, size * 0.55));
        match ground {
            Some(Ink::Used) => sign.tick(spot),
            Some(_) => sign.cross(spot),
            None => {}
        }
        picture.path(sign, Style::stroke(ink, size * 0.13));
    }
    picture.close(opened, Group::of(class));
}
