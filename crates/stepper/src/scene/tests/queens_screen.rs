//! The default screen of Frühwirth's program.

use super::panels::{groups, words};
use super::{FIVE_PANELS, at, each_step, lines};
use crate::export::slide;
use crate::options::Panel;
use crate::scene::{Mark, Picture, QueensView, Region, View, stage};
use picture::svg::shown_size;
use picture::{Face, Rect, Size};
use queens::{Layer, Square};

/// The stage in windows of 1280×720, 1024×768, 640×360 and 390×664.
const HALL: Size = Size::new(1280.0, 608.0);
const FOUR_BY_THREE: Size = Size::new(1024.0, 656.0);
const LOW: Size = Size::new(640.0, 260.0);
const PHONE: Size = Size::new(390.0, 500.0);

fn screen(view: &View, frame: Size) -> Picture {
    stage(view, &FIVE_PANELS, frame)
}

/// The board, and then the three layers.
fn grids(picture: &Picture) -> Vec<Rect> {
    [Region::Board]
        .into_iter()
        .chain(Layer::ALL.map(Region::Layer))
        .map(|region| picture.region(region).unwrap())
        .collect()
}

/// Every text, with its size and face.
fn texts(marks: &[Mark]) -> Vec<(String, f32, Face)> {
    let own = |mark: &Mark| match mark {
        Mark::Text { font, text, .. } => vec![(text.to_string(), shown_size(font.size), font.face)],
        _ => texts(mark.members()),
    };
    marks.iter().flat_map(own).collect()
}

#[test]
fn the_board_and_the_layers_have_one_size_and_are_in_sight() {
    for n in ["4", "8", "12"] {
        for frame in [HALL, FOUR_BY_THREE, LOW, PHONE] {
            let grids = at(&[("n", n)], 52, |view| grids(&screen(view, frame)));
            for (index, grid) in grids.iter().enumerate() {
                assert_eq!(grid.size(), grids[0].size());
                assert!(grid.right() <= frame.width && grid.bottom() <= frame.height, "{frame:?}");
                let level_with = if frame == PHONE { index / 2 * 2 } else { 0 };
                assert_eq!(grid.y, grids[level_with].y);
            }
        }
    }
}

#[test]
fn in_a_small_frame_the_headline_is_in_sight_with_the_layers() {
    for n in ["1", "4", "8", "12", "32"] {
        for (align, frame) in [("column", PHONE), ("cell", PHONE), ("column", LOW), ("cell", LOW)] {
            let picture = at(&[("n", n), ("align", align)], 3, |view| screen(view, frame));
            let headline = &lines(groups(&picture.marks, "headline")[0].marks)[0];
            let layers_in_sight = grids(&picture)[1..].iter().filter(|grid| grid.bottom() <= frame.height).count();
            assert!(headline.baseline.y < frame.height - 20.0, "{n} {align} {frame:?}");
            assert!(layers_in_sight == 3 || (align == "cell" && layers_in_sight > 0), "{n} {align} {frame:?}");
        }
    }
}

#[test]
fn on_a_phone_shared_cells_are_stacked_rather_than_tiny() {
    for panels in ["layers,program,caption", "board,layers,tapes,program,caption"] {
        let picture = at(&[("align", "cell"), ("panels", panels)], 52, |view| stage(view, &view.options.panels, PHONE));
        let [up, down] = [Layer::Up, Layer::Down].map(|layer| picture.region(Region::Layer(layer)).unwrap());
        assert!(up.bottom() < down.y && up.height / 8.0 >= 20.0, "{panels}: {up:?}");
    }
}

#[test]
fn on_a_phone_predict_has_the_lists_and_the_board_in_sight() {
    let frame = Size::new(390.0, 340.0);
    let picture = at(&[("predict", "on")], 52, |view| screen(view, frame));
    for region in [Region::Board, Region::Panel(Panel::Tapes)] {
        assert!(picture.region(region).unwrap().bottom() <= frame.height, "{region:?}");
    }
}

