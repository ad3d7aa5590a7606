use crate::{Highlighting, Location, TokenClass};
use fastrand::Rng;

fn styled(text: &str, style: TokenClass) -> Vec<&str> {
    let highlighting = Highlighting::of(text);
    let pieces = highlighting.pieces_in(0..text.len()).iter().filter(|piece| piece.style == style);
    pieces.map(|piece| &text[piece.range.clone()]).collect()
}

#[test]
fn tokens_are_told_apart_as_the_reader_does() {
    let text = "% a 'note\nmax(X,_) :\u{2212} X > 0'%, !. /* (\n Y */ 'b c'(\"%\", 1.5e3).";
    assert_eq!(styled(text, TokenClass::Comment), ["% a 'note", "/* (", "Y */"]);
    assert_eq!(styled(text, TokenClass::Head), ["max", "'b c'"]);
    assert_eq!(styled(text, TokenClass::Variable), ["X", "_", "X"]);
    assert_eq!(styled(text, TokenClass::Constant), ["0'%", "\"%\"", "1.5e3"]);
    assert_eq!(styled(text, TokenClass::Control), [":\u{2212}", "!", ".", "."]);
    assert_eq!(styled(text, TokenClass::Stray), [""; 0]);
}

#[test]
fn a_slip_spoils_only_its_own_line() {
    for (line, strays) in
        [("a('b", &["("][..]), ("a([b).", &["(", "[", ")"]), ("a(“b”).", &["“", "”"]), ("'\\q X' a", &["'\\q X'"])]
    {
        let text = format!("{line}\nc(Y, 'd').");
        assert_eq!(styled(&text, TokenClass::Stray), strays, "{line}");
        assert_eq!(styled(&text, TokenClass::Variable), ["Y"], "{line}");
    }
}

#[test]
fn a_bracket_beside_the_caret_finds_its_partner() {
    let highlighting = Highlighting::of("f([a], ')',\n b). g(. )");
    for (caret, brackets) in [
        (0, None),
        (1, Some([1, 14])),
        (2, Some([1, 14])),
        (5, Some([4, 2])),
        (9, None),
        (15, Some([14, 1])),
        (19, None),
    ] {
        assert_eq!(highlighting.brackets_at(caret), brackets, "at {caret}");
    }
}

#[test]
fn the_pieces_of_any_text_hold_all_but_its_layout() {
    let alphabet: Vec<char> = "aX_0'\"`\\%/*()[]{}.,|:-!#xu \n\té←\u{2212}😀\0".chars().collect();
    let mut rng = Rng::with_seed(11);
    for _ in 0..3000 {
        let text: String = (0..rng.usize(..40)).map(|_| alphabet[rng.usize(..alphabet.len())]).collect();
        let mut end = 0;
        for piece in Highlighting::of(&text).pieces_in(0..text.len()) {
            assert_eq!(text[end..piece.range.start].trim(), "", "{text:?}");
            assert!(!piece.range.is_empty() && !text[piece.range.clone()].contains('\n'), "{text:?}");
            assert_eq!(Location::of(piece.range.start, &text).offset_in(&text), piece.range.start);
            end = piece.range.end;
        }
        assert_eq!(text[end..].trim(), "", "{text:?}");
    }
}
