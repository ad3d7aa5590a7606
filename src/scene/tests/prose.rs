use super::at;
use crate::prolog::Rule;
use crate::queens::spec::classify_text;
use crate::queens::{Puzzle, Version};
use crate::scene::prose;
use crate::text::specification::{Block, Figure, PRESETS, Set, Status};

fn statuses(blocks: &[Block]) -> Vec<Status> {
    let mut statuses = Vec::new();
    for block in blocks {
        if let Block::Check(check) = block {
            statuses.push(check.status);
        }
    }
    statuses
}

#[test]
fn the_presets_show_an_atom_in_each_of_the_nested_sets() {
    let puzzle = Puzzle::built_in(Version::Peano, Rule::Leftmost, 4, 4);
    let sets = PRESETS.map(|preset| {
        let blocks = prose::classification(&puzzle, &classify_text(&puzzle, preset.atom).unwrap());
        let Block::Figure(Figure::NestedSets { innermost }) = blocks[0] else { panic!("{blocks:?}") };
        innermost
    });
    assert_eq!(
        sets,
        [Set::Required, Set::Required, Set::Answers, Set::Answers, Set::Allowed, Set::AllAtoms, Set::AllAtoms]
    );
}

#[test]
fn at_a_solution_the_answer_is_allowed_and_the_six_conditions_hold() {
    let blocks = at(&[("n", "4")], 39, |view| prose::step(view, None));
    assert_eq!(statuses(&blocks), [Status::Holds; 7]);
    let Block::Queens(table) = &blocks[2] else { panic!("{blocks:?}") };
    let first_queen: Vec<String> = table.rows[0].cells.iter().map(ToString::to_string).collect();
    assert_eq!(first_queen, ["1", "2", "−1 (no cell)", "5"]);
}

#[test]
fn no_obligation_has_a_tick_before_it_is_checked() {
    let puzzle = Puzzle::built_in(Version::Peano, Rule::Leftmost, 4, 4);
    assert_eq!(statuses(&prose::obligations(&puzzle, None)), [Status::Open; 3]);
}
