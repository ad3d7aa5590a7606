//! The words on the tools under a tree.

pub const CENTRE: &str = "Centre";
pub const CENTRE_NAME: &str = "Centre on the step. The arrow keys pan from here.";
pub const FOLD: &str = "Fold";
pub const FOLD_NAME: &str = "Fold the tree";
pub const UNFOLD: &str = "Unfold";
pub const UNFOLD_NAME: &str = "Unfold the tree";
pub const AHEAD: &str = "Ahead";
pub const SHOW_AHEAD: &str = "Show what is ahead";
pub const HIDE_AHEAD: &str = "Hide what is ahead";

pub fn zoom_out(percent: usize) -> String {
    format!("Zoom out to {percent}%")
}

pub fn zoom_in(percent: usize) -> String {
    format!("Zoom in to {percent}%")
}