#[test]
fn the_numbers_of_a_square_never_cover_the_caption() {
    for frame in [Size::new(760.0, 608.0), Size::new(480.0, 608.0), PHONE] {
        for row in [1, 8] {
            at(&[], 52, |view| {
                let pointed_square = Some(Square { row, column: 1 });
                let queens = view.queens.map(|queens| QueensView { pointed_square, ..queens });
                let picture = stage(&View { queens, ..*view }, &[Panel::Board, Panel::Tapes, Panel::Caption], frame);
                let Mark::Rect { rect, .. } = groups(&picture.marks, "numbers")[0].marks[0] else { panic!("a card") };
                assert!(!rect.meets(picture.region(Region::Panel(Panel::Caption)).unwrap()), "{frame:?}");
                assert!(words(&picture.marks, "numbers")[0].contains("down-diagonal"));
            });
        }
    }
}

#[test]
fn the_goal_that_runs_next_does_not_wait() {
    let picture = at(&[("n", "4")], 5, |view| screen(view, HALL));
    assert_eq!(words(&picture.marks, "waiting")[..2], ["pq(1,…) is next", "pq(2,…) waits"]);
}

#[test]
fn the_lists_stand_under_the_boards_columns() {
    let picture = at(&[], 52, |view| screen(view, HALL));
    let board = picture.region(Region::Board).unwrap();
    for layer in Layer::ALL {
        let tape = picture.region(Region::Tape(layer)).unwrap();
        assert!((tape.x - board.x).abs() < 0.01 && (tape.width - board.width).abs() < 0.01 && tape.y > board.bottom());
    }
}

fn assert_legible_in_a_hall(view: &View) {
    let picture = screen(view, HALL);
    let place = format!("step {} of n = {}", view.step.position.step, view.options.n);
    for (text, size, _) in texts(&picture.marks) {
        assert!(size >= 16.0, "“{text}” has {size} px at {place}");
    }
    let sentences = groups(&picture.marks, "reason").into_iter().flat_map(|group| texts(group.marks));
    let panels = ["program", "caption"].into_iter().flat_map(|panel| groups(&picture.marks, panel));
    let code = panels.flat_map(|group| texts(group.marks)).filter(|(_, _, face)| *face == Face::Code);
    for (text, size, _) in sentences.chain(code) {
        assert!(size >= 20.0, "“{text}” has {size} px at {place}");
    }
}

#[test]
fn no_text_is_too_small_for_a_hall() {
    for n in ["1", "2", "4", "8", "12"] {
        each_step(&[("n", n)], 300, assert_legible_in_a_hall);
    }
    // These are the first answers, and the end of a long search.
    for (n, step) in [("8", 1095), ("12", 3577), ("8", 19_751)] {
        at(&[("n", n)], step, assert_legible_in_a_hall);
    }
}

#[test]
fn each_step_is_told_in_one_sentence() {
    for variant in [("rule", "leftmost"), ("rule", "rightmost"), ("query", "pqs(4,[_,_,1,_],_,_)")] {
        each_step(&[("n", "4"), variant], 90, |view| {
            let reason = view.narration().reason.to_string();
            assert!(reason.ends_with('.') && !reason.contains(". "), "{reason}");
        });
    }
}

#[test]
fn on_a_change_of_row_the_lit_row_drops_and_its_cells_slide_with_the_lists() {
    let offsets = |step| {
        let picture = at(&[("n", "4")], step, |view| screen(view, HALL));
        let layers = groups(&picture.marks, "layer");
        let offset = |layer: usize, class| groups(layers[layer].marks, class)[0].group.offset.unwrap();
        let pitch = picture.region(Region::Board).unwrap().width / 4.0;
        [0, 1, 2].map(|layer| [offset(layer, "sliding").x / pitch, offset(layer, "row").y / pitch])
    };
    let motion = |from, to| {
        let (earlier, later) = (offsets(from), offsets(to));
        [0, 1, 2].map(|layer| [0, 1].map(|axis| (later[layer][axis] - earlier[layer][axis]).round() as i32))
    };
    assert_eq!(motion(9, 10), [[0, 1], [-1, 1], [1, 1]]);
    // Step 15 backtracks from row 3 to row 2.
    assert_eq!(motion(14, 15), [[0, -1], [1, -1], [-1, -1]]);
}

