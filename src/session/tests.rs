use super::*;
use crate::queens::{EXPERIMENTS, Version};
use crate::scene::text::plain;
use crate::timeline::By;
use std::cell::Cell;

/// A clock that ticks a millisecond at each reading, so that no test depends on real time.
fn work(session: &mut Session, milliseconds: f64) {
    thread_local!(static NOW: Cell<f64> = const { Cell::new(0.0) });
    session.work(&|| NOW.replace(NOW.get() + 1.0), milliseconds);
}

fn open(options: &[(&str, &str)]) -> Session {
    let mut session = Session::new(Settings::default().with(options));
    work(&mut session, 1e4);
    session
}

fn act(session: &mut Session, command: Command) -> u64 {
    session.apply(command);
    work(session, 1e4);
    session.position().step
}

fn call(session: &mut Session, to: Move) {
    session.order(to, Some(Box::new(|_| {})));
}

fn settled(session: &mut Session) -> Vec<u64> {
    session
        .news
        .drain(..)
        .filter_map(|news| if let News::Settled(_, state) = news { Some(state.step) } else { None })
        .collect()
}

#[test]
fn a_scripts_next_waits_for_its_own_long_seek() {
    let mut session = open(&[("n", "16")]);
    call(&mut session, Move::To(Target::Step(600_000_000)));
    call(&mut session, Move::Next(None));
    work(&mut session, 250.0);
    assert!(session.progress().unwrap().contains("of 600,000,000"));
    work(&mut session, 1e4);
    assert_eq!(settled(&mut session), [600_000_000, 600_000_001]);
}

#[test]
fn a_new_command_replaces_a_long_move_and_cancel_stays_put() {
    let mut session = open(&[("n", "32"), ("step", "5")]);
    call(&mut session, Move::To(Target::END));
    work(&mut session, 210.0);
    assert_eq!(act(&mut session, Command::Next), 6);
    call(&mut session, Move::Next(Some(By::Solution)));
    work(&mut session, 50.0);
    assert_eq!(act(&mut session, Command::Cancel), 6);
    assert_eq!(settled(&mut session), [5, 6]);
}

#[test]
fn moves_keep_to_the_range_and_its_ends_hand_the_key_on() {
    let mut session = open(&[("n", "4"), ("from", "7"), ("to", "12"), ("by", "queen")]);
    assert!(session.use_of("PageUp", Focus::Field, false) == KeyUse::Leave(false));
    assert_eq!(
        [Command::Next, Command::Next, Command::Go(Target::Step(0)), Command::Go(Target::END)]
            .map(|c| act(&mut session, c)),
        [9, 12, 7, 12]
    );
    assert!(session.use_of("ArrowRight", Focus::Nothing, false) == KeyUse::Leave(true));
}

#[test]
fn every_question_is_judged_as_the_engine_then_moves() {
    for options in [
        [("n", "5"), ("rule", "leftmost")],
        [("n", "5"), ("rule", "rightmost")],
        [("n", "4"), ("program", "arithmetic")],
    ] {
        let mut session = open(&[options[0], options[1], ("predict", "on")]);
        let (mut places, mut slides) = (0, 0);
        while session.is_asking() {
            let (answer, question) =
                session.search.quiz.as_ref().map(|quiz| (quiz.answer(), plain(&quiz.question))).unwrap();
            act(&mut session, Command::Guess(answer));
            assert!(session.announcement.starts_with("Right."), "{}", session.announcement);
            let (view, words) = (session.view(), question.split(' ').collect::<Vec<_>>());
            if let ["Row", _, "has", queen, "in", "cell", _, "of", list, ..] = words[..] {
                let members = view.tapes()[if list == "Us." { 1 } else { 2 }].list.members().iter().take(view.puzzle.n);
                let place =
                    members.map(|member| view.puzzle.queen(member)).position(|found| found == queen.parse().ok());
                assert_eq!(place.map(|index| index + 1), answer);
                slides += 1;
            } else {
                assert_eq!(view.moment.layers.column_of(view.moment.row.unwrap()), answer);
                places += 1;
            }
            act(&mut session, Command::Next);
        }
        assert!(places > 25 && slides > 10, "{places} {slides}");
    }
}

