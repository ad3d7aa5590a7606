//! Helpers for tests.

use super::{Engine, Program, Rule, Term, read_program, read_term};
use fastrand::Rng;
use std::rc::Rc;

pub fn term(text: &str) -> Term {
    read_term(text).unwrap()
}

/// The goals of a conjunction.
pub fn goals(text: &str) -> Vec<Term> {
    term(text).conjuncts()
}

pub fn program(source: &str, rule: Rule) -> Rc<Program> {
    Rc::new(Program::new(&read_program(source).unwrap(), rule, |_| false))
}

pub fn engine(source: &str, query: &str) -> Engine {
    Engine::new(program(source, Rule::Leftmost), &goals(query))
}

/// A term at most `depth` deep, whose atoms and functors are among `names`.
pub fn random_term(rng: &mut Rng, depth: u32, names: &[&str]) -> Term {
    let name = names[rng.usize(..names.len())];
    let parts = |rng: &mut Rng| (0..rng.usize(1..=2)).map(|_| random_term(rng, depth - 1, names)).collect();
    let numbers = [Term::Int(0), Term::Int(-1), Term::Int(7), Term::Peano(1), Term::Peano(2)];
    let shapes = if depth == 0 { 4 } else { 9 };
    match rng.u32(..shapes) {
        0 | 1 => Term::var(["X", "Y", "Z"][rng.usize(..3)]),
        2 => Term::atom(name),
        3 => numbers[rng.usize(..numbers.len())].clone(),
        4 => Term::list(parts(rng), random_term(rng, depth - 1, names)),
        _ => Term::compound(name, parts(rng)),
    }
}

/// An engine for Frühwirth's n queens program on a board of width `n`. Its search is long and backtracks a lot.
pub fn queens(n: usize, rule: Rule) -> Engine {
    let source = "pqs(0,_,_,_). pqs(s(I),Cs,Us,[_|Ds]) :- pqs(I,Cs,[_|Us],Ds), pq(s(I),Cs,Us,Ds).
        pq(I,[I|_],[I|_],[I|_]). pq(I,[_|Cs],[_|Us],[_|Ds]) :- pq(I,Cs,Us,Ds).";
    let query = format!("pqs({}0{},[{}],_,_)", "s(".repeat(n), ")".repeat(n), vec!["_"; n].join(","));
    Engine::new(program(source, rule), &goals(&query))
}

/// A program that asserts, retracts and collects. Its query is `p0(X,Y)`. A predicate calls only later ones, and an
/// added rule only `e/1`, so there is no recursion.
pub fn random_database_program(seed: u64) -> String {
    let rng = &mut Rng::with_seed(seed);
    let mut text = String::from(":- dynamic d/2, e/1.\nd(a,1). d(b,2). d(a,2). e(a). e(1).\n");
    for predicate in 0..3 {
        for _ in 0..rng.usize(2..=3) {
            let goals: Vec<String> = (0..rng.usize(1..=4)).map(|_| random_database_goal(rng, predicate, 2)).collect();
            text += &format!("p{predicate}(A,B) :- {}.\n", goals.join(", "));
        }
    }
    text + "p3(a,1). p3(b,2).\n"
}

fn random_database_goal(rng: &mut Rng, predicate: usize, depth: u32) -> String {
    let [left, right] = [(); 2].map(|()| rng.choice(["A", "A", "B", "B", "C", "_", "_", "a", "b", "1", "2"]).unwrap());
    let constant = rng.choice(["a", "b", "1", "2", "f(a)"]).unwrap();
    let assert = rng.choice(["asserta", "assertz"]).unwrap();
    let inner = |rng: &mut Rng| random_database_goal(rng, predicate, depth - 1);
    match rng.u32(..if depth == 0 { 17 } else { 24 }) {
        0..3 => format!("d({left},{right})"),
        3 => format!("e({left})"),
        4..7 => format!("p{}({left},{right})", rng.usize(predicate + 1..4)),
        7 => format!("{assert}(d({left},{constant}))"),
        8 => format!("{assert}(e({constant}))"),
        9 => format!("{assert}((d({constant},V) :- e(V){}))", rng.choice(["", ", !"]).unwrap()),
        10 | 11 => format!("retract(d({left},{right}))"),
        12 => format!("retract(e({left}))"),
        13 => format!("retractall(d({constant},{right}))"),
        14 => format!("clause(d({left},{right}),_)"),
        15 => format!("write({constant})"),
        16 => rng.choice(["!", "fail"]).unwrap().into(),
        17 => format!("({} ; {})", inner(rng), inner(rng)),
        18 => format!("({} -> {} ; {})", inner(rng), inner(rng), inner(rng)),
        19 => format!("\\+ ({}, {})", inner(rng), inner(rng)),
        20 => format!("findall(A, ({}, {}), {})", inner(rng), inner(rng), rng.choice(["_", "[_]"]).unwrap()),
        21 => format!("aggregate_all(count, ({}, {}), B)", inner(rng), inner(rng)),
        _ => format!("bagof(x, [A,B,C,V]^(member(K,[b,a]), \\+ \\+ ({})), _)", inner(rng)),
    }
}

