use super::*;
use crate::{ByLayer, EXPERIMENTS, Notation, Placement, Puzzle, Version};
use Obligation::{Covered, Model, Recurrent};
use prolog::timeline::finish;
use prolog::{Rule, Term, read_term};
use std::rc::Rc;
use strum::VariantArray;

fn puzzle(source: &str) -> Puzzle {
    crate::testing::puzzle(source, Rule::Leftmost, 4, 4)
}

fn term(text: &str) -> Term {
    read_ground(&Notation::Peano, text).unwrap()
}

#[test]
fn the_papers_atoms() {
    for &version in Version::VARIANTS {
        // The three flags say whether the atom is in S⁰, is proved by the program, and is in S.
        for (text, expected) in [
            ("pqs(2,[1,a,2,b],[c,d,2],[t,e,1,2])", [true, true, true]),
            ("pqs(4,[3,1,4,2],[a,2,4],[t,b,3,4,c,1,2])", [true, true, true]),
            ("pqs(2,[1,1,2,b],[c,d,2],[t,e,1,2])", [false, true, true]),
            ("pqs(1,[1|a],[1],[t,1])", [false, true, true]),
            ("pqs(1,[1,1],[],[t])", [false, false, true]),
            ("pqs(1,[1,1],[],[])", [false, false, false]),
            ("pqs(2,[1,2],[1,2],[t,1,2])", [false, false, false]),
            ("pqs(s(0),[1],[s(0)],[t,1]).", [true, true, true]),
            ("pqs(0,a,b,c)", [true, true, true]),
            ("pqs(a,[],[],[t])", [false, false, false]),
            ("pq(x,[a,x|b],[c,x],[d,x,e])", [true, true, true]),
            ("pq(x,[x,a],[c,x],[d,x])", [false, false, false]),
        ] {
            let found = classify_text(&puzzle(version.source()), text).unwrap();
            assert_eq!([found.required.is_ok(), found.answer.unwrap(), found.allowed.is_ok()], expected, "{text}");
        }
    }
}

#[test]
fn text_that_is_no_ground_atom_gets_its_cause() {
    for (text, cause) in [
        ("pqs(1,[X],[1],[t,1])", "X is a variable"),
        ("pqs(1,[_],[1],[t,1])", "_ is a variable"),
        ("pqs(1,[1", "line 1, column 9"),
        ("", "the text ends"),
        ("queens(4,[])", "only of pqs and pq"),
        ("pqs(99999999,[],[],[])", "1,000 deep"),
    ] {
        let message = classify_text(&puzzle(Version::Peano.source()), text).unwrap_err().to_string();
        assert!(message.contains(cause), "{text}: {message}");
    }
}

#[test]
fn an_endless_proof_is_undecided() {
    let looping = puzzle("pqs(I,C,U,D) :- pqs(I,C,U,D). pq(_,_,_,_).");
    assert!(classify_text(&looping, "pqs(0,a,a,a)").unwrap().answer.is_err());
}

#[test]
fn correct_up_to_m_depends_on_the_row() {
    let correct = |us: &str, ds: &str, i| {
        let lists = ByLayer { columns: &term("[1,a,2,b]"), up: &term(us), down: &term(ds) };
        Triple { lists, notation: &Notation::Peano }.correct(2, i)
    };
    assert_eq!(correct("[c,d,2]", "[e,1,2]", 2), Ok(()));
    assert_eq!(
        correct("[c,d,2]", "[e,1,2]", 3).unwrap_err().to_string(),
        "queen 2 is on up-diagonal 2, but is not member 2 of Us"
    );
    assert_eq!(correct("[d,2]", "[f,e,1,2]", 3), Ok(()));
    assert_eq!(correct("[c,d,2]", "[e,1,2]", 1), Err(Violation::RowBelow { m: 2, i: 1 }));
}

#[test]
fn a_wrong_placement_gets_its_flaw() {
    let flaw = |members: [Option<usize>; 4]| flaw(&Placement::new(members.into()), 2).map(|flaw| flaw.to_string());
    assert_eq!(flaw([Some(1), None, Some(2), None]), None);
    assert_eq!(flaw([Some(2), Some(1), None, None]).unwrap(), "Queens 1 and 2 attack each other on their up-diagonal.");
    assert_eq!(flaw([Some(1), None, None, None]).unwrap(), "Queen 2 is not on the board.");
    assert_eq!(flaw([Some(1), Some(1), None, Some(2)]).unwrap(), "Queen 1 stands in more than one column.");
}

