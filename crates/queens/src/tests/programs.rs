//! Reading programs, and the answers that they give.

use crate::testing::{answers, answers_selecting, edited, paper};
use crate::{EXPERIMENTS, Notation, Placement, Puzzle, Version};
use fastrand::Rng;
use prolog::{Kind, Rule, decode};
use strum::VariantArray;

fn sorted(mut placements: Vec<Placement>) -> Vec<Placement> {
    placements.sort_by(|one, other| one.members().cmp(other.members()));
    placements
}

#[test]
fn any_selection_rule_ends_with_the_same_answers_and_no_occur_check() {
    let mut rng = Rng::with_seed(4);
    for (n, queens) in [(1, 1), (3, 3), (4, 2), (4, 4), (5, 5), (6, 6)] {
        let puzzle = Puzzle::built_in(Version::Peano, Rule::Leftmost, n, queens);
        let expected = sorted(answers(&puzzle));
        for _ in 0..10 {
            let found = answers_selecting(&puzzle, |probe| {
                let goals = probe.inspector().pending().count();
                if goals > 0 && probe.inspector().kind() != Kind::Fail {
                    probe.select(rng.usize(..goals));
                }
            });
            assert_eq!(sorted(found), expected);
        }
    }
    for &rule in Rule::VARIANTS {
        assert_eq!(answers(&Puzzle::built_in(Version::Peano, rule, 8, 8)).len(), 92);
    }
}

#[test]
fn the_experiments_give_the_known_counts() {
    for &version in Version::VARIANTS {
        for (experiment, counts) in EXPERIMENTS.iter().zip([[7, 23, 83], [7, 23, 83], [2, 10, 4], [2, 10, 4]]) {
            let source = experiment.source(version);
            assert_eq!([4, 5, 6].map(|n| answers(&edited(&source, n)).len()), counts, "{source}");
            assert_ne!(crate::testing::listing(&source).clauses, crate::testing::listing(version.source()).clauses);
        }
    }
}

#[test]
fn an_experiment_names_its_change_and_keeps_the_rest() {
    let expected = "\
% Frühwirth's program, changed. Swap the goals of (2).
pqs(0,_,_,_).
pqs(I,Cs,Us,[_|Ds]) :-
    I > 0, J is I-1,
    pq(I,Cs,Us,Ds),
    pqs(J,Cs,[_|Us],Ds).
pq(I,[I|_],[I|_],[I|_]).
pq(I,[_|Cs],[_|Us],[_|Ds]) :-
    pq(I,Cs,Us,Ds).
";
    assert_eq!(EXPERIMENTS[3].source(Version::Arithmetic), expected);
}

#[test]
fn a_textbook_copy_runs_however_it_was_saved() {
    // A checkout may have given the file either line ending.
    let textbook = include_str!("../../../../tests/programs/textbook.pl").replace("\r\n", "\n");
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    let marked = format!("\u{feff}{textbook}");
    for bytes in [
        textbook.clone().into_bytes(),
        marked.clone().into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(&textbook, u16::to_le_bytes),
        marked.chars().flat_map(|c| (c as u32).to_le_bytes()).collect(),
        textbook.chars().map(|c| c as u8).collect(),
        textbook.replace('\n', "\r\n").into_bytes(),
        textbook.replace('\n', "\r").into_bytes(),
        textbook.trim_end().into(),
        textbook.replace(' ', "\u{a0}").into_bytes(),
        textbook.replace(":-", "←").into_bytes(),
        format!("{textbook}\u{1a}").into_bytes(),
    ] {
        let source = decode(&bytes);
        assert!(source.contains("Frühwirth"));
        assert_eq!(crate::testing::listing(&source).clauses.len(), 4);
        assert_eq!(answers(&edited(&source, 6)), answers(&paper(6)));
    }
}

#[test]
fn the_program_is_found_under_other_names_and_among_other_clauses() {
    let renamed = Version::Arithmetic.source().replace("pqs(", "rows(").replace("pq(", "put(");
    let listing = crate::testing::listing(&format!("append([],X,X). {renamed}"));
    assert_eq!((listing.pqs.as_str(), listing.pq.as_str()), ("rows", "put"));
    assert_eq!((listing.clauses.len(), listing.notation), (4, Notation::Integer));
}
