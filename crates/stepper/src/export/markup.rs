//! HTML as text.

use crate::options::Settings;
use std::fmt::Write;

const READ_BY_HOSTS: &str = "&<>\"'`{}$\\\u{2028}\u{2029}";

const PAGE_HEAD: &str = r#"<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Queen Layers</title>
<link rel="icon" href="data:,">
<body style="margin:0">
"#;

/// A page that needs no other file. `script` is the bundle, which holds no `</script`.
pub fn page(settings: &Settings, script: &str) -> String {
    let attributes = attributes(settings);
    format!("{PAGE_HEAD}<main><queen-layers page{attributes}></queen-layers></main>\n<script>{script}</script>\n")
}

/// Writes the options as attributes on one line. It escapes every character that is special in Markdown, Vue, Quarto
/// or Python.
pub(super) fn attributes(settings: &Settings) -> String {
    let mut out = String::new();
    for (key, value) in settings.texts() {
        out.extend([" ", key.name(), "=\""]);
        for character in value.chars() {
            if character < ' ' || READ_BY_HOSTS.contains(character) {
                let _ = write!(out, "&#{};", u32::from(character));
            } else {
                out.push(character);
            }
        }
        out.push('"');
    }
    out
}
