//! Renaming apart, as textbooks write it: `Xs₃` is the `Xs` of the clause used at depth 3.

use crate::Term;
use crate::program::SUBSCRIPTS;
use std::collections::{HashMap, HashSet};
use std::rc::Rc;

/// How a renamed variable shows its depth.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Spelling {
    /// `Xs₃`, for people to read.
    Subscript,
    /// `Xs3`, which any Prolog can read back.
    Plain,
}

/// Generates variable names that differ from each other and from the query's names.
#[derive(Debug)]
pub struct Renamer {
    /// The prefixes of query variables that end in a number which could be a depth. A query with `X1` reserves `X`.
    reserved: HashSet<String>,
    /// The names `_1`, `_2`, … for the query's anonymous variables, which a resolution may copy into several goals.
    anonymous: HashMap<Rc<str>, Rc<str>>,
    /// Whether the program or the query itself has a subscript in a variable's name.
    has_written_subscripts: bool,
}

impl Renamer {
    pub fn avoiding(query_variables: &[Rc<str>], program_has_subscripts: bool) -> Renamer {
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
        let has_written_subscripts =
            program_has_subscripts || query_variables.iter().any(|name| name.contains(SUBSCRIPTS));
        Renamer { reserved, anonymous: unnamed.cloned().zip(free).collect(), has_written_subscripts }
    }

    /// The display name of a query variable: its own name, or a numbered one if it is anonymous.
    pub fn name_in_query(&self, written: &Rc<str>) -> Rc<str> {
        self.anonymous.get(written).unwrap_or(written).clone()
    }

    /// The name of the variable that resolution number `depth` made from `base_name`.
    pub fn name(&self, base_name: &str, depth: usize, spelling: Spelling) -> String {
        match spelling {
            Spelling::Subscript => self.with_subscript(base_name, depth),
            Spelling::Plain => self.with_digits(base_name, depth),
        }
    }

    fn with_subscript(&self, base_name: &str, depth: usize) -> String {
        let mut name = String::from(base_name);
        // No variable can be written with a prime, so this keeps the renamed `X` apart from a written `X₁`.
        if self.has_written_subscripts {
            name.push('′');
        }
        name.extend(depth.to_string().bytes().map(|digit| SUBSCRIPTS[usize::from(digit - b'0')]));
        name
    }

    /// Joins a base name and a depth, with underscores between them if the name would otherwise be ambiguous.
    fn with_digits(&self, base_name: &str, depth: usize) -> String {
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
