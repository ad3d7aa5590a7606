//! The keys and the credits. It looks like a drawer, but is not a panel, and floats over the others.

use crate::web::components::parts::{CloseButton, Scroller};
use stepper::session::{Command, KEYS, Popup};
use yew::prelude::*;

const CREDITS: &str = "The program is Thom Frühwirth’s (1991). The specification and the proof obligations are \
    Włodzimierz Drabent’s, from “On correctness and completeness of an n queens program” (2021).";

#[component]
pub fn Help() -> Html {
    html! {
        <div class="help drawer" role="dialog" aria-label="Keys">
            <div class="title">
                <h2>{"Keys"}</h2>
                <CloseButton name="Close the list of keys" command={Command::ClosePopup(Popup::Help)} />
            </div>
            <Scroller name="Keys and credits">
                <dl>
                    for entry in KEYS {
                        <dt>{entry.keys}</dt>
                        <dd>{entry.meaning}</dd>
                    }
                </dl>
                <p class="note">{CREDITS}</p>
            </Scroller>
        </div>
    }
}
