//! The panel `compare`: the work that several programs do as n grows, or their texts side by side.

mod marker;
mod plot;
mod texts;

use crate::options::{Measure, Panel, Setting};
use crate::problem::{Comparison, Entrant, LARGEST_COMPARED, Series};
use crate::scene::tools::{Tool, draw_tools, tool_height, tools_width};
use crate::scene::{Action, Group, Medium, Picture, PicturePanel, Place, View, Wish};
use crate::text::comparison::{self as words, Milestone};
use marker::Marker;
use picture::{Anchor, Rect, Scale, Size, boxes};
use plot::Plot;
use strum::VariantArray;

// These lengths are in ems of a sentence.
/// The room in which one plot reads well, with its title and its key.
const PLOT: Size = Size::new(24.0, 20.0);
const STACKED_HEIGHT: f32 = 48.0;
/// Room is kept for notes of this length, so that the plots do not move when a note comes or goes.
const NOTES_LENGTH: f32 = 155.0;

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
        let scale = view.scale;
        let mut area = area.narrowed(scale.gap / 2.0);
        if has_tools(view) {
            draw_choices(picture, view, comparison, &mut area);
        }
        let (measure, n) = (view.options.measure, view.options.n);
        match &view.options.texts {
            Some(chosen) => texts::draw(picture, view, chosen, area),
            None if has_tools(view) => {
                // The label goes on an inner group, since a labelled panel is an image, which cannot contain a button.
                let plots = Group::named("plots", words::description(comparison, measure, n));
                picture.group(plots, |picture| draw_plots(picture, comparison, measure, n, area, scale));
            }
            None => draw_plots(picture, comparison, measure, n, area, scale),
        }
    }

    fn describe(&self, view: &View) -> Option<String> {
        let comparison = view.comparison.filter(|_| !has_tools(view) && view.options.texts.is_none())?;
        Some(words::description(comparison, view.options.measure, view.options.n))
    }
}

/// Draws the buttons at the bottom of `area`: those that choose what is compared, and those that open a program.
fn draw_choices(picture: &mut Picture, view: &View, comparison: &Comparison, area: &mut Rect) {
    let (scale, options) = (view.scale, view.options);
    let plot = |(key, &measure): (i32, &Measure)| {
        let settings =
            vec![Setting::Measure(Some(measure).filter(|&own| own != Measure::default())), Setting::Texts(None)];
        let tool = Tool::worded(key, words::measure(measure), words::measure(measure), Action::Choose(settings));
        Tool { is_on: options.texts.is_none() && options.measure == measure, ..tool }
    };
    let mut pages: Vec<Tool> = (0..).zip(Measure::VARIANTS).map(plot).collect();
    let texts =
        Tool::setting(pages.len() as i32, words::TEXTS, words::TEXTS_NAME, Setting::Texts(Some(texts::usual(options))));
    pages.push(Tool { is_on: options.texts.is_some(), ..texts });
    let readers: Vec<Tool> = (0..).zip(comparison.series()).map(|(key, series)| reading_tool(key, series)).collect();

    let mut row = area.take_bottom(tool_height(scale));
    let label = scale.note_font().width(&words::READ.into()) + 2.0 * scale.gap;
    let is_narrow = tools_width(&pages, scale) + label + tools_width(&readers, scale) > row.width;
    let mut above = is_narrow.then(|| area.take_bottom(tool_height(scale) + scale.gap / 2.0));
    picture.group(Group::of("pages"), |picture| draw_tools(picture, pages, above.as_mut().unwrap_or(&mut row), scale));
    if label + tools_width(&readers, scale) <= row.width {
        boxes::label(picture, &mut row, scale.note_font(), words::READ);
    }
    let mut strip = row.take_left(tools_width(&readers, scale));
    draw_tools(picture, readers, &mut strip, scale);
}

/// Whether to draw the buttons. They need the menu, which is the way back from a program that they open.
fn has_tools(view: &View) -> bool {
    view.medium == Medium::Screen && view.options.shows(Panel::Menu)
}

fn reading_tool(key: i32, series: &Series) -> Tool {
    let name = words::name(series.entrant());
    let program = if let Entrant::BuiltIn(program, _) = series.entrant() { Some(*program) } else { None };
    Tool::worded(key, name, format!("{} {name}", words::READ), Action::ReadProgram(program))
}

/// Puts the plots side by side or one above the other, whichever gives them more room.
fn draw_plots(
    picture: &mut Picture,
    comparison: &Comparison,
    measure: Measure,
    n: usize,
    mut area: Rect,
    scale: Scale,
) {
    let notes = words::notes(comparison, measure, n).into();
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
        boxes::line(picture, half.take_top(font.line_height()), font, scale.small, &milestone.title(measure).into());
        let key = half.take_bottom(comparison.series().len() as f32 * font.line_height() + scale.gap);
        Plot::new(comparison, milestone, measure, half, scale).draw(picture, n);
        draw_key(picture, comparison, milestone, measure, n, key, scale);
    }
}

/// Each program's marker and name, with its count for the current n.
fn draw_key(
    picture: &mut Picture,
    comparison: &Comparison,
    milestone: Milestone,
    measure: Measure,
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
            if let Some(counts) = series.at(n, measure) {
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
