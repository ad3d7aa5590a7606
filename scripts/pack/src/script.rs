//! The text of queen-layers.js.

use anyhow::{Result, bail, ensure};
use base64::prelude::{BASE64_STANDARD, Engine};

/// Either would break the script inside a page, which is where the one-file export puts it.
const MARKUP: [&str; 2] = ["</script", "<!--"];
const EXCERPT_LENGTH: usize = 60;

/// Wraps `code` in a function, with what static/bundle.d.ts declares in scope.
/// The function has a name so that the one-file export can copy its text.
pub fn assemble(packed_wasm: &[u8], code: &str) -> String {
    let packed_wasm = BASE64_STANDARD.encode(packed_wasm);
    let code = escape_to_ascii(&code.replace("\r\n", "\n"));
    format!(
        "/*! Queen Layers. MIT OR Apache-2.0. */\n\
        (function queenLayers() {{ 'use strict';\n\
        const packedWasm = '{packed_wasm}';\n\
        {code}\n\
        }})();\n"
    )
}

/// A page may declare any encoding. An escape means the same in a string, a template or a pattern.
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

/// Refuses a script that some page could not hold.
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
    fn the_code_runs_in_a_named_function_with_the_wasm_in_scope() {
        let script = assemble(b"\0asm", "start();");
        let lines: Vec<&str> = script.lines().skip(1).collect();
        let opening = "(function queenLayers() { 'use strict';";
        assert_eq!(lines, [opening, "const packedWasm = 'AGFzbQ==';", "start();", "})();"]);
    }

    #[test]
    fn line_endings_make_no_difference() {
        assert_eq!(assemble(b"", "a = `x\r\n  y`;\r\n"), assemble(b"", "a = `x\n  y`;\n"));
    }

    #[test]
    fn other_characters_become_escapes() {
        let script = assemble(b"", "say('ü♛😀'); // Frühwirth");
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
