//! The main picture: the panels that show a step, laid out in a frame.

use super::grid::{FourGrids, ruler_width};
use super::layout::{Layout, Slot, SpaceRequest, general_layout, inner, layout, queens_screen, tour_layout};
use super::{Group, Medium, PanelKind, Picture, PicturePanel, Region, View, Wish, pointer};
use crate::options::Panel;
use crate::text::descriptions;
use picture::{Anchor, Ink, Rect, Scale, Size, Style, boxes};

/// A stop of the tour shows few panels, so its type is this much larger.
const TOUR_ENLARGEMENT: f32 = 1.15;
const BASIC_PANELS: [Panel; 5] = [Panel::Board, Panel::Layers, Panel::Tapes, Panel::Program, Panel::Caption];

/// Draws those of `panels` that are picture panels and have something to show. The picture is
/// taller than `frame` if they cannot be read in it.
pub fn stage(view: &View, panels: &[Panel], frame: Size) -> Picture {
    Stage::of(&staged(view, panels, frame), panels, frame).draw()
}

fn staged<'a>(view: &View<'a>, panels: &'a [Panel], frame: Size) -> View<'a> {
    let enlargement = if view.highlight.is_some() { TOUR_ENLARGEMENT } else { 1.0 };
    let scale = Scale::for_frame(view.shared_frame.unwrap_or(frame));
    View { on_stage: panels, scale: scale.times(enlargement), ..*view }
}

pub(super) struct Stage<'a> {
    view: &'a View<'a>,
    frame: Size,
    members: Vec<StagedPanel<'a>>,
    /// The panels that wait for a query. They are not drawn, but keep their places on the general screen.
    idle: Vec<Panel>,
}

struct StagedPanel<'a> {
    name: Panel,
    panel: &'a dyn PicturePanel,
    wish: Wish,
}

