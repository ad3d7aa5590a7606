//! The text that a search has written. Backtracking does not undo output, so it is stored in each position and not
//! derived from the branch.

use std::collections::VecDeque;
use std::rc::Rc;

/// How many bytes of the latest output are kept.
const KEPT: usize = 16 * 1024;
/// The size of a page in bytes. Positions share full pages and copy only the last, partial one.
const PAGE: usize = 1024;

/// The output so far. It is cheap to clone, and allocates nothing until the program writes.
#[derive(Clone, PartialEq, Eq, Debug, Default)]
pub struct Output(Option<Rc<Pages>>);

#[derive(Clone, PartialEq, Eq, Debug, Default)]
struct Pages {
    /// The full pages, each of at least `PAGE` bytes.
    full: VecDeque<Rc<str>>,
    last: String,
    written: u64,
}

impl Output {
    pub(super) fn write(&mut self, text: &str) {
        let pages = Rc::make_mut(self.0.get_or_insert_default());
        pages.written += text.len() as u64;
        for c in text.chars() {
            pages.last.push(c);
            if pages.last.len() >= PAGE {
                if pages.full.len() == KEPT / PAGE {
                    pages.full.pop_front();
                }
                pages.full.push_back(pages.last.as_str().into());
                pages.last.clear();
            }
        }
    }

    /// The last 16 KiB of output, starting at a character boundary.
    pub fn text(&self) -> String {
        let Some(pages) = &self.0 else { return String::new() };
        let mut text: String = pages.full.iter().map(Rc::as_ref).chain([pages.last.as_str()]).collect();
        let mut start = text.len().saturating_sub(KEPT);
        while !text.is_char_boundary(start) {
            start += 1;
        }
        text.split_off(start)
    }

    /// The text written since `earlier`, or as much of it as is still kept.
    pub fn since(&self, earlier: &Output) -> String {
        let added = (self.written() - earlier.written()).min(KEPT as u64) as usize;
        if added == 0 {
            return String::new();
        }
        let mut text = self.text();
        text.split_off(text.len().saturating_sub(added))
    }

    /// The number of characters on the last line, as far as it is kept.
    pub(super) fn column(&self) -> usize {
        let Some(pages) = &self.0 else { return 0 };
        let latest_first = pages.last.chars().rev().chain(pages.full.iter().rev().flat_map(|page| page.chars().rev()));
        latest_first.take_while(|&c| c != '\n').count()
    }

    /// How many bytes have been written in all.
    pub fn written(&self) -> u64 {
        self.0.as_ref().map_or(0, |pages| pages.written)
    }

    /// Whether `text` leaves out the beginning.
    pub fn is_cut_short(&self) -> bool {
        self.written() > KEPT as u64
    }

    /// An upper bound on the memory that this value keeps alive, in bytes.
    pub fn footprint(&self) -> usize {
        self.written().min((KEPT + PAGE) as u64) as usize
    }
}
