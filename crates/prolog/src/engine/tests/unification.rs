use crate::testing::{engine, program, random_term};
use crate::{Engine, GoalId, Kind, Printer, Rule, Term};
use fastrand::Rng;

/// Numbers the variables in order of occurrence, so that variants become equal.
fn canonical(term: &Term) -> Term {
    let names = term.variables();
    term.map(|leaf| match leaf {
        Term::Var(name) => Term::var(&format!("V{}", names.iter().position(|other| other == name).unwrap())),
        constant => constant.clone(),
    })
}

/// The functor and the arguments, as if lists and numerals were not flat.
fn parts(term: &Term) -> Option<(&str, Vec<Term>)> {
    match term {
        Term::Peano(number) => Some(("s", vec![Term::peano(number - 1)])),
        Term::List(members, _) => Some(("[|]", vec![members[0].clone(), term.tail()?])),
        _ => Some((term.indicator()?.name, term.args().to_vec())),
    }
}

/// The variable and the term at the first place where two unequal terms differ, or `None` if neither is a variable.
fn disagreement(left: &Term, right: &Term) -> Option<(Term, Term)> {
    if matches!(left, Term::Var(_)) {
        return Some((left.clone(), right.clone()));
    }
    if matches!(right, Term::Var(_)) {
        return Some((right.clone(), left.clone()));
    }
    let (left_name, left_args) = parts(left)?;
    let (right_name, right_args) = parts(right)?;
    if left_name != right_name || left_args.len() != right_args.len() {
        return None;
    }
    let (left, right) = left_args.iter().zip(&right_args).find(|(left, right)| left != right)?;
    disagreement(left, right)
}

/// Robinson's algorithm on `Term`s. Returns `atom` with a most general unifier of its two arguments applied.
fn robinson(mut atom: Term) -> Option<Term> {
    while atom.args()[0] != atom.args()[1] {
        let (var, value) = disagreement(&atom.args()[0], &atom.args()[1])?;
        if value.contains(|part| *part == var) {
            return None;
        }
        atom = atom.map(|leaf| if *leaf == var { value.clone() } else { leaf.clone() });
    }
    Some(atom)
}

fn pair(left: &Term, right: &Term) -> Term {
    Term::compound("p", vec![left.clone(), right.clone()])
}

/// Checks that resolving `query` with `fact` unifies the arguments of `problem`, and returns whether they unify.
fn check(fact: &str, query: Term, problem: Term) -> bool {
    let mut engine = Engine::new(program(fact, Rule::Leftmost), &[query]);
    engine.step().unwrap();
    let found = engine.inspector().at_answer().then(|| canonical(&engine.inspector().atom(GoalId::FIRST)));
    assert_eq!(found, robinson(problem.clone()).as_ref().map(canonical), "{problem:?}");
    found.is_some()
}

#[test]
fn unification_agrees_with_robinsons_algorithm() {
    let mut rng = Rng::with_seed(1);
    let mut unified = 0;
    for _ in 0..20_000 {
        let left = random_term(&mut rng, 3, &["s", "f"]);
        let right = random_term(&mut rng, 3, &["s", "f"]);
        // Unify two terms of the goal with each other.
        unified += usize::from(check("p(X,X).", pair(&left, &right), pair(&left, &right)));
        // Unify a term of the goal with a term of the head.
        let renamed = canonical(&right);
        let fact = format!("p(_,{}).", Printer::EXACT.print(&renamed));
        unified += usize::from(check(&fact, pair(&left, &left), pair(&left, &renamed)));
    }
    assert!((4000..36_000).contains(&unified), "{unified}");
}

#[test]
fn the_occurs_check_fires_only_where_a_variable_would_hold_itself() {
    for (fact, query, kind, fires) in [
        ("p(X,X).", "p(Y,f(Y))", Kind::Fail, true),
        ("p(X,f(X)).", "p(Y,Y)", Kind::Fail, true),
        ("p(X,[a,g(X)]).", "p(Y,Y)", Kind::Fail, true),
        ("p(X,X).", "p(a,f(Y))", Kind::Fail, false),
        ("p(X,f(X)).", "p(Y,Z)", Kind::Resolve, false),
    ] {
        let mut engine = engine(fact, query);
        engine.step().unwrap();
        assert_eq!(
            (engine.inspector().kind(), engine.inspector().occur_check_fired()),
            (kind, fires),
            "{query} with {fact}"
        );
    }
}
