//! The layout of the general screen: the program and its answers on the left, the sentence and a large figure on the
//! right. It depends only on the set of panels and the class of frame, so a preview, a slide and an export look alike.

use crate::options::Panel::{
    self, Board, Caption, Derivation, Domains, Editor, Goals, Output, Program, Sld, Unification,
};
use picture::{Rect, Scale, Size};

/// The panels that this layout can place, in the order that they have in a column.
const PANELS: [Panel; 9] = [Caption, Sld, Derivation, Board, Domains, Program, Unification, Goals, Output];
/// The left column's share of the width.
const LEFT_SHARE: f32 = 0.45;
/// The smallest frame that has two columns.
const LEAST_FOR_COLUMNS: Size = Size::new(760.0, 380.0);
/// In a frame that is wider for its height than this, the figure stands beside the sentence.
const LOW_SHAPE: f32 = 1.7;
/// In an upright frame, the editor's share of the height. The sentence and the top of the figure have the rest.
const EDITOR_SHARE: f32 = 0.46;
/// A stacked panel is this many lines tall for each unit of its weight.
const STACKED_LINES: f32 = 2.0;

#[derive(Debug)]
pub struct GeneralLayout {
    /// The panels and their places, in reading order.
    pub places: Vec<(Panel, Rect)>,
    /// The total height. It exceeds the frame's if the panels have to be scrolled.
    pub height: f32,
}

/// Lays out `panels`, or returns `None` if they are not those of the general screen. `caption_height` is given the
/// caption's room.
pub fn general_layout(panels: &[Panel], frame: Size, caption_height: impl Fn(Size) -> f32) -> Option<GeneralLayout> {
    let figure = figure(panels)?;
    let scale = Scale::for_frame(frame);
    let is_minor = |panel: &Panel| panels.contains(panel) && ![Caption, figure].contains(panel);
    let mut minor: Vec<Panel> = PANELS.into_iter().filter(is_minor).collect();
    let has_columns = frame.width >= LEAST_FOR_COLUMNS.width
        && frame.height >= LEAST_FOR_COLUMNS.height
        && frame.width > frame.height;
    let margin = if has_columns { 2.0 * scale.gap } else { scale.gap };
    let whole = Rect::at_origin(frame).inset(scale.gap / 2.0).narrowed(margin - scale.gap / 2.0);
    let mut right = whole;
    let mut places = Vec::new();
    let mut major = vec![figure];
    // The domains are what the sentence speaks of, so they stand right under it.
    if minor.contains(&Domains) && figure != Board {
        minor.retain(|&panel| panel != Domains);
        major.insert(0, Domains);
    }

    if has_columns && minor != [Output] {
        // The left column has no room for both of these.
        if minor.contains(&Unification) && minor.contains(&Goals) {
            minor.retain(|&panel| panel != Goals);
            major.push(Goals);
        }
        let left = right.take_left(whole.width * LEFT_SHARE);
        right.take_left(margin);
        places.extend(column(&std::mem::take(&mut minor), left, scale));
    } else if has_columns {
        major.append(&mut minor);
    }
    let mut height = frame.height;
    if frame.width < frame.height && panels.contains(&Editor) {
        // Nothing on the first screen would tell of an editor under it.
        minor.retain(|&panel| panel != Program);
        let editor = right.take_top(EDITOR_SHARE * whole.height);
        places.push((Program, editor));
        right.take_top(scale.gap);
        right.height += editor.height / 2.0;
        height += editor.height / 2.0;
    }
    if !has_columns && frame.width > LOW_SHAPE * frame.height {
        places.push((Caption, right.take_left(whole.width * LEFT_SHARE)));
        right.take_left(margin);
    } else {
        places.push((Caption, right.take_top(caption_height(right.size()).min(right.height / 2.0))));
        right.take_top(scale.gap / 2.0);
    }
    places.extend(column(&major, right, scale));

    for panel in minor {
        let lines = weight(panel) * STACKED_LINES;
        let rect = Rect { y: height, height: lines * scale.code_font().line_height(), ..whole };
        places.push((panel, rect));
        height = rect.bottom() + scale.gap;
    }
    Some(GeneralLayout { places, height })
}

/// The panel that is drawn large, under the caption.
fn figure(panels: &[Panel]) -> Option<Panel> {
    let has = |panel: &Panel| panels.contains(panel);
    let is_general = panels.iter().all(|panel| PANELS.contains(panel) || *panel == Editor)
        && has(&Caption)
        && (has(&Program) || has(&Output))
        && !(has(&Sld) && has(&Derivation));
    // With the answers, the board is that of a default screen. Without them it accompanies the subject of a view.
    let order = if has(&Output) { [Board, Unification, Goals] } else { [Unification, Goals, Board] };
    [Sld, Derivation].into_iter().chain(order).chain([Domains]).find(has).filter(|_| is_general)
}

/// Shares out the height of `rect` by weight.
fn column(panels: &[Panel], mut rect: Rect, scale: Scale) -> Vec<(Panel, Rect)> {
    let unit = (rect.height + scale.gap) / panels.iter().copied().map(weight).sum::<f32>();
    let place = |&panel: &Panel| {
        let share = rect.take_top(weight(panel) * unit);
        (panel, Rect { height: share.height - scale.gap, ..share })
    };
    panels.iter().map(place).collect()
}

fn weight(panel: Panel) -> f32 {
    match panel {
        Sld | Derivation => 7.0,
        Domains => 9.0,
        Program => 7.5,
        Unification | Board => 5.0,
        Goals => 4.0,
        _ => 3.0,
    }
}
