//! The bar at the top.

use super::parts::{Look, block, group};
use crate::options::Panel;
use crate::queens::MAX_N;
use crate::scene::text::grouped;
use crate::session::Command;
use crate::timeline::Range;
use crate::ui::Widget;
use std::rc::Rc;
use yew::prelude::*;

const DRAWERS: [(&str, Panel); 5] = [
    ("Tree", Panel::Tree),
    ("Solutions", Panel::Solutions),
    ("Specification", Panel::Specification),
    ("Edit", Panel::Editor),
    ("Share", Panel::Share),
];

pub fn view(widget: &Rc<Widget>) -> Html {
    let session = widget.session();
    let (options, touring) = (&session.options, session.tour.is_some());
    let sizes = (1..=MAX_N).map(|n| (format!("n = {n}"), Command::set("n", &n.to_string()))).collect();
    let settings = vec![
        widget.select("Board size", sizes, options.n - 1),
        widget.option("Numerals", "numerals", &[("decimal", ""), ("s(0)", "peano")], options.peano_numerals.into()),
    ];
    let mut links = vec![
        widget.button("Tour", Look::pressed(touring), Command::Tour((!touring).then_some(0))),
        widget.button(
            "Predict",
            Look::pressed(options.predict),
            Command::set("predict", if options.predict { "" } else { "on" }),
        ),
    ];
    links.extend(
        DRAWERS.map(|(name, panel)| widget.button(name, Look::pressed(session.is_open(panel)), Command::Toggle(panel))),
    );
    links.push(widget.button(
        "?",
        Look { name: Some("Keys, theme and credits"), ..Look::pressed(session.help) },
        Command::Help,
    ));
    html! {
        <div class="menu">
            <h1>{"Queen Layers"}</h1>
            {range(widget).unwrap_or_else(|| html! { <code>{format!("?- {}.", session.view().query())}</code> })}
            {group("settings", "Puzzle", settings)}
            {group("links", "Panels", links)}
        </div>
    }
}

/// A range stops the steps short, so it is shown, and can be left.
fn range(widget: &Rc<Widget>) -> Option<Html> {
    let Range { from, to } = Some(widget.session().options.range).filter(|&range| range != Range::ALL)?;
    let text = format!("steps {} to {}", grouped(from), if to == u64::MAX { "end".into() } else { grouped(to) });
    let step = widget.session().position().step.to_string();
    let clear = Command::Choose(vec![("from", String::new()), ("to", String::new()), ("step", step)]);
    let name = format!("Leave the range: {text}");
    let look = Look { name: Some(&name), ..Look::of("leads") };
    Some(block("range", vec![widget.button(&format!("× {text}"), look, clear)]))
}
