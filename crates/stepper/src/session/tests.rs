use super::*;
use crate::options::{By, Claim, Panel, Settings};
use prolog::timeline::{Target, finish, finish_within};
use prolog::{Kind, Term};
use queens::{EXPERIMENTS, Layer, Version};
use std::cell::Cell;

const PLENTY_MS: f64 = 10_000.0;

/// The clock ticks a millisecond at each reading, so that no test depends on real time.
fn work(session: &mut Session, slice_ms: f64) {
    thread_local!(static NOW: Cell<f64> = const { Cell::new(0.0) });
    let deadline = NOW.get() + slice_ms;
    while session.navigator().is_moving() && NOW.get() < deadline {
        finish_within(1, || session.advance_move(NOW.replace(NOW.get() + 1.0)));
    }
}

pub(super) fn finish_background(session: &mut Session) {
    while finish(|| session.advance_background()).is_some() {}
}

pub(super) fn open(options: &[(&str, &str)]) -> Session {
    let mut session = Session::new(Settings::from_texts(options));
    work(&mut session, PLENTY_MS);
    session
}

/// The step that the command leads to.
pub(super) fn act(session: &mut Session, command: Command) -> u64 {
    session.apply(command);
    work(session, PLENTY_MS);
    session.position().step
}

fn call(session: &mut Session, to: Move) {
    session.queue_move(to, Completion::new(|_| {}));
}

fn completed_steps(session: &mut Session) -> Vec<u64> {
    let step = |notification| match notification {
        Notification::Completed(_, state) => Some(state.step),
        _ => None,
    };
    session.take_notifications().into_iter().filter_map(step).collect()
}

pub(super) fn press(session: &Session, key: &str, focus: Focus) -> KeyUse {
    key_use(session, key, focus, Clicker::Widget)
}

#[test]
fn a_scripts_next_waits_for_its_own_long_seek() {
    let mut session = open(&[("n", "16")]);
    call(&mut session, Move::To(Target::Step(600_000_000)));
    call(&mut session, Move::Next(None));
    work(&mut session, 250.0);
    assert!(session.navigator().progress().unwrap().contains("of 600,000,000"));
    work(&mut session, PLENTY_MS);
    assert_eq!(completed_steps(&mut session), [600_000_000, 600_000_001]);
}

#[test]
fn by_own_passes_over_the_library_but_not_over_what_it_calls_back() {
    let source = "even(X) :- 0 is X mod 2. p(L) :- maplist(even,[2,4]), reverse([a],L).";
    let mut session = open(&[("source", source), ("query", "p(L)"), ("by", "own")]);
    let forward: Vec<u64> = (0..9).map(|_| act(&mut session, Command::Next)).collect();
    assert_eq!(forward, [1, 2, 4, 5, 8, 9, 11, 15, 16]);
    let back: Vec<u64> = (0..3).map(|_| act(&mut session, Command::Previous)).collect();
    assert_eq!(back, [15, 11, 9]);
}

#[test]
fn a_key_steps_over_the_selected_goal_and_escape_cancels_that() {
    let source = "p :- reverse([a],_), between(1,inf,_), fail.";
    let mut session = open(&[("source", source), ("query", "p"), ("step", "1")]);
    assert_eq!(press(&session, "s", Focus::Nothing), KeyUse::Apply(Command::StepOver));
    assert_eq!(act(&mut session, Command::StepOver), 6);
    act(&mut session, Command::Go(Target::Step(0)));
    session.apply(Command::StepOver);
    work(&mut session, 3.0);
    assert_eq!(press(&session, "Escape", Focus::Nothing), KeyUse::Apply(Command::Cancel));
    assert_eq!(act(&mut session, Command::Cancel), 0);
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
    assert_eq!(completed_steps(&mut session), [5, 6]);
}

#[test]
fn moves_keep_to_the_range_and_its_ends_hand_the_key_on() {
    let mut session = open(&[("n", "4"), ("from", "7"), ("to", "12"), ("by", "queen")]);
    assert_eq!(press(&session, "PageUp", Focus::Field), KeyUse::Leave(Direction::Back));
    let commands = [Command::Next, Command::Next, Command::Go(Target::Step(0)), Command::Go(Target::END)];
    assert_eq!(commands.map(|command| act(&mut session, command)), [9, 12, 7, 12]);
    assert_eq!(press(&session, "ArrowRight", Focus::Nothing), KeyUse::Leave(Direction::Forward));
}

