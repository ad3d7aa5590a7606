//! The panels `sld` and `derivation`.

use super::{all_words, at, group, lines};
use crate::export::slide;
use crate::options::{Options, Panel, Settings};
use crate::scene::sld_data::{SldPart, SldRequest};
use crate::scene::{Action, FigureFit, Group, Mark, Pan, PanelKind, Picture, Region, View, allowed_pan, stage};
use picture::{Point, Rect, Size};
use prolog::timeline::Range;
use queens::Version;
use std::rc::Rc;

const SLIDE: Size = Size::new(1280.0, 620.0);
const FRAMES: [Size; 3] = [SLIDE, Size::new(620.0, 620.0), Size::new(390.0, 660.0)];
const PICK: &str = "pick(X,[X|_]). pick(X,[_|T]) :- pick(X,T). big(X,L) :- pick(X,L), X > 2.";

/// Calls `look` with the view of one step of any program.
fn general<T>(source: &str, query: &str, options: &[(&str, &str)], step: u64, look: impl FnOnce(&View) -> T) -> T {
    at(&[&[("source", source), ("query", query)], options].concat(), step, look)
}

/// A group with a name, and the first rectangle in it.
#[derive(Debug)]
struct Part {
    group: Group,
    name: String,
    rect: Rect,
}

fn parts(marks: &[Mark], origin: Point) -> Vec<Part> {
    let mut found = Vec::new();
    for mark in marks {
        let Mark::Group { group, marks } = mark else { continue };
        let offset = group.offset.unwrap_or_default();
        match (&group.label, marks.first()) {
            (Some(name), Some(Mark::Rect { rect, .. })) if !group.class.starts_with("tool") => {
                found.push(Part { group: group.clone(), name: name.clone(), rect: rect.moved(origin) });
            }
            _ => found.extend(parts(marks, Point::new(origin.x + offset.x, origin.y + offset.y))),
        }
    }
    found
}

fn drawn(view: &View, panel: Panel) -> Vec<Part> {
    parts(&stage(view, &[panel], SLIDE).marks, Point::default())
}

fn names(view: &View, panel: Panel) -> Vec<String> {
    drawn(view, panel).into_iter().map(|part| part.name).collect()
}

fn whole(view: &View, panel: Panel) -> Picture {
    let PanelKind::Picture(panel) = PanelKind::of(panel) else { panic!("{panel:?} is no picture") };
    panel.whole(view, FigureFit::Free).unwrap()
}

fn holds(outer: Rect, inner: Rect) -> bool {
    outer.inset(-1.0).contains(inner.top_left()) && outer.inset(-1.0).contains(inner.at(1.0, 1.0))
}

#[test]
fn nodes_are_queries_and_edges_have_the_clause_and_the_bindings() {
    let expected = [
        "Query at depth 0: big(N,[1,3]), on the current branch",
        "Query at depth 1, by (3): pick(N,[1,3]), N > 2, on the current branch",
        "Query at depth 2, by (1) N=1: 1 > 2",
        "Failure at depth 2",
        "Query at depth 2, by (2): pick(N,[3]), N > 2, the current step",
    ];
    assert_eq!(general(PICK, "big(N,[1,3])", &[], 4, |view| names(view, Panel::Sld)), expected);
}

#[test]
fn a_small_tree_grows_in_place_to_what_was_shown_ahead() {
    let rounded = |Part { rect, .. }| [rect.x, rect.y, rect.width, rect.height].map(f32::round);
    let rects = |view: &View| -> Vec<[f32; 4]> { drawn(view, Panel::Sld).into_iter().map(rounded).collect() };
    let ahead = general(PICK, "big(N,[1,3])", &[("ahead", "on")], 0, rects);
    assert_eq!(ahead.len(), 9);
    for step in 0..9 {
        assert_eq!(general(PICK, "big(N,[1,3])", &[], step, rects), ahead[..=step as usize]);
    }
}

