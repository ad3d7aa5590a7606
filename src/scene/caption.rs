//! The caption panel: the narration, and under it the resolution.

use super::formula::resolution;
use super::text::{Face, shorten, wrap};
use super::{Font, Group, Ink, Picture, Rect, Style, View, narrate};

/// The height in ems of all but the reason, of one line of it, and the width of the labels.
const FIXED: f32 = 6.5;
const LINE: f32 = 1.3;
const LABEL: f32 = 3.6;

pub fn draw(picture: &mut Picture, view: &View, area: Rect) {
    // The usual reason takes about 66 ems. A narrow panel gives it more lines, always the same number.
    let ems = |lines: usize| if lines == 2 { 34.0 } else { (area.w / 16.0).clamp(25.0, 31.0) };
    let fit = |lines: usize| (area.h / (FIXED + LINE * lines as f32)).min(area.w / ems(lines));
    let lines = if fit(2) * 1.03 >= fit(3) { 2 } else { 3 };
    let size = fit(lines);
    let height = ((FIXED + LINE * lines as f32) * size * 1.12).min(area.h);
    let (card, stretch) = (Rect::around(area.centre(), area.w, height), height / (FIXED + LINE * lines as f32));
    let narration = narrate(view);
    if let Some((ink, ground)) = narration.event {
        picture.rect(card, size * 0.5, Style::stroke(ink, 1.5).on(ground));
    }
    let (x, room) = (card.x + size * 0.6, card.w - size * 1.2);
    let y = |ems: f32| card.y + ems * stretch;

    let opened = picture.open();
    let font = Font::new(size * 1.3, Face::Bold, narration.event.map_or(Ink::Text, |event| event.0));
    let headline = shorten(&narration.headline, Face::Bold, room / size * 1.15);
    picture.text((x, y(1.1)), font.fitting(&headline, room), &headline);
    picture.close(opened, Group::of("headline"));

    // An unusually long reason is set smaller rather than cut.
    let set = |shrink: f32| {
        (shrink, wrap(&narration.reason, Face::Regular, room / size / shrink, (lines as f32 / shrink + 0.2) as usize))
    };
    let whole = |form: &(f32, Vec<String>)| form.1.last().is_some_and(|line| !line.ends_with('…'));
    let (shrink, reason) = [1.0, 0.93, 0.86, 0.79].into_iter().map(set).find(whole).unwrap_or_else(|| set(0.7));
    let opened = picture.open();
    for (line, text) in reason.iter().enumerate() {
        let font = Font::new(size * shrink, Face::Regular, Ink::Text);
        picture.text((x, y(1.9 + LINE * shrink * (line as f32 + 0.5))), font, text);
    }
    picture.close(opened, Group::of("reason"));

    let (code, room) = (Font::new(size * 0.86, Face::Code, Ink::Text), room - LABEL * size);
    let ems = room / code.size;
    for (line, (label, text)) in resolution(view, ems).into_iter().enumerate() {
        let (opened, y) = (picture.open(), y(2.85 + LINE * lines as f32 + 1.35 * line as f32));
        picture.text((x, y), Font::new(size * 0.82, Face::Regular, Ink::Muted), label);
        let text = shorten(&text, Face::Code, ems * 1.2);
        picture.text((x + LABEL * size, y), code.fitting(&text, room), &text);
        picture.close(opened, Group::of(label));
    }
}
