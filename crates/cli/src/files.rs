//! Reads the program's files, and those that they load.

use crate::console;
use crate::error::CommandError;
use encoding_rs::Encoding;
use prolog::{MAX_SOURCE, SourceFile, decode, doubtful_encoding, join_files, normalize};
use std::collections::HashMap;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

/// Even in UTF-32, a file with more bytes holds a program that is too long.
const MAX_FILE_BYTES: u64 = 8 * MAX_SOURCE as u64;
const STANDARD_INPUT: &str = "-";

/// The files at `paths`, joined into one text with the files that their directives load. `encoding` is that of the
/// files that are not Unicode.
pub fn read_program(paths: &[PathBuf], encoding: Option<&'static Encoding>) -> Result<String, CommandError> {
    let mut reader = Reader { encoding, known: HashMap::new() };
    let files = paths.iter().map(|path| reader.read(path)).collect::<Result<Vec<_>, _>>()?;
    let mut failure = None;
    let text = join_files(&files, |wanted, asker| {
        reader.read(&find(wanted, asker)?).map_err(|error| failure = Some(error)).ok()
    });
    failure.map_or(Ok(text), Err)
}

/// What messages call a file.
pub fn name_of(path: &Path) -> String {
    if path == Path::new(STANDARD_INPUT) { "<stdin>".into() } else { path.display().to_string() }
}

/// The file that a directive of the file `asker` names. It is looked for from that file's folder, first with `.pl`.
fn find(wanted: &str, asker: &str) -> Option<PathBuf> {
    let folder = Path::new(asker).parent()?;
    [folder.join(format!("{wanted}.pl")), folder.join(wanted)].into_iter().find(|path| path.is_file())
}

#[derive(Debug)]
struct Reader {
    encoding: Option<&'static Encoding>,
    /// The files so far, by their real paths, so that a file has one name however it is reached.
    known: HashMap<PathBuf, SourceFile>,
}

impl Reader {
    fn read(&mut self, path: &Path) -> Result<SourceFile, CommandError> {
        let real_path = path.canonicalize().unwrap_or(path.into());
        if let Some(file) = self.known.get(&real_path) {
            return Ok(file.clone());
        }
        let mut bytes = Vec::new();
        let outcome = if path == Path::new(STANDARD_INPUT) {
            io::stdin().take(MAX_FILE_BYTES).read_to_end(&mut bytes)
        } else {
            File::open(path).and_then(|file| file.take(MAX_FILE_BYTES).read_to_end(&mut bytes))
        };
        outcome.map_err(|cause| CommandError::Read { path: path.into(), cause })?;
        let name = name_of(path);
        let file = SourceFile { text: self.decode(&bytes, &name), name };
        self.known.insert(real_path, file.clone());
        Ok(file)
    }

    fn decode(&self, bytes: &[u8], name: &str) -> String {
        if let Some(encoding) = self.encoding.filter(|_| str::from_utf8(bytes).is_err()) {
            return normalize(&encoding.decode(bytes).0);
        }
        if let Some(guess) = doubtful_encoding(bytes) {
            let message =
                format!("This file is not in UTF-8, so it is read as {guess}. If that is wrong, use --encoding.");
            console::warn(Some(name), message);
        }
        decode(bytes)
    }
}