#[test]
fn the_step_is_marked_once_and_wholly_in_sight_and_no_nodes_overlap() {
    let variants = [("n", "4"), ("n", "32"), ("fold", "off"), ("ahead", "on"), ("rule", "rightmost")];
    for variant in variants {
        for step in (0..97).step_by(3) {
            at(&[("n", "4"), variant], step, |view| {
                for frame in FRAMES {
                    let picture = stage(view, &[Panel::Sld], frame);
                    let parts = parts(&picture.marks, Point::default());
                    let current: Vec<&Part> = parts.iter().filter(|part| part.name.ends_with("current step")).collect();
                    assert_eq!(current.len(), 1, "{variant:?} at step {step}");
                    assert!(holds(picture.region(Region::Window(Panel::Sld)).unwrap(), current[0].rect), "{current:?}");
                    for (index, part) in parts.iter().enumerate() {
                        assert!(!parts[..index].iter().any(|other| other.rect.meets(part.rect)), "{part:?}");
                    }
                }
            });
        }
    }
}

#[test]
fn the_branch_of_a_large_tree_stays_in_the_middle() {
    for step in 10_000_001..10_000_020 {
        let nodes = at(&[("n", "12")], step, |view| drawn(view, Panel::Sld));
        let branch: Vec<&Part> = nodes.iter().filter(|node| node.name.contains("the current")).collect();
        assert!(branch.len() >= 5, "{branch:?}");
        assert!(branch.iter().all(|node| (node.rect.centre().x - SLIDE.width / 2.0).abs() < 0.5), "{branch:?}");
    }
}

#[test]
fn a_long_branch_keeps_its_root_and_its_forks() {
    let panels = [Panel::Board, Panel::Program, Panel::Caption, Panel::Sld];
    let picture = at(&[("n", "4")], 14, |view| stage(view, &panels, SLIDE));
    let words = all_words(group(&picture.marks, "window following").unwrap());
    assert!(words.starts_with("pqs(4,") && words.contains("5 steps pq(1,") && words.contains("pq(3,[],"), "{words}");
}

#[test]
fn a_small_tree_is_whole_and_legible_on_screen_and_in_an_export() {
    let birds = r"bird(tweety). bird(pingu). bird(polly). penguin(pingu). abnormal(X) :- penguin(X).
        flies(X) :- bird(X), \+ abnormal(X).";
    let append = "append([],Ys,Ys). append([X|Xs],Ys,[X|Zs]) :- append(Xs,Ys,Zs).";
    for (source, query, last) in [(birds, "flies(X)", 17), (append, "append(X,Y,[1,2,3])", 7)] {
        general(source, query, &[], last, |view| {
            for picture in [stage(view, &view.options.panels, Size::new(1280.0, 660.0)), slide(view)] {
                let tree = group(&picture.marks, "window following").unwrap();
                assert_eq!(parts(tree, Point::default()).len() as u64, last + 1, "{query}");
                assert!(source != birds || all_words(tree).contains("penguin(pingu)"), "{}", all_words(tree));
                assert!(lines(tree).iter().all(|line| line.font.size >= 16.0));
            }
        });
    }
}

#[test]
fn a_library_call_is_folded_until_it_is_opened() {
    let shown = |fold| general(PICK, "member(X,[a,b]), X = b", &[("fold", fold)], 99, |view| names(view, Panel::Sld));
    let folded = shown("auto");
    assert_eq!(folded.iter().filter(|name| name.contains("member")).count(), 1, "{folded:?}");
    assert!(folded.iter().any(|name| name.ends_with("by library X=b: b = b")), "{folded:?}");
    assert!(shown("off").iter().any(|name| name.contains("member(X,[b])")));
}

#[test]
fn a_long_library_call_is_folded_too_and_its_answer_alone_is_the_current_step() {
    for (query, answer) in [("numlist(1,40,L)", 121), ("reverse([a,b],L)", 7)] {
        let names = general(PICK, query, &[], answer, |view| names(view, Panel::Sld));
        assert!(names[0].contains(query) && names[0].ends_with("on the current branch"), "{names:?}");
        assert!(names[1].starts_with("Answer") && names[1].ends_with("the current step"), "{names:?}");
    }
}

