//! A card through which part of a large drawing is seen. It follows the step, and the user can pan it.

mod tools;

use super::{Group, Medium, Picture, Region};
use crate::options::Panel;
use crate::scene::panels::general::GeneralView;
use picture::typesetting::wrap;
use picture::{Face, Font, Ink, Point, Proportion, Rect, Size, Style, Text};
use std::collections::HashSet;
use std::hash::{DefaultHasher, Hash, Hasher};
pub use tools::{Folding, Tool};

/// The font size, as a share of the card's width plus its height.
const EM: Proportion = Proportion::new(1.0 / 68.0).at_least(14.0).at_most(34.0);
/// The upper limit of the font size, as a share of the card's height. It applies to short, wide cards.
const EM_BY_HEIGHT: Proportion = Proportion::new(1.0 / 29.0).at_least(14.0);
const NOTE_SIZE: Proportion = Proportion::new(0.72).at_least(11.0);
const CARD_RADIUS: f32 = 8.0;
const CARD_STROKE: f32 = 1.0;
const LEAST_STACKED_HEIGHT: f32 = 200.0;

// These lengths are in ems.
const PADDING: f32 = 0.6;
const HEADER_HEIGHT: f32 = 2.1;
const NOTE_PITCH: f32 = 1.3;
/// A card narrower than this has three lines for its note, and not two.
const NARROW: f32 = 30.0;

/// How far the user has moved a panel's drawing from where the step puts it, in pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pan {
    pub panel: Panel,
    pub by: Point,
}

#[derive(Debug)]
pub struct Viewport {
    panel: Panel,
    card: Rect,
    /// Where the drawing is seen.
    pub window: Rect,
    /// A font size that is readable in a lecture hall, in pixels.
    pub em: f32,
    pub pan: Point,
    note_lines: usize,
    medium: Medium,
}

impl Viewport {
    pub fn new(view: &GeneralView, panel: Panel, card: Rect) -> Viewport {
        let em = EM.of(card.width + card.height).min(EM_BY_HEIGHT.of(card.height));
        let note_lines = if card.width < NARROW * em { 3 } else { 2 };
        let header = HEADER_HEIGHT * em;
        let footer = note_lines as f32 * NOTE_PITCH * NOTE_SIZE.of(em) + PADDING * em;
        let window = Rect {
            x: card.x + CARD_STROKE,
            y: card.y + header,
            width: (card.width - 2.0 * CARD_STROKE).max(1.0),
            height: (card.height - header - footer).max(1.0),
        };
        let pan = match view.pan {
            Some(pan) if pan.panel == panel => pan.by,
            Some(_) | None => Point::default(),
        };
        Viewport { panel, card, window, em, pan, note_lines, medium: view.medium }
    }

    /// The card's height when the panels are stacked. The whole card fits in the frame if possible, so that the step it
    /// follows is visible.
    pub fn stacked_height(wished: Size, frame: Size) -> f32 {
        frame.height.min(wished.height).max(LEAST_STACKED_HEIGHT)
    }

    /// Draws the card, with its title and tools above the window and its note below.
    pub fn draw_card(&self, picture: &mut Picture, title: &str, tools: Vec<Tool>, note: &Text) {
        let padding = PADDING * self.em;
        picture.rect(self.card, CARD_RADIUS, Style::stroke(Ink::Rule, CARD_STROKE).on(Ink::Card));
        let mut header = Rect {
            x: self.card.x + padding,
            y: self.card.y,
            width: self.card.width - 2.0 * padding,
            height: HEADER_HEIGHT * self.em,
        };
        let font = Font::new(NOTE_SIZE.of(self.em), Face::Regular, Ink::Muted);
        let mut y = self.window.bottom() + padding / 2.0 + NOTE_PITCH * font.size / 2.0;
        for line in wrap(note, font.face, header.width / font.size, self.note_lines).lines {
            picture.text(Point::new(header.x, y), font, line);
            y += NOTE_PITCH * font.size;
        }
        if self.medium == Medium::Screen {
            header.width -= tools::draw(picture, tools, header, font.size);
        }
        let title = Text::from(title);
        let title_font = Font::new(self.em, Face::Bold, Ink::Text).fitting(&title, header.width);
        picture.text(header.at(0.0, 0.5), title_font, title);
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
            picture.rect(self.window, 0.0, Style::fill(Ink::Card));
            draw(picture);
        });
        picture.regions.add(Region::Window(self.panel), self.window);
        // A pan can always be taken back, even to a view with blank margins.
        picture.regions.add(Region::Canvas(self.panel), canvas.union(self.window.moved(self.pan)));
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
