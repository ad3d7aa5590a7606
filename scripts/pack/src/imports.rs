//! Renames the wasm's imports. wasm-bindgen's names end in hashes, which compress badly, so serial numbers replace
//! them.

use std::collections::BTreeSet;

const PREFIX: &str = "__wbg_";
const HASH_DIGITS: usize = 16;

/// Renames each import in both the wasm and its JavaScript glue. Names keep their length, so no offset in the wasm
/// changes.
pub fn renumber(wasm: &mut [u8], glue: &mut String) {
    for (number, name) in import_names(glue).iter().enumerate() {
        let serial = format!("{number:_>width$}", width = name.len());
        *glue = glue.replace(name, &serial);
        overwrite(wasm, name.as_bytes(), serial.as_bytes());
    }
}

fn import_names(glue: &str) -> BTreeSet<String> {
    let words = glue.split(|character: char| !character.is_ascii_alphanumeric() && character != '_');
    words.filter(|word| is_import(word)).map(String::from).collect()
}

fn is_import(word: &str) -> bool {
    let Some((_, hash)) = word.rsplit_once('_') else { return false };
    word.starts_with(PREFIX) && hash.len() == HASH_DIGITS && hash.bytes().all(|digit| digit.is_ascii_hexdigit())
}

/// Overwrites the first occurrence of `old`. That is the import, because the import section precedes every other
/// section that holds names.
fn overwrite(wasm: &mut [u8], old: &[u8], new: &[u8]) {
    if let Some(start) = wasm.windows(old.len()).position(|window| window == old) {
        wasm[start..start + old.len()].copy_from_slice(new);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_import_gets_the_same_number_on_both_sides() {
        let mut wasm = b"\xff__wbg_set_0123456789abcdef\0__wbg_get_fedcba9876543210a".to_vec();
        let mut glue = String::from("{ __wbg_get_fedcba9876543210: f, __wbg_set_0123456789abcdef: g }");
        renumber(&mut wasm, &mut glue);
        assert_eq!(wasm, b"\xff_________________________1\0_________________________0a");
        assert_eq!(glue, "{ _________________________0: f, _________________________1: g }");
    }

    #[test]
    fn other_names_are_left_alone() {
        let glue = "__wbg_core_free __wbg_ptr __wbindgen_cast_0000000000000001 __wbg_get_sixteenletterslo";
        assert_eq!(import_names(glue), BTreeSet::new());
    }
}
