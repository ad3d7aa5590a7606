//! The general screen: its captions, its program and its output.

use super::fit::{FRAMES, bounds_of};
use super::{all_words, at, each_step, group, lines};
use crate::options::{Panel, Screen};
use crate::scene::{Pan, Region, View, allowed_pan, stage};
use picture::{Point, Size};

const SLIDE: Size = Size::new(1280.0, 620.0);
const PICK: &str = "pick(X,[X|_]). pick(X,[_|T]) :- pick(X,T). big(X,L) :- pick(X,L), X > 2, !.";
const COLOURS: &str = "colour(red). colour(green). warm(red).
    label(C,L) :- colour(C), (warm(C) -> L = warm ; L = cool), \\+ C = green.
    label(C,none) :- (C = black ; C = white), write(C), nl.";

fn run<T>(source: &str, query: &str, step: u64, look: impl FnOnce(&View) -> T) -> T {
    at(&[("source", source), ("query", query)], step, look)
}

fn words(view: &View, panel: Panel) -> String {
    all_words(&stage(view, &[panel], SLIDE).marks)
}

#[test]
fn each_operation_is_explained() {
    for (source, query, step, expected) in [
        (
            PICK,
            "big(N,[1,3,5])",
            5,
            "N becomes 3. It is a fact, so pick(N,[3,5]) is solved, and Prolog can come back for clause (2).",
        ),
        (PICK, "big(N,[1,3,5])", 7, "Answer 1: N = 3. After the cut, Prolog will never try clause (2) for"),
        (PICK, "!, true", 1, "The cut has nothing to prune."),
        (PICK, "pick(a,[a])", 1, "Answer 1: true."),
        (PICK, "pick(a,[])", 1, "No clause fits pick(a,[])."),
        (PICK, "pick(a,[])", 2, "no answer: false."),
        (PICK, "pick(X,[f(X)|nil])", 1, "Clause (2) fits"),
        (PICK, "X = f(X)", 1, "SWI-Prolog skips by default, says that X cannot equal f(X)"),
        (PICK, "f(X,Y) = f(Y,g(X))", 1, "The occurs check, which SWI-Prolog skips by default"),
        (PICK, "f(X,a) = f(b,X)", 1, "a clashes with b"),
        (PICK, "M = 3 - 1, fail", 1, "3-1 stays a term, not a number: “=” does not calculate, but “is” does."),
        (PICK, "2 = 3 - 1", 1, "3-1 stays a term"),
        ("zero(0).", "zero(1-1)", 1, "1-1 stays a term"),
        (PICK, "M = 0 + 1, N = M + 1, true", 3, "0+1 stays a term"),
        (COLOURS, "\\+ warm(X), colour(X)", 1, "X has no value yet"),
        (COLOURS, "\\+ warm(X), colour(X)", 3, "At its own mark ‹commit›"),
        (COLOURS, "\\+ warm(X), colour(X)", 4, "X had no value yet, so one proof of warm(X)"),
        (COLOURS, "\\+ warm(_)", 4, "was proved"),
        ("same(X,X).", "same(Y,f(Y))", 1, "The occurs check"),
        (PICK, "member(X,[a,b]), true", 1, "A library clause fits"),
        (PICK, "between(1,3,X), fail", 1, "X becomes 1. between(1,3,X) is built in, and Prolog can come back"),
        (PICK, "between(1,3,X), fail", 3, "Another solution: X becomes 2."),
        (PICK, "findall(X,pick(X,[a,b]),L), true", 1, "findall collects: L becomes [a,b]."),
        (PICK, "once(pick(X,[a,b]))", 3, "will never try clause (2) for pick(X,[a,b])."),
        (PICK, "(fail -> true)", 3, "there is no else branch"),
        (PICK, "forall(true,fail)", 1, "a solution of true for which fail fails"),
        (PICK, "\\+ fail", 2, "fail always fails."),
        (COLOURS, "label(C,L)", 3, "Test warm(red) first."),
        (COLOURS, "label(C,L)", 5, "‹commit›, so it will never try the else branch."),
        (COLOURS, "label(C,L)", 7, "Negation: try to prove red = green."),
        (COLOURS, "label(C,L)", 9, "red = green cannot be proved, so its negation holds"),
        (COLOURS, "label(C,L)", 13, "warm(green) has no solution, so the else branch, L = cool, comes next."),
        (COLOURS, "label(C,L)", 17, "green = green is proved."),
        (COLOURS, "label(C,L)", 18, "The negation fails."),
        (COLOURS, "label(C,L)", 20, "for the second branch, C = white."),
        (COLOURS, "label(C,L)", 22, "Prolog writes “black”."),
        (COLOURS, "label(C,L)", 24, "Try the second branch."),
    ] {
        let told = run(source, query, step, |view| view.narration().spoken());
        assert!(told.contains(expected), "{query}, step {step}: {told}");
    }
}