#[test]
fn every_question_is_judged_as_the_engine_then_moves() {
    for (n, variant) in [("5", ("rule", "leftmost")), ("5", ("rule", "rightmost")), ("4", ("program", "arithmetic"))] {
        let mut session = open(&[("n", n), variant, ("predict", "on")]);
        let mut places = 0;
        let mut slides = 0;
        while session.navigator().predictor().is_asking() {
            let answer = session.navigator().predictor().quiz().unwrap().answer();
            let question = session.messages().announcement().to_string();
            act(&mut session, Command::Guess(answer));
            assert!(session.messages().announcement().starts_with("Right."), "{}", session.messages().announcement());
            let queens = session.view().queens.unwrap();
            let words: Vec<&str> = question.split(' ').collect();
            let shown = if let ["Row", _, "has", queen, "in", "cell", _, "of", list, ..] = words[..] {
                slides += 1;
                let layer = if list == "Us." { Layer::Up } else { Layer::Down };
                let mut members = queens.tapes()[layer].list.members().iter().take(queens.puzzle.n());
                members.position(|member| queens.puzzle.queen(member) == queen.parse().ok()).map(|index| index + 1)
            } else {
                places += 1;
                queens.board.layers.columns.column_of(queens.board.row.unwrap())
            };
            assert_eq!(shown.map_or(Guess::Nowhere, Guess::Place), answer);
            act(&mut session, Command::Next);
        }
        assert!(places > 25 && slides > 10, "{places} {slides}");
    }
}

#[test]
fn the_first_question_shows_the_lists_as_row_1_will_have_them() {
    let session = open(&[("step", "0"), ("predict", "on")]);
    let up = &session.view().queens.unwrap().tapes().up.list;
    assert_eq!(*up.end(), Term::var("Us0"));
    assert_eq!(up.members().len(), 7);
}

#[test]
fn a_slide_is_explained_with_the_way_that_the_rows_go() {
    for (rule, step, verdict) in [
        ("leftmost", "9", "One row down, Ds slides 1 to the right"),
        ("rightmost", "2", "One row up, Us slides 1 to the right"),
    ] {
        let mut session = open(&[("n", "4"), ("rule", rule), ("step", step), ("predict", "on")]);
        act(&mut session, Command::Next);
        assert!(session.messages().announcement().starts_with(verdict), "{}", session.messages().announcement());
    }
}

#[test]
fn a_wrong_guess_is_explained_from_the_layers() {
    for (step, column, words) in [
        ("7", 2, "No. Column 2 is attacked: queen 1 holds this down-diagonal. Queen 2 goes in column 3."),
        ("7", 4, "No. Column 4 is free too, but pq takes the first free one. Queen 2 goes in column 3."),
        ("15", 3, "No. Column 3 is free, but she has been tried there already. Queen 2 goes in column 4."),
    ] {
        let mut session = open(&[("n", "4"), ("step", step), ("predict", "on")]);
        act(&mut session, Command::Guess(Guess::Place(column)));
        assert_eq!(session.messages().announcement(), words);
    }
}

const FRUIT: &str = "pick(X,[X|_]). pick(X,[_|T]) :- pick(X,T). ripe(b). ripe(c). ripe(d).";

fn predict_fruit(step: &str) -> Session {
    open(&[("source", FRUIT), ("query", "pick(X,[a,b]), ripe(X), X == c"), ("predict", "on"), ("step", step)])
}

#[test]
fn any_program_is_asked_about_its_clauses_and_its_backtracking() {
    let mut session = predict_fruit("0");
    let mut answers = Vec::new();
    while session.exploration().state().kind != Kind::Done {
        if let Some(quiz) = session.navigator().predictor().quiz().filter(|quiz| quiz.is_open()) {
            let right = quiz.question().candidates.into_iter().find(|candidate| candidate.guess == quiz.answer());
            answers.push((session.position().step, right.unwrap().label.rsplit(": ").next().unwrap().to_string()));
        }
        act(&mut session, Command::Next);
    }
    // Step 5 leaves `b == c`, which is built in. At step 6 the newer choice point, ripe(b), has nothing that fits.
    let labels = ["(1)", "None", "pick(X,[a,b])", "(1)", "(3)", "pick(X,[b])", "None", "The search ends"];
    let expected = [0, 1, 2, 3, 4, 6, 7, 8].into_iter().zip(labels.map(String::from));
    assert_eq!(answers, expected.collect::<Vec<_>>());
}

