//! The gallery of solutions. Only the shelves in sight are in the page.

use super::drawer::{Drawer, Sources};
use super::sheet::{self, SheetBody, SheetRoom};
use crate::web::components::dispatcher::use_dispatcher;
use crate::web::components::parts::{Button, Figure};
use picture::{Rect, Size};
use std::ops::Range;
use std::rc::Rc;
use stepper::options::{Panel, Setting, Switch};
use stepper::scene::Picture;
use stepper::scene::panels::queens::solutions::Shelves;
use stepper::session::{Command, Gallery, GalleryEntry};
use stepper::text::solutions as words;
use yew::prelude::*;

pub const DRAWER: Drawer = Drawer { title: words::TITLE, body };

/// Shelves beyond those in sight, on each side, so that Tab always has somewhere to go.
const SPARE_SHELVES: usize = 1;
/// Shelves beyond those in the page whose answers are found ahead of a scroll.
const PRELOADED_SHELVES: usize = 4;
/// No browser scrolls many more pixels. Later answers are reached by their number.
const MOST_HEIGHT: f64 = 16_000_000.0;

fn body(sources: &Sources) -> Html {
    let exploration = sources.session.exploration();
    if exploration.problem().board_size().is_none() {
        return html! { <p>{words::NO_BOARDS}</p> };
    }
    let (gallery, total) = (exploration.survey().gallery(), exploration.survey().answer_count());
    let note = if gallery.is_grouped() {
        words::classes(gallery.class_count(), gallery.classified() as u64, total)
    } else {
        words::answers(gallery.found() as u64, total)
    };
    let regroup = Command::set(Setting::Symmetry((!gallery.is_grouped()).then_some(Switch::On)));
    let draw = |room: SheetRoom| {
        let shelves = NearShelvesProps::read(gallery, total, &room);
        SheetBody { followed: shelves.current, content: html! { <NearShelves ..shelves /> } }
    };
    html! {
        <>
            <Button class="grouping" pressed={gallery.is_grouped()} command={regroup}>{words::GROUP}</Button>
            {sheet::view(sources, Panel::Solutions, "The boards", &note, draw)}
        </>
    }
}

#[derive(Properties, PartialEq, Debug)]
struct NearShelvesProps {
    picture: Rc<Picture>,
    /// The height of the shelves above the picture, and that of all the shelves.
    above: f64,
    height: f64,
    /// The shelf of this step's answer, if it is one and the answers are in order.
    current: Option<Rect>,
    /// The numbers of the answers to ask for, unless the session is finding just those.
    request: Option<Range<usize>>,
}

impl NearShelvesProps {
    fn read(gallery: &Gallery, total: Option<u64>, room: &SheetRoom) -> NearShelvesProps {
        let (shelves, count) = if gallery.is_grouped() {
            (Shelves::of_classes(room.size.width, room.view.scale), gallery.class_count() as u64)
        } else {
            let shelves = Shelves::new(room.size, total, room.view.options.n, room.view.scale);
            (shelves, total.unwrap_or(gallery.found() as u64).div_ceil(shelves.across as u64))
        };
        let pitch = f64::from(shelves.pitch());
        let count = count.min((MOST_HEIGHT / pitch) as u64) as usize;
        let shelf_at = |y: f32| (f64::from(y) / pitch) as usize;
        let first = shelf_at(room.scroll_top).saturating_sub(SPARE_SHELVES);
        let end = shelf_at(room.scroll_top + room.size.height) + 1 + SPARE_SHELVES;
        let numbers = |on: Range<usize>| on.start * shelves.across + 1..on.end * shelves.across + 1;

        let in_page = first..end.min(count);
        let mut picture = Picture::new(Size::new(room.size.width, in_page.len() as f32 * shelves.pitch()));
        let mut area = picture.bounds();
        for index in in_page {
            let boards: Vec<_> = if gallery.is_grouped() {
                gallery.class(index).iter().take(shelves.across).map(GalleryEntry::solution).collect()
            } else {
                numbers(index..index + 1).map_while(|number| gallery.get(number)).map(GalleryEntry::solution).collect()
            };
            shelves.draw(&mut picture, &room.view, &mut area, gallery.is_grouped().then_some(index + 1), &boards);
        }
        let wanted = numbers(first.saturating_sub(PRELOADED_SHELVES)..end + PRELOADED_SHELVES);
        let step = room.view.step;
        let current = (step.answer.is_some() && !gallery.is_grouped())
            .then(|| (step.position.answers - 1) as usize / shelves.across);
        let current = current.filter(|&index| index < count);
        NearShelvesProps {
            current: current.map(|index| Rect::new(0.0, index as f32 * shelves.pitch(), 0.0, shelves.pitch())),
            picture: Rc::new(picture),
            above: first.min(count) as f64 * pitch,
            height: count as f64 * pitch,
            request: (wanted != *gallery.wanted()).then_some(wanted),
        }
    }
}

#[component]
fn NearShelves(NearShelvesProps { picture, above, height, request, .. }: &NearShelvesProps) -> Html {
    let dispatcher = use_dispatcher();
    use_effect_with(request.clone(), move |request| {
        if let Some(numbers) = request {
            dispatcher.send(Command::LoadAnswers(numbers.clone()));
        }
    });
    let style = format!("height:{}px;padding-top:{}px", height.ceil() as u32, *above as u32);
    html! { <div class="shelves" ~style={style}><Figure {picture} /></div> }
}
