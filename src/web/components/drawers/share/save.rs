//! The buttons that save files.

use crate::web::components::dispatcher::use_dispatcher;
use stepper::export::Download;
use yew::prelude::*;

#[derive(Properties, PartialEq, Debug)]
pub struct SaveButtonProps {
    pub download: Download,
}

#[component]
pub fn SaveButton(&SaveButtonProps { download }: &SaveButtonProps) -> Html {
    let onclick = use_dispatcher().handler(move |dispatcher, event: MouseEvent| match download {
        // The second click of a double click would save the file again.
        _ if event.detail() > 1 => {}
        Download::Companion(companion) => dispatcher.save_companion(companion),
        Download::File { format, .. } => dispatcher.save(format),
    });
    let (class, label) = match download {
        Download::Companion(companion) => (None, format!("Save {}", companion.file_name())),
        Download::File { label, .. } => (Some("primary"), label.into()),
    };
    html! { <button type="button" {class} {onclick}>{label}</button> }
}
