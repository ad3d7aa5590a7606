//! Tests of skipped clauses, directives, joined files and foreign text.

use crate::testing::term;
use crate::{Printer, Source, SourceFile, decode, doubtful_encoding, join_files, origin_of_line, read_program};

fn heads(source: &Source) -> String {
    source.clauses().iter().map(|clause| Printer::EXACT.print(&clause.head)).collect::<Vec<_>>().join(" ")
}

fn warnings(source: &Source) -> String {
    source.warnings().iter().map(|warning| format!("{}: {}\n", warning.location.line, warning.concern)).collect()
}

#[test]
fn a_faulty_clause_is_skipped_up_to_its_full_stop() {
    for (text, kept, lines, extent) in [
        ("a.\np(X) :- q(X) q(X).\nb.", "a b", &[2][..], "That clause is skipped."),
        ("a.\n§ x.\nb. c(.\nd.", "a b d", &[2, 3], "That clause is skipped."),
        ("a('\\q. x').\nb.", "b", &[1], "That clause is skipped."),
        ("X :- a.\n1.\nb.", "b", &[1, 2], "That clause is skipped."),
        ("a\nb.\nc.", "c", &[2], "up to the next full stop"),
        ("a.\nb('x).\nc.", "a", &[2], "The rest of the file"),
        ("a. /* b.", "a", &[1], "The rest of the file"),
        ("a.\r\nb(1 2).\r\nc(1 2).\r\nd", "a", &[2, 3, 4], "That clause is skipped."),
    ] {
        let source = Source::load(text);
        let found: Vec<usize> = source.skipped().iter().map(|skipped| skipped.error.line).collect();
        assert_eq!((heads(&source).as_str(), &found[..]), (kept, lines), "{text}");
        assert!(source.skipped()[0].extent.to_string().contains(extent), "{text}");
    }
    assert_eq!(Source::load(&"a b.\n".repeat(5000)).skipped().len(), 1000);
}

#[test]
fn declarations_are_obeyed_without_a_warning() {
    for (text, clause) in [
        ("a.\nend_of_file.\nIt's all prose from here", "a."),
        (":- module(m, [a/0, op(700,xfx,likes)]).\na likes b.", "likes(a,b)."),
        (":- set_prolog_flag(double_quotes,codes).\nf(\"ab\").", "f([97,98])."),
        (":- set_prolog_flag(double_quotes,chars).\nf(\"ab\").", "f([a,b])."),
        (":- set_prolog_flag(double_quotes,atom).\nf(\"ab\").", "f(ab)."),
        (":- use_module([library(lists),library(clpfd)]), discontiguous(a/0).\na.", "a."),
        (":- style_check(-singleton), encoding(utf8).\nf(X).", "f(X)."),
        (":- op(500,xfy,∧).\nf(a∧b).", "f('∧'(a,b))."),
    ] {
        let source = Source::read(text).unwrap();
        assert_eq!((source.clauses(), warnings(&source)), (read_program(clause).unwrap(), String::new()), "{text}");
        assert_eq!(source.queries(), [""; 0]);
    }
    assert_eq!(Source::load(":- set_prolog_flag(double_quotes,codes).").read_term("\"a\""), Ok(term("[97]")));
}

#[test]
fn a_directive_that_is_not_obeyed_gets_a_warning_at_its_line() {
    for (directive, words) in [
        ("table p/2", "Tabling is left out"),
        ("use_module(library(clpr))", "The library clpr is left out"),
        ("use_module(library(dcg/basics))", "The library dcg/basics is left out"),
        ("set_prolog_flag(unknown,fail)", "unknown = fail is left out"),
        ("ensure_loaded(helpers)", "“helpers” is not loaded"),
        ("['lib/one.pl']", "“lib/one.pl” is not loaded"),
        ("op(1300,xfx,a)", "op(700, xfx, likes)"),
        ("dynamic seen", "dynamic seen/1"),
        ("if(fail)", "Conditional compilation"),
        ("mode p(+)", "mode/1 has no effect"),
        ("begin_tests(a)", "it calls begin_tests/1"),
    ] {
        let found = warnings(&Source::read(&format!("a.\n:- {directive}.")).unwrap());
        assert!(found.starts_with("2: ") && found.contains(words), "{directive}: {found}");
    }
    let after_many_singletons = format!("{}:- table a/1.", "a(X).\n".repeat(60));
    assert!(warnings(&Source::load(&after_many_singletons)).contains("61: Tabling"));
}

