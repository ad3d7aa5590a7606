//! Trees as figures for print.

use super::still::StillJob;
use super::testing::{all_marks, groups, still, with_input, words};
use super::{ExportInput, ExportWarning, Format};
use crate::examples::EXAMPLES;
use crate::scene::{Mark, Picture};
use picture::tikz::{LEAST_POINTS, smallest_type};
use picture::{Font, Ink, Point, Rect, Text};
use prolog::timeline::finish;

const REVERSE: &str = "reverse_naively([], []).
    reverse_naively([Head|Tail], Reversed) :- reverse_naively(Tail, Rest), concatenate(Rest, [Head], Reversed).
    concatenate([], List, List).
    concatenate([Head|Tail], List, [Head|Rest]) :- concatenate(Tail, List, Rest).";
const MEALS: &str = "starter(tomato_soup). starter(green_salad). starter(garlic_bread).
    main(mushroom_risotto). main(vegetable_curry). main(spinach_lasagne). main(lentil_burger).
    meal(Starter, Main) :- starter(Starter), main(Main).";

fn tikz_of(input: ExportInput) -> (Picture, Vec<ExportWarning>) {
    let mut job = StillJob::new(input, Format::Tikz);
    let picture = finish(|| job.advance()).picture;
    let warnings = job.latex_warnings(&picture);
    (picture, warnings)
}

fn tikz(source: &str, query: &str, panels: &str) -> (Picture, Vec<ExportWarning>) {
    with_input(&[("source", source), ("query", query), ("panels", panels)], tikz_of)
}

/// Each text with its box in the picture.
fn texts(marks: &[Mark], origin: Point) -> Vec<(Rect, Font, &Text)> {
    let mut found = Vec::new();
    for mark in marks {
        match mark {
            Mark::Text { baseline, font, text } => {
                let (left, top) = (font.left_edge(baseline.x, text), baseline.y - 0.8 * font.size);
                found.push((Rect::new(left, top, font.width(text), font.size).moved(origin), *font, text));
            }
            Mark::Group { group, marks } => {
                let offset = group.offset.unwrap_or_default();
                found.extend(texts(marks, origin.moved(offset.x, offset.y)));
            }
            Mark::Rect { .. } | Mark::Path { .. } => {}
        }
    }
    found
}

fn assert_legible(picture: &Picture) {
    let mut boxes: Vec<Rect> = Vec::new();
    for (own, font, text) in texts(&picture.marks, Point::default()) {
        assert!(![Ink::Muted, Ink::Edge].contains(&font.ink), "“{text}” is grey");
        assert!(!boxes.iter().any(|other| other.meets(own)), "“{text}” is overprinted");
        assert!(picture.bounds().contains(own.top_left()) && picture.bounds().contains(own.at(1.0, 1.0)), "{text}");
        boxes.push(own);
    }
}

#[test]
fn a_tree_with_long_goals_has_all_of_them_in_type_that_can_be_printed() {
    let (picture, warnings) = tikz(REVERSE, "reverse_naively([one,two,three,four],R)", "sld");
    assert_legible(&picture);
    assert!(smallest_type(&picture) >= Some(LEAST_POINTS));
    assert_eq!(warnings, []);
    let words = words(&picture);
    // The four levels of the recursion leave 1, 2, 3 and 4 of these goals. Then 4 + 2·3 + 3·2 + 4·1 more are worked off.
    assert_eq!(words.matches("concatenate(").count(), 10 + 20, "{words}");
    assert!(!words.contains("more") && !words.contains('…'), "{words}");
}

#[test]
fn a_wide_tree_is_split_into_parts_and_loses_no_node() {
    let (picture, warnings) = tikz(MEALS, "meal(S,M)", "program,sld");
    assert_legible(&picture);
    assert_eq!(warnings, []);
    assert_eq!((groups(&picture, "query"), groups(&picture, "query answer")), (5, 12));
    let words = words(&picture);
    assert_eq!(words.split(' ').filter(|&word| word == "B").count(), 2, "{words}");
    assert!(words.contains("the same letter"), "{words}");
    assert!(groups(&picture, "continuation") <= 2 * 5, "a few cuts are enough: {words}");
}

