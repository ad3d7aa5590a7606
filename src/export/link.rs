//! Options as part of a URL.

use std::fmt::Write;

/// `n=4&step=39`. Only characters that chat programs and Markdown leave alone stay unescaped.
pub fn fragment(options: &[(&str, &str)]) -> String {
    let mut text = String::new();
    for (name, value) in options {
        text.extend([if text.is_empty() { "" } else { "&" }, name, "="]);
        for byte in value.bytes() {
            if byte.is_ascii_alphanumeric() || (byte == b',' && *name == "panels") {
                text.push(byte.into());
            } else {
                let _ = write!(text, "%{byte:02X}");
            }
        }
    }
    text
}
