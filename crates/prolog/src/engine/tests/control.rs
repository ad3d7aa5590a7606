//! Tests of what the engine reports about cuts, branches and library clauses.

use crate::Operation::{self, *};
use crate::testing::{engine, goals, program, term};
use crate::{Choice, Engine, Kind, Printer, Rule, StepReport, Term, library};

const COLOURS: &str = "c(r). c(g). c(b). first(X) :- c(X), !. first(none).";

/// The reports of every step from step 1 to the last.
fn reports(source: &str, query: &str) -> Vec<StepReport> {
    let mut engine = engine(source, query);
    let mut reports = Vec::new();
    while engine.inspector().kind() != Kind::Done {
        let before = engine.position();
        engine.step().unwrap();
        let after = engine.position();
        reports.push(engine.report(&before, &after).unwrap());
    }
    reports
}

fn operations(source: &str, query: &str) -> Vec<Operation> {
    reports(source, query).iter().filter_map(|report| report.operation).collect()
}

fn answers(source: &str, query: &str) -> Vec<Vec<Term>> {
    reports(source, query).into_iter().filter_map(|report| report.answer).collect()
}

#[test]
fn each_resolution_tells_its_operation() {
    for (query, expected) in [
        ("first(_)", &[Clause(3), Clause(0), Cut][..]),
        ("true ; c(b)", &[FirstBranch, BuiltIn, SecondBranch, Clause(2)]),
        ("c(g) -> true ; c(b)", &[Condition, Clause(1), Commit, BuiltIn]),
        ("c(x) -> true ; c(b)", &[Condition, Else, Clause(2)]),
        ("\\+ c(g)", &[EnterNegation, Clause(1), CommitNegation]),
        ("\\+ c(x)", &[EnterNegation, LeaveNegation]),
        ("call(member, a, [a])", &[Call, LibraryClause(5), LibraryClause(6)]),
        ("findall(X, c(X), _)", &[BuiltIn]),
    ] {
        assert_eq!(operations(COLOURS, query), expected, "{query}");
    }
}

#[test]
fn pruned_clauses_are_told_as_pruned_and_never_as_clashes() {
    let steps = reports(COLOURS, "c(Y), first(X), X = g");
    let pruned: Vec<_> = steps[3].pruned.iter().map(|point| (point.goal.clone(), point.alternatives.clone())).collect();
    assert_eq!(pruned, [(term("c(X)"), vec![Clause(1), Clause(2)]), (term("first(X)"), vec![Clause(4)])]);
    assert_eq!(*steps[5].position.branch, [Choice::clause(1)]);
    assert!(steps.iter().all(|step| step.passed.is_empty() && step.clashes.is_empty()));
}

#[test]
fn a_commit_prunes_the_condition_and_the_other_branch() {
    let steps = reports(COLOURS, "between(1,3,_) -> true ; fail");
    let shown: Vec<String> = steps[0].goals.iter().map(|goal| crate::Printer::EXACT.print(goal)).collect();
    assert_eq!(shown, ["between(1,3,_1)", "‹commit›", "true"]);
    let pruned: Vec<_> = steps[2].pruned.iter().map(|point| point.alternatives.as_slice()).collect();
    assert_eq!(pruned, [[BuiltIn], [Else]]);
}

#[test]
fn branches_are_visited_in_lexicographic_order() {
    let query = "(member(X,[1,2]) ; between(3,5,X)), \\+ X = 4, (clause(c(_),_) ; arg(_,f(a,b,a),a)), once(c(_))";
    let steps = reports(COLOURS, query);
    let resolutions = steps.iter().filter(|step| step.position.kind == Kind::Resolve);
    assert!(resolutions.map(|step| &step.position.branch).is_sorted_by(|earlier, later| earlier < later));
    assert_eq!(steps.last().unwrap().position.answers, 20);
}

#[test]
fn the_programs_definitions_replace_those_provided_but_not_within_the_library() {
    let source = "a = b. (x ; X) :- X = b. select(no,no,no). same_length(no,no). fail. commit :- a = a.";
    assert_eq!(answers(source, "x ; Y"), [goals("x ; a")]);
    assert_eq!(answers(source, "select(X,_,_)"), [goals("select(no,no,no)")]);
    assert_eq!(answers(source, "permutation([1,2],P)").len(), 2);
    assert_eq!(answers(source, "delete([1,2],1,L)"), [goals("delete([1,2],1,[2])")]);
    assert_eq!(answers(source, "\\+ fail").len(), 0);
    assert_eq!(answers(source, "once(fail)").len(), 1);
    for hidden in ["permute([],_)", "commit"] {
        assert!(engine("", hidden).step().unwrap_err().to_string().contains("does not define"));
    }
}

#[test]
fn the_variables_that_built_ins_make_have_names_of_their_own() {
    let answer = &answers("", "length(L,2), copy_term(L-L,C), findall(L,member(_,[1,2]),F), functor(T,f,2)")[0];
    let made = Term::list(answer.clone(), Term::nil()).variables();
    assert_eq!(made.iter().filter(|name| name.ends_with(['₁', '₂', '₃', '₄'])).count(), 10, "{made:?}");
}

#[test]
fn the_rule_rightmost_refuses_what_depends_on_order() {
    let source = format!("{COLOURS} loud(X) :- c(X) ; write(X). pure(X) :- X = r ; member(X,[g]), c(X).");
    let rightmost = program(&source, Rule::Rightmost);
    for (query, cause) in
        [("first(X)", "a cut"), ("loud(X)", "write/1"), ("memberchk(a,[a])", "a cut"), ("X == 1", "==/2")]
    {
        let refusal = rightmost.check_order(&goals(query)).unwrap_err();
        assert!(refusal.to_string().contains(cause), "{refusal}");
        assert_eq!(Engine::new(rightmost.clone(), &goals(query)).run(u32::MAX, u32::MAX), Err(refusal));
        assert_eq!(program(&source, Rule::Leftmost).check_order(&goals(query)), Ok(()));
    }
    assert_eq!(rightmost.check_order(&goals("pure(X)")), Ok(()));

    let mut engine = Engine::new(rightmost, &goals("call((c(X), 1 < 2, X = g))"));
    engine.step().unwrap();
    assert_eq!(
        engine.inspector().pending().map(|goal| engine.inspector().atom(goal)).collect::<Vec<_>>(),
        goals("1 < 2, X = g, c(X)")
    );
}

/// Saved links rely on step numbers, so the library's clauses must not change. Its comments and layout may.
#[test]
fn the_librarys_clauses_stay_as_they_are() {
    let clauses = library::clauses();
    let atoms = |clause| crate::Clause::atoms(clause).map(skeleton).collect::<Vec<_>>().join(" ");
    let texts: Vec<String> = clauses.iter().map(atoms).collect();
    // Each release pins the clauses that it had.
    for (count, checksum) in [(53, 1_238_007_874), (123, 2_008_439_242)] {
        assert_eq!(crc32fast::hash(texts[..count].join("\n").as_bytes()), checksum);
    }
    assert_eq!(clauses.len(), 123);
    assert!(library::exports().all(|export| clauses.iter().any(|clause| clause.defines(export))));
}

/// A text form of `goal` that does not depend on how operators are printed.
fn skeleton(goal: &Term) -> String {
    let symbol = |part: &Term| match part {
        Term::Compound(name, args) => format!("{name}/{}", args.len()),
        Term::List(members, _) => format!("[{}]", members.len()),
        leaf => Printer::EXACT.print(leaf),
    };
    goal.subterms().map(symbol).collect::<Vec<_>>().join(",")
}
