//! The predicates that other Prolog systems have and this one lacks, so that an error message can say so.

use super::{Availability, Indicator};
use thiserror::Error;

/// A group of unsupported predicates. `Display` gives a sentence that explains the omission.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Error)]
pub enum LeftOut {
    #[error("It is left out here, but assert, retract and the directive dynamic can do its job.")]
    Database,
    #[error("It is left out here; bagof/3, setof/3 and aggregate_all/3 are built in.")]
    Grouping,
    #[error("Exceptions, with catch and throw, are left out here.")]
    Exceptions,
    #[error("Input and files are left out here.")]
    Input,
    #[error("Reified constraints are left out here.")]
    Reification,
    #[error("That part of CLP(FD) is left out here. The program may define it.")]
    FiniteDomains,
    #[error("CLP(R) and CLP(Q) are left out here; constraints on integers, such as #=, are built in.")]
    RealConstraints,
    #[error("CLP(B) is left out here; constraints on integers, such as #=, are built in.")]
    BooleanConstraints,
    #[error("Goals that wait for a variable are left out here, except for dif/2 and CLP(FD).")]
    Coroutines,
    #[error("SWI-Prolog has it, but random numbers are left out here, so that a search always takes the same steps.")]
    Random,
    #[error("Tabling is left out here.")]
    Tabling,
    #[error("Modules are left out here.")]
    Modules,
    #[error("SWI-Prolog has it, but it is left out here. The program may define it.")]
    Other,
}

/// Predicates as `name/arities`, with a digit for each arity.
const PREDICATES: &[(LeftOut, &str)] = &[
    (
        LeftOut::Database,
        "assert/2 asserta/2 assertz/2 abolish/12 dynamic/1 recorda/23 recordz/23 \
        recorded/23 erase/1 flag/3 nb_setval/2 nb_getval/2 b_setval/2 b_getval/2 setarg/3 nb_setarg/3 gensym/2",
    ),
    (LeftOut::Grouping, "aggregate/34 aggregate_all/4"),
    (LeftOut::Exceptions, "catch/3 throw/1 call_cleanup/2 setup_call_cleanup/3 must_be/2 type_error/2 domain_error/2"),
    (
        LeftOut::Input,
        "read/12 read_term/23 get/12 get0/12 get_char/12 get_code/12 get_byte/12 get_single_char/1 peek_char/12 \
        peek_code/12 skip/12 see/1 seen/0 seeing/1 tell/1 told/0 telling/1 open/34 close/12 consult/1 \
        current_input/1 current_output/1 set_input/1 set_output/1 at_end_of_stream/01 read_line_to_string/2 \
        read_line_to_codes/2 prompt/2",
    ),
    (LeftOut::Reification, "#<==>/2 #==>/2 #<==/2 #\\//2 #/\\/2 #\\/12 zcompare/3"),
    (
        LeftOut::FiniteDomains,
        "scalar_product/4 tuples_in/2 global_cardinality/23 circuit/1 cumulative/12 disjoint2/1 automaton/38 chain/2 \
        lex_chain/1 serialized/2 fd_var/1 fd_inf/2 fd_sup/2 fd_size/2 fd_dom/2 fd_degree/2 fd_set/2 in_set/2",
    ),
    (LeftOut::RealConstraints, "{}/1 entailed/1 minimize/1 maximize/1 inf/24 sup/24 bb_inf/345 dump/3"),
    (LeftOut::BooleanConstraints, "sat/1 taut/2 sat_count/2 labeling/1 weighted_maximum/3"),
    (LeftOut::Coroutines, "freeze/2 frozen/2 when/2 put_attr/3 get_attr/3 del_attr/2 attvar/1 copy_term/3"),
    (LeftOut::Tabling, "table/1 tnot/1 abolish_all_tables/0"),
    (LeftOut::Modules, ":/2 module/12 use_module/12 ensure_loaded/1"),
    (
        LeftOut::Random,
        "random/13 random_between/3 random_member/2 random_permutation/2 random_select/3 randseq/3 randset/3 maybe/012 \
        set_random/1",
    ),
];

/// All that SWI-Prolog has without loading a library, one `name/arity` a line. `scripts/swi-predicates.pl` writes it.
const SWI_PROLOG: &str = include_str!("swi_predicates.txt");

impl LeftOut {
    pub(super) fn of(predicate: Indicator) -> Option<LeftOut> {
        if predicate == Indicator::new(",", 2) || Availability::all_provided().any(|provided| provided == predicate) {
            return None;
        }
        let entry = predicate.to_string();
        LeftOut::group_of(predicate).or_else(|| SWI_PROLOG.lines().any(|line| line == entry).then_some(LeftOut::Other))
    }

    fn group_of(predicate: Indicator) -> Option<LeftOut> {
        let digit = char::from_digit(u32::try_from(predicate.arity).ok()?, 10)?;
        for &(left_out, entries) in PREDICATES {
            for (name, arities) in entries.split(' ').filter_map(|entry| entry.rsplit_once('/')) {
                if name == predicate.name && arities.contains(digit) {
                    return Some(left_out);
                }
            }
        }
        None
    }
}
