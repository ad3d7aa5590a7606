//! The gallery of solutions. A shelf is one row of boards. Only the shelves in sight are in the page.

use super::drawer::{Drawer, Sources};
use crate::web::components::dispatcher::use_dispatcher;
use crate::web::components::parts::{BoxId, Button, Figure, Measured, Measurement, SCROLL_BAR};
use prolog::timeline::Target;
use std::ops::Range;
use std::rc::Rc;
use stepper::options::Panel;
use stepper::scene::miniature;
use stepper::session::{Command, Gallery, GalleryEntry, Session};
use stepper::text::{count, grouped};
use yew::prelude::*;

pub const DRAWER: Drawer = Drawer { title: "Solutions", body };

const NO_BOARDS: &str = "This gallery draws boards, and this search has none. Move by solution to see its answers.";

/// A symmetry class has at most this many members.
const CLASS_SIZE: usize = 8;
const MOST_BOARDS_ACROSS: usize = 9;
/// A larger screen is seen from further away, so its boards grow with it.
const MOST_BOARDS_DOWN: u64 = 5;
/// Shelves beyond those in sight, on each side, so that Tab always has somewhere to go.
const SPARE_SHELVES: usize = 1;
/// Shelves beyond those in the page whose answers are found ahead of a scroll.
const PRELOADED_SHELVES: usize = 4;

// Lengths in pixels.
const LEGIBLE_SQUARE: usize = 7;
const LEGIBLE_SIDE: usize = 104;
const LEAST_SIDE: usize = 24;
/// The border of a board's button, both sides together.
const BUTTON_BORDERS: usize = 2;
const LEAST_PADDING: usize = 4;
/// A label is a board's number or a class's title.
const LEAST_LABEL_HEIGHT: usize = 22;
const MOST_LABEL_HEIGHT: usize = 40;
/// No browser scrolls much further. Later answers are reached by their number.
const MOST_HEIGHT: usize = 16_000_000;

// How many times each goes into the width of a board's button.
const PADDINGS_ACROSS: usize = 20;
const LABEL_HEIGHTS_ACROSS: usize = 6;

fn padding(side: usize) -> usize {
    (side / PADDINGS_ACROSS).max(LEAST_PADDING)
}

fn label_height(side: usize) -> usize {
    (side / LABEL_HEIGHTS_ACROSS).clamp(LEAST_LABEL_HEIGHT, MOST_LABEL_HEIGHT)
}

fn body(sources: &Sources) -> Html {
    let exploration = sources.session.exploration();
    if exploration.problem().board_size().is_none() {
        return html! { <p>{NO_BOARDS}</p> };
    }
    html! {
        <Solutions
            summary={summary(exploration.survey().gallery(), exploration.survey().answer_count())}
            is_grouped={exploration.survey().gallery().is_grouped()}
            shelves={sources.measurement.map(|measurement| ShelvesProps::read(sources.session, measurement))}
        />
    }
}

fn summary(gallery: &Gallery, total: Option<u64>) -> String {
    if gallery.is_grouped() {
        let classes = count(gallery.class_count() as u64, "class");
        let classified = gallery.classified() as u64;
        return if total == Some(classified) {
            format!("{} in {classes}", count(classified, "answer"))
        } else {
            format!("{classes} among the first {}", grouped(classified))
        };
    }
    let found = count(gallery.found() as u64, "answer");
    match total {
        Some(total) => count(total, "answer"),
        None if gallery.is_searching() => format!("{found} so far, searching…"),
        None => format!("{found} so far"),
    }
}

#[derive(Properties, PartialEq, Debug)]
struct SolutionsProps {
    summary: String,
    is_grouped: bool,
    /// The shelves, once their box has been measured.
    shelves: Option<ShelvesProps>,
}

#[component]
fn Solutions(SolutionsProps { summary, is_grouped, shelves }: &SolutionsProps) -> Html {
    html! {
        <>
            <div class="row spread">
                <p class="summary">{summary}</p>
                <Button pressed={*is_grouped} command={Command::ToggleGrouping}>{"Group by symmetry"}</Button>
            </div>
            <Measured id={BoxId::Drawer(Panel::Solutions)}>
                if let Some(shelves) = shelves {
                    <Shelves ..shelves.clone() />
                }
            </Measured>
        </>
    }
}

#[derive(Clone, Copy, PartialEq, Debug)]
struct ShelfLayout {
    boards_across: usize,
    /// The width of a board's button.
    side: usize,
    shelf_height: usize,
    shelf_count: usize,
}

impl ShelfLayout {
    fn new(gallery: &Gallery, total: Option<u64>, n: usize, measurement: Measurement) -> ShelfLayout {
        let width = (measurement.size.width - SCROLL_BAR) as usize;
        let boards_across = if gallery.is_grouped() {
            CLASS_SIZE
        } else {
            boards_across(total, n, width, measurement.size.height as u64)
        };
        let side = (width / boards_across).max(LEAST_SIDE);
        let (shelf_height, shelf_count) = if gallery.is_grouped() {
            (side + 2 * label_height(side), gallery.class_count())
        } else {
            let answers = total.map_or(gallery.found(), |total| usize::try_from(total).unwrap_or(usize::MAX));
            (side + label_height(side), answers.div_ceil(boards_across))
        };
        ShelfLayout { boards_across, side, shelf_height, shelf_count: shelf_count.min(MOST_HEIGHT / shelf_height) }
    }

