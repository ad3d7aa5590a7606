use crate::examples::EXAMPLES;
use crate::session::tests::{act, open};
use crate::session::{Command, Field, Session, Unsaved};
use prolog::Location;
use prolog::timeline::Target;
use queens::{BuiltInProgram, EXPERIMENTS, Version};
use strum::VariantArray;

fn type_text(session: &mut Session, text: &str) {
    session.apply(Command::Type(Field::Source, text.into()));
    session.apply(Command::Review);
}

fn messages(session: &Session) -> Vec<&str> {
    session.editor().remarks().iter().map(|remark| remark.message.as_str()).collect()
}

#[test]
fn warnings_follow_the_typing_and_count_as_running_only_once_it_runs() {
    let mut session = open(&[]);
    type_text(&mut session, "put(a).\ngo :- putt(a).");
    assert_eq!(messages(&session), ["Line 2: Unknown predicate putt/1. Did you mean put/1?"]);
    assert_eq!(session.editor().running_warnings(), None);
    act(&mut session, Command::Submit(Field::Source));
    assert_eq!(session.editor().status(session.exploration()), "This program waits for a query. It has 1 warning.");
    type_text(&mut session, "put(a).");
    assert!(messages(&session).is_empty());
    assert_eq!(session.editor().running_warnings().unwrap().in_figures(), "1");
}

#[test]
fn a_count_that_was_given_up_says_so() {
    let session = open(&[("source", &"a(X).\n".repeat(60)), ("query", "a(1)")]);
    assert_eq!(
        session.editor().status(session.exploration()),
        "This is the program that runs. It has 50 warnings or more."
    );
}

#[test]
fn a_text_that_cannot_run_is_never_said_to() {
    let mut session = open(&[("source", "a.\nb(.")]);
    assert!(session.editor().status(session.exploration()).starts_with("This text cannot run"));
    assert_eq!(session.editor().visited(), None);
    for visits in 1..=2 {
        act(&mut session, Command::Submit(Field::Source));
        assert_eq!(session.editor().visited().unwrap().location, Some(Location { line: 2, column: 3 }));
        assert_eq!(session.editor().visits(), visits);
    }
}

#[test]
fn a_change_that_is_undone_is_no_change() {
    let mut session = open(&[]);
    type_text(&mut session, "a(");
    type_text(&mut session, Version::Peano.source());
    assert_eq!(session.editor().status(session.exploration()), "This is the program that runs.");
}

#[test]
fn the_built_in_programs_and_their_experiments_have_no_warning() {
    let mut session = open(&[]);
    for &version in Version::VARIANTS {
        type_text(&mut session, version.source());
        assert_eq!(messages(&session), [""; 0]);
        for experiment in &EXPERIMENTS {
            type_text(&mut session, &experiment.source(version));
            assert_eq!(messages(&session), [""; 0]);
        }
    }
}

#[test]
fn each_example_opens_on_a_query_that_has_an_answer() {
    let mut session = open(&[("rule", "rightmost"), ("from", "90")]);
    for example in EXAMPLES {
        assert_eq!(act(&mut session, Command::OpenExample(example)), 0);
        assert_eq!(session.options().source.as_deref(), Some(example.source));
        act(&mut session, Command::Go(Target::Answer(1)));
        assert_eq!((session.error(), session.position().answers), (None, 1), "{}", example.name);
        assert_eq!(session.editor().replaced(), None);
    }
}

#[test]
fn every_own_text_can_be_had_back_with_its_query() {
    let mut session = open(&[("source", "a(1)."), ("query", "a(X)")]);
    act(&mut session, Command::OpenExample(&EXAMPLES[0]));
    type_text(&mut session, "half(");
    act(&mut session, Command::OpenExample(&EXAMPLES[0]));
    assert_eq!(session.text(&Field::Source), EXAMPLES[0].source);
    for text in ["half(", "a(1).", "half(", "a(1)."] {
        act(&mut session, Command::ReturnToOwnText);
        assert_eq!(session.text(&Field::Source), text);
    }
    assert_eq!(session.options().query.as_deref(), Some("a(X)"));
}

#[test]
fn running_an_edit_sets_nothing_aside() {
    let mut session = open(&[("source", "a(1).")]);
    type_text(&mut session, "a(2).");
    act(&mut session, Command::Submit(Field::Source));
    assert_eq!(session.editor().unsaved("a(2).", session.options()), Unsaved::default());
    assert_eq!(session.editor().unsaved("a(1).", session.options()).draft.as_deref(), Some("a(2)."));
}

#[test]
fn a_new_session_recovers_what_was_unsaved_and_runs_none_of_it() {
    let mut earlier = open(&[]);
    type_text(&mut earlier, "first.");
    act(&mut earlier, Command::OpenBuiltIn(BuiltInProgram::Peano));
    type_text(&mut earlier, "second(X).");
    let mut session = open(&[]);
    session.recover(earlier.editor().unsaved(Version::Peano.source(), earlier.options()));
    assert_eq!((session.text(&Field::Source).as_str(), messages(&session).len()), ("second(X).", 1));
    assert_eq!(session.editor().replaced().unwrap().text, "first.");
    assert_eq!(session.options().source, None);
}

#[test]
fn an_own_text_comes_back_with_the_options_that_ran_it() {
    let edited = format!("% Mine.\n{}", BuiltInProgram::Select.source());
    let mut session = open(&[("n", "4"), ("program", "select"), ("source", &edited)]);
    act(&mut session, Command::OpenBuiltIn(BuiltInProgram::Peano));
    act(&mut session, Command::ReturnToOwnText);
    assert_eq!(session.options().program, BuiltInProgram::Select);
    assert_eq!(session.editor().status(session.exploration()), "This is the program that runs.");
}

#[test]
fn a_new_mistake_takes_the_place_of_the_message_about_an_earlier_text() {
    let mut session = open(&[("source", "a.\nb(.")]);
    assert!(session.error().is_some());
    type_text(&mut session, "a.\nb.\nc(.");
    assert_eq!((session.error(), messages(&session).len()), (None, 1));

    let faulty = "go :- missing.";
    let mut session = open(&[("source", faulty), ("query", "go"), ("step", "2")]);
    let fault = session.error().unwrap();
    type_text(&mut session, "go :- missing(.");
    assert_eq!(session.error().as_ref(), Some(&fault), "it is of use while the text is being mended");
    act(&mut session, Command::Submit(Field::Source));
    assert_eq!(session.error(), None);
    act(&mut session, Command::Fill(Field::Source, faulty.into()));
    assert_eq!(session.error(), Some(fault));
}
