//! What a picture shows, as plain text for speaker notes and alternative text.

use super::slide::drawn_panels;
use crate::options::Panel;
use crate::scene::panels::proof;
use crate::scene::{Medium, PanelKind, View};

/// Gives the page of the proof or else what the step did, and then the numbers of the panels Solutions and Compare.
pub fn caption(view: &View) -> String {
    let panels = drawn_panels(view);
    let mut lines = Vec::new();
    match proof::page(view).filter(|_| panels.contains(&Panel::Proof)) {
        Some(page) => {
            lines.extend([page.claim.clone(), page.words.clone()]);
            lines.extend(page.notation.iter().chain(&page.captions).map(ToString::to_string));
        }
        None if panels == [Panel::Compare] => {}
        None => {
            let narration = view.narration();
            lines.extend([narration.headline.to_string(), narration.reason.to_string()]);
        }
    }
    for panel in [Panel::Solutions, Panel::Compare].into_iter().filter(|panel| panels.contains(panel)) {
        lines.extend(PanelKind::drawing(panel, Medium::Export).and_then(|drawing| drawing.describe(view)));
    }
    lines.retain(|line| !line.is_empty());
    lines.join("\n")
}
