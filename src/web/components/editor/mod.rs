//! The program panel while it can be typed in. It lies over the place that the picture leaves for it.

mod code;
mod copy;
mod line;

use super::parts::Button;
use super::query::{Offers, Query, QueryProps};
use code::{Code, CodeProps};
use picture::{Rect, Size, with_names_isolated};
use stepper::scene::{Picture, Region};
use stepper::session::{Command, Direction, Remark, Session};
use stepper::text::editor as words;
use stepper::text::goals::{clause_number, run_to_use};
use web_sys::HtmlElement;
use yew::prelude::*;

#[derive(Properties, Clone, PartialEq, Debug)]
pub struct EditorProps {
    picture_size: Size,
    place: Rect,
    code: CodeProps,
    footer: FooterProps,
    /// The query, unless the bar at the top has it.
    query: Option<QueryProps>,
}

impl EditorProps {
    /// Returns `None` unless the program can be typed in.
    pub fn read(session: &Session, picture: &Picture) -> Option<EditorProps> {
        let place = picture.region(Region::Editor).filter(|_| session.on_screen().is_editing())?;
        let editor = session.editor();
        Some(EditorProps {
            picture_size: picture.size,
            place,
            code: CodeProps::read(session),
            footer: FooterProps {
                remarks: editor.remarks().list().to_vec(),
                pictured_text: editor.pictured_text(session.exploration()),
                refusal: editor.refusal().map(ToString::to_string),
                chosen_clause: session.view().general().chosen_clause(),
                can_be_proved: session.exploration().problem().specified().is_ok(),
            },
            query: session.on_screen().has_query_in_editor().then(|| QueryProps::read(session)),
        })
    }
}

#[component]
pub fn Editor(EditorProps { picture_size, place, code, footer, query }: &EditorProps) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| _ = node.cast().and_then(|editor| scroll_stage_to(&editor)));
    // The lengths are shares of the picture, which a scroll bar may have made narrower.
    let Size { width, height } = *picture_size;
    let shape = format!("aspect-ratio:{width}/{height}");
    let position = format!(
        "left:{}%;top:{}%;width:{}%;height:{}%",
        100.0 * place.x / width,
        100.0 * place.y / height,
        100.0 * place.width / width,
        100.0 * place.height / height,
    );
    html! {
        <div class="over-picture" ~style={shape}>
            <div class="editor" ref={node} ~style={position}>
                <div class="card">
                    <Code ..code.clone() />
                    <Footer ..footer.clone() />
                </div>
                if let Some(query) = query {
                    <Query ..query.clone() />
                    <Offers ..query.clone() />
                }
            </div>
        </div>
    }
}

/// On a phone the program may be under the first screen. `scrollIntoView` would scroll the host's page too.
fn scroll_stage_to(editor: &HtmlElement) -> Option<()> {
    let stage = editor.closest(".stage").ok()??;
    stage.set_scroll_top(editor.offset_top() + editor.offset_height() - stage.client_height());
    Some(())
}

#[derive(Properties, Clone, PartialEq, Debug)]
struct FooterProps {
    remarks: Vec<Remark>,
    pictured_text: Option<&'static str>,
    /// Why the text did not run. Only a screen reader gets this, since it is among the remarks too.
    refusal: Option<String>,
    chosen_clause: Option<usize>,
    can_be_proved: bool,
}

#[component]
fn Footer(FooterProps { remarks, pictured_text, refusal, chosen_clause, can_be_proved }: &FooterProps) -> Html {
    let run_to = |clause, direction, face: &'static str| {
        let command = Command::RunToUse { clause, direction };
        html! { <Button name={run_to_use(clause, direction)} {command}>{face}</Button> }
    };
    html! {
        <div class="footer">
            <div class="remarks" role="group" aria-label="Errors and warnings">
                for (index, remark) in remarks.iter().enumerate() {
                    <Button class={<&str>::from(remark.severity)} command={Command::VisitRemark(index)}>
                        {with_names_isolated(&remark.message).as_ref()}
                    </Button>
                }
            </div>
            <div class="status">
                if let Some(pictured_text) = pictured_text {
                    <p class="pictured">{*pictured_text}</p>
                } else if let Some(clause) = *chosen_clause {
                    <p>{format!("Clause {}", clause_number(clause))}</p>
                    {run_to(clause, Direction::Back, "‹ last use")}
                    {run_to(clause, Direction::Forward, "next use ›")}
                } else if remarks.is_empty() {
                    <p>{words::INVITATION}</p>
                }
                if *can_be_proved && pictured_text.is_none() {
                    <Button class="leads" command={Command::CheckProof}>{"Check the proof"}</Button>
                }
            </div>
            <div class="spoken" role="alert">{refusal.as_deref()}</div>
        </div>
    }
}
