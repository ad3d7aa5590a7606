//! Changes to the program and inner searches, on screen.

use super::{all_words, at, group};
use crate::options::{Panel, Setting};
use crate::scene::{Action, Mark, View, stage};
use picture::Size;

const SLIDE: Size = Size::new(1280.0, 620.0);
const COUNTER: &str = ":- dynamic n/1. n(0). up :- retract(n(N)), M is N+1, assertz(n(M)).";
const AGES: &str = "age(tom,5). age(pat,8). age(ann,8). kids(A,Ks) :- setof(K,age(K,A),Ks).";

fn words(view: &View, panel: Panel) -> String {
    all_words(&stage(view, &[panel], SLIDE).marks)
}

fn action_named(marks: &[Mark], name: &str) -> Option<Action> {
    marks.iter().find_map(|mark| match mark {
        Mark::Group { group, .. } if group.label.as_deref() == Some(name) => group.action.clone(),
        Mark::Group { marks, .. } => action_named(marks, name),
        _ => None,
    })
}

#[test]
fn each_change_and_each_collector_is_explained() {
    for (source, query, step, expected) in [
        (COUNTER, "up, fail", 2, "Prolog removes n(0) from the program. n(0) is gone, and backtracking will not"),
        (COUNTER, "up, fail", 4, "Prolog adds n(1) to the program. n(1) becomes the last clause"),
        (COUNTER, "up, fail", 6, "backtracking has not undone the changes"),
        (COUNTER, "(up, fail ; n(X))", 7, "but that does not undo the changes to the program."),
        (COUNTER, "(up, fail ; n(X))", 8, "An added clause solves the last goal"),
        (COUNTER, "up, n(5)", 5, "where an added clause has 1"),
        (COUNTER, "asserta(n(7)), retractall(n(_)), true", 1, "n(7) becomes the first clause"),
        (COUNTER, "asserta(n(7)), retractall(n(_)), true", 2, "Prolog removes 2 clauses"),
        (COUNTER, "asserta(n(7)), retract(n(_)), fail", 4, "retract goes on, and removes n(0) too."),
        (COUNTER, "retractall(n(1)), true", 1, "There is no clause to remove."),
        (COUNTER, "retract(n(1))", 1, "No clause fits, so nothing is removed"),
        (AGES, "kids(A,Ks)", 2, "setof makes one list for each value of the free variables"),
        (AGES, "kids(A,Ks)", 3, "the list for the next value"),
        (AGES, "kids(9,Ks)", 2, "has no solution, so setof fails, where findall would give []."),
        (AGES, "aggregate_all(count,age(_,_),N), true", 1, "aggregate_all collects: N becomes 3."),
    ] {
        let said = at(&[("source", source), ("query", query)], step, |view| view.general().narration().spoken());
        assert!(said.contains(expected), "{query} at {step}: {said}");
    }
}

#[test]
fn the_program_shows_the_clauses_of_each_step() {
    for (step, expected, is_retracted) in [
        (1, "Added clauses: none", false),
        (4, "Added clauses n(1). new", true),
        (6, "Added clauses n(1). gone", true),
        (7, "Added clauses: none", true),
        (8, "Added clauses n(2). new", true),
    ] {
        at(&[("source", COUNTER), ("query", "up, up")], step, |view| {
            let marks = stage(view, &[Panel::Program], SLIDE).marks;
            assert_eq!(all_words(group(&marks, "added").unwrap()), expected);
            assert_eq!(all_words(&marks).contains("retracted"), is_retracted);
        });
    }
    let many = at(&[("source", COUNTER), ("query", "forall(between(1,900,N),assertz(n(N)))")], u64::MAX, |view| {
        words(view, Panel::Program)
    });
    assert!(many.contains(" of 900") && many.contains("n(900)."), "{many}");
    let none = at(&[("source", COUNTER.split(" up").next().unwrap()), ("query", "retract(n(_))")], 1, |view| {
        words(view, Panel::Program)
    });
    assert!(!none.contains("Added"), "{none}");
}

#[test]
fn an_inner_search_opens_from_its_node_and_leads_back() {
    let action = |inside, step, panel, name| {
        at(&[("source", AGES), ("query", "findall(A,kids(A,_),As)"), ("inside", inside)], step, |view| {
            action_named(&stage(view, &[panel], SLIDE).marks, name)
        })
    };
    let choosing = |settings| Some(Action::Choose(settings));
    assert_eq!(action("", 0, Panel::Sld, "Inside findall"), choosing(vec![Setting::Inside(Some(vec![0]))]));
    assert_eq!(action("0", 0, Panel::Sld, "Inside setof"), None);
    for (step, panel) in [(1, Panel::Sld), (2, Panel::Sld), (1, Panel::Caption)] {
        let opening = action("0", step, panel, "Step through the search inside setof");
        assert_eq!(opening, choosing(vec![Setting::Inside(Some(vec![0, 1]))]));
    }
    let back = vec![Setting::Inside(Some(vec![0])), Setting::Step(Some(1))];
    assert_eq!(action("0-1", 3, Panel::Sld, "Back to the search that calls setof"), choosing(back));

    let inner = [("source", AGES), ("query", "kids(8,Ks)"), ("inside", "1")];
    assert!(at(&inner, 0, |view| words(view, Panel::Caption)).contains("This is the search inside setof."));
    assert!(at(&inner, 2, |view| words(view, Panel::Caption)).contains("Answer 2: K₁ = ann."));
    assert!(at(&inner, 3, |view| words(view, Panel::Caption)).contains("The inner search ends: 2 answers in all."));
}

#[test]
fn every_panel_can_draw_every_step_of_a_search_that_changes_its_program() {
    let query = "asserta((n(X) :- X = 9, !)), findall(N,(up,n(N)),_), bagof(N,member(N-_,[1-a,2-b]),_), n(_), n(5)";
    let panels = [Panel::Program, Panel::Caption, Panel::Sld, Panel::Goals, Panel::Unification, Panel::Derivation];
    for step in 0..30 {
        for panel in panels {
            let words = at(&[("source", COUNTER), ("query", query), ("terms", "on")], step, |view| words(view, panel));
            // An added clause has a huge index, which must never be shown as its number.
            assert!(!words.as_bytes().windows(6).any(|part| part.iter().all(u8::is_ascii_digit)), "{words}");
        }
    }
}
