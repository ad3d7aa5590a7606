//! Where the panel's lines go. It depends on the area alone, so nothing jumps between steps. Lengths are in ems.

use crate::scene::Picture;
use picture::{Face, Font, Ink, Point, Rect, Size, Style};

const PADDING: f32 = 0.6;
const RADIUS: f32 = 0.5;
const BORDER_PIXELS: f32 = 1.2;

/// The height of a line of code, of the headline or the tabs, and of a line of smaller words.
pub const PITCH: f32 = 1.3;
const HEADER_PITCH: f32 = 1.7;
const SMALL_PITCH: f32 = 1.15;
/// The room for the links between the goal and the head.
const LINK_HEIGHT: f32 = 0.8;
const SECTION_GAP: f32 = 0.3;
/// The height of a band of the diagram: a gap, the goal, the links and the head.
const BAND_HEIGHT: f32 = SECTION_GAP + 2.0 * PITCH + LINK_HEIGHT;
const COLUMN_GAP: f32 = 1.2;
/// The largest factor by which line spacing grows in a tall area.
const MOST_STRETCH: f32 = 1.25;
/// Spare height goes to a second band, and then to at most this many extra lines of bindings.
const MOST_EXTRA_LINES: usize = 3;

/// Below this font size, in pixels, the card may give up lines for long terms to get a larger font.
const LEAST_ROOMY_EM: f32 = 11.0;

pub const SMALL_SIZE: f32 = 0.82;
const LABEL_WIDTH: f32 = 5.7;
/// The width of the tabs when they share the headline's line.
const TABS_WIDTH: f32 = 20.0;

/// How many lines each section has, for a card of some width.
#[derive(Clone, Copy, Debug)]
struct CardShape {
    width: f32,
    arrangement: CardLayout,
    /// The number of lines for the comment, and also for the note.
    sentence_lines: usize,
    bands: usize,
    body_lines: usize,
    binding_lines: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum CardLayout {
    /// The tabs have a line of their own.
    Narrow,
    /// The tabs share the headline's line.
    Wide,
    /// The tabs and the unifier stand to the right of the other sections.
    TwoColumns,
    /// The card has only the diagram and the unifier, since other panels show the rest.
    Bare,
}

const WIDE: CardShape = CardShape {
    width: 42.0,
    arrangement: CardLayout::Wide,
    sentence_lines: 1,
    bands: 1,
    body_lines: 1,
    binding_lines: 3,
};
const NARROW: CardShape = CardShape {
    width: 27.0,
    arrangement: CardLayout::Narrow,
    sentence_lines: 2,
    bands: 2,
    body_lines: 2,
    binding_lines: 4,
};
const SQUAT: CardShape = CardShape { width: 31.0, bands: 1, body_lines: 1, binding_lines: 3, ..NARROW };
const LOW: CardShape = CardShape { width: 80.0, arrangement: CardLayout::TwoColumns, ..WIDE };
const BARE: CardShape = CardShape {
    width: 32.0,
    arrangement: CardLayout::Bare,
    sentence_lines: 0,
    bands: 1,
    body_lines: 0,
    binding_lines: 2,
};

/// A block of lines on the card.
#[derive(Clone, Copy, Debug)]
pub struct CardSection {
    left: f32,
    pub width: f32,
    top: f32,
    pitch: f32,
    pub lines: usize,
}

impl CardSection {
    fn bottom(self) -> f32 {
        self.top + self.pitch * self.lines as f32
    }

    /// The section that follows this one.
    fn then(self, gap: f32, pitch: f32, lines: usize) -> CardSection {
        CardSection { top: self.bottom() + gap, pitch, lines, ..self }
    }

    /// The first `lines` lines of the section.
    pub fn take(self, lines: usize) -> CardSection {
        CardSection { lines, ..self }
    }

    /// The section without its first `lines` lines.
    pub fn skip(self, lines: usize) -> CardSection {
        CardSection { top: self.top + self.pitch * lines as f32, lines: self.lines.saturating_sub(lines), ..self }
    }

