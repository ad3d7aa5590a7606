//! The root component: which parts are on screen.

use super::parts::{Look, block, closest, paragraph, rest_focus};
use super::{coach, controls, editor, gallery, help, menu, share, specification, stage, tree};
use crate::options::Panel;
use crate::session::{Command, SPEEDS};
use crate::ui::Widget;
use std::rc::Rc;
use yew::prelude::*;

#[derive(Properties)]
pub struct Shared {
    pub widget: Rc<Widget>,
    pub is_page: bool,
}

impl PartialEq for Shared {
    fn eq(&self, other: &Shared) -> bool {
        Rc::ptr_eq(&self.widget, &other.widget)
    }
}

pub struct App;

impl Component for App {
    type Message = ();
    type Properties = Shared;

    fn create(context: &Context<Self>) -> App {
        let widget = &context.props().widget;
        // The element may have left the document before Yew got to it.
        if widget.listener.borrow().is_some() {
            widget.redraw.replace(Some(context.link().callback(|()| ())));
        }
        App
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let Shared { widget, is_page } = context.props();
        widget.stale.set(false);
        let session = widget.session();
        let part = |shown: bool, view: fn(&Rc<Widget>) -> Html| if shown { view(widget) } else { Html::default() };
        let quick = session.playing && SPEEDS[session.speed].1 < 500;
        let class = classes!("root", if widget.is_dark() { "dark" } else { "light" }, quick.then_some("quick"));
        let drawers: Html = session.drawers.iter().map(|&panel| drawer(widget, panel)).collect();
        let tabindex = if *is_page { "-1" } else { "0" };
        let onpointerdown = |event: PointerEvent| note_pointer(&event, true);
        let onkeydown = |event: KeyboardEvent| note_pointer(&event, false);
        html! {
            <div {class} {tabindex} lang="en" role="group" aria-label="Queen Layers" {onpointerdown} {onkeydown} onclick={after_click}>
                {part(session.options.shows(Panel::Menu), menu::view)}
                {error(widget)}
                <div class="middle">
                    {part(session.options.has_stage(), stage::view)}
                    <div class="drawers">{drawers}</div>
                    {part(session.help, help::view)}
                    {status(widget)}
                </div>
                {coach::view(widget)}
                {part(session.options.shows(Panel::Controls), controls::view)}
                <p class="spoken" aria-live="polite" aria-atomic="true">{&session.announcement}</p>
            </div>
        }
    }

    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        context.props().widget.shown();
    }
}

fn note_pointer(event: &Event, used: bool) {
    closest(event, ".root").map(|root| root.toggle_attribute_with_force("data-pointer", used));
}

/// A clicked button must not keep the focus, or Space would press it again. Nor may one that `.leads` elsewhere, or closes.
fn after_click(event: MouseEvent) {
    let by_pointer = event.detail() > 0 && closest(&event, "input[type=text], textarea, select, label").is_none();
    if by_pointer || closest(&event, ".close, .leads").is_some() {
        rest_focus(&event);
    }
}

pub fn close(widget: &Rc<Widget>, name: &str, command: Command) -> Html {
    widget.button("×", Look { name: Some(name), ..Look::of("close") }, command)
}

fn error(widget: &Rc<Widget>) -> Html {
    let Some(error) = widget.session().error() else { return Html::default() };
    html! { <div class="error"><p role="alert">{error}</p>{close(widget, "Close this message", Command::Dismiss)}</div> }
}

/// These float over the picture, so nothing jumps. Progress changes too often to be spoken.
fn status(widget: &Rc<Widget>) -> Html {
    let session = widget.session();
    let progress = session.progress().or(widget.task.borrow().clone());
    let progress = progress.map(|text| {
        block("toast progress", vec![paragraph("", &text), widget.button("Cancel", Look::of("close"), Command::Cancel)])
    });
    let notice = session.notice.as_ref();
    let notice = notice.map(|text| {
        block("toast notice", vec![html! { <p>{text}</p> }, close(widget, "Close this note", Command::Notify(None))])
    });
    html! { <div class="toasts">{progress}<div role="status">{notice}</div></div> }
}

fn drawer(widget: &Rc<Widget>, panel: Panel) -> Html {
    let (title, content) = match panel {
        Panel::Tree => ("Search tree", tree::view(widget)),
        Panel::Solutions => ("Solutions", gallery::view(widget)),
        Panel::Specification => ("Specification", specification::view(widget)),
        Panel::Editor => ("Edit the program", editor::view(widget)),
        _ => ("Share", share::view(widget)),
    };
    let options = &widget.session().options;
    let closer = (options.shows(Panel::Menu) || !options.shows(panel))
        .then(|| close(widget, "Close this panel", Command::Toggle(panel)));
    html! {
        <div key={panel.name()} class={classes!("drawer", panel.name())} role="group" aria-label={title}>
            <div class="title"><h2>{title}</h2>{closer}</div>
            {content}
        </div>
    }
}

/// Content that may be longer than its box, and so must be reachable by keyboard.
pub fn scroller(name: &'static str, children: Vec<Html>) -> Html {
    html! { <div class="scroller" tabindex="0" role="group" aria-label={name}>{for children}</div> }
}
