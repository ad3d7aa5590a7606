//! The panel `compare`: the steps that several programs take as n grows.

mod marker;
mod plot;

use crate::options::Panel;
use crate::problem::{Comparison, Entrant, LARGEST_COMPARED, Series};
use crate::scene::tools::{Tool, draw_tools, tool_height, tools_width};
use crate::scene::{Action, Group, Medium, Picture, PicturePanel, Place, View, Wish};
use crate::text::comparison::{self as words, Milestone};
use marker::Marker;
use picture::{Anchor, Rect, Scale, Size, boxes};
use plot::Plot;

// These lengths are in ems of a sentence.
/// The room in which one plot reads well, with its title and its key.
const PLOT: Size = Size::new(24.0, 20.0);
const STACKED_HEIGHT: f32 = 48.0;
/// Room is kept for notes of this length, so that the plots do not move when a note comes or goes.
const NOTES_LENGTH: f32 = 140.0;

#[derive(Debug)]
pub struct ComparePanel;

impl PicturePanel for ComparePanel {
    fn wish(&self, view: &View) -> Option<Wish> {
        view.comparison.map(|_| Wish { size: Size::new(500.0, 620.0), place: Place::Side })
    }

    fn stacked_height(&self, view: &View, _frame: Size) -> f32 {
        STACKED_HEIGHT * view.scale.body
    }

    fn scrolls_on_phone(&self) -> bool {
        true
    }

    fn draw(&self, picture: &mut Picture, view: &View, area: Rect) {
        let Some(comparison) = view.comparison else { return };
        let (scale, n) = (view.scale, view.options.n);
        let mut area = area.narrowed(scale.gap / 2.0);
        if !offers_texts(view) {
            return draw_plots(picture, comparison, n, area, scale);
        }
        let mut row = area.take_bottom(tool_height(scale));
        // The label goes on an inner group, since a labelled panel is an image and an image cannot contain a button.
        let plots = Group::named("plots", words::description(comparison, n));
        picture.group(plots, |picture| draw_plots(picture, comparison, n, area, scale));
        let tools: Vec<Tool> = (0..).zip(comparison.series()).map(|(key, series)| reading_tool(key, series)).collect();
        boxes::label(picture, &mut row, scale.note_font(), words::READ);
        let mut strip = row.take_left(tools_width(&tools, scale));
        draw_tools(picture, tools, &mut strip, scale);
    }

    fn describe(&self, view: &View) -> Option<String> {
        let comparison = view.comparison?;
        (!offers_texts(view)).then(|| words::description(comparison, view.options.n))
    }
}

/// Whether to draw the buttons that open the programs' texts. They need the menu, which is the way back.
fn offers_texts(view: &View) -> bool {
    view.medium == Medium::Screen && view.options.shows(Panel::Menu)
}

fn reading_tool(key: i32, series: &Series) -> Tool {
    let name = words::name(series.entrant());
    let program = if let Entrant::BuiltIn(program, _) = series.entrant() { Some(*program) } else { None };
    Tool::worded(key, name, format!("{} {name}", words::READ), Action::ReadProgram(program))
}

/// Puts the plots side by side or one above the other, whichever gives them more room.
fn draw_plots(picture: &mut Picture, comparison: &Comparison, n: usize, mut area: Rect, scale: Scale) {
    let notes = words::notes(comparison, n).into();
    let font = scale.note_font();
    let foot =
        area.take_bottom(((NOTES_LENGTH * scale.body / area.width).ceil() * font.line_height()).min(area.height / 4.0));
    boxes::paragraph(picture, foot, font, scale.least(), &notes);

    let gap = 3.0 * scale.gap;
    let (width, height) = ((area.width - gap) / 2.0, area.height / 2.0);
    let beside = [area.x, area.right() - width].map(|x| Rect { x, width, ..area });
    let above = [area.y, area.y + height].map(|y| Rect { y, height, ..area });
    let spare = |halves: [Rect; 2]| PLOT.scale_to_fit(halves[0].size()) / scale.body;
    let halves = if spare(beside) >= spare(above) { beside } else { above };
    let scale = scale.times((1.25 * spare(halves)).min(1.0));
    for (milestone, mut half) in Milestone::ALL.into_iter().zip(halves) {
        let font = scale.title_font();
        boxes::line(picture, half.take_top(font.line_height()), font, scale.small, &milestone.title().into());
        let key = half.take_bottom(comparison.series().len() as f32 * font.line_height() + scale.gap);
        Plot::new(comparison, milestone, half, scale).draw(picture, n);
        draw_key(picture, comparison, milestone, n, key, scale);
    }
}

/// Each program's marker and name, with its count for the current n.
fn draw_key(
    picture: &mut Picture,
    comparison: &Comparison,
    milestone: Milestone,
    n: usize,
    mut area: Rect,
    scale: Scale,
) {
    let font = scale.sentence_font();
    let mut margin = area.take_left(3.6 * font.size);
    if n <= LARGEST_COMPARED {
        boxes::write(picture, &mut margin, font, format!("n = {n}"));
    }
    for series in comparison.series() {
        let mut row = area.take_top(font.line_height());
        let marker = Marker::of(series.entrant(), 0.6 * font.size);
        picture.group(Group::of("key"), |picture| {
            marker.solid(picture, row.take_left(1.2 * font.size).centre());
            boxes::label(picture, &mut row, font.bold().in_ink(marker.ink), words::name(series.entrant()));
            if let Some(counts) = series.at(n) {
                boxes::line(
                    picture,
                    row,
                    font.anchored(Anchor::End),
                    scale.least(),
                    &words::amount(milestone.of(counts)).into(),
                );
            }
        });
    }
}
