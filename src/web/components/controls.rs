//! The bar at the bottom: the buttons that move, the scrubber, and the step's number.

use super::dispatcher::use_dispatcher;
use super::dom;
use super::parts::{Button, Icon, TextField};
use super::scrubber::{Scrubber, ScrubberProps};
use stepper::options::By;
use stepper::session::{AnswerPlace, Command, Direction, Field, Session};
use stepper::text::grouped;
use yew::prelude::*;

/// In characters.
const MOST_STEP_WIDTH: usize = 18;

#[derive(Properties, PartialEq, Debug)]
pub struct ControlsProps {
    moves: MovesProps,
    scrubber: ScrubberProps,
    step: StepCounterProps,
    answers: AnswersProps,
}

impl ControlsProps {
    pub fn read(session: &Session) -> ControlsProps {
        let navigator = session.navigator();
        let can_go = |direction| !navigator.is_at_end(direction, session.options());
        let place = AnswerPlace::of(session.exploration());
        let neighbour = |direction| Neighbour {
            name: place.words.neighbour(direction),
            command: place.neighbour(direction).filter(|_| can_go(direction)).map(Command::Go),
        };
        ControlsProps {
            moves: MovesProps {
                can_go_back: can_go(Direction::Back),
                can_go_forward: can_go(Direction::Forward) || navigator.predictor().is_asking(),
                is_playing: navigator.player().is_playing(),
                by: session.options().by,
                offers_step_over: !session.options().screen.has_board(),
            },
            scrubber: ScrubberProps::read(session),
            step: StepCounterProps {
                text: session.text(&Field::Step),
                total: session.exploration().survey().totals().last().map(|last| last.step),
            },
            answers: AnswersProps {
                label: place.label(),
                previous: neighbour(Direction::Back),
                next: neighbour(Direction::Forward),
            },
        }
    }
}

#[component]
pub fn Controls(props: &ControlsProps) -> Html {
    html! {
        <div class="controls">
            <Moves ..props.moves.clone() />
            <div class="place">
                <Scrubber ..props.scrubber.clone() />
                <StepCounter ..props.step.clone() />
            </div>
            <Answers ..props.answers.clone() />
        </div>
    }
}

#[derive(Properties, Clone, PartialEq, Debug)]
struct MovesProps {
    can_go_back: bool,
    can_go_forward: bool,
    is_playing: bool,
    by: By,
    offers_step_over: bool,
}

#[component]
fn Moves(props: &MovesProps) -> Html {
    // The choice of `by` is out of sight in the settings, so the button must not promise one step.
    let forward = if props.by == By::Step { "Step" } else { "Next" };
    let (play, icon) = if props.is_playing { ("Pause", Icon::Pause) } else { ("Play", Icon::Play) };
    html! {
        <div class="moves" role="group" aria-label="Move">
            <Button name="Back" disabled={!props.can_go_back} command={Command::Previous}>{Icon::Back.view()}</Button>
            <Button class="primary" disabled={!props.can_go_forward} command={Command::Next}>
                {forward}
                {Icon::Forward.view()}
            </Button>
            <Button name={play} command={Command::TogglePlay}>{icon.view()}</Button>
            if props.offers_step_over {
                <Button class="over" disabled={!props.can_go_forward} command={Command::StepOver}>{"Step over"}</Button>
            }
        </div>
    }
}

#[derive(Properties, Clone, PartialEq, Debug)]
struct StepCounterProps {
    text: String,
    /// The last step, once it has been counted.
    total: Option<u64>,
}

/// Shows where the widget is, and takes a number to go to.
#[component]
fn StepCounter(StepCounterProps { text, total }: &StepCounterProps) -> Html {
    let dispatcher = use_dispatcher();
    let onsubmit = dispatcher.handler(|dispatcher, event: KeyboardEvent| {
        let is_refused = dispatcher.ask(|session| session.messages().notice().is_some());
        if !is_refused {
            dom::release_focus(&event);
        }
    });
    let total = total.map_or("?".into(), grouped);
    html! {
        <div class="counter" data-widest={format!("step {total} of {total}")}>
            <label>
                <span>{"step"}</span>
                <TextField
                    field={Field::Step}
                    text={text.clone()}
                    size={text.len().clamp(1, MOST_STEP_WIDTH)}
                    inputmode="numeric"
                    {onsubmit}
                    onblur={dispatcher.sender(Command::Abandon(Field::Step))}
                />
                <span class="total">{format!("of {total}")}</span>
            </label>
        </div>
    }
}

#[derive(Clone, PartialEq, Debug)]
struct Neighbour {
    name: &'static str,
    /// There is no command if there is no answer on this side.
    command: Option<Command>,
}

impl Neighbour {
    fn button(&self, icon: Icon) -> Html {
        let disabled = self.command.is_none();
        html! { <Button name={self.name} {disabled} command={self.command.clone()}>{icon.view()}</Button> }
    }
}

#[derive(Properties, Clone, PartialEq, Debug)]
struct AnswersProps {
    label: String,
    previous: Neighbour,
    next: Neighbour,
}

#[component]
fn Answers(AnswersProps { label, previous, next }: &AnswersProps) -> Html {
    html! {
        <div class="among-answers">
            {previous.button(Icon::Back)}
            <span>{label}</span>
            {next.button(Icon::Forward)}
        </div>
    }
}
