//! Ready-made changes to the built-in programs.

use super::Version;

/// One change, with the edit that makes it in each version of Frühwirth's program.
#[derive(Debug)]
pub struct Experiment {
    pub name: &'static str,
    peano: Replacement,
    arithmetic: Replacement,
}

/// A text replacement. `old` occurs exactly once in the program.
#[derive(Debug)]
struct Replacement {
    old: &'static str,
    new: &'static str,
}

pub const EXPERIMENTS: [Experiment; 4] = [
    Experiment {
        name: "Drop the shift of Us",
        peano: Replacement { old: "pqs(I,Cs,[_|Us],Ds)", new: "pqs(I,Cs,Us,Ds)" },
        arithmetic: Replacement { old: "pqs(J,Cs,[_|Us],Ds)", new: "pqs(J,Cs,Us,Ds)" },
    },
    Experiment {
        name: "Drop the shift of Ds",
        peano: Replacement { old: "pqs(s(I),Cs,Us,[_|Ds])", new: "pqs(s(I),Cs,Us,Ds)" },
        arithmetic: Replacement { old: "pqs(I,Cs,Us,[_|Ds])", new: "pqs(I,Cs,Us,Ds)" },
    },
    Experiment { name: "Swap clauses (3) and (4)", peano: SWAP_PQ_CLAUSES, arithmetic: SWAP_PQ_CLAUSES },
    Experiment {
        name: "Swap the goals of (2)",
        peano: Replacement {
            old: "pqs(I,Cs,[_|Us],Ds),\n    pq(s(I),Cs,Us,Ds).",
            new: "pq(s(I),Cs,Us,Ds),\n    pqs(I,Cs,[_|Us],Ds).",
        },
        arithmetic: Replacement {
            old: "pqs(J,Cs,[_|Us],Ds),\n    pq(I,Cs,Us,Ds).",
            new: "pq(I,Cs,Us,Ds),\n    pqs(J,Cs,[_|Us],Ds).",
        },
    },
];

const SWAP_PQ_CLAUSES: Replacement = Replacement {
    old: "pq(I,[I|_],[I|_],[I|_]).\npq(I,[_|Cs],[_|Us],[_|Ds]) :-\n    pq(I,Cs,Us,Ds).",
    new: "pq(I,[_|Cs],[_|Us],[_|Ds]) :-\n    pq(I,Cs,Us,Ds).\npq(I,[I|_],[I|_],[I|_]).",
};

impl Experiment {
    /// The changed program, preceded by a comment that names the change.
    pub fn source(&self, version: Version) -> String {
        let replacement = match version {
            Version::Peano => &self.peano,
            Version::Arithmetic => &self.arithmetic,
        };
        let lines: Vec<&str> = version.source().lines().filter(|line| !line.starts_with('%')).collect();
        let clauses = lines.join("\n").replace(replacement.old, replacement.new);
        format!("% Frühwirth's program, changed. {}.\n{clauses}\n", self.name)
    }
}