#[test]
fn a_tree_is_split_only_for_a_page_and_only_if_it_then_fits() {
    let svg = still(&[("source", MEALS), ("query", "meal(S,M)"), ("panels", "sld")]).picture;
    assert_eq!((groups(&svg, "continuation"), groups(&svg, "query answer")), (0, 12));
    let (too_large, warnings) = with_input(&[("n", "4"), ("panels", "sld")], tikz_of);
    assert_eq!((groups(&too_large, "continuation"), warnings.len()), (0, 1));
}

#[test]
fn every_example_has_a_legible_figure_or_a_warning() {
    for example in EXAMPLES {
        for query in prolog::Source::read(example.source).unwrap().queries() {
            let (picture, warnings) = tikz(example.source, &query, "program,sld");
            assert_legible(&picture);
            assert_eq!(warnings.is_empty(), smallest_type(&picture) >= Some(LEAST_POINTS), "{query}");
        }
    }
}

#[test]
fn the_clauses_are_listed_on_request_and_of_a_long_program_only_those_in_use() {
    assert_eq!(groups(&tikz("p(1). p(2).", "p(2)", "sld").0, "clauses"), 0);
    assert!(words(&tikz("p(1). p(2).", "p(2)", "program,sld").0).ends_with("(1) p(1). (2) p(2)."));

    let long: String = (1..=20).map(|number| format!("p({number}). ")).collect();
    let words = words(&tikz(&long, "p(17)", "program,sld").0);
    assert!(words.contains("(17) p(17). Clauses that the tree does not use") && !words.contains("p(16)"), "{words}");
}

#[test]
fn a_tree_that_no_page_holds_gets_a_warning_and_says_what_it_leaves_out() {
    let (picture, warnings) = tikz("grow(X) :- grow(f(X)), grow(X).", "grow(a)", "sld");
    assert!(matches!(warnings[..], [ExportWarning::SmallTree { points }] if points < LEAST_POINTS));
    assert!(words(&picture).ends_with("first 300 steps are drawn. The longest queries are cut short."));
}

#[test]
fn the_sld_tree_with_the_program_is_a_figure_and_with_more_panels_a_slide() {
    let options = [("source", "p(1)."), ("query", "p(X)"), ("panels", "program,caption,sld")];
    let (slide, warnings) = with_input(&options, tikz_of);
    assert_eq!(groups(&slide, "slide-footer"), 1);
    assert!(matches!(warnings[..], [ExportWarning::SmallSlide { .. }]), "{warnings:?}");

    let (figure, warnings) = with_input(&[options[0], options[1], ("panels", "program,sld")], tikz_of);
    assert_eq!((groups(&figure, "slide-footer"), groups(&figure, "clauses"), warnings), (0, 1, Vec::new()));
}

#[test]
fn a_derivation_is_printed_without_grey_text() {
    let options = [("n", "4"), ("step", "39"), ("panels", "derivation")];
    let (picture, _) = with_input(&options, tikz_of);
    let is_grey = |mark: &&Mark| matches!(mark, Mark::Text { font, .. } if font.ink == Ink::Muted);
    assert_eq!(all_marks(&picture.marks).into_iter().find(is_grey), None);
}

#[test]
fn characters_that_pdflatex_lacks_get_a_warning() {
    let (_, warnings) = tikz("кот(é).", "кот(X)", "sld");
    assert_eq!(warnings, [ExportWarning::ForeignCharacters(['к', 'о', 'т'].into())]);
}

#[test]
fn the_selected_goal_is_underlined_in_tex() {
    let (picture, _) = tikz("p. q.", "p, q", "sld");
    let tex = picture::tikz_figure(&picture, picture::ColourScheme::Light, "");
    assert!(tex.contains(r"\underline{\vphantom{(}p}}") && tex.matches("underline").count() == 2, "{tex}");
}
