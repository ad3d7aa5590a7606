//! The commands, their flags and their help.

use crate::search::MAX_STEPS;
use crate::trace::{MAX_DEPTH, MAX_LINES};
use clap::{Arg, ArgAction, Command, value_parser};
use encoding_rs::Encoding;
use std::path::PathBuf;
use stepper::export::MAX_FRAMES;
use stepper::options::{Expected, Key, Scope};
use stepper::text::grouped;

/// The value of `--step` and `--to` that stands for the last step of the search.
pub const END: &str = "end";

const EXAMPLES: &str = "Examples:
  queen-layers export family.pl --query 'ancestor(tom,X)' --panels sld -o tree.tex
  queen-layers export --n 4 --solution 1 -o board.png
  queen-layers trace family.pl --query 'ancestor(tom,X)'

`queen-layers export --help` and `queen-layers trace --help` list the options.
Pictures are drawn with fonts cut from Inter and JetBrains Mono, under the Open Font License: https://openfontlicense.org";

const EXPORT_HELP: &str = "Formats:
  svg, png, tikz           one step: step 0, unless --step or --solution picks another
  pptx, gif, zip, beamer   a frame for each stop from --from to --to, or without --to up to the first answer

Examples:
  The SLD tree as a figure for LaTeX, with the numbered clauses:
    queen-layers export family.pl --query 'ancestor(tom,X)' --panels program,sld --step end -o tree.tex
  Frühwirth's program at its first answer:
    queen-layers export --n 4 --solution 1 -o board.png
  The whole search as Beamer overlays:
    queen-layers export family.pl --query 'ancestor(tom,X)' --to end --format beamer -o steps.tex
  An animation that moves from queen to queen:
    queen-layers export --n 4 --by queen --panels board,layers,tapes -o queens.gif";

const TRACE_HELP: &str = "Examples:
  Every step of a query:
    queen-layers trace family.pl --query 'ancestor(tom,X)'
  The answers for six queens:
    queen-layers trace --n 6 --by solution
  The goals and bindings at steps 10 to 20, for another program to read:
    queen-layers trace --n 4 --from 10 --to 20 --json";

pub fn command() -> Command {
    Command::new("queen-layers")
        .version(env!("CARGO_PKG_VERSION"))
        .about("Steps a Prolog search, and writes it as figures, slides or text")
        .after_help(EXAMPLES)
        .subcommand_required(true)
        .arg_required_else_help(true)
        .subcommands([export(), trace()])
}

fn export() -> Command {
    let output = Arg::new("output")
        .short('o')
        .long("output")
        .value_name("OUT")
        .required(true)
        .value_parser(value_parser!(PathBuf))
        .help("The file to write, or - for standard output. Its ending picks the format, and .tex is tikz.");
    let format = Arg::new("format").long("format").value_name("FORMAT").help("The format, whatever the ending of OUT.");
    let limits = format!(
        "An export has at most {MAX_FRAMES} frames. Without --to, it gives up after {} steps.",
        grouped(MAX_STEPS)
    );
    with_options(Command::new("export").args([output, format]))
        .about("Writes a picture of one step, or slides of a range of steps")
        .after_help(format!("{EXPORT_HELP}\n\n{limits}"))
}

fn trace() -> Command {
    let json = Arg::new("json")
        .long("json")
        .action(ArgAction::SetTrue)
        .help("Prints a JSON object for each stop, with its state, goals, bindings and output.");
    let limits = format!(
        "Without --to, it gives up after {} lines or {} steps, or in a recursion {} resolutions deep.",
        grouped(MAX_LINES),
        grouped(MAX_STEPS),
        grouped(MAX_DEPTH)
    );
    with_options(Command::new("trace").arg(json))
        .about("Prints a line for each stop of the search, with its caption")
        .after_help(format!("{TRACE_HELP}\n\n{limits}"))
        // They are accepted, so that both commands can share a list of flags.
        .mut_args(|arg| {
            let is_idle = Key::named(arg.get_id().as_str()).is_some_and(|key| !crate::ignored::affects_trace(key));
            arg.hide(is_idle)
        })
}

/// Adds the program's files, and a flag for each option of the element. The last of two equal flags counts.
fn with_options(command: Command) -> Command {
    let file = Arg::new("file")
        .value_name("FILE.pl")
        .value_parser(value_parser!(PathBuf))
        .action(ArgAction::Append)
        .conflicts_with(Key::Source.name())
        .help(
            "The files of the Prolog program, or - for standard input. Without any, Frühwirth's n queens program runs.",
        );
    let encoding = Arg::new("encoding")
        .long("encoding")
        .value_name("LABEL")
        .value_parser(|label: &str| {
            Encoding::for_label_no_replacement(label.as_bytes()).ok_or("no encoding has this label")
        })
        .help("The encoding of files that are not Unicode, such as windows-1250, koi8-r or shift_jis.");
    command.args([file, encoding]).args(Key::ALL.iter().copied().map(flag)).args_override_self(true)
}

fn flag(key: Key) -> Arg {
    let values = key.values();
    let (value_name, help) = match values {
        Expected::Text => ("TEXT", key.help().to_string()),
        Expected::Number(_) if matches!(key, Key::Step | Key::To) => {
            ("NUMBER", format!("{}\nIt takes {values}, or {END} for the last step of the search.", key.help()))
        }
        Expected::Number(_) => ("NUMBER", format!("{}\nIt takes {values}.", key.help())),
        Expected::Steps => ("STEPS", format!("{}\nIt takes {values}.", key.help())),
        Expected::Path => ("PATH", format!("{}\nIt takes {values}.", key.help())),
        Expected::OneOf(_) => ("NAME", format!("{}\nIt takes {values}.", key.help())),
        Expected::ListOf(_) => ("NAMES", format!("{}\nIt takes {values}.", key.help())),
    };
    let heading = match key.scope() {
        Scope::Search => "The search",
        Scope::Position => "The step",
        Scope::Stops => "The range",
        Scope::Look => "The look",
    };
    let flag = Arg::new(key.name()).long(key.name()).value_name(value_name).help(help).help_heading(heading);
    match key {
        Key::Solution => flag.conflicts_with(Key::Step.name()),
        _ => flag,
    }
    // A query may start with a minus sign, and a negative number should get the option's own message.
    .allow_hyphen_values(values == Expected::Text)
    .allow_negative_numbers(true)
}