#[test]
fn a_wrong_guess_at_a_clause_or_a_choice_point_is_explained() {
    for (step, label, words) in [
        ("0", "(2)", "No. Clauses are tried from the top. Clause (1) is the first that fits."),
        ("1", "(3)", "No. (3) clashes: a ≠ b. No clause fits, so the goal fails."),
        (
            "6",
            "ripe(b)",
            "No. Nothing that is left there fits. Prolog undoes the later bindings, and goes on with pick(X,[b]).",
        ),
        ("6", "pick(X,[a,b])", "No. That goal has nothing left to try."),
    ] {
        let mut session = predict_fruit(step);
        let candidates = session.navigator().predictor().question().unwrap().candidates;
        let chosen = candidates.iter().find(|candidate| candidate.label.ends_with(label)).unwrap();
        act(&mut session, Command::Guess(chosen.guess));
        assert!(session.messages().announcement().starts_with(words), "{}", session.messages().announcement());
    }
}

#[test]
fn the_goal_to_go_back_to_is_offered_as_it_was_called_and_on_any_button() {
    let source = "append([],Ys,Ys). append([X|Xs],Ys,[X|Zs]) :- append(Xs,Ys,Zs).";
    let right_button = |query, step: u64| {
        let session = open(&[("source", source), ("query", query), ("predict", "on"), ("step", &step.to_string())]);
        let quiz = session.navigator().predictor().quiz().unwrap();
        quiz.question().candidates.into_iter().enumerate().find(|(_, it)| it.guess == quiz.answer()).unwrap()
    };
    assert_eq!(right_button("append(Xs,Ys,[a,b])", 1).1.label, "1: append(Xs,Ys,[a,b])");
    let places: Vec<usize> = (0..24).map(|answer| right_button("append(Xs,Ys,Zs)", 2 * answer + 1).0).collect();
    for place in 0..5 {
        assert!(places.iter().filter(|&&right| right == place).count() < 12, "{places:?}");
    }
}

#[test]
fn the_first_questions_about_a_slide_take_in_both_diagonals() {
    let mut session = open(&[("predict", "on")]);
    let mut lists = Vec::new();
    while lists.len() < 4 {
        let words = session.navigator().predictor().question().map(|question| question.words.to_string());
        lists.extend(
            ["Us", "Ds"]
                .into_iter()
                .find(|list| words.as_ref().is_some_and(|words| words.contains(&format!("{list}. Where")))),
        );
        act(&mut session, Command::Next);
    }
    assert_eq!(lists, ["Us", "Ds", "Us", "Ds"]);
}

#[test]
fn a_guess_at_the_pinned_column_is_explained_by_the_pin() {
    let mut session = open(&[("query", "pqs(4,[_,_,1,_],_,_)"), ("predict", "on")]);
    act(&mut session, Command::Guess(Guess::Place(3)));
    let verdict = session.messages().announcement();
    assert!(verdict.starts_with("No. The query pins queen 1 to column 3, but pq"), "{verdict}");
    assert!(verdict.ends_with("Queen 1 goes in column 1."), "{verdict}");
}

#[test]
fn a_queen_who_is_placed_on_her_way_back_is_predicted_there() {
    let mut session = open(&[("n", "4"), ("predict", "on"), ("source", &EXPERIMENTS[2].source(Version::Peano))]);
    let KeyUse::Apply(guess) = press(&session, "4", Focus::Nothing) else { panic!("a digit is a guess") };
    act(&mut session, guess);
    assert_eq!(session.messages().announcement(), "Right. Queen 1 goes in column 4.");
}

#[test]
fn a_view_is_a_choice_of_panels_that_a_link_keeps() {
    let mut session = open(&[("n", "4"), ("step", "9")]);
    act(&mut session, Command::ToggleDrawer(Panel::Tree));
    let views = NamedView::offered(session.exploration().problem(), session.options().screen);
    for view in views.iter().filter(|view| view.drawer.is_none()) {
        assert_eq!(act(&mut session, Command::ShowView(view.clone())), 9);
        assert!(!session.options().shows_terms(), "{}", view.label);
        assert_eq!(session.drawers().list(), []);
        assert!(view.is_shown(Session::new(session.bookmark()).options(), &[]), "{}", view.label);
    }
    act(&mut session, Command::ShowView(views[0].clone()));
    assert_eq!(session.bookmark(), Settings::from_texts(&[("n", "4"), ("step", "9")]));
}

#[test]
fn drawers_that_the_options_ask_for_close_and_open_one_at_a_time() {
    let mut session = open(&[("n", "4"), ("panels", "menu,tree,share")]);
    for (drawer, then_open) in [
        (Panel::Tree, &[Panel::Share][..]),
        (Panel::Tree, &[Panel::Share, Panel::Tree]),
        (Panel::Solutions, &[Panel::Solutions]),
    ] {
        act(&mut session, Command::ToggleDrawer(drawer));
        assert_eq!(session.drawers().list(), then_open);
    }
}

