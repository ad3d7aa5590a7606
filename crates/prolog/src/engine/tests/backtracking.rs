//! Tests of reading the query and the choice points.

use crate::testing::engine;
use crate::{Backtracking, Destination, Kind, RetryOutcome, inspect};

const SOURCE: &str = "
    pick(X,[X|_]). pick(X,[_|T]) :- pick(X,T).
    pair(1,a). pair(2,b). pair(1,c). pair(3,d).
    same(X,X).
    grow(0,X,X). grow(s(N),X,Y) :- grow(N,f(X,X),Y).";

#[test]
fn what_is_foretold_of_backtracking_comes_true() {
    let query = r"between(1,3,X), pair(X,Y), pair(2,_), once(pair(1,_)), (\+ pick(Y,[a,b]) ; member(Y,[a,d]))";
    let mut search = engine(SOURCE, query);
    let mut passed_in_all = 0;
    while search.inspector().kind() != Kind::Done {
        let is_due = search.inspector().kind() == Kind::Fail || search.inspector().at_answer();
        let foretold = Backtracking::find(search.inspector());
        search.step().unwrap();
        if !is_due {
            continue;
        }
        let first_passed = match foretold.destination {
            Destination::Retry { point, choice, .. } => {
                assert_eq!(search.position().branch.last(), Some(&choice));
                assert_eq!(search.state.stacks.frames.last().unwrap().goal, foretold.points[point].goal);
                assert_eq!(foretold.points[point].outcome, RetryOutcome::Resumes);
                point + 1
            }
            Destination::End => {
                assert_eq!(search.inspector().kind(), Kind::Done);
                0
            }
            Destination::Fault => panic!("no limit is near"),
        };
        let passed = &foretold.points[first_passed..];
        assert!(passed.iter().all(|point| point.outcome == RetryOutcome::Clashes));
        passed_in_all += passed.len();
    }
    assert!(passed_in_all > 3, "{passed_in_all}");
}

#[test]
fn inspection_names_each_variable_once() {
    let mut search = engine(SOURCE, "same(X,f(_,Y)), same(Z,[X,s(s(0))])");
    search.step().unwrap();
    let inspection = inspect(search.inspector()).unwrap();
    assert_eq!(inspection.goals, ["same(Z,[f(_1,Y),s(s(0))])"]);
    let bindings: Vec<String> = inspection.bindings.iter().map(|(name, value)| format!("{name}={value}")).collect();
    assert_eq!(bindings, ["X=f(_1,Y)", "Y=Y", "Z=Z"]);
}

#[test]
fn inspection_is_whole_or_refused() {
    let grown = |levels: usize| {
        let mut search = engine(SOURCE, &format!("grow({}0{},a,T)", "s(".repeat(levels), ")".repeat(levels)));
        search.run(levels as u32 + 1, u32::MAX).unwrap();
        inspect(search.inspector())
    };
    assert_eq!(grown(12).unwrap().bindings[0].1.matches('a').count(), 1 << 12);
    assert!(grown(60).unwrap_err().to_string().contains("250,000"));
}
