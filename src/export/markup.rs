//! SVG and HTML as text.

use crate::options::Settings;
use crate::scene::svg::{self, Content, Element};
use crate::scene::{ColourScheme, Picture};

const PAGE_HEAD: &str = r#"<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Queen Layers</title>
<link rel="icon" href="data:,">
<body style="margin:0">
"#;

pub fn svg_file(picture: &Picture, scheme: ColourScheme) -> String {
    let mut root = svg::svg(picture);
    root.set("xmlns", "http://www.w3.org/2000/svg");
    let mut out = String::new();
    write_element(&mut out, &root, scheme);
    out + "\n"
}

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

fn write_element(out: &mut String, element: &Element, scheme: ColourScheme) {
    out.extend(["<", element.name]);
    for attribute in &element.attributes {
        // The style only repeats other attributes, for the sake of the page.
        if attribute.name != "style" {
            write_attribute(out, attribute.name, &attribute.value);
        }
    }
    out.push('>');
    match &element.content {
        Content::Empty => {}
        Content::Words(words) => write_escaped(out, words),
        Content::Spans(spans) => {
            for span in spans {
                write_element(out, span, scheme);
            }
        }
        Content::Marks(marks) => {
            for mark in *marks {
                write_element(out, &svg::element(mark, scheme), scheme);
            }
        }
    }
    out.extend(["</", element.name, ">"]);
}

fn write_attribute(out: &mut String, name: &str, value: &str) {
    out.extend([" ", name, "=\""]);
    write_escaped(out, value);
    out.push('"');
}

/// Safe in text and in quoted attributes.
fn write_escaped(out: &mut String, text: &str) {
    for character in text.chars() {
        match character {
            // Line breaks too, since Markdown ends a tag at an empty line.
            '&' | '<' | '>' | '"' | '\n' | '\r' | '\t' => *out += &format!("&#{};", u32::from(character)),
            // XML has no way to write these.
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => out.push(' '),
            _ => out.push(character),
        }
    }
}
