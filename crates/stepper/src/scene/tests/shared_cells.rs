//! The layers as the lists that the rows share, by column and by cell.

use super::panels::{draw, groups, words};
use super::{all_words, at, lines};
use crate::export::slide;
use crate::scene::Mark;
use crate::scene::panels::queens::{layers::LayersPanel, tapes::TapesPanel};
use crate::scene::{OtherRows, Picture, QueensView, Region, View, pointer};
use queens::{EXPERIMENTS, Layer, Member, Square, Version};
use std::collections::HashMap;

const BY_CELL: (&str, &str) = ("align", "cell");
const FOUR: (&str, &str) = ("n", "4");

fn edited(old: &str, new: &str) -> String {
    let source = Version::Peano.source();
    assert!(source.contains(old));
    source.replace(old, new)
}

/// The words in each row of one layer, from left to right.
fn rows(picture: &Picture, layer: Layer) -> Vec<String> {
    let index = Layer::ALL.iter().position(|&other| other == layer).unwrap();
    let layers = groups(&picture.marks, "layer");
    let mut rows = Vec::new();
    for list in groups(layers[index].marks, "list") {
        let mut lines = lines(list.marks);
        lines.sort_by(|one, other| one.baseline.x.total_cmp(&other.baseline.x));
        rows.push(lines.iter().map(|line| line.text.to_string()).collect::<Vec<_>>().join(" "));
    }
    rows
}

/// The marks of the layers' rows, without the lit row that is drawn over one of them.
fn rows_only(picture: &Picture) -> Vec<Mark> {
    groups(&picture.marks, "list").iter().flat_map(|list| list.marks.to_vec()).collect()
}

/// How many cells right of the leftmost row each row of a layer starts.
fn starts(picture: &Picture, layer: Layer) -> Vec<f32> {
    let left = picture.region(Region::Layer(layer)).unwrap().x;
    let rects = (1..).map_while(|row| picture.region(Region::LayerRow { layer, row }));
    rects.map(|rect| ((rect.x - left) / rect.height).round()).collect()
}

#[test]
fn every_row_shows_all_that_its_list_holds() {
    let answer = at(&[FOUR], 39, |view| draw(&LayersPanel, view));
    assert_eq!(rows(&answer, Layer::Columns), ["3 1 4 2"; 4]);
    let midway = at(&[FOUR, ("terms", "on")], 35, |view| draw(&LayersPanel, view));
    assert_eq!(rows(&midway, Layer::Columns), ["C1 1 C3 2"; 4]);
    assert_eq!(rows(&midway, Layer::Up), ["U₃ 1 U₁ U₁₀", "1 U₁ U₁₀ 2", "U₁ U₁₀ 2", "U₁₀ 2"]);
}

#[test]
fn cells_that_only_a_later_step_makes_are_not_shown_as_made() {
    at(&[FOUR], 1, |view| {
        let layers = &view.queens.unwrap().board.layers;
        let up = layers.shared(Layer::Up).unwrap();
        assert_eq!(up[2], Member::Free("U₁".into()));
        assert_eq!(up.iter().filter(|&member| *member == Member::NotYetMade).count(), 6);
    });
}

#[test]
fn a_binding_lights_every_cell_that_held_the_variable() {
    at(&[FOUR], 35, |view| {
        let layers = draw(&LayersPanel, view);
        let written = |picture: &Picture| words(&picture.marks, "written").concat();
        // Four rows see queen 2's column, three its up-diagonal and two its down-diagonal.
        assert_eq!(words(&rows_only(&layers), "written").concat(), "2".repeat(4 + 3 + 2));
        assert_eq!(written(&draw(&TapesPanel, view)), "222");
    });
    at(&[FOUR], 10, |view| assert_eq!(words(&draw(&LayersPanel, view).marks, "written").concat(), ""));
}

#[test]
fn by_cell_every_variable_stands_over_itself() {
    let by_two = edited("pqs(I,Cs,[_|Us],Ds)", "pqs(I,Cs,[_,_|Us],Ds)");
    let unshifted = EXPERIMENTS[0].source(Version::Peano);
    let variants = [("rule", "leftmost"), ("rule", "rightmost"), ("source", &by_two), ("source", &unshifted)];
    for variant in variants {
        let mut names_seen = 0;
        for step in 0..60 {
            let picture = at(&[FOUR, BY_CELL, variant], step, |view| draw(&LayersPanel, view));
            let mut places = HashMap::new();
            for line in lines(&picture.marks) {
                let name = line.text.to_string();
                if name.starts_with(['C', 'U', 'D']) && name.ends_with(char::is_numeric) {
                    names_seen += 1;
                    let place = *places.entry(name).or_insert(line.baseline.x);
                    assert!((place - line.baseline.x).abs() < 0.01, "{} at step {step}, {variant:?}", line.text);
                }
            }
        }
        assert!(names_seen > 600, "{names_seen}");
    }
    let picture = at(&[FOUR, BY_CELL, ("source", &by_two)], 9, |view| draw(&LayersPanel, view));
    assert_eq!(starts(&picture, Layer::Up), [0.0, 2.0, 4.0, 6.0]);
    assert_eq!(starts(&picture, Layer::Down), [3.0, 2.0, 1.0, 0.0]);
    assert_eq!(words(&picture.marks, "note"), ["The rows share one list, but its cells are not the board’s lines."]);
}

