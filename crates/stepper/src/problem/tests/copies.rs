//! Copies of Frühwirth's program as people write them, and programs that are not copies.

use super::problem;
use crate::problem::Problem;
use prolog::timeline::{Range, Target};
use queens::testing::{answers, paper, read_step};
use queens::{EXPERIMENTS, Layers, Notation, Version};

const PQ: &str = "pq(I,[I|_],[I|_],[I|_]). pq(I,[_|Cs],[_|Us],[_|Ds]) :- pq(I,Cs,Us,Ds).";
const LABELS: &str = "rows([],_,_,_). rows([K|Ks],A,B,[_|C]) :- rows(Ks,A,[_|B],C), put(K,A,B,C).
    put(K,[K|_],[K|_],[K|_]). put(K,[_|A],[_|B],[_|C]) :- put(K,A,B,C).";

fn base() -> &'static str {
    Version::Peano.source()
}

fn copy(source: &str) -> Problem {
    problem(Some(source), None, 4).unwrap()
}

/// The contents and offsets of the layers, independent of how the program spells its terms.
fn drawn(layers: &Layers) -> String {
    let rows: Vec<_> = (1..=4).map(|row| (layers.row(row).queens(), layers.row(row).offsets)).collect();
    format!("{:?} {rows:?}", layers.columns)
}

/// Asserts that each of the 97 steps at n = 4 does the same on the board as in the paper's program.
fn assert_steps_as_in_the_paper(source: &str) {
    let copy = copy(source);
    let puzzle = copy.puzzle().unwrap_or_else(|| panic!("no layers for {source}"));
    let paper = paper(4);
    let mut timelines = [paper.timeline(), puzzle.timeline()];
    for step in 1..=97 {
        let [expected, found] = [(&paper, 0), (puzzle, 1)].map(|(puzzle, index)| {
            let transition = timelines[index].reach(Target::Step(step), Range::ALL);
            let board = read_step(puzzle, &mut timelines[index], &transition).board;
            (board.event, board.row, board.column, board.blockers, drawn(&board.layers))
        });
        assert_eq!(found, expected, "step {step} of {source}");
    }
}

/// The paper's program, with the arguments of each predicate in the given order.
fn reordered(pqs: [usize; 4], pq: [usize; 4]) -> String {
    let atom = |name: &str, order: [usize; 4], args: [&str; 4]| format!("{name}({})", order.map(|k| args[k]).join(","));
    let pqs = |args| atom("pqs", pqs, args);
    let pq = |args| atom("pq", pq, args);
    format!(
        "{}. {} :- {}, {}. {}. {} :- {}.",
        pqs(["0", "_", "_", "_"]),
        pqs(["s(I)", "Cs", "Us", "[_|Ds]"]),
        pqs(["I", "Cs", "[_|Us]", "Ds"]),
        pq(["s(I)", "Cs", "Us", "Ds"]),
        pq(["I", "[I|_]", "[I|_]", "[I|_]"]),
        pq(["I", "[_|Cs]", "[_|Us]", "[_|Ds]"]),
        pq(["I", "Cs", "Us", "Ds"]),
    )
}

#[test]
fn a_copy_has_the_layers_whatever_it_counts_with() {
    let with_z = base().replace("pqs(0", "pqs(z");
    let with_next = base().replace("s(I)", "next(I)").replace("pqnext", "pqs");
    let renamed = with_next.replace("pqs(0", "pqs(zero").replace("pqs(", "rows(").replace("pq(", "put(");
    for source in [&with_z, &with_next, &renamed, LABELS] {
        assert_steps_as_in_the_paper(source);
    }
    assert_eq!(queens::testing::listing(LABELS).notation, Notation::Labels);
}

#[test]
fn a_copy_has_the_layers_in_every_order_of_its_arguments() {
    let places = (0..256).map(|digits: usize| [0, 2, 4, 6].map(|shift| digits >> shift & 3));
    let orders: Vec<[usize; 4]> = places.filter(|order| (0..4).all(|place| order.contains(&place))).collect();
    assert_eq!(orders.len(), 24);
    for (index, &order) in orders.iter().enumerate() {
        assert_steps_as_in_the_paper(&reordered(order, order));
        let mixed = reordered(order, orders[(index + 7) % 24]);
        assert_steps_as_in_the_paper(&mixed.replace("pqs(", "rows(").replace("pq(", "put("));
    }
}

