use super::ShareChange::{
    self, ChooseColours, ChooseFormat, ChooseKind, ChooseTool, FirstPage, LastPage, ToggleCrop, ToggleLoop, TogglePanel,
};
use super::ShareKind;
use crate::export::{Format, SlideTool, fragment, live_picture};
use crate::options::{Claim, Key, Panel, Setting, Settings, Theme};
use crate::scene::{Mark, Picture, Region};
use crate::session::tests::{act, open};
use crate::session::{Command, Completion, Field, Length, Move, RangeMark, Session};
use picture::{ColourScheme, Ink, Size};
use prolog::timeline::{Range, Target, finish};

const SHARE: Command = Command::ToggleDrawer(Panel::Share);

fn sharing(options: &[(&str, &str)]) -> Session {
    let mut session = open(options);
    act(&mut session, SHARE);
    change(&mut session, ChooseKind(ShareKind::Slides));
    session
}

fn change(session: &mut Session, change: ShareChange) -> u64 {
    act(session, Command::ChangeShare(change))
}

fn mark_range(session: &mut Session, mark: RangeMark) -> u64 {
    act(session, Command::MarkRange(mark))
}

fn go(session: &mut Session, step: u64) -> u64 {
    act(session, Command::Go(Target::Step(step)))
}

fn length(session: &mut Session) -> String {
    while session.share().slide().length() == Length::Counting {
        finish(|| session.advance_background());
    }
    session.share().slide().length().to_string()
}

fn snippet(session: &mut Session, tool: SlideTool) -> String {
    change(session, ChooseTool(tool));
    length(session);
    session.share().slide().snippet().unwrap()
}

fn link(session: &Session) -> String {
    fragment(session.share().link_settings().texts())
}

#[test]
fn the_user_passes_a_mark_to_set_another_and_is_back_in_the_range_afterwards() {
    let mut session = sharing(&[("n", "4"), ("from", "6"), ("to", "15"), ("step", "15")]);
    assert_eq!(act(&mut session, Command::Next), 16);
    assert_eq!(mark_range(&mut session, RangeMark::EndHere), 16);
    assert_eq!(go(&mut session, 2), 2);
    assert_eq!(mark_range(&mut session, RangeMark::StartHere), 2);
    assert_eq!(session.options().range, Range { from: 2, to: 16 });
    assert_eq!(go(&mut session, 30), 30);
    assert_eq!(act(&mut session, SHARE), 16);
    assert_eq!(act(&mut session, Command::Next), 16);
}

#[test]
fn a_script_and_play_keep_to_the_range_in_share() {
    let mut session = sharing(&[("n", "4"), ("from", "6"), ("to", "15")]);
    session.queue_move(Move::To(Target::Step(30)), Completion::new(|_| {}));
    assert_eq!(act(&mut session, Command::Notify(None)), 15);
    assert_eq!(act(&mut session, Command::TogglePlay), 6);
}

#[test]
fn a_mark_on_the_wrong_side_clears_the_other_and_no_mark_moves_the_widget() {
    let mut session = sharing(&[("n", "4"), ("from", "6"), ("to", "15")]);
    for (step, mark, range) in [
        (20, RangeMark::StartHere, Range { from: 20, ..Range::ALL }),
        (10, RangeMark::EndHere, Range { from: 0, to: 10 }),
        (10, RangeMark::StartHere, Range { from: 10, to: 10 }),
        (12, RangeMark::Clear, Range::ALL),
    ] {
        go(&mut session, step);
        assert_eq!((mark_range(&mut session, mark), session.options().range), (step, range));
    }
}

#[test]
fn a_mark_completes_a_range_that_was_typed() {
    let mut session = sharing(&[("n", "4"), ("to", "15")]);
    act(&mut session, Command::Fill(Field::From, "20".into()));
    assert!(session.forms().range_error().is_some());
    go(&mut session, 25);
    mark_range(&mut session, RangeMark::EndHere);
    assert_eq!(session.options().range, Range { from: 20, to: 25 });
    assert!(session.forms().range_error().is_none());
}