#[test]
fn levels() {
    let puzzle = puzzle(Version::Peano.source());
    let levels = ["pqs(2,[a,b,c],[d],[])", "pq(5,[a,b|c],[],[])", "pqs(s(f(0)),[a|2],x,y)"];
    assert_eq!(levels.map(|text| level(puzzle.listing(), &term(text))), [5, 2, 4].map(Some));
    let level_of = |text| level(puzzle.listing(), &read_term(text).unwrap());
    assert_eq!(["pqs(J,[a],[],[])", "pqs(s(J),[a],[],[])", "pq(1,[a|T],[],[])", "h(a)"].map(level_of), [None; 4]);
    assert_eq!(level_of("pq(I,[A,B],Us,Ds)"), Some(2));
}

fn finished(source: &str) -> Obligations {
    let mut obligations = Obligations::new(Rc::new(puzzle(source)));
    finish(|| obligations.advance());
    obligations
}

/// The `broken` obligations must fail, and the others must hold.
fn check(source: &str, broken: &[Obligation]) {
    let obligations = finished(source);
    for obligation in Obligation::ALL {
        let outcome = obligations.outcome(obligation).unwrap();
        let context = format!("{obligation:?} of\n{source}\n{outcome:?}");
        assert_eq!(outcome.counterexample.is_some(), broken.contains(&obligation), "{context}");
        assert!(outcome.checked > 0 && outcome.shortfall.is_none(), "{context}");
    }
}

#[test]
fn the_built_in_programs_and_their_experiments() {
    for &version in Version::VARIANTS {
        check(version.source(), &[]);
        let broken: [&[Obligation]; EXPERIMENTS.len()] = [&[Model, Covered], &[Model, Covered], &[], &[]];
        for (experiment, broken) in EXPERIMENTS.iter().zip(broken) {
            check(&experiment.source(version), broken);
        }
    }
}

#[test]
fn other_edits() {
    let edit = |from: &str, to: &str| {
        assert!(Version::Peano.source().contains(from));
        Version::Peano.source().replace(from, to)
    };
    let fact = "pq(I,[I|_],[I|_],[I|_]).";
    check(&edit(fact, "pq(I,[I|_],[_|_],[I|_])."), &[Model]);
    check(&edit(fact, "pq(I,[I,_|_],[I|_],[I|_])."), &[Covered]);
    check(&edit(fact, "pq(I,[I|T],[I|T],[I|_])."), &[Covered]);
    check(&edit(fact, "pq(I,[C|_],[U|_],[I|_]) :- eq(C,I), eq(U,I). eq(X,X)."), &[]);
    check(&edit(fact, "pq(I,C,U,D) :- C = [I|_], U = [I|_], D = [I|_]."), &[]);
    check(&edit(fact, &format!("{fact} pq(I,C,U,D) :- pq(I,C,U,D).")), &[Recurrent]);
    check(&edit(fact, &format!("{fact} pq(s(s(s(0))),[s(s(s(0)))|_],_,_).")), &[Model]);
    check(&edit("pqs(0,_,_,_).", ""), &[Covered]);
    check(&edit("pqs(0,_,_,_).", "pqs(_,_,_,_)."), &[Model]);
    check(&edit("pq(s(I),Cs,Us,Ds)", "pq(I,Cs,Us,Ds)"), &[Model, Covered]);
    check(&edit("pq(s(I),Cs,Us,Ds)", "pq(s(I),Cs,Ds,Us)"), &[]);
    check(&edit("Cs,[_|Us],Ds)", "Cs,[_,_|Us],Ds)"), &[Model, Covered]);
    check(&edit("Cs,[_|Us],Ds)", "Cs,[x|Us],Ds)"), &[Covered]);
    let arithmetic = Version::Arithmetic.source();
    check(&arithmetic.replace("I > 0", "I > 0, I =\\= 6"), &[Covered]);
    check(&arithmetic.replace("I > 0, ", ""), &[Recurrent]);
    let with_helper = arithmetic
        .replace("I > 0, J is I-1", "K is I*100, K >= 100, before(I,J)")
        .replace("pqs(0", "before(I,J) :- J is I-1. pqs(0");
    check(&with_helper, &[]);
}

