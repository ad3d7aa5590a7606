//! The words of the editor.

use super::goals::clause_number;
use prolog::Skipped;

pub const INVITATION: &str = "Type here: the search follows the text.";
pub const PICTURE_OF_EARLIER_TEXT: &str = "The picture shows the last text that had no error.";
pub const PICTURE_BEFORE_NEW_ERROR: &str = "The picture shows the text as it was before your latest error.";
pub const PICTURE_WITHOUT_SKIPPED: &str = "The picture shows this text, without the clauses that have errors.";
pub const PICTURE_OF_BUILT_IN: &str = "The picture shows Frühwirth’s own program.";
pub const SHARING_AN_ERROR: &str = "The program has an error. A link, a snippet or an HTML file has the text with its \
    error. The preview and the pictures show the last text that had none.";

/// Says what the search runs without, if anything.
pub fn skipped(skipped: &[Skipped]) -> Option<String> {
    let (Skipped { error, extent, .. }, more) = skipped.split_first()?;
    Some(match more {
        [] => format!("{error} {extent}"),
        [next] => format!("{error} {extent} Line {} has an error too.", next.error.line),
        [next, ..] => {
            format!("{error} {extent} There are {} more errors, from line {} on.", more.len(), next.error.line)
        }
    })
}

/// The notice after opening a file whose encoding was guessed.
pub fn guessed_encoding(file_name: &str, encoding: &str) -> String {
    format!(
        "{file_name} is not in UTF-8, so it was read as {encoding}. If its letters look wrong, choose another encoding under Open, and open it again."
    )
}

pub fn offer(file_name: &str) -> String {
    format!("You did not save {file_name} last time.")
}

/// The number in the margin of a line, given the indices of the first and the last clause that start on it.
pub fn margin(first: usize, last: usize) -> String {
    if first == last { clause_number(first) } else { format!("{}–{}", first + 1, last + 1) }
}
