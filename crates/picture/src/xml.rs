//! Escapes text for XML and HTML.

pub fn write_attribute(out: &mut String, name: &str, value: &str) {
    out.extend([" ", name, "=\""]);
    write_escaped(out, value);
    out.push('"');
}

/// Appends `text`, escaped so that it is safe in element content and in double-quoted attributes.
pub fn write_escaped(out: &mut String, text: &str) {
    for character in text.chars() {
        match character {
            // Line breaks are escaped too, because Markdown ends an HTML block at an empty line.
            '&' | '<' | '>' | '"' | '\n' | '\r' | '\t' => *out += &format!("&#{};", u32::from(character)),
            // XML cannot represent these characters, even escaped.
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => out.push(' '),
            _ => out.push(character),
        }
    }
}
