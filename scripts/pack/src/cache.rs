//! Keeps the last result of a slow stage, so that a build which changes nothing does not repeat it.

use anyhow::Result;
use std::fs;
use std::path::PathBuf;

#[derive(Debug)]
pub struct Cache {
    folder: PathBuf,
}

impl Cache {
    pub fn new(folder: PathBuf) -> Cache {
        Cache { folder }
    }

    /// Returns the cached output if this stage last ran on the same input. Otherwise calls `make` and caches the
    /// result.
    pub fn get_or_make(&self, stage: &str, input: &[u8], make: impl FnOnce() -> Result<Vec<u8>>) -> Result<Vec<u8>> {
        let path = self.folder.join(stage);
        // The input and output share one file, so an input can never be paired with the wrong output.
        let key = [&input.len().to_le_bytes(), input].concat();
        if let Some(output) = fs::read(&path).unwrap_or_default().strip_prefix(key.as_slice()) {
            return Ok(output.to_vec());
        }
        let output = make()?;
        let unfinished = path.with_extension("part");
        fs::create_dir_all(&self.folder)?;
        fs::write(&unfinished, [key.as_slice(), &output].concat())?;
        fs::rename(&unfinished, &path)?;
        Ok(output)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::{env, process};

    #[test]
    fn a_stage_runs_again_only_for_another_input() -> Result<()> {
        let folder = env::temp_dir().join(format!("queen-layers-cache-{}", process::id()));
        let cache = Cache::new(folder.clone());
        let get = |stage, input: &str, output: &str| cache.get_or_make(stage, input.as_bytes(), || Ok(output.into()));
        assert_eq!(get("shrink", "abc", "first")?, b"first");
        assert_eq!(get("shrink", "abc", "second")?, b"first");
        assert_eq!(get("squeeze", "abc", "third")?, b"third");
        assert_eq!(get("shrink", "ab", "fourth")?, b"fourth");
        Ok(fs::remove_dir_all(folder)?)
    }
}
