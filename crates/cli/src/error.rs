//! The reasons why a command fails.

use std::io;
use std::path::PathBuf;
use std::process::ExitCode;
use stepper::export::RangeError;
use stepper::text::grouped;

#[derive(Debug, thiserror::Error)]
pub enum CommandError {
    /// The arguments are wrong.
    #[error("{0}")]
    Usage(String),
    /// The program or the query cannot be read or run. `place` is a file, with a line and a column if they are known.
    #[error("{message}")]
    Prolog { place: Option<String>, message: String },
    #[error(
        "Gave up after {} steps, which is the limit. The search may be endless. To set another end, use --to STEP.",
        grouped(*.0)
    )]
    TooManySteps(u64),
    #[error(
        "Stopped after {} lines, which is the limit. The search may be endless. To set another end, use --to STEP.",
        grouped(*.0)
    )]
    TooManyLines(u64),
    #[error(
        "Stopped on a branch of {} resolutions or more, which is the limit. The recursion may be endless. \
        To set another end, use --to STEP.",
        grouped(*.0)
    )]
    TooDeep(u64),
    #[error(transparent)]
    Range(#[from] RangeError),
    #[error("Cannot read {}: {cause}.", path.display())]
    Read { path: PathBuf, cause: io::Error },
    #[error("Cannot write {}: {cause}.", path.display())]
    Write { path: PathBuf, cause: io::Error },
    #[error("Cannot write to standard output: {0}.")]
    StandardOutput(io::Error),
    #[error("Cannot draw the picture: {0}.")]
    Drawing(String),
}

impl CommandError {
    pub fn place(&self) -> Option<&str> {
        if let CommandError::Prolog { place, .. } = self { place.as_deref() } else { None }
    }

    /// Wrong arguments give 2, as they do when clap rejects them. Every other failure gives 1.
    pub fn exit_code(&self) -> ExitCode {
        if matches!(self, CommandError::Usage(_)) { ExitCode::from(2) } else { ExitCode::FAILURE }
    }
}
