//! The four choices that Share starts with.

use crate::web::components::parts::Button;
use stepper::session::{Command, ShareChange, ShareKind};
use strum::VariantArray;
use yew::prelude::*;

#[derive(Properties, PartialEq, Debug)]
pub struct KindsProps {
    pub chosen: ShareKind,
}

#[component]
pub fn Kinds(&KindsProps { chosen }: &KindsProps) -> Html {
    html! {
        <div class="kinds" role="group" aria-label="Kind">
            {for ShareKind::VARIANTS.iter().map(|&kind| choice(kind, kind == chosen))}
        </div>
    }
}

fn choice(kind: ShareKind, pressed: bool) -> Html {
    let (name, purpose, outline) = match kind {
        ShareKind::Link => (
            "A link",
            "to send to students",
            "M10 14a4 4 0 0 0 6 .5l4-4a4 4 0 0 0-6-6L12.5 6M14 10a4 4 0 0 0-6-.5l-4 4a4 4 0 0 0 6 6l1.5-1.5",
        ),
        ShareKind::HtmlFile => {
            ("One HTML file", "that works offline", "M5 2h9l5 5v15H5zM14 2v5h5M10 12l-2 2.5 2 2.5M14 12l2 2.5-2 2.5")
        }
        ShareKind::Slides => ("Slides", "for a lecture", "M2 4h20M4 4v12h16V4M12 16v2M8 22l4-4 4 4"),
        ShareKind::Figure => ("A figure", "for a paper", "M3 4h18v16H3zM3 17l6-6 5 5 3-3 4 4M16 8.5h.01"),
    };
    html! {
        <Button {pressed} command={Command::ChangeShare(ShareChange::ChooseKind(kind))}>
            <svg viewBox="0 0 24 24" aria-hidden="true"><path d={outline} /></svg>
            <b>{name}</b>
            <span aria-hidden="true">{purpose}</span>
        </Button>
    }
}
