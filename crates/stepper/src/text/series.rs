//! Lists in a sentence.

use picture::{Text, text};

/// Joins items as in English: `a`, `a and b`, or `a, b and c`.
pub fn series(items: impl IntoIterator<Item = impl Into<Text>>) -> Text {
    let items: Vec<Text> = items.into_iter().map(Into::into).collect();
    match &items[..] {
        [] => Text::default(),
        [only] => only.clone(),
        [earlier @ .., last] => text![Text::join(earlier, ", "), " and ", last],
    }
}
