use crate::options::{Claim, Setting, Switch};
use crate::session::tests::{act, finish_background, open, press};
use crate::session::{Command, Direction, Focus, Guess, KeyUse, Notification, Question, Session};
use prolog::timeline::finish;

const APPEND: &str = "app([],L,L). app([H|T],L,[H|R]) :- app(T,L,R).";

/// All that tells one stop's screen from another's.
type Screen = (u64, Option<Question>, Option<usize>, Claim);

fn screen(session: &Session) -> Screen {
    let row = session.view().queens.and_then(|queens| queens.viewpoint).map(|viewpoint| viewpoint.row);
    (session.position().step, session.navigator().predictor().question(), row, session.options().claim)
}

fn count_stops(session: &mut Session) -> usize {
    finish(|| session.advance_listing())
}

fn go_to(session: &mut Session, index: usize) -> Screen {
    act(session, Command::GoToStop(index));
    assert_eq!(session.navigator().stop(session.options()), Some(index));
    screen(session)
}

fn steps(options: &[(&str, &str)]) -> Vec<u64> {
    let mut session = open(options);
    (0..count_stops(&mut session)).map(|index| go_to(&mut session, index).0).collect()
}

fn ticks(session: &mut Session, count: usize) -> Vec<u64> {
    finish_background(session);
    (0..count).map(|_| act(session, Command::Tick)).collect()
}

#[test]
fn without_predict_the_stops_are_those_of_the_range() {
    assert_eq!(steps(&[("n", "4"), ("from", "7"), ("to", "22"), ("by", "queen")]), [7, 9, 14, 16, 18, 22]);
    assert_eq!(steps(&[("n", "4"), ("step", "55")]), [55, 56, 57, 58]);
}

#[test]
fn predict_has_a_stop_for_each_question_and_verdict() {
    assert_eq!(steps(&[("n", "4"), ("from", "5"), ("to", "9"), ("predict", "on")]), [5, 6, 6, 6, 6, 9]);
}

#[test]
fn a_stop_is_the_screen_that_forward_gives_from_wherever_it_is_reached() {
    let searches: [&[(&str, &str)]; 5] = [
        &[("n", "4"), ("to", "97")],
        &[("n", "5"), ("from", "8"), ("to", "60"), ("by", "queen")],
        &[("n", "4"), ("to", "58"), ("by", "solution"), ("program", "arithmetic")],
        &[("n", "4"), ("to", "30"), ("program", "select")],
        &[("source", APPEND), ("query", "app(X,Y,[a,b]), X = [_|_]"), ("to", "99")],
    ];
    for search in searches {
        let options = [search, &[("predict", "on")]].concat();
        let mut clicked = open(&options);
        let count = count_stops(&mut clicked);
        let mut screens = Vec::new();
        for index in 0..count {
            assert_eq!(clicked.navigator().stop(clicked.options()), Some(index), "{search:?}");
            screens.push(screen(&clicked));
            act(&mut clicked, Command::Next);
        }
        assert!(count > 10 && clicked.navigator().is_at_end(Direction::Forward, clicked.options()), "{search:?}");

        let mut random = fastrand::Rng::with_seed(7);
        let jumps: Vec<usize> = (0..count).map(|_| random.usize(..count)).collect();
        for index in (0..count).rev().chain(jumps) {
            assert_eq!(go_to(&mut clicked, index), screens[index], "{search:?}, stop {index}");
        }
    }
}

#[test]
fn an_open_range_asks_nothing_whose_answer_lies_past_its_end() {
    let mut session = open(&[("n", "4"), ("from", "35"), ("predict", "on")]);
    let last = count_stops(&mut session) - 1;
    let (step, question, ..) = go_to(&mut session, last);
    assert_eq!((step, question.unwrap().answer), (39, Some(Guess::Place(3))));
}

#[test]
fn a_guess_moves_on_by_one_stop_and_the_host_hears_of_it() {
    let mut session = open(&[("n", "4"), ("from", "6"), ("to", "9"), ("predict", "on")]);
    count_stops(&mut session);
    session.take_notifications();
    assert_eq!(act(&mut session, Command::Guess(Guess::Nowhere)), 6);
    assert_eq!(session.navigator().stop(session.options()), Some(1));
    assert!(matches!(session.take_notifications()[..], [Notification::QuestionChanged]));
}

