//! Joins several files into one text. A comment line before each part says which file and line it comes from, so the
//! text can be edited, saved and linked to like any other.

use super::MAX_SOURCE;
use super::reader::Source;
use std::collections::HashSet;
use std::ops::Range;

const OPENING: &str = "%%% ==> ";
const FROM_LINE: &str = ", from line ";
const CLOSING: &str = " <==";
/// The limit on files that load each other in a chain.
const MAX_NESTING: usize = 100;

/// A program's file. Its lines end in `\n`.
#[derive(Clone, Debug)]
pub struct SourceFile {
    pub name: String,
    pub text: String,
}

/// The stretch of a text that comes from one file.
#[derive(Clone, Debug)]
pub(super) struct Part<'a> {
    /// It is empty for any text before the first heading.
    pub file: &'a str,
    /// The part's bytes, without its heading.
    pub range: Range<usize>,
    /// The part's first line, in the whole text and in its file.
    line: usize,
    line_in_file: usize,
}

pub(super) fn parts(text: &str) -> Vec<Part<'_>> {
    let mut parts = Vec::new();
    let mut part = Part { file: "", range: 0..text.len(), line: 1, line_in_file: 1 };
    let mut offset = 0;
    for (index, line) in text.split_inclusive('\n').enumerate() {
        if let Some((file, line_in_file)) = read_heading(line) {
            parts.push(Part { range: part.range.start..offset, ..part });
            part = Part { file, range: offset + line.len()..text.len(), line: index + 2, line_in_file };
        }
        offset += line.len();
    }
    parts.push(part);
    parts
}

fn read_heading(line: &str) -> Option<(&str, usize)> {
    let inner = line.strip_prefix(OPENING)?.trim_end().strip_suffix(CLOSING)?;
    match inner.rsplit_once(FROM_LINE) {
        Some((file, line)) => Some((file, line.parse::<u32>().ok().filter(|&line| line > 0)? as usize)),
        None => Some((inner, 1)),
    }
}

/// Whether a file starts after the text `before`.
pub(super) fn is_start_of_file(before: &str) -> bool {
    before.is_empty() || before.strip_suffix('\n').is_some_and(|line| line.ends_with(CLOSING))
}

/// The file and the line in it that a line of a joined text comes from. Returns `None` if the text is not joined.
pub fn origin_of_line(text: &str, line: usize) -> Option<(&str, usize)> {
    let part = parts(text).into_iter().rfind(|part| part.line <= line && !part.file.is_empty())?;
    Some((part.file, line - part.line + part.line_in_file))
}

/// A file's name without its folder and its `.pl`, which is how a directive's name is matched with a file.
pub fn file_stem(name: &str) -> &str {
    let name = name.rsplit(['/', '\\']).next().unwrap_or(name);
    name.strip_suffix(".pl").unwrap_or(name)
}

/// Joins `files` into one text. A file that another one loads is put at the place of that directive, and every file
/// is taken once. `find` gets a name in a directive and the name of the file that has it, and may supply that file.
/// One file that loads no other keeps its text.
pub fn join_files(files: &[SourceFile], find: impl FnMut(&str, &str) -> Option<SourceFile>) -> String {
    let mut joiner = Joiner { given: files, find, taken: HashSet::new(), text: String::new(), has_loads: false };
    let sources: Vec<Source> = files.iter().map(|file| Source::load(&file.text)).collect();
    let loaded: HashSet<&str> = sources.iter().flat_map(Source::missing_files).map(file_stem).collect();
    let (later, first): (Vec<_>, Vec<_>) = files.iter().partition(|file| loaded.contains(file_stem(&file.name)));
    for file in first.into_iter().chain(later) {
        joiner.take(file, 0);
    }
    match files {
        [only] if !joiner.has_loads => only.text.clone(),
        _ => joiner.text,
    }
}

#[derive(Debug)]
struct Joiner<'a, F> {
    given: &'a [SourceFile],
    find: F,
    taken: HashSet<String>,
    text: String,
    /// Whether the file of any directive has been found.
    has_loads: bool,
}

impl<F: FnMut(&str, &str) -> Option<SourceFile>> Joiner<'_, F> {
    fn take(&mut self, file: &SourceFile, nesting: usize) {
        // A text past the limit is refused whatever follows.
        if self.text.len() > MAX_SOURCE || !self.taken.insert(file.name.clone()) {
            return;
        }
        let (mut start, mut line) = (0, 1);
        for load in Source::load(&file.text).missing_loads().filter(|_| nesting < MAX_NESTING) {
            let given = || self.given.iter().find(|given| file_stem(&given.name) == file_stem(&load.name)).cloned();
            let Some(loaded) = given().or_else(|| (self.find)(&load.name, &file.name)) else { continue };
            self.has_loads = true;
            let before = &file.text[start..load.end];
            self.add_part(&file.name, line, before);
            line += before.matches('\n').count();
            start = load.end;
            self.take(&loaded, nesting + 1);
        }
        let rest = &file.text[start..];
        match rest.strip_prefix('\n') {
            Some(rest) if start > 0 => self.add_part(&file.name, line + 1, rest),
            _ => self.add_part(&file.name, line, rest),
        }
    }

    fn add_part(&mut self, name: &str, line: usize, text: &str) {
        if line > 1 && text.trim().is_empty() {
            return;
        }
        let name = name.replace(char::is_control, " ");
        let from = if line > 1 { format!("{FROM_LINE}{line}") } else { String::new() };
        let ending = if text.ends_with('\n') { "" } else { "\n" };
        self.text += &format!("{OPENING}{name}{from}{CLOSING}\n{text}{ending}");
    }
}