/// An expression over `X`, `Y` and `Z` for a constraint.
pub fn random_expression(rng: &mut Rng, depth: u32) -> String {
    if depth == 0 || rng.u8(..4) == 0 {
        return rng.choice(["X", "Y", "Z", "X", "Y", "Z", "0", "1", "2", "3", "(-2)"]).unwrap().into();
    }
    let (left, right) = (random_expression(rng, depth - 1), random_expression(rng, depth - 1));
    match rng.choice(["+", "+", "-", "-", "*", "//", "div", "mod", "rem", "^", "abs", "min", "max"]).unwrap() {
        "abs" => format!("abs({left})"),
        // SWI-Prolog 9.0 loses solutions if the modulus is unknown, as in `2 mod (X // -2) #> Z+X`.
        "mod" => format!("({left} mod {})", rng.choice(["2", "3", "(-2)"]).unwrap()),
        "^" => format!("({left}^{})", rng.u8(..4)),
        name @ ("min" | "max") => format!("{name}({left},{right})"),
        operator => format!("({left} {operator} {right})"),
    }
}

fn random_constraint(rng: &mut Rng, name: &str) -> String {
    let comparison = rng.choice(["#=", "#\\=", "#\\=", "#<", "#>", "#=<", "#>="]).unwrap();
    let mut variables = ["X", "Y", "Z"];
    rng.shuffle(&mut variables);
    let [a, b, c] = variables;
    match rng.u8(..15) {
        0 => format!("all_different([{a},{b},{c}])"),
        1 => format!("all_distinct([{a},{b},{c},1])"),
        2 => format!("dif({a},{b})"),
        3 => format!("dif(f({a},{b}),f({c},1))"),
        4 => format!("sum([{a},{b}],{comparison},{c})"),
        5 => format!("element({a},[2,{b},0],{c})"),
        6 | 7 => format!("{name}_fact({a},{b})"),
        8 => format!("({} ; {})", random_constraint(rng, name), random_constraint(rng, name)),
        9 => format!("\\+ (label([X,Y,Z]), {a} > {b}+3)"),
        10 => format!("copy_term([X,Y,Z],C{a}), once(label(C{a}))"),
        _ => format!("{} {comparison} {}", random_expression(rng, 2), random_expression(rng, 1)),
    }
}

/// A program in which `name/3` posts constraints, in a random order with other goals, and then labels.
pub fn random_constraints(rng: &mut Rng, name: &str) -> String {
    let mut goals: Vec<String> = (0..rng.usize(1..=3)).map(|_| random_constraint(rng, name)).collect();
    goals.insert(0, format!("[X,Y] ins {}..{}, Z in -1\\/1..3", rng.i8(-2..=0), rng.i8(1..=3)));
    let options = rng.choice(["", "down", "leftmost,up"]).unwrap();
    let ending = rng.choice(["", "", "", ", X > 0", ", !"]).unwrap();
    format!(
        "{name}(X,Y,Z) :- {}, labeling([{options}],[X,Y,Z]){ending}.\n\
         {name}_fact(1,_). {name}_fact(V,V). {name}_fact(7,1). {name}_fact(2,3).\n",
        goals.join(", ")
    )
}
