//! The words of the editor.

use super::goals::clause_number;

pub const INVITATION: &str = "Type here: the search follows the text.";
pub const PICTURE_OF_EARLIER_TEXT: &str = "The picture shows the last text that had no error.";
pub const PICTURE_OF_BUILT_IN: &str = "The picture shows Frühwirth’s own program.";
pub const SHARING_AN_ERROR: &str = "The program has an error. A link, a snippet or an HTML file has the text with its \
    error. The preview and the pictures show the last text that had none.";

pub fn offer(file_name: &str) -> String {
    format!("You did not save {file_name} last time.")
}

/// The number in the margin of a line, given the indices of the first and the last clause that start on it.
pub fn margin(first: usize, last: usize) -> String {
    if first == last { clause_number(first) } else { format!("{}–{}", first + 1, last + 1) }
}
