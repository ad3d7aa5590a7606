//! Whether words fit.

use super::{FIVE_PANELS, Line, all_words, at, lines};
use crate::scene::{Mark, Picture, Region, stage};
use picture::{Rect, Size};

pub(super) const FRAMES: [Size; 3] = [Size::new(1280.0, 620.0), Size::new(1024.0, 670.0), Size::new(390.0, 660.0)];
/// The height of a line of text above its baseline, in ems.
const ASCENT: f32 = 0.75;

pub(super) fn bounds_of(line: &Line) -> Rect {
    let Line { baseline, font, text } = line;
    Rect::new(font.left_edge(baseline.x, text), baseline.y - font.size * ASCENT, font.width(text), font.size)
}

/// Calls `check` on many steps of several searches. It gets the step's picture, the picture of step 0 and the
/// narration.
fn for_many_pictures(check: impl Fn(&Picture, &Picture, &str)) {
    let variants = [("theme", ""), ("numerals", "peano"), ("program", "arithmetic"), ("rule", "rightmost")];
    for n in ["1", "4", "8", "32"] {
        for variant in variants {
            let options = [("n", n), variant];
            let first = at(&options, 0, |view| FRAMES.map(|frame| stage(view, &FIVE_PANELS, frame)));
            for step in (0..16).chain([39, 52, 1095, 2001]) {
                at(&options, step, |view| {
                    for (frame, first) in FRAMES.into_iter().zip(&first) {
                        check(&stage(view, &FIVE_PANELS, frame), first, &view.narration().spoken());
                    }
                });
            }
        }
    }
}

/// The marks of the panel with this name.
fn panel_marks<'a>(picture: &'a Picture, name: &str) -> &'a [Mark] {
    let found = picture.marks.iter().find_map(|mark| match mark {
        Mark::Group { group, marks } if group.class == name => Some(marks),
        _ => None,
    });
    found.unwrap()
}

#[test]
fn words_stay_in_their_panel() {
    for_many_pictures(|picture, _, _| {
        for panel in FIVE_PANELS {
            let area = picture.region(Region::Panel(panel)).unwrap();
            for line in lines(panel_marks(picture, panel.name())) {
                let bounds = bounds_of(&line);
                // A pixel is allowed for text that is set flush with an edge.
                let is_inside = bounds.x >= area.x - 1.0 && bounds.right() <= area.right() + 1.0;
                assert!(is_inside, "“{}” at {bounds:?} leaves {panel:?} at {area:?}", line.text);
                assert!(bounds.y >= 0.0 && bounds.bottom() <= picture.size.height, "“{}” at {bounds:?}", line.text);
            }
        }
    });
}

#[test]
fn the_narration_is_never_cut_and_nothing_jumps() {
    let fixed =
        |picture: &Picture| -> Vec<_> { picture.regions.iter().filter(|area| area.region != Region::Cursor).collect() };
    for_many_pictures(|picture, first, spoken| {
        assert_eq!(fixed(picture), fixed(first));
        assert!(all_words(&picture.marks).contains(spoken), "“{spoken}” is cut in {:?}", picture.size);
    });
}
