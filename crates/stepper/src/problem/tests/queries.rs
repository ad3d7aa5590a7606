//! Queries of the user's own.

use super::problem;
use crate::problem::{Problem, Request};
use prolog::timeline::{Range, Target};
use prolog::{Kind, Rule, Term};
use queens::testing::answers;
use queens::{BitboardSearch, BuiltInProgram, QueryTask, Version};

fn ask(query: &str) -> Problem {
    problem(None, Some(query), 8).unwrap()
}

fn boards(query: &str) -> Vec<Vec<usize>> {
    let found = answers(ask(query).puzzle().unwrap());
    found.iter().map(|board| board.members().iter().map(|row| row.unwrap_or(0)).collect()).collect()
}

#[test]
fn a_query_is_read_with_or_without_its_prompt_and_full_stop() {
    let pinned = "pqs(4,[_,_,1,_],_,_)";
    for text in [pinned, &format!("?- {pinned}."), &format!(" {pinned}.\n"), "?-pqs(s(3),[_,_,s(0),_],_,_)"] {
        assert_eq!(boards(text), [[2, 4, 1, 3]], "{text}");
    }
}

#[test]
fn decimal_numbers_become_numerals_only_where_the_program_counts() {
    assert_eq!(ask("pqs(4,[_,_,_,_],_,_)").numeral().unwrap().term, Term::peano(4));
    assert_eq!(ask("pqs(s(0),[_],_,_)").numeral(), None);
    assert_eq!(ask("X is 4").numeral(), None);
    let mixed = ask("N = 4, length(Cs,4), pqs(N,Cs,_,_)");
    assert_eq!([&mixed.query()[0].args()[1], &mixed.query()[1].args()[1]], [&Term::peano(4), &Term::Int(4)]);
    let with_z = Version::Peano.source().replace("pqs(0", "pqs(z");
    for source in [&with_z, Version::Arithmetic.source()] {
        let problem = problem(Some(source), Some("pqs(4,[_,_,1,_],_,_)"), 8).unwrap();
        assert_eq!(answers(problem.puzzle().unwrap()).len(), 1);
    }
}

#[test]
fn one_pqs_or_pq_goal_has_a_board_as_wide_as_its_list() {
    for (query, n, task) in [
        ("pqs(2,[A,B,C],[x|_],_)", 3, QueryTask::Rows(Some(2))),
        ("pqs(N,[_,_,_,_],_,_)", 4, QueryTask::Rows(None)),
        ("pqs(4,Cs,_,_)", 8, QueryTask::Rows(Some(4))),
        ("pqs(40,[_|_],_,_)", 32, QueryTask::Rows(Some(40))),
        ("pq(2,[1,_,_,_],Us,Ds)", 4, QueryTask::OneRow(Some(2))),
    ] {
        let problem = ask(query);
        let puzzle = problem.puzzle().expect(query);
        assert_eq!((puzzle.n(), puzzle.goal().task()), (n, task), "{query}");
    }
    let too_wide = format!("pqs(1,[{}_],_,_)", "_,".repeat(32));
    for query in ["pqs(0,[],_,_)", &too_wide, "pq(1,A,B,C), pq(2,A,B,C)", "X is 1"] {
        assert!(ask(query).puzzle().is_none(), "{query}");
    }
}

#[test]
fn skip_ahead_stands_aside_unless_the_lists_are_free() {
    let skips = |query| BitboardSearch::of(ask(query).puzzle().unwrap()).is_some();
    for query in [
        "pqs(3,[_,1,_],_,_)",
        "pqs(3,[A,_,A],_,_)",
        "pqs(3,[_,_,_],U,U)",
        "pqs(3,[_,_,_],[_,_],_)",
        "pqs(3,[_,_,_|_],_,_)",
        "pqs(4,[_,_,_],_,_)",
        "pqs(N,[_,_,_],_,_)",
        "pq(1,[_,_,_],_,_)",
    ] {
        assert!(!skips(query), "{query}");
    }
    let free = "pqs(7,[A,B,C,D,E,F,_,_],U,_)";
    assert!(skips(free));
    let mut probe = ask(free).probe();
    while probe.inspector().kind() != Kind::Done {
        probe.step().unwrap();
    }
    let end = ask(free).timeline().reach(Target::END, Range::ALL).after;
    assert_eq!(
        (end.step, end.spy_hits, end.answers),
        (probe.steps(), probe.spy_hits(), answers(ask(free).puzzle().unwrap()).len() as u64)
    );
}

#[test]
fn with_a_query_all_clauses_are_numbered() {
    let source = format!("unused. {}", Version::Peano.source());
    for (query, clause) in [(None, 1), (Some("pqs(1,[_],_,_)"), 2)] {
        let mut timeline = problem(Some(&source), query, 1).unwrap().timeline();
        assert_eq!(timeline.reach(Target::Step(1), Range::ALL).after.clause(), Some(clause));
    }
}

#[test]
fn the_queries_of_a_text_are_offered_and_not_run() {
    let source = ":- op(700,xfx,likes).\na likes b.\n?- a likes X.\n/** <examples>\n?- X likes b.\n*/";
    let waiting = problem(Some(source), None, 8).unwrap();
    assert_eq!(waiting.offers(), ["a likes X", "X likes b"]);
    assert_eq!(waiting.query(), []);
    let mut timeline = problem(Some(source), Some("a likes X."), 8).unwrap().timeline();
    assert_eq!(timeline.reach(Target::END, Range::ALL).after.answers, 1);
}

#[test]
fn what_cannot_run_is_named() {
    let long = format!("p({})", "a".repeat(9000));
    let long_program = " ".repeat(prolog::MAX_SOURCE + 1);
    let redefining = format!("{} is(X,X).", Version::Arithmetic.source());
    for (source, query, cause) in [
        (Some(long_program.as_str()), None, "1 MiB"),
        (Some("pq("), None, "line 1"),
        (Some(&redefining), None, "clauses for is/2, which is built in"),
        (Some(" % nothing\n"), None, "is empty"),
        (None, Some("pqs(4,"), "syntax error at character 7"),
        (None, Some("p :- q"), "is a clause"),
        (None, Some("42"), "must be a goal"),
        (None, Some("pqs(1001,_,_,_)"), "1,000"),
        (None, Some(long.as_str()), "8 KiB"),
    ] {
        let message = problem(source, query, 8).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn the_rule_rightmost_is_refused_where_order_matters() {
    let source = Some("p(1). first(X) :- p(X), !.");
    let read = |query| {
        Problem::read(Request {
            inside: &[],
            source,
            program: BuiltInProgram::Peano,
            query,
            board: None,
            n: 8,
            queens: 8,
            rule: Rule::Rightmost,
        })
    };
    assert!(read(Some("p(X)")).is_ok());
    assert!(read(Some("first(X)")).unwrap_err().to_string().contains("leftmost"));
}