#[test]
fn a_query_that_is_one_equation_is_drawn_part_against_part_in_place_of_its_tree() {
    let has_diagram = |query, panels, step| {
        general(PICK, query, &[("panels", panels)], step, |view| {
            group(&stage(view, &view.options.panels, SLIDE).marks, "diagram").is_some()
        })
    };
    assert!(has_diagram("f(X,Y) = f(Y,g(X))", "", 1) && has_diagram("f(X) = f(a)", "", 1));
    assert!(!has_diagram("f(X) = f(a)", "caption,sld", 1) && !has_diagram("X = a, X = b", "", 1));
}

#[test]
fn a_tree_that_would_be_whole_only_without_its_arguments_shows_its_branch() {
    let source = include_str!("../../examples/grammar.pl");
    general(source, "phrase(sentence,[queen,Verb,rook])", &[], 8, |view| {
        let picture = stage(view, &view.options.panels, SLIDE);
        let words = all_words(group(&picture.marks, "window following").unwrap());
        assert!(words.contains("[rook] = [queen") && !words.contains("… = …"), "{words}");
    });
}

#[test]
fn without_a_query_there_is_no_tree() {
    assert_eq!(general(PICK, "", &[], 0, |view| names(view, Panel::Sld)), [""; 0]);
}

#[test]
fn no_long_edge_is_dashed() {
    fn longest_dashed(marks: &[Mark]) -> f32 {
        let length = |mark: &Mark| match mark {
            Mark::Path { path, style } if style.stroke.is_some_and(|stroke| stroke.dashes.is_some()) => {
                path.runs[0][0].x.abs()
            }
            Mark::Group { marks, .. } => longest_dashed(marks),
            _ => 0.0,
        };
        marks.iter().map(length).fold(0.0, f32::max)
    }
    let facts: String = (1..=200).map(|number| format!("fact({number}). ")).collect();
    general(&facts, "fact(X)", &[("fold", "off"), ("ahead", "on")], 0, |view| {
        assert!((1.0..SLIDE.width).contains(&longest_dashed(&stage(view, &[Panel::Sld], SLIDE).marks)));
    });
}

#[test]
fn a_pan_reaches_the_root_and_stops_there() {
    at(&[("n", "4"), ("fold", "off")], 39, |view| {
        let mut view = *view;
        let mut by = Point::default();
        for _ in 0..40 {
            by.y += allowed_pan(&stage(&view, &[Panel::Sld], SLIDE), Panel::Sld, Point::new(0.0, 200.0)).y;
            view.pan = Some(Pan { panel: Panel::Sld, by });
        }
        let picture = stage(&view, &[Panel::Sld], SLIDE);
        let top = |region| picture.region(region).unwrap().y;
        assert!((top(Region::Canvas(Panel::Sld)) - top(Region::Window(Panel::Sld))).abs() < 0.1);
        assert!(by.y > SLIDE.height);
    });
}

#[test]
fn a_figure_holds_the_whole_tree() {
    at(&[("n", "4"), ("fold", "off")], 39, |view| {
        for (panel, count) in [(Panel::Sld, 97), (Panel::Derivation, 15)] {
            let picture = whole(view, panel);
            let parts = parts(&picture.marks, Point::default());
            assert_eq!(parts.len(), count);
            assert!(parts.iter().all(|part| holds(picture.bounds(), part.rect)));
        }
    });
}

#[test]
fn an_endless_branch_makes_a_bounded_picture() {
    general("grow(X) :- grow(f(X)), grow(X).", "grow(a)", &[("fold", "off"), ("ahead", "on")], 20_000, |view| {
        for panel in [Panel::Sld, Panel::Derivation] {
            assert!((2..30).contains(&drawn(view, panel).len()));
            assert!((200..=301).contains(&parts(&whole(view, panel).marks, Point::default()).len()));
        }
    });
}

#[test]
fn a_derivation_marks_open_and_failed_goals() {
    let rows = |step| general(PICK, "big(N,[1,3])", &[], step, |view| names(view, Panel::Derivation));
    assert_eq!(rows(1)[1..], ["open pick(N,[1,3]): level 2, an open goal", "open N > 2: level 2, an open goal"]);
    let failed = ["(1) pick(1,[1,3]): level 2, by clause (1)", "fails 1 > 2: level 2, which fails, the current step"];
    assert_eq!(rows(3)[1..], failed);
}

