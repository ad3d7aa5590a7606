//! Known steps and counts, computed with SWI-Prolog 9.0.4 and a bit-mask count.
//! Step numbers are stored in links and slides: these values never change.
#![cfg(not(target_arch = "wasm32"))]

mod support;

use queen_layers::{By, Kind, Search};
use support::check;

fn last_step(options: &[(&str, &str)]) -> (u64, u64) {
    let mut search = Search::new(options).unwrap();
    search.seek(u64::MAX).unwrap();
    assert_eq!(search.state().kind, Kind::Done);
    (search.state().step, search.state().answers)
}

#[test]
fn every_recorded_step() {
    let (four, arithmetic, rightmost) = (("n", "4"), ("program", "arithmetic"), ("rule", "rightmost"));
    for (options, lines) in [
        (&[four][..], include_str!("data/peano-4.jsonl")),
        (&[("n", "6")], include_str!("data/peano-6.jsonl")),
        (&[four, rightmost], include_str!("data/peano-4-rightmost.jsonl")),
        (&[four, ("queens", "2")], include_str!("data/peano-4-two-queens.jsonl")),
        (&[four, arithmetic], include_str!("data/arithmetic-4.jsonl")),
        (&[four, arithmetic, rightmost], include_str!("data/arithmetic-4-rightmost.jsonl")),
    ] {
        assert_eq!(check(options, lines), Kind::Done);
    }
}

#[test]
fn answers_and_last_steps() {
    let known = [(1, 1, 6), (2, 0, 15), (3, 0, 34), (4, 2, 97), (5, 10, 324), (6, 4, 1203), (8, 92, 19_751)];
    let large = [(10, 724, 418_515), (12, 14_200, 11_802_059), (14, 365_596, 432_252_923)];
    for (n, answers, step) in known.into_iter().chain(large) {
        assert_eq!(last_step(&[("n", &n.to_string())]), (step, answers), "n = {n}");
    }
    assert_eq!(last_step(&[("rule", "rightmost")]), (21_799, 92));
    assert_eq!(last_step(&[("program", "arithmetic")]), (19_769, 92));
}

#[test]
fn first_answers() {
    for (n, step, columns) in [
        (1, 3, &[1][..]),
        (4, 39, &[3, 1, 4, 2]),
        (5, 21, &[1, 4, 2, 5, 3]),
        (6, 228, &[4, 1, 5, 2, 6, 3]),
        (8, 1095, &[1, 7, 5, 8, 2, 4, 6, 3]),
        (10, 1170, &[1, 8, 2, 9, 6, 3, 10, 4, 7, 5]),
        (12, 3577, &[1, 9, 2, 12, 3, 7, 10, 4, 11, 5, 8, 6]),
        (14, 30_280, &[1, 11, 2, 8, 3, 12, 4, 13, 10, 6, 14, 5, 7, 9]),
        (20, 4_391_761, &[]),
        (30, 1_805_747_344, &[]),
    ] {
        let mut search = Search::new(&[("n", &n.to_string())]).unwrap();
        search.next(By::Solution).unwrap();
        assert_eq!(search.state().step, step, "n = {n}");
        let found: Vec<usize> = search.state().columns.iter().flatten().copied().collect();
        assert!(found.len() == n && found.starts_with(columns), "{found:?}");
    }
}

#[test]
fn bad_options_are_named() {
    let message = |options: &[(&str, &str)]| Search::new(options).err().unwrap().to_string();
    assert_eq!(message(&[("n", "99")]), "The option n must be a whole number from 1 to 32, not “99”.");
    assert_eq!(message(&[("queens", "9")]), "The option queens must be a whole number from 0 to 8, not “9”.");
    assert_eq!(message(&[("n", "1,2")]), "The option n must be a whole number from 1 to 32, not “1,2”.");
    assert_eq!(message(&[("rule", "x")]), "The option rule must be one of leftmost, rightmost, not “x”.");
    assert!(message(&[("size", "4")]).contains("“size”"));
}
