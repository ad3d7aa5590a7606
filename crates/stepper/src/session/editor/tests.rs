use super::{OwnText, merge_own_texts};
use crate::examples::{EXAMPLES, NEW_PROGRAM};
use crate::options::{Key, Panel, Screen, Setting};
use crate::session::tests::{act, open};
use crate::session::{Command, Field, Session};
use crate::text::editor::{
    PICTURE_BEFORE_NEW_ERROR, PICTURE_OF_BUILT_IN, PICTURE_OF_EARLIER_TEXT, PICTURE_WITHOUT_SKIPPED,
};
use prolog::timeline::Target;
use prolog::{Kind, Location};
use queens::{BuiltInProgram, EXPERIMENTS, Version};
use strum::VariantArray;

const FAMILY: &str = "parent(ann,bob).\nparent(bob,cy).\nancestor(X,Y) :- parent(X,Y).\n";

fn type_text(session: &mut Session, text: &str) {
    session.apply(Command::Type(Field::Source, text.into()));
    act(session, Command::EndTyping);
}

fn messages(session: &Session) -> Vec<&str> {
    session.editor().remarks().list().iter().map(|remark| remark.message.as_str()).collect()
}

fn earlier_texts(session: &Session) -> Vec<&str> {
    session.editor().earlier_texts().iter().map(|own| own.text.as_str()).collect()
}

fn pictured_text(session: &Session) -> Option<&'static str> {
    session.editor().pictured_text(session.exploration())
}

fn answer_count(session: &mut Session) -> u64 {
    act(session, Command::Go(Target::END));
    session.position().answers
}

#[test]
fn a_query_that_is_asked_straight_after_typing_runs_on_the_new_text() {
    let mut session = open(&[]);
    session.apply(Command::Type(Field::Source, FAMILY.into()));
    act(&mut session, Command::Fill(Field::Query, "ancestor(X,Y)".into()));
    assert_eq!((answer_count(&mut session), session.error()), (2, None));
    assert_eq!(session.bookmark().text(Key::Source).as_deref(), Some(FAMILY));
}

#[test]
fn a_query_outlives_a_slip_in_its_predicate() {
    let mut session = open(&[("source", FAMILY), ("query", "ancestor(X,Y)")]);
    type_text(&mut session, &FAMILY.replace("ancestor", "ancester"));
    assert_eq!(session.text(&Field::Query), "ancestor(X,Y)");
    assert!(session.error().unwrap().contains("ancester"));
    type_text(&mut session, FAMILY);
    assert_eq!((answer_count(&mut session), session.error()), (2, None));
}

#[test]
fn a_query_that_was_typed_without_enter_runs_with_the_next_text() {
    let mut session = open(&[]);
    session.apply(Command::Type(Field::Query, "parent(X,Y)".into()));
    type_text(&mut session, FAMILY);
    assert_eq!(answer_count(&mut session), 2);
}

#[test]
fn a_text_with_an_error_is_shared_while_the_picture_stays_and_says_so() {
    let mut session = open(&[("source", FAMILY), ("query", "parent(X,Y)"), ("step", "2")]);
    let broken = format!("{FAMILY}oops(");
    type_text(&mut session, &broken);
    assert_eq!((session.position().answers, session.options().screen), (2, Screen::General));
    assert_eq!(pictured_text(&session), Some(PICTURE_OF_EARLIER_TEXT));
    assert_eq!(session.bookmark().text(Key::Source), Some(broken));

    act(&mut session, Command::Fill(Field::Query, "oops(X".into()));
    assert_eq!((session.text(&Field::Query).as_str(), session.position().answers), ("oops(X", 2));
    session.apply(Command::Type(Field::Query, "oops(X)".into()));
    type_text(&mut session, &format!("{FAMILY}oops(1)."));
    assert_eq!((pictured_text(&session), answer_count(&mut session)), (None, 1));
}

