//! The editor's drawer.

use super::app::scroller;
use super::parts::{Look, alert, block, group, labelled, paragraph, rest_focus};
use crate::logic::{MAX_SOURCE, decode};
use crate::queens::EXPERIMENTS;
use crate::scene::text::count;
use crate::session::{Command, Field};
use crate::ui::{Widget, download};
use std::rc::Rc;
use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlInputElement;
use yew::prelude::*;

pub fn view(widget: &Rc<Widget>) -> Html {
    let session = widget.session();
    let (options, text) = (&session.options, session.text(&Field::Source));
    let load = |name: &str, source: String| {
        widget.button(name, Look::pressed(source == text), Command::Fill(Field::Source, source))
    };
    let mut experiments = vec![load("Original", options.version.source().into())];
    experiments.extend(EXPERIMENTS.iter().map(|experiment| load(experiment.name, experiment.source(options.version))));
    experiments.extend(
        session
            .forms
            .replaced_source
            .clone()
            .filter(|source| *source != text)
            .map(|source| load("Back to my text", source)),
    );

    let version =
        |name: &str| (name.to_string(), Command::Choose(vec![("source", String::new()), ("program", name.into())]));
    let queens = (0..=options.n).map(|i| (count(i as u64, "queen"), Command::set("queens", &i.to_string()))).collect();
    let forms = vec![
        widget.select("Built-in program", vec![version("peano"), version("arithmetic")], options.version as usize),
        widget.option(
            "Selection rule",
            "rule",
            &[("leftmost goal", ""), ("rightmost goal", "rightmost")],
            options.rule as usize,
        ),
        widget.select("Queens to place", queens, options.queens),
    ];

    let owner = widget.clone();
    let onkeydown = move |event: KeyboardEvent| match &*event.key() {
        "Enter" if event.ctrl_key() || event.meta_key() => owner.send(Command::Submit(Field::Source)),
        "Escape" => rest_focus(&event),
        _ => {}
    };
    let area = html! {
        <textarea aria-label="The program" spellcheck="false" autocapitalize="off" value={text.clone()}
            oninput={widget.typist(Field::Source)} {onkeydown} />
    };
    let owner = widget.clone();
    let actions = vec![
        widget.button("Run", Look::of("primary"), Command::Submit(Field::Source)),
        block(
            "file",
            vec![labelled(
                "Open a .pl file",
                html! { <input type="file" onchange={move |event| open(&owner, &event)} /> },
            )],
        ),
        widget.button("Check the proof", Look::of("leads"), Command::Prove),
    ];
    let note = if session.forms.draft(&Field::Source).is_some() {
        "Your changes are not running yet. Press Run, or Ctrl+Enter."
    } else {
        "This is the program that runs."
    };
    let error = alert(session.forms.source_error.as_deref());
    scroller(
        "Editor",
        vec![
            group("row small", "Experiments", experiments),
            area,
            error,
            block("row", actions),
            paragraph("note", note),
            group("row", "Other forms", forms),
        ],
    )
}

fn open(widget: &Rc<Widget>, event: &Event) {
    let input: HtmlInputElement = event.target_unchecked_into();
    let (Some(file), widget) = (input.files().and_then(|files| files.get(0)), widget.clone()) else { return };
    spawn_local(async move {
        // UTF-32 takes four bytes for each of ours.
        let command = match file.size() > 4.0 * (MAX_SOURCE + 1) as f64 {
            true => Command::Notify(Some("The file is longer than the limit of 64 KiB.".into())),
            false => match download::bytes(&file).await {
                Ok(bytes) => Command::Fill(Field::Source, decode(&bytes)),
                Err(_) => Command::Notify(Some("The browser could not read the file.".into())),
            },
        };
        // The same file can then be opened again.
        input.set_value("");
        widget.send(command);
    });
}
