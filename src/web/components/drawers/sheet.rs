//! The body of a drawer that shows a sheet: its note stays in place, and its drawing scrolls.

use super::drawer::Sources;
use crate::web::components::parts::{BoxId, Figure, Measured, SCROLL_BAR};
use picture::{Rect, Scale, Size};
use std::rc::Rc;
use stepper::options::Panel;
use stepper::scene::{Picture, View, sheet};
use web_sys::Element;
use yew::prelude::*;

/// The pixels around the followed part that are brought into sight with it.
const MARGIN: f32 = 24.0;

/// What a sheet's drawing is made from.
#[derive(Debug)]
pub struct SheetRoom<'a> {
    /// The step, with the scale of the whole widget.
    pub view: View<'a>,
    /// The part of the drawer in which the drawing is seen.
    pub size: Size,
    pub scroll_top: f32,
}

/// What scrolls under a sheet's note.
#[derive(Debug)]
pub struct SheetBody {
    pub content: Html,
    /// A part of the content that is brought into sight whenever it moves.
    pub followed: Option<Rect>,
}

impl From<Html> for SheetBody {
    fn from(content: Html) -> SheetBody {
        SheetBody { content, followed: None }
    }
}

/// `name` is what a screen reader calls the scrolling part. `draw` is called once the drawer has been measured.
pub fn view(
    sources: &Sources,
    panel: Panel,
    name: &'static str,
    note: &str,
    draw: impl FnOnce(SheetRoom) -> SheetBody,
) -> Html {
    let sheet = sources.measurement.map(|measurement| {
        let view = View { scale: Scale::for_frame(measurement.frame), ..sources.session.view() };
        let note = Rc::new(sheet::note(note, measurement.size.width, view.scale));
        let height = measurement.size.height - note.size.height - SCROLL_BAR;
        let size = Size::new(measurement.size.width - SCROLL_BAR, height.max(1.0));
        let SheetBody { content, followed } = draw(SheetRoom { view, size, scroll_top: measurement.scroll_top });
        // Another name makes another element, so that each page starts at its top.
        html! { <Sheet key={name} {name} {note} {followed}>{content}</Sheet> }
    });
    html! { <Measured id={BoxId::Drawer(panel)}>{sheet}</Measured> }
}

#[derive(Properties, PartialEq, Debug)]
struct SheetProps {
    name: &'static str,
    note: Rc<Picture>,
    followed: Option<Rect>,
    children: Html,
}

#[component]
fn Sheet(SheetProps { name, note, followed, children }: &SheetProps) -> Html {
    let node = use_node_ref();
    use_effect_with((*followed, node.clone()), |(followed, node)| {
        if let (Some(followed), Some(scroller)) = (followed, node.cast()) {
            scroll_to(&scroller, followed.inset(-MARGIN));
        }
    });
    html! {
        <div class="data-sheet">
            <Figure picture={note} />
            <div class="scroller" ref={node} tabindex="0" role="group" aria-label={*name}>{children.clone()}</div>
        </div>
    }
}

/// Scrolls as little as will do. `scrollIntoView` would scroll the host's page too.
fn scroll_to(scroller: &Element, part: Rect) {
    let least_top = part.bottom() as i32 - scroller.client_height();
    let least_left = part.right() as i32 - scroller.client_width();
    scroller.set_scroll_top(scroller.scroll_top().max(least_top).min(part.y as i32));
    scroller.set_scroll_left(scroller.scroll_left().max(least_left).min(part.x as i32));
}
