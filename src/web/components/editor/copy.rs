//! The highlighted copy that shows through the textarea. It is cut into batches of lines. Only a batch that may be seen
//! has a row for each line. Any other is plain text, which keeps the copy as tall as the textarea's text.

use super::line::Decorations;
use std::ops::Range;
use yew::prelude::*;

const LINES_IN_A_BATCH: usize = 20;

/// The index of the batch that has the line with this number.
pub fn batch_of(line: usize) -> usize {
    (line - 1) / LINES_IN_A_BATCH
}

/// One element for each batch. `is_detailed` is given the index of a batch.
pub fn batches(decorations: &Decorations, is_detailed: impl Fn(usize) -> bool) -> Html {
    let text = decorations.text;
    let lines = line_spans(text);
    let batch = |(index, lines): (usize, &[Range<usize>])| {
        if is_detailed(index) {
            let numbers = index * LINES_IN_A_BATCH + 1..;
            html! { <div>{for numbers.zip(lines).map(|(number, line)| decorations.row(number, line))}</div> }
        } else {
            let plain = &text[lines[0].start..lines[lines.len() - 1].end];
            html! { <div><div class="line"><code aria-hidden="true">{plain}{"\n"}</code></div></div> }
        }
    };
    lines.chunks(LINES_IN_A_BATCH).enumerate().map(batch).collect()
}

/// The bytes of each line, without its end.
fn line_spans(text: &str) -> Vec<Range<usize>> {
    let mut start = 0;
    let span = |line: &str| {
        let span = start..start + line.len();
        start = span.end + 1;
        span
    };
    text.split('\n').map(span).collect()
}
