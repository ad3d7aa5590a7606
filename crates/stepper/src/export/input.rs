//! What pictures are exported from.

use crate::options::{Claim, Options, Panel};
use crate::problem::{Comparison, Problem};
use crate::scene::{Medium, OtherRows, Pan, PanelKind, Viewpoint};
use prolog::timeline::{SubtreeSizes, Timeline, Transition};
use std::rc::Rc;

/// The search, the step and the options that an export shows.
#[derive(Clone, Debug)]
pub struct ExportInput<'a> {
    pub problem: &'a Rc<Problem>,
    pub timeline: &'a Timeline,
    /// The step on screen.
    pub stop: &'a Transition,
    pub options: Options,
    pub view_state: ViewState,
    /// What has been counted so far. The export counts the rest.
    pub comparison: &'a Comparison,
    pub subtree_sizes: &'a SubtreeSizes,
}

impl ExportInput<'_> {
    /// Limits the proof to these pages. If the one on screen is not among them, the nearest is shown.
    pub fn with_pages(mut self, pages: &[Claim]) -> Self {
        let options = &mut self.options;
        if let (Some(&first), Some(&last)) = (pages.first(), pages.last()) {
            if !pages.contains(&options.claim) {
                let is_earlier = options.page_number(options.claim) < options.page_number(first);
                options.claim = if is_earlier { first } else { last };
            }
            options.claims = pages.to_vec();
        }
        self
    }
}

/// How the user has chosen to see the step on screen. It leaves out what the pointer is over.
#[derive(Clone, Debug)]
pub struct ViewState {
    pub viewpoint: Option<Viewpoint>,
    pub other_rows: OtherRows,
    pub pan: Option<Pan>,
}

impl Default for ViewState {
    fn default() -> ViewState {
        ViewState { viewpoint: None, other_rows: OtherRows::Shown, pan: None }
    }
}

/// Whether a panel is drawn in exports.
pub fn is_exported(panel: Panel) -> bool {
    PanelKind::drawing(panel, Medium::Export).is_some()
}
