use super::still::Still;
use super::testing::{finished, frames, groups, still, with_input, words};
use super::{ExportInput, is_exported};
use crate::options::{Claim, Panel};
use crate::scene::Region;
use strum::VariantArray;

/// Words that only this panel has, at the first answer for n = 4.
fn own_words(panel: Panel) -> Option<&'static str> {
    Some(match panel {
        Panel::Board => "1 2 3 4 1 2 3 4 3 1 4 2",
        Panel::Layers => "Up-diagonals",
        Panel::Tapes => "As row 4 sees them",
        Panel::Program => "pqs(0,_,_,_).",
        Panel::Caption => "Solution 1",
        Panel::Unification => "Most general unifier",
        Panel::Sld => "□",
        Panel::Derivation => "(1)  pqs(0,",
        Panel::Tree => "+3 stands for three resolutions",
        Panel::Solutions => "Solutions 2 answers.",
        Panel::Specification => "The specification S allows this answer",
        Panel::Goals => "5 choice points",
        Panel::Proof => "of 20",
        Panel::Compare => "Steps to the first answer",
        Panel::Domains => "No variable has a domain",
        Panel::Output => "Answers",
        Panel::Menu | Panel::Controls | Panel::Editor | Panel::Share => return None,
    })
}

#[test]
fn no_panel_has_the_words_of_another() {
    for panel in Panel::VARIANTS.iter().copied().filter(|&panel| is_exported(panel)) {
        let words = words(&still(&[("n", "4"), ("step", "39"), ("panels", panel.name())]).picture);
        let is_found = |other: &Panel| own_words(*other).is_some_and(|own| words.contains(own));
        let found: Vec<Panel> = Panel::VARIANTS.iter().copied().filter(is_found).collect();
        assert_eq!(found, [panel], "{words}");
    }
}

#[test]
fn each_panel_exports_its_own_content_alone_and_beside_the_board() {
    for &panel in Panel::VARIANTS {
        assert_eq!(is_exported(panel), own_words(panel).is_some(), "{panel:?}");
        let Some(own) = own_words(panel) else { continue };
        for panels in [panel.name().to_string(), format!("menu,board,{}", panel.name())] {
            let options = [("n", "4"), ("from", "38"), ("step", "39"), ("panels", &panels)];
            for picture in [still(&options).picture, frames(&options).unwrap().pop().unwrap().picture] {
                let words = words(&picture);
                assert!(words.contains(own), "{panels}: {words}");
                assert!(!["Click", "Point at"].iter().any(|hint| words.contains(hint)), "{panels}: {words}");
                assert_eq!(groups(&picture, "button"), 0, "{panels}");
                assert_eq!(groups(&picture, "board"), usize::from(panels.contains("board")), "{panels}");
            }
        }
    }
}

#[test]
fn a_frame_has_its_step_and_its_caption() {
    let frames = frames(&[("n", "4"), ("by", "queen"), ("from", "6"), ("to", "15")]).unwrap();
    let steps: Vec<_> = frames.iter().map(|frame| (frame.number, frame.step)).collect();
    assert_eq!(steps, [(1, 6), (2, 9), (3, 14), (4, 15)]);
    for frame in frames {
        assert_eq!(frame.caption.lines().count(), 2);
        assert!(frame.caption.lines().all(|line| words(&frame.picture).contains(line)), "{}", frame.caption);
    }
}

#[test]
fn a_range_has_at_most_500_frames() {
    assert!(frames(&[("to", "500"), ("panels", "board")]).is_err());
    assert_eq!(frames(&[("to", "499"), ("panels", "board")]).unwrap().len(), 500);
}

#[test]
fn the_frames_of_the_proof_are_its_pages() {
    let frames = frames(&[("n", "4"), ("step", "39"), ("panels", "proof")]).unwrap();
    assert_eq!(frames.len(), Claim::pages().len());
    for frame in frames {
        let words = words(&frame.picture);
        assert!(words.contains(&format!("{} of 20", frame.number)) && words.contains("step 39"), "{words}");
        assert!(frame.caption.lines().take(2).all(|line| words.contains(line)), "{}", frame.caption);
    }
}

#[test]
fn the_comparison_is_counted_to_its_end_however_far_the_screen_had_got() {
    let options = [("n", "6"), ("panels", "compare")];
    let uncounted = still(&options);
    assert!(words(&uncounted.picture).contains("select 687"));
    with_input(&options, |input| {
        assert!(words(&super::Preview::of_slides(input.clone()).picture()).contains("Counting n = "));
        let mut comparison = input.comparison.clone();
        assert!((0..100).all(|_| comparison.advance().is_pending()));
        assert_eq!(finished(ExportInput { comparison: &comparison, ..input }).picture, uncounted.picture);
    });
    let [only] = &frames(&options).unwrap()[..] else { panic!("it is the same at every step") };
    assert!(only.picture == uncounted.picture && only.caption.contains("n = 12: Frühwirth"));
}