#[test]
fn every_step_of_the_examples_is_told_in_one_short_sentence() {
    let examples = crate::examples::EXAMPLES.iter().map(|example| example.source);
    for source in examples.chain([&*format!("{COLOURS} ?- label(C,L). ?- f(X,Y) = f(Y,g(X)).")]) {
        for query in prolog::Source::read(source).unwrap().queries() {
            each_step(&[("source", source), ("query", &query)], 60, |view| {
                let sentence = view.narration().reason.to_string();
                assert!(
                    sentence.chars().count() <= 115 && sentence.ends_with('.') && !sentence.contains(". "),
                    "{sentence}"
                );
            });
        }
    }
}

#[test]
fn the_latest_answers_are_found_after_any_seek() {
    run(PICK, "between(1,100000,X), X mod 1000 =:= 0", 100_001, |view| {
        let numbers: Vec<u64> = view.answers.iter().map(|answer| answer.number).collect();
        assert_eq!(numbers, (1..=50).collect::<Vec<_>>());
        let shown = words(view, Panel::Output);
        assert!(shown.contains("Answers 50 so far") && shown.ends_with("49 X = 49000 ; 50 X = 50000 ;"), "{shown}");
        let pan = Some(Pan { panel: Panel::Output, by: Point::new(0.0, 5000.0) });
        assert!(words(&View { pan, ..*view }, Panel::Output).contains("so far 1 X = 1000 ; 2 X = 2000 ;"));
    });
}

#[test]
fn the_answers_end_as_at_a_top_level_and_are_whole() {
    let text = |query| run(PICK, query, u64::MAX, |view| view.general().answers_as_text());
    assert_eq!(text("pick(X,[a,b])"), "X = a ;\nX = b ;\nfalse.");
    assert_eq!(text("X = a ; X = b"), "X = a ;\nX = b.");
    assert_eq!(text("pick(X,[])"), "false.");
    let numbers = (1..=40).map(|number| number.to_string()).collect::<Vec<_>>().join(",");
    run(PICK, "numlist(1,40,L)", u64::MAX, |view| {
        let picture = stage(view, &view.options.panels, SLIDE);
        assert!(all_words(group(&picture.marks, "lines").unwrap()).replace(' ', "").contains(&numbers));
        assert!(group(&picture.marks, "written-text").is_none());
    });
}

#[test]
fn output_keeps_its_spaces_and_says_when_it_is_cut_short() {
    let written = |view: &View| -> Vec<String> {
        let marks = stage(view, &[Panel::Output], SLIDE).marks;
        lines(group(group(&marks, "written-text").unwrap(), "lines").unwrap())
            .iter()
            .map(|line| line.text.to_string())
            .collect()
    };
    assert_eq!(run(PICK, "format('  a   b~n~nc\\td')", 1, written), ["  a   b", "", "c       d"]);
    run(PICK, "between(1,9999,X), writeln(X), fail", 15_000, |view| {
        assert_eq!(written(view).last().unwrap(), "5000");
        assert!(words(view, Panel::Output).contains("Output only its end"));
    });
}