#[test]
fn the_trial_queen_lights_her_lines_and_is_only_on_the_page_at_step_0() {
    at(&[("n", "4")], 0, |view| {
        let queens =
            view.queens.map(|queens| QueensView { pointed_square: Some(Square { row: 1, column: 2 }), ..queens });
        let picture = screen(&View { queens, ..*view }, HALL);
        assert_eq!(groups(&picture.marks, "trial").len(), 1);
        let lit: Vec<usize> =
            groups(&picture.marks, "layer").iter().map(|layer| groups(layer.marks, "lit").len()).collect();
        assert_eq!(lit, [4, 2, 3]);
        assert!(groups(&slide(view).marks, "trial").is_empty());
    });
    at(&[("n", "4")], 1, |view| assert!(groups(&screen(view, HALL).marks, "trial").is_empty()));
}

#[test]
fn pointing_at_step_0_lights_the_cell_of_the_querys_own_list() {
    at(&[("n", "4")], 0, |view| {
        let queens =
            view.queens.map(|queens| QueensView { pointed_square: Some(Square { row: 4, column: 3 }), ..queens });
        let picture = stage(&View { queens, ..*view }, &[Panel::Tapes], HALL);
        let lit_column = |layer: usize| {
            let cells = groups(groups(&picture.marks, "tape")[layer].marks, "cell");
            // The strip starts with three cells to the left of the board.
            cells.iter().position(|cell| !groups(cell.marks, "lit").is_empty()).unwrap() - 2
        };
        assert_eq!([0, 1, 2].map(lit_column), [3, 3, 4]);
    });
}

#[test]
fn the_terms_are_shown_on_request_and_on_stored_slides() {
    let shown = |options: &[(&str, &str)]| {
        let picture = at(options, 52, |view| screen(view, HALL));
        let has_names = words(&picture.marks, "cell").contains(&"C2".into());
        (words(&picture.marks, "goal").len(), words(&picture.marks, "unifier").len(), has_names)
    };
    let panels = ("panels", "board,layers,tapes,program,caption");
    assert_eq!(shown(&[]), (1, 0, false));
    assert_eq!(shown(&[("terms", "on")]), (1, 1, true));
    assert_eq!(shown(&[panels]), (1, 1, true));
    assert_eq!(shown(&[panels, ("terms", "off")]), (1, 0, false));
}

#[test]
fn predict_does_not_show_the_next_goal() {
    let next = |predict| {
        at(&[("n", "4"), ("terms", "on"), ("predict", predict)], 6, |view| words(&screen(view, HALL).marks, "next"))
    };
    assert_eq!((next("off").len(), next("on").len()), (1, 0));
}

#[test]
fn the_screen_and_the_export_have_one_layout() {
    let order = |picture: &Picture, panels: &[Panel]| -> Vec<(bool, bool)> {
        let rects: Vec<Rect> = panels.iter().map(|&panel| picture.region(Region::Panel(panel)).unwrap()).collect();
        let place = |one: &Rect, other: &Rect| (one.right() <= other.x, one.bottom() <= other.y);
        rects.iter().flat_map(|one| rects.iter().map(move |other| place(one, other))).collect()
    };
    for panels in ["board,layers,tapes,program,caption", "board,tapes,program", "board,program,caption,goals"] {
        at(&[("panels", panels)], 52, |view| {
            let panels = &view.options.panels;
            for frame in [HALL, Size::new(1280.0, 720.0), Size::new(1920.0, 960.0)] {
                assert_eq!(
                    order(&stage(view, panels, frame), panels),
                    order(&slide(view), panels),
                    "{panels:?} {frame:?}"
                );
            }
        });
    }
}