    /// The part of the section to the right of the labels.
    pub fn indented(self) -> CardSection {
        CardSection { left: self.left + LABEL_WIDTH, width: self.width - LABEL_WIDTH, ..self }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Sections {
    pub tabs: CardSection,
    pub headline: CardSection,
    pub comment: CardSection,
    /// The diagram. Each of its “lines” is a band: a piece of the goal above a piece of the head.
    pub diagram: CardSection,
    body_lines: usize,
    pub heading: CardSection,
    pub bindings: CardSection,
    pub note: CardSection,
}

impl Sections {
    /// Lays out the sections of `shape` for lines of this `width`.
    fn of(shape: CardShape, width: f32) -> Sections {
        let top = CardSection { left: PADDING, width, top: PADDING / 2.0, pitch: HEADER_PITCH, lines: 1 };
        let left_part = |part: f32| CardSection { width: part, ..top };
        let right_part = |part: f32| CardSection { left: top.left + width - part, width: part, ..top };
        let column = (width - COLUMN_GAP) / 2.0;
        let (tabs, headline, whole_header) = match shape.arrangement {
            CardLayout::Narrow => (top, top.then(0.0, HEADER_PITCH, 1), top.take(2)),
            CardLayout::Wide => (right_part(TABS_WIDTH), left_part(width - TABS_WIDTH), top),
            CardLayout::TwoColumns => (right_part(column), left_part(column), left_part(column)),
            CardLayout::Bare => (top.take(0), top.take(0), top.take(0)),
        };
        let comment = whole_header.then(0.0, SMALL_PITCH, shape.sentence_lines);
        let diagram = comment.then(0.0, BAND_HEIGHT, shape.bands);
        let heading = match shape.arrangement {
            CardLayout::Narrow | CardLayout::Wide | CardLayout::Bare => {
                diagram.then(0.0, PITCH, shape.body_lines).then(SECTION_GAP, SMALL_PITCH, 1)
            }
            CardLayout::TwoColumns => tabs.then(0.0, SMALL_PITCH, 1),
        };
        let bindings = heading.then(0.0, PITCH, shape.binding_lines);
        let note = bindings.then(0.0, SMALL_PITCH, shape.sentence_lines);
        Sections { tabs, headline, comment, diagram, body_lines: shape.body_lines, heading, bindings, note }
    }

    fn height(self) -> f32 {
        self.note.bottom().max(self.body(self.diagram.lines).bottom()) + PADDING / 2.0
    }

    /// The goal's line in a band of the diagram.
    pub fn upper(self, band: usize) -> CardSection {
        self.diagram.take(band).then(SECTION_GAP, PITCH, 1)
    }

    /// The head's line in a band of the diagram.
    pub fn lower(self, band: usize) -> CardSection {
        self.upper(band).then(LINK_HEIGHT, PITCH, 1)
    }

    /// The section for the clause's body, under the `bands` bands that the diagram has used.
    pub fn body(self, bands: usize) -> CardSection {
        let unused = self.diagram.lines - bands;
        self.diagram.take(bands).then(0.0, PITCH, self.body_lines + unused)
    }
}

impl CardShape {
    fn size(self) -> Size {
        Size::new(self.width, Sections::of(self, self.width).height())
    }
}

#[derive(Debug)]
pub struct Card {
    rect: Rect,
    /// The font size, in pixels.
    pub em: f32,
    /// The vertical pixels per em, which exceed `em` if the card is stretched.
    vertical_em: f32,
    pub sections: Sections,
    arrangement: CardLayout,
}

impl Card {
    /// A card in the shape that gives the largest font. Returns `None` if there is no room at all.
    pub fn new(area: Rect) -> Option<Card> {
        let roomy = Card::in_one_of(&[LOW, NARROW, WIDE], area)?;
        if roomy.em >= LEAST_ROOMY_EM { Some(roomy) } else { Card::for_short_terms(area) }
    }

    /// A card that may give up lines to get a larger font.
    pub fn for_short_terms(area: Rect) -> Option<Card> {
        Card::in_one_of(&[LOW, NARROW, WIDE, SQUAT], area)
    }

    /// A card with no tabs, verdict, body or note.
    pub fn bare(area: Rect) -> Option<Card> {
        Card::in_one_of(&[BARE], area)
    }

    pub fn is_bare(&self) -> bool {
        self.arrangement == CardLayout::Bare
    }

    fn in_one_of(shapes: &[CardShape], area: Rect) -> Option<Card> {
        let em_of = |shape: &CardShape| shape.size().scale_to_fit(area.size());
        let mut shape = shapes.iter().copied().max_by(|a, b| em_of(a).total_cmp(&em_of(b)))?;
        let em = em_of(&shape);
        if em <= 0.0 {
            return None;
        }
        let spare = |shape: CardShape| area.height / em - shape.size().height;
        if shape.bands == 1 && spare(shape) >= BAND_HEIGHT {
            shape.bands += 1;
        }
        shape.binding_lines += ((spare(shape) / PITCH) as usize).min(MOST_EXTRA_LINES);
        let sections = Sections::of(shape, area.width / em - 2.0 * PADDING);
        let height = (sections.height() * em * MOST_STRETCH).min(area.height);
        let rect = Rect::around(area.centre(), area.width, height);
        Some(Card { rect, em, vertical_em: height / sections.height(), sections, arrangement: shape.arrangement })
    }

    pub fn draw_ground(&self, picture: &mut Picture) {
        picture.rect(self.rect, self.em * RADIUS, Style::stroke(Ink::Rule, BORDER_PIXELS).on(Ink::Card));
    }

    /// The point `indent` ems into a section's first line.
    pub fn at(&self, section: CardSection, indent: f32) -> Point {
        let down = section.top + section.pitch / 2.0;
        Point::new(self.rect.x + self.em * (section.left + indent), self.rect.y + down * self.vertical_em)
    }

    pub fn font(&self, size: f32, face: Face, ink: Ink) -> Font {
        Font::new(self.em * size, face, ink)
    }

    pub fn label(&self, picture: &mut Picture, section: CardSection, label: &str) {
        let label = label.into();
        let room = (LABEL_WIDTH - SECTION_GAP) * self.em;
        picture.text(
            self.at(section, 0.0),
            self.font(SMALL_SIZE, Face::Regular, Ink::Muted).fitting(&label, room),
            label,
        );
    }
}