#[test]
fn asking_a_query_runs_the_text_without_its_faulty_clause() {
    for (query, asked) in [("", "parent(X,Y)"), ("parent(X,Y)", "parent(X,Y)"), ("parent(X,Y)", "ancestor(X,Y)")] {
        let mut session = open(&[("source", FAMILY), ("query", query)]);
        type_text(&mut session, &format!("oops(1 2).\nparent(cy,di).\n{FAMILY}"));
        act(&mut session, Command::Fill(Field::Query, asked.into()));
        assert_eq!((answer_count(&mut session), pictured_text(&session)), (3, Some(PICTURE_WITHOUT_SKIPPED)));
        assert!(session.error().unwrap().starts_with("Syntax error at line 1, column 8"));
    }
}

#[test]
fn a_text_that_runs_without_a_clause_follows_typing_until_there_is_a_new_error() {
    let text = "q(1).\np(X) :- q(X) q(X).\n";
    let mut session = open(&[("source", text), ("query", "q(X)")]);
    assert!(session.error().unwrap().ends_with("That clause is skipped.") && messages(&session)[0].contains("line 2"));
    assert_eq!((answer_count(&mut session), pictured_text(&session)), (1, Some(PICTURE_WITHOUT_SKIPPED)));
    type_text(&mut session, &format!("q(0).\n{text}"));
    assert_eq!((answer_count(&mut session), pictured_text(&session)), (2, Some(PICTURE_WITHOUT_SKIPPED)));
    type_text(&mut session, &format!("q(0.\n{text}"));
    assert_eq!((answer_count(&mut session), pictured_text(&session)), (2, Some(PICTURE_BEFORE_NEW_ERROR)));
    assert_eq!(messages(&session).len(), 2);
    type_text(&mut session, "q(1).");
    assert_eq!((answer_count(&mut session), pictured_text(&session), session.error()), (1, None, None));
}

#[test]
fn an_opened_file_with_an_error_runs_if_it_suits_the_query() {
    let mut session = open(&[("source", FAMILY), ("query", "parent(X,Y)")]);
    act(&mut session, Command::OpenFile { name: "a.pl".into(), text: "parent(a,b).\noops(.".into() });
    assert_eq!((answer_count(&mut session), pictured_text(&session)), (1, Some(PICTURE_WITHOUT_SKIPPED)));
    act(&mut session, Command::OpenFile { name: "b.pl".into(), text: "other.\nslip(.".into() });
    assert_eq!(pictured_text(&session), Some(PICTURE_BEFORE_NEW_ERROR));
    act(&mut session, Command::OpenFile { name: "c.pl".into(), text: "another.\noops(.".into() });
    assert_eq!(pictured_text(&session), Some(PICTURE_BEFORE_NEW_ERROR));
}

#[test]
fn a_directive_that_is_not_obeyed_as_written_is_an_error() {
    for (directive, words) in [("retract(n(5))", "line 3 fails"), ("assertz(n(2))", "line 3 adds a clause between")] {
        let session =
            open(&[("source", &format!(":- dynamic n/1.\nn(1).\n:- {directive}.\nn(3).")), ("query", "n(X)")]);
        assert!(session.error().unwrap().contains(words), "{directive}");
    }
}

#[test]
fn a_link_with_an_error_opens_the_editor_on_it() {
    let mut session = open(&[("source", "a.\nb(.")]);
    assert!(session.on_screen().is_editing() && session.error().is_some());
    assert_eq!((pictured_text(&session), session.editor().remarks().visited()), (Some(PICTURE_OF_BUILT_IN), None));
    type_text(&mut session, "a.\nb.\nc(.");
    assert_eq!((session.error(), messages(&session).len()), (None, 1));
    for visits in 1..=2 {
        act(&mut session, Command::Submit(Field::Source));
        let remarks = session.editor().remarks();
        assert_eq!(remarks.visited().unwrap().location, Some(Location { line: 3, column: 3 }));
        assert_eq!(remarks.visits(), visits);
    }
}

