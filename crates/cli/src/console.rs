//! Errors, warnings and progress on standard error.

use std::fmt::Display;
use std::io::{IsTerminal, Write, stderr};
use std::time::{Duration, Instant};

/// Quicker work shows no progress.
const PROGRESS_DELAY: Duration = Duration::from_secs(1);
/// A terminal has one line of progress, which is overwritten. A log gets a new line each time, so it gets fewer.
const TERMINAL_INTERVAL: Duration = Duration::from_millis(100);
const LOG_INTERVAL: Duration = Duration::from_secs(5);

pub fn error(place: Option<&str>, message: impl Display) {
    report(place, "error", message);
}

pub fn warn(place: Option<&str>, message: impl Display) {
    report(place, "warning", message);
}

/// Writes `file:line:column: severity: message`, the form that editors can jump from.
fn report(place: Option<&str>, severity: &str, message: impl Display) {
    print(&format!("{}: {severity}: {}\n", place.unwrap_or("queen-layers"), on_one_line(&message.to_string())));
}

/// Escapes control characters, which a program's atoms may hold.
pub fn on_one_line(text: &str) -> String {
    let mut line = String::new();
    for character in text.chars() {
        if character.is_control() {
            line.extend(character.escape_default());
        } else {
            line.push(character);
        }
    }
    line
}

fn print(text: &str) {
    // If standard error is closed, there is nowhere to say so.
    let _ = stderr().write_all(text.as_bytes());
}

/// The progress of one piece of work. Dropping it erases the terminal's line.
#[derive(Debug)]
pub struct ProgressLine {
    due: Instant,
    /// How many characters are on the terminal's line.
    shown: usize,
}

impl ProgressLine {
    pub fn start() -> ProgressLine {
        ProgressLine { due: Instant::now() + PROGRESS_DELAY, shown: 0 }
    }

    /// Shows the progress if that is due. It is cheap enough to call in a loop.
    pub fn update(&mut self, describe: impl FnOnce() -> String) {
        let now = Instant::now();
        if now < self.due {
            return;
        }
        let text = describe();
        if stderr().is_terminal() {
            print(&format!("\r{text:0$}", self.shown));
            self.shown = self.shown.max(text.chars().count());
            self.due = now + TERMINAL_INTERVAL;
        } else {
            print(&format!("{text}\n"));
            self.due = now + LOG_INTERVAL;
        }
    }
}

impl Drop for ProgressLine {
    fn drop(&mut self) {
        if self.shown > 0 {
            print(&format!("\r{}\r", " ".repeat(self.shown)));
        }
    }
}
