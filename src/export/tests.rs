use super::*;
use crate::options::Settings;

#[test]
fn a_link_escapes_all_but_letters_and_digits() {
    assert_eq!(
        fragment(&[("panels", "board,tapes"), ("source", "a(ü). %&")]),
        "panels=board,tapes&source=a%28%C3%BC%29%2E%20%25%26"
    );
}

#[test]
fn a_snippet_keeps_a_program_inside_its_attribute() {
    let tag = snippet(&Settings::default().with(&[("source", "\"><b>&\n\n")]));
    assert!(tag.ends_with("<queen-layers source=\"&#34;&#62;&#60;b&#62;&#38;&#10;&#10;\"></queen-layers>"), "{tag}");
}

#[test]
fn tex_gets_no_command_from_a_user() {
    assert_eq!(
        tex::escape("\\a{%}^"),
        "{\\ttfamily\\char92}a{\\ttfamily\\char123}{\\ttfamily\\char37}{\\ttfamily\\char125}{\\ttfamily\\char94}"
    );
    assert_eq!(tex::escape("王"), "U+738B");
}

#[test]
fn a_zip_header_carries_the_standard_check_value() {
    assert_eq!(Zip::default().header("a", b"123456789")[14..18], 0xcbf4_3926_u32.to_le_bytes());
}
