//! The released Rust interface: its items, fields, traits and messages. Most of the checking is the compiler's.

use queen_layers::{By, Error, Inspection, Kind, Search, State};
use serde_json::{Map, Value, json};
use std::fmt::Debug;
use std::panic::{RefUnwindSafe, UnwindSafe};

type Outcome = Result<(), Error>;

fn is_plain_data<T: Clone + Eq + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static>() {}
fn is_choice<T: Copy + Default>() {}
fn is_error<T: std::error::Error>() {}

fn refusal(options: &[(&str, &str)]) -> String {
    Search::new(options).expect_err("the options are bad").to_string()
}

#[test]
fn the_types_keep_their_traits() {
    is_plain_data::<By>();
    is_plain_data::<Kind>();
    is_plain_data::<State>();
    is_plain_data::<Error>();
    is_plain_data::<Inspection>();
    is_choice::<By>();
    is_choice::<Kind>();
    is_error::<Error>();
    assert_eq!(By::default(), By::Step);
    assert_eq!(Kind::default(), Kind::Start);
}

#[test]
fn a_match_on_the_four_kinds_is_exhaustive() {
    for kind in [Kind::Start, Kind::Resolve, Kind::Fail, Kind::Done] {
        let name: &'static str = match kind {
            Kind::Start => "start",
            Kind::Resolve => "resolve",
            Kind::Fail => "fail",
            Kind::Done => "done",
        };
        assert_eq!(Kind::name(kind), name);
    }
}

#[test]
fn the_methods_keep_their_signatures_and_their_steps() -> Outcome {
    let state: fn(&Search) -> &State = Search::state;
    let next: fn(&mut Search, By) -> Outcome = Search::next;
    let prev: fn(&mut Search, By) -> Outcome = Search::prev;
    let seek: fn(&mut Search, u64) -> Outcome = Search::seek;
    let seek_solution: fn(&mut Search, u64) -> Outcome = Search::seek_solution;

    let mut search: Search = Search::new(&[("n", "4")])?;
    assert_eq!(state(&search).step, 0);
    next(&mut search, By::Queen)?;
    assert_eq!(state(&search).step, 6);
    next(&mut search, By::Solution)?;
    assert_eq!(state(&search).step, 39);
    prev(&mut search, By::Step)?;
    assert_eq!(state(&search).step, 38);
    seek(&mut search, 14)?;
    assert_eq!(state(&search).kind, Kind::Fail);
    seek_solution(&mut search, 3)?;
    assert_eq!(state(&search).step, 97);
    Ok(())
}

#[test]
fn the_state_keeps_its_fields() -> Outcome {
    let mut search = Search::new(&[("n", "4")])?;
    search.seek(9)?;
    let State { step, kind, clause, answers, row, column, columns, up, down, .. } = search.state().clone();
    let counts: [u64; 2] = [step, answers];
    let places: [Option<usize>; 3] = [clause, row, column];
    let lists: [Vec<Option<usize>>; 3] = [columns, up, down];
    assert_eq!(kind, Kind::Resolve);
    assert_eq!(counts, [9, 0]);
    assert_eq!(places, [Some(3), Some(2), Some(3)]);
    assert_eq!(lists, [[Some(1), None, Some(2), None], [None, None, Some(2), None], [None, Some(1), Some(2), None]]);
    Ok(())
}

#[test]
fn it_takes_the_five_options_of_a_search() -> Outcome {
    let options = [("n", " 4"), ("queens", "2"), ("program", "Arithmetic"), ("rule", "rightmost"), ("source", "")];
    let mut search = Search::new(&options)?;
    search.seek(u64::MAX)?;
    assert_eq!(search.state().answers, 6);
    assert_eq!(Search::new(&[])?.state().columns.len(), 8);
    Ok(())
}

