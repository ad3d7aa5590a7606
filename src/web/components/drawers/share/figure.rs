//! The format of a figure, and the button that saves it.

use super::save::SaveButton;
use crate::web::components::parts::Button;
use stepper::export::{Download, Format};
use stepper::session::{Command, FIGURE_FORMATS, Session, ShareChange};
use yew::prelude::*;

pub fn figure(session: &Session) -> Html {
    let chosen = session.share().format();
    let choose = |format| Command::ChangeShare(ShareChange::ChooseFormat(format));
    html! {
        <>
            <div class="tabs" role="group" aria-label="Format">
                for format in FIGURE_FORMATS {
                    <Button pressed={format == chosen} command={choose(format)}>{words(format).0}</Button>
                }
            </div>
            <p class="lead">{words(chosen).1}</p>
            <div class="row"><SaveButton download={Download::File { format: chosen, label: "Save figure" }} /></div>
        </>
    }
}

/// The name of a figure's format, and what it is good for.
fn words(format: Format) -> (&'static str, &'static str) {
    match format {
        Format::Svg => ("SVG", "A drawing of this step. It stays sharp at any size, and you can edit it."),
        Format::Tikz => ("TikZ", "A figure of this step for LaTeX. It takes the width of the line."),
        _ => ("PNG", "A picture of this step, which any program can open."),
    }
}
