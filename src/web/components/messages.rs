//! Errors, progress and passing notes.

use super::parts::{Button, CloseButton};
use picture::with_names_isolated;
use stepper::session::Command;
use yew::prelude::*;

#[derive(Properties, PartialEq, Debug)]
pub struct ErrorBarProps {
    pub message: String,
}

#[component]
pub fn ErrorBar(ErrorBarProps { message }: &ErrorBarProps) -> Html {
    html! {
        <div class="error">
            <p role="alert">{with_names_isolated(message).as_ref()}</p>
            <CloseButton name="Close this message" command={Command::DismissError} />
        </div>
    }
}

#[derive(Properties, PartialEq, Debug)]
pub struct ToastsProps {
    pub progress: Option<String>,
    pub notice: Option<String>,
}

/// These float over the picture, so nothing jumps. Progress changes too often to be spoken.
#[component]
pub fn Toasts(ToastsProps { progress, notice }: &ToastsProps) -> Html {
    html! {
        <div class="toasts">
            if let Some(progress) = progress {
                <div class="toast progress">
                    <p>{progress}</p>
                    <Button class="close" command={Command::Cancel}>{"Cancel"}</Button>
                </div>
            }
            <div role="status">
                if let Some(notice) = notice {
                    <div class="toast notice">
                        <p>{notice}</p>
                        <CloseButton name="Close this note" command={Command::Notify(None)} />
                    </div>
                }
            </div>
        </div>
    }
}
