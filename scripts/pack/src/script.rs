//! Builds the text of queen-layers.js.

use anyhow::{Result, bail, ensure};
use base64::prelude::{BASE64_STANDARD, Engine};

const LICENCE: &str = "/*! Queen Layers. MIT OR Apache-2.0. Its fonts are cut from Inter \
    (Copyright 2020 The Inter Project Authors) and JetBrains Mono (Copyright 2020 The JetBrains Mono Project \
    Authors), under the SIL Open Font License 1.1: https://openfontlicense.org */";
/// Strings that would break the script when it is inlined in a page, as the one-file export does.
const MARKUP: [&str; 2] = ["</script", "<!--"];
const EXCERPT_LENGTH: usize = 60;

/// Wraps `code` in a function, whose parameters are declared in static/bundle.d.ts. The function does nothing outside a
/// browser, such as in server-side rendering.
pub fn function(code: &str) -> String {
    let code = escape_to_ascii(&code.replace("\r\n", "\n"));
    format!(
        "function queenLayers(ownText, packedWasm) {{ 'use strict';\n\
        if (typeof document === 'undefined') return;\n\
        {code}\n\
        }}"
    )
}

/// Builds the script, which calls the function with the packed wasm and the function's own source text. The one-file
/// export rebuilds the script from that text. It is passed as a string because a bundler may rewrite the function to
/// depend on outside helpers, but leaves strings alone.
pub fn assemble(function: &str, packed_wasm: &[u8]) -> String {
    let function = function.trim_end();
    let own_text = function.replace('\\', r"\\").replace('\'', r"\'").replace('\n', r"\n");
    let packed_wasm = BASE64_STANDARD.encode(packed_wasm);
    format!("{LICENCE}\n({function})('{own_text}', '{packed_wasm}');\n")
}

/// Escapes non-ASCII characters, because a page may declare any encoding. A `\u` escape means the same in a string, a
/// template and a regular expression.
fn escape_to_ascii(code: &str) -> String {
    let mut escaped = String::new();
    for character in code.chars() {
        if character.is_ascii() {
            escaped.push(character);
        } else {
            for unit in character.encode_utf16(&mut [0; 2]) {
                escaped.push_str(&format!("\\u{unit:04x}"));
            }
        }
    }
    escaped
}

/// Returns an error unless the script can be inlined in any page.
pub fn check(script: &str) -> Result<()> {
    ensure!(script.is_ascii(), "queen-layers.js must be ASCII");
    let lowercase = script.to_ascii_lowercase();
    for markup in MARKUP {
        if let Some(start) = lowercase.find(markup) {
            let excerpt: String = script[start..].chars().take(EXCERPT_LENGTH).collect();
            bail!("queen-layers.js must not contain {markup}, even in a comment, but it has {excerpt:?}");
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_function_is_called_with_its_own_text_and_the_wasm() {
        let script = assemble("function f() { say('\\t');\n}\n", b"\0asm");
        let lines: Vec<&str> = script.lines().skip(1).collect();
        assert_eq!(lines, [r"(function f() { say('\t');", r"})('function f() { say(\'\\t\');\n}', 'AGFzbQ==');"]);
    }

    #[test]
    fn line_endings_make_no_difference() {
        assert_eq!(function("a = `x\r\n  y`;\r\n"), function("a = `x\n  y`;\n"));
    }

    #[test]
    fn other_characters_become_escapes() {
        let script = function("say('ü♛😀'); // Frühwirth");
        assert!(script.contains(r"say('\u00fc\u265b\ud83d\ude00'); // Fr\u00fchwirth"), "{script}");
        assert!(check(&script).is_ok());
    }

    #[test]
    fn what_would_break_a_page_is_refused_and_named() {
        for (script, named) in [("a('</SCRIPT>')", "</SCRIPT>')"), ("// <!-- note", "<!-- note"), ("'ü'", "ASCII")] {
            let message = check(script).expect_err(script).to_string();
            assert!(message.contains(named), "{message}");
        }
    }
}
