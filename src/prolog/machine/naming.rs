//! Renaming apart, as textbooks write it: `Xs3` is the `Xs` of the clause used at depth 3.

use std::collections::HashSet;
use std::rc::Rc;

/// Makes names that differ from each other and from those of the query.
#[derive(Debug)]
pub struct Renamer {
    /// What the query's variables have before a number that could be a depth: `X`, if it has `X1`.
    reserved: HashSet<String>,
}

impl Renamer {
    pub fn avoiding(query_variables: &[Rc<str>]) -> Renamer {
        let mut reserved = HashSet::new();
        for name in query_variables {
            let prefix = name.trim_end_matches(|c: char| c.is_ascii_digit());
            let number = &name[prefix.len()..];
            if !number.is_empty() && !number.starts_with('0') {
                reserved.insert(prefix.to_string());
            }
        }
        Renamer { reserved }
    }

    /// The stem and the depth, with underscores between them where the name would be ambiguous without.
    pub fn name(&self, stem: &str, depth: usize) -> String {
        let root = stem.trim_end_matches('_');
        let underscores = stem.len() - root.len();
        if underscores == 0 && !root.ends_with(|c: char| c.is_ascii_digit()) && !self.reserved.contains(root) {
            return format!("{root}{depth}");
        }
        // `X`, `X_`, `X__`, … take the free prefixes among `X_`, `X__`, … in turn, so no two get the same.
        let mut prefix = root.to_string();
        for _ in 0..=underscores {
            prefix.push('_');
            while self.reserved.contains(&prefix) {
                prefix.push('_');
            }
        }
        format!("{prefix}{depth}")
    }
}
