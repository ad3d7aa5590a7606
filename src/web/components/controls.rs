//! The bar at the bottom: buttons, the scrubber, and the fields for a step and a solution.

use super::dispatcher::use_dispatcher;
use super::dom;
use super::parts::{Button, Select, SelectItem, TextField};
use super::scrubber::{Scrubber, ScrubberProps};
use prolog::Kind;
use prolog::timeline::Target;
use stepper::options::{By, Setting};
use stepper::session::{Command, Direction, Field, Session, Speed};
use stepper::text::grouped;
use strum::VariantArray;
use yew::prelude::*;

// Chevrons step. Only Play has the triangle.
const RESTART_ICON: &str = "M2 2h2.2v12H2zM12.5 1.5l1.6 1.6L9.2 8l4.9 4.9-1.6 1.6L6 8z";
const BACK_ICON: &str = "M10.5 1.5l1.6 1.6L7.2 8l4.9 4.9-1.6 1.6L4 8z";
const FORWARD_ICON: &str = "M5.5 1.5L3.9 3.1 8.8 8l-4.9 4.9 1.6 1.6L12 8z";
const PLAY_ICON: &str = "M3 2v12l11-6z";
const PAUSE_ICON: &str = "M3 2h3.5v12H3zM9.5 2H13v12H9.5z";
// The widths of the counters' fields, in characters.
const LEAST_STEP_WIDTH: usize = 6;
const LEAST_SOLUTION_WIDTH: usize = 3;
const MOST_COUNTER_WIDTH: usize = 18;

#[derive(Properties, PartialEq, Debug)]
pub struct ControlsProps {
    moves: MovesProps,
    by: By,
    ways_to_move: Vec<(By, &'static str)>,
    scrubber: ScrubberProps,
    step: CounterProps,
    solution: CounterProps,
}

impl ControlsProps {
    pub fn read(session: &Session) -> ControlsProps {
        let last = session.exploration().survey().totals().last();
        ControlsProps {
            moves: MovesProps {
                can_go_back: !session.navigator().is_at_end(Direction::Back, session.options()),
                can_go_forward: !session.navigator().is_at_end(Direction::Forward, session.options())
                    || session.navigator().predictor().is_asking(),
                is_playing: session.navigator().player().is_playing(),
                speed: session.navigator().player().speed(),
            },
            by: session.options().by,
            ways_to_move: session.exploration().problem().ways_to_move(session.options().by),
            scrubber: ScrubberProps::read(session),
            step: CounterProps {
                label: "step",
                field: Field::Step,
                text: session.text(&Field::Step),
                least_width: LEAST_STEP_WIDTH,
                total: last.map(|last| last.step),
            },
            solution: CounterProps {
                label: "solution",
                field: Field::Solution,
                text: session.text(&Field::Solution),
                least_width: LEAST_SOLUTION_WIDTH,
                // A search that an error stops may have answers beyond it.
                total: last.filter(|last| last.kind == Kind::Done).map(|last| last.answers),
            },
        }
    }
}

#[component]
pub fn Controls(props: &ControlsProps) -> Html {
    html! {
        <div class="controls">
            <Moves ..props.moves.clone() />
            <MoveBy chosen={props.by} offered={props.ways_to_move.clone()} />
            <Scrubber ..props.scrubber.clone() />
            <div class="counters">
                <Counter ..props.step.clone() />
                <Counter ..props.solution.clone() />
            </div>
        </div>
    }
}

#[derive(Properties, Clone, PartialEq, Debug)]
struct MovesProps {
    can_go_back: bool,
    can_go_forward: bool,
    is_playing: bool,
    speed: Speed,
}

#[component]
fn Moves(props: &MovesProps) -> Html {
    let speed_item = |&speed: &Speed| SelectItem {
        label: speed.label().into(),
        command: Command::SetSpeed(speed),
        selected: speed == props.speed,
    };
    let speeds: Vec<SelectItem> = Speed::VARIANTS.iter().map(speed_item).collect();
    html! {
        <div class="moves" role="group" aria-label="Move">
            <Button name="Restart" disabled={!props.can_go_back} command={Command::Go(Target::Step(0))}>
                {icon(RESTART_ICON)}
            </Button>
            <Button name="Back" disabled={!props.can_go_back} command={Command::Previous}>{icon(BACK_ICON)}</Button>
            <Button class="primary" disabled={!props.can_go_forward} command={Command::Next}>
                {"Forward"}
                {icon(FORWARD_ICON)}
            </Button>
            <Button class="play" command={Command::TogglePlay}>
                {icon(if props.is_playing { PAUSE_ICON } else { PLAY_ICON })}
                {if props.is_playing { "Pause" } else { "Play" }}
            </Button>
            <Select name="Speed" items={speeds} />
        </div>
    }
}

fn icon(path: &'static str) -> Html {
    html! { <svg viewBox="0 0 16 16" aria-hidden="true"><path d={path} /></svg> }
}

#[derive(Properties, PartialEq, Debug)]
struct MoveByProps {
    chosen: By,
    offered: Vec<(By, &'static str)>,
}

#[component]
fn MoveBy(MoveByProps { chosen, offered }: &MoveByProps) -> Html {
    html! {
        <div class="tabs" role="group" aria-label="Move by">
            for (by, name) in offered.iter().copied() {
                <Button pressed={by == *chosen} command={Command::set(Setting::By(Some(by)))}>{name}</Button>
            }
        </div>
    }
}

#[derive(Properties, Clone, PartialEq, Debug)]
struct CounterProps {
    label: &'static str,
    field: Field,
    text: String,
    least_width: usize,
    /// The total, once it has been counted.
    total: Option<u64>,
}

/// Shows where the widget is, and takes a number to go to.
#[component]
fn Counter(CounterProps { label, field, text, least_width, total }: &CounterProps) -> Html {
    let dispatcher = use_dispatcher();
    let onsubmit = dispatcher.handler(|dispatcher, event: KeyboardEvent| {
        let is_refused = dispatcher.ask(|session| session.messages().notice().is_some());
        if !is_refused {
            dom::release_focus(&event);
        }
    });
    let total = total.map_or("?".into(), grouped);
    html! {
        <label>
            <span>{*label}</span>
            <TextField
                field={field.clone()}
                text={text.clone()}
                size={text.len().clamp(*least_width, MOST_COUNTER_WIDTH)}
                inputmode="numeric"
                {onsubmit}
                onblur={dispatcher.sender(Command::Abandon(field.clone()))}
            />
            <span class="total">{format!("of {total}")}</span>
        </label>
    }
}
