//! The caption and the program panel.

use super::{FIVE_PANELS, all_words, at, each_step, group};
use crate::options::Panel;
use crate::scene::{View, describe_tapes, stage};
use picture::Size;
use prolog::Kind;
use prolog::timeline::{Range, Target};
use prolog::{Printer, Rule};
use queens::{EXPERIMENTS, Puzzle, Version};

const TERMS: (&str, &str) = ("terms", "on");
const SLIDE: Size = Size::new(1280.0, 620.0);

fn words_in(view: &View, panels: &[Panel], class: &str) -> String {
    all_words(group(&stage(view, panels, SLIDE).marks, class).unwrap_or_default())
}

fn words_at(options: &[(&str, &str)], step: u64, class: &str) -> String {
    at(&[options, &[TERMS]].concat(), step, |view| words_in(view, &FIVE_PANELS, class))
}

#[test]
fn the_unifier_is_that_of_the_renamed_head() {
    assert_eq!(words_at(&[("n", "4")], 1, "head"), "head pqs(s(I₁),Cs₁,Us₁,[D₁|Ds₁])");
    assert_eq!(words_at(&[("n", "4")], 1, "unifier"), "unifier Ds0=[D₁|Ds₁], I₁=3, Cs₁=[C1,C2,C3,C4], Us₁=Us0");
    assert!(words_at(&[("n", "4")], 5, "unifier").starts_with("unifier only anonymous variables: Cs₅="));
    assert_eq!(words_at(&[("n", "4")], 14, "unifier"), "unifier none: [] ≠ [3|_]");

    let source = Version::Peano.source().replace("Us", "Us0");
    assert!(words_at(&[("n", "4"), ("source", &source)], 1, "unifier").contains("Us0₁=Us0"));
}

#[test]
fn the_program_marks_clashes_and_clauses_left_to_try() {
    assert!(words_at(&[("n", "4")], 14, "clause clash").ends_with(" [] ≠ [3|_]"));
    let left = words_at(&[("n", "4")], 6, "clause left");
    assert!(left.starts_with("(4) ") && left.ends_with("to try"), "{left}");
    assert_eq!(words_at(&[("n", "4")], 7, "clause left"), "");
    assert_eq!(words_at(&[("source", "p :- !. p."), ("query", "p")], 2, "clause pruned"), "(2) p. pruned");
}

#[test]
fn the_end_of_a_search_blames_no_clause() {
    let options = [("source", "p(a). p(b). p(c). q(d)."), ("query", "p(a), q(a)")];
    assert!(at(&options, 3, |view| view.step.position.kind == Kind::Done && view.step.passed == [1, 2]));
    assert_eq!(words_at(&options, 3, "clause clash"), "");
}

#[test]
fn without_the_program_the_caption_shows_the_whole_clause() {
    let body = at(&[("n", "4"), TERMS], 1, |view| words_in(view, &[Panel::Caption], "body"));
    assert_eq!(body, "body pqs(I₁,Cs₁,[U₁|Us₁],Ds₁), pq(s(I₁),Cs₁,Us₁,Ds₁)");
}

#[test]
fn the_goal_that_is_selected_next_is_always_shown() {
    for program in ["peano", "arithmetic"] {
        each_step(&[("n", "8"), ("rule", "rightmost"), ("program", program), TERMS], 80, |view| {
            let Some(next) = view.data.selected() else { return };
            let next = Printer::BRIEF.print(&view.data.atom(next));
            let opening = next.split(',').next().unwrap();
            let line = words_in(view, &FIVE_PANELS, "next");
            assert!(view.step.instance.is_empty() && line.is_empty() || line.contains(opening), "{next} in {line}");
        });
    }
}

#[test]
fn an_answer_never_cuts_the_columns_short() {
    for n in ["8", "12", "20"] {
        let puzzle = Puzzle::built_in(Version::Peano, Rule::Leftmost, n.parse().unwrap(), n.parse().unwrap());
        let first = puzzle.timeline().reach(Target::Answer(1), Range::ALL);
        at(&[("n", n), TERMS], first.after.step, |view| {
            let columns = view.step.answer.as_ref().unwrap()[0].args()[1].clone();
            let whole = Printer { detail: usize::MAX, ..Printer::BRIEF }.print(&columns);
            let line = words_in(view, &FIVE_PANELS, "answer");
            let is_named = n == "20" && line.starts_with("answer pqs(20,Cs,");
            assert!(line.contains(&whole) || is_named, "{line}");
        });
    }
}

#[test]
fn the_words_on_screen_use_the_programs_own_names() {
    let mut source = Version::Peano.source().to_string();
    for (old, new) in [("pqs", "rows"), ("pq", "put"), ("Cs", "Files"), ("Us", "Rising"), ("Ds", "Falling")] {
        source = source.replace(old, new);
    }
    let mut everything = String::new();
    each_step(&[("n", "4"), ("source", &source)], u64::MAX, |view| {
        everything += &all_words(&stage(view, &FIVE_PANELS, SLIDE).marks);
        everything += &describe_tapes(&view.queens.unwrap());
    });
    let words: Vec<&str> = everything.split(|c: char| !c.is_alphanumeric()).collect();
    for name in ["pqs", "pq", "Cs", "Us", "Ds"] {
        assert!(!words.contains(&name), "{name}");
    }
    for phrase in ["The recursion of rows ends.", "put(4,…) waits", "Files = [3,1,4,2]", "Rising: all free"] {
        assert!(everything.contains(phrase), "{phrase}");
    }
}

#[test]
fn a_queen_is_said_to_hold_a_diagonal_only_if_she_stands_on_it() {
    let source = EXPERIMENTS[0].source(Version::Peano);
    let told = at(&[("n", "4"), ("source", &source)], 7, |view| view.narration().spoken());
    assert!(told.contains("queen 1 holds this column and cell 1 of Us"), "{told}");
}
