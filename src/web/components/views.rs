//! The menu's list of views.

use super::dispatcher::use_dispatcher;
use super::drawers;
use super::parts::Button;
use stepper::options::{Panel, Screen};
use stepper::session::{Command, NamedView, Popup, Session, is_main_view};
use yew::prelude::*;

/// The drawers that show the search in another way, and so belong among the views.
const DRAWERS: [DrawerView; 3] = [
    DrawerView {
        panel: Panel::Tree,
        hint: "the whole search, compactly",
        screens: &[Screen::Queens, Screen::Board, Screen::General],
    },
    DrawerView { panel: Panel::Solutions, hint: "every answer, as a board", screens: &[Screen::Queens, Screen::Board] },
    DrawerView { panel: Panel::Specification, hint: "check steps, atoms and edits", screens: &[Screen::Queens] },
];

#[derive(Debug)]
struct DrawerView {
    panel: Panel,
    hint: &'static str,
    screens: &'static [Screen],
}

#[derive(Clone, PartialEq, Debug)]
struct ViewEntry {
    label: &'static str,
    hint: &'static str,
    is_shown: bool,
    command: Command,
}

#[derive(Properties, Clone, PartialEq, Debug)]
pub struct ViewsProps {
    /// The entries, while the list is open.
    entries: Option<Vec<ViewEntry>>,
}

impl ViewsProps {
    pub fn read(session: &Session) -> ViewsProps {
        ViewsProps { entries: session.drawers().shows(Popup::Views).then(|| entries(session)) }
    }
}

fn entries(session: &Session) -> Vec<ViewEntry> {
    let options = session.options();
    let mut entries = vec![ViewEntry {
        label: "Main screen",
        hint: "as it opens",
        is_shown: is_main_view(options),
        command: Command::ShowView(None),
    }];
    for view in NamedView::offered(options.screen) {
        let command = Command::ShowView(Some(view));
        entries.push(ViewEntry { label: view.label, hint: view.hint, is_shown: view.is_shown(options), command });
    }
    for DrawerView { panel, hint, screens } in DRAWERS {
        let is_shown = session.drawers().is_open(panel);
        // An open drawer keeps its entry. The drawer itself says why it does not apply.
        let is_offered = is_shown || screens.contains(&options.screen);
        if let Some(drawer) = drawers::of(panel)
            && is_offered
        {
            entries.push(ViewEntry { label: drawer.label, hint, is_shown, command: Command::ToggleDrawer(panel) });
        }
    }
    entries
}

#[component]
pub fn Views(ViewsProps { entries }: &ViewsProps) -> Html {
    let toggle = use_dispatcher().sender(Command::ToggleViews);
    html! {
        <div class="views">
            <button type="button" aria-expanded={entries.is_some().to_string()} onclick={toggle.clone()}>
                {"Views"}
            </button>
            if let Some(entries) = entries {
                <div class="backdrop" onclick={toggle} />
                <ul>
                    for entry in entries {
                        <li>
                            <Button class="leads" pressed={entry.is_shown} command={entry.command.clone()}>
                                {entry.label}
                            </Button>
                            <small>{entry.hint}</small>
                        </li>
                    }
                </ul>
            }
        </div>
    }
}