#[test]
fn the_scrubber_marks_the_answers_once_they_are_counted() {
    let mut session = open(&[("n", "4")]);
    assert!(!session.navigator().track(session.options()).is_known);
    finish_background(&mut session);
    let marks = [39, 58].map(|step| step * Track::LENGTH / 97).into();
    assert_eq!(
        session.navigator().track(session.options()),
        Track { first: 0, last: 97, is_known: true, thumb: 0, marks }
    );
}

#[test]
fn the_example_opens_the_proof_where_it_breaks() {
    let wrong_pq = Version::Peano.source().replace("[I|_],[I|_],[I|_]", "[I|_],[_|_],[I|_]");
    for (source, headline) in [
        (EXPERIMENTS[0].source(Version::Peano), "H is not in S, though"),
        (EXPERIMENTS[1].source(Version::Peano), "H is not in S, though"),
        (wrong_pq, "B₂ is not in S"),
        (Version::Peano.source().into(), "S_pq"),
    ] {
        for (n, step) in [("4", "0"), ("4", "6"), ("8", "0")] {
            let mut session = open(&[("n", n), ("step", step), ("source", &source), ("claim", "together")]);
            act(&mut session, Command::ShowProof);
            let page = crate::scene::panels::proof::page(&session.view()).unwrap();
            assert!(session.on_screen().shows_proof() && page.claim.starts_with(headline), "{n} {step} {page:?}");
        }
    }
}

#[test]
fn running_to_a_use_of_a_clause_keeps_to_the_range() {
    let mut session = open(&[("n", "4"), ("from", "6"), ("to", "20"), ("clause", "3")]);
    let run = |session: &mut Session, key| match press(session, key, Focus::Nothing) {
        KeyUse::Apply(command) => act(session, command),
        other => panic!("{other:?}"),
    };
    assert_eq!(["u", "u", "u"].map(|key| run(&mut session, key)), [9, 16, 18]);
    assert_eq!(run(&mut session, "u"), 18);
    assert_eq!(session.messages().notice(), Some("No later step in this range uses clause (3)."));
    assert_eq!(["U", "U", "U", "U"].map(|key| run(&mut session, key)), [16, 9, 6, 6]);
    assert_eq!(session.messages().notice(), Some("No earlier step in this range uses clause (3)."));
}

#[test]
fn a_long_run_to_a_use_shows_progress_and_can_be_cancelled() {
    let mut session = open(&[("n", "20"), ("step", "30")]);
    session.apply(Command::RunToUse { clause: 1, direction: Direction::Forward });
    work(&mut session, 250.0);
    assert!(session.navigator().progress().unwrap().starts_with("Searching, at step "));
    assert_eq!(act(&mut session, Command::Cancel), 30);
    assert!(!session.navigator().is_moving());
}

#[test]
fn the_clicker_turns_the_proofs_pages_and_is_handed_on_at_both_ends() {
    let mut session = open(&[("n", "4"), ("step", "39"), ("panels", "proof")]);
    assert_eq!(press(&session, "PageUp", Focus::Nothing), KeyUse::Leave(Direction::Back));
    for &claim in &Claim::pages()[1..] {
        let KeyUse::Apply(command) = press(&session, "PageDown", Focus::Nothing) else { panic!("{claim:?}") };
        assert_eq!(act(&mut session, command), 39);
        assert_eq!(session.options().claim, claim);
    }
    assert!(session.messages().announcement().starts_with("Recurrence alone"));
    assert_eq!(press(&session, "PageDown", Focus::Nothing), KeyUse::Leave(Direction::Forward));
    call(&mut session, Move::Next(None));
    work(&mut session, PLENTY_MS);
    assert_eq!(completed_steps(&mut session), [40]);
}

#[test]
fn a_detached_session_keeps_its_step_and_what_it_has_found_and_moves_on_from_there() {
    let mut session = open(&[("source", "p(X) :- atom_chars(Y,[X,a]), q(Y). q(_) :- q(_)."), ("query", "p(b)")]);
    act(&mut session, Command::Go(Target::Step(2)));
    finish_background(&mut session);
    let (error, track) = (session.error().unwrap(), session.navigator().track(session.options()));
    assert_eq!(act(&mut session, Command::Detach), 2);
    assert_eq!((session.error(), session.navigator().track(session.options())), (Some(error), track));
    assert_eq!([Command::Next, Command::Previous].map(|command| act(&mut session, command)), [3, 2]);
    assert_eq!(prolog::inspect(&session.exploration().step().inspector).unwrap().goals, ["q(ba)"]);
}
