//! The highlighted copy that shows through the textarea. Only the lines near the view, and those with a remark, are
//! rows of their own. The others stand in plain blocks, which keep the copy as large as the text.

use prolog::{Highlighting, Location, TokenClass};
use std::ops::Range;
use stepper::session::Remark;
use yew::prelude::*;

/// The rest of a longer line is plain, which bounds the work for a key.
const MAX_STYLED_PIECES: usize = 120;

#[derive(Debug)]
pub struct HighlightedCopy<'a> {
    pub text: &'a str,
    pub highlighting: &'a Highlighting,
    /// The numbers of the lines near the view, from 1.
    pub near_view: Range<usize>,
    pub remarks: &'a [Remark],
    /// The offsets that the remarks point at.
    pub flagged: Vec<usize>,
    pub visited: Option<Location>,
    pub brackets: Option<[usize; 2]>,
}

impl HighlightedCopy<'_> {
    pub fn rows(&self) -> Html {
        let mut rows = Vec::new();
        let mut block_start = 0;
        let mut start = 0;
        for (number, line) in (1..).zip(self.text.split('\n')) {
            let end = start + line.len();
            let remark = self.remarks.iter().find(|remark| remark.location.is_some_and(|place| place.line == number));
            if self.near_view.contains(&number) || remark.is_some() {
                rows.extend(self.block(block_start..start));
                let severity = remark.map(|remark| <&str>::from(remark.severity));
                let is_visited = self.visited.is_some_and(|place| place.line == number);
                rows.push(row(
                    classes!(severity, is_visited.then_some("visited")),
                    Some(number),
                    self.line(start..end),
                ));
                block_start = end + 1;
            }
            start = end + 1;
        }
        rows.extend(self.block(block_start..start));
        rows.into_iter().collect()
    }

    /// A plain block of lines. `range` includes the end of the last line.
    fn block(&self, range: Range<usize>) -> Option<Html> {
        (!range.is_empty()).then(|| row(Classes::new(), None, self.text[range.start..range.end - 1].into()))
    }

    fn line(&self, range: Range<usize>) -> Html {
        let mut parts: Vec<Html> = Vec::new();
        let mut plain_start = range.start;
        for (index, piece) in self.highlighting.pieces_in(range.clone()).iter().enumerate() {
            let is_styled = piece.style != TokenClass::Plain && index < MAX_STYLED_PIECES;
            let is_flagged = self.flagged.iter().any(|offset| piece.range.contains(offset));
            let is_paired = self.brackets.is_some_and(|brackets| brackets.contains(&piece.range.start));
            if is_styled || is_flagged || is_paired {
                let style = <&str>::from(piece.style);
                let class = classes!(style, is_flagged.then_some("flagged"), is_paired.then_some("paired"));
                parts.push(self.text[plain_start..piece.range.start].into());
                parts.push(html! { <span {class}>{&self.text[piece.range.clone()]}</span> });
                plain_start = piece.range.end;
            }
        }
        parts.push(self.text[plain_start..range.end].into());
        parts.into_iter().collect()
    }
}

fn row(class: Classes, number: Option<usize>, content: Html) -> Html {
    html! { <div {class} data-line={number.map(|number| number.to_string())}><code>{content}{"\n"}</code></div> }
}
