//! The buttons at the foot of a page.

use crate::options::{Claim, Options, Panel, Setting};
use crate::scene::tools::Tool;
use crate::scene::{Action, PanelKind};
use crate::text::proof::Offer;
use prolog::timeline::{Direction, Target};

/// The buttons that turn or close the page.
pub fn turning(options: &Options) -> Vec<Tool> {
    let to_page = |key, words: &str, claim: Claim| {
        let name = format!("{words}: page {} of the proof", options.page_number(claim));
        Tool::setting(key, words, &name, Setting::Claim(Some(claim)))
    };
    let mut tools = Vec::new();
    // On the first or last page a button wraps round to the other end, so that it stays in place and keeps the focus.
    if let [first, .., last] = options.claims[..] {
        let [previous, next] = [Direction::Back, Direction::Forward].map(|way| options.neighbouring_claim(way));
        tools.push(previous.map_or_else(|| to_page(0, "Last", last), |claim| to_page(0, "Back", claim)));
        tools.push(next.map_or_else(|| to_page(1, "First", first), |claim| to_page(1, "Next", claim)));
    }
    if options.shows(Panel::Menu) || options.shows(Panel::Specification) {
        tools.push(Tool::setting(2, "Close", "Close the proof", closing(options)));
    }
    tools
}

pub fn offer(offer: Offer) -> Tool {
    let action = match offer {
        Offer::Step(step) => Action::Go(Target::Step(step)),
        Offer::Answer { n } => {
            Action::Choose(vec![Setting::Query(None), Setting::N(Some(n)), Setting::Solution(Some(1))])
        }
    };
    Tool::worded(0, offer.label(), offer.label(), action)
}

/// The setting that closes the proof. If it was the only picture panel and there is a menu, the default ones return.
fn closing(options: &Options) -> Setting {
    let is_picture = |panel: &Panel| PanelKind::of(*panel).is_picture();
    let mut panels = options.panels.clone();
    panels.retain(|&panel| panel != Panel::Proof);
    let usual = options.screen.default_panels();
    if options.shows(Panel::Menu) && !panels.iter().any(is_picture) {
        panels.extend(usual.iter().copied().filter(is_picture));
    }
    let is_default = panels.len() == usual.len() && usual.iter().all(|panel| panels.contains(panel));
    Setting::Panels((!is_default).then_some(panels))
}
