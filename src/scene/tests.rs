use super::text::{Face, paint, plain, width, wrap};
use super::*;
use crate::options::{Options, Panel, Settings};
use crate::queens::Layer;
use crate::timeline::{Range, Target, Timeline};

const STAGE: [Panel; 5] = [Panel::Board, Panel::Layers, Panel::Tapes, Panel::Program, Panel::Caption];

fn at<T>(options: &[(&str, &str)], step: u64, look: impl FnOnce(&View) -> T) -> T {
    let options = Options::read(&Settings::default().with(options));
    let mut timeline = Timeline::new(options.puzzle().unwrap());
    let arrival = timeline.reach(Target::Step(step), Range::ALL, 10_000).unwrap();
    let moment = timeline.moment(&arrival);
    look(&View::new(&timeline.puzzle, &moment, options.peano_numerals))
}

/// Each text outside the sliding strips, with its box.
fn texts(marks: &[Mark], found: &mut Vec<(String, Rect)>) {
    for mark in marks {
        match mark {
            Mark::Text((x, y), font, text) => {
                let w = font.width(text);
                found.push((
                    plain(text),
                    Rect::new(x - w * font.anchor as usize as f32 / 2.0, y - font.size * 0.75, w, font.size),
                ));
            }
            Mark::Group(group, marks) if group.clip.is_none() => texts(marks, found),
            _ => {}
        }
    }
}

#[test]
fn each_kind_of_step_is_told_in_words() {
    for (n, step, words) in [
        ("4", 0, "Place 4 queens on the 4×4 board."),
        ("4", 1, "Clause (2) adds a cell to Us, takes a cell from Ds and leaves a pq goal waiting for queen 4."),
        ("4", 6, "Queen 1 goes in column 1. Cell 1 is free in all three lists"),
        ("8", 52, "Queen 3 holds this up-diagonal and queen 1 this down-diagonal, so clause (4) moves on to column 5."),
        ("4", 10, "One row down, Us slid left and Ds slid right. Queen 1 holds this column"),
        ("4", 11, "column 2. Queen 2 holds this up-diagonal"),
        ("4", 14, "Queen 3 has run out of columns."),
        ("4", 15, "Backtrack: queen 2 leaves column 3."),
        ("4", 39, "Solution 1: Cs = [3,1,4,2]"),
        ("4", 97, "2 answers in all. Backtracking finds only clauses that clash."),
        ("2", 15, "There is no solution for n = 2."),
        ("3", 34, "There is no solution for n = 3."),
    ] {
        let told = at(&[("n", n)], step, |view| narrate(view).spoken());
        assert!(told.contains(words), "{told}");
    }
}

#[test]
fn every_set_of_panels_fills_its_frame_without_overlap() {
    for subset in 1..32 {
        let shown: Vec<Panel> = (0..5).filter(|bit| subset >> bit & 1 == 1).map(|bit| STAGE[bit]).collect();
        for (n, width, height) in [(4, 960.0, 700.0), (8, 960.0, 540.0), (32, 1920.0, 960.0)] {
            let layout = layout::layout(&shown, &[], n, width, height);
            let area: f32 = layout.panels.iter().map(|(_, rect)| rect.w * rect.h).sum();
            assert_eq!((layout.panels.len(), layout.height), (shown.len(), height));
            assert!(area > 0.83 * width * height, "{shown:?}");
            for (panel, rect) in &layout.panels {
                assert!(rect.right() <= width && rect.bottom() <= height);
                let corners = [(0.0, 0.0), (1.0, 0.0), (0.0, 1.0), (1.0, 1.0)].map(|(x, y)| rect.at(x, y));
                assert!(
                    layout
                        .panels
                        .iter()
                        .all(|other| other.0 == *panel || !corners.iter().any(|&at| other.1.contains(at)))
                );
            }
        }
    }
}

#[test]
fn words_stay_whole_and_in_the_frame_and_nothing_jumps() {
    let variants = [("theme", ""), ("numerals", "peano"), ("program", "arithmetic"), ("rule", "rightmost")];
    for (n, variant) in ["1", "4", "8", "32"].into_iter().flat_map(|n| variants.map(|variant| (n, variant))) {
        for (width, height) in [(1280.0, 620.0), (1024.0, 670.0), (390.0, 660.0)] {
            let grids = |picture: &Picture| {
                picture.regions.iter().filter(|r| r.0 != Region::Cursor).map(|r| r.1).collect::<Vec<_>>()
            };
            let first = at(&[("n", n), variant], 0, |view| grids(&stage(view, &STAGE, width, height)));
            for step in (0..16).chain([39, 52, 1095, 2001]) {
                let (picture, told) =
                    at(&[("n", n), variant], step, |view| (stage(view, &STAGE, width, height), narrate(view)));
                assert_eq!(grids(&picture), first);
                let mut found = Vec::new();
                texts(&picture.marks, &mut found);
                for (text, rect) in &found {
                    assert!(
                        rect.x >= 0.0 && rect.right() <= width && rect.bottom() <= picture.height,
                        "{text} at n = {n}"
                    );
                }
                let all = found.iter().map(|text| &*text.0).collect::<Vec<_>>().join(" ");
                assert!(all.contains(&told.spoken()), "{} is cut at n = {n}, width {width}", told.spoken());
            }
        }
    }
}

#[test]
fn a_colour_survives_a_line_break() {
    let lines = wrap(&format!("one {} four", paint(Layer::Up, "two three")), Face::Regular, 5.0, 3);
    assert_eq!(lines.iter().map(|line| plain(line)).collect::<Vec<_>>(), ["one two", "three", "four"]);
    assert!(text::runs(&lines[1])[0].0 == Some(Ink::Up) && lines.iter().all(|line| width(line, Face::Regular) <= 5.0));
}

#[test]
fn pointing_at_a_cell_finds_its_queen() {
    at(&[("n", "8")], 52, |view| {
        let picture = stage(view, &STAGE, 1280.0, 620.0);
        let fourth_cell = picture.region(Region::Tape(Layer::Down)).unwrap().at(3.5 / 8.0, 0.5);
        let probe = probe::square_at(&picture.regions, view, fourth_cell);
        assert_eq!(probe, Some((1, 1)));
        let numbers = plain(&probe::describe(&View { probe, ..*view }).unwrap().join(" "));
        assert_eq!(numbers, "Queen 1, column 1. Seen from row 4: up-diagonal -2, down-diagonal 4");
    });
}
