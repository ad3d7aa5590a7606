//! The bar that carries the tour, or the questions of Predict.

use super::parts::{Button, CloseButton, styled};
use picture::with_names_isolated;
use stepper::options::Screen;
use stepper::session::{Candidate, Command, Question, STOPS, Session, TourPage};
use yew::prelude::*;

#[derive(Clone, PartialEq, Debug)]
pub enum Coach {
    Tour(TourPage),
    Predict { question: Option<Question>, screen: Screen },
}

impl Coach {
    pub fn read(session: &Session) -> Option<Coach> {
        if let Some(page) = session.on_screen().tour_page() {
            Some(Coach::Tour(page))
        } else if session.options().predict.is_on() {
            Some(Coach::Predict {
                question: session.navigator().predictor().question(),
                screen: session.options().screen,
            })
        } else {
            None
        }
    }

    pub fn view(self) -> Html {
        match self {
            Coach::Tour(page) => html! { <Tour {page} /> },
            Coach::Predict { question, screen } => html! { <Predict {question} {screen} /> },
        }
    }
}

#[derive(Properties, PartialEq, Debug)]
struct TourProps {
    page: TourPage,
}

#[component]
fn Tour(TourProps { page }: &TourProps) -> Html {
    let stop = page.index;
    let is_last = stop + 1 == STOPS.len();
    let (back, earlier) = if page.has_strayed { ("Return", Some(stop)) } else { ("Previous", stop.checked_sub(1)) };
    html! {
        <div class="coach tour" role="group" aria-label="Tour">
            <div class="words">
                <h2>{styled(&page.title)}</h2>
                <p>{styled(&page.text)}</p>
            </div>
            <div class="choices">
                <span class="count">{format!("{} of {}", stop + 1, STOPS.len())}</span>
                <Button disabled={earlier.is_none()} command={Command::VisitStop(earlier.unwrap_or(0))}>{back}</Button>
                <Button class={classes!("primary", is_last.then_some("close"))} command={Command::VisitStop(stop + 1)}>
                    {if is_last { "Finish" } else { "Next stop" }}
                </Button>
                <CloseButton name="Leave the tour" command={Command::LeaveTour} />
            </div>
        </div>
    }
}

#[derive(Properties, PartialEq, Debug)]
struct PredictProps {
    question: Option<Question>,
    screen: Screen,
}

#[component]
fn Predict(PredictProps { question, screen }: &PredictProps) -> Html {
    html! {
        <div class="coach predict" role="group" aria-label="Predict">
            if let Some(question) = question {
                <p class="words">{styled(&question.words)}</p>
                <div class="choices">
                    for candidate in &question.candidates {
                        {choice(question, candidate)}
                    }
                    <Button class="primary" command={Command::Next}>
                        {if question.answer.is_some() { "Go on" } else { "Show" }}
                    </Button>
                </div>
            } else if *screen == Screen::Queens {
                <p class="words">{"There is no queen ahead to ask about."}</p>
            } else {
                <p class="words">{"There is no choice to ask about at this step."}</p>
            }
        </div>
    }
}

fn choice(question: &Question, &Candidate { guess, ref label }: &Candidate) -> Html {
    let verdict = if question.answer == Some(guess) {
        Some("right")
    } else if question.guess == Some(guess) {
        Some("wrong")
    } else {
        None
    };
    html! {
        <Button class={classes!(verdict)} disabled={question.answer.is_some()} command={Command::Guess(guess)}>
            {with_names_isolated(label).as_ref()}
        </Button>
    }
}
