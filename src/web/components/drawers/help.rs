//! The keys, the theme and the credits. It looks like a drawer, but is not a panel, and floats over the others.

use crate::web::components::parts::{CloseButton, Scroller, Select, SelectItem};
use stepper::options::{Setting, Theme};
use stepper::session::{Command, KEYS};
use yew::prelude::*;

const CREDITS: &str = "The program is Thom Frühwirth’s (1991). The specification and the proof obligations are \
    Włodzimierz Drabent’s, from “On correctness and completeness of an n queens program” (2021).";

#[derive(Properties, PartialEq, Debug)]
pub struct HelpProps {
    pub theme: Theme,
}

#[component]
pub fn Help(&HelpProps { theme }: &HelpProps) -> Html {
    let themes = vec![
        SelectItem::for_option("as the system", Setting::Theme, Theme::Auto, theme),
        SelectItem::for_option("light", Setting::Theme, Theme::Light, theme),
        SelectItem::for_option("dark", Setting::Theme, Theme::Dark, theme),
    ];
    html! {
        <div class="help drawer" role="dialog" aria-label="Keys">
            <div class="title">
                <h2>{"Keys"}</h2>
                <CloseButton name="Close the list of keys" command={Command::ToggleHelp} />
            </div>
            <Scroller name="Keys, theme and credits">
                <dl>
                    for entry in KEYS {
                        <dt>{entry.keys}</dt>
                        <dd>{entry.meaning}</dd>
                    }
                </dl>
                <label><span>{"Theme"}</span><Select name="Theme" items={themes} /></label>
                <p class="note">{CREDITS}</p>
            </Scroller>
        </div>
    }
}
