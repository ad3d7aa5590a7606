//! The unification panel, judged by reading its text back.

use super::{all_words, at, each_step, group, lines};
use crate::options::Panel;
use crate::scene::{Mark, Picture, View, stage};
use picture::Size;
use prolog::{Kind, Operation, Printer, Rule, Term, read_term};
use queens::{EXPERIMENTS, Version};
use std::collections::{HashMap, HashSet};
use std::rc::Rc;

const SLIDE: Size = Size::new(1280.0, 690.0);
const PICK: &str = "pick(X,[X|_]). pick(X,[_|T]) :- pick(X,T). big(X,L) :- pick(X,L), X > 2.";

type Substitution = HashMap<Rc<str>, Term>;

fn panel(view: &View) -> Picture {
    stage(view, &[Panel::Unification], SLIDE)
}

fn words_at(options: &[(&str, &str)], step: u64) -> String {
    at(options, step, |view| all_words(&panel(view).marks))
}

/// The text of a group, without the breaks between its marks.
fn shown(marks: &[Mark], class: &str) -> String {
    lines(group(marks, class).unwrap_or_default()).iter().map(|line| line.text.to_string()).collect()
}

/// Rewrites numerals as the screen shows them: `s(2)` becomes `3`.
fn in_decimal(term: &Term) -> Term {
    let all = |terms: &[Term]| terms.iter().map(in_decimal).collect::<Vec<_>>();
    match term {
        Term::Peano(number) => Term::Int((*number).into()),
        Term::List(members, tail) => Term::list(all(members), in_decimal(tail)),
        Term::Compound(name, args) => match (name.as_ref(), &all(args)[..]) {
            ("s", [Term::Int(number)]) => Term::Int(number + 1),
            (_, args) => Term::compound(name, args.to_vec()),
        },
        _ => term.clone(),
    }
}

fn terms(marks: &[Mark], class: &str) -> Vec<Term> {
    let text = shown(marks, class);
    read_term(&format!("[{text}]")).unwrap_or_else(|error| panic!("{text}: {error}")).members().to_vec()
}

fn half(marks: &[Mark], class: &str) -> Substitution {
    let binding = |equation: &Term| match equation.args() {
        [Term::Var(name), value] => (name.clone(), value.clone()),
        _ => panic!("{equation:?} is no binding"),
    };
    terms(marks, class).iter().map(binding).collect()
}

fn apply(substitution: &Substitution, term: &Term) -> Term {
    in_decimal(&term.map(|leaf| match leaf {
        Term::Var(name) => substitution.get(name).unwrap_or(leaf).clone(),
        _ => leaf.clone(),
    }))
}

/// Checks the unifier that the panel shows. Returns whether it shows one.
fn check(view: &View) -> bool {
    let marks = panel(view).marks;
    let words = all_words(&marks);
    if !words.contains("Most general unifier") {
        assert!(view.step.instance.is_empty() || view.options.clause.is_some(), "{words}");
        return false;
    }
    let [goal] = &terms(&marks, "upper")[..] else { panic!("{words}") };
    let [head] = &terms(&marks, "lower")[..] else { panic!("{words}") };
    let body = terms(&marks, "body");
    let of_goal: HashSet<Rc<str>> = goal.variables().into_iter().collect();
    let of_clause: HashSet<Rc<str>> = body.iter().chain([head]).flat_map(Term::variables).collect();
    assert!(of_goal.is_disjoint(&of_clause), "{words}");
    assert!(!of_goal.iter().chain(&of_clause).any(|name| Term::is_anonymous(name)), "{words}");
    let written = view
        .general()
        .program()
        .clause(view.general().chosen_clause().or(view.general().step.operation.and_then(Operation::clause)).unwrap());
    assert_eq!(written.atoms().flat_map(Term::variables).collect::<HashSet<_>>().len(), of_clause.len(), "{words}");

    let in_query = half(&marks, "in-query");
    let in_clause = half(&marks, "in-clause");
    assert!(in_query.keys().all(|name| of_goal.contains(name)), "{words}");
    assert!(in_clause.keys().all(|name| of_clause.contains(name)), "{words}");
    let mgu: Substitution = in_query.into_iter().chain(in_clause).collect();
    assert_eq!(apply(&mgu, goal), apply(&mgu, head), "{words}");
    assert!(mgu.values().flat_map(Term::variables).all(|name| !mgu.contains_key(&name)), "{words}");

    // The engine's own resolution is most general, and its names are those of the next query.
    if view.options.clause.is_none() {
        for (atom, instance) in [head].into_iter().chain(&body).zip(&view.step.instance) {
            assert_eq!(apply(&mgu, atom), in_decimal(instance), "{words}");
        }
    }
    true
}

fn count_checked(options: &[(&str, &str)], last: u64) -> usize {
    let mut checked = 0;
    each_step(options, last, |view| checked += usize::from(check(view)));
    checked
}

#[test]
fn the_unifier_as_shown_makes_the_goal_and_the_head_as_shown_equal() {
    let base = Version::Peano.source();
    let mut sources = vec![base.to_string(), Version::Arithmetic.source().into()];
    sources.extend(EXPERIMENTS.iter().map(|experiment| experiment.source(Version::Peano)));
    sources.push(base.replace("Us", "Us0"));
    sources.push(base.replace("Cs", "C1").replace("Us", "C").replace("Ds", "_A").replace('I', "C_"));
    for source in &sources {
        for n in ["4", "5"] {
            for rule in [Rule::Leftmost, Rule::Rightmost] {
                let checked = count_checked(&[("source", source), ("n", n), ("rule", rule.into())], u64::MAX);
                assert!(checked > 60, "{source}");
            }
        }
    }
}

