use crate::typesetting::{shorten, width, wrap};
use crate::{Accent, Face, Text, Tone, decimal, text};

fn orange(words: &str) -> Text {
    Text::new(Tone::Accent(Accent::Orange), words)
}

#[test]
fn a_colour_survives_a_line_break() {
    let paragraph = wrap(&text!["one ", orange("two three"), " four"], Face::Regular, 4.2, 3);
    assert_eq!(paragraph.lines, [text!["one ", orange("two")], orange("three"), "four".into()]);
    assert!(paragraph.is_whole && paragraph.lines.iter().all(|line| width(line, Face::Regular) <= 4.2));
}

#[test]
fn a_number_stays_with_its_noun() {
    let paragraph = wrap(&"so clause (4) moves".into(), Face::Code, 6.5, 3);
    assert_eq!(paragraph.lines, ["so", "clause (4)", "moves"].map(Text::from));
}

#[test]
fn only_what_is_cut_counts_as_cut() {
    let cut = wrap(&"one two three four".into(), Face::Code, 5.0, 2);
    assert_eq!(cut.lines, ["one two", "three f…"].map(Text::from));
    assert!(!cut.is_whole);
    assert!(wrap(&"and so on…".into(), Face::Code, 10.0, 1).is_whole);
}

#[test]
fn shortening_keeps_whole_characters_and_their_colours() {
    assert_eq!(shorten(&text!["é(", orange("üüüü"), ")"], Face::Code, 2.5), text!["é(", orange("ü…")]);
    assert_eq!(shorten(&"abc".into(), Face::Code, -1.0), "…".into());
}

#[test]
fn code_that_is_cut_at_a_fold_has_one_ellipsis() {
    assert_eq!(shorten(&"[a,…|T]".into(), Face::Code, 3.1), "[a,…".into());
}

#[test]
fn lengths_are_written_to_a_tenth() {
    assert_eq!([12.0, 12.34, -0.04, -0.06, f32::NAN].map(decimal), ["12", "12.3", "0", "-0.1", "0"]);
}