#[test]
fn a_copy_may_use_equations_a_cut_and_succ() {
    let equations = base().replace("pq(I,[I|_],[I|_],[I|_]).", "pq(I,A,B,C) :- A=[I|_], B=[I|_], C=[I|_].");
    let cut = base().replace("pqs(0,_,_,_).", "pqs(0,_,_,_) :- !.");
    let succ = format!("pqs(0,_,_,_) :- !. pqs(I,C,U,[_|D]) :- succ(J,I), pqs(J,C,[_|U],D), pq(I,C,U,D). {PQ}");
    for source in [equations, cut, succ] {
        for source in [source.replace("pqs(", "rows(").replace("pq(", "put("), source] {
            assert_eq!(answers(copy(&source).puzzle().expect(&source)), answers(&paper(4)), "{source}");
        }
    }
}

#[test]
fn an_edited_program_keeps_its_layers_and_the_papers_order() {
    let mut sources: Vec<String> = EXPERIMENTS.iter().map(|experiment| experiment.source(Version::Peano)).collect();
    for (old, new) in [
        ("pqs(0,_,_,_).", ""),
        ("pqs(0,_,_,_).", "pqs(1,_,_,_)."),
        ("pqs(I,Cs,[_|Us],Ds)", "pqs(I,CS,[_|Us],Ds)"),
        ("pqs(I,Cs,[_|Us],Ds)", "pqs(I,[_|Cs],Us,Ds)"),
        ("pqs(I,Cs,[_|Us],Ds)", "pqs(s(I),Cs,[_|Us],Ds)"),
        ("Us,[_|Ds]) :-\n    pqs(I,Cs,[_|Us],Ds)", "[_|Us],Ds) :- pqs(I,Cs,Us,[_|Ds])"),
        ("pq(s(I),Cs,Us,Ds)", "pq(s(I),Cs,Us,Us)"),
        ("pq(I,[I|_],[I|_],[I|_]).", ""),
        ("pq(I,[I|_],[I|_],[I|_]).", "pq(I,[I|_],_,_)."),
        ("pq(I,[_|Cs],[_|Us],[_|Ds])", "pq(I,[_|Cs],Us,Ds)"),
    ] {
        assert!(base().contains(old), "{old}");
        sources.push(base().replace(old, new));
    }
    for source in sources {
        for source in [source.replace("pqs(", "rows(").replace("pq(", "put("), source] {
            let copy = copy(&source);
            assert_eq!(copy.specified().expect(&source).listing().notation, Notation::Peano, "{source}");
        }
    }
}

#[test]
fn other_programs_wait_for_a_query() {
    let in_doubt = reordered([3, 2, 1, 0], [0, 1, 2, 3]).replace("[_|Us],Cs,I)", "Us,Cs,I)");
    for source in [
        "append([],X,X).",
        "solve(0,_,_,_). solve(N,Qs,Us,Ds) :- N > 0, between(1,8,Q), safe(Q,Qs,Us,Ds), M is N-1, solve(M,[Q|Qs],Us,Ds).
            safe(_,[],[],[]). safe(Q,[C|Cs],[U|Us],[D|Ds]) :- Q =\\= C, Q =\\= U, Q =\\= D, safe(Q,Cs,Us,Ds).",
        "place(0,_,Qs,Qs). place(N,Free,Acc,Qs) :- N > 0, take(Q,Free,Rest,Acc), M is N-1, place(M,Rest,[Q|Acc],Qs).
            take(Q,[Q|Rest],Rest,_). take(Q,[X|Xs],[X|Rest],Acc) :- take(Q,Xs,Rest,Acc).",
        &in_doubt,
    ] {
        let other = copy(source);
        assert!(other.puzzle().is_none() && other.query().is_empty(), "{source}");
    }
}

#[test]
fn the_specification_says_why_it_does_not_speak_of_a_copy() {
    for source in [LABELS, &reordered([1, 2, 3, 0], [0, 1, 2, 3])] {
        assert!(copy(source).specified().unwrap_err().to_string().contains("This copy"));
    }
}

#[test]
fn clauses_that_a_control_construct_calls_are_reached() {
    let source = base().replace("pqs(0,_,_,_).", "pqs(0,_,_,_) :- \\+ never, maplist(ok,[a]).");
    assert_eq!(queens::testing::listing(&format!("{source} never :- fail. ok(a). unused.")).clauses.len(), 6);
}