#[test]
fn so_does_that_of_any_program_and_of_any_clause_chosen() {
    for (source, query) in [
        (PICK, "big(N,[1,3,5])"),
        ("app([],L,L). app([H|T],L,[H|R]) :- app(T,L,R).", "app(_,_,[a,H1,f(T1,_)])"),
        ("p(_,[_|T]) :- member(_,T), !. p(X,L) :- select(X,L,_), last(L,_).", "p(A,[b]), p(_,[c,B])"),
        ("p(f(X,_),g(Y,X),Y). p(X,X,_) :- q(X-_). q(A-A).", "p(A,B,A), p(f(C,C),_,B)"),
    ] {
        for clause in ["", "1", "2"] {
            assert!(count_checked(&[("source", source), ("query", query), ("clause", clause)], 50) > 0, "{query}");
        }
    }
}

#[test]
fn a_clash_is_told_where_and_why() {
    let words = words_at(&[("n", "4")], 14);
    assert!(words.contains("Clause (3) clashes.") && words.contains("clash [] ≠ [3|_]"), "{words}");
    assert!(words.contains("In argument 2 the goal has [] and the head [I₁₄|_]."), "{words}");

    let words = words_at(&[("n", "4"), ("clause", "3")], 7);
    assert!(words.contains("This step tried it") && words.contains("1 would have to equal 2."), "{words}");

    let words = words_at(&[("source", "p(X,f(X))."), ("query", "p(Y,Y)")], 1);
    assert!(words.contains("Y would have to equal f(Y), which contains it. The occurs check"), "{words}");
}

#[test]
fn a_chosen_clause_says_whether_it_was_tried() {
    for (step, clause, expected) in [
        (6, "3", "Clause (3) fits. This step uses it."),
        (6, "4", "Clause (4) would fit. Not tried in this step: it is left to try"),
        (5, "2", "Clause (2) would clash. Not tried in this step"),
        (15, "3", "Clause (3) fits. Not tried in this step: it was used before"),
        (6, "1", "Clause (1) is not tried. It is of another predicate: pqs/4, while the goal calls pq/4."),
        (0, "1", "Clause (1) is not tried. This step selects no goal"),
        (6, "9", "There is no clause (9). The program has 4 clauses."),
    ] {
        let words = words_at(&[("n", "4"), ("clause", clause)], step);
        assert!(words.contains(expected), "{words}");
    }
}

#[test]
fn a_step_without_a_clause_says_so() {
    assert!(words_at(&[("n", "4")], 0).contains("Nothing is unified yet."));
    assert!(words_at(&[("n", "4")], 97).contains("Nothing is left to unify."));
    let words = words_at(&[("n", "4"), ("program", "arithmetic")], 3);
    assert!(words.contains("The goal is built in.") && words.contains("in the query J₁ = 3"), "{words}");
    assert!(words_at(&[("source", PICK), ("query", "big(N,[1])")], 3).contains("The goal fails."));
}

#[test]
fn what_is_folded_or_left_out_is_owned_up_to() {
    let numbers = Printer::EXACT.print(&Term::list((0..500).map(Term::Int).collect(), Term::nil()));
    let words = words_at(&[("source", "p([_|_])."), ("query", &format!("p({numbers})"))], 1);
    assert!(words.contains("Long terms are folded"), "{words}");
    assert!(!words_at(&[("n", "8")], 52).contains("folded"));

    let variables = (0..100).map(|place| format!("X{place}")).collect::<Vec<_>>().join(",");
    let source = format!("p({variables}).");
    at(&[("source", &source), ("query", &source)], 1, |view| {
        assert_eq!(view.step.position.kind, Kind::Resolve);
        let bindings = shown(&panel(view).marks, "in-clause");
        let more = 100 - bindings.matches('=').count();
        assert!(bindings.ends_with(&format!("+{more} more")), "{bindings}");
    });
}

#[test]
fn a_small_card_gives_up_lines_for_larger_type() {
    at(&[("n", "4")], 1, |view| {
        let picture = stage(view, &[Panel::Unification], Size::new(390.0, 250.0));
        assert_eq!(shown(&picture.marks, "in-query"), "Ds0 = [D₁|Ds₁]");
        let size = lines(group(&picture.marks, "in-query").unwrap())[0].font.size;
        assert!(size >= 11.0, "{size}");
    });
}

#[test]
fn on_a_crowded_screen_the_unifier_is_still_shown() {
    at(&[("source", PICK), ("query", "big(N,[1,3])")], 1, |view| {
        let panels = [Panel::Program, Panel::Caption, Panel::Unification, Panel::Output, Panel::Goals, Panel::Sld];
        assert_eq!(shown(&stage(view, &panels, Size::new(1280.0, 600.0)).marks, "in-clause"), "X₁ = N, L₁ = [1,3]");
    });
}

#[test]
fn an_equation_that_fails_is_drawn_part_against_part() {
    let words = words_at(&[("source", PICK), ("query", "f(X,Y) = f(Y,g(X))")], 1);
    assert!(words.contains("f( X , Y ) f( Y , g(X) )") && words.contains("X occurs in g(X)"), "{words}");
    assert!(words.contains("SWI-Prolog skips"), "{words}");
    let words = words_at(&[("source", PICK), ("query", "f(X,X) = f(a,b)")], 1);
    assert!(words.contains("a ≠ b") && !words.contains("occurs"), "{words}");
}