#[test]
fn a_bad_option_is_an_error_that_names_it() {
    assert_eq!(refusal(&[("n", "33")]), "The option n must be a whole number from 1 to 32, not “33”.");
    assert_eq!(
        refusal(&[("n", "4"), ("queens", "5")]),
        "The option queens must be a whole number from 0 to 4, not “5”."
    );
    assert!(refusal(&[("source", "pqs(0,_,_,_.")]).contains("line 1, column 12"));

    let unknown = refusal(&[("theme", "dark")]);
    let names = unknown.strip_prefix("An option must be one of ").and_then(|rest| rest.strip_suffix(", not “theme”."));
    let names: Vec<&str> = names.expect(&unknown).split(", ").collect();
    for name in ["n", "queens", "program", "rule", "source", "query", "board"] {
        assert!(names.contains(&name), "{unknown}");
    }
}

#[test]
fn a_search_stops_before_a_step_that_cannot_be_made() -> Outcome {
    let source = "pqs(0,_,_,_) :- missing.
        pqs(s(I),Cs,Us,[_|Ds]) :- pqs(I,Cs,[_|Us],Ds), pq(s(I),Cs,Us,Ds).
        pq(I,[I|_],[I|_],[I|_]).
        pq(I,[_|Cs],[_|Us],[_|Ds]) :- pq(I,Cs,Us,Ds).";
    let mut search = Search::new(&[("n", "4"), ("source", source)])?;
    let error = search.seek(10).expect_err("missing/0 is not defined");
    assert!(error.to_string().contains("missing/0"), "{error}");
    assert_eq!(search.state().step, 5);
    Ok(())
}

#[test]
fn an_inspection_keeps_its_fields() -> Outcome {
    let inspect: fn(&Search) -> Result<Inspection, Error> = Search::inspect;
    let mut search = Search::new(&[("source", "p(s(0),'A b')."), ("query", "p(Y,X), write(X), p(Y,X)")])?;
    search.seek(2)?;
    let Inspection { goals, bindings, output, .. } = inspect(&search)?;
    let (goals, bindings, output): (Vec<String>, Vec<(String, String)>, String) = (goals, bindings, output);
    assert_eq!(goals, ["p(s(0),'A b')"]);
    assert_eq!(bindings, [("Y".to_string(), "s(0)".to_string()), ("X".to_string(), "'A b'".to_string())]);
    assert_eq!(output, "A b");
    Ok(())
}

#[test]
fn it_takes_a_query_and_a_board() -> Outcome {
    let mut pinned = Search::new(&[("query", "pqs(4,[_,_,1,_],_,_)")])?;
    pinned.seek_solution(1)?;
    assert_eq!(pinned.state().step, 51);
    assert_eq!(pinned.state().columns, [2, 4, 1, 3].map(Some));

    let mut solver = Search::new(&[("source", "solve([2,4,1,3])."), ("query", "solve(B)"), ("board", "B")])?;
    solver.next(By::Solution)?;
    assert_eq!(solver.state().step, 1);
    assert!(solver.state().columns.is_empty());

    assert!(refusal(&[("source", "solve([2,4,1,3]).")]).contains("query"));
    Ok(())
}

/// The recordings are the browser's, so this also shows that the native engine makes the same steps.
#[test]
fn each_search_of_version_2_keeps_its_steps() -> Outcome {
    let recordings: Map<String, Value> = serde_json::from_str(include_str!("v2/recorded/steps.json")).unwrap();
    assert!(!recordings.is_empty());
    for (name, recording) in &recordings {
        let options = recording["options"].as_object().unwrap();
        let options: Vec<_> = options.iter().map(|(key, text)| (key.as_str(), text.as_str().unwrap())).collect();
        let mut search = Search::new(&options)?;
        for (step, recorded) in (0_u64..).zip(recording["steps"].as_array().unwrap()) {
            search.seek(step)?;
            let Inspection { goals, output, .. } = search.inspect()?;
            let state = search.state();
            let seen = json!([state.step, state.kind.name(), state.clause, state.answers, output]);
            let expected = ["step", "kind", "clause", "answers", "output"].map(|key| &recorded[key]);
            assert_eq!(seen, json!(expected), "{name}");
            assert_eq!(goals.len(), recorded["goals"].as_array().unwrap().len(), "{name}, step {step}");
        }
        assert_eq!(json!(search.next(By::Step).is_err()), recording["hasError"], "{name}");
    }
    Ok(())
}