#[test]
fn the_proof_is_walked_by_its_claims() {
    let mut session = open(&[("n", "4"), ("step", "39"), ("panels", "proof"), ("claims", "head, b1,shift,b1")]);
    assert_eq!((count_stops(&mut session), session.options().claim), (3, Claim::Head));
    assert_eq!(session.navigator().end_of_walk(), None);
    assert_eq!(press(&session, "PageUp", Focus::Nothing), KeyUse::Leave(Direction::Back));
    let turn = Command::set(Setting::Claim(Some(Claim::B1)));
    assert_eq!(press(&session, "PageDown", Focus::Nothing), KeyUse::Apply(turn));
    assert_eq!(go_to(&mut session, 2), (39, None, None, Claim::Shift));
    assert_eq!(press(&session, "PageDown", Focus::Nothing), KeyUse::Leave(Direction::Forward));
    act(&mut session, Command::set(Setting::Panels(None)));
    assert_eq!(count_stops(&mut session), 40);
}

#[test]
fn a_loop_starts_by_itself_rests_at_its_end_and_starts_again() {
    let mut session = open(&[("n", "4"), ("from", "6"), ("to", "8"), ("loop", "on")]);
    assert_eq!(ticks(&mut session, 1), [7]);
    let dwell = session.navigator().dwell_ms(session.options());
    assert_eq!(ticks(&mut session, 1), [8]);
    assert!(session.navigator().dwell_ms(session.options()) > 2 * dwell);
    assert_eq!(ticks(&mut session, 4), [6, 7, 8, 6]);
}

#[test]
fn a_loop_ends_an_open_range_at_the_first_answer() {
    let mut session = open(&[("n", "4"), ("from", "35"), ("by", "queen"), ("loop", "on")]);
    assert_eq!(ticks(&mut session, 4), [36, 39, 35, 36]);
}

#[test]
fn a_move_stops_a_loop_and_play_resumes_it() {
    let mut session = open(&[("n", "4"), ("from", "6"), ("to", "7"), ("loop", "on")]);
    act(&mut session, Command::Next);
    assert_eq!(ticks(&mut session, 2), [7, 7]);
    assert_eq!(act(&mut session, Command::TogglePlay), 6);
    assert_eq!(ticks(&mut session, 2), [7, 6]);
    session.set_options(vec![Setting::Loop(None)]);
    assert!(!session.navigator().player().is_playing());
    session.set_options(vec![Setting::Loop(Some(Switch::On))]);
    assert!(session.navigator().player().is_playing());
}

#[test]
fn a_loop_answers_its_own_questions_and_turns_the_proofs_pages() {
    let mut session = open(&[("n", "4"), ("from", "5"), ("to", "9"), ("predict", "on"), ("loop", "on")]);
    assert_eq!(ticks(&mut session, 7), [6, 6, 6, 6, 9, 5, 6]);

    let mut session = open(&[("n", "4"), ("panels", "proof"), ("claims", "s,s0"), ("loop", "on")]);
    for claim in [Claim::S0, Claim::S, Claim::S0] {
        ticks(&mut session, 1);
        assert_eq!(session.options().claim, claim);
    }
    act(&mut session, Command::set(Setting::Claim(Some(Claim::S))));
    assert!(!session.navigator().player().is_playing());
}

#[test]
fn the_option_row_holds_at_the_step_where_the_widget_opens_and_the_bookmark_has_the_row_on_screen() {
    let mut session = open(&[("n", "4"), ("from", "35"), ("to", "36"), ("row", "3")]);
    count_stops(&mut session);
    assert_eq!([0, 1, 0].map(|index| go_to(&mut session, index).2), [Some(3), None, Some(3)]);
    for (command, row) in [(Command::Next, None), (Command::PickRow(1), Some(1)), (Command::PickRow(1), None)] {
        act(&mut session, command);
        let reopened = &mut Session::new(session.bookmark());
        act(reopened, Command::Notify(None));
        assert_eq!((screen(reopened).2, screen(&session).2), (row, row));
    }
    assert_eq!(screen(&open(&[("n", "4"), ("solution", "2"), ("row", "2")])).2, Some(2));
    assert_eq!(screen(&open(&[("n", "4"), ("step", "9"), ("row", "5")])).2, None);
}
