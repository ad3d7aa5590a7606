//! The slider over the whole search, with a mark at each answer.

use super::dispatcher::use_dispatcher;
use super::dom;
use prolog::timeline::Target;
use std::rc::Rc;
use stepper::session::{Command, Session, Track};
use stepper::text::grouped;
use yew::prelude::*;

#[derive(Properties, Clone, PartialEq, Debug)]
pub struct ScrubberProps {
    step: u64,
    track: Rc<Track>,
}

impl ScrubberProps {
    pub fn read(session: &Session) -> ScrubberProps {
        ScrubberProps { step: session.position().step, track: Rc::new(session.navigator().track(session.options())) }
    }
}

#[component]
pub fn Scrubber(ScrubberProps { step, track }: &ScrubberProps) -> Html {
    let marks = use_memo(track.marks.clone(), |marks| {
        AttrValue::from(marks.iter().map(|mark| format!("M{mark} 0v1")).collect::<String>())
    });
    let oninput = use_dispatcher().handler(|dispatcher, event: InputEvent| {
        if let Ok(step) = dom::target_value(&event).parse() {
            dispatcher.send(Command::Go(Target::Step(step)));
        }
    });
    let total = if track.is_known { grouped(track.last) } else { "an unknown number".into() };
    // The value goes in last: a browser clamps it to the bounds that it has at the time.
    html! {
        <div class={classes!("scrubber", (!track.is_known).then_some("unknown"))}>
            <svg viewBox={format!("0 0 {} 1", Track::LENGTH)} preserveAspectRatio="none" aria-hidden="true">
                <path d={&*marks} />
            </svg>
            <input
                type="range"
                aria-label="Position in the search"
                aria-valuetext={format!("step {} of {total}", grouped(*step))}
                min={track.first.to_string()}
                max={track.last.to_string()}
                ~valueAsNumber={track.thumb as f64}
                {oninput}
            />
        </div>
    }
}
