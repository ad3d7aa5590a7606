//! The panel `compare`: the steps that several programs take as n grows.

mod key;
mod marker;
mod plot;
mod texts;

use crate::options::Panel;
use crate::problem::Comparison;
use crate::scene::{Group, Medium, Picture, PicturePanel, Place, View, Wish};
use crate::text::comparison::{self as words, Milestone};
use picture::typesetting::wrap;
use picture::{Face, Font, Ink, Point, Rect, Size, Text};
use plot::Plot;

const WISHED_SIZE: Size = Size::new(500.0, 620.0);
const LARGEST_STACKED_FONT: f32 = 18.0;
/// A paragraph that does not fit shrinks by this factor, up to `SHRINKINGS` times.
const SHRINKING: f32 = 0.92;
const SHRINKINGS: usize = 10;

// These lengths are in ems.
const SIDE_BY_SIDE: Size = Size::new(44.0, 26.0);
/// In a short frame the plots get flatter before the font gets smaller.
const FLAT: Size = Size::new(58.0, 20.0);
const ONE_ABOVE_THE_OTHER: Size = Size::new(26.0, 42.0);
const GAP: f32 = 2.0;
const LINE_HEIGHT: f32 = 1.25;
const TITLE_HEIGHT: f32 = 1.5;
const TITLE_SIZE: f32 = 1.1;
const NOTES_SIZE: f32 = 0.85;
const WIDE_NOTES_HEIGHT: f32 = 3.3;
const NARROW_NOTES_HEIGHT: f32 = 5.5;

#[derive(Debug)]
pub struct ComparePanel;

impl PicturePanel for ComparePanel {
    fn wish(&self, view: &View) -> Option<Wish> {
        view.comparison.map(|_| Wish { size: WISHED_SIZE, place: Place::Side })
    }

    fn stacked_height(&self, _view: &View, frame: Size) -> f32 {
        (frame.width / ONE_ABOVE_THE_OTHER.width).min(LARGEST_STACKED_FONT) * ONE_ABOVE_THE_OTHER.height
    }

    fn draw(&self, picture: &mut Picture, view: &View, area: Rect) {
        let Some(comparison) = view.comparison else { return };
        if !offers_texts(view) {
            return draw_plots(picture, comparison, view.options.n, area);
        }
        let em = PlotMeasures::new(area).em;
        let height = texts::height(em);
        let row = Rect { y: area.bottom() - height, height, ..area };
        // The label goes on an inner group, since a labelled panel is an image and an image cannot contain a button.
        let label = Some(words::description(comparison, view.options.n));
        picture.group(Group { label, ..Group::of("plots") }, |picture| {
            draw_plots(picture, comparison, view.options.n, Rect { height: area.height - height, ..area });
        });
        picture.group(Group::of("texts"), |picture| texts::draw(picture, comparison, row, em));
    }

    fn describe(&self, view: &View) -> Option<String> {
        let comparison = view.comparison?;
        (!offers_texts(view)).then(|| words::description(comparison, view.options.n))
    }
}

/// Whether to draw the buttons that open the programs' texts. They need the menu, which is the way back from the
/// editor.
fn offers_texts(view: &View) -> bool {
    view.medium == Medium::Screen && view.options.shows(Panel::Menu)
}

fn draw_plots(picture: &mut Picture, comparison: &Comparison, n: usize, area: Rect) {
    let PlotMeasures { em, halves, notes } = PlotMeasures::new(area);
    for (milestone, half) in Milestone::ALL.into_iter().zip(halves) {
        let title = Text::from(milestone.title());
        let font = Font::new(em * TITLE_SIZE, Face::Bold, Ink::Text).fitting(&title, half.width);
        picture.text(Point::new(half.x, half.y + em * TITLE_HEIGHT / 2.0), font, title);

        let height = half.height - em * (TITLE_HEIGHT + key::height(comparison));
        let room = Rect { y: half.y + em * TITLE_HEIGHT, height, ..half };
        Plot::new(comparison, milestone, room, em).draw(picture, n);
        key::draw(picture, comparison, milestone, n, Rect { y: room.bottom(), ..half }, em);
    }
    paragraph(picture, words::notes(comparison, n), Font::new(em * NOTES_SIZE, Face::Regular, Ink::Muted), notes);
}

#[derive(Debug)]
struct PlotMeasures {
    em: f32,
    /// The area of each plot, including its title and its key.
    halves: [Rect; 2],
    notes: Rect,
}

impl PlotMeasures {
    /// Puts the plots side by side or one above the other, whichever gives the larger font.
    fn new(area: Rect) -> PlotMeasures {
        let wide_em = SIDE_BY_SIDE.scale_to_fit(area.size()).max(FLAT.scale_to_fit(area.size()));
        let narrow_em = ONE_ABOVE_THE_OTHER.scale_to_fit(area.size());
        let is_wide = wide_em >= narrow_em;
        let em = wide_em.max(narrow_em);
        let notes_height = em * if is_wide { WIDE_NOTES_HEIGHT } else { NARROW_NOTES_HEIGHT };
        let notes = Rect { y: area.bottom() - notes_height, height: notes_height, ..area };
        let plots = Rect { height: area.height - notes_height, ..area };
        let halves = if is_wide {
            let width = (plots.width - em * GAP) / 2.0;
            [Rect { width, ..plots }, Rect { x: plots.right() - width, width, ..plots }]
        } else {
            let height = plots.height / 2.0;
            [Rect { height, ..plots }, Rect { y: plots.y + height, height, ..plots }]
        };
        PlotMeasures { em, halves, notes }
    }
}

/// Draws a paragraph, shrinking the font if necessary to fit `room`.
fn paragraph(picture: &mut Picture, words: String, mut font: Font, room: Rect) {
    let text = Text::from(words);
    let set_in = |font: Font| {
        let most_lines = (room.height / (font.size * LINE_HEIGHT)) as usize;
        wrap(&text, font.face, room.width / font.size, most_lines.max(1))
    };
    for _ in 0..SHRINKINGS {
        if set_in(font).is_whole {
            break;
        }
        font.size *= SHRINKING;
    }
    for (index, line) in set_in(font).lines.into_iter().enumerate() {
        picture.text(Point::new(room.x, room.y + (index as f32 + 0.5) * font.size * LINE_HEIGHT), font, line);
    }
}
