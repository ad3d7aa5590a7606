//! The predicates that other Prolog systems have and this one lacks, so that an error message can say so.

use super::Indicator;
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
    #[error("dif and constraints are left out here.")]
    Constraints,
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
    (
        LeftOut::Constraints,
        "dif/2 freeze/2 when/2 #=/2 #\\=/2 #</2 #>/2 #=</2 #>=/2 #<==>/2 #==>/2 #<==/2 #\\//2 #/\\/2 #\\/12 in/2 \
        ins/2 label/1 labeling/2 indomain/1 all_different/1 all_distinct/1 sum/3 element/3 sat/1 taut/2 {}/1",
    ),
    (LeftOut::Tabling, "table/1 tnot/1 abolish_all_tables/0"),
    (LeftOut::Modules, ":/2 module/12 use_module/12 ensure_loaded/1"),
    (
        LeftOut::Other,
        "*->/2 repeat/0 ignore/1 apply/2 halt/01 abort/0 time/1 trace/0 notrace/0 spy/1 listing/01 statistics/02 \
        op/3 current_op/3 current_predicate/12 predicate_property/2 set_prolog_flag/2 current_prolog_flag/2 \
        findall/4 findnsols/4 limit/2 foreach/2 >>/23456 assertion/1 expand_term/2 \
        =@=/2 \\=@=/2 ?=/2 unify_with_occurs_check/2 subsumes_term/2 term_variables/2 numbervars/13 \
        compound_name_arguments/3 compound_name_arity/3 divmod/4 random/13 random_between/3 \
        random_member/2 random_permutation/2 get_time/1 \
        name/2 char_code/2 atom_number/2 number_codes/2 number_chars/2 atom_string/2 atom_concat/3 sub_atom/5 \
        atomic_list_concat/23 concat_atom/23 upcase_atom/2 downcase_atom/2 char_type/2 code_type/2 term_to_atom/2 \
        term_string/2 atom_to_term/3 number_string/2 string_concat/3 string_chars/2 string_codes/2 \
        string_length/2 string_to_atom/2 string_upper/2 string_lower/2 sub_string/5 split_string/4 \
        put/12 put_char/12 display/1 write_canonical/1 write_term/23 write_ln/1 writef/12 write/2 writeq/2 \
        writeln/2 print/2 nl/1 tab/2 format/3 portray_clause/1 print_message/2 flush_output/01 ttyflush/0 \
        with_output_to/2 \
        append/2 prefix/2 select/4 selectchk/3 nextto/3 nth0/4 nth1/4 same_length/2 flatten/2 sumlist/2 \
        max_member/2 min_member/2 list_to_set/2 is_set/1 subset/2 subtract/3 union/3 intersection/3 clumped/2 \
        sort/4 predsort/3 keysort/2 maplist/5 foldl/56 partition/46 convlist/3 pairs_keys_values/3 pairs_keys/2 \
        pairs_values/2 list_to_ord_set/2 ord_union/23 ord_subtract/3 ord_memberchk/2 ord_add_element/3 \
        empty_assoc/1 get_assoc/3 put_assoc/4 list_to_assoc/2 assoc_to_list/2",
    ),
];

impl LeftOut {
    pub(super) fn of(predicate: Indicator) -> Option<LeftOut> {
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
