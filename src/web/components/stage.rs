//! The main picture, and pointing at it.

use super::figure::figure;
use super::measured::{Room, measured};
use super::parts::closest;
use crate::scene::probe::{row_at, square_at};
use crate::scene::{Point, stage};
use crate::session::Command;
use crate::ui::Widget;
use std::rc::Rc;
use yew::prelude::*;

const NAME: &str = "The picture. The arrow keys explore its squares, and Enter looks from a row.";

pub fn view(widget: &Rc<Widget>) -> Html {
    let owner = widget.clone();
    measured(widget, Rc::new(move |room| draw(&owner, room)))
}

/// Measured on screen, so it holds however a deck scales the slide.
fn locate(event: &MouseEvent, (width, height): Point) -> Option<Point> {
    let shown = closest(event, ".stage")?.first_element_child()?.get_bounding_client_rect();
    let fraction = |at: i32, start: f64, length: f64| ((f64::from(at) + 0.5 - start) / length) as f32;
    Some((
        fraction(event.client_x(), shown.x(), shown.width()) * width,
        fraction(event.client_y(), shown.y(), shown.height()) * height,
    ))
}

fn draw(widget: &Rc<Widget>, room: Room) -> Html {
    let session = widget.session();
    let mut picture = stage(&session.view(), &session.panels(room.width, room.height), room.width, room.height);
    let (size, regions) = ((picture.width, picture.height), std::mem::take(&mut picture.regions));
    let owner = widget.clone();
    let point = Rc::new(move |event: &MouseEvent, clicked: bool| {
        let Some(at) = locate(event, size) else { return };
        let session = owner.session();
        let (square, row) = (square_at(&regions, &session.view(), at), row_at(&regions, session.options.n, at));
        let moved = square != session.search.probe;
        drop(session);
        if moved {
            owner.send(Command::Probe(square));
        }
        if let Some(row) = row.filter(|_| clicked) {
            owner.send(Command::Pick(row));
        }
    });
    let (hover, owner) = (point.clone(), widget.clone());
    let onfocus = move |event: FocusEvent| {
        if closest(&event, ".root:not([data-pointer])").is_some() {
            owner.send(Command::Explore(0, 0));
        }
    };
    let forget = session.search.probe.map(|_| Command::Probe(None));
    let key = (room.width + 4096.0 * room.height) as i32 ^ (session.options.n as i32) << 25;
    html! {
        <div class={if size.1 > room.height { "stage tall" } else { "stage" }} tabindex="0" role="group" aria-label={NAME}
            onmousemove={move |event| hover(&event, false)} onclick={move |event| point(&event, true)} {onfocus}
            onmouseleave={forget.clone().map(|command| widget.sender(command))}
            onkeydown={forget.map(|command| leaving(widget, command))}>
            {figure(&picture, widget.is_dark(), None, key)}
        </div>
    }
}

/// A tap also moves the focus away, and its square must stay lit; so only Tab ends exploring.
fn leaving(widget: &Rc<Widget>, command: Command) -> Callback<KeyboardEvent> {
    let widget = widget.clone();
    Callback::from(move |event: KeyboardEvent| {
        if event.key() == "Tab" {
            widget.send(command.clone())
        }
    })
}
