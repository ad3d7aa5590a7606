//! Runs the scripts in `programs/` on a real SWI-Prolog.

use serde_json::Value;
use std::process::Command;

pub const PROGRAMS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/programs");

/// The lines of JSON that a script prints.
pub fn run(script: &str, arguments: &[&str]) -> Vec<Value> {
    let output = Command::new("swipl")
        .args([&format!("{PROGRAMS}/{script}"), "--"])
        .args(arguments)
        .output()
        .expect("swipl runs; scripts/test installs it");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let text = String::from_utf8(output.stdout).unwrap();
    text.lines().map(|line| serde_json::from_str(line).unwrap_or_else(|error| panic!("{error}: {line}"))).collect()
}
