//! The goals panel, and the lighting of variables.

use super::panels::{groups, words};
use super::{at, lines};
use crate::options::{Panel, Setting};
use crate::scene::{Action, Mark, Picture, View, stage};
use picture::{Light, Size};
use prolog::Printer;

const SLIDE: Size = Size::new(1280.0, 720.0);
const PICK: &str = "pick(X,[X|_]). pick(X,[_|T]) :- pick(X,T). kind(a). kind(b). kind(c). odd(1). odd(3).";

fn slide(options: &[(&str, &str)], step: u64) -> Picture {
    at(&[options, &[("terms", "on")]].concat(), step, |view| stage(view, &[Panel::Goals], SLIDE))
}

fn lit(marks: &[Mark], light: Light) -> Vec<String> {
    let mut found = Vec::new();
    for line in lines(marks) {
        found.extend(line.text.stretches_in(light).into_iter().map(|range| line.text.slice(range).to_string()));
    }
    found
}

fn action(picture: &Picture, label: &str) -> Option<Action> {
    let buttons = groups(&picture.marks, "tool");
    buttons.iter().find(|button| button.group.label.as_deref() == Some(label))?.group.action.clone()
}

#[test]
fn it_lists_the_choice_points_and_the_query() {
    let marks = slide(&[("n", "4")], 35).marks;
    let older = words(&marks, "choice-point");
    assert!(older[0].starts_with("pqs(0,") && older[0].ends_with("(2) left to try"), "{older:?}");
    assert!(older[1].starts_with("pq(1,") && older[1].ends_with("column 2 · (4) left to try"), "{older:?}");
    assert!(words(&marks, "destination")[0].ends_with("column 4 · backtrack here: (4)"));
    assert!(words(&marks, "selected")[0].starts_with("pq(3,[C1,1,C3,2],"));
    assert!(words(&marks, "waits")[0].starts_with("pq(4,[C1,1,C3,2],"));
    assert_eq!(words(&marks, "outlook"), ["From here, backtracking would go to queen 2’s goal and use clause (4)."]);
}

#[test]
fn it_says_why_the_queens_come_in_their_order() {
    for (rule, selected, first) in [("leftmost", "pqs(3,", "queen 1 is"), ("rightmost", "pq(4,", "queen 4 is")] {
        let marks = slide(&[("n", "4"), ("rule", rule)], 1).marks;
        assert!(words(&marks, "selected")[0].starts_with(selected));
        assert!(words(&marks, "outlook")[0].contains(first));
    }
}

#[test]
fn backtracking_passes_a_choice_point_where_nothing_else_fits() {
    let marks = slide(&[("source", PICK), ("query", "pick(N,[1,2]), kind(a), odd(2)")], 3).marks;
    assert_eq!(words(&marks, "choice-point"), ["kind(a) (4), (5) left to try"]);
    assert_eq!(words(&marks, "failed"), ["odd(2) fails"]);
    assert_eq!(
        words(&marks, "outlook"),
        [
            "Next, backtracking will pass 1 choice point where nothing else fits, go to pick(N,[1,2]) and use clause (2)."
        ]
    );
}

#[test]
fn a_cut_is_foreseen_and_takes_its_choice_points_away() {
    let options = [("source", PICK), ("query", "kind(K), !, (odd(N) ; true)")];
    let outlook = |step| words(&slide(&options, step).marks, "outlook").remove(0);
    assert!(outlook(1).ends_with("go to kind(K) and use clause (4), unless a cut removes it first."), "{}", outlook(1));
    assert!(outlook(2).ends_with("end the search: no choice is left."), "{}", outlook(2));
    assert!(outlook(3).ends_with("take its second branch."), "{}", outlook(3));
}

#[test]
fn each_waiting_queen_keeps_her_line() {
    let height_of_last = |step| {
        let picture = slide(&[("n", "4")], step);
        lines(&picture.marks).into_iter().find(|line| line.text.to_string().starts_with("pq(4,")).unwrap().baseline.y
    };
    for step in 2..=39 {
        // A long goal has a slightly smaller font, centred on the same line.
        assert!((height_of_last(step) - height_of_last(1)).abs() < 2.0, "step {step}");
    }
}

#[test]
fn a_long_query_folds_around_the_selected_goal() {
    let picture = slide(&[("n", "32"), ("rule", "rightmost")], 2001);
    assert_eq!(words(&picture.marks, "selected").len() + words(&picture.marks, "failed").len(), 1);

    let picture = slide(&[("n", "32")], 32);
    let hidden = 32 - words(&picture.marks, "waits").len();
    let first_hidden = 33 - hidden + 1;
    let more = action(&picture, &format!("{hidden} more below"));
    assert_eq!(more, Some(Action::Choose(vec![Setting::Goal(Some(first_hidden))])));
    assert!(words(&picture.marks, "selected")[0].contains('…'));
    assert_eq!(action(&picture, "Unfold line 1 of the goals"), Some(Action::Choose(vec![Setting::Goal(Some(1))])));

    let marks = slide(&[("n", "32"), ("goal", "33")], 32).marks;
    let whole =
        at(&[("n", "32")], 32, |view| Printer::EXACT.print(&view.data.atom(*view.data.query().last().unwrap())));
    let lists = &whole[whole.find('[').unwrap()..];
    assert_eq!(words(&marks, "waits").pop().unwrap().replace(' ', ""), format!("pq(32,{lists}waits"));
    assert!(words(&marks, "selected")[0].starts_with("pqs(0,"));
}

#[test]
fn it_draws_in_any_frame_at_any_line() {
    for frame in [Size::new(20.0, 20.0), Size::new(200.0, 60.0), Size::new(390.0, 200.0), SLIDE] {
        for goal in ["", "1", "5", "999"] {
            for step in [0, 8, 52, 1095, u64::MAX] {
                at(&[("n", "8"), ("goal", goal)], step, |view| {
                    let marks = stage(view, &[Panel::Goals], frame).marks;
                    let marked = groups(&marks, "selected").len() + groups(&marks, "failed").len();
                    assert_eq!(marked, usize::from(view.data.selected().is_some()), "{frame:?} {goal} {step}");
                });
            }
        }
    }
}

#[test]
fn a_binding_lights_every_place_of_its_variable() {
    let options = [("source", PICK), ("query", "pick(N,[f(M),2]), odd(g(N,1,N)), kind([a|N])")];
    assert_eq!(lit(&slide(&options, 0).marks, Light::Bound), [""; 0]);
    assert_eq!(lit(&slide(&options, 1).marks, Light::Bound), ["f(M)"; 4]);
    assert_eq!(lit(&slide(&options, 2).marks, Light::Bound), [""; 0]);
    // Queen 2 fills in a cell of `Cs`, and lengthens the open lists `Us` and `Ds`.
    let picture = slide(&[("n", "4")], 35);
    assert_eq!(lit(groups(&picture.marks, "selected")[0].marks, Light::Bound), ["2"; 3]);
}

#[test]
fn pointing_lights_a_variable_and_no_other() {
    at(&[("n", "12"), ("terms", "on")], 2, |view| {
        let picture = stage(&View { pointed: Some("C1"), ..*view }, &[Panel::Goals], Size::new(2000.0, 400.0));
        assert_eq!(lit(&picture.marks, Light::Pointed), ["C1"; 3]);
    });
    at(&[("source", PICK), ("query", "pick(X,[1])")], 0, |view| {
        let picture = stage(&View { pointed: Some("X"), ..*view }, &[Panel::Program, Panel::Goals], SLIDE);
        assert_eq!(lit(&picture.marks, Light::Pointed), ["X"], "the program’s X is another variable");
    });
}
