//! The keys, the theme and the credits.

use super::app::{close, scroller};
use super::parts::{labelled, paragraph};
use crate::session::{Command, KEYS};
use crate::ui::Widget;
use std::rc::Rc;
use yew::prelude::*;

const CREDITS: &str = "The program is Thom Frühwirth’s (1991). The specification and the proof obligations are Włodzimierz \
    Drabent’s, from “On correctness and completeness of an n queens program” (2021).";

pub fn view(widget: &Rc<Widget>) -> Html {
    let keys: Html = KEYS.iter().map(|(keys, meaning)| html! { <><dt>{*keys}</dt><dd>{*meaning}</dd></> }).collect();
    let themes = [("as the system", ""), ("light", "light"), ("dark", "dark")];
    let theme = labelled("Theme", widget.option("Theme", "theme", &themes, widget.session().options.theme as usize));
    html! {
        <div class="help drawer" role="dialog" aria-label="Keys">
            <div class="title"><h2>{"Keys"}</h2>{close(widget, "Close the list of keys", Command::Help)}</div>
            {scroller("Keys, theme and credits", vec![html! { <dl>{keys}</dl> }, theme, paragraph("note", CREDITS)])}
        </div>
    }
}