#[test]
fn an_edit_keeps_the_step_or_the_end() {
    let mut session = open(&[("source", FAMILY), ("query", "parent(X,Y)"), ("step", "1")]);
    let more = format!("parent(cy,di).\n{FAMILY}");
    type_text(&mut session, &more);
    assert_eq!(session.position().step, 1);
    answer_count(&mut session);
    type_text(&mut session, &format!("parent(di,eve).\nparent(eve,fay).\n{more}"));
    assert_eq!((session.position().kind, session.position().answers), (Kind::Done, 5));
}

#[test]
fn typing_is_never_changed_under_the_caret() {
    let mut session = open(&[]);
    let longer = format!("{}\n", Version::Peano.source());
    type_text(&mut session, &longer);
    assert_eq!(session.text(&Field::Source), longer);
    type_text(&mut session, Version::Peano.source());
    assert_eq!((&session.options().source, earlier_texts(&session).len()), (&None, 0));
}

#[test]
fn clauses_keep_their_numbers_around_an_edit_that_does_not_run() {
    let numbered = |session: &Session| -> Vec<String> {
        let text = session.editor().text();
        let places = session.editor().clause_places();
        let all = places.on_line(&(0..text.len()));
        all.iter().map(|place| format!("{} {}", place.clause + 1, &text[place.span.clone()])).collect()
    };
    let mut session = open(&[("source", "\u{feff}é(1).\r\n:- dynamic b/0.\r\na(2). c --> [].")]);
    assert_eq!(numbered(&session), ["1 é(1).", "2 a(2).", "3 c --> []."]);
    type_text(&mut session, "é(1).\n:- dynamic b/0.\na(è, 2. c --> [].");
    assert_eq!(numbered(&session), ["1 é(1).", "3 c --> []."]);

    let session = open(&[("source", &format!("unreached.\n{}", Version::Peano.source()))]);
    assert_eq!(numbered(&session)[0], "1 pqs(0,_,_,_).");
}

#[test]
fn the_program_can_be_typed_in_on_a_page_but_not_on_a_slide() {
    let general = [("source", FAMILY), ("query", "parent(X,Y)")];
    let with_panels = |panels| open(&[general[0], general[1], ("panels", panels)]).on_screen().is_editing();
    assert_eq!(["", "program,sld", "program,controls", "sld,editor"].map(with_panels), [true, false, false, true]);

    let mut in_deck = open(&general);
    in_deck.set_on_slide(true);
    for mut session in [in_deck, open(&[])] {
        assert!(session.on_screen().offers_edit() && !session.on_screen().is_editing());
        act(&mut session, Command::ToggleEditor);
        assert!(session.on_screen().is_editing());
    }
}

#[test]
fn the_editor_stays_when_typing_brings_the_queens_screen() {
    let mut session = open(&[("source", FAMILY)]);
    type_text(&mut session, Version::Arithmetic.source());
    assert!(session.options().screen == Screen::Queens && session.on_screen().is_editing());
}

#[test]
fn warnings_follow_the_typing_and_a_count_that_was_given_up_says_so() {
    let mut session = open(&[]);
    type_text(&mut session, "put(a).\ngo :- putt(a).");
    assert_eq!(messages(&session), ["Line 2: Unknown predicate putt/1. Did you mean put/1?"]);
    type_text(&mut session, &"a(X).\n".repeat(60));
    assert_eq!(session.editor().remarks().warnings().unwrap().in_words(), "50 warnings or more");
}

#[test]
fn the_built_in_programs_and_their_experiments_have_no_warning() {
    let mut session = open(&[]);
    let experiments = |&version: &Version| EXPERIMENTS.iter().map(move |experiment| experiment.source(version));
    let built_in = BuiltInProgram::VARIANTS.iter().map(|program| program.source().to_string());
    for text in built_in.chain(Version::VARIANTS.iter().flat_map(experiments)) {
        type_text(&mut session, &text);
        assert_eq!(messages(&session), [""; 0]);
    }
}

