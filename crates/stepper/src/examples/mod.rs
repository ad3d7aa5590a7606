//! Short programs for a first course. Each teaches one thing, and has its queries in its text.

use prolog::Source;

#[derive(PartialEq, Debug)]
pub struct Example {
    pub name: &'static str,
    pub source: &'static str,
}

/// The examples, in the order in which a course might use them.
pub const EXAMPLES: &[Example] = &[
    Example { name: "A family tree", source: include_str!("family.pl") },
    Example { name: "Append", source: include_str!("append.pl") },
    Example { name: "Naive reverse", source: include_str!("reverse.pl") },
    Example { name: "Arithmetic", source: include_str!("arithmetic.pl") },
    Example { name: "Cut", source: include_str!("cut.pl") },
    Example { name: "Negation", source: include_str!("negation.pl") },
    Example { name: "If-then-else", source: include_str!("if_then_else.pl") },
    Example { name: "Findall", source: include_str!("findall.pl") },
    Example { name: "Output", source: include_str!("output.pl") },
    Example { name: "A grammar", source: include_str!("grammar.pl") },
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

    /// The size of the text that the editor shows beside a picture at 1280×720 without scrolling.
    const MAX_LINES: usize = 14;
    const MAX_COLUMNS: usize = 46;

    #[test]
    fn each_fits_a_slide_offers_its_queries_and_has_no_warning() {
        for Example { name, source: text } in EXAMPLES {
            let source = Source::read(text).unwrap();
            assert_eq!(source.warnings(), [], "{name}");
            assert_eq!(source.queries().len(), text.matches("\n?- ").count(), "{name}");
            assert!(source.queries().len() >= 2, "{name}");
            assert!(text.lines().count() <= MAX_LINES, "{name}");
            assert!(text.lines().all(|line| line.len() <= MAX_COLUMNS), "{name}");
        }
    }
}
