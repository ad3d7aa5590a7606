//! Renaming apart, as textbooks write it: `Xs3` is the `Xs` of the clause used at depth 3.

use crate::Term;
use std::collections::{HashMap, HashSet};
use std::rc::Rc;

/// Makes names that differ from each other and from those of the query.
#[derive(Debug)]
pub struct Renamer {
    /// What the query's variables have before a number that could be a depth: `X`, if it has `X1`.
    reserved: HashSet<String>,
    /// `_1`, `_2`, … for the query's `_`, which a resolution may copy into several goals.
    anonymous: HashMap<Rc<str>, Rc<str>>,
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
        let taken: HashSet<&Rc<str>> = query_variables.iter().collect();
        let free = (1..).map(|number| Rc::from(format!("_{number}"))).filter(|name| !taken.contains(name));
        let unnamed = query_variables.iter().filter(|name| Term::is_anonymous(name));
        Renamer { reserved, anonymous: unnamed.cloned().zip(free).collect() }
    }

    /// A variable of the query keeps its name, if it has one.
    pub fn name_in_query(&self, written: &Rc<str>) -> Rc<str> {
        self.anonymous.get(written).unwrap_or(written).clone()
    }

    /// The base name and the depth, with underscores between them where the name would be ambiguous without.
    pub fn name(&self, base_name: &str, depth: usize) -> String {
        let root = base_name.trim_end_matches('_');
        let underscores = base_name.len() - root.len();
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
