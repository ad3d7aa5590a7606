//! Renaming apart, as textbooks write it: `Xs3` is the `Xs` of the clause used at depth 3.

use crate::Term;
use std::collections::{HashMap, HashSet};
use std::rc::Rc;

/// Generates variable names that differ from each other and from the query's names.
#[derive(Debug)]
pub struct Renamer {
    /// The prefixes of query variables that end in a number which could be a depth. A query with `X1` reserves `X`.
    reserved: HashSet<String>,
    /// The names `_1`, `_2`, … for the query's anonymous variables, which a resolution may copy into several goals.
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

    /// The display name of a query variable: its own name, or a numbered one if it is anonymous.
    pub fn name_in_query(&self, written: &Rc<str>) -> Rc<str> {
        self.anonymous.get(written).unwrap_or(written).clone()
    }

    /// Joins a base name and a depth, with underscores between them if the name would otherwise be ambiguous.
    pub fn name(&self, base_name: &str, depth: usize) -> String {
        let root = base_name.trim_end_matches('_');
        let underscores = base_name.len() - root.len();
        if underscores == 0 && !root.ends_with(|c: char| c.is_ascii_digit()) && !self.reserved.contains(root) {
            return format!("{root}{depth}");
        }
        // The base names `X`, `X_`, `X__`, … take the unreserved prefixes among `X_`, `X__`, … in order, so no two
        // share a prefix.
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