#[test]
fn a_long_chain_is_folded_and_each_row_leads_to_its_resolution() {
    let rows = at(&[("n", "4")], 39, |view| drawn(view, Panel::Derivation));
    assert_eq!(rows.iter().filter(|row| row.name.contains("by 3 uses of clause (4), folded")).count(), 1);
    let mut timeline = Options::resolve(&Settings::from_texts(&[("n", "4")])).problem().unwrap().timeline();
    for row in rows {
        let Some(Action::Go(target)) = row.group.action else { panic!("{row:?} leads nowhere") };
        let clause = timeline.reach(target, Range::ALL).after.clause().unwrap();
        assert!(row.name.contains(&format!("clause ({})", clause + 1)), "{}", row.name);
    }
}

#[test]
fn the_atoms_of_a_proof_are_in_s_unless_the_program_is_wrong() {
    let outside = |source: &str, step| {
        let options = [("n", "4"), ("source", source), ("fold", "off")];
        let rows = at(&options, step, |view| parts(&whole(view, Panel::Derivation).marks, Point::default()));
        assert!(rows.iter().all(|row| row.name.contains("in S")));
        rows.into_iter().map(|row| row.name).filter(|name| name.contains("not in S")).collect::<Vec<_>>()
    };
    let source = Version::Peano.source();
    assert_eq!(outside(source, 39), [""; 0]);
    let broken = outside(&source.replace("[_|Us],Ds)", "Us,Ds)"), 64);
    assert!(broken[0].starts_with("(2) pqs(4,"), "{broken:?}");
    assert!(broken.iter().all(|name| name.contains("pqs(")), "{broken:?}");
}

#[test]
fn a_search_with_a_cut_is_whole_in_a_column_and_shows_what_is_pruned() {
    let source = include_str!("../../../../../tests/data/course/cut.pl");
    let column = |ahead, step| {
        let draw = |view: &View| stage(view, &[Panel::Sld], Size::new(600.0, 580.0));
        general(source, "big(N,[1,3,5])", &[("ahead", ahead)], step, draw)
    };
    let words = |picture: &Picture| all_words(group(&picture.marks, "window following").unwrap());
    assert!(!words(&column("off", 6)).contains("pruned"));
    assert!(words(&column("on", 6)).contains("to be pruned"));
    let picture = column("off", 7);
    assert!(words(&picture).contains("pruned"));
    let parts = parts(&picture.marks, Point::default());
    assert_eq!(parts.len(), 8);
    assert!(parts.iter().all(|part| holds(picture.region(Region::Window(Panel::Sld)).unwrap(), part.rect)));
}

#[test]
fn a_node_keeps_its_place_in_either_tree_while_the_window_moves_down() {
    for (panel, fold) in [(Panel::Sld, "off"), (Panel::Derivation, "off")] {
        let places = |step| {
            general("p(X) :- p(s(X)).", "p(0)", &[("fold", fold)], step, |view| {
                let picture = stage(view, &[panel], SLIDE);
                let place = |mark: &Mark| match mark {
                    Mark::Group { group, .. } => (group.key.unwrap(), group.offset.unwrap().y.round()),
                    _ => panic!("{mark:?} is no node"),
                };
                group(&picture.marks, "glider").unwrap().iter().map(place).collect::<Vec<_>>()
            })
        };
        assert!(places(60).contains(&places(61)[0]), "{panel:?}");
        assert!(!places(60).contains(places(61).last().unwrap()), "{panel:?}");
    }
}

#[test]
fn the_branch_stays_within_a_window_that_is_wide_enough() {
    at(&[], 200, |view| {
        let picture = stage(view, &[Panel::Sld], Size::new(1024.0, 660.0));
        let window = picture.region(Region::Window(Panel::Sld)).unwrap();
        let nodes = parts(&picture.marks, Point::default());
        assert!(nodes.len() > 3);
        for Part { name, rect, .. } in nodes {
            assert!(window.x < rect.x && rect.right() < window.right(), "{name} at {rect:?}");
        }
    });
}

