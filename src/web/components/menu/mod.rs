//! The bar at the top.

mod files;
mod learn;
pub mod programs;
mod settings;
mod views;

use super::dispatcher::use_dispatcher;
use super::parts::{Button, Dropdown, Icon, Select, SelectItem};
use super::query::{Query, QueryProps};
use prolog::timeline::Range;
use queens::MAX_N;
use stepper::options::{Panel, Setting};
use stepper::session::{Command, Popup, Session, WarningCount};
use stepper::text::grouped;
use yew::prelude::*;

#[derive(Properties, PartialEq, Debug)]
pub struct MenuProps {
    /// The list of programs, while the program can be typed in.
    programs: Option<Html>,
    /// The query, unless the editor has it.
    query: Option<QueryProps>,
    /// The size of the board, if the program has a query for each size.
    n: Option<usize>,
    range: Range,
    invites_to_tour: bool,
    // Each of these lists is made only while it is open.
    learn: Option<Html>,
    views: Option<Html>,
    settings: Option<Html>,
    offers_edit: bool,
    is_editing: bool,
    is_sharing: bool,
    /// The warnings about the program that runs, unless the editor is open to show them.
    warnings: Option<WarningCount>,
}

impl MenuProps {
    pub fn read(session: &Session) -> MenuProps {
        let options = session.options();
        let problem = session.exploration().problem();
        let list = |popup, make: fn(&Session) -> Html| session.drawers().shows(popup).then(|| make(session));
        let is_editing = session.on_screen().is_editing();
        MenuProps {
            programs: is_editing.then(|| programs::dropdown(session)),
            query: (!session.on_screen().has_query_in_editor()).then(|| QueryProps::read(session)),
            n: (problem.puzzle().is_some() || problem.ordinary_query().is_some()).then_some(options.n),
            range: options.range,
            invites_to_tour: session.configuration().invites_to_tour(),
            learn: list(Popup::Learn, learn::list),
            views: list(Popup::Views, views::list),
            settings: list(Popup::Settings, settings::list),
            offers_edit: session.on_screen().offers_edit(),
            is_editing,
            is_sharing: session.drawers().is_open(Panel::Share),
            warnings: session.editor().remarks().warnings().filter(|_| !is_editing),
        }
    }
}

#[component]
pub fn Menu(props: &MenuProps) -> Html {
    html! {
        <div class="menu">
            <div class="subject">
                <h1>{"Queen Layers"}</h1>
                {props.programs.clone()}
                if props.range != Range::ALL {
                    <RangeButton range={props.range} />
                } else if let Some(query) = &props.query {
                    <Query ..query.clone() />
                }
            </div>
            if let Some(n) = props.n {
                <Select name="Board size" items={sizes(n)} />
            }
            <div class="links" role="group" aria-label="Menus">
                <Dropdown
                    popup={Popup::Learn}
                    name="Learn"
                    class={classes!(props.invites_to_tour.then_some("invitation"))}
                    content={props.learn.clone()}
                />
                <Dropdown popup={Popup::Views} name="Views" class="views" content={props.views.clone()} />
                if props.offers_edit {
                    <Button pressed={props.is_editing} command={Command::ToggleEditor}>{"Edit"}</Button>
                }
                if let Some(warnings) = props.warnings {
                    <Button
                        class="warnings leads"
                        name={format!("The program has {}", warnings.in_words())}
                        command={Command::ToggleEditor}
                    >
                        {format!("▲\u{a0}{}", warnings.in_figures())}
                    </Button>
                }
                <Button pressed={props.is_sharing} command={Command::ToggleDrawer(Panel::Share)}>{"Share"}</Button>
                <Dropdown
                    popup={Popup::Settings}
                    name="Settings"
                    class="settings"
                    face={Icon::Settings.view()}
                    content={props.settings.clone()}
                />
            </div>
        </div>
    }
}

fn sizes(chosen: usize) -> Vec<SelectItem> {
    let item = |n: usize| SelectItem {
        label: format!("n = {n}").into(),
        command: Command::set(Setting::N(Some(n))),
        selected: n == chosen,
    };
    (1..=MAX_N).map(item).collect()
}

#[derive(Properties, PartialEq, Debug)]
struct RangeButtonProps {
    range: Range,
}

/// Shows the range, which would otherwise stop moves for no visible reason. A click clears it.
#[component]
fn RangeButton(RangeButtonProps { range }: &RangeButtonProps) -> Html {
    let last = if range.to == Range::ALL.to { "end".into() } else { grouped(range.to) };
    let steps = format!("steps {} to {last}", grouped(range.from));
    let name = format!("Leave the range: {steps}");
    let onclick = use_dispatcher().handler(|dispatcher, _| {
        let here = Setting::Step(Some(dispatcher.ask(|session| session.position().step)));
        dispatcher.send(Command::Choose(vec![Setting::From(None), Setting::To(None), here]));
    });
    html! {
        <div class="range">
            <button type="button" class="leads" title={name.clone()} aria-label={name} {onclick}>
                {format!("× {steps}")}
            </button>
        </div>
    }
}