#[test]
fn a_wrong_guess_is_explained_from_the_layers() {
    for (step, guess, words) in [
        ("7", 2, "No. Column 2 is attacked: queen 1 holds this down-diagonal. Queen 2 goes in column 3."),
        ("7", 4, "No. Column 4 is free too, but pq takes the first free one. Queen 2 goes in column 3."),
        ("15", 3, "No. Column 3 is free, but she has been tried there already. Queen 2 goes in column 4."),
    ] {
        let mut session = open(&[("n", "4"), ("step", step), ("predict", "on")]);
        act(&mut session, Command::Guess(Some(guess)));
        assert_eq!(session.announcement, words);
    }
}

#[test]
fn the_tour_shows_what_it_speaks_of_and_then_goes_back() {
    let source = EXPERIMENTS[0].source(Version::Peano);
    let mut session = open(&[("n", "6"), ("step", "50"), ("source", &source)]);
    let shown = [
        "Solution",
        "Solution",
        "goes in",
        "gets its goal",
        "goes in",
        "Queen 2",
        "Queen 3",
        "and queen 1",
        "Backtrack",
        "Solution",
        "Solution",
    ];
    for (stop, words) in shown.into_iter().enumerate() {
        act(&mut session, Command::Tour(Some(stop)));
        assert!(narrate(&session.view()).spoken().contains(words), "stop {stop}");
        assert_eq!(session.bookmark().get("source"), Some(&*source));
    }
    assert_eq!((act(&mut session, Command::Tour(Some(STOPS.len()))), session.options.n), (50, 6));
}

#[test]
fn typed_text_outlives_errors_experiments_and_the_tour() {
    let (mut session, text) = (open(&[("n", "4")]), "pqs(0,_,_,_).\npq(");
    session.apply(Command::Type(Field::Source, text.into()));
    session.apply(Command::Submit(Field::Source));
    assert!(session.forms.source_error.as_ref().unwrap().contains("line 2"));
    assert_eq!(session.text(&Field::Source), text);
    for experiment in &EXPERIMENTS {
        act(&mut session, Command::Fill(Field::Source, experiment.source(Version::Peano)));
    }
    act(&mut session, Command::Tour(Some(0)));
    act(&mut session, Command::Tour(None));
    assert_eq!(session.forms.replaced_source.as_deref(), Some(text));

    // A program of the user's own that runs is kept too, when a built-in one takes its place.
    let own = format!("% mine\n{}", Version::Peano.source());
    session.apply(Command::Type(Field::Source, own.clone()));
    act(&mut session, Command::Submit(Field::Source));
    act(&mut session, Command::Choose(vec![("source", String::new()), ("program", "arithmetic".into())]));
    assert_eq!(session.forms.replaced_source, Some(own));
}

#[test]
fn the_scrubber_marks_the_answers_once_they_are_counted() {
    let mut session = open(&[("n", "4")]);
    assert!(!session.track().known);
    while session.work_in_background().is_some() {}
    let track = session.track();
    assert_eq!((track.known, track.last, track.marks.len(), track.marks[0]), (true, 97, 2, 39_000 / 97));
}

#[test]
fn a_queen_who_is_placed_on_her_way_back_is_predicted_there() {
    let mut session = open(&[("n", "4"), ("predict", "on"), ("source", &EXPERIMENTS[2].source(Version::Peano))]);
    let KeyUse::Apply(guess) = session.use_of("4", Focus::Nothing, false) else { panic!("a digit is a guess") };
    act(&mut session, guess);
    assert_eq!(session.announcement, "Right. Queen 1 goes in column 4.");
}

#[test]
fn the_proof_that_is_checked_is_that_of_the_text_in_the_editor() {
    let (mut session, text) = (open(&[("n", "4")]), EXPERIMENTS[0].source(Version::Peano));
    session.apply(Command::Type(Field::Source, "pqs(".into()));
    act(&mut session, Command::Prove);
    assert!(session.forms.source_error.is_some() && !session.is_open(Panel::Specification));
    session.apply(Command::Type(Field::Source, text.clone()));
    act(&mut session, Command::Prove);
    assert!(session.options.source == Some(text) && session.search.obligations.is_some());
}
