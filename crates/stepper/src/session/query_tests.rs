//! The query's field, pins, and searches that have no board.

use super::tests::{act, finish_background, open, press};
use super::*;
use crate::export::slide;
use crate::options::{Key, Panel, Screen, Setting};
use crate::search::Search;
use crate::text::query::bare_query;
use prolog::Kind;
use prolog::timeline::Target;
use queens::{Square, Version};

const FAMILY: &str = "parent(ann,bob). parent(bob,cy). grandparent(X,Z) :- parent(X,Y), parent(Y,Z).";

fn caption(session: &Session) -> String {
    session.view().narration().spoken()
}

fn caption_at(query: &str, step: u64) -> String {
    caption(&open(&[("query", query), ("step", &step.to_string())]))
}

fn ask(session: &mut Session, query: &str) {
    act(session, Command::Fill(Field::Query, query.into()));
}

#[test]
fn a_general_search_has_no_row_and_empty_lists() {
    let mut session = open(&[("source", FAMILY), ("query", "grandparent(ann,Z)"), ("solution", "1")]);
    let state = session.exploration().state();
    assert_eq!((state.step, state.clause, state.row, state.column), (3, Some(2), None, None));
    assert!(state.columns.is_empty() && state.up.is_empty() && state.down.is_empty());
    assert_eq!(session.options().panels, Screen::General.default_panels());
    for drawer in [Panel::Solutions, Panel::Specification, Panel::Tree] {
        act(&mut session, Command::ToggleDrawer(drawer));
        finish_background(&mut session);
    }
    assert_eq!(session.exploration().survey().answer_count(), Some(1));
    assert_eq!(session.exploration().tree_view(session.options()).unwrap().tree.root.children().len(), 1);
}

#[test]
fn panels_that_are_set_hold_on_both_screens() {
    let session = open(&[("source", FAMILY), ("query", "parent(X,Y)"), ("panels", "caption")]);
    assert_eq!(session.options().panels, [Panel::Caption]);
}

#[test]
fn a_program_without_a_query_asks_for_one_and_runs_nothing() {
    let mut session = open(&[("source", &format!("{FAMILY} ?- parent(X,cy).")), ("step", "3")]);
    assert_eq!(act(&mut session, Command::Next), 0);
    assert_eq!((session.exploration().state().kind, session.error()), (Kind::Start, None));
    assert!(caption(&session).contains("needs a query"));
    let offer = session.exploration().problem().offers()[0].clone();
    ask(&mut session, &offer);
    assert_eq!(act(&mut session, Command::Go(Target::Answer(1))), 1);
}

#[test]
fn a_mistake_is_named_and_kept_until_it_is_abandoned() {
    let mut session = open(&[("n", "4"), ("step", "9")]);
    ask(&mut session, "pqs(4,[_,_");
    assert!(session.error().unwrap().contains("syntax error"));
    assert_eq!((session.text(&Field::Query).as_str(), session.position().step), ("pqs(4,[_,_", 9));
    act(&mut session, Command::Abandon(Field::Query));
    assert_eq!((session.text(&Field::Query).as_str(), session.error()), ("pqs(4,[_,_,_,_],_,_).", None));
}

#[test]
fn a_bad_query_in_a_link_says_what_runs_instead() {
    let session = open(&[("n", "4"), ("query", "pqs(")]);
    assert!(session.error().unwrap().ends_with("The usual query runs instead."));
    assert_eq!(session.exploration().state().columns.len(), 4);
    let session = open(&[("source", "% empty")]);
    assert_eq!(
        session.error().unwrap(),
        "The program is empty: it has no clauses. Frühwirth’s own program runs instead."
    );
}

#[test]
fn pinning_changes_the_query_and_the_last_pin_takes_it_along() {
    let mut session = open(&[("n", "4"), ("step", "20")]);
    for (row, column, query) in [
        (1, 2, Some("pqs(4,[_,1,_,_],_,_).")),
        (1, 3, Some("pqs(4,[_,_,1,_],_,_).")),
        (2, 1, Some("pqs(4,[2,_,1,_],_,_).")),
        (4, 1, Some("pqs(4,[4,_,1,_],_,_).")),
        (4, 1, Some("pqs(4,[_,_,1,_],_,_).")),
        (1, 3, None),
    ] {
        act(&mut session, Command::PointAtSquare(Some(Square { row, column })));
        let KeyUse::Apply(pin) = press(&session, "p", Focus::Stage { scrolls: false }) else { panic!("P pins") };
        assert_eq!(act(&mut session, pin), 0);
        assert_eq!(session.bookmark().text(Key::Query).as_deref(), query);
    }
}

#[test]
fn the_last_pin_leaves_the_board_as_wide_as_it_was() {
    let mut session = open(&[("query", "pqs(2,[_,_,1],_,_)")]);
    act(&mut session, Command::Pin(Square { row: 1, column: 3 }));
    assert_eq!((session.options().query.as_deref(), session.options().n, session.options().queens), (None, 3, 2));
}

#[test]
fn a_query_outlives_an_edit_but_not_its_program_or_its_board() {
    let mut session = open(&[("source", FAMILY), ("query", "parent(X,Y)")]);
    act(&mut session, Command::Fill(Field::Source, format!("{FAMILY} parent(cy,di).")));
    assert_eq!(session.options().query.as_deref(), Some("parent(X,Y)"));
    act(&mut session, Command::Fill(Field::Source, Version::Peano.source().into()));
    assert_eq!((session.options().query.as_deref(), session.options().screen), (None, Screen::Queens));
    ask(&mut session, "pqs(4,[_,_,1,_],_,_)");
    act(&mut session, Command::set(Setting::N(Some(5))));
    assert_eq!(session.text(&Field::Query), "pqs(5,[_,_,_,_,_],_,_).");
}