    /// The shelves to put in the page. Some of them may not exist.
    fn shelves_near(self, measurement: Measurement) -> Range<usize> {
        let top = measurement.scroll_top as usize / self.shelf_height;
        let bottom = (measurement.scroll_top + measurement.size.height) as usize / self.shelf_height;
        top.saturating_sub(SPARE_SHELVES)..bottom + 1 + SPARE_SHELVES
    }

    /// The numbers of the answers on these shelves, when they are not grouped.
    fn numbers_on(self, shelves: Range<usize>) -> Range<usize> {
        shelves.start * self.boards_across + 1..shelves.end * self.boards_across + 1
    }
}

/// How many boards go on a shelf: as many as are legible, or fewer if all the answers then still fit.
fn boards_across(total: Option<u64>, n: usize, width: usize, height: u64) -> usize {
    let share_of_the_room = (width / MOST_BOARDS_ACROSS).max((height / MOST_BOARDS_DOWN) as usize);
    let least_side = (n * LEGIBLE_SQUARE).max(LEGIBLE_SIDE).max(share_of_the_room);
    let most = (width / least_side).max(1);
    let Some(total) = total else { return most };
    let shelf_height = |side: usize| (side + label_height(side)) as u64;
    let all_fit = |&across: &usize| total.div_ceil(across as u64) * shelf_height(width / across) <= height;
    (1..most).find(all_fit).unwrap_or(most)
}

#[derive(Clone, PartialEq, Debug)]
struct Shelf {
    /// The index among all shelves, from 0.
    index: usize,
    title: Option<String>,
    answers: Vec<GalleryEntry>,
}

impl Shelf {
    fn read(gallery: &Gallery, layout: ShelfLayout, index: usize) -> Shelf {
        if gallery.is_grouped() {
            let answers = gallery.class(index).iter().take(CLASS_SIZE).cloned().collect();
            Shelf { index, title: Some(format!("Class {}", index + 1)), answers }
        } else {
            let answers =
                layout.numbers_on(index..index + 1).map_while(|number| gallery.get(number)).cloned().collect();
            Shelf { index, title: None, answers }
        }
    }
}

#[derive(Properties, Clone, PartialEq, Debug)]
struct ShelvesProps {
    layout: ShelfLayout,
    shelves: Vec<Shelf>,
    /// The numbers of the answers to ask for, unless the session is finding just those.
    request: Option<Range<usize>>,
    step: u64,
}

impl ShelvesProps {
    fn read(session: &Session, measurement: Measurement) -> ShelvesProps {
        let gallery = session.exploration().survey().gallery();
        let layout =
            ShelfLayout::new(gallery, session.exploration().survey().answer_count(), session.options().n, measurement);
        let near = layout.shelves_near(measurement);
        let wanted = layout.numbers_on(near.start.saturating_sub(PRELOADED_SHELVES)..near.end + PRELOADED_SHELVES);
        let in_page = near.start..near.end.min(layout.shelf_count);
        ShelvesProps {
            layout,
            shelves: in_page.map(|index| Shelf::read(gallery, layout, index)).collect(),
            request: (wanted != *gallery.wanted()).then_some(wanted),
            step: session.position().step,
        }
    }
}

#[component]
fn Shelves(ShelvesProps { layout, shelves, request, step }: &ShelvesProps) -> Html {
    let dispatcher = use_dispatcher();
    use_effect_with(request.clone(), move |request| {
        if let Some(numbers) = request {
            dispatcher.send(Command::LoadAnswers(numbers.clone()));
        }
    });
    let style = format!(
        "height:{}px;--side:{}px;--padding:{}px;--label:{}px",
        layout.shelf_count * layout.shelf_height,
        layout.side,
        padding(layout.side),
        label_height(layout.side)
    );
    let position = |shelf: &Shelf| format!("top:{}px", shelf.index * layout.shelf_height);
    html! {
        <div class="scroller">
            <div class="shelves" ~style={style}>
                for shelf in shelves {
                    <div key={shelf.index} class="shelf" ~style={position(shelf)}>
                        if let Some(title) = &shelf.title {
                            <p class="note">{title}</p>
                        }
                        for answer in &shelf.answers {
                            <Board
                                key={answer.number}
                                answer={answer.clone()}
                                side={layout.side}
                                is_current={answer.step == *step}
                            />
                        }
                    </div>
                }
            </div>
        </div>
    }
}

#[derive(Properties, PartialEq, Debug)]
struct BoardProps {
    answer: GalleryEntry,
    side: usize,
    is_current: bool,
}

#[component]
fn Board(BoardProps { answer, side, is_current }: &BoardProps) -> Html {
    let number = grouped(answer.number as u64);
    let name = format!("Solution {number}, at step {}", grouped(answer.step));
    let picture = Rc::new(miniature(&answer.arrangement(), (side - 2 * padding(*side) - BUTTON_BORDERS) as f32));
    html! {
        <Button {name} pressed={*is_current} command={Command::Go(Target::Step(answer.step))}>
            <Figure {picture} description="board" />
            {number}
        </Button>
    }
}
