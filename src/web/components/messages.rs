//! Errors, progress and passing notes.

use super::parts::{Button, CloseButton};
use picture::with_names_isolated;
use stepper::session::{Command, Session};
use stepper::text::editor::offer;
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
    progress: Option<String>,
    notice: Option<String>,
    offer: Option<TextOffer>,
}

/// A text that was left unsaved on an earlier visit.
#[derive(PartialEq, Debug)]
struct TextOffer {
    words: String,
    command: Command,
}

impl ToastsProps {
    pub fn read(session: &Session, progress: Option<String>) -> ToastsProps {
        let editor = session.editor();
        let offer = editor.offered_text().filter(|_| session.on_screen().welcomes_texts()).map(|index| TextOffer {
            words: offer(&editor.earlier_texts()[index].file_name),
            command: Command::ReturnToText(index),
        });
        ToastsProps { progress, notice: session.messages().notice().map(String::from), offer }
    }
}

/// These float over the picture, so nothing jumps. Progress changes too often to be spoken.
#[component]
pub fn Toasts(ToastsProps { progress, notice, offer }: &ToastsProps) -> Html {
    html! {
        <div class="toasts">
            if let Some(progress) = progress {
                <div class="toast progress">
                    <p>{progress}</p>
                    <Button class="close" command={Command::Cancel}>{"Cancel"}</Button>
                </div>
            }
            <div role="status">
                if let Some(offer) = offer {
                    <div class="toast offer">
                        <p>{&offer.words}</p>
                        <Button class="close" command={offer.command.clone()}>{"Back to my text"}</Button>
                        <CloseButton name="Close this offer" command={Command::Notify(None)} />
                    </div>
                }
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