#[test]
fn a_counterexample_is_small_and_names_its_condition() {
    let obligations = finished(&EXPERIMENTS[0].source(Version::Peano));
    let found = obligations.outcome(Model).unwrap().counterexample.as_ref().unwrap();
    assert_eq!(found.instance.head.args()[0], Term::Peano(2));
    assert!(found.instance.head.args()[1].members().len() <= 3, "{}", found.formula());
    let reason = found.reason.to_string();
    assert!(reason.contains("clause (2)") && reason.contains("up-diagonal"), "{reason}");
}

#[test]
fn an_explosive_program_is_cut_short_and_says_so() {
    let source =
        Version::Peano.source().replace("pq(s(I),Cs,Us,Ds).", "pq(s(I),Cs,Us,Ds), pqs(_,_,_,_), pqs(_,_,_,_).");
    assert_eq!(finished(&source).outcome(Model).unwrap().shortfall, Some(Shortfall::TooMany));
}

#[test]
fn a_clause_that_cannot_be_run_or_read_as_logic_gives_neither_tick_nor_counterexample() {
    for (body, cause) in [
        ("missing", "missing/0"),
        ("dif(a,b)", "dif/2"),
        ("freeze(_,a)", "freeze/2"),
        ("!", "Clause (1) uses a cut"),
        ("(a -> a ; a). a", "(->)"),
        ("\\+ b. b :- b", "negation"),
        ("var(X)", "var/1"),
        ("(a ; X == Y). a", "==/2"),
        ("a. a :- b. b :- !", "Clause (3) uses a cut"),
        ("call(a). a", "call/1"),
    ] {
        let source = Version::Peano.source().replace("pqs(0,_,_,_).", &format!("pqs(0,_,_,_) :- {body}."));
        let obligations = finished(&source);
        for obligation in Obligation::ALL {
            let outcome = obligations.outcome(obligation).unwrap();
            assert_eq!(outcome.counterexample, None, "{body}");
            assert!(outcome.shortfall.as_ref().unwrap().to_string().contains(cause), "{body}: {outcome:?}");
        }
        let answer = |atom| classify_text(&puzzle(&source), atom).unwrap().answer;
        assert!(answer("pqs(0,a,a,a)").unwrap_err().to_string().contains(cause), "{body}");
        assert_eq!(answer("pq(1,[1],[1],[1])"), Ok(true), "{body}");
    }
}

fn with_clauses(more: &str) -> String {
    format!("{}{more}", Version::Peano.source())
}

#[test]
fn output_and_unification_are_simply_run() {
    check(&with_clauses("pq(I,C,U,D) :- write(I), nl, C = [I|_], (U = [I|_] ; fail), D = [I|_]."), &[]);
}

#[test]
fn a_users_predicate_may_have_the_name_of_a_construct() {
    check(&with_clauses("pq(I,[I|_],[I|_],[I|_]) :- delete(I). delete(_)."), &[]);
}

#[test]
fn a_helper_that_may_not_stop_leaves_recurrence_open() {
    for more in [
        "pq(A,B,C,D) :- h(A,B,C,D). h(A,B,C,D) :- pq(A,B,C,D).",
        "pq(A,B,C,D) :- h(A,B,C,D). h(_,[],_,_) :- g(a). g([_|T]) :- g(T).",
    ] {
        let obligations = finished(&with_clauses(more));
        let shortfall = |obligation| obligations.outcome(obligation).unwrap().shortfall.clone();
        assert_eq!(shortfall(Recurrent), Some(Shortfall::MayNotStop { predicate: "h/4".into() }));
        assert_eq!(shortfall(Model), None);
    }
}

#[test]
fn each_branch_of_a_disjunction_is_judged() {
    let clause = |goal| with_clauses(&format!("pq(I,[C|Cs],[U|Us],[D|Ds]) :- (pq(I,Cs,Us,Ds) ; {goal})."));
    check(&clause("pq(I,Cs,Ds,Us)"), &[]);
    check(&clause("pq(I,[C|Cs],[U|Us],[D|Ds])"), &[Recurrent]);
    check(&clause("pq(I,Cs,Us,Us)"), &[Model]);
}

#[test]
fn a_goal_that_a_helper_leaves_unbounded_is_not_recurrent() {
    check(&with_clauses("pq(I,[I|_],[I|_],[I|_]) :- eq(X,Y), pq(I,X,Y,Y). eq(X,X)."), &[Recurrent]);
}