#[test]
fn lists_that_are_not_shared_stay_put_and_say_so() {
    let fresh = edited("pqs(I,Cs,[_|Us],Ds)", "pqs(I,Cs,_,Ds)");
    // The rows' lists have a tail in common, but none is a tail of another.
    let forked =
        edited("pqs(s(I),Cs,Us,[_|Ds])", "pqs(s(I),Cs,[U|Us],[_|Ds])").replace("pq(s(I),Cs,Us", "pq(s(I),Cs,[U|Us]");
    for source in [fresh, forked] {
        at(&[FOUR, BY_CELL, ("source", &source)], 6, |view| {
            let picture = draw(&LayersPanel, view);
            assert_eq!(starts(&picture, Layer::Up), [0.0; 4]);
            assert_eq!(starts(&picture, Layer::Down), [3.0, 2.0, 1.0, 0.0]);
            assert_eq!(words(&picture.marks, "note"), ["The rows do not share one Us, so there they stay put."]);
            assert!(all_words(&draw(&TapesPanel, view).marks).contains("not shared"));
            let layers = &view.queens.unwrap().board.layers;
            assert_eq!(layers.same_cell(Layer::Up, Square { row: 1, column: 1 }, 2), None);
        });
    }
}

#[test]
fn pointing_finds_the_cell_that_is_drawn_there() {
    for align in ["column", "cell"] {
        at(&[FOUR, ("align", align)], 35, |view| {
            let queens = view.queens.unwrap();
            let picture = draw(&LayersPanel, view);
            let point = picture.region(Region::LayerRow { layer: Layer::Up, row: 3 }).unwrap().at(0.1, 0.5);
            assert_eq!(pointer::square_at(&picture.regions, &queens, point), Some(Square { row: 3, column: 1 }));
            assert_eq!(pointer::variable_at(&picture.regions, &queens, point).as_deref(), Some("U₁"));
            assert_eq!(pointer::row_at(&picture.regions, 4, point), Some(3));
            let lit = draw(&LayersPanel, &View { pointed: Some("U₁"), ..*view });
            assert_eq!(groups(&rows_only(&lit), "lit").len(), 3);
        });
    }
    at(&[FOUR, BY_CELL], 35, |view| {
        let picture = draw(&LayersPanel, view);
        let point = picture.region(Region::SharedList(Layer::Up)).unwrap().at(2.5 / 7.0, 0.5);
        assert_eq!(pointer::variable_at(&picture.regions, &view.queens.unwrap(), point).as_deref(), Some("U₁"));
    });
}

#[test]
fn a_question_about_the_slide_is_not_given_away() {
    at(&[FOUR, BY_CELL, ("terms", "on")], 9, |view| {
        assert!(all_words(&draw(&TapesPanel, view).marks).contains("→ slides right"));
        let queens = view.queens.map(|queens| QueensView { other_rows: OtherRows::Hidden, ..queens });
        let asking = View { queens, ..*view };
        assert!(!all_words(&draw(&TapesPanel, &asking).marks).contains(['←', '→']));
        let picture = draw(&LayersPanel, &asking);
        assert_eq!(rows(&picture, Layer::Down), ["", "D₄ 1 2", "", ""]);
        assert_eq!(starts(&picture, Layer::Down), [0.0; 4]);
        assert!(groups(&picture.marks, "shared").is_empty());
    });
}

#[test]
fn a_tape_tells_its_slide_the_way_that_the_search_goes() {
    let tapes = at(&[FOUR, ("rule", "rightmost")], 2, |view| all_words(&draw(&TapesPanel, view).marks));
    assert!(tapes.contains("Us → right, going up") && tapes.contains("Ds ← left, going up"), "{tapes}");
}

#[test]
fn an_export_has_no_button() {
    at(&[FOUR, BY_CELL], 35, |view| {
        assert!(all_words(&draw(&LayersPanel, view).marks).contains("Line up by column"));
        let exported = all_words(&slide(view).marks);
        assert!(exported.contains("a whole diagonal is one cell") && !exported.contains("Line up"));
    });
}
