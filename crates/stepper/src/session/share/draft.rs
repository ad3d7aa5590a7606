//! What Share shows and hands over: the link, and the panels, colours and preview of a picture.

use super::panels::{Tick, figure_panels, suits};
use super::{FIGURE_FORMATS, Share, ShareKind, SlideDraft};
use crate::export::{ExportInput, Format, Framing, Preview, ViewState};
use crate::options::{Options, Panel, Setting, Settings, Terms, Theme};
use crate::scene::{PanelRow, Picture};
use crate::session::OnScreen;
use picture::ColourScheme;
use std::rc::Rc;
use strum::VariantArray;

/// What is being made. It is read from the user's choices in Share and from what is on screen.
#[derive(Clone, Copy, Debug)]
pub struct ShareDraft<'a> {
    pub(super) share: &'a Share,
    pub(super) shown: OnScreen<'a>,
}

impl<'a> ShareDraft<'a> {
    pub fn kind(self) -> ShareKind {
        self.share.choices.kind
    }

    pub fn shows_more(self) -> bool {
        self.share.choices.shows_more
    }

    pub fn slide(self) -> SlideDraft<'a> {
        SlideDraft { draft: self }
    }

    /// The format of the figure.
    pub fn format(self) -> Format {
        self.share.choices.format.unwrap_or(FIGURE_FORMATS[0])
    }

    /// How the picture is cut. TikZ is always cropped.
    pub fn framing(self) -> Framing {
        let is_cropped = self.format() == Format::Tikz || !self.share.choices.is_figure_a_slide;
        if self.kind() == ShareKind::Figure && is_cropped { Framing::Cropped } else { Framing::Slide }
    }

    /// The options that open what is on screen, except for Share itself.
    pub fn link_settings(self) -> Settings {
        let options = self.shown.options();
        let place = self.shown.navigator.place();
        let is_past_the_marks = !place.is_empty() && !self.shown.navigator.is_in_range(options);
        let mut settings = self.shown.configuration.settings().clone().with(place);
        if is_past_the_marks {
            settings = settings.with([Setting::From(None), Setting::To(None)]);
        }
        let screen = &self.share.screen.all;
        if self.shown.drawers.is_open(Panel::Share) && *screen != options.panels {
            settings = self.with_panels(settings, (!screen.is_empty()).then(|| screen.clone()));
        }
        settings
    }

    /// Naming the panels would turn the terms on, so this also says if they are off on screen.
    pub(super) fn with_panels(self, settings: Settings, panels: Option<Vec<Panel>>) -> Settings {
        let hides_terms = panels.is_some() && !self.shown.options().shows_terms();
        settings.with([Setting::Panels(panels)]).with(hides_terms.then_some(Setting::Terms(Some(Terms::Off))))
    }

    /// A checkbox for each panel that suits this screen.
    pub fn ticks(self) -> Vec<Tick> {
        let ticked = self.panels();
        let tick = |panel| Tick { panel, label: PanelRow::of(panel).label, is_ticked: ticked.contains(&panel) };
        self.suitable(Panel::VARIANTS).into_iter().map(tick).collect()
    }

    fn suitable(self, panels: &[Panel]) -> Vec<Panel> {
        panels.iter().copied().filter(|&panel| suits(panel, self.shown)).collect()
    }

    /// The panels of the picture. There is always at least one.
    pub fn panels(self) -> Vec<Panel> {
        let choices = &self.share.choices;
        let ticked = match self.kind() {
            ShareKind::Link | ShareKind::HtmlFile => None,
            ShareKind::Slides => choices.slides.ticked.as_deref(),
            ShareKind::Figure => choices.figure.ticked.as_deref(),
        };
        let ticked = self.suitable(ticked.unwrap_or_default());
        if !ticked.is_empty() {
            return ticked;
        }
        let mut on_screen = self.suitable(&self.share.screen.all);
        if on_screen.is_empty() {
            on_screen = self.suitable(&self.shown.options().screen.default_panels());
        }
        if self.kind() == ShareKind::Figure { figure_panels(&on_screen, self.format()) } else { on_screen }
    }

    /// The colours of the picture. A figure is for print, and slides are for a hall, so neither follows the system.
    pub fn theme(self) -> Theme {
        let own = self.shown.options().theme;
        let chosen = match self.kind() {
            ShareKind::Link | ShareKind::HtmlFile => return own,
            ShareKind::Slides => {
                self.share.choices.slides.scheme.or((own == Theme::Dark).then_some(ColourScheme::Dark))
            }
            ShareKind::Figure => self.share.choices.figure.scheme,
        };
        if chosen == Some(ColourScheme::Dark) { Theme::Dark } else { Theme::Light }
    }

    /// The options that the picture is drawn with. A snippet has the same, so a live slide looks like its preview.
    pub(super) fn picture_settings(self) -> Settings {
        let settings = self.shown.configuration.settings().clone().with(self.shown.navigator.place());
        let settings = self.with_panels(settings, Some(self.panels())).with([Setting::Theme(Some(self.theme()))]);
        if self.kind() == ShareKind::Slides { settings.with(self.slide().opening()) } else { settings }
    }

    /// What the preview and the files are drawn from.
    pub fn source(self) -> ExportInput<'a> {
        let mut source = self.shown.export_source();
        source.options = Options::resolve(&self.picture_settings());
        source.options.fit_to(source.problem);
        if self.kind() != ShareKind::Slides {
            return source;
        }
        // A slide shows only what its options can.
        source.view_state = ViewState::default();
        match self.slide().pages() {
            Some(pages) => source.with_pages(pages),
            None => source,
        }
    }

    pub(super) fn new_preview(self) -> Preview {
        match self.kind() {
            ShareKind::Figure => Preview::of_still(self.source(), self.format(), self.framing()),
            ShareKind::Link | ShareKind::HtmlFile | ShareKind::Slides => Preview::of_slides(self.source()),
        }
    }

    /// The picture at this step, while Share is open.
    pub fn preview(self) -> Option<Rc<Picture>> {
        self.share.preview.as_ref().map(Preview::picture)
    }

    /// Whether the picture is a whole tree in its own shape, which neither a slide's shape nor its margins affect.
    pub fn is_whole_tree(self) -> bool {
        self.share.preview.as_ref().is_some_and(Preview::is_whole_tree)
    }
}
