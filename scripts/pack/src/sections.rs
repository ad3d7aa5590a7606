//! Strips a wasm module's custom sections, which a browser does not need. Function names alone are a quarter of the
//! module.

use anyhow::{Context, Result};

/// The length of the magic number and the version. Each section after them has an id byte, a size, and that many bytes.
const HEADER_LENGTH: usize = 8;
const CUSTOM_SECTION: u8 = 0;
const MAX_SIZE_DIGITS: usize = 5;

pub fn strip_custom(wasm: &[u8]) -> Result<Vec<u8>> {
    let (header, mut rest) = wasm.split_at_checked(HEADER_LENGTH).context("the wasm has no header")?;
    let mut stripped = header.to_vec();
    while !rest.is_empty() {
        let (section, later) = split_section(rest).context("the wasm ends inside a section")?;
        if section[0] != CUSTOM_SECTION {
            stripped.extend(section);
        }
        rest = later;
    }
    Ok(stripped)
}

/// Splits off the first section. Its size is in LEB128: seven bits per byte, lowest first, with the high bit set on all
/// but the last byte.
fn split_section(sections: &[u8]) -> Option<(&[u8], &[u8])> {
    let mut size = 0;
    for (place, digit) in sections[1..].iter().take(MAX_SIZE_DIGITS).enumerate() {
        size |= usize::from(digit & 0x7f) << (7 * place);
        if digit & 0x80 == 0 {
            let size_length = place + 1;
            return sections.split_at_checked(1 + size_length + size);
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    const HEADER: &[u8] = b"\0asm\x01\0\0\0";

    #[test]
    fn only_custom_sections_go() -> Result<()> {
        let names = b"\0\x05\x04name";
        let data_of_300_bytes = [&[11, 0xac, 0x02][..], &[0; 300]].concat();
        let wasm = [HEADER, names, &data_of_300_bytes, names].concat();
        assert_eq!(strip_custom(&wasm)?, [HEADER, &data_of_300_bytes].concat());
        Ok(())
    }

    #[test]
    fn a_module_that_is_cut_short_is_refused() {
        for ending in [&b"\x01"[..], b"\x01\x80", b"\x01\x02a"] {
            assert!(strip_custom(&[HEADER, ending].concat()).is_err());
        }
        assert!(strip_custom(b"\0asm").is_err());
    }
}