#[test]
fn a_goal_is_offered_or_run_at_the_start() {
    let source = Source::load(
        ":- initialization(assertz(n(1))).\n:- initialization(go(a,b), main).\n:- go(X,  Y), nl.\nfill :- assertz(n(2)).
        :- dynamic(n/1), assertz(n(0)).\n:- fill.\n?- assertz(n(3)).\ngo(_,_).",
    );
    assert_eq!(source.queries(), ["assertz(n(3))", "go(a,b)", "go(X,  Y), nl", "fill"]);
    let run: Vec<_> = source.start_up_goals().into_iter().map(|it| (it.goals, it.line, it.is_deferred)).collect();
    let expected = [("assertz(n(0))", 5, false), ("fill", 6, false), ("assertz(n(1))", 1, true)];
    assert_eq!(run, expected.map(|(goal, line, is_deferred)| (vec![term(goal)], line, is_deferred)));
}

#[test]
fn the_operators_of_constraints_are_printed_only_where_they_are_meant() {
    for (text, query, printed) in [
        ("in(X,[X|_]).", "in(X,[a])", "in(X,[a])"),
        ("in(X,[X|_]).", "X in [a]", "X in [a]"),
        (":- op(700,xfx,in).", "in(X,[a])", "X in [a]"),
        (":- use_module(library(clpfd)).", "in(X,[a])", "X in [a]"),
        ("p(X) :- X #> 0.", "in(X,[a])", "X in [a]"),
    ] {
        let mut source = Source::load(text);
        source.adopt_operators_of(query);
        let printer = Printer { operators: source.operators(), ..Printer::EXACT };
        assert_eq!(printer.print(&source.read_term(query).unwrap()), printed, "{text}");
    }
}

#[test]
fn names_in_any_script_are_read_and_printed_without_quotes() {
    for text in
        ["พ่อ(สมชาย)", "p(क्ष)", "e\u{301}(E\u{301})", "父(太郎,花子)", "אב(מִרְיָם)", "p(می\u{200c}رود,\"พ่อ\",'Иван')"]
    {
        assert_eq!(Printer::EXACT.print(&term(text)), text);
    }
}

#[test]
fn the_first_separate_accent_gets_a_warning() {
    let found = warnings(&Source::load("p(café,क्ष).\np(cafe\u{301},a).\np(zoe\u{308},a)."));
    assert!(found.starts_with("2: In cafe\u{301}, an accent") && found.lines().count() == 1, "{found}");
}

#[test]
fn an_asserted_predicate_is_not_unknown() {
    assert_eq!(warnings(&Source::load(":- assertz(m(0)).\np :- assertz(n(1)), n(_), m(_).")), "");
}

fn joined(files: &[(&str, &str)]) -> String {
    let files: Vec<_> = files.iter().map(|&(name, text)| SourceFile { name: name.into(), text: text.into() }).collect();
    join_files(&files, |_, _| None)
}

#[test]
fn a_loaded_file_is_joined_at_its_directive() {
    let text = joined(&[
        ("ops.pl", "#!/usr/bin/env swipl\n:- op(700,xfx,likes), consult(main).\nb.\nend_of_file. It's prose"),
        ("main.pl", "a.\n:- [ops].\nc likes d."),
        ("other.pl", ":- ensure_loaded(main).\ne."),
    ]);
    let source = Source::read(&text).unwrap();
    assert_eq!((heads(&source).as_str(), warnings(&source).as_str()), ("a b likes(c,d) e", ""));
    let line = text.lines().position(|line| line == "c likes d.").unwrap() + 1;
    assert_eq!(origin_of_line(&text, line), Some(("main.pl", 3)));
    assert_eq!(joined(&[("alone.pl", ":- [lost].")]), ":- [lost].");
}

#[test]
fn a_later_file_redefines_a_predicate_unless_it_is_included_or_shared() {
    for (directive, kept) in
        [("consult(b)", "p(1)"), ("include(b)", "p(2) p(1)"), ("multifile(p/1), consult(b)", "p(2) p(1)")]
    {
        let source = Source::load(&joined(&[("a.pl", &format!(":- {directive}.\np(1).")), ("b.pl", "p(2).")]));
        assert_eq!(heads(&source), kept);
        assert_eq!(warnings(&source).contains("its clauses in b.pl are not used"), kept == "p(1)");
    }
}

#[test]
fn old_encodings_are_guessed() {
    for (bytes, text, doubt) in [
        (&b"go(\xE8\xE2\xE0\xED,\xEC\xE0\xF0\xE8\xFF,\xB8\xE6)."[..], "go(иван,мария,ёж).", Some("windows-1251")),
        (b"f(gr\xF6\xDFe,zo\xEB). % \x93a\x94", "f(größe,zoë). % “a”", None),
        (b"f(c\x9Cur).", "f(cœur).", Some("windows-1252")),
        ("f(иван).".as_bytes(), "f(иван).", None),
    ] {
        assert_eq!((decode(bytes).as_str(), doubtful_encoding(bytes)), (text, doubt));
    }
}
