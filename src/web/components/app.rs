//! The root component: which parts are on screen.

use super::coach::Coach;
use super::controls::{Controls, ControlsProps};
use super::dispatcher::Dispatcher;
use super::dom::{self, Device};
use super::drawers::{self, Help};
use super::menu::{Menu, MenuProps, programs};
use super::messages::{ErrorBar, Toasts, ToastsProps};
use super::parts::{BoxId, Measured, Measurement, Measurements};
use super::query::{Offers, Query, QueryProps};
use super::stage::{Stage, StageProps};
use crate::web::display::Revision;
use crate::web::style::colour_scheme;
use crate::web::widget::Widget;
use picture::ColourScheme;
use prolog::timeline::Range;
use std::rc::Rc;
use stepper::options::Panel;
use stepper::session::{Popup, Session};
use yew::prelude::*;

/// How long a change of row takes, by `stage.css`. Play that is faster than this gets shorter animations.
const ROW_CHANGE_MS: u32 = 850;

#[derive(Clone, PartialEq, Debug)]
pub enum Placing {
    Page,
    /// The widget is part of someone else's page, and its links lead to `site`.
    Embed {
        site: AttrValue,
    },
}

#[derive(Properties, Clone, Debug)]
pub struct AppProps {
    pub widget: Rc<Widget>,
    pub placing: Placing,
    pub revision: Revision,
}

impl PartialEq for AppProps {
    fn eq(&self, other: &AppProps) -> bool {
        Rc::ptr_eq(&self.widget, &other.widget) && self.placing == other.placing && self.revision == other.revision
    }
}

/// The parts that share the frame. When they change, so may the size of every box.
#[derive(Clone, PartialEq, Debug)]
struct FrameParts {
    has_menu: bool,
    is_editing: bool,
    /// The query that a read-only program waits for.
    awaited_query: Option<QueryProps>,
    error: Option<String>,
    has_stage: bool,
    drawers: Vec<Panel>,
    coach: Option<Coach>,
    has_controls: bool,
}

impl FrameParts {
    fn read(session: &Session) -> FrameParts {
        let is_editing = session.on_screen().is_editing();
        let awaits_query = session.exploration().problem().query().is_empty() && !is_editing;
        FrameParts {
            has_menu: session.options().shows(Panel::Menu),
            is_editing,
            awaited_query: awaits_query.then(|| QueryProps::read(session)),
            error: session.error(),
            has_stage: session.on_screen().shows_stage(),
            drawers: session.drawers().list().to_vec(),
            coach: Coach::read(session),
            has_controls: session.options().shows(Panel::Controls),
        }
    }
}

#[component]
pub fn App(AppProps { widget, placing, revision }: &AppProps) -> Html {
    let session = widget.session();
    let parts = FrameParts::read(&session);
    let measurements = use_measurements(widget, parts.clone());
    // This effect comes after the measuring, which may ask for another revision.
    use_effect_with(*revision, {
        let widget = widget.clone();
        move |&revision| widget.drawn(revision)
    });

    let stage =
        measurements.get(BoxId::Stage).filter(|_| parts.has_stage).map(|Measurement { size, frame, .. }| {
            let shown = session.on_screen();
            match shown.panels_with_drawers(frame) {
                Some(panels) => StageProps::read(&session, &panels, frame, frame),
                None => StageProps::read(&session, &shown.stage_panels(), size, frame),
            }
        });
    let scheme = colour_scheme(session.options().theme);
    let site = match placing {
        Placing::Page => None,
        Placing::Embed { site } => Some(site.as_str()),
    };
    let drawer = |&panel: &Panel| {
        let place = stage.as_ref().and_then(|stage| stage.place_of(panel));
        drawers::view(panel, place, &session, &measurements, site)
    };
    let drawers: Vec<Html> = parts.drawers.iter().filter_map(drawer).collect();
    let is_quick =
        session.navigator().player().is_playing() && session.navigator().player().speed().ms_per_move() < ROW_CHANGE_MS;
    let screen = html! {
        <div
            class={classes!("root", scheme.name(), is_quick.then_some("quick"))}
            tabindex={if *placing == Placing::Page { "-1" } else { "0" }}
            lang="en"
            role="group"
            aria-label="Queen Layers"
            onpointerdown={|event: PointerEvent| dom::note_device(&event, Device::Pointer)}
            onkeydown={|event: KeyboardEvent| dom::note_device(&event, Device::Keyboard)}
            onkeyup={dom::note_tab}
            onclick={release_focus_after_click}
        >
            if parts.has_menu {
                <Menu ..MenuProps::read(&session) />
            } else if parts.is_editing {
                <div class="menu">{programs::dropdown(&session)}</div>
            }
            if let Some(query) = parts.awaited_query {
                <div class="awaited">
                    if !parts.has_menu || session.options().range != Range::ALL {
                        <Query ..query.clone() />
                    }
                    <Offers ..query />
                </div>
            }
            <div class="middle">
                if parts.has_stage {
                    <Measured id={BoxId::Stage}>
                        if let Some(stage) = stage {
                            <Stage ..stage />
                        }
                    </Measured>
                }
                <div class="drawers">{for drawers}</div>
                if session.drawers().shows(Popup::Help) {
                    <Help />
                }
                <Toasts ..ToastsProps::read(&session, widget.progress()) />
            </div>
            if let Some(message) = parts.error {
                <ErrorBar {message} />
            }
            {parts.coach.map(Coach::view)}
            if parts.has_controls {
                <Controls ..ControlsProps::read(&session) />
            }
            <p class="spoken" aria-live="polite" aria-atomic="true">{session.messages().announcement()}</p>
        </div>
    };
    html! {
        <ContextProvider<Dispatcher> context={Dispatcher::new(widget.clone())}>
            <ContextProvider<Rc<Measurements>> context={measurements}>
                <ContextProvider<ColourScheme> context={scheme}>{screen}</ContextProvider<ColourScheme>>
            </ContextProvider<Rc<Measurements>>>
        </ContextProvider<Dispatcher>>
    }
}

/// Measures at once when the parts change, not in the next frame, so that a script that awaits a move finds it drawn.
#[hook]
fn use_measurements(widget: &Rc<Widget>, parts: FrameParts) -> Rc<Measurements> {
    let widget = widget.clone();
    let measurements = use_memo((), |()| Measurements::new(Callback::from(move |()| widget.redraw())));
    use_effect_with(parts, {
        let measurements = measurements.clone();
        move |_| measurements.measure()
    });
    measurements
}

/// Takes the focus from a clicked button, or Space would press it again. A button that closes something or leads
/// elsewhere loses the focus however it was pressed.
fn release_focus_after_click(event: MouseEvent) {
    let is_by_pointer = event.detail() > 0;
    let is_in_field = dom::is_within(&event, "input[type=text], textarea, select, label");
    if (is_by_pointer && !is_in_field) || dom::is_within(&event, ".close, .leads") {
        dom::release_focus(&event);
    }
}
