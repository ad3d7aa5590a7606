//! The main picture: the panels that show a step, laid out in a frame.

use super::layout::layout;
use super::{Group, Ink, Picture, Rect, Region, Style, View, board, caption, layers, probe, program, tapes};
use crate::options::Panel;

pub fn stage(view: &View, panels: &[Panel], width: f32, height: f32) -> Picture {
    let first = view.spot.map(|spot| if let Region::Panel(panel) = spot { panel } else { Panel::Tapes });
    let first: Vec<Panel> = first.into_iter().chain(view.cited_clause.map(|_| Panel::Program)).collect();
    let layout = layout(panels, &first, view.puzzle.n, width, height);
    let mut picture = Picture::new(width, layout.height);
    picture.rect(Rect::new(0.0, 0.0, width, layout.height), 0.0, Style::fill(Ink::Paper));
    for (panel, area) in layout.panels {
        let opened = picture.open();
        let (draw, label): (fn(&mut Picture, &View, Rect), _) = match panel {
            Panel::Board => (board::draw, Some(board::describe(view))),
            Panel::Layers => {
                (layers::draw, Some("The three layers: each row of a grid is a list as that row sees it.".into()))
            }
            Panel::Tapes => (tapes::draw, Some(tapes::describe(view))),
            Panel::Program => (program::draw, None),
            _ => (caption::draw, None),
        };
        draw(&mut picture, view, area);
        picture.close(opened, Group { label, ..Group::of(panel.name()) });
        picture.regions.push((Region::Panel(panel), area));
    }
    let spot = view.spot.and_then(|spot| picture.region(spot)).map(|rect| rect.inset(-5.0));
    picture.frame("spot", spot, 10.0, Style::stroke(Ink::Pointer, 4.0));
    probe::label(&mut picture, view, layout.height > height);
    picture
}
