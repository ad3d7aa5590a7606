//! Short programs for a first course. Each teaches one thing, and has its queries in its text.

use prolog::Source;

#[derive(PartialEq, Debug)]
pub struct Example {
    pub name: &'static str,
    pub file_name: &'static str,
    pub source: &'static str,
}

macro_rules! example {
    ($name:literal, $file_name:literal) => {
        Example { name: $name, file_name: $file_name, source: include_str!($file_name) }
    };
}

/// What a new program starts from. An empty text could not run, and so would leave the old picture on screen.
pub const NEW_PROGRAM: Example =
    Example { name: "New program", file_name: "program.pl", source: "likes(ann, prolog).\n\n?- likes(Who, What).\n" };

/// The examples, in the order in which a course might use them.
pub const EXAMPLES: &[Example] = &[
    example!("A family tree", "family.pl"),
    example!("Append", "append.pl"),
    example!("Naive reverse", "reverse.pl"),
    example!("Arithmetic", "arithmetic.pl"),
    example!("Cut", "cut.pl"),
    example!("Negation", "negation.pl"),
    example!("If-then-else", "if_then_else.pl"),
    example!("Findall", "findall.pl"),
    example!("Setof", "setof.pl"),
    example!("Remembering with assert", "memo.pl"),
    example!("Output", "output.pl"),
    example!("A grammar", "grammar.pl"),
    example!("Dif", "dif.pl"),
    example!("Send more money", "cryptarithm.pl"),
];

impl Example {
    /// The query that the example opens with, which is the first in its text.
    pub fn query(&self) -> Option<String> {
        Source::read(self.source).ok()?.queries().into_iter().next()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The editor shows lines of this length unbroken at 1280×720.
    const MAX_COLUMNS: usize = 40;
    const MAX_LINES: usize = 14;

    #[test]
    fn each_fits_a_slide_offers_its_queries_and_has_no_warning() {
        for Example { name, source: text, .. } in EXAMPLES {
            let source = Source::read(text).unwrap();
            assert_eq!(source.warnings(), [], "{name}");
            assert_eq!(source.queries().len(), text.matches("\n?- ").count(), "{name}");
            assert!(source.queries().len() >= 2, "{name}");
            assert!(text.lines().count() <= MAX_LINES, "{name}");
            assert!(text.lines().all(|line| line.len() <= MAX_COLUMNS), "{name}");
        }
    }
}
