//! The two built-in programs, and ready-made ways to change them.

#[derive(Clone, Copy, PartialEq, Default)]
pub enum Version {
    #[default]
    Peano,
    Arithmetic,
}

impl Version {
    pub fn source(self) -> &'static str {
        match self {
            Version::Peano => include_str!("peano.pl"),
            Version::Arithmetic => include_str!("arithmetic.pl"),
        }
    }
}

/// One change to a built-in program.
pub struct Experiment {
    pub name: &'static str,
    edit: fn(&mut [String]),
}

/// The edits count lines from the end, where the two versions agree.
pub const EXPERIMENTS: [Experiment; 4] = [
    Experiment { name: "Drop the shift of Us", edit: |lines| unshift(lines, "Us") },
    Experiment { name: "Drop the shift of Ds", edit: |lines| unshift(lines, "Ds") },
    Experiment {
        name: "Swap clauses (3) and (4)",
        edit: |lines| {
            let third = lines.len() - 3;
            lines[third..].rotate_left(1);
        },
    },
    Experiment {
        name: "Swap the goals of (2)",
        edit: |lines| {
            let pqs = lines.len() - 5;
            (lines[pqs], lines[pqs + 1]) = (lines[pqs + 1].replace('.', ","), lines[pqs].replace("Ds),", "Ds)."));
        },
    },
];

fn unshift(lines: &mut [String], list: &str) {
    for line in lines.iter_mut().filter(|line| line.contains("pqs(")) {
        *line = line.replace(&format!("[_|{list}]"), list);
    }
}

impl Experiment {
    pub fn source(&self, version: Version) -> String {
        let mut lines: Vec<String> = version.source().lines().map(String::from).collect();
        lines[0] = format!("% Frühwirth's program, changed. {}.", self.name);
        (self.edit)(&mut lines);
        lines.join("\n") + "\n"
    }
}