#[test]
fn the_solutions_say_which_are_left_out() {
    let all = still(&[("panels", "solutions"), ("solution", "3")]).picture;
    assert_eq!((groups(&all, "solution"), groups(&all, "current")), (92, 1));
    assert!(words(&all).starts_with("Solutions 92 answers. 1 2 3"));

    let some = still(&[("n", "9"), ("panels", "solutions"), ("solution", "310")]).picture;
    assert!(
        words(&some).starts_with("Solutions 352 answers. Only numbers 301 to 330 are drawn. 301 302"),
        "{}",
        words(&some)
    );

    let none = still(&[("n", "3"), ("panels", "solutions")]).picture;
    assert!(words(&none).starts_with("Solutions 0 answers."));
}

#[test]
fn the_solutions_of_a_search_that_stops_say_so() {
    let source = "q([2,4,1,3]). q([3,1,4,2]) :- X is foo, X > 0.";
    let options = [("source", source), ("query", "q(Qs)"), ("board", "Qs"), ("panels", "solutions")];
    let words = words(&still(&options).picture);
    assert!(words.contains("1 answer before an error or a limit stops the search at step 2."), "{words}");
}

#[test]
fn a_drawer_with_nothing_to_show_gives_way_to_the_usual_panels() {
    let picture = still(&[("source", "p(1)."), ("query", "p(X)"), ("panels", "solutions,specification")]).picture;
    assert_eq!((groups(&picture, "program"), groups(&picture, "solutions")), (1, 0));
}

#[test]
fn the_tree_follows_the_frames_with_its_subtrees_counted() {
    let frames = frames(&[("n", "6"), ("by", "queen"), ("from", "200"), ("to", "230"), ("panels", "tree")]).unwrap();
    assert!(frames.iter().all(|frame| !words(&frame.picture).contains('…')));
    assert_ne!(groups(&frames[0].picture, "node"), groups(&frames[frames.len() - 1].picture, "node"));
}

#[test]
fn a_small_tree_is_whole_on_a_slide() {
    let source = include_str!("../examples/cut.pl");
    for panels in ["program,sld", "caption,unification,output,sld,goals", "program,caption,sld"] {
        let still = still(&[("source", source), ("query", "cheapest(5, Way)"), ("step", "7"), ("panels", panels)]);
        let [tree, window] = [Region::Canvas, Region::Window].map(|of| still.picture.region(of(Panel::Sld)).unwrap());
        assert!(tree.width < window.width + 1.0 && tree.height < window.height + 1.0, "{panels}: {tree:?} {window:?}");
    }
}

#[test]
fn a_tree_that_is_the_only_picture_is_exported_as_a_figure_of_its_own_shape() {
    let still = |panels| still(&[("n", "4"), ("step", "39"), ("panels", panels)]);
    for panels in ["sld,caption", "program,sld", "board,share"] {
        assert_eq!(groups(&still(panels).picture, "slide-footer"), 1, "{panels}");
    }
    for panels in ["menu,sld,share", "derivation"] {
        let Still { picture, pixels } = still(panels);
        assert_eq!(groups(&picture, "slide-footer"), 0, "{panels}");
        assert!((pixels.width / picture.size.width - pixels.height / picture.size.height).abs() < 0.01);
    }
}

#[test]
fn an_export_shows_what_the_clicks_in_a_drawer_show() {
    let four = [("n", "4"), ("step", "39")];
    for (panel, option, expected) in [
        ("solutions", &[("symmetry", "on")][..], "2 answers in 1 class. Class 1"),
        ("specification", &[("tab", "proof")], "instances"),
        ("specification", &[("tab", "atom"), ("atom", "pqs(0,x,y,z)")], "pqs(0,x,y,z)"),
    ] {
        let plain = [&four[..], &[("panels", panel)]].concat();
        let chosen = words(&still(&[&plain, option].concat()).picture);
        assert!(chosen.contains(expected) && !words(&still(&plain).picture).contains(expected), "{chosen}");
    }
    let [folded, open] = ["", "2-2-2-2-1"].map(|edge| still(&[four[0], four[1], ("panels", "tree"), ("edge", edge)]));
    assert!(words(&open.picture).matches("(2)").count() >= words(&folded.picture).matches("(2)").count() + 4);
}
