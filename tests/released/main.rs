//! The released Rust interface: its items, fields, traits and messages. Most of the checking is the compiler's.

use queen_layers::{By, Error, Kind, Search, State};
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
    for name in ["n", "queens", "program", "rule", "source"] {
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
