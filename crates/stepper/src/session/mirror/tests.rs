use super::{Mirroring, ScreenState};
use crate::options::{Align, By, Panel, Setting, SpecificationTab, Switch, Terms};
use crate::scene::{Pan, stage};
use crate::session::tests::{act, open};
use crate::session::{Command, Field, Guess, Popup, Session, Speed};
use picture::{Point, Size};
use prolog::timeline::Target;
use queens::Square;

const FRAME: Size = Size::new(1280.0, 600.0);
const APPEND: &str = "app([],L,L). app([H|T],L,[H|R]) :- app(T,L,R).";

fn mirror(state: ScreenState, session: &mut Session) {
    let mut mirroring = Mirroring::new(state);
    while mirroring.advance(session).is_pending() {
        act(session, Command::Notify(None));
    }
}

fn assert_alike(one: &Session, other: &Session, after: &Command) {
    let picture = |session: &Session| stage(&session.view(), &session.on_screen().stage_panels(), FRAME);
    assert!(picture(one) == picture(other), "the pictures differ after {after:?}");
    assert_eq!(one.navigator().predictor().question(), other.navigator().predictor().question(), "{after:?}");
    assert_eq!(
        (one.error(), one.forms().classification().is_some()),
        (other.error(), other.forms().classification().is_some())
    );
    assert_eq!(ScreenState::read(one), ScreenState::read(other), "{after:?}");
}

/// After each command, a window that has followed all along shows the same, and so does one that has just opened.
fn assert_mirrored(options: &[(&str, &str)], commands: impl IntoIterator<Item = Command>) {
    let (mut speaker, mut hall) = (open(options), open(options));
    for command in commands {
        let before = ScreenState::read(&speaker);
        act(&mut speaker, command.clone());
        assert_ne!(ScreenState::read(&speaker), before, "{command:?} changes nothing");
        for follower in [&mut hall, &mut open(options)] {
            mirror(ScreenState::read(&speaker).unwrap(), follower);
            assert_alike(&speaker, follower, &command);
        }
    }
}

#[test]
fn whatever_is_done_to_the_queens_screen_is_mirrored() {
    assert_mirrored(
        &[("n", "4"), ("step", "6")],
        [
            Command::Go(Target::Step(35)),
            Command::PickRow(3),
            Command::PointAtSquare(Some(Square { row: 2, column: 3 })),
            Command::PointAt(Some("U₁".into())),
            Command::PickRow(3),
            Command::set(Setting::Align(Some(Align::Cell))),
            Command::set(Setting::Terms(Some(Terms::On))),
            Command::set(Setting::By(Some(By::Queen))),
            Command::ToggleDrawer(Panel::Tree),
            Command::ToggleDrawer(Panel::Solutions),
            Command::SetSpeed(Speed::Double),
            Command::TogglePlay,
            Command::Tick,
            Command::TogglePlay,
            Command::Pin(Square { row: 1, column: 2 }),
            Command::set(Setting::N(Some(5))),
            Command::ToggleEditor,
            Command::ToggleEditor,
            Command::VisitStop(2),
            Command::VisitStop(3),
            Command::LeaveTour,
        ],
    );
}

#[test]
fn a_question_a_guess_and_its_verdict_are_mirrored() {
    let guesses = [Guess::Nowhere, Guess::Place(1), Guess::Place(2), Guess::Place(4)];
    let turns = || guesses.into_iter().flat_map(|guess| [Command::Guess(guess), Command::Next]);
    let start = [Command::set(Setting::Predict(Some(Switch::On)))];
    assert_mirrored(&[("n", "4"), ("step", "7")], start.into_iter().chain(turns()));
    let query = [("source", APPEND), ("query", "app(X,Y,[a,b,c])"), ("predict", "on")];
    assert_mirrored(&query, turns().take(4));
}

#[test]
fn a_pan_a_zoom_and_edits_are_mirrored() {
    assert_mirrored(
        &[("source", APPEND), ("query", "app(X,Y,[a,b])"), ("step", "4")],
        [
            Command::set(Setting::Zoom(Some(200))),
            Command::Pan(Pan { panel: Panel::Sld, by: Point::new(-12.5, 40.0) }),
            Command::Pan(Pan { panel: Panel::Sld, by: Point::new(3.0, 0.1) }),
            Command::Recentre,
            Command::Type(Field::Query, "app(X,[b],".into()),
            Command::Fill(Field::Query, "app(X,[b],[a,b])".into()),
            Command::Type(Field::Source, "app(_,_,_) :- ".into()),
            Command::EndTyping,
            Command::Next,
            Command::Fill(Field::Source, "app(_,_,_).".into()),
            Command::Next,
        ],
    );
}

#[test]
fn the_forms_and_the_messages_are_mirrored() {
    assert_mirrored(
        &[("n", "4"), ("queens", "2"), ("solution", "1")],
        [
            Command::TurnTo(SpecificationTab::Answer),
            Command::Type(Field::Variable("C2".into()), "1".into()),
            Command::TurnTo(SpecificationTab::Atom),
            Command::Type(Field::Atom, "pqs(0,a,b,c)".into()),
            Command::Submit(Field::Atom),
            Command::Fill(Field::Query, "pqs(".into()),
            Command::DismissError,
            Command::TogglePopup(Popup::Help),
        ],
    );
}

#[test]
fn text_that_makes_no_sense_leaves_a_screen_that_can_be_drawn() {
    let mut session = open(&[("n", "4"), ("step", "9"), ("predict", "on")]);
    let names = ScreenState::read(&session).unwrap().0.into_iter().map(|(name, _)| name);
    for name in names.filter(|name| !name.starts_with(super::OPTION_PREFIX)) {
        for text in ["x", "0 0", "99 99 99", "-1", ""] {
            mirror(ScreenState(vec![(name.clone(), text.into())]), &mut session);
            assert!(!stage(&session.view(), &session.options().panels, FRAME).marks.is_empty());
        }
    }
}
