//! A window through which part of a large drawing is seen. It follows the step, and the user can pan it.

use super::signs::Sign;
use super::tools::{Tool, draw_tools, tool_height};
use super::{Action, Group, Medium, Picture, Region};
use crate::options::{Fold, Options, Panel, Setting, ZOOMS};
use crate::scene::panels::general::GeneralView;
use crate::text::viewport as words;
use picture::{Ink, Point, Rect, Scale, Size, Style, boxes};
use std::collections::HashSet;
use std::hash::{DefaultHasher, Hash, Hasher};

const LEAST_STACKED_HEIGHT: f32 = 200.0;

/// How far the user has moved a panel's drawing from where the step puts it, in pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pan {
    pub panel: Panel,
    pub by: Point,
}

#[derive(Debug)]
pub struct Viewport {
    panel: Panel,
    /// Where the drawing is seen.
    pub window: Rect,
    /// The row under the window, for a note and the tools. An export has it too, so that its layout is the same.
    foot: Rect,
    pub pan: Point,
    medium: Medium,
    scale: Scale,
}

impl Viewport {
    pub fn new(view: &GeneralView, panel: Panel, mut area: Rect) -> Viewport {
        let foot = area.take_bottom(tool_height(view.scale));
        let window = Rect { width: area.width.max(1.0), height: area.height.max(1.0), ..area };
        let pan = view.pan.filter(|pan| pan.panel == panel).map_or(Point::default(), |pan| pan.by);
        Viewport { panel, window, foot, pan, medium: view.medium, scale: view.scale }
    }

    /// The height when the panels are stacked. All of it fits in the frame if possible, so that the step is visible.
    pub fn stacked_height(wished: Size, frame: Size) -> f32 {
        frame.height.min(wished.height).max(LEAST_STACKED_HEIGHT)
    }

    /// Draws the tools, and the note if it fits beside them.
    pub fn draw_foot(&self, picture: &mut Picture, tools: Vec<Tool>, note: &str) {
        let mut row = self.foot;
        draw_tools(picture, if self.medium == Medium::Screen { tools } else { Vec::new() }, &mut row, self.scale);
        boxes::label(picture, &mut row, self.scale.note_font(), note);
    }

    /// The tools that move a drawing with these bounds. There are none if all of it is in sight at its natural size.
    pub fn moving_tools(&self, options: &Options, bounds: Size) -> Vec<Tool> {
        let zoom = options.zoom;
        let is_whole = bounds.width <= self.window.width + 1.0 && bounds.height <= self.window.height + 1.0;
        if is_whole && options.magnification() == 1.0 {
            return Vec::new();
        }
        let smaller = ZOOMS.into_iter().rfind(|&other| other < zoom).unwrap_or(zoom);
        let larger = ZOOMS.into_iter().find(|&other| other > zoom).unwrap_or(zoom);
        let zooming = |zoom| Action::Choose(vec![Setting::Zoom(Some(zoom))]);
        vec![
            Tool::signed(Sign::Minus, words::zoom_out(smaller), zooming(smaller)),
            Tool::signed(Sign::Plus, words::zoom_in(larger), zooming(larger)),
            Tool { class: "tool pans", ..Tool::worded(0, words::CENTRE, words::CENTRE_NAME, Action::Recentre) },
        ]
    }

    /// Where the drawing's origin goes in the picture. The drawing's point `focus` lands as close to `spot`, given in
    /// fractions of the window, as the edges of `bounds` allow. The user's pan is then added.
    pub fn origin(&self, bounds: Rect, focus: Point, spot: Point) -> Point {
        let wanted = self.window.at(spot.x, spot.y);
        let spare_width = self.window.width - bounds.width;
        let spare_height = self.window.height - bounds.height;
        let left = wanted.x - focus.x + bounds.x - self.window.x;
        let top = wanted.y - focus.y + bounds.y - self.window.y;
        // A narrow drawing is centred, and a short one is aligned to the top.
        let left = if spare_width > 0.0 { spare_width / 2.0 } else { left.max(spare_width).min(0.0) };
        let top = top.max(spare_height).min(0.0);
        Point::new(self.window.x + left - bounds.x + self.pan.x, self.window.y + top - bounds.y + self.pan.y)
    }

    /// Clips what `draw` draws to the window. `canvas` is where the whole drawing lies, which limits the pan.
    pub fn draw_window(&self, picture: &mut Picture, canvas: Rect, draw: impl FnOnce(&mut Picture)) {
        // A drawing that is being dragged must not lag behind the pointer.
        let class = if self.pan == Point::default() { "window following" } else { "window" };
        picture.group(Group { clip: Some(self.window), ..Group::of(class) }, |picture| {
            picture.rect(self.window, 0.0, Style::fill(Ink::Paper));
            draw(picture);
        });
        picture.regions.add(Region::Window(self.panel), self.window);
        // A pan can always be taken back, even to a view with blank margins.
        picture.regions.add(Region::Canvas(self.panel), canvas.union(self.window.moved(self.pan)));
    }
}

/// The tool that opens a drawing's folds, or closes them again. A drawing that has never had any needs none.
pub fn fold_tool(options: &Options, has_folds: bool) -> Option<Tool> {
    match options.fold {
        Fold::Off => Some(Tool::setting(1, words::FOLD, words::FOLD_NAME, Setting::Fold(None))),
        Fold::Auto | Fold::On => {
            has_folds.then(|| Tool::setting(1, words::UNFOLD, words::UNFOLD_NAME, Setting::Fold(Some(Fold::Off))))
        }
    }
}

/// Clamps the pan `by` so that a panel's drawing stays in its window.
pub fn allowed_pan(picture: &Picture, panel: Panel, by: Point) -> Point {
    let Some(window) = picture.region(Region::Window(panel)) else { return Point::default() };
    let Some(canvas) = picture.region(Region::Canvas(panel)) else { return Point::default() };
    let hidden_before = Size::new((window.x - canvas.x).max(0.0), (window.y - canvas.y).max(0.0));
    let hidden_after =
        Size::new((canvas.right() - window.right()).max(0.0), (canvas.bottom() - window.bottom()).max(0.0));
    Point::new(
        by.x.clamp(-hidden_after.width, hidden_before.width),
        by.y.clamp(-hidden_after.height, hidden_before.height),
    )
}

/// Makes the groups that glide when the drawing moves. A group's identity matches it from one step to the next.
#[derive(Debug, Default)]
pub struct Gliders {
    keys: HashSet<i32>,
}

impl Gliders {
    pub fn group(&mut self, identity: impl Hash, offset: Point) -> Group {
        let mut hasher = DefaultHasher::new();
        identity.hash(&mut hasher);
        let key = hasher.finish() as i32;
        // Two siblings must not share a key, even in the rare case that their hashes collide.
        let key = self.keys.insert(key).then_some(key);
        Group { key, offset: Some(offset), ..Group::of("glider") }
    }
}