impl<'a> Stage<'a> {
    pub(super) fn of(view: &'a View<'a>, panels: &[Panel], frame: Size) -> Stage<'a> {
        let mut stage = Stage { view, frame, members: Vec::new(), idle: Vec::new() };
        for &name in panels {
            if let Some(panel) = PanelKind::drawing(name, Medium::Export) {
                stage.add(name, panel);
            }
        }
        stage
    }

    pub(super) fn add(&mut self, name: Panel, panel: &'a dyn PicturePanel) {
        let shows_search =
            matches!(name, Panel::Unification | Panel::Goals | Panel::Output | Panel::Sld | Panel::Domains);
        if shows_search && self.view.general().awaits_query() && self.view.on_stage.contains(&Panel::Caption) {
            return self.idle.push(name);
        }
        if self.index_of(name).is_some() {
            return;
        }
        let Some(wish) = panel.wish(self.view) else { return };
        self.members.push(StagedPanel { name, panel, wish });
    }

    fn index_of(&self, name: Panel) -> Option<usize> {
        self.members.iter().position(|member| member.name == name)
    }

    /// The index of the view's subject: the only panel that was asked for besides the basic ones, if there is exactly
    /// one.
    fn subject(&self) -> Option<usize> {
        let mut others = (0..self.members.len()).filter(|&index| !BASIC_PANELS.contains(&self.members[index].name));
        let first = others.next()?;
        (self.view.options.are_panels_set && others.next().is_none()).then_some(first)
    }

    /// The layout of the general screen, if the panels are its own.
    fn general_layout(&self) -> Option<Layout> {
        let caption = self.members[self.index_of(Panel::Caption)?].panel;
        let mut names: Vec<Panel> = self.members.iter().map(|member| member.name).chain(self.idle.clone()).collect();
        // Predict asks about the clauses, so on a phone they get the editor's place at the top.
        let is_asked_about = self.view.options.predict.is_on() && names.contains(&Panel::Program);
        names.extend((is_asked_about || self.view.on_stage.contains(&Panel::Editor)).then_some(Panel::Editor));
        let layout = general_layout(&names, self.frame, |room| caption.stacked_height(self.view, room))?;
        let slot = |(name, rect)| Some(Slot { request: self.index_of(name)?, rect });
        Some(Layout { slots: layout.places.into_iter().filter_map(slot).collect(), height: layout.height, grids: None })
    }

    fn layout(&self) -> Layout {
        if let Some(layout) = self.general_layout() {
            return layout;
        }
        let panels: Vec<Panel> = self.members.iter().map(|member| member.name).collect();
        let own_layout = queens_screen(self.view, &panels, self.frame);
        own_layout.or_else(|| tour_layout(self.view, &panels, self.frame)).unwrap_or_else(|| {
            let request = |&StagedPanel { panel, wish, .. }| SpaceRequest {
                wish,
                stacked_height: panel.stacked_height(self.view, inner(self.frame).size()),
                scrolls_on_phone: panel.scrolls_on_phone(),
            };
            layout(&self.members.iter().map(request).collect::<Vec<_>>(), self.subject().as_slice(), self.frame)
        })
    }

    pub(super) fn draw(&self) -> Picture {
        let layout = self.layout();
        let mut picture = Picture::new(Size::new(self.frame.width, layout.height));
        picture.rect(picture.bounds(), 0.0, Style::fill(Ink::Paper));
        let view = &View { grids: layout.grids, ..*self.view };
        draw_band(&mut picture, view);
        for slot in &layout.slots {
            draw_member(&mut picture, view, &self.members[slot.request], slot.rect);
        }
        if let Some(variable) = self.view.pointed {
            picture.point_at(variable);
        }
        let scale = view.scale;
        if self.members.is_empty() && view.queens.is_none() {
            let font = scale.sentence_font().in_ink(Ink::Muted).anchored(Anchor::Middle);
            boxes::line(&mut picture, inner(self.frame), font, scale.least(), &descriptions::NO_LAYERS.into());
        }
        let highlighted = view.highlight.and_then(|highlight| picture.region(highlight.region?));
        let outline = highlighted.map(|rect| rect.inset(-scale.gap / 4.0));
        picture.frame("spot", outline, scale.gap / 2.0, Style::stroke(Ink::Pointer, scale.gap / 4.0));
        // The layers say it themselves, under their rows.
        if let (Some(queens), None) = (&view.queens, self.index_of(Panel::Layers)) {
            pointer::label(&mut picture, queens, layout.height > self.frame.height, scale);
        }
        picture
    }
}

fn draw_member(picture: &mut Picture, view: &View, member: &StagedPanel, area: Rect) {
    // The key keeps the focus in a panel while others open and close.
    let key = Some(member.name as i32);
    let group = Group { key, label: member.panel.describe(view), ..Group::of(member.name.name()) };
    // On a live slide the stage only leaves room for a drawer, which the page lays over that place.
    if view.medium == Medium::Export || !PanelKind::of(member.name).is_drawer() {
        picture.group(group, |picture| member.panel.draw(picture, view, area));
    }
    picture.regions.add(Region::Panel(member.name), area);
}

/// Marks the current row with one band behind the board and the layers, or two if they stand two by two.
fn draw_band(picture: &mut Picture, view: &View) {
    let Some(FourGrids { board, layers, .. }) = view.grids else { return };
    let row = view.marked_row();
    let rects = [board.rect, layers.columns, layers.up, layers.down];
    for line in rects.chunk_by(|one, next| one.y == next.y) {
        let whole = line.iter().copied().fold(line[0], Rect::union);
        let left = whole.x - ruler_width(view.scale) - view.scale.gap / 3.0;
        let width = (whole.right() + view.scale.gap).min(picture.size.width) - left;
        let band = row.map(|row| Rect::new(left, whole.y + (row - 1) as f32 * board.pitch(), width, board.pitch()));
        picture.frame("band", band, view.scale.gap / 2.0, Style::fill(Ink::Band));
    }
}
