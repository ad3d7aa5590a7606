//! The list of ways to learn from the search.

use crate::web::components::parts::Entry;
use stepper::options::{Setting, Switch};
use stepper::session::{Command, Popup, Session};
use yew::prelude::*;

pub fn list(session: &Session) -> Html {
    let is_touring = session.configuration().tour_stop().is_some();
    let toggle_tour = if is_touring { Command::LeaveTour } else { Command::VisitStop(0) };
    let is_predicting = session.options().predict.is_on();
    let toggle_predict = Command::set(Setting::Predict((!is_predicting).then_some(Switch::On)));
    html! {
        <>
            <Entry label="Tour" hint="Frühwirth’s program, one idea at a time" pressed={is_touring} command={toggle_tour} />
            <Entry label="Predict" hint="guess what Prolog does next" pressed={is_predicting} command={toggle_predict} />
            <Entry label="Keys and credits" command={Command::TogglePopup(Popup::Help)} />
        </>
    }
}
