use super::STOPS;
use crate::options::{Align, By, Key, Panel, Setting, Theme};
use crate::scene::{Mark, Picture, Region, stage};
use crate::session::tests::{act, open};
use crate::session::{Command, Session};
use picture::svg::shown_size;
use picture::{Light, Size, Tone};
use prolog::Numerals;
use queens::{EXPERIMENTS, Version};

/// The stage above the tour's bar, in windows of 1280×720, 1024×768, 640×360 and 390×664.
const HALL: Size = Size::new(1280.0, 500.0);
const FRAMES: [Size; 4] = [HALL, Size::new(1024.0, 560.0), Size::new(640.0, 200.0), Size::new(390.0, 370.0)];

fn at_stop(title: &str) -> Session {
    let mut session = open(&[]);
    act(&mut session, Command::VisitStop(STOPS.iter().position(|stop| stop.title.contains(title)).unwrap()));
    session
}

fn picture(session: &Session, frame: Size) -> Picture {
    stage(&session.view(), &session.options().panels, frame)
}

/// The marks at any depth, within the groups of this class if one is given.
fn marks<'a>(among: &'a [Mark], class: Option<&str>) -> Vec<&'a Mark> {
    let own = |mark: &'a Mark| match mark {
        Mark::Group { group, marks: inner } => marks(inner, class.filter(|&class| class != group.class)),
        _ => Vec::from_iter(class.is_none().then_some(mark)),
    };
    among.iter().flat_map(own).collect()
}

#[test]
fn each_stop_shows_what_it_speaks_of_and_the_tour_then_goes_back() {
    let source = EXPERIMENTS[0].source(Version::Peano);
    let mut session = open(&[("n", "6"), ("step", "50"), ("source", &source)]);
    let narrations = [
        "Solution 1",
        "Cs = [3,1,4,2]",
        "Queen 1 goes in column 2",
        "Queen 1 goes in column 2",
        "Row 1 gets its goal",
        "clause (3) binds each to 1",
        "Queen 2 cannot stand in column 2. Queen 1 holds this column.",
        "Queen 2 cannot stand in column 2",
        "queen 1 holds this up-diagonal",
        "Queen 1 holds this down-diagonal",
        "Queen 2 goes in column 4",
        "Queen 2 goes in column 4",
        "Queen 3 has run out of columns",
        "queen 2 leaves column 3",
        "Solution 1",
    ];
    assert_eq!(narrations.len(), STOPS.len());
    for (stop, words) in narrations.into_iter().enumerate() {
        act(&mut session, Command::VisitStop(stop));
        assert!(session.view().narration().spoken().contains(words), "stop {stop}");
        assert!(!session.options().shows(Panel::Caption) && !session.on_screen().tour_page().unwrap().has_strayed);
        assert_eq!(session.bookmark().text(Key::Source).as_ref(), Some(&source));
    }
    assert_eq!(act(&mut session, Command::VisitStop(STOPS.len())), 50);
    assert_eq!(session.options().n, 6);
}

#[test]
fn no_stop_scrolls_and_a_hall_can_read_each() {
    for stop in STOPS {
        let session = at_stop(stop.title);
        for frame in FRAMES {
            let picture = picture(&session, frame);
            let is_cut = |mark: &&Mark| matches!(mark, Mark::Text { text, .. } if text.to_string().contains('…'));
            assert_eq!(marks(&picture.marks, Some("program")).into_iter().find(is_cut), None, "{frame:?}");
            for &panel in stop.pictures {
                let area = picture.region(Region::Panel(panel)).unwrap();
                assert!(area.bottom() <= frame.height && area.height > 60.0, "{} {panel:?} {frame:?}", stop.title);
            }
        }
        for mark in marks(&picture(&session, HALL).marks, None) {
            let Mark::Text { font, text, .. } = mark else { continue };
            assert!(shown_size(font.size) >= 16.0, "“{text}” has {} px at “{}”", font.size, stop.title);
        }
    }
}

#[test]
fn the_shift_shows_two_rows_lists_and_marks_only_its_own_pattern() {
    for (title, pattern, lists) in [
        ("slides left", "[_|Us]", "row 1 [_|Us] _ 1 row 2 Us 1"),
        ("slides right", "[_|Ds]", "row 1 Ds 1 row 2 [_|Ds] _ 1"),
    ] {
        let picture = picture(&at_stop(title), HALL);
        let texts = |class| {
            marks(&picture.marks, Some(class)).into_iter().filter_map(|mark| match mark {
                Mark::Text { text, .. } => Some(text),
                _ => None,
            })
        };
        assert_eq!(texts("seen-from").map(ToString::to_string).collect::<Vec<_>>().join(" "), lists);
        let marked = texts("program").flat_map(|text| text.spans()).filter(|span| span.tone != Tone::Plain);
        assert_eq!(marked.map(|span| (&*span.text, span.light)).collect::<Vec<_>>(), [(pattern, Some(Light::Bound))]);
        assert!(["clause used", "clause clash"].into_iter().all(|class| texts(class).count() == 0));
    }
}

#[test]
fn away_from_its_stop_the_tour_tells_what_is_on_screen() {
    let mut session = at_stop("slides left");
    act(&mut session, Command::Next);
    let page = session.on_screen().tour_page().unwrap();
    assert_eq!((page.title.to_string().as_str(), page.has_strayed), ("Queen 2 cannot stand in column 2.", true));
    assert_eq!(session.view().queens.unwrap().only_layer, None);
    act(&mut session, Command::Previous);
    assert_eq!(session.on_screen().tour_page().unwrap().title.to_string(), "One row down, Us slides left.");

    let mut session = at_stop("Nobody");
    act(&mut session, Command::set(Setting::Align(Some(Align::Column))));
    assert!(session.on_screen().tour_page().unwrap().has_strayed);
}

#[test]
fn preferences_chosen_during_the_tour_stay() {
    let mut session = open(&[("n", "6")]);
    act(&mut session, Command::VisitStop(0));
    act(&mut session, Command::set(Setting::Numerals(Some(Numerals::Peano))));
    act(&mut session, Command::set(Setting::Theme(Some(Theme::Dark))));
    for command in [Command::VisitStop(1), Command::LeaveTour] {
        act(&mut session, command);
        let options = session.options();
        assert_eq!((options.numerals, options.theme), (Numerals::Peano, Theme::Dark));
    }
}

#[test]
fn the_tour_moves_by_step_and_gives_the_stride_back() {
    let mut session = open(&[("by", "solution")]);
    let step = act(&mut session, Command::VisitStop(6));
    assert_eq!([Command::Next, Command::Previous].map(|command| act(&mut session, command)), [step + 1, step]);
    act(&mut session, Command::LeaveTour);
    assert_eq!(session.options().by, By::Solution);

    act(&mut session, Command::VisitStop(6));
    act(&mut session, Command::set(Setting::By(Some(By::Queen))));
    assert_eq!((session.configuration().tour_stop(), session.options().by), (None, By::Queen));
}
