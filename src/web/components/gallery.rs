//! The drawer of solutions. Only the rows in sight are in the page.

use super::figure::figure;
use super::measured::{Room, measured};
use super::parts::{Look, block, button, paragraph};
use crate::scene::miniature;
use crate::scene::text::{count, grouped};
use crate::session::{Answer, Command, Session};
use crate::timeline::Target;
use crate::ui::Widget;
use std::rc::Rc;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

/// A symmetry class has at most eight members.
const CLASS: usize = 8;
/// The height of a board's number, or of a class's title, in pixels.
const LABEL: usize = 22;
/// No browser scrolls much further, in pixels. Later answers are reached by their number.
const TALLEST: usize = 16_000_000;

fn total(session: &Session) -> Option<u64> {
    let gallery = &session.search.gallery;
    session.search.census.last.as_ref().map(|last| last.answers).or(gallery.complete.then_some(gallery.found as u64))
}

pub fn view(widget: &Rc<Widget>) -> Html {
    let session = widget.session();
    let gallery = &session.search.gallery;
    let (classes, classified) = (count(gallery.classes.len() as u64, "class"), gallery.classified as u64);
    let summary = match total(&session) {
        Some(total) if gallery.grouped && total == classified => format!("{} in {classes}", count(total, "answer")),
        _ if gallery.grouped => format!("{classes} among the first {}", grouped(classified)),
        Some(total) => count(total, "answer"),
        None => format!(
            "{} so far{}",
            count(gallery.found as u64, "answer"),
            gallery.missing().map_or("", |_| ", searching…")
        ),
    };
    let (owner, toggle) =
        (widget.clone(), widget.button("Group by symmetry", Look::pressed(gallery.grouped), Command::Group));
    html! { <>{block("row spread", vec![paragraph("summary", &summary), toggle])}{measured(widget, Rc::new(move |room| draw(&owner, room)))}</> }
}

fn draw(widget: &Rc<Widget>, room: Room) -> Html {
    let session = widget.session();
    let (gallery, width) = (&session.search.gallery, room.width as usize - 16);
    let most = (width / (session.options.n * 7).max(width / 9).max(104)).max(1);
    // A few answers grow to fill the room.
    let fits = |across: usize, total: u64| {
        total.div_ceil(across as u64) * (width / across + LABEL) as u64 <= room.height as u64
    };
    let fewest = total(&session).and_then(|total| (1..most).find(|&across| fits(across, total)));
    let across = if gallery.grouped { CLASS } else { fewest.unwrap_or(most) };
    let side = (width / across).max(24);
    let pitch = side + if gallery.grouped { 2 * LABEL } else { LABEL };
    let answers = total(&session).map_or(gallery.found, |total| total.min(TALLEST as u64) as usize);
    let rows = if gallery.grouped { gallery.classes.len() } else { answers.div_ceil(across) }.min(TALLEST / pitch);
    // A row more on each side, so that Tab always has somewhere to go.
    let (first, last) =
        ((room.scrolled as usize / pitch).saturating_sub(1), (room.scrolled + room.height) as usize / pitch + 2);
    let wanted = first.saturating_sub(4) * across + 1..(last + 4) * across + 1;
    if gallery.wanted != wanted {
        let owner = widget.clone();
        spawn_local(async move { owner.send(Command::Load(wanted)) });
    }
    let board = |answer: &Answer| {
        let (step, number) = (answer.step, grouped(answer.number as u64));
        let name = format!("Solution {number}, at step {}", grouped(step));
        let face = html! { <>{figure(&miniature(&answer.columns(), side as f32 - 10.0), widget.is_dark(), Some("board"), 0)}{number}</> };
        button(
            face,
            Look { name: Some(&name), ..Look::pressed(step == session.position().step) },
            widget.sender(Command::Go(Target::Step(step))),
        )
    };
    let row = |row: usize| {
        let (title, boards): (_, Html) = match gallery.grouped {
            true => (
                Some(paragraph("note", &format!("Class {}", row + 1))),
                gallery.classes[row].iter().take(CLASS).map(board).collect(),
            ),
            false => (None, (1..=across).map_while(|place| gallery.get(row * across + place)).map(board).collect()),
        };
        html! { <div key={row} class="shelf" ~style={format!("top:{}px", row * pitch)}>{title}{boards}</div> }
    };
    html! {
        <div class="scroller">
            <div class="shelves" ~style={format!("height:{}px;--side:{side}px", rows * pitch)}>{for (first..last.min(rows)).map(row)}</div>
        </div>
    }
}
