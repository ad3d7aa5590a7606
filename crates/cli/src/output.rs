//! Writes the finished file so that nobody can see half of it.

use crate::error::CommandError;
use std::fs;
use std::io::{self, ErrorKind, Write, stdout};
use std::path::{Path, PathBuf};
use std::process;

#[derive(Debug)]
pub enum OutputTarget {
    StandardOutput,
    File(PathBuf),
}

impl OutputTarget {
    /// Refuses a path that cannot work, so that a long export does not fail at its very end.
    pub fn new(path: &Path, programs: &[PathBuf]) -> Result<OutputTarget, CommandError> {
        if path == Path::new("-") {
            return Ok(OutputTarget::StandardOutput);
        }
        let refuse = |why: &str| Err(CommandError::Write { path: path.into(), cause: io::Error::other(why) });
        let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
        if path.is_dir() {
            refuse("it is a folder")
        } else if folder.is_some_and(|folder| !folder.is_dir()) {
            refuse("its folder does not exist")
        } else if programs.iter().any(|program| is_same_file(program, path)) {
            refuse("it is the Prolog program")
        } else {
            Ok(OutputTarget::File(path.into()))
        }
    }

    pub fn write(self, bytes: &[u8]) -> Result<(), CommandError> {
        match self {
            OutputTarget::StandardOutput => {
                stdout().write_all(bytes).and_then(|()| stdout().flush()).map_err(CommandError::StandardOutput)
            }
            OutputTarget::File(path) => write_file(&path, bytes).map_err(|cause| CommandError::Write { path, cause }),
        }
    }
}

fn is_same_file(one: &Path, other: &Path) -> bool {
    matches!((one.canonicalize(), other.canonicalize()), (Ok(one), Ok(other)) if one == other)
}

fn write_file(path: &Path, bytes: &[u8]) -> io::Result<()> {
    match fs::metadata(path) {
        // A device or a named pipe must be written to, not replaced.
        Ok(metadata) if !metadata.is_file() => fs::write(path, bytes),
        Ok(metadata) if metadata.permissions().readonly() => Err(ErrorKind::PermissionDenied.into()),
        // A symbolic link stays, and the file that it leads to is replaced.
        Ok(_) => replace(&path.canonicalize()?, bytes),
        Err(_) => replace(path, bytes),
    }
}

/// Writes a temporary file in the same folder and renames it, so a full disk leaves the old file as it was.
fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let temporary = path.with_file_name(format!(".queen-layers-{}.tmp", process::id()));
    let outcome = fs::write(&temporary, bytes).and_then(|()| fs::rename(&temporary, path));
    if outcome.is_err() {
        // The first error is the one to report.
        let _ = fs::remove_file(&temporary);
    }
    outcome
}
