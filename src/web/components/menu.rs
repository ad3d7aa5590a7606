//! The bar at the top.

use super::dispatcher::use_dispatcher;
use super::drawers;
use super::parts::{Button, Select, SelectItem};
use super::query::{Query, QueryProps};
use super::views::{Views, ViewsProps};
use prolog::Numerals;
use prolog::timeline::Range;
use queens::MAX_N;
use stepper::options::{Panel, Screen, Setting, Switch};
use stepper::session::{Command, Popup, Session, WarningCount};
use stepper::text::grouped;
use yew::prelude::*;

/// The drawers that are tools. Those that show the search are among the views.
const TOOLS: [Panel; 2] = [Panel::Editor, Panel::Share];

#[derive(Properties, PartialEq, Debug)]
pub struct MenuProps {
    query: QueryProps,
    /// Whether the program has a query for each n.
    takes_n: bool,
    range: Range,
    n: usize,
    screen: Screen,
    numerals: Numerals,
    predict: Switch,
    is_touring: bool,
    invites_to_tour: bool,
    views: ViewsProps,
    open_drawers: Vec<Panel>,
    shows_help: bool,
    /// The warnings about the program that runs, unless the editor is open to show them.
    warnings: Option<WarningCount>,
}

impl MenuProps {
    pub fn read(session: &Session) -> MenuProps {
        let options = session.options();
        let problem = session.exploration().problem();
        MenuProps {
            query: QueryProps::read(session),
            takes_n: problem.puzzle().is_some() || problem.ordinary_query().is_some(),
            range: options.range,
            n: options.n,
            screen: options.screen,
            numerals: options.numerals,
            predict: options.predict,
            is_touring: session.configuration().tour_stop().is_some(),
            invites_to_tour: session.configuration().invites_to_tour(),
            views: ViewsProps::read(session),
            open_drawers: session.drawers().list().to_vec(),
            shows_help: session.drawers().shows(Popup::Help),
            warnings: session.editor().running_warnings().filter(|_| !session.drawers().is_open(Panel::Editor)),
        }
    }
}

#[component]
pub fn Menu(props: &MenuProps) -> Html {
    let size = |n: usize| SelectItem {
        label: format!("n = {n}").into(),
        command: Command::set(Setting::N(Some(n))),
        selected: n == props.n,
    };
    let sizes: Vec<SelectItem> = (1..=MAX_N).map(size).collect();
    let notation = |label: &'static str, numerals: Numerals| SelectItem {
        label: label.into(),
        command: Command::set(Setting::Numerals((numerals != props.screen.default_numerals()).then_some(numerals))),
        selected: numerals == props.numerals,
    };
    let numerals = vec![notation("decimal", Numerals::Decimal), notation("s(0)", Numerals::Peano)];
    let toggle_tour = if props.is_touring { Command::LeaveTour } else { Command::VisitStop(0) };
    let toggle_predict = match props.predict {
        Switch::Off => Command::set(Setting::Predict(Some(Switch::On))),
        Switch::On => Command::set(Setting::Predict(None)),
    };
    html! {
        <div class="menu">
            <h1>{"Queen Layers"}</h1>
            if props.range != Range::ALL {
                <RangeButton range={props.range} />
            } else {
                <Query ..props.query.clone() />
            }
            <div class="settings" role="group" aria-label="Puzzle">
                if props.takes_n {
                    <Select name="Board size" items={sizes} />
                }
                <Select name="Numerals" items={numerals} />
            </div>
            <div class="links" role="group" aria-label="Panels">
                if props.invites_to_tour {
                    <Button class="invitation leads" command={toggle_tour}>{"New here? Take the tour"}</Button>
                } else {
                    <Button pressed={props.is_touring} command={toggle_tour}>{"Tour"}</Button>
                }
                <Views ..props.views.clone() />
                <Button pressed={props.predict.is_on()} command={toggle_predict}>{"Predict"}</Button>
                for panel in TOOLS {
                    if let Some(drawer) = drawers::of(panel) {
                        <Button pressed={props.open_drawers.contains(&panel)} command={Command::ToggleDrawer(panel)}>
                            {drawer.label}
                        </Button>
                    }
                }
                if let Some(warnings) = props.warnings {
                    <Button
                        class="warnings leads"
                        name={format!("The program has {}", warnings.in_words())}
                        command={Command::ToggleDrawer(Panel::Editor)}
                    >
                        {format!("▲\u{a0}{}", warnings.in_figures())}
                    </Button>
                }
                <Button name="Keys, theme and credits" pressed={props.shows_help} command={Command::ToggleHelp}>
                    {"?"}
                </Button>
            </div>
        </div>
    }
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