#[test]
fn each_example_opens_on_a_query_that_has_an_answer() {
    let mut session = open(&[("rule", "rightmost"), ("from", "90")]);
    for example in EXAMPLES.iter().chain([&NEW_PROGRAM]) {
        assert_eq!(act(&mut session, Command::OpenExample(example)), 0);
        assert_eq!(session.options().source.as_deref(), Some(example.source));
        assert_eq!(session.editor().file_name(), example.file_name);
        act(&mut session, Command::Go(Target::Answer(1)));
        assert_eq!((session.error(), session.position().answers), (None, 1), "{}", example.name);
        assert_eq!(earlier_texts(&session), [""; 0]);
    }
}

#[test]
fn every_own_text_can_be_had_back_with_its_name_and_its_options() {
    let edited = format!("% Mine.\n{}", BuiltInProgram::Select.source());
    let mut session = open(&[("program", "select"), ("query", "queens(4,Qs)")]);
    act(&mut session, Command::OpenFile { name: "hw3.pl".into(), text: edited.clone() });
    act(&mut session, Command::OpenBuiltIn(BuiltInProgram::Peano));
    type_text(&mut session, "half(");
    act(&mut session, Command::OpenExample(&EXAMPLES[0]));
    assert_eq!(earlier_texts(&session), [&edited, "half("]);

    act(&mut session, Command::ReturnToText(0));
    assert_eq!((answer_count(&mut session), session.editor().file_name()), (2, "hw3.pl".into()));
    assert_eq!(session.options().program, BuiltInProgram::Select);
    assert_eq!(earlier_texts(&session), ["half("]);
}

#[test]
fn a_text_outlives_the_tour_and_the_hosts_choice_of_another() {
    let mut session = open(&[("n", "4")]);
    type_text(&mut session, "pq(");
    act(&mut session, Command::VisitStop(0));
    act(&mut session, Command::LeaveTour);
    assert_eq!(session.text(&Field::Source), "pq(");
    session.apply(Command::Type(Field::Source, "mine.".into()));
    session.set_options(vec![Setting::Source(Some("theirs.".into()))]);
    assert_eq!((session.text(&Field::Source).as_str(), earlier_texts(&session)), ("theirs.", vec!["mine."]));
}

#[test]
fn an_unsaved_text_is_offered_once_and_not_run() {
    let mut earlier = open(&[("source", "linked.")]);
    let kept = |session: &Session| session.editor().texts_to_keep(session.configuration());
    assert_eq!(kept(&earlier), []);
    type_text(&mut earlier, "typed(X).");

    let mut session = open(&[]);
    session.recover(kept(&earlier));
    assert_eq!((session.editor().offered_text(), &session.options().source), (Some(0), &None));
    act(&mut session, Command::Next);
    assert_eq!((session.editor().offered_text(), earlier_texts(&session)), (None, vec!["typed(X)."]));

    act(&mut earlier, Command::NoteSaved);
    assert_eq!(kept(&earlier), []);
}

#[test]
fn two_tabs_keep_each_others_texts_but_not_their_own_earlier_versions() {
    let texts = |texts: &[&str]| -> Vec<OwnText> { texts.iter().map(|&text| OwnText::new(text.into())).collect() };
    let merged = merge_own_texts(texts(&["mine(1).", "other."]), &texts(&["mine(1)."]), texts(&["mine(2)."]));
    assert_eq!(merged, texts(&["other.", "mine(2)."]));
}

#[test]
fn the_proof_that_is_checked_is_that_of_the_text_on_screen() {
    let mut session = open(&[("n", "4")]);
    session.apply(Command::Type(Field::Source, "pqs(".into()));
    act(&mut session, Command::CheckProof);
    assert!(session.editor().refusal().is_some());
    assert!(!session.drawers().is_open(Panel::Specification));

    let text = EXPERIMENTS[0].source(Version::Peano);
    session.apply(Command::Type(Field::Source, text.clone()));
    act(&mut session, Command::CheckProof);
    assert_eq!(session.options().source, Some(text));
    assert!(session.exploration().survey().obligations().is_some());
}