#[test]
fn the_count_follows_the_range_and_the_stride() {
    for (options, expected) in [
        (&[("n", "4")][..], "Steps 0 to 39: 40 slides, or 39 clicks."),
        (&[("n", "4"), ("from", "6"), ("to", "15"), ("by", "queen")], "Steps 6 to 15: 4 slides, or 3 clicks."),
        (&[("n", "4"), ("step", "50")], "No range is marked, so the slide opens at step 50."),
        (&[("from", "6"), ("to", "7")], "Steps 6 to 7: 2 slides, or 1 click."),
        (&[("from", "6"), ("to", "6")], "Step 6: 1 slide, with no clicks."),
        (&[("to", "500")], "Steps 0 to 500: 501 slides, or 500 clicks. A file holds 500 at most."),
        (&[("to", "2000")], "More than 2,000 slides. Mark an earlier end."),
        (&[("panels", "menu,proof"), ("claims", "s,b1,b2")], "The proof’s pages: 3 slides, or 2 clicks."),
        (&[("to", "9"), ("predict", "on")], "Steps 0 to 9: 10 slides. Predict’s questions add clicks."),
        (&[("panels", "menu,compare")], "The same at every step: 1 slide, with no clicks."),
    ] {
        assert_eq!(length(&mut sharing(options)), expected);
    }
}

