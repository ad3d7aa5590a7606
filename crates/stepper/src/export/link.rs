//! Options as part of a URL.

use crate::options::Key;
use std::fmt::Write;

/// Writes options as in `n=4&step=39`. Only characters that chat programs and Markdown leave alone stay unescaped.
pub fn fragment(options: impl IntoIterator<Item = (Key, String)>) -> String {
    let pairs: Vec<String> =
        options.into_iter().map(|(key, value)| format!("{}={}", key.name(), escape(key, &value))).collect();
    pairs.join("&")
}

fn escape(key: Key, value: &str) -> String {
    let mut escaped = String::new();
    for byte in value.bytes() {
        let separates_names = matches!(key, Key::Panels | Key::Claims) && byte == b',';
        if byte.is_ascii_alphanumeric() || separates_names {
            escaped.push(byte.into());
        } else {
            let _ = write!(escaped, "%{byte:02X}");
        }
    }
    escaped
}
