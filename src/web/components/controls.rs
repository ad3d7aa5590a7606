//! The bar at the bottom: buttons, the scrubber, and the fields for a step and a solution.

use super::parts::{Look, block, button, group, labelled, value};
use crate::options::MOVES;
use crate::scene::text::grouped;
use crate::session::{Command, Field, SPEEDS};
use crate::timeline::Target;
use crate::ui::Widget;
use std::rc::Rc;
use yew::prelude::*;

fn icon(path: &'static str) -> Html {
    html! { <svg viewBox="0 0 16 16" aria-hidden="true"><path d={path} /></svg> }
}

pub fn view(widget: &Rc<Widget>) -> Html {
    let session = widget.session();
    let mover = |name, path, class, forward, command| {
        let idle = session.is_at_end(forward) && !(forward && session.is_asking());
        button(icon(path), Look { class, name: Some(name), pressed: None, idle }, widget.sender(command))
    };
    let speeds = SPEEDS.iter().enumerate().map(|(index, speed)| (speed.0.into(), Command::Speed(index))).collect();
    let moves = vec![
        mover("Restart", "M2 2h2v12H2zM14 2v12L5 8z", "", false, Command::Go(Target::Step(0))),
        mover("Back", "M13 2v12L2 8z", "", false, Command::Previous),
        mover("Forward", "M3 2v12l11-6z", "primary", true, Command::Next),
        widget.button(if session.playing { "Pause" } else { "Play" }, Look::of("play"), Command::Play),
        widget.select("Speed", speeds, session.speed),
    ];
    let by =
        MOVES.map(|(name, by)| widget.button(name, Look::pressed(session.options.by == by), Command::set("by", name)));
    let last = session.search.census.last.as_ref();
    let counter = |name, field, total: Option<u64>| {
        let total = html! { <span class="total">{format!("of {}", total.map_or("?".into(), grouped))}</span> };
        labelled(name, [widget.field(field, ""), total].into_iter().collect())
    };
    let counters = vec![
        counter("step", Field::Step, last.map(|last| last.step)),
        counter("solution", Field::Solution, last.map(|last| last.answers)),
    ];
    block(
        "controls",
        vec![
            group("moves", "Move", moves),
            group("tabs", "Move by", by.into()),
            scrubber(widget),
            block("counters", counters),
        ],
    )
}

fn scrubber(widget: &Rc<Widget>) -> Html {
    let session = widget.session();
    let track = session.track();
    let marks: String = track.marks.iter().map(|mark| format!("M{mark} 0v1")).collect();
    let spoken = format!(
        "step {} of {}",
        grouped(session.position().step),
        if track.known { grouped(track.last) } else { "an unknown number".into() }
    );
    let sender = widget.clone();
    let oninput =
        move |event: InputEvent| value(&event).parse().map_or((), |step| sender.send(Command::Go(Target::Step(step))));
    // The value goes in last: a browser clamps it to the bounds that it has at the time.
    html! {
        <div class={if track.known { "scrubber" } else { "scrubber unknown" }}>
            <svg viewBox="0 0 1000 1" preserveAspectRatio="none" aria-hidden="true"><path d={marks} /></svg>
            <input type="range" aria-label="Position in the search" aria-valuetext={spoken} min={track.first.to_string()}
                max={track.last.to_string()} ~valueAsNumber={track.thumb as f64} {oninput} />
        </div>
    }
}
