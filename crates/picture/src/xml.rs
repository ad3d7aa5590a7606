//! Users' text in XML and HTML.

pub fn write_attribute(out: &mut String, name: &str, value: &str) {
    out.extend([" ", name, "=\""]);
    write_escaped(out, value);
    out.push('"');
}

/// Safe in text and in quoted attributes.
pub fn write_escaped(out: &mut String, text: &str) {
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