#[test]
fn on_a_phone_an_unfolded_derivation_has_its_atoms_whole_a_pan_away() {
    let phone = |fold| at(&[("fold", fold)], 1095, |view| stage(view, &[Panel::Derivation], Size::new(390.0, 660.0)));
    let is_cut = |picture: &Picture| parts(&picture.marks, Point::default()).iter().any(|row| row.name.contains('…'));
    assert!(is_cut(&phone("auto")));
    let unfolded = phone("off");
    assert!(!is_cut(&unfolded));
    assert_eq!(allowed_pan(&unfolded, Panel::Derivation, Point::new(-350.0, 0.0)).x, -350.0);
}

#[test]
fn a_narrow_window_shows_what_has_been_visited_before_what_is_still_blank() {
    let source = "p(first_of_four). p(second_of_four). p(third_of_four). p(last_of_four).";
    let picture = general(source, "p(X)", &[], 2, |view| stage(view, &[Panel::Sld], Size::new(470.0, 580.0)));
    let window = picture.region(Region::Window(Panel::Sld)).unwrap();
    let nodes = parts(&picture.marks, Point::default());
    assert_eq!(nodes.len(), 3);
    assert!(nodes.iter().all(|node| holds(window, node.rect)), "{nodes:?}");
}

#[test]
fn a_step_is_searched_once_however_often_it_is_drawn() {
    at(&[("n", "4")], 20, |view| {
        let request = |steps| SldRequest { part: SldPart::Opening(steps), neighbours: 1, values: 0 };
        let first = view.data.sld_tree(request(30));
        assert!(view.data.sld_tree(request(5)).tree.nodes().len() < first.tree.nodes().len());
        assert!(Rc::ptr_eq(&first, &view.data.sld_tree(request(30))));
    });
}

#[test]
fn a_figure_draws_each_node_as_the_screen_does() {
    fn nodes(marks: &[Mark], found: &mut Vec<String>) {
        for mark in marks {
            match mark {
                Mark::Group { group, marks } if group.class.starts_with("query") => {
                    let Mark::Rect { style, .. } = &marks[0] else { panic!("{group:?} has no box") };
                    let texts: Vec<_> = lines(marks).into_iter().map(|line| line.text).collect();
                    found.push(format!("{:?} {:?} {texts:?}", group.label, style.fill));
                }
                _ => nodes(mark.members(), found),
            }
        }
    }
    general(PICK, "big(N,[1,3])", &[], 99, |view| {
        let [mut on_screen, mut in_figure] = [Vec::new(), Vec::new()];
        nodes(&stage(view, &[Panel::Sld], SLIDE).marks, &mut on_screen);
        nodes(&whole(view, Panel::Sld).marks, &mut in_figure);
        assert_eq!((on_screen.len(), &on_screen), (7, &in_figure));
    });
}

#[test]
fn the_goals_of_the_queens_are_large_and_have_no_names_until_the_terms_are_shown() {
    for panel in [Panel::Sld, Panel::Derivation, Panel::Goals] {
        let words = |terms| {
            let picture = at(&[("n", "4"), ("terms", terms)], 13, |view| stage(view, &[panel], SLIDE));
            all_words(group(&picture.marks, "window following").unwrap_or(&picture.marks))
        };
        assert!(words("on").contains("C4") && !words("off").contains("C4"), "{panel:?}: {}", words("off"));
    }
    let picture = at(&[("n", "8")], 52, |view| stage(view, &[Panel::Sld], SLIDE));
    assert!(lines(group(&picture.marks, "query").unwrap())[0].font.size >= 20.0);
}

#[test]
fn names_that_are_written_from_right_to_left_keep_their_places_in_a_tree() {
    let picture = general("parent(אברהם, יצחק).", "parent(אברהם, יצחק)", &[], 0, |view| {
        stage(view, &[Panel::Sld], SLIDE)
    });
    let svg = picture::svg_file(&picture, picture::ColourScheme::Light);
    assert!(svg.contains("אברהם\u{200e}") && svg.contains("יצחק\u{200e}"), "{svg}");
}
