//! Every sign in our own sentences, pictures and controls is in the fonts that we ship.

use std::fs;
use std::path::Path;

/// Adds a line for each character without a glyph in the files under `path`. Tests and comments may use any character,
/// and so may the tables of the encodings, which hold users' characters and not ours.
fn find_lacking(path: &Path, lacking: &mut Vec<String>) {
    if path.file_stem().unwrap().to_string_lossy().ends_with("tests") || path.ends_with("syntax/encoding.rs") {
        return;
    }
    if path.is_dir() {
        return fs::read_dir(path).unwrap().for_each(|entry| find_lacking(&entry.unwrap().path(), lacking));
    }
    let source = fs::read_to_string(path).unwrap();
    let lines = source.lines().take_while(|line| *line != "mod tests {");
    let characters = lines.filter(|line| !line.trim_start().starts_with("//")).flat_map(str::chars);
    for character in characters.filter(|&character| !character.is_ascii() && !picture::fonts::has_glyph(character)) {
        lacking.push(format!("{character} in {}", path.display()));
    }
}

#[test]
fn every_sign_in_the_sources_has_a_glyph() {
    let mut lacking = Vec::new();
    for folder in ["crates/prolog/src", "crates/queens/src", "crates/stepper/src", "src", "static/css"] {
        find_lacking(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(folder), &mut lacking);
    }
    assert!(lacking.is_empty(), "Add these to SIGNS in crates/picture/build/main.rs: {lacking:#?}");
}
