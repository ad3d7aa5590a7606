//! The library: predicates that are written in Prolog. Step numbers depend on its clauses, so they must not change.

use super::{Clause, Indicator, read_program};
use std::rc::Rc;

const TEXT: &str = include_str!("library.pl");

/// The predicates that a program may call. The others in `library.pl` are private helpers.
const EXPORTS: &[Indicator] = &[
    Indicator::new("member", 2),
    Indicator::new("append", 3),
    Indicator::new("select", 3),
    Indicator::new("permutation", 2),
    Indicator::new("reverse", 2),
    Indicator::new("last", 2),
    Indicator::new("nth0", 3),
    Indicator::new("nth1", 3),
    Indicator::new("memberchk", 2),
    Indicator::new("delete", 3),
    Indicator::new("sum_list", 2),
    Indicator::new("max_list", 2),
    Indicator::new("min_list", 2),
    Indicator::new("numlist", 3),
    Indicator::new("maplist", 2),
    Indicator::new("maplist", 3),
    Indicator::new("maplist", 4),
    Indicator::new("include", 3),
    Indicator::new("exclude", 3),
    Indicator::new("foldl", 4),
    Indicator::new("append", 2),
    Indicator::new("flatten", 2),
    Indicator::new("subtract", 3),
    Indicator::new("union", 3),
    Indicator::new("intersection", 3),
    Indicator::new("subset", 2),
    Indicator::new("list_to_set", 2),
    Indicator::new("is_set", 1),
    Indicator::new("sumlist", 2),
    Indicator::new("max_member", 2),
    Indicator::new("min_member", 2),
    Indicator::new("same_length", 2),
    Indicator::new("select", 4),
    Indicator::new("selectchk", 3),
    Indicator::new("nextto", 3),
    Indicator::new("prefix", 2),
    Indicator::new("partition", 4),
    Indicator::new("predsort", 3),
    Indicator::new("maplist", 5),
    Indicator::new("foldl", 5),
    Indicator::new("transpose", 2),
    Indicator::new("pairs_keys_values", 3),
    Indicator::new("pairs_keys", 2),
    Indicator::new("pairs_values", 2),
];

thread_local! {
    static CLAUSES: Rc<[Clause]> = read_program(TEXT).expect("the library reads").into();
}

pub fn clauses() -> Rc<[Clause]> {
    CLAUSES.with(Rc::clone)
}

pub fn is_exported(predicate: Indicator) -> bool {
    EXPORTS.contains(&predicate)
}

pub fn exports() -> impl Iterator<Item = Indicator<'static>> {
    EXPORTS.iter().copied()
}
