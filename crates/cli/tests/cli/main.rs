//! Runs the program as a user would, each time in a new folder.

mod export;
mod input;
mod trace;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

const FAMILY: &str = "% Zoë's family.
parent(tom, zoë).
parent(zoë, max).
grandparent(X, Z) :- parent(X, Y), parent(Y, Z).
?- grandparent(tom, Who).
";
/// This search has no answer in 100,000,000 steps, and skip-ahead makes those steps quickly.
const ENDLESS: &str = "--n 32";

/// An empty folder with `family.pl` in it.
struct Folder(PathBuf);

impl Folder {
    /// The folder is named after the test, whose thread has the test's name.
    fn new() -> Folder {
        let name = std::thread::current().name().unwrap().replace("::", "-");
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        if path.exists() {
            fs::remove_dir_all(&path).unwrap();
        }
        fs::create_dir_all(&path).unwrap();
        Folder(path).with("family.pl", FAMILY)
    }

    fn with(self, name: &str, content: impl AsRef<[u8]>) -> Folder {
        fs::write(self.0.join(name), content).unwrap();
        self
    }

    /// `arguments` are separated by spaces.
    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_queen-layers"));
        command.current_dir(&self.0).args(arguments.split_whitespace());
        command
    }

    fn run(&self, arguments: &str) -> Outcome {
        self.command(arguments).output().unwrap().into()
    }

    /// Runs a command that must succeed with no warning, and returns what it prints.
    fn succeed(&self, arguments: &str) -> String {
        let outcome = self.run(arguments);
        assert_eq!((outcome.status, outcome.messages.as_str()), (0, ""), "{arguments}");
        outcome.printed
    }

    fn bytes(&self, name: &str) -> Vec<u8> {
        fs::read(self.0.join(name)).unwrap()
    }

    fn text(&self, name: &str) -> String {
        String::from_utf8_lossy(&self.bytes(name)).into()
    }

    fn names(&self) -> Vec<String> {
        let entries = fs::read_dir(&self.0).unwrap();
        let mut names: Vec<String> = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }
}

#[derive(Debug, PartialEq)]
struct Outcome {
    status: i32,
    printed: String,
    /// The errors and warnings. Progress is left out, since it depends on the machine's speed.
    messages: String,
}

impl From<Output> for Outcome {
    fn from(output: Output) -> Outcome {
        let errors = String::from_utf8(output.stderr).unwrap();
        let messages = errors.lines().filter(|line| !line.ends_with('…')).collect::<Vec<_>>().join("\n");
        Outcome { status: output.status.code().unwrap(), printed: String::from_utf8(output.stdout).unwrap(), messages }
    }
}

impl Outcome {
    #[track_caller]
    fn assert(&self, status: i32, message: &str) {
        assert!(self.status == status && self.messages.contains(message), "{}: {}", self.status, self.messages);
    }
}
