//! The panels that serve any program. They cannot see the queens: a [`GeneralView`] has no board, and what is special
//! about one program reaches them only as [`Commentary`].

mod caption;
mod commentary;
mod derivation;
mod domains;
mod goals;
mod inner_search;
mod output;
mod program;
mod sld;
mod unification;
mod view;

pub use caption::CaptionPanel;
pub use commentary::{Commentary, Narrator, QueryGrowth};
pub use derivation::DerivationPanel;
pub use domains::DomainsPanel;
pub use goals::GoalsPanel;
pub use output::OutputPanel;
pub use program::{ClauseTag, ProgramPanel, choosing, clause_in_use};
pub use sld::SldPanel;
pub use unification::UnificationPanel;
pub use view::GeneralView;

use crate::scene::{FigureFit, Picture, Wish};
use picture::{Rect, Size};

/// The methods are those of [`PicturePanel`](crate::scene::PicturePanel), with a narrower view.
pub trait GeneralPanel {
    fn wish(&self, view: &GeneralView) -> Option<Wish>;

    fn stacked_height(&self, view: &GeneralView, frame: Size) -> f32;

    fn draw(&self, picture: &mut Picture, view: &GeneralView, area: Rect);

    fn describe(&self, _view: &GeneralView) -> Option<String> {
        None
    }

    fn whole(&self, _view: &GeneralView, _fit: FigureFit) -> Option<Picture> {
        None
    }
}
