//! The bar that carries the tour, or the questions of predict.

use super::app::close;
use super::parts::{Look, block, group, paragraph, rich};
use crate::scene::text::paint_lists;
use crate::session::{Command, Quiz, STOPS};
use crate::ui::Widget;
use std::rc::Rc;
use yew::prelude::*;

pub fn view(widget: &Rc<Widget>) -> Html {
    let session = widget.session();
    match (&session.tour, &session.search.quiz) {
        (Some(tour), _) => self::tour(widget, tour.stop),
        (_, Some(quiz)) => predict(widget, quiz),
        _ if session.options.predict => {
            group("coach predict", "Predict", vec![paragraph("words", "There is no queen ahead to ask about.")])
        }
        _ => Html::default(),
    }
}

fn tour(widget: &Rc<Widget>, stop: usize) -> Html {
    let words = html! {
        <p class="words"><b>{format!("{} of {}. {}. ", stop + 1, STOPS.len(), STOPS[stop].title)}</b>{rich(&paint_lists(STOPS[stop].text))}</p>
    };
    let (onward, class) = if stop + 1 < STOPS.len() { ("Next stop", "primary") } else { ("Finish", "primary close") };
    let buttons = vec![
        widget.button(
            "Previous",
            Look { idle: stop == 0, ..Look::default() },
            Command::Tour(Some(stop.saturating_sub(1))),
        ),
        widget.button(onward, Look::of(class), Command::Tour(Some(stop + 1))),
        close(widget, "Leave the tour", Command::Tour(None)),
    ];
    group("coach tour", "Tour", vec![words, block("choices", buttons)])
}

fn predict(widget: &Rc<Widget>, quiz: &Quiz) -> Html {
    let judged = quiz.verdict.is_some();
    let choice = |choice: Option<usize>| {
        let class = match () {
            _ if judged && choice == quiz.answer() => "right",
            _ if quiz.guess == Some(choice) => "wrong",
            _ => "",
        };
        widget.button(
            &choice.map_or(quiz.none().into(), |k| k.to_string()),
            Look { idle: judged, ..Look::of(class) },
            Command::Guess(choice),
        )
    };
    let mut choices: Vec<Html> = (1..=widget.session().options.n).map(Some).chain([None]).map(choice).collect();
    choices.push(widget.button(if judged { "Go on" } else { "Show" }, Look::of("primary"), Command::Next));
    group(
        "coach predict",
        "Predict",
        vec![paragraph("words", quiz.verdict.as_ref().unwrap_or(&quiz.question)), block("choices", choices)],
    )
}
