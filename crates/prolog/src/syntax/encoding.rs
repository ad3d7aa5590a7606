//! Turns the bytes of a saved file into text.

const BYTE_ORDER_MARK: char = '\u{feff}';

/// Decodes UTF-8, UTF-16 or UTF-32, detected from the byte-order mark or the positions of zero bytes. Bytes that are
/// not valid UTF-8 are read as Latin-1, which is safe because legacy files use them only in comments and quoted atoms.
pub fn decode(bytes: &[u8]) -> String {
    let text = match bytes {
        [0, 0, ..] => utf32(bytes, u32::from_be_bytes),
        [_, _, 0, 0, ..] => utf32(bytes, u32::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, _, ..] => utf16(bytes, u16::from_be_bytes),
        [0xFF, 0xFE, ..] | [_, 0, ..] => utf16(bytes, u16::from_le_bytes),
        _ => utf8_or_latin1(bytes),
    };
    normalize(&text)
}

/// Removes any byte-order mark and converts line endings to `\n`.
pub fn normalize(text: &str) -> String {
    text.trim_start_matches(BYTE_ORDER_MARK).replace("\r\n", "\n").replace('\r', "\n")
}

fn utf32(bytes: &[u8], read_unit: fn([u8; 4]) -> u32) -> String {
    let (units, _) = bytes.as_chunks();
    units.iter().map(|&unit| char::from_u32(read_unit(unit)).unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

fn utf16(bytes: &[u8], read_unit: fn([u8; 2]) -> u16) -> String {
    let (units, _) = bytes.as_chunks();
    let units: Vec<u16> = units.iter().map(|&unit| read_unit(unit)).collect();
    String::from_utf16_lossy(&units)
}

fn utf8_or_latin1(bytes: &[u8]) -> String {
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().map(|&byte| char::from(byte)));
    }
    text
}
