//! Turns the bytes of a saved file into text.

pub(super) const BYTE_ORDER_MARK: char = '\u{feff}';

/// The encodings that are guessed for a file that is not Unicode, by their usual labels.
const WESTERN: &str = "windows-1252";
const CYRILLIC: &str = "windows-1251";
/// The characters for the bytes from 0x80 up. In the first, the later bytes are those of Latin-1, and in the second,
/// the alphabet from А to я.
const WESTERN_SIGNS: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
const CYRILLIC_SIGNS: &str = "ЂЃ‚ѓ„…†‡€‰Љ‹ЊЌЋЏђ‘’“”•–—\u{98}™љ›њќћџ\u{a0}ЎўЈ¤Ґ¦§Ё©Є«¬\u{ad}®Ї°±Ііґµ¶·ё№є»јЅѕї";
const FIRST_HIGH_BYTE: u8 = 0x80;
/// In both encodings, the bytes from this one up are nearly all letters.
const FIRST_LETTER: u8 = 0xC0;

/// Decodes UTF-8, UTF-16 or UTF-32, detected from the byte-order mark or the positions of zero bytes. Any other file is
/// read as Windows-1251 if it looks Cyrillic, and else as Windows-1252, which extends Latin-1.
pub fn decode(bytes: &[u8]) -> String {
    let text = match wide_text(bytes) {
        Some(text) => text,
        None if !is_mostly_utf8(bytes) && looks_cyrillic(bytes) => bytes.iter().copied().map(cyrillic).collect(),
        None => utf8_or_western(bytes),
    };
    normalize(&text)
}

/// The encoding that `decode` guesses for these bytes, if there is reason to doubt it.
pub fn doubtful_encoding(bytes: &[u8]) -> Option<&'static str> {
    if wide_text(bytes).is_some() || is_mostly_utf8(bytes) {
        return None;
    }
    if looks_cyrillic(bytes) {
        return Some(CYRILLIC);
    }
    // Other alphabets have letters where Latin-1 has signs, and these then turn up within words.
    let is_sign =
        |byte: u8| (FIRST_HIGH_BYTE..FIRST_LETTER).contains(&byte) && !"‘’“”–—…\u{a0}".contains(western(byte));
    let is_letter = |byte: u8| byte.is_ascii_alphabetic() || byte >= FIRST_LETTER;
    let is_odd = |pair: &[u8]| (is_sign(pair[0]) && is_letter(pair[1])) || (is_letter(pair[0]) && is_sign(pair[1]));
    bytes.windows(2).any(is_odd).then_some(WESTERN)
}

fn wide_text(bytes: &[u8]) -> Option<String> {
    match bytes {
        [0, 0, ..] => Some(utf32(bytes, u32::from_be_bytes)),
        [_, _, 0, 0, ..] => Some(utf32(bytes, u32::from_le_bytes)),
        [0xFE, 0xFF, ..] | [0, _, ..] => Some(utf16(bytes, u16::from_be_bytes)),
        [0xFF, 0xFE, ..] | [_, 0, ..] => Some(utf16(bytes, u16::from_le_bytes)),
        _ => None,
    }
}

/// Whether the bytes are UTF-8, but for a few that were pasted in from elsewhere.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let valid: usize = bytes.utf8_chunks().map(|chunk| chunk.valid().chars().filter(|c| !c.is_ascii()).count()).sum();
    bytes.utf8_chunks().map(|chunk| chunk.invalid().len()).sum::<usize>() <= valid
}

/// Whether most letters outside ASCII stand three or more in a row. In a Latin alphabet they stand alone or in pairs.
fn looks_cyrillic(bytes: &[u8]) -> bool {
    let runs = || bytes.split(|&byte| byte < FIRST_LETTER).map(<[u8]>::len);
    2 * runs().filter(|&length| length >= 3).sum::<usize>() > runs().sum()
}

fn sign(signs: &str, byte: u8) -> Option<char> {
    signs.chars().nth(byte.checked_sub(FIRST_HIGH_BYTE)?.into())
}

fn western(byte: u8) -> char {
    sign(WESTERN_SIGNS, byte).unwrap_or(byte.into())
}

fn cyrillic(byte: u8) -> char {
    match byte.checked_sub(FIRST_LETTER) {
        Some(index) => ('А'..='я').nth(index.into()),
        None => sign(CYRILLIC_SIGNS, byte),
    }
    .unwrap_or(byte.into())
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

fn utf8_or_western(bytes: &[u8]) -> String {
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().copied().map(western));
    }
    text
}
