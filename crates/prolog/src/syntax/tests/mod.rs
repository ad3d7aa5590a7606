mod highlighting;
mod loading;
mod slips;
mod sources;

use super::error::{Found, Reason};
use super::*;
use crate::testing::{engine, random_term, term};
use crate::{Clause, Term};
use fastrand::Rng;

#[test]
fn printed_terms_read_back() {
    let names = ["a", "s", "[]", "{}", "-", "+", "is", ":-", ",", "|", ";", "=..", ".", "..", "\\+", "mod", "^", "#="];
    let odd_names = ["", "A b", "it's", "\\", "/*", "%", "é", "\n", "!", "<b>x</b>", "dynamic", "←", "0"];
    let names = [&names[..], &odd_names].concat();
    let mut rng = Rng::with_seed(2);
    for _ in 0..20_000 {
        let original = random_term(&mut rng, 3, &names);
        let text = Printer::EXACT.print(&original);
        assert_eq!(read_term(&text).ok(), Some(original), "{text}");
    }
}

#[test]
fn long_and_deep_terms_fold() {
    let print = |numerals, text| Printer::new(numerals, 2).print(&term(text));
    assert_eq!(print(Numerals::Decimal, "f([a,b,c|T],s(s(s(0))),g(h(i(_))))"), "f([a,b,…|T],3,g(h(…)))");
    assert_eq!(print(Numerals::Peano, "f(s(s(0)),s(s(s(0))),_,d,e)"), "f(s(s(0)),s^3(0),_,d,…)");
    assert_eq!(print(Numerals::Peano, "1234567890123456789012345678901"), "123456789012…012345678901");
}

#[test]
fn braces_and_prefix_operators_are_printed_as_they_are_written() {
    for text in ["{a, b}", "\\+ a = b", "\\+ (a, b)", "\\+ \\+ 1 > 2", "-a", "-(1)", "f(\"a b\",1.5)"] {
        assert_eq!(Printer::EXACT.print(&term(text)), text);
    }
}

#[rustfmt::skip]
const PIECES: [&str; 37] = [
    "pq", "X", "_", "(", ")", "[", "]", "|", ",", ".", ". ", ":-", "'", "\"", "\\", "0'", "0x", "1",
    "9999999999999999999", "1.5e", "-", "/*", "*/", "%", "\n", "\r", " ", "é", "←", "\u{a0}", "\u{feff}", "{", "}",
    "op(0,xf,a)", "\\x", "\\u", "😀",
];

/// The rest of the line from the location of `error`, as an editor would show it, or `None` if that location does not
/// exist.
fn text_at(text: &str, error: &ReadError) -> Option<String> {
    let shown = text.trim_start_matches('\u{feff}').replace("\r\n", "\n");
    let line: Vec<char> = shown.split(['\n', '\r']).nth(error.line.checked_sub(1)?)?.chars().collect();
    Some(line.get(error.column.checked_sub(1)?..)?.iter().collect())
}

/// Whether `rest` starts with the thing that `reason` blames.
fn starts_with_culprit(rest: &str, reason: &Reason) -> bool {
    match reason {
        Reason::ForeignCharacter(c) | Reason::CurlyQuote(c) => rest.starts_with(*c),
        Reason::UnclosedComment => rest.starts_with("/*"),
        Reason::UnclosedQuote => rest.starts_with(['\'', '"']),
        Reason::MissingCharacter => rest.starts_with("0'"),
        Reason::NumberTooLarge => rest.starts_with(|c: char| c.is_ascii_digit()),
        Reason::UnknownEscape => rest.starts_with('\\'),
        // This error points just past the last token.
        Reason::Unexpected { found: Found::End, .. } => read_program(rest).is_ok() || rest.contains("/*"),
        Reason::Unexpected { found: Found::FullStop, .. } => rest.starts_with('.'),
        Reason::Unexpected { found: Found::Constant, .. } => rest.starts_with(['0', '1', '5', '9', '"']),
        Reason::Unexpected { found: Found::Text(token), .. } => {
            rest.starts_with(token.as_ref()) || rest.starts_with(['\'', '←'])
        }
        Reason::Slipped { reason, .. } => starts_with_culprit(rest, reason),
        Reason::HeadIsNotCallable | Reason::HeadIsMissing => rest.starts_with(|c: char| !c.is_whitespace()),
        Reason::TooDeep | Reason::SecondTerm => false,
    }
}

