//! The root component: which parts are on screen.

use super::coach::Coach;
use super::controls::{Controls, ControlsProps};
use super::dispatcher::Dispatcher;
use super::dom::{self, Device};
use super::drawers::{self, Help};
use super::menu::{Menu, MenuProps};
use super::messages::{ErrorBar, Toasts};
use super::parts::{Area, Measured, Viewports};
use super::query::{Offers, OffersProps};
use super::stage::{Stage, StageProps, use_stage_panels};
use crate::web::screen::Revision;
use crate::web::style::colour_scheme;
use crate::web::widget::Widget;
use picture::ColourScheme;
use std::rc::Rc;
use stepper::options::Panel;
use stepper::session::Session;
use yew::prelude::*;

/// How long a change of row takes, by `stage.css`. Play that is faster than this gets shorter animations.
const ROW_CHANGE_MS: u32 = 850;

#[derive(Clone, PartialEq, Debug)]
pub enum Placing {
    Page,
    /// Its links lead to `site`.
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
struct Arrangement {
    has_menu: bool,
    offers: Option<OffersProps>,
    error: Option<String>,
    has_stage: bool,
    drawers: Vec<Panel>,
    coach: Option<Coach>,
    has_controls: bool,
}

impl Arrangement {
    fn read(session: &Session) -> Arrangement {
        Arrangement {
            has_menu: session.options().shows(Panel::Menu),
            offers: OffersProps::read(session),
            error: session.error(),
            has_stage: session.has_stage() && !session.is_stage_covered(),
            drawers: session.drawers().to_vec(),
            coach: Coach::read(session),
            has_controls: session.options().shows(Panel::Controls),
        }
    }
}

#[component]
pub fn App(AppProps { widget, placing, revision }: &AppProps) -> Html {
    let session = widget.session();
    let arrangement = Arrangement::read(&session);
    let viewports = use_viewports(widget, arrangement.clone());
    // After the measuring, which may ask for another revision.
    use_effect_with(*revision, {
        let widget = widget.clone();
        move |&revision| widget.drawn(revision)
    });

    let stage_size = viewports.get(Area::Stage).map(|viewport| viewport.size);
    let stage_panels = use_stage_panels(&session, stage_size);
    let scheme = colour_scheme(session.options().theme);
    let site = match placing {
        Placing::Page => None,
        Placing::Embed { site } => Some(site.as_str()),
    };
    let drawers = arrangement.drawers.iter().filter_map(|&panel| drawers::view(panel, &session, &viewports, site));
    let is_quick = session.is_playing() && session.speed().ms_per_move() < ROW_CHANGE_MS;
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
            if arrangement.has_menu {
                <Menu ..MenuProps::read(&session) />
            }
            if let Some(offers) = arrangement.offers {
                <Offers ..offers />
            }
            if let Some(message) = arrangement.error {
                <ErrorBar {message} />
            }
            <div class="middle">
                if arrangement.has_stage {
                    <Measured area={Area::Stage}>
                        if let Some(size) = stage_size {
                            <Stage ..StageProps::read(&session, &stage_panels, size) />
                        }
                    </Measured>
                }
                <div class="drawers">{for drawers}</div>
                if session.shows_help() {
                    <Help theme={session.options().theme} />
                }
                <Toasts progress={widget.progress()} notice={session.notice().map(String::from)} />
            </div>
            {arrangement.coach.map(Coach::view)}
            if arrangement.has_controls {
                <Controls ..ControlsProps::read(&session) />
            }
            <p class="spoken" aria-live="polite" aria-atomic="true">{session.announcement()}</p>
        </div>
    };
    html! {
        <ContextProvider<Dispatcher> context={Dispatcher::new(widget.clone())}>
            <ContextProvider<Rc<Viewports>> context={viewports}>
                <ContextProvider<ColourScheme> context={scheme}>{screen}</ContextProvider<ColourScheme>>
            </ContextProvider<Rc<Viewports>>>
        </ContextProvider<Dispatcher>>
    }
}

/// A new arrangement is measured at once, not in the next frame, so that a script that awaits a move finds it drawn.
#[hook]
fn use_viewports(widget: &Rc<Widget>, arrangement: Arrangement) -> Rc<Viewports> {
    let widget = widget.clone();
    let viewports = use_memo((), |()| Viewports::new(Callback::from(move |()| widget.redraw())));
    use_effect_with(arrangement, {
        let viewports = viewports.clone();
        move |_| viewports.measure()
    });
    viewports
}

/// A clicked button must not keep the focus, or Space would press it again. Nor may one that closes or leads elsewhere.
fn release_focus_after_click(event: MouseEvent) {
    let is_by_pointer = event.detail() > 0;
    let is_in_field = dom::is_within(&event, "input[type=text], textarea, select, label");
    if (is_by_pointer && !is_in_field) || dom::is_within(&event, ".close, .leads") {
        dom::release_focus(&event);
    }
}
