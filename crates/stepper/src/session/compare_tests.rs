//! Searches that have a board and no layers, and the comparison.

use super::tests::{act, finish_background, open};
use super::*;
use crate::options::{Panel, Screen, Setting};
use queens::BuiltInProgram;

#[test]
fn an_edited_ordinary_program_keeps_its_board_and_follows_n() {
    let mut session = open(&[("program", "select"), ("n", "4")]);
    // With no test of the diagonals, the first answer has all five queens on one.
    let edited = BuiltInProgram::Select.source().replace("abs(Q-Q1)", "0");
    act(&mut session, Command::Fill(Field::Source, edited));
    act(&mut session, Command::set(Setting::N(Some(5))));
    assert!(session.options().source.is_some());
    assert_eq!((session.options().screen, session.text(&Field::Query).as_str()), (Screen::Board, "queens(5,Qs)."));
    assert_eq!(session.view().arrangement.unwrap().n, 5);

    act(&mut session, Command::ToggleDrawer(Panel::Solutions));
    act(&mut session, Command::LoadAnswers(1..2));
    finish_background(&mut session);
    assert_eq!(session.exploration().survey().gallery().get(1).unwrap().arrangement().conflicts().len(), 4);
}

#[test]
fn a_board_that_the_query_lacks_gets_a_message_and_the_search_runs() {
    let mut session = open(&[("source", "p([1])."), ("query", "p(X)"), ("board", "Y"), ("step", "1")]);
    assert!(session.error().unwrap().contains("“Y”"));
    assert_eq!((session.options().screen, session.position().answers), (Screen::General, 1));
    act(&mut session, Command::Choose(vec![Setting::Source(None)]));
    assert_eq!((session.error(), session.options().screen), (None, Screen::Queens));
}

#[test]
fn programs_are_compared_only_on_request_and_only_once() {
    let mut session = open(&[("n", "4")]);
    finish_background(&mut session);
    assert_eq!(session.on_screen().comparison.counting(), Some(1));
    act(&mut session, Command::set(Setting::Panels(Some(vec![Panel::Compare]))));
    while session.on_screen().comparison.counting() < Some(5) {
        assert!(session.advance_background().is_pending());
    }
    act(&mut session, Command::set(Setting::N(Some(6))));
    assert_eq!(session.on_screen().comparison.counting(), Some(5));
}
