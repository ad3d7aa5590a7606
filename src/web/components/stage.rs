//! The main picture, and pointing at it.

use super::dispatcher::{Dispatcher, use_dispatcher};
use super::dom::{self, Device};
use super::editor::{Editor, EditorProps};
use super::panning::{Panning, use_panning};
use super::parts::Figure;
use super::row_change::{Pose, use_row_change};
use picture::svg::VARIABLE_ATTRIBUTE;
use picture::{Rect, Size};
use std::rc::Rc;
use stepper::export::{live_picture, live_size};
use stepper::options::Panel;
use stepper::scene::{Picture, Region, View, pointer};
use stepper::session::{Command, Session};
use yew::prelude::*;

const NAME: &str = "The picture. The arrow keys explore its squares, Enter looks from a row, and P pins a queen.";
/// The parts of the stage that have their own use for a click and for the focus.
const CONTROLS: &str = "[role=button], .editor";

#[derive(Properties, PartialEq, Debug)]
pub struct StageProps {
    picture: Rc<Picture>,
    /// The room on screen, in the units of the picture. A taller picture scrolls.
    size: Size,
    n: usize,
    pose: Pose,
    editor: Option<EditorProps>,
}

impl StageProps {
    /// `frame` is the room of the stage and the drawers together.
    pub fn read(session: &Session, panels: &[Panel], size: Size, frame: Size) -> StageProps {
        // A slide, which has no menu, is laid out in a size of its own.
        let view = View { shared_frame: session.options().shows(Panel::Menu).then_some(frame), ..session.view() };
        let picture = Rc::new(live_picture(&view, panels, size));
        StageProps {
            editor: EditorProps::read(session, &picture),
            picture,
            size: live_size(view.options, size),
            n: view.options.n,
            pose: Pose::of(&view),
        }
    }

    /// The place that the picture leaves for a drawer, in fractions of its size.
    pub fn place_of(&self, drawer: Panel) -> Option<Rect> {
        let (place, size) = (self.picture.region(Region::Panel(drawer))?, self.picture.size);
        Some(Rect::new(
            place.x / size.width,
            place.y / size.height,
            place.width / size.width,
            place.height / size.height,
        ))
    }
}

#[component]
pub fn Stage(StageProps { picture, size, n, pose, editor }: &StageProps) -> Html {
    let row_change = use_row_change(*pose);
    let dispatcher = use_dispatcher();
    let Panning { onpointerdown, onpointermove, onwheel, onkeydown: pan_by_key, has_dragged } = use_panning(picture);
    let onmousemove = dispatcher.handler({
        let picture = picture.clone();
        move |dispatcher, event| point_at_square(dispatcher, &picture, &event)
    });
    let onclick = dispatcher.handler({
        let picture = picture.clone();
        let n = *n;
        move |dispatcher, event: MouseEvent| {
            if !dom::is_within(&event, CONTROLS) && !has_dragged.emit(()) {
                point_at_square(dispatcher, &picture, &event);
                match dispatcher.ask(|session| session.exploration().pointer().square()) {
                    Some(square) if event.shift_key() => dispatcher.send(Command::Pin(square)),
                    _ => pick_row_under_pointer(dispatcher, &picture, n, &event),
                }
            }
        }
    });
    let onmouseleave = dispatcher.handler(|dispatcher, _| stop_probing(dispatcher));
    let onfocus = dispatcher.handler(|dispatcher, event: FocusEvent| {
        if dom::last_device(&event) == Device::Keyboard && !dom::is_within(&event, CONTROLS) {
            dispatcher.send(Command::MovePointer { down: 0, right: 0 });
        }
    });
    // A tap also moves the focus away, and its square must stay lit; so only Tab ends exploring.
    let onkeydown = dispatcher.handler(move |dispatcher, event: KeyboardEvent| {
        if event.key() == "Tab" {
            stop_probing(dispatcher);
        }
        pan_by_key.emit(event);
    });
    let is_tall = picture.size.height > size.height;
    // A new key makes a new drawing, so that nothing glides from one layout to another.
    let key = format!("{n} in {}×{}", size.width, size.height);
    html! {
        <div
            class={classes!("stage", is_tall.then_some("tall"), row_change)}
            tabindex="0"
            role="group"
            aria-label={NAME}
            {onmousemove}
            {onclick}
            {onmouseleave}
            {onfocus}
            {onkeydown}
            {onpointerdown}
            {onpointermove}
            {onwheel}
        >
            <Figure {key} {picture} />
            if let Some(editor) = editor {
                <Editor ..editor.clone() />
            }
        </div>
    }
}

fn point_at_square(dispatcher: &Dispatcher, picture: &Picture, event: &MouseEvent) {
    let holder = dom::closest(event, &format!("[{VARIABLE_ATTRIBUTE}]"));
    let Some(point) = dom::pointer_in(event, ".stage", picture.size) else { return };
    let variable = holder
        .and_then(|holder| holder.get_attribute(VARIABLE_ATTRIBUTE))
        .or_else(|| picture.variable_in_code_at(point).map(String::from))
        .or_else(|| dispatcher.ask(|session| pointer::variable_at(&picture.regions, &session.view().queens?, point)));
    point_at(dispatcher, variable);
    let square = dispatcher.ask(|session| pointer::square_at(&picture.regions, &session.view().queens?, point));
    if square != dispatcher.ask(|session| session.exploration().pointer().square()) {
        dispatcher.send(Command::PointAtSquare(square));
    }
}

fn pick_row_under_pointer(dispatcher: &Dispatcher, picture: &Picture, n: usize, event: &MouseEvent) {
    if let Some(point) = dom::pointer_in(event, ".stage", picture.size)
        && let Some(row) = pointer::row_at(&picture.regions, n, point)
    {
        dispatcher.send(Command::PickRow(row));
    }
}

fn point_at(dispatcher: &Dispatcher, variable: Option<String>) {
    if dispatcher.ask(|session| session.view().pointed != variable.as_deref()) {
        dispatcher.send(Command::PointAt(variable));
    }
}

fn stop_probing(dispatcher: &Dispatcher) {
    point_at(dispatcher, None);
    if dispatcher.ask(|session| session.exploration().pointer().square().is_some()) {
        dispatcher.send(Command::PointAtSquare(None));
    }
}