#[test]
fn captions_tell_of_pins_numerals_and_lone_rows() {
    let pinned = "pqs(4,[_,_,1,_],_,_)";
    for (query, step, words) in [
        (pinned, 0, "The query pins queen 1 to column 3."),
        ("pqs(4,[_,_,_,_],_,_)", 0, "As the program counts, 4 is read as s(s(s(s(0))))."),
        (pinned, 6, "fits here, and does not see her pin in column 3."),
        ("pqs(4,[1,_,_,_],_,_)", 6, "Cell 1 of Cs holds 1 already"),
        ("pqs(4,[1,_,_,_],_,_)", 999, "This query has no answer."),
        ("pqs(N,[_],_,_)", 4, "Solution 2: Cs = [1]"),
        ("pqs(1,Cs,_,_)", 0, "the board shows its first 8 cells"),
        ("pqs(1,Cs,_,_)", 23, "Answer 11: Cs = [_,_,_,_,_,_,_,_,_,_,1|_]"),
        ("pq(2,[1,_,_,_],_,_)", 0, "Place queen 2 alone."),
        ("pq(2,[1,_,_,_],_,_)", 1, "Queen 2 cannot stand in column 1. Queen 1 holds this column"),
        ("pq(2,[1,_,_,_],_,_)", 2, "Answer 1: Cs = [1,2,_,_]"),
    ] {
        let caption = caption_at(query, step);
        assert!(caption.contains(words), "{query} at {step}: {caption}");
    }
}

#[test]
fn every_panel_draws_every_step_of_odd_queries() {
    let panels: Vec<&str> = <Panel as strum::VariantArray>::VARIANTS.iter().map(|panel| panel.name()).collect();
    for query in [
        "pqs(3,[a,2,f(X)],[1|_],[])",
        "pqs(N,[_,_],U,U)",
        "pqs(5,[7,_,0],_,_)",
        "pqs(2,foo,_,_)",
        "pqs(1,[_|T],_,_)",
        "pq(X,[_,_],_,_)",
        "pq(9,A,B,C)",
        "pq(0,[_],[],_)",
    ] {
        let mut session = open(&[("query", query), ("n", "2"), ("panels", &panels.join(",")), ("predict", "on")]);
        for step in 0..14 {
            act(&mut session, Command::Go(Target::Step(step)));
            assert!(session.view().queens.is_some() && session.error().is_none(), "{query}");
            assert!(slide(&session.view()).marks.len() > 1);
        }
    }
}

#[test]
fn predict_passes_over_the_tries_of_a_clause_with_equations() {
    let source = Version::Peano.source().replace("[I|_],[I|_],[I|_]).", "A,B,C) :- A=[I|_], B=[I|_], C=[I|_].");
    let mut session = open(&[("n", "4"), ("source", &source), ("predict", "on")]);
    let mut columns = Vec::new();
    for _ in 0..20 {
        let quiz = session.navigator().predictor().quiz().unwrap();
        if quiz.is_open() && !quiz.asks_for_cell() {
            columns.push(quiz.answer());
        }
        act(&mut session, Command::Next);
    }
    assert_eq!(columns[..4], [Guess::Place(1), Guess::Place(3), Guess::Nowhere, Guess::Place(4)]);
}

#[test]
fn the_editor_calls_an_empty_text_empty() {
    let mut session = open(&[("query", "X = 1")]);
    act(&mut session, Command::Fill(Field::Source, String::new()));
    assert!(session.editor().refusal().unwrap().to_string().contains("is empty"));
}

#[test]
fn the_rust_search_takes_a_query_and_guesses_none() {
    let mut search = Search::new(&[("source", FAMILY), ("query", "?- grandparent(X,cy).")]).unwrap();
    search.seek_solution(1).unwrap();
    assert_eq!((search.state().answers, search.state().row), (1, None));
    assert!(Search::new(&[("source", FAMILY)]).unwrap_err().to_string().contains("query"));
}

#[test]
fn a_query_is_known_for_an_offer_however_it_is_written() {
    for query in ["a(X)", "a(X).", " ?- a(X) . "] {
        assert_eq!(bare_query(query), "a(X)");
    }
}

#[test]
fn a_fault_is_told_in_the_words_of_the_program() {
    let error = |source, query| open(&[("source", source), ("query", query), ("step", "9")]).error().unwrap();
    let own = error(":- op(700,xfx,likes). p(X) :- X is (a likes b).", "p(X)");
    assert!(own.contains("The goal X is (a likes b) does arithmetic on a likes b,"), "{own}");
    let undefined = error(":- op(700,xfx,likes). p.", "ann likes bob");
    assert!(undefined.contains("The goal ann likes bob calls likes/2"), "{undefined}");
    let foreign = error("p(X) :- X <= 3.", "p(1)");
    assert!(foreign.contains("Did you mean =<?"), "{foreign}");
}

#[test]
fn a_list_of_columns_with_no_end_is_named_as_the_cause_of_an_endless_search() {
    let mut session = open(&[("n", "4"), ("query", "pqs(4,Cs,_,_)")]);
    act(&mut session, Command::Go(Target::END));
    assert!(session.error().unwrap().ends_with("has no edge. Try [_,_,_,_] in its place."));
}

#[test]
fn a_zoom_is_forgotten_when_the_query_changes() {
    let mut session = open(&[("source", FAMILY), ("query", "parent(X,Y)"), ("zoom", "25")]);
    act(&mut session, Command::Next);
    assert_eq!(session.options().zoom, 25);
    ask(&mut session, "grandparent(X,Y)");
    assert_eq!(session.options().zoom, 100);
}
