//! Flags and program files.

use crate::{FAMILY, Folder, Outcome};
use std::fs::File;
use stepper::options::Key;

#[test]
fn the_help_has_a_flag_for_every_option_and_examples_that_run() {
    let folder = Folder::new().with("family.pl", "ancestor(tom, ann).");
    let help = folder.succeed("export --help");
    for key in Key::ALL {
        assert!(help.contains(&format!("--{} <", key.name())) && help.contains(key.help()), "{key:?}");
    }
    let all = [help, folder.succeed("trace --help"), folder.succeed("--help")].concat();
    let examples = all.lines().filter_map(|line| line.trim().strip_prefix("queen-layers "));
    // The GIF would take a minute in a debug build.
    let quick: Vec<&str> = examples.filter(|example| !example.ends_with(".gif")).collect();
    assert!(quick.len() > 5);
    for example in quick {
        folder.succeed(&example.replace('\'', ""));
    }
}

#[test]
fn a_file_is_read_however_it_was_saved() {
    let windows = format!("\u{feff}{}", FAMILY.replace('\n', "\r\n"));
    let folder = Folder::new()
        .with("windows.pl", &windows)
        .with("utf16.pl", windows.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>())
        .with("latin1.pl", FAMILY.chars().map(|character| character as u8).collect::<Vec<u8>>());
    let arguments = |file: &str| format!("trace {file} --query grandparent(tom,Who)");
    let expected = folder.succeed(&arguments("family.pl"));
    assert!(expected.contains("zoë"), "{expected}");
    for file in ["windows.pl", "utf16.pl", "latin1.pl"] {
        assert_eq!(folder.succeed(&arguments(file)), expected, "{file}");
    }
    let piped = folder.command(&arguments("-")).stdin(File::open(folder.0.join("utf16.pl")).unwrap()).output();
    assert_eq!(Outcome::from(piped.unwrap()).printed, expected);
}

#[test]
fn a_syntax_error_has_its_file_line_and_column() {
    let folder = Folder::new().with("bad.pl", "p(1).\r\n  p(2 3).\r\n");
    folder.run("trace bad.pl --query p(X)").assert(1, "bad.pl:2:7: error: Syntax error: expected");
    folder.run("trace family.pl --query p(X,)").assert(1, "--query:1:5: error: Syntax error: expected");
}

#[test]
fn a_trace_runs_without_a_faulty_clause_but_an_export_is_refused() {
    let folder = Folder::new().with("bad.pl", "p(X) :- q(X) q(X).\nq(1).");
    let outcome = folder.run("trace bad.pl --query q(X)");
    outcome.assert(1, "That clause is skipped.");
    assert!(outcome.printed.contains("X = 1"), "{}", outcome.printed);
    folder.run("export bad.pl --query q(X) -o a.svg").assert(1, "bad.pl:1:14: error");
    assert_eq!(folder.names(), ["bad.pl", "family.pl"]);
}

#[test]
fn files_are_joined_and_messages_name_their_own_lines() {
    let folder = Folder::new()
        .with("main.pl", ":- ensure_loaded(ops).\nann likes X :- parent(tom,X).\nbad :- _ is foo.\nlone(X).")
        .with("ops.pl", ":- op(700,xfx,likes), [main].\nend_of_file.\nThe rest is prose");
    let outcome = folder.run("trace main.pl family.pl --query likes(ann,X)");
    outcome.assert(0, "main.pl:4:6: warning: Singleton");
    assert!(outcome.printed.contains("X = zoë"), "{}", outcome.printed);
    folder.run("trace main.pl --query bad").assert(1, "main.pl:3: error: The search stops");
    let folder = folder.with("ops.pl", ":- op(700,xfx,likes).\na\nb.");
    folder.run("trace main.pl --query true").assert(1, "ops.pl:3:1: error");
    folder.run("trace main.pl --query true").assert(1, "at the end of line 2");
    let folder = folder.with("lost.pl", ":- consult(helpers).\np :- help.");
    folder.run("trace lost.pl --query p").assert(1, "It may be in the file “helpers”");
}

#[test]
fn an_old_encoding_is_guessed_with_a_warning_or_chosen() {
    let folder = Folder::new().with("ru.pl", b"go(\xE8\xE2\xE0\xED).").with("pl.pl", b"go(micha\xB3).");
    let outcome = folder.run("trace ru.pl --query go(X)");
    outcome.assert(0, "read as windows-1251");
    assert!(outcome.printed.contains("X = иван"));
    folder.run("trace pl.pl --query go(X)").assert(0, "use --encoding");
    assert!(folder.succeed("trace pl.pl --encoding windows-1250 --query go(X)").contains("X = michał"));
    folder.run("trace pl.pl --encoding polish").assert(2, "no encoding has this label");
}

#[test]
fn the_readers_warnings_do_not_stop_the_search() {
    let outcome = Folder::new().with("slip.pl", "p(1).\np(Lone) :- true.").run("trace slip.pl --query p(1)");
    outcome.assert(0, "slip.pl:2:3: warning: Singleton variable: Lone");
    assert!(outcome.printed.starts_with("0\t"));
}

#[test]
fn a_program_that_cannot_run_is_never_replaced_by_the_built_in_one() {
    let folder = Folder::new().with("empty.pl", "").with("long.pl", "p.\n".repeat(400_000));
    for (arguments, message) in [
        ("empty.pl", "empty.pl: error: The program is empty"),
        ("long.pl", "long.pl: error: The program is longer than the limit"),
        ("absent.pl", "Cannot read absent.pl"),
        ("family.pl", "needs a query. Give one with --query. Its text suggests: grandparent(tom, Who)"),
    ] {
        let outcome = folder.run(&format!("trace {arguments}"));
        outcome.assert(1, message);
        assert_eq!(outcome.printed, "");
    }
}

#[test]
fn a_bad_flag_says_what_is_allowed() {
    let folder = Folder::new();
    for (arguments, message) in [
        ("--n 33", "The option n must be a whole number from 1 to 32, not “33”."),
        ("--from -1", "The option from must be a whole number from 0, not “-1”."),
        ("--by row", "must be one of step, queen, solution"),
        ("--from 9 --to 3", "The option to must be a whole number from 9"),
        ("--step 1 --solution 1", "cannot be used with"),
        ("family.pl --source p.", "cannot be used with"),
        ("--qeury p", "--query"),
    ] {
        folder.run(&format!("trace {arguments}")).assert(2, message);
    }
}

#[test]
fn a_flag_that_has_no_effect_gets_a_warning() {
    let folder = Folder::new();
    for (arguments, message) in [
        ("trace --n 1 --theme dark", "--theme has no effect: a trace is only text."),
        ("trace family.pl --query parent(X,Y) --n 4", "--n has no effect: --query replaces it."),
        ("export --loop on -o a.svg", "--loop has no effect"),
        ("export --by queen -o a.svg", "--by has no effect: this export shows one step."),
        ("export --ahead on -o a.svg", "--ahead has no effect: it needs sld in --panels."),
        ("export --step 1 --to 1 --format beamer -o a.tex", "--step has no effect"),
        ("export family.pl --query parent(X,Y) --panels board,caption -o a.svg", "The panel board has nothing to show"),
    ] {
        folder.run(arguments).assert(0, &format!("queen-layers: warning: {message}"));
    }
}