#[test]
fn a_snippet_has_the_ticked_panels_and_ends_where_the_count_does() {
    let mut session = sharing(&[("n", "4"), ("step", "9")]);
    change(&mut session, TogglePanel(Panel::Layers));
    change(&mut session, TogglePanel(Panel::Program));
    let iframe = snippet(&mut session, SlideTool::Iframe);
    assert!(
        iframe.contains("#n=4&amp;step=9&amp;terms=off&amp;panels=board,tapes,caption&amp;theme=light\""),
        "{iframe}"
    );
    mark_range(&mut session, RangeMark::StartHere);
    assert!(
        snippet(&mut session, SlideTool::Marp)
            .contains(r#" n="4" from="9" to="39" terms="off" panels="board,tapes,caption" "#)
    );
    assert!(snippet(&mut session, SlideTool::Jupyter).contains(r#" panels="board,tapes,caption,controls""#));
    assert!(snippet(&mut session, SlideTool::Slidev).contains("clicks: 30\n"));
    change(&mut session, ToggleLoop);
    assert!(snippet(&mut session, SlideTool::Reveal).contains(r#" loop="on""#));
    assert!(
        !session.configuration().chosen().is_set(Key::Panels) && !session.configuration().chosen().is_set(Key::Loop)
    );
}

#[test]
fn only_panels_that_show_something_are_offered_and_the_last_stays_ticked() {
    let mut session = sharing(&[("source", "a."), ("query", "a"), ("panels", "menu,board,caption")]);
    assert!(
        session.share().ticks().iter().all(|tick| ![Panel::Board, Panel::Tapes, Panel::Proof].contains(&tick.panel))
    );
    change(&mut session, TogglePanel(Panel::Caption));
    assert_eq!(session.share().panels(), [Panel::Caption]);
    assert!(session.messages().notice().unwrap().starts_with("A picture needs a panel"));
    change(&mut session, TogglePanel(Panel::Program));
    assert_eq!(session.messages().notice(), None);
}

#[test]
fn a_slide_that_is_made_from_the_editor_has_the_program() {
    for options in [&[("n", "4")][..], &[("source", "a :- !."), ("query", "a")]] {
        let mut session = open(options);
        act(&mut session, Command::ToggleEditor);
        act(&mut session, SHARE);
        assert!(session.share().panels().contains(&Panel::Program));
        assert_eq!(session.share().panels(), sharing(options).share().panels());
    }
}

#[test]
fn the_pages_of_the_proof_are_marked_for_the_slide_alone() {
    let mut session = sharing(&[("n", "4"), ("panels", "menu,proof")]);
    for (mark, expected, shown) in [
        (LastPage(Claim::Head), &Claim::pages()[..11], Claim::Head),
        (FirstPage(Claim::B2), &[Claim::B2, Claim::Head], Claim::B2),
        (FirstPage(Claim::CoveredAlone), &[Claim::CoveredAlone, Claim::RecurrentAlone], Claim::CoveredAlone),
        (LastPage(Claim::SPqs), &[Claim::SPq, Claim::SPqs], Claim::SPqs),
    ] {
        change(&mut session, mark);
        let options = session.share().source().options;
        assert_eq!((&options.claims[..], options.claim), (expected, shown));
    }
    assert_eq!(length(&mut session), "The proof’s pages: 2 slides, or 1 click.");
    assert!(snippet(&mut session, SlideTool::Reveal).contains(r#" claims="s-pq,s-pqs""#));
    act(&mut session, Command::set(Setting::Claim(Some(Claim::Levels))));
    assert_eq!(session.share().source().options.claim, Claim::SPqs);
    assert_eq!(session.options().claims, Claim::pages());
}

#[test]
fn the_link_has_the_drawers_that_are_open_and_never_share() {
    use Panel::{Share, Solutions, Specification, Tree};
    for (panels, toggled, expected) in [
        ("", &[Share][..], ""),
        ("menu,board", &[Tree, Share], "&panels=menu,board,tree"),
        ("menu,board", &[Solutions, Share], "&panels=menu,board,solutions"),
        ("menu,board", &[Specification, Share], "&panels=menu,board,specification"),
        ("menu,board,editor", &[Share], "&panels=menu,board,editor"),
        ("menu,board,tree", &[Share], "&panels=menu,board,tree"),
        ("menu,board,tree", &[Tree, Share], "&panels=menu,board"),
        ("menu,board,tree,share", &[], "&panels=menu,board,tree"),
        ("menu,board,tree,share", &[Tree], "&panels=menu,board"),
        ("share", &[], ""),
    ] {
        let mut session = open(&[("n", "4"), ("panels", panels)]);
        for &drawer in toggled {
            act(&mut session, Command::ToggleDrawer(drawer));
        }
        assert_eq!(link(&session), format!("n=4&step=0{expected}"), "{panels} {toggled:?}");
    }
}

#[test]
fn the_link_leaves_out_what_gave_way_to_a_drawer_and_the_drawer_comes_back() {
    let mut session = open(&[("n", "4")]);
    act(&mut session, Command::ToggleDrawer(Panel::Tree));
    act(&mut session, SHARE);
    let linked = Session::new(session.share().link_settings());
    assert!(linked.options().shows(Panel::Board) && !linked.options().shows(Panel::Program));
    act(&mut session, SHARE);
    assert_eq!((session.drawers().list(), linked.drawers().list()), (&[Panel::Tree][..], &[Panel::Tree][..]));
}

#[test]
fn the_link_opens_a_step_past_the_marks_and_a_stop_of_the_tour() {
    let mut session = sharing(&[("n", "5"), ("to", "15")]);
    assert_eq!(link(&session), "n=5&step=0&to=15");
    go(&mut session, 20);
    assert_eq!(link(&session), "n=5&step=20");
    let step = act(&mut session, Command::VisitStop(0));
    act(&mut session, SHARE);
    assert!(link(&session).starts_with(&format!("n=4&step={step}&")), "{}", link(&session));
}

#[test]
fn a_slide_whose_start_is_marked_at_step_0_opens_there() {
    let mut session = sharing(&[("n", "4")]);
    mark_range(&mut session, RangeMark::StartHere);
    go(&mut session, 10);
    let snippet = snippet(&mut session, SlideTool::Reveal);
    assert!(snippet.contains(r#"<queen-layers n="4" from="0" to="39" "#), "{snippet}");
    assert_eq!(length(&mut session), "Steps 0 to 39: 40 slides, or 39 clicks.");
}

#[test]
fn a_slide_looks_from_a_row_only_if_it_opens_at_that_step() {
    for (from, has_row) in [("", true), ("35", true), ("34", false)] {
        let mut session = sharing(&[("n", "4"), ("from", from), ("step", "35"), ("row", "3")]);
        assert_eq!(snippet(&mut session, SlideTool::Reveal).contains(r#" row="3""#), has_row, "{from}");
        assert!(link(&session).contains("&row=3"));
    }
}

#[test]
fn a_figure_starts_with_what_the_screen_is_about() {
    use Panel::{Board, Derivation, Goals, Layers, Program, Sld, Tapes};
    let general = [("source", "a."), ("query", "a")];
    for (options, format, expected) in [
        (&[("n", "4")][..], Format::Png, &[Board, Layers][..]),
        (&[("program", "select")], Format::Png, &[Board]),
        (&[("panels", "menu,board,program,caption,goals")], Format::Tikz, &[Goals]),
        (&[("panels", "menu,derivation,caption")], Format::Svg, &[Derivation]),
        (&[("panels", "menu,tapes,program")], Format::Svg, &[Tapes, Program]),
        (&general, Format::Svg, &[Sld]),
        (&general, Format::Tikz, &[Program, Sld]),
    ] {
        let mut session = sharing(options);
        let of_slides = session.share().panels();
        change(&mut session, ChooseKind(ShareKind::Figure));
        change(&mut session, ChooseFormat(format));
        assert_eq!(session.share().panels(), expected, "{options:?}");
        change(&mut session, TogglePanel(Panel::Output));
        change(&mut session, ChooseKind(ShareKind::Slides));
        assert_eq!(session.share().panels(), of_slides);
    }
}

#[test]
fn a_figure_is_cropped_unless_a_whole_slide_is_asked_for() {
    let mut session = sharing(&[("n", "4"), ("step", "9")]);
    change(&mut session, ChooseKind(ShareKind::Figure));
    assert!(session.share().preview().unwrap().size.height < 500.0);
    change(&mut session, ToggleCrop);
    assert_eq!(session.share().preview().unwrap().size, Size::new(1280.0, 720.0));
}

#[test]
fn pictures_are_light_unless_dark_is_chosen_and_a_link_keeps_the_theme() {
    use Theme::{Auto, Dark, Light};
    for (theme, expected) in [("auto", [Auto, Light, Light]), ("dark", [Dark, Dark, Light])] {
        let mut session = sharing(&[("theme", theme)]);
        let themes = [ShareKind::Link, ShareKind::Slides, ShareKind::Figure].map(|kind| {
            change(&mut session, ChooseKind(kind));
            session.share().theme()
        });
        assert_eq!(themes, expected);
        change(&mut session, ChooseColours(ColourScheme::Dark));
        assert_eq!(session.share().theme(), Dark);
    }
}

/// The widget that a snippet makes, at the step on screen.
fn pasted(session: &mut Session) -> Session {
    let snippet = snippet(session, SlideTool::Reveal);
    let attributes: Vec<&str> = snippet.split_once("<queen-layers").unwrap().1.split('"').collect();
    let pairs = attributes.chunks_exact(2).map(|pair| (pair[0].trim_matches([' ', '=']), pair[1]));
    let mut live = Session::new(Settings::from_texts(&pairs.filter(|(name, _)| *name != "style").collect::<Vec<_>>()));
    act(&mut live, Command::Notify(None));
    go(&mut live, session.position().step);
    live
}

/// Each text but the footer's, with its place and size. A grey note may move along its line to make room for a button.
fn texts(marks: &[Mark]) -> Vec<String> {
    let texts_of = |mark: &Mark| match mark {
        Mark::Text { baseline, font, text } if font.ink == Ink::Muted => vec![format!("{text} at {}", baseline.y)],
        Mark::Text { baseline, font, text } => vec![format!("{text} at {baseline:?} in {}", font.size)],
        Mark::Group { group, .. } if group.class == "slide-footer" => Vec::new(),
        Mark::Group { marks, .. } => texts(marks),
        Mark::Rect { .. } | Mark::Path { .. } => Vec::new(),
    };
    marks.iter().flat_map(texts_of).collect()
}

#[test]
fn the_preview_the_live_slide_and_the_exported_slide_have_one_layout() {
    let append =
        [("source", "append([],L,L). append([H|T],L,[H|R]) :- append(T,L,R)."), ("query", "append(X,Y,[1,2,3])")];
    let screens: [&[(&str, &str)]; 9] = [
        &[("n", "8")],
        &[("n", "4"), ("terms", "on"), ("align", "cell")],
        &[("n", "4"), ("panels", "menu,board,tapes,caption")],
        &[("n", "4"), ("panels", "menu,board,program,caption,sld")],
        &[("n", "4"), ("panels", "menu,board,program,caption,goals")],
        &[("n", "4"), ("program", "select")],
        &append,
        &[append[0], append[1], ("panels", "menu,sld")],
        &[append[0], append[1], ("panels", "menu,program,caption,unification")],
    ];
    let shapes = [
        ("16:9", [(960.0, 540.0), (832.0, 468.0), (1920.0, 1080.0)]),
        ("4:3", [(960.0, 720.0), (800.0, 600.0), (1024.0, 768.0)]),
    ];
    for (screen, (aspect, boxes)) in screens.into_iter().flat_map(|screen| shapes.map(|shape| (screen, shape))) {
        let mut session = sharing(&[screen, &[("to", "7"), ("aspect", aspect)]].concat());
        let frames = crate::export::testing::frames_of(session.share().source()).unwrap();
        for frame in [&frames[0], &frames[frames.len() - 1]] {
            go(&mut session, frame.step);
            let preview = session.share().preview().unwrap();
            assert!(*preview == frame.picture, "{screen:?} {aspect}");
            let live = pasted(&mut session);
            for room in boxes.map(|(width, height)| Size::new(width, height)) {
                let picture = live_picture(&live.view(), &live.on_screen().stage_panels(), room);
                assert_eq!(picture.size, preview.size);
                let live_texts = texts(&picture.marks);
                let moved: Vec<String> =
                    texts(&preview.marks).into_iter().filter(|text| !live_texts.contains(text)).collect();
                assert_eq!(moved, [""; 0], "{screen:?} {aspect} at step {}", frame.step);
            }
            assert!(screen[0] != append[0] || is_tree_whole(&preview), "{screen:?} {aspect}");
        }
    }
}

fn is_tree_whole(picture: &Picture) -> bool {
    let [tree, window] = [Region::Canvas, Region::Window].map(|of| picture.region(of(Panel::Sld)));
    tree.zip(window).is_none_or(|(tree, window)| tree.width < window.width + 1.0 && tree.height < window.height + 1.0)
}
