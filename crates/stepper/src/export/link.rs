//! Options as part of a URL.

use crate::options::Key;
use std::fmt::Write;
use std::net::Ipv4Addr;

/// Writes options as in `n=4&step=39`. Only characters that chat programs and Markdown leave alone stay unescaped.
pub fn fragment(options: impl IntoIterator<Item = (Key, String)>) -> String {
    let pairs: Vec<String> =
        options.into_iter().map(|(key, value)| format!("{}={}", key.name(), escape(key, &value))).collect();
    pairs.join("&")
}

fn escape(key: Key, value: &str) -> String {
    let mut escaped = String::new();
    for byte in value.bytes() {
        let separates_names =
            matches!((key, byte), (Key::Panels | Key::Claims, b',') | (Key::Edge | Key::Inside, b'-'));
        if byte.is_ascii_alphanumeric() || separates_names {
            escaped.push(byte.into());
        } else {
            let _ = write!(escaped, "%{byte:02X}");
        }
    }
    escaped
}

/// Whether a link to this URL works only on the computer where it is made.
pub fn is_local(url: &str) -> bool {
    let Some(("http" | "https", rest)) = url.split_once("://") else { return true };
    let authority = rest.split(['/', '?', '#']).next().unwrap_or_default();
    let host = authority.rsplit_once(':').filter(|(_, port)| !port.ends_with(']')).map_or(authority, |(host, _)| host);
    matches!(host, "localhost" | "[::1]") || host.parse().is_ok_and(|address: Ipv4Addr| address.is_loopback())
}

#[cfg(test)]
mod tests {
    use super::is_local;

    #[test]
    fn a_file_and_a_server_on_this_computer_are_local() {
        for url in [
            "file:///home/a/index.html",
            "about:srcdoc",
            "http://localhost:8080/",
            "http://127.0.0.1/a",
            "http://[::1]",
        ] {
            assert!(is_local(url), "{url}");
        }
        for url in ["https://example.org/localhost", "http://localhost.example.org:80/", "https://127.example.org"] {
            assert!(!is_local(url), "{url}");
        }
    }
}
