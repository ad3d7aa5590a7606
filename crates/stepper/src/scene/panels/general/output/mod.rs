//! The output panel: the answers so far, as a Prolog top level prints them, and what the program has written.

mod transcript;

use crate::options::Panel;
use crate::scene::panels::general::{GeneralPanel, GeneralView};
use crate::scene::signs::Sign;
use crate::scene::tools::{Tool, draw_heading, tool_height};
use crate::scene::{Action, Group, Pan, Picture, Place, Region, Wish};
use crate::text::output as words;
use picture::typesetting::fold;
use picture::{Anchor, Ink, Point, Rect, Size, Style, boxes};
use prolog::timeline::Target;
use transcript::{Transcript, TranscriptLine};

const WISHED: Size = Size::new(600.0, 160.0);
/// With fewer lines than this, what was written stands beside the answers instead of under them.
const LEAST_STACKED_LINES: f32 = 7.0;
/// The number of extra lines read above the window, which limits how far one turn of the wheel can scroll.
const LINES_AHEAD: usize = 30;

#[derive(Debug)]
pub struct OutputPanel;

impl GeneralPanel for OutputPanel {
    fn wish(&self, _view: &GeneralView) -> Option<Wish> {
        Some(Wish { size: WISHED, place: Place::Detail })
    }

    fn stacked_height(&self, _view: &GeneralView, _frame: Size) -> f32 {
        WISHED.height
    }

    fn draw(&self, picture: &mut Picture, view: &GeneralView, area: Rect) {
        let pitch = view.scale.code_font().line_height();
        let mut rest = area;
        if view.options.shows_terms() && area.height >= tool_height(view.scale) + 3.0 * pitch {
            picture.group(Group::of("so-far"), |picture| draw_bindings(picture, view, rest.take_bottom(pitch)));
        }
        let has_written = view.step.position.output.written() > 0;
        // The room is set aside from the start, so that the answers do not move when the first line is written.
        let page = (has_written || view.data.may_write()).then(|| {
            if rest.height >= LEAST_STACKED_LINES * pitch {
                return rest.take_bottom(rest.height / 2.0);
            }
            let page = rest.take_right((rest.width - view.scale.gap) / 2.0);
            rest.take_right(view.scale.gap);
            page
        });

        let mut hidden = 0;
        picture.group(Group::of("answers"), |picture| {
            hidden = draw_transcript(picture, view, rest, Transcript::Answers);
        });
        if let Some(page) = page.filter(|_| has_written) {
            picture.group(Group::of("written-text"), |picture| {
                hidden = hidden.max(draw_transcript(picture, view, page, Transcript::Written));
            });
        }
        if hidden > 0 {
            let overhang = hidden as f32 * pitch;
            let canvas = Rect { y: area.y - overhang + pan(view), height: area.height + overhang, ..area };
            picture.regions.add(Region::Window(Panel::Output), area);
            picture.regions.add(Region::Canvas(Panel::Output), canvas);
        }
    }
}

/// How far the user has scrolled back, in pixels.
fn pan(view: &GeneralView) -> f32 {
    view.pan.filter(|pan| pan.panel == Panel::Output).map_or(0.0, |pan| pan.by.y)
}

/// Draws the values that the query's variables have on the current branch.
fn draw_bindings(picture: &mut Picture, view: &GeneralView, mut row: Rect) {
    let scale = view.scale;
    if view.step.bindings.bindings.is_empty() || view.step.answer.is_some() {
        return;
    }
    boxes::label(picture, &mut row, scale.note_font(), words::SO_FAR);
    let equations = fold(row.width / scale.small, |detail| words::equations(view.printer(detail), &view.step.bindings));
    boxes::line(picture, row, scale.code_font(), scale.small, &equations);
}

/// Draws a heading over the last lines, or over those that the user has scrolled back to. Returns how many lines are
/// out of sight.
fn draw_transcript(picture: &mut Picture, view: &GeneralView, mut area: Rect, transcript: Transcript) -> usize {
    let scale = view.scale;
    let pitch = scale.code_font().line_height();
    let heading = area.take_top(tool_height(scale));
    let room = boxes::lines_in(area, scale.code_font());
    let gutter = transcript.widest_number(view).map_or(0.0, |number| scale.note_font().width(&number) + scale.gap);
    let wanted_back = (pan(view) / pitch).round() as usize;
    let lines = transcript.last_lines(view, (area.width - gutter) / scale.body, wanted_back + room + LINES_AHEAD);
    let hidden = lines.len().saturating_sub(room);
    let below = wanted_back.min(hidden);
    let above = hidden - below;

    let mut tools = Vec::new();
    let unlisted = view.step.position.answers - view.answers.len() as u64;
    if transcript == Transcript::Answers && above == 0 && unlisted > 0 {
        let go = Action::Go(Target::Answer(unlisted));
        tools.push(Tool::worded(0, words::go_to_answer(unlisted), words::go_to_answer(unlisted), go));
    }
    if hidden > 0 {
        let back = |lines: usize| Pan { panel: Panel::Output, by: Point::new(0.0, lines as f32 * pitch - pan(view)) };
        let [earlier, later] = transcript.scroll_names();
        tools.push(Tool::signed(Sign::Up, earlier, Action::Pan(back(below + room.min(above)))));
        tools.push(Tool::signed(Sign::Down, later, Action::Pan(back(below.saturating_sub(room)))));
    }
    if transcript == Transcript::Answers && !view.answers.is_empty() && view.options.shows(Panel::Menu) {
        tools.push(Tool::worded(1, words::COPY, words::COPY_ANSWERS, Action::CopyAnswers));
    }
    let remark = transcript.remark(view, above, below).unwrap_or_default();
    draw_heading(picture, heading, scale, transcript.title(), &remark, view.on_screen(tools));

    picture.group(Group::of(if hidden > 0 { "window scrolls" } else { "" }), |picture| {
        // The wheel works over the blank parts too.
        picture.rect(area, 0.0, Style::fill(Ink::Paper));
        picture.group(Group::of("lines"), |picture| {
            for TranscriptLine { number, text, ink } in lines.into_iter().skip(above).take(room) {
                let mut row = area.take_top(pitch);
                let margin = row.take_left(gutter);
                if let Some(number) = number {
                    picture.text(
                        margin.at(1.0, 0.5).moved(-scale.gap, 0.0),
                        scale.note_font().anchored(Anchor::End),
                        number,
                    );
                }
                picture.text(row.at(0.0, 0.5), scale.code_font().in_ink(ink), text);
            }
        });
    });
    hidden
}
