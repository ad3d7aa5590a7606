//! Whether words fit, by the advance widths in the DejaVu font files and not by our own estimate.

use super::{FIVE_PANELS, Line, all_words, at, lines};
use crate::scene::{Mark, Picture, Region, stage};
use picture::{Anchor, Face, Rect, Size, Tone};

pub(super) const FRAMES: [Size; 3] = [Size::new(1280.0, 620.0), Size::new(1024.0, 670.0), Size::new(390.0, 660.0)];
/// The height of a line of text above its baseline, in ems.
const ASCENT: f32 = 0.75;

pub(super) struct DejaVu {
    sans: ttf_parser::Face<'static>,
    sans_bold: ttf_parser::Face<'static>,
    mono: ttf_parser::Face<'static>,
    mono_bold: ttf_parser::Face<'static>,
}

impl DejaVu {
    pub(super) fn load() -> DejaVu {
        let parse = |file| ttf_parser::Face::parse(file, 0).unwrap();
        DejaVu {
            sans: parse(dejavu::sans::regular()),
            sans_bold: parse(dejavu::sans::bold()),
            mono: parse(dejavu::sans_mono::regular()),
            mono_bold: parse(dejavu::sans_mono::bold()),
        }
    }

    fn width(&self, line: &Line) -> f32 {
        let mut ems = 0.0;
        for span in line.text.spans() {
            let file = match (line.font.face, span.tone) {
                (Face::Regular, Tone::Plain) => &self.sans,
                (Face::Regular, Tone::Accent(_) | Tone::Renamed) | (Face::Bold, _) => &self.sans_bold,
                (Face::Code, Tone::Plain) => &self.mono,
                (Face::Code, Tone::Accent(_) | Tone::Renamed) => &self.mono_bold,
            };
            for character in span.text.chars() {
                let glyph = file.glyph_index(character).unwrap_or_else(|| panic!("DejaVu lacks {character}"));
                ems += f32::from(file.glyph_hor_advance(glyph).unwrap()) / f32::from(file.units_per_em());
            }
        }
        ems * line.font.size
    }

    pub(super) fn bounds(&self, line: &Line) -> Rect {
        let width = self.width(line);
        let x = match line.font.anchor {
            Anchor::Start => line.baseline.x,
            Anchor::Middle => line.baseline.x - width / 2.0,
            Anchor::End => line.baseline.x - width,
        };
        Rect::new(x, line.baseline.y - line.font.size * ASCENT, width, line.font.size)
    }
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
    let dejavu = DejaVu::load();
    for_many_pictures(|picture, _, _| {
        for panel in FIVE_PANELS {
            let area = picture.region(Region::Panel(panel)).unwrap();
            for line in lines(panel_marks(picture, panel.name())) {
                let bounds = dejavu.bounds(&line);
                // A pixel is allowed for text that is set flush with an edge.
                let is_inside = bounds.x >= area.x - 1.0 && bounds.right() <= area.right() + 1.0;
                assert!(is_inside, "“{}” at {bounds:?} leaves {panel:?} at {area:?}", line.text);
                assert!(bounds.y >= 0.0 && bounds.bottom() <= picture.size.height, "“{}” at {bounds:?}", line.text);
            }
        }
    });
}

#[test]
fn the_estimate_of_a_width_is_near_the_truth() {
    let dejavu = DejaVu::load();
    for_many_pictures(|picture, _, _| {
        for line in lines(&picture.marks) {
            let real = dejavu.width(&line);
            let estimate = line.font.width(&line.text);
            // The least padding beside any text is more than this.
            let slack = 0.25 * line.font.size;
            assert!(real <= estimate + slack, "“{}” is {real} wide, not {estimate}", line.text);
            assert!(estimate <= 1.1 * real + 2.0 * slack, "“{}” is {real} wide, not {estimate}", line.text);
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
