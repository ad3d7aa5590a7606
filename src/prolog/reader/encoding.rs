//! Turns the bytes of a saved file into text.

/// UTF-8, UTF-16 or UTF-32, told by the byte-order mark or by where the zero bytes fall.
/// Other bytes are Latin-1: in a legacy file only comments and quoted atoms are not ASCII.
pub fn decode(bytes: &[u8]) -> String {
    let units = |width: usize, big_endian: bool| {
        bytes.chunks_exact(width).map(move |unit| {
            let add = |sum: u32, byte: &u8| sum << 8 | u32::from(*byte);
            if big_endian { unit.iter().fold(0, add) } else { unit.iter().rev().fold(0, add) }
        })
    };
    let or_replacement = |read: Option<char>| read.unwrap_or(char::REPLACEMENT_CHARACTER);
    let text: String = match bytes {
        [_, _, 0, 0, ..] | [0, 0, ..] => units(4, bytes[0] == 0).map(char::from_u32).map(or_replacement).collect(),
        [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] | [_, 0, ..] | [0, _, ..] => {
            let units = units(2, matches!(bytes[0], 0 | 0xFE)).map(|unit| unit as u16);
            char::decode_utf16(units).map(|read| or_replacement(read.ok())).collect()
        }
        _ => {
            let mut text = String::new();
            for chunk in bytes.utf8_chunks() {
                text.push_str(chunk.valid());
                text.extend(chunk.invalid().iter().map(|&byte| char::from(byte)));
            }
            text
        }
    };
    text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n")
}
