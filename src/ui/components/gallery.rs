//! The drawer of solutions. Only the rows in sight are in the page.

use super::figure::figure;
use super::measured::{Room, measured};
use super::parts::{Look, block, button, paragraph};
use crate::scene::text::{count, grouped};
use crate::scene::{decimal, miniature};
use crate::session::Command;
use crate::timeline::Target;
use crate::ui::Widget;
use std::rc::Rc;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

/// A symmetry class has at most eight members.
const CLASS: usize = 8;

pub fn view(widget: &Rc<Widget>) -> Html {
    let session = widget.session();
    let gallery = &session.search.gallery;
    let total = if gallery.complete {
        Some(gallery.len() as u64)
    } else {
        session.search.census.last.as_ref().map(|last| last.answers)
    };
    let found =
        total.map_or(format!("{} so far", count(gallery.len() as u64, "answer")), |total| count(total, "answer"));
    let classes = count(gallery.classes.len() as u64, "class");
    let summary = match () {
        _ if gallery.is_full() => format!("{found}; the first {} are here", grouped(gallery.len() as u64)),
        _ if gallery.grouped && gallery.complete => format!("{found} in {classes}"),
        _ if gallery.grouped => format!("{classes} among the first {}…", grouped(gallery.len() as u64)),
        _ if gallery.is_loading() => format!("{found}, searching…"),
        _ => found,
    };
    let (owner, toggle) =
        (widget.clone(), widget.button("Group by symmetry", Look::pressed(gallery.grouped), Command::Group));
    html! { <>{block("row spread", vec![paragraph("summary", &summary), toggle])}{measured(widget, Rc::new(move |room| draw(&owner, room)))}</> }
}

fn draw(widget: &Rc<Widget>, room: Room) -> Html {
    let session = widget.session();
    let (gallery, width) = (&session.search.gallery, room.width - 16.0);
    let wish = (session.options.n as f32 * 7.0).max(width / 9.0).max(104.0);
    let across = if gallery.grouped { CLASS } else { ((width / wish) as usize).max(1) };
    let side = (width / across as f32).floor();
    let pitch = side + if gallery.grouped { 44.0 } else { 22.0 };
    let rows = if gallery.grouped { gallery.classes.len() } else { gallery.len().div_ceil(across) };
    // A row more on each side, so that Tab always has somewhere to go.
    let (first, last) =
        (((room.scrolled / pitch) as usize).saturating_sub(1), ((room.scrolled + room.height) / pitch) as usize + 2);
    let wanted = (last + 12) * across;
    if gallery.wanted < wanted {
        let owner = widget.clone();
        spawn_local(async move { owner.send(Command::Load(wanted)) });
    }
    let board = |answer: usize| {
        let (step, number) = (gallery.step(answer), grouped(answer as u64 + 1));
        let name = format!("Solution {number}, at step {}", grouped(step));
        let face = html! { <>{figure(&miniature(&gallery.columns(answer), side - 10.0), widget.is_dark(), Some("board"), 0)}{number}</> };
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
                gallery.classes[row].iter().take(CLASS).copied().map(board).collect(),
            ),
            false => (None, (row * across..gallery.len().min((row + 1) * across)).map(board).collect()),
        };
        html! { <div key={row} class="shelf" ~style={format!("top:{}px", (row as f32 * pitch) as u32)}>{title}{boards}</div> }
    };
    html! {
        <div class="scroller">
            <div class="shelves" ~style={format!("height:{}px;--side:{}px", (rows as f32 * pitch) as u32, decimal(side))}>{for (first..last.min(rows)).map(row)}</div>
        </div>
    }
}