#[test]
fn random_text_reads_or_its_error_points_at_the_culprit() {
    let mut rng = Rng::with_seed(3);
    let mut past_the_first_line = 0;
    for _ in 0..50_000 {
        let text: String = (0..rng.usize(..12)).map(|_| PIECES[rng.usize(..PIECES.len())]).collect();
        let Err(error) = read_program(&text) else { continue };
        let rest = text_at(&text, &error).unwrap_or_else(|| panic!("{text:?} has no such place: {error}"));
        assert!(starts_with_culprit(&rest, &error.reason), "{text:?}: {error}");
        past_the_first_line += usize::from(error.line > 1);
    }
    assert!(past_the_first_line > 1000, "{past_the_first_line}");
}

#[test]
fn random_bytes_decode_with_plain_line_ends() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..50_000 {
        let bytes: Vec<u8> = (0..rng.usize(..9)).map(|_| [0, 0xFF, 0xFE, 0xD8, b'a', b'\r'][rng.usize(..6)]).collect();
        assert!(!decode(&bytes).contains('\r'), "{bytes:?}");
    }
}

#[test]
fn standard_syntax() {
    for (text, same) in [
        ("1-2-3", "-(-(1,2),3)"),
        ("a:-b,c;d->e", ":-(a,;(','(b,c),->(d,e)))"),
        ("- 1 + -1 - - a", "-(+(-(1),-1),-(a))"),
        ("\\+ a = b", "\\+(=(a,b))"),
        ("[a,b|[c|[]]]", "[a,b,c]"),
        ("f(0'a, 0xff, 0b11, 1_000, 0''', 0'\\n)", "f(97,255,3,1000,39,10)"),
        ("'a''b\\x41\\\\n'", "'a\\'bA\n'"),
        ("f(- , +)", "f('-','+')"),
        ("1+2 xor 3", "+(1,xor(2,3))"),
        ("a:b+c", ":(a,+(b,c))"),
        ("'a\\c   \n  b\\U0001F600'", "'ab😀'"),
        ("f(16'FF, `ab`, -1.50, 1.0e2)", "f(255,[97,98],-1.5,100.0)"),
        ("a :\u{2212} b \u{2212}> c, 3*\u{2212}1", "a :- b -> c, 3* -1"),
        ("a /* b */ ← % c\n d", "a:-d"),
    ] {
        assert_eq!(term(text), term(same), "{text}");
    }
    let declared = read_program(":- op(700, xfx, [attacks]), dynamic foo/1.\na attacks b.").unwrap();
    assert_eq!(declared, [Clause { head: term("attacks(a,b)"), body: vec![] }]);
}

#[test]
fn a_body_is_a_flat_list_of_goals() {
    let clauses = read_program("p(G) :- (a, b), G.").unwrap();
    assert_eq!(clauses[0].body, [Term::atom("a"), Term::atom("b"), term("call(G)")]);
}

#[test]
fn syntax_errors_have_a_line_and_column() {
    for (text, line, column, reason) in [
        ("p(a).\r\nq(é b).", 2, 5, "expected a comma or “)”, but found “b”"),
        ("p(a)\n\n", 1, 5, "the text ends"),
        ("p.\n  /* q", 2, 3, "never closed"),
        ("p('a).", 1, 3, "never closed"),
        ("p. X :- q.", 1, 4, "name of a predicate"),
        ("p(‘a’).", 1, 3, "U+2018"),
    ] {
        let error = read_program(text).unwrap_err();
        assert_eq!((error.line, error.column), (line, column), "{text}");
        assert!(error.to_string().contains(reason), "{text}: {error}");
    }
}

#[test]
fn nesting_is_limited() {
    let nested = |open: &str, close: &str, depth| format!("{}a{}", open.repeat(depth), close.repeat(depth));
    for (open, close) in [("f(", ")"), ("[", "]"), ("(", ")"), ("- ", ""), ("a^", ""), ("", "+a")] {
        assert!(read_term(&nested(open, close, 1000)).is_ok(), "{open}");
        for depth in [1001, 30_000] {
            let error = read_term(&nested(open, close, depth)).unwrap_err();
            assert!(error.to_string().contains("1,000 deep"), "{open}");
        }
    }
}

#[test]
fn length_is_not_limited() {
    let long = format!("p([{}a])", "a,".repeat(30_000));
    let mut engine = engine(&format!("{long}."), &long);
    engine.step().unwrap();
    assert!(engine.inspector().at_answer());
}
