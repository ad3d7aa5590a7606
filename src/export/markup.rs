//! HTML as text.

use super::xml::write_attribute;
use crate::options::Settings;

const PAGE_HEAD: &str = r#"<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Queen Layers</title>
<link rel="icon" href="data:,">
<body style="margin:0">
"#;

/// What to paste into a page that has the script beside it.
pub fn snippet(settings: &Settings) -> String {
    let attributes = attributes(settings);
    format!("<script src=\"queen-layers.js\"></script>\n<queen-layers{attributes}></queen-layers>")
}

/// A page that needs no other file. `script` is the bundle, which holds no `</script`.
pub fn page(settings: &Settings, script: &str) -> String {
    let attributes = attributes(settings);
    format!("{PAGE_HEAD}<main><queen-layers page{attributes}></queen-layers></main>\n<script>{script}</script>\n")
}

fn attributes(settings: &Settings) -> String {
    let mut out = String::new();
    for (key, value) in settings.texts() {
        write_attribute(&mut out, key.name(), &value);
    }
    out
}
