//! Small signs, and the buttons that bear them. Signs are drawn, since not every font or export has them.

use crate::scene::{Action, Group, Picture};
use crate::text::specification::Status;
use picture::{Font, Ink, Path, Point, Rect, Scale, Style};

/// The side, in pixels, of a button that a finger can hit.
pub const LEAST_TARGET: f32 = 24.5;

// These lengths are in ems.
const SIDE: f32 = 0.6;
const STROKE: f32 = 0.12;
const BUTTON_RADIUS: f32 = 0.3;
const BUTTON_BORDER_PIXELS: f32 = 1.0;

// These points are in fractions of a sign's square.
const TRIANGLE: [Point; 4] = [Point::new(0.1, 0.0), Point::new(1.0, 0.5), Point::new(0.1, 1.0), Point::new(0.1, 0.0)];
const TURN: [Point; 6] = [
    Point::new(0.2, 1.1),
    Point::new(0.8, 1.1),
    Point::new(1.1, 0.85),
    Point::new(1.1, 0.5),
    Point::new(0.8, 0.25),
    Point::new(-0.1, 0.25),
];
const TURN_HEAD: [Point; 3] = [Point::new(0.25, -0.1), Point::new(-0.1, 0.25), Point::new(0.25, 0.6)];
const TO_BAR: [Point; 7] = [
    Point::new(0.9, 0.5),
    Point::new(0.0, 0.0),
    Point::new(0.0, 1.0),
    Point::new(0.9, 0.5),
    Point::new(1.0, 0.5),
    Point::new(1.0, 0.0),
    Point::new(1.0, 1.0),
];
const UP: [Point; 3] = [Point::new(0.0, 0.75), Point::new(0.5, 0.25), Point::new(1.0, 0.75)];
const DOWN: [Point; 3] = [Point::new(0.0, 0.25), Point::new(0.5, 0.75), Point::new(1.0, 0.25)];
const ACROSS: [Point; 2] = [Point::new(0.0, 0.5), Point::new(1.0, 0.5)];
const UPRIGHT: [Point; 2] = [Point::new(0.5, 0.0), Point::new(0.5, 1.0)];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sign {
    Selected,
    Tick,
    Cross,
    Backtrack,
    Up,
    Down,
    Plus,
    Minus,
    RunOn,
    RunBack,
}

impl Sign {
    pub fn draw(self, picture: &mut Picture, centre: Point, em: f32, ink: Ink) {
        let square = Rect::around(centre, SIDE * em, SIDE * em);
        let mut path = Path::default();
        let mut style = Style::stroke(ink, STROKE * em);
        match self {
            Sign::Selected => {
                path.within(square, &TRIANGLE);
                style = style.on(ink);
            }
            Sign::Tick => path.tick(square),
            Sign::Cross => path.cross(square),
            Sign::Backtrack => {
                path.within(square, &TURN);
                path.within(square, &TURN_HEAD);
            }
            Sign::Up => path.within(square, &UP),
            Sign::Down => path.within(square, &DOWN),
            Sign::Plus => {
                path.within(square, &ACROSS);
                path.within(square, &UPRIGHT);
            }
            Sign::Minus => path.within(square, &ACROSS),
            Sign::RunOn => path.within(square, &TO_BAR),
            Sign::RunBack => path.within(square, &TO_BAR.map(|point| Point { x: 1.0 - point.x, ..point })),
        }
        picture.path(path, style);
    }
}

/// Draws the tick, cross or question mark that stands before a claim written in `font`.
pub fn verdict(picture: &mut Picture, status: Status, centre: Point, font: Font) {
    match status {
        Status::Holds => Sign::Tick.draw(picture, centre, font.size, font.ink),
        Status::Fails => Sign::Cross.draw(picture, centre, font.size, font.ink),
        Status::Open => picture.centred(centre, font, "?"),
    }
}

#[derive(Debug)]
pub struct Button {
    /// The key keeps the focus on the button while neighbouring buttons come and go.
    pub key: i32,
    pub label: String,
    pub action: Action,
    pub rect: Rect,
}

impl Button {
    pub fn draw(self, picture: &mut Picture, em: f32, draw_face: impl FnOnce(&mut Picture)) {
        let Button { key, label, action, rect } = self;
        let group = Group { key: Some(key), label: Some(label), action: Some(action), ..Group::of("button") };
        picture.group(group, |picture| {
            picture.rect(rect, BUTTON_RADIUS * em, Style::stroke(Ink::Edge, BUTTON_BORDER_PIXELS).on(Ink::Card));
            draw_face(picture);
        });
    }
}

/// Draws a button that is only words at the right end of `room`, and takes its width from `room`.
pub fn text_button(picture: &mut Picture, room: &mut Rect, scale: Scale, words: &str, action: Action) {
    let font = scale.note_font().in_ink(Ink::Text);
    let strip = room.take_right(font.width(&words.into()) + 1.5 * scale.gap);
    room.take_right(scale.gap);
    let height = (font.line_height() + scale.gap / 3.0).max(LEAST_TARGET);
    let rect = Rect::around(strip.centre(), strip.width, height);
    picture.group(
        Group { key: Some(0), label: Some(words.into()), action: Some(action), ..Group::of("button") },
        |picture| {
            picture.rect(rect, height / 2.0, Style::stroke(Ink::Rule, scale.hairline).on(Ink::Card));
            picture.centred(rect.centre(), font, words);
        },
    );
}
