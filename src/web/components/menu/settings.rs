//! The one list of all that is seldom changed: how to move, what is searched, and how it looks.

use crate::web::components::dispatcher::use_dispatcher;
use crate::web::components::dom;
use crate::web::components::parts::{Button, Select, SelectItem, TextField};
use prolog::timeline::Target;
use prolog::{Numerals, Rule};
use stepper::options::{Options, Setting, Theme};
use stepper::session::{AnswerPlace, Command, Field, Popup, Session, Speed};
use strum::VariantArray;
use yew::prelude::*;

pub fn list(session: &Session) -> Html {
    let options = session.options();
    let has_layers = session.exploration().puzzle().is_some();
    let go_to_answer = AnswerPlace::of(session.exploration()).words.go_to();
    html! {
        <>
            {choice("Move by", strides(session))}
            {choice("Speed of play", speeds(session))}
            <AnswerField label={go_to_answer} text={session.text(&Field::Solution)} />
            {choice("Numerals", numerals(options))}
            {choice("Selected goal", rules(options))}
            if has_layers && options.query.is_none() {
                <label class="setting">
                    <span>{"Queens to place"}</span>
                    <Select name="Queens to place" items={numbers_of_queens(options)} />
                </label>
            }
            {choice("Theme", themes(options))}
            <div class="row">
                <Button class="leads" command={Command::Go(Target::Step(0))}>{"Restart"}</Button>
                <Button class="leads" command={Command::StepOver}>{"Step over the goal"}</Button>
                if has_layers {
                    <Button class="leads" pressed={session.forms().is_pinning()} command={Command::TogglePinning}>
                        {"Pin queens"}
                    </Button>
                }
            </div>
        </>
    }
}

/// A row of buttons, of which one is pressed.
fn choice(name: &'static str, items: Vec<SelectItem>) -> Html {
    html! {
        <div class="setting" role="group" aria-label={name}>
            <span>{name}</span>
            <div class="tabs">
                for item in items {
                    <Button pressed={item.selected} command={item.command}>{item.label}</Button>
                }
            </div>
        </div>
    }
}

fn strides(session: &Session) -> Vec<SelectItem> {
    let chosen = session.options().by;
    let item = |(by, name)| SelectItem::for_option(name, Setting::By, by, chosen);
    session.exploration().problem().ways_to_move(chosen).into_iter().map(item).collect()
}

fn speeds(session: &Session) -> Vec<SelectItem> {
    let item = |&speed: &Speed| SelectItem {
        label: speed.label().into(),
        command: Command::SetSpeed(speed),
        selected: speed == session.navigator().player().speed(),
    };
    Speed::VARIANTS.iter().map(item).collect()
}

fn numerals(options: &Options) -> Vec<SelectItem> {
    let item = |label: &'static str, numerals: Numerals| SelectItem {
        label: label.into(),
        command: Command::set(Setting::Numerals((numerals != options.screen.default_numerals()).then_some(numerals))),
        selected: numerals == options.numerals,
    };
    vec![item("decimal", Numerals::Decimal), item("s(0)", Numerals::Peano)]
}

fn rules(options: &Options) -> Vec<SelectItem> {
    let item = |label, rule| SelectItem::for_option(label, Setting::Rule, rule, options.rule);
    vec![item("leftmost", Rule::Leftmost), item("rightmost", Rule::Rightmost)]
}

fn numbers_of_queens(options: &Options) -> Vec<SelectItem> {
    let item = |queens: usize| SelectItem {
        label: queens.to_string().into(),
        command: Command::set(Setting::Queens(Some(queens))),
        selected: queens == options.queens,
    };
    (0..=options.n).map(item).collect()
}

fn themes(options: &Options) -> Vec<SelectItem> {
    let item = |label, theme| SelectItem::for_option(label, Setting::Theme, theme, options.theme);
    vec![item("system", Theme::Auto), item("light", Theme::Light), item("dark", Theme::Dark)]
}

#[derive(Properties, PartialEq, Debug)]
struct AnswerFieldProps {
    label: &'static str,
    text: String,
}

#[component]
fn AnswerField(AnswerFieldProps { label, text }: &AnswerFieldProps) -> Html {
    let dispatcher = use_dispatcher();
    let close = dispatcher.sender(Command::ClosePopup(Popup::Settings));
    let onsubmit = dispatcher.handler(|dispatcher, event: KeyboardEvent| {
        if dispatcher.ask(|session| session.messages().notice().is_none()) {
            dom::release_focus(&event);
            dispatcher.send(Command::ClosePopup(Popup::Settings));
        }
    });
    html! {
        <label class="setting">
            <span>{*label}</span>
            <TextField
                field={Field::Solution}
                text={text.clone()}
                inputmode="numeric"
                {onsubmit}
                onescape={close}
                onblur={dispatcher.sender(Command::Abandon(Field::Solution))}
            />
        </label>
    }
}
