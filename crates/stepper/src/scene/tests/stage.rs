use super::{FIVE_PANELS, all_words, at};
use crate::options::{Options, Panel, Settings};
use crate::scene::stage::Stage;
use crate::scene::*;
use picture::{Face, Font, Ink, Rect, Size};
use prolog::timeline::{Range, Target, Timeline};
use prolog::{Engine, Program, Rule, read_program, read_term};
use std::rc::Rc;

const SLIDE: Size = Size::new(1280.0, 620.0);
const PHONE: Size = Size::new(390.0, 660.0);

fn area(picture: &Picture, panel: Panel) -> Rect {
    picture.region(Region::Panel(panel)).unwrap()
}

/// The picture of one step of any program, with all five panels asked for.
fn general_picture(source: &str, query: &str, step: u64) -> Picture {
    let program = Rc::new(Program::new(&read_program(source).unwrap(), Rule::Leftmost, |_| false));
    let mut timeline = Timeline::new(Engine::new(program, &[read_term(query).unwrap()]));
    let transition = timeline.reach(Target::Step(step), Range::ALL);
    let report = timeline.report(&transition);
    let options = Options::resolve(&Settings::default());
    let data = StepData::new(Rc::new(timeline.inspector_at(&transition.after).clone()), transition.after);
    stage(&View::new(&data, &report, &options), &FIVE_PANELS, SLIDE)
}

#[test]
fn every_set_of_panels_fills_its_frame_without_overlap() {
    let frames = [("4", Size::new(960.0, 700.0)), ("8", Size::new(960.0, 540.0)), ("32", Size::new(1920.0, 960.0))];
    for subset in 1..32 {
        let shown: Vec<Panel> = (0..5).filter(|bit| subset >> bit & 1 == 1).map(|bit| FIVE_PANELS[bit]).collect();
        for (n, frame) in frames {
            let picture = at(&[("n", n)], 0, |view| stage(view, &shown, frame));
            assert_eq!(picture.size, frame);
            let rects: Vec<Rect> = shown.iter().map(|&panel| area(&picture, panel)).collect();
            let covered: f32 = rects.iter().map(|rect| rect.width * rect.height).sum();
            // Square grids of one size cannot fill every frame.
            let has_grids = shown.starts_with(&[Panel::Board, Panel::Layers]);
            assert!(has_grids || covered > 0.83 * frame.width * frame.height, "{shown:?}");
            for (index, a) in rects.iter().enumerate() {
                assert!(a.right() <= frame.width && a.bottom() <= frame.height);
                let is_apart = |b: &Rect| a.right() < b.x || b.right() < a.x || a.bottom() < b.y || b.bottom() < a.y;
                assert!(rects[..index].iter().all(is_apart), "{shown:?}");
            }
        }
    }
}

#[derive(Debug)]
struct MadeUp;

impl PicturePanel for MadeUp {
    fn wish(&self, _view: &View) -> Option<Wish> {
        Some(Wish { size: Size::square(500.0), place: Place::Side })
    }

    fn draw(&self, picture: &mut Picture, view: &View, area: Rect) {
        let words = format!("made up at step {}", view.step.position.step);
        picture.centred(area.centre(), Font::new(20.0, Face::Regular, Ink::Text), words);
    }

    fn describe(&self, _view: &View) -> Option<String> {
        Some("A made-up panel.".into())
    }
}

#[test]
fn a_new_panel_only_says_what_it_wishes_for() {
    // The made-up panel borrows the name of a panel that the picture does not otherwise have.
    let name = Panel::Output;
    let draw = |others: &[Panel], frame: Size| {
        at(&[("n", "4")], 7, |view| {
            let mut stage = Stage::of(view, others, frame);
            stage.add(name, &MadeUp);
            stage.draw()
        })
    };
    let alone = draw(&[], SLIDE);
    assert!(area(&alone, name).width > 0.95 * SLIDE.width && area(&alone, name).height > 0.95 * SLIDE.height);
    assert_eq!(all_words(&alone.marks), "made up at step 7");
    let is_described =
        |mark: &Mark| matches!(mark, Mark::Group { group, .. } if group.label.as_deref() == Some("A made-up panel."));
    assert!(alone.marks.iter().any(is_described));

    let beside = draw(&FIVE_PANELS, SLIDE);
    assert_eq!(area(&beside, name).height, area(&alone, name).height);
    assert!(FIVE_PANELS.iter().all(|&panel| area(&beside, panel).right() < area(&beside, name).x));

    let scrolled = draw(&FIVE_PANELS, PHONE);
    assert_eq!(area(&scrolled, name).height, 500.0);
    assert!(FIVE_PANELS.iter().all(|&panel| area(&scrolled, panel).bottom() < area(&scrolled, name).y));
}

#[test]
fn a_program_without_queens_has_its_clauses_and_caption() {
    let picture = general_picture("app([],L,L). app([H|T],L,[H|R]) :- app(T,L,R).", "app([a],[b],Z)", 1);
    let regions: Vec<Region> = picture.regions.iter().map(|area| area.region).collect();
    assert_eq!(regions, [Panel::Program, Panel::Caption].map(Region::Panel));
    let words = all_words(&picture.marks);
    for expected in
        ["(1) app([],L,L). [a] ≠ []", "app(T,L,R). used", "Clause (2) fits: Z becomes [a|R₁].", "app([a],[b],Z)"]
    {
        assert!(words.contains(expected), "{words}");
    }
}

#[test]
fn a_long_program_shows_the_clause_in_use() {
    let facts: String = (1..=40).map(|number| format!("fact{number}. ")).collect();
    let words = all_words(&general_picture(&facts, "fact30", 1).marks);
    assert!(words.contains("(30) fact30. used") && words.contains(" to 31 of 40"), "{words}");
    assert!(!words.contains("fact1."), "{words}");
}

#[test]
fn a_long_program_shows_the_clauses_that_predict_asks_about() {
    let source = format!("go :- last. {} last.", (1..=40).map(|number| format!("fact{number}. ")).collect::<String>());
    at(&[("source", &source), ("query", "go"), ("predict", "on")], 1, |view| {
        assert!(all_words(&stage(view, &[Panel::Program], PHONE).marks).contains("(42) last."));
    });
}

#[test]
fn on_a_phone_the_panel_that_a_view_is_about_is_in_sight() {
    for subject in [Panel::Goals, Panel::Unification, Panel::Sld, Panel::Derivation] {
        at(&[("panels", &format!("board,program,caption,{}", subject.name()))], 52, |view| {
            assert!(area(&stage(view, &view.options.panels, PHONE), subject).bottom() < PHONE.height, "{subject:?}");
        });
    }
}

#[test]
fn a_frame_with_no_room_does_no_harm() {
    at(&[("n", "8")], 52, |view| {
        for frame in [Size::square(0.0), Size::square(17.0), Size::new(1280.0, 1.0), Size::new(1.0, 720.0)] {
            assert_eq!(stage(view, &FIVE_PANELS, frame).size.width, frame.width);
        }
    });
}
