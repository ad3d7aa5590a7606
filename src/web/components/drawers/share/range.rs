//! The ends of the range, and how many slides lie between.

use crate::web::components::dispatcher::use_dispatcher;
use crate::web::components::parts::{Alert, Button, TextField};
use stepper::session::{Command, Field, Length, RangeMark, Session};
use yew::prelude::*;

#[derive(Properties, PartialEq, Debug)]
pub struct MarksProps {
    from: BoundProps,
    to: BoundProps,
    length: Length,
    error: Option<String>,
}

impl MarksProps {
    pub fn read(session: &Session) -> MarksProps {
        MarksProps {
            from: BoundProps::read(session, "From step", Field::From, "0"),
            to: BoundProps::read(session, "to", Field::To, "auto"),
            length: session.share().slide().length(),
            error: session.forms().range_error().map(ToString::to_string),
        }
    }
}

#[component]
pub fn Marks(props: &MarksProps) -> Html {
    let is_clear = props.from.text.is_empty() && props.to.text.is_empty();
    html! {
        <div class="marks" role="group" aria-label="Range">
            <div class="row">
                <div class="row">
                    <Bound ..props.from.clone() />
                    <Button command={Command::MarkRange(RangeMark::StartHere)}>{"Start here"}</Button>
                </div>
                <div class="row">
                    <Bound ..props.to.clone() />
                    <Button command={Command::MarkRange(RangeMark::EndHere)}>{"End here"}</Button>
                </div>
                <Button disabled={is_clear} command={Command::MarkRange(RangeMark::Clear)}>{"Clear"}</Button>
            </div>
            <div class="length">
                // The mistake takes the count's place, or it would move a button as the field loses the focus.
                <p aria-live="polite">{props.error.is_none().then(|| props.length.to_string())}</p>
                <Alert message={props.error.clone()} />
            </div>
        </div>
    }
}

#[derive(Properties, Clone, PartialEq, Debug)]
struct BoundProps {
    label: &'static str,
    field: Field,
    placeholder: &'static str,
    text: String,
    is_edited: bool,
}

impl BoundProps {
    fn read(session: &Session, label: &'static str, field: Field, placeholder: &'static str) -> BoundProps {
        let text = session.text(&field);
        let is_edited = session.forms().draft(&field).is_some();
        BoundProps { label, field, placeholder, text, is_edited }
    }
}

/// One end of the range. Leaving the field submits it, so that a click on a download counts it.
#[component]
fn Bound(BoundProps { label, field, placeholder, text, is_edited }: &BoundProps) -> Html {
    let dispatcher = use_dispatcher();
    let onblur = is_edited.then(|| dispatcher.sender(Command::Submit(field.clone())));
    html! {
        <label>
            <span>{*label}</span>
            <TextField field={field.clone()} text={text.clone()} placeholder={*placeholder} inputmode="numeric" {onblur} />
        </label>
    }
}
