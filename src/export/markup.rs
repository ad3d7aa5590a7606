//! SVG and HTML as text.

use crate::options::Settings;
use crate::scene::Picture;
use crate::scene::svg::{self, Element, svg};

/// Safe in text and in quoted attributes. Line breaks are escaped too, since Markdown ends a tag
/// at an empty line.
fn escape(text: &str, out: &mut String) {
    for c in text.chars() {
        match c {
            '&' | '<' | '>' | '"' | '\n' | '\r' | '\t' => out.push_str(&format!("&#{};", c as u32)),
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => out.push(' '),
            c => out.push(c),
        }
    }
}

fn attribute(name: &str, value: &str, out: &mut String) {
    out.extend([" ", name, "=\""]);
    escape(value, out);
    out.push('"');
}

fn write(element: &Element, dark: bool, out: &mut String) {
    out.extend(["<", element.name]);
    for (name, value) in element.attributes.iter().filter(|attribute| attribute.0 != "style") {
        attribute(name, value, out);
    }
    out.push('>');
    escape(&element.text, out);
    element.spans.iter().for_each(|span| write(span, dark, out));
    element.marks.iter().for_each(|mark| write(&svg::element(mark, dark), dark, out));
    out.extend(["</", element.name, ">"]);
}

pub fn svg_file(picture: &Picture, dark: bool) -> String {
    let (mut root, mut out) = (svg(picture), String::new());
    root.set("xmlns", "http://www.w3.org/2000/svg");
    write(&root, dark, &mut out);
    out + "\n"
}

fn tag(extra: &str, settings: &Settings) -> String {
    let mut out = format!("<queen-layers{extra}");
    settings.iter().for_each(|(name, value)| attribute(name, value, &mut out));
    out + "></queen-layers>"
}

pub fn snippet(settings: &Settings) -> String {
    format!("<script src=\"queen-layers.js\"></script>\n{}", tag("", settings))
}

/// A page that needs no other file. `script` is the bundle, which holds no `</script`.
pub fn page(settings: &Settings, script: &str) -> String {
    format!(
        "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n\
        <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>Queen Layers</title>\n\
        <link rel=\"icon\" href=\"data:,\">\n<body style=\"margin:0\">\n<main>{}</main>\n<script>{script}</script>\n",
        tag(" page", settings)
    )
}