#[test]
fn the_output_can_be_turned_back_to_its_first_line_and_no_further() {
    run(PICK, "between(1,100,X), writeln(X), fail", 300, |view| {
        let mut pan = Pan { panel: Panel::Output, by: Point::default() };
        let draw = |pan| stage(&View { pan: Some(pan), ..*view }, &[Panel::Output], SLIDE);
        assert_eq!(allowed_pan(&draw(pan), pan.panel, Point::new(9.0, -9.0)), Point::default());
        for _ in 0..5 {
            pan.by.y += allowed_pan(&draw(pan), pan.panel, Point::new(0.0, 1e6)).y;
        }
        let picture = draw(pan);
        let page = group(&picture.marks, "written-text").unwrap();
        let written = all_words(group(page, "lines").unwrap());
        let title = all_words(group(page, "title").unwrap());
        assert!(written.starts_with("1 2 3 "), "{written}");
        assert_eq!(title, format!("Output {} lines below", 100 - written.split(' ').count()));
    });
}

#[test]
fn the_general_screen_keeps_its_two_columns_in_a_low_frame_and_in_a_narrow_one() {
    for source in [PICK, COLOURS] {
        run(source, "X = 1", 0, |view| {
            for frame in [SLIDE, Size::new(1280.0, 490.0), Size::new(1024.0, 630.0)] {
                let picture = stage(view, &view.options.panels, frame);
                let left = |panel| picture.region(Region::Panel(panel)).unwrap().x;
                assert_eq!([Panel::Output, Panel::Sld].map(left), [Panel::Program, Panel::Caption].map(left));
                assert!(left(Panel::Sld) > frame.width / 3.0, "{frame:?}");
            }
        });
    }
}

#[test]
fn the_program_shows_what_is_in_use_as_it_was_written() {
    let long: String = (1..=40).map(|number| format!("f({number}). ")).collect::<String>() + "g(X) :- X > 1.";
    let operators = ":- op(700,xfx,likes). :- op(200,fy,very). ann likes very s(0).";
    for (source, query, step, expected) in [
        (long.as_str(), "f(30)", 1, "(30) f(30). used"),
        (long.as_str(), "g(2)", 2, "(41) g(X) :- X > 1."),
        (PICK, "big(N,[1,3,5])", 7, "pick(X,T). pruned"),
        (PICK, "append(X,Y,[a])", 1, "(1) pick(X,[X|_])."),
        ("r(L) :- reverse([a,b],L).", "r(L)", 3, "reverse([a,b],L). in the library"),
        ("half(X,Y) :- Y is X / 2.", "half(A,B)", 1, "Y is X/2. error ahead"),
        ("hello --> [hi].", "phrase(hello,L)", 0, "(1) hello("),
        (operators, "X likes Y", 0, "ann likes very s(0)."),
    ] {
        let shown = run(source, query, step, |view| words(view, Panel::Program));
        assert!(shown.contains(expected), "{shown}");
    }
    assert!(run(operators, "X likes Y", 1, |view| words(view, Panel::Output)).contains("Y = very s(0)"));
    let decimal = [("source", operators), ("query", "X likes Y"), ("numerals", "decimal")];
    assert!(at(&decimal, 1, |view| words(view, Panel::Output)).contains("Y = very 1"));
}

#[test]
fn the_default_screen_is_legible_and_its_caption_whole() {
    let panels = Screen::General.default_panels();
    for (source, query) in [(PICK, "big(N,[1,3,5])"), (COLOURS, "label(C,L)")] {
        each_step(&[("source", source), ("query", query)], 40, |view| {
            for frame in FRAMES {
                let picture = stage(view, &panels, frame);
                let spoken = view.narration().spoken();
                assert!(all_words(&picture.marks).contains(&spoken), "“{spoken}” is cut in {frame:?}");
                for panel in [Panel::Program, Panel::Caption, Panel::Output] {
                    let area = picture.region(Region::Panel(panel)).unwrap().inset(-1.0);
                    for line in lines(group(&picture.marks, panel.name()).unwrap()) {
                        let bounds = bounds_of(&line);
                        assert!(bounds.x >= area.x && bounds.right() <= area.right(), "“{}” in {frame:?}", line.text);
                    }
                }
            }
        });
    }
}
