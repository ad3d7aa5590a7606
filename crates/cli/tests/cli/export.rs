use crate::{ENDLESS, Folder};
use picture::{ColourScheme, Ink};
use resvg::tiny_skia::Pixmap;

const TREE: &str = "export family.pl --query grandparent(tom,Who) --panels sld";

/// How many pixels have exactly this colour.
fn pixels_in(ink: Ink, scheme: ColourScheme, png: &Pixmap) -> usize {
    let [_, red, green, blue] = ink.rgb(scheme).to_be_bytes();
    png.pixels().iter().filter(|pixel| (pixel.red(), pixel.green(), pixel.blue()) == (red, green, blue)).count()
}

#[test]
fn the_ending_picks_the_format_and_each_run_writes_the_same_bytes() {
    let folder = Folder::new();
    for (output, start, within) in [
        ("a.SVG --step 1", &b"<svg"[..], "step 1 · 0 answers"),
        ("a.png --step 1", b"\x89PNG", "IEND"),
        ("a.tex --step 1", b"% A figure", "\\begin{tikzpicture}"),
        ("a.tex --to 1 --format beamer", b"% Made with", "\\only<2|"),
        ("a.zip --to 0", b"PK", "frame-001-step-0.png"),
        ("a.pptx --to 0", b"PK", "ppt/media/image1.png"),
        ("a.gif --to 0", b"GIF89a", "NETSCAPE"),
    ] {
        let name = output.split(' ').next().unwrap();
        let [first, second] = [(); 2].map(|()| {
            folder.succeed(&format!("export --n 1 --panels caption -o {output}"));
            folder.bytes(name)
        });
        assert!(first.starts_with(start) && folder.text(name).contains(within), "{output}");
        assert!(first == second, "{output}");
    }
    assert_eq!(folder.names(), ["a.SVG", "a.gif", "a.png", "a.pptx", "a.tex", "a.zip", "family.pl"]);
}

#[test]
fn standard_output_gets_what_a_file_would() {
    let folder = Folder::new();
    folder.succeed(&format!("{TREE} -o tree.svg"));
    assert_eq!(folder.succeed(&format!("{TREE} --format svg -o -")), folder.text("tree.svg"));
}

#[test]
fn a_png_has_text_in_the_chosen_theme_and_shape() {
    let folder = Folder::new();
    for (flags, scheme, width) in
        [("", ColourScheme::Light, 1920), ("--theme dark --aspect 4:3", ColourScheme::Dark, 1440)]
    {
        folder.succeed(&format!("export --n 4 --panels caption {flags} -o a.png"));
        let png = Pixmap::decode_png(&folder.bytes("a.png")).unwrap();
        assert_eq!((png.width(), png.height()), (width, 1080));
        assert!(pixels_in(Ink::Paper, scheme, &png) > 100_000 && pixels_in(Ink::Text, scheme, &png) > 1000, "{flags}");
    }
}

#[test]
fn characters_that_cannot_be_drawn_get_a_warning() {
    let folder = Folder::new().with("far.pl", "p(王, иван).");
    let run = |output: &str| folder.run(&format!("export far.pl --query p(X,Y) --panels sld -o {output}"));
    run("a.png").assert(0, "a.png: warning: The built-in fonts lack some characters, such as 王, so");
    run("a.tex").assert(0, "a.tex: warning: pdflatex cannot print some characters, such as а в и н 王,");
    assert!(folder.text("a.tex").contains("\n% Warning: pdflatex cannot print"));
    assert_eq!(run("a.svg").messages, "");
}

#[test]
fn the_end_is_the_last_step_and_a_step_past_it_gets_a_warning() {
    let folder = Folder::new();
    let last = folder.succeed("export --n 4 --step end --format svg -o -");
    assert!(last.contains("step 97 · 2 answers"), "{last}");
    for (flags, message) in [("--step 500", "The search ends at step 97"), ("--solution 3", "The search has 2 answers")]
    {
        let outcome = folder.run(&format!("export --n 4 {flags} --format svg -o -"));
        outcome.assert(0, message);
        assert!(outcome.printed == last, "{flags}");
    }
}

#[test]
fn a_failure_leaves_the_folder_as_it_was() {
    let folder = Folder::new().with("zero.pl", "p(X) :- X is 1 / 0.").with("old.gif", "old");
    for (arguments, status, message) in [
        ("--to 500 -o old.gif", 1, "This range has more than 500 frames."),
        (&format!("{ENDLESS} --by solution -o old.gif"), 1, "Gave up after 100,000,000 steps"),
        (&format!("{ENDLESS} --step end -o new.svg"), 1, "Gave up after 100,000,000 steps"),
        ("zero.pl --query p(X) -o old.gif", 1, "zero.pl: error: The search stops at step 1."),
        ("zero.pl --query p(X) --step end -o new.svg", 1, "zero.pl: error: The search stops at step 1."),
        ("zero.pl --query p(X) --format svg -o ./zero.pl", 1, "it is the Prolog program"),
        ("-o absent/new.svg", 1, "its folder does not exist"),
        ("-o new.pdf", 2, "The ending of new.pdf names no format."),
        ("-o new.html", 2, "cannot write html"),
        ("--format jpeg -o new.svg", 2, "The format must be svg,"),
    ] {
        folder.run(&format!("export {arguments}")).assert(status, message);
        assert_eq!(folder.names(), ["family.pl", "old.gif", "zero.pl"], "{arguments}");
        assert_eq!(folder.text("old.gif"), "old");
    }
}

#[test]
fn a_tree_that_ends_early_is_written_with_a_warning() {
    let folder = Folder::new().with("odd.pl", "zero(X) :- X is 1 / 0.\nloop :- loop.");
    let run = |query: &str| folder.run(&format!("export odd.pl --query {query} --panels sld -o a.svg"));
    run("zero(X)").assert(0, "odd.pl: warning: The search stops at step 1.");
    assert!(folder.text("a.svg").contains("stops here"));
    run("loop").assert(0, "limited to its first 300 steps");
}
