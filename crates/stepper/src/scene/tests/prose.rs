use super::fit::bounds_of;
use super::{at, lines};
use crate::scene::prose;
use crate::text::specification::{Block, Figure, PRESETS, Set, Status, classification, obligations};
use picture::Rect;
use prolog::Rule;
use prolog::timeline::finish;
use queens::spec::{Obligations, classify_text};
use queens::{EXPERIMENTS, Puzzle, Version};
use std::rc::Rc;

fn statuses(blocks: &[Block]) -> Vec<Status> {
    checks(blocks).into_iter().map(|(status, _)| status).collect()
}

#[test]
fn the_presets_show_an_atom_in_each_of_the_nested_sets() {
    let puzzle = Puzzle::built_in(Version::Peano, Rule::Leftmost, 4, 4);
    let sets = PRESETS.map(|preset| {
        let blocks = classification(&puzzle, &classify_text(&puzzle, preset.atom).unwrap());
        let Block::Figure(Figure::NestedSets { innermost }) = blocks[0] else { panic!("{blocks:?}") };
        innermost
    });
    assert_eq!(
        sets,
        [Set::Required, Set::Required, Set::Answers, Set::Answers, Set::Allowed, Set::AllAtoms, Set::AllAtoms]
    );
}

#[test]
fn at_a_solution_the_answer_is_allowed_and_the_six_conditions_and_the_lemma_hold() {
    let blocks = at(&[("n", "4")], 39, prose::step);
    assert_eq!(statuses(&blocks), [Status::Holds; 9]);
    let Block::Queens(table) = &blocks[2] else { panic!("{blocks:?}") };
    let first_queen: Vec<String> = table.rows[0].cells.iter().map(ToString::to_string).collect();
    assert_eq!(first_queen, ["1", "2", "−1 (no cell)", "5"]);
}

#[test]
fn no_obligation_has_a_tick_before_it_is_checked() {
    let puzzle = Puzzle::built_in(Version::Peano, Rule::Leftmost, 4, 4);
    assert_eq!(statuses(&obligations(&puzzle, None)), [Status::Open; 3]);
}

/// Each check, as its status and its words.
fn checks(blocks: &[Block]) -> Vec<(Status, String)> {
    let mut checks = Vec::new();
    for block in blocks {
        if let Block::Check(check) = block {
            checks.push((check.status, check.claim.to_string()));
        }
    }
    checks
}

fn checked_obligations(source: &str) -> Vec<(Status, String)> {
    let puzzle = Rc::new(queens::testing::puzzle(source, Rule::Leftmost, 4, 4));
    let mut progress = Obligations::new(puzzle.clone());
    finish(|| progress.advance());
    checks(&obligations(&puzzle, Some(&progress)))
}

#[test]
fn a_failed_check_says_what_is_true() {
    let source = EXPERIMENTS[0].source(Version::Peano);
    let mut found = checks(&at(&[("n", "4"), ("source", &source)], 64, prose::step));
    found.extend(checked_obligations(&source));
    let failed = found.into_iter().filter(|(status, _)| *status == Status::Fails).map(|(_, words)| words);
    assert_eq!(
        failed.collect::<Vec<_>>(),
        [
            "The specification S does not allow this answer",
            "Two of them share an up-diagonal",
            "Us lacks one at its up-diagonal number",
            "Before: (cs,[t′|us],ds) is not correct up to 3 with respect to 3",
            "After: (cs,us,[t|ds]) is not correct up to 3 with respect to 4",
            "S is not a model of each clause, so answers may be wrong",
            "An atom of S⁰ is not covered, so answers may be lost",
        ]
    );
}

#[test]
fn coverage_has_no_tick_without_recurrence_nor_recurrence_with_an_endless_helper() {
    let base = Version::Peano.source();
    let circular = format!("{}pq(A,B,C,D) :- pq(A,B,C,D).", &base[..base.find("pq(I,[I|_]").unwrap()]);
    let endless = format!("{base}pq(A,B,C,D) :- h(A,B,C,D). h(A,B,C,D) :- pq(A,B,C,D).");
    for (source, recurrence) in [(circular, Status::Fails), (endless, Status::Open)] {
        let found = checked_obligations(&source);
        assert_eq!(
            found[1],
            (Status::Open, "Each atom of S⁰ is covered, but completeness needs recurrence too".into())
        );
        assert_eq!(found[2].0, recurrence);
    }
}

#[test]
fn an_unbounded_atom_has_no_level() {
    let blocks = at(&[("n", "4"), ("program", "arithmetic")], 1, prose::step);
    assert_eq!(
        checks(&blocks),
        [
            (Status::Open, "A body atom has no level yet".into()),
            (Status::Holds, "A body atom has level 4, which is lower".into())
        ]
    );
}

#[test]
fn a_page_keeps_its_words_within_any_width_and_has_two_columns_only_if_it_is_wide() {
    at(&[("n", "12")], 3577, |view| {
        let blocks = prose::step(view);
        let [narrow, usual, wide] = [340.0, 520.0, 1220.0].map(|width| prose::page(&blocks, view, width));
        for page in [&narrow, &usual, &wide] {
            let boxes: Vec<Rect> = lines(&page.marks).iter().map(bounds_of).collect();
            for (index, rect) in boxes.iter().enumerate() {
                assert!(rect.x >= 0.0 && rect.right() <= page.size.width + 1.0 && rect.bottom() <= page.size.height);
                assert!(!boxes[..index].iter().any(|other| other.meets(*rect)), "{rect:?} is overprinted");
            }
            assert_eq!(page.regions.iter().count(), 12, "a row of the table for each queen");
        }
        assert!(wide.size.height < 0.65 * usual.size.height);
    });
}
