//! Keeps names in right-to-left scripts from changing places.

use std::borrow::Cow;

const LEFT_TO_RIGHT_MARK: char = '\u{200e}';

/// `text` with an invisible mark after each name that is written from right to left. Without the marks, `f(א,ב)` is
/// drawn with its arguments swapped. Words with only spaces between them stay together, as a phrase.
pub fn with_names_isolated(text: &str) -> Cow<'_, str> {
    if text.is_ascii() || !text.contains(is_right_to_left) {
        return text.into();
    }
    let mut marked = String::new();
    let mut is_in_name = false;
    for (offset, character) in text.char_indices() {
        let continues = character.is_alphanumeric()
            || character == '_'
            || text[offset..].trim_start_matches(' ').starts_with(is_right_to_left);
        if is_in_name && !continues {
            marked.push(LEFT_TO_RIGHT_MARK);
        }
        is_in_name = is_right_to_left(character) || (is_in_name && continues);
        marked.push(character);
    }
    marked.extend(is_in_name.then_some(LEFT_TO_RIGHT_MARK));
    marked.into()
}

/// Whether the character is in a block of Hebrew, Arabic or another script that is written from right to left.
fn is_right_to_left(character: char) -> bool {
    let code = u32::from(character);
    matches!(code, 0x590..=0x8ff | 0xfb1d..=0xfdff | 0xfe70..=0xfefc | 0x10800..=0x10fff | 0x1e800..=0x1efff)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_mark_ends_each_name_and_no_phrase_is_broken() {
        let shown = |text| with_names_isolated(text).replace(LEFT_TO_RIGHT_MARK, "|");
        assert_eq!(shown("parent(אברהם, יצחק)"), "parent(אברהם|, יצחק|)");
        assert_eq!(shown("אב_1 = 'שלום עולם'"), "אב_1| = 'שלום עולם|'");
        assert_eq!(shown("X₁ = علي"), "X₁ = علي|");
        assert_eq!(shown("X₁ = é"), "X₁ = é");
    }
}
