//! Goals and unifiers as text, with each list in its layer's colour, folded to fit.

use super::View;
use super::text::{Face, paint, width};
use crate::logic::{Kind, Printer, Term};
use crate::queens::{Layer, Listing};

pub fn atom(listing: &Listing, printer: Printer, atom: &Term) -> String {
    let (Some((name, _)), true) = (atom.indicator(), listing.is_specified(atom)) else { return printer.print(atom) };
    let lists = Layer::ALL.map(|layer| paint(layer, &printer.print(&atom.args()[layer.argument()])));
    // A numeral folds later than a list does: it names the queen.
    let queen = Printer { detail: printer.detail.max(4), ..printer }.print(&atom.args()[0]);
    format!("{}({queen},{})", printer.print(&Term::atom(name)), lists.join(","))
}

/// The most detailed form of a text that fits in `ems`, or else the briefest.
fn folded(view: &View, ems: f32, text: &dyn Fn(Printer) -> String) -> String {
    let mut form = String::new();
    for detail in [33, 12, 8, 6, 5, 4, 3, 2, 1] {
        form = text(view.printer(detail));
        if width(&form, Face::Code) <= ems {
            break;
        }
    }
    form
}

/// The goal, the unifier and the new query, each with its label, for lines of `ems`.
pub fn resolution(view: &View, ems: f32) -> Vec<(&'static str, String)> {
    let (listing, account, kind) = (&view.puzzle.listing, &view.moment.account, view.moment.position.kind);
    let one = |term: &Term| folded(view, ems, &|printer| atom(listing, printer, term));
    let Some((_, goal)) = &account.goal else {
        return account.query.iter().map(|query| ("query", one(query))).collect();
    };
    if kind == Kind::Fail {
        return vec![("goal", one(goal)), ("unifier", "none".into())];
    }
    let unifier = folded(view, ems, &|printer| {
        let bindings = account.unifier.iter().filter(|(name, value)| *value != Term::Var(name.clone()));
        let bindings: Vec<String> = bindings.map(|(name, value)| format!("{name}={}", printer.print(value))).collect();
        if bindings.is_empty() { "empty".into() } else { bindings.join(", ") }
    });
    let last = view.moment.answer.as_ref().map_or_else(|| ("next", query(view, ems)), |answer| ("answer", one(answer)));
    vec![("goal", one(goal)), ("unifier", unifier), last]
}

/// The goals that this step made, or else the first, and a count of the rest.
fn query(view: &View, ems: f32) -> String {
    let account = &view.moment.account;
    let first = |shown: usize| {
        folded(view, ems, &|printer| {
            let mut goals: Vec<String> =
                account.query[..shown].iter().map(|goal| atom(&view.puzzle.listing, printer, goal)).collect();
            let more = account.query.len() - shown + account.more;
            goals.extend((more > 0).then(|| format!("+{more} more")));
            goals.join(", ")
        })
    };
    let wanted =
        if view.puzzle.upwards() { account.query.len() } else { account.instance.len().saturating_sub(1).max(1) };
    let mut forms = (1..=wanted.min(account.query.len())).rev().map(first);
    forms.find(|form| width(form, Face::Code) <= ems).unwrap_or_else(|| first(account.query.len().min(1)))
}
