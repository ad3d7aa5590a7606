use super::*;
use crate::logic::{Rule, Term};
use crate::queens::{EXPERIMENTS, Notation, Puzzle, Version};
use std::rc::Rc;

fn puzzle(source: &str) -> Puzzle {
    Puzzle::read(source, Rule::Leftmost, 4, 4).unwrap()
}

fn term(text: &str) -> Term {
    read_ground(Notation::Peano, text).unwrap()
}

#[test]
fn the_papers_atoms() {
    for version in [Version::Peano, Version::Arithmetic] {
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
        let message = classify_text(&puzzle(Version::Peano.source()), text).err().unwrap();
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
        Triple { lists: [&term("[1,a,2,b]"), &term(us), &term(ds)], notation: Notation::Peano }.correct(2, i)
    };
    assert_eq!(correct("[c,d,2]", "[e,1,2]", 2), Ok(()));
    assert_eq!(correct("[c,d,2]", "[e,1,2]", 3).unwrap_err(), "queen 2 is on up-diagonal 2, but is not member 2 of Us");
    assert_eq!(correct("[d,2]", "[f,e,1,2]", 3), Ok(()));
    assert!(correct("[c,d,2]", "[e,1,2]", 1).is_err());
}

#[test]
fn levels() {
    let listing = puzzle(Version::Peano.source()).listing;
    let levels = ["pqs(2,[a,b,c],[d],[])", "pq(5,[a,b|c],[],[])", "pqs(s(f(0)),[a|2],x,y)"];
    assert_eq!(levels.map(|text| level(&listing, &term(text))), [5, 2, 4]);
}

fn outcomes(source: &str) -> Vec<Outcome> {
    let mut obligations = Obligations::new(Rc::new(puzzle(source)));
    while !obligations.is_finished() {
        obligations.advance();
    }
    obligations.outcomes
}

/// `broken` names the obligations that must fail; the others must hold.
fn check(source: &str, broken: &str) {
    for (name, outcome) in ["model", "covered", "recurrent"].into_iter().zip(outcomes(source)) {
        let found = outcome.counterexample.map(|found| format!("{} {}", found.reason, found.formula()));
        assert_eq!(found.is_some(), broken.contains(name), "{name} of\n{source}\n{found:?}");
        assert!(outcome.checked > 0 && outcome.shortfall.is_none(), "{name} of\n{source}\n{:?}", outcome.shortfall);
    }
}

#[test]
fn the_built_in_programs_and_their_experiments() {
    for version in [Version::Peano, Version::Arithmetic] {
        check(version.source(), "");
        for (experiment, broken) in EXPERIMENTS.iter().zip(["model covered", "model covered", "", ""]) {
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
    check(&edit(fact, "pq(I,[I|_],[_|_],[I|_])."), "model");
    check(&edit(fact, "pq(I,[I,_|_],[I|_],[I|_])."), "covered");
    check(&edit(fact, "pq(I,[I|T],[I|T],[I|_])."), "covered");
    check(&edit(fact, "pq(I,[C|_],[U|_],[I|_]) :- eq(C,I), eq(U,I). eq(X,X)."), "");
    check(&edit(fact, &format!("{fact} pq(I,C,U,D) :- pq(I,C,U,D).")), "recurrent");
    check(&edit(fact, &format!("{fact} pq(s(s(s(0))),[s(s(s(0)))|_],_,_).")), "model");
    check(&edit("pqs(0,_,_,_).", ""), "covered");
    check(&edit("pqs(0,_,_,_).", "pqs(_,_,_,_)."), "model");
    check(&edit("pq(s(I),Cs,Us,Ds)", "pq(I,Cs,Us,Ds)"), "model covered");
    check(&edit("pq(s(I),Cs,Us,Ds)", "pq(s(I),Cs,Ds,Us)"), "");
    check(&edit("Cs,[_|Us],Ds)", "Cs,[_,_|Us],Ds)"), "model covered");
    check(&edit("Cs,[_|Us],Ds)", "Cs,[x|Us],Ds)"), "covered");
    let arithmetic = Version::Arithmetic.source();
    check(&arithmetic.replace("I > 0", "I > 0, I =\\= 6"), "covered");
    check(&arithmetic.replace("I > 0, ", ""), "recurrent");
    check(
        &arithmetic
            .replace("I > 0, J is I-1", "K is I*100, K >= 100, before(I,J)")
            .replace("pqs(0", "before(I,J) :- J is I-1. pqs(0"),
        "",
    );
}

#[test]
fn a_counterexample_is_small_and_names_its_condition() {
    let found = outcomes(&EXPERIMENTS[0].source(Version::Peano)).remove(0).counterexample.unwrap();
    assert_eq!(found.instance.head.args()[0], Term::Peano(2));
    assert!(found.instance.head.args()[1].members().len() <= 3, "{}", found.formula());
    assert!(found.reason.contains("clause (2)") && found.reason.contains("up-diagonal"), "{}", found.reason);
}

#[test]
fn an_explosive_program_is_cut_short_and_says_so() {
    let source =
        Version::Peano.source().replace("pq(s(I),Cs,Us,Ds).", "pq(s(I),Cs,Us,Ds), pqs(_,_,_,_), pqs(_,_,_,_).");
    assert!(outcomes(&source)[0].shortfall.is_some());
}

#[test]
fn a_clause_that_cannot_be_run_gives_no_counterexample() {
    for (old, new, cause) in [
        ("pqs(0,_,_,_).", "pqs(0,_,_,_) :- !.", "cut"),
        ("pq(I,[I|_],[I|_],[I|_]).", "pq(I,[C|_],[I|_],[I|_]) :- C = I.", "=/2"),
    ] {
        for outcome in outcomes(&Version::Peano.source().replace(old, new)) {
            assert!(outcome.counterexample.is_none() && outcome.shortfall.unwrap().contains(cause), "{new}");
        }
    }
}
