use super::LayerColours;
use super::lists::list_name;
use super::*;
use picture::{Text, text};
use prolog::timeline::{Range, Target, Timeline};
use prolog::{Engine, Numerals, Printer, Program, Rule, read_program, read_term};
use queens::{BoardStep, Layer, Puzzle, Version};
use std::rc::Rc;

fn queens_narration(puzzle: &Puzzle, step: u64) -> Narration {
    let mut timeline = puzzle.timeline();
    let transition = timeline.reach(Target::Step(step), Range::ALL);
    let report = timeline.report(&transition);
    let board = BoardStep::read(puzzle, &mut timeline, &transition, &report);
    narrate_queens(&report, Numerals::Decimal, puzzle, &board)
}

fn built_in(n: usize) -> Puzzle {
    Puzzle::built_in(Version::Peano, Rule::Leftmost, n, n)
}

#[test]
fn each_kind_of_step_is_told_in_words() {
    for (n, step, words) in [
        (4, 0, "Place 4 queens on the 4×4 board."),
        (4, 1, "Clause (2) leaves a pq goal waiting for queen 4."),
        (4, 1, "Its body adds a cell in [_|Us] and its head takes one off in [_|Ds]: opposite shifts."),
        (4, 5, "so queen 1’s, made last, runs first."),
        (4, 6, "Nothing is copied"),
        (4, 39, "Member k of Cs is the row of the queen in column k: column 1 has its queen in row 3."),
        (4, 6, "Queen 1 goes in column 1. Cell 1 is free in all three lists"),
        (8, 52, "Queen 3 holds this up-diagonal and queen 1 this down-diagonal, so clause (4) moves on to column 5."),
        (4, 10, "One row down, Us slid left and Ds slid right. Queen 1 holds this column"),
        (4, 11, "column 2. Queen 2 holds this up-diagonal"),
        (4, 14, "Queen 3 has run out of columns."),
        (4, 15, "Backtrack: queen 2 leaves column 3. Nothing is left to try"),
        (4, 39, "Solution 1: Cs = [3,1,4,2]"),
        (4, 97, "2 answers in all. After 97 steps, nothing is left to try but clauses that do not fit."),
        (2, 15, "There is no solution for n = 2."),
        (3, 34, "There is no solution for n = 3."),
    ] {
        let told = queens_narration(&built_in(n), step).spoken();
        assert!(told.contains(words), "{told}");
    }
}

#[test]
fn answers_and_the_end_stand_out() {
    let moods = [38, 39, 97].map(|step| queens_narration(&built_in(4), step).mood);
    assert_eq!(moods, [Mood::Ordinary, Mood::Answer, Mood::End]);

    let no_diagonals = "pqs(0,_,_,_). pqs(s(I),Cs,Us,Ds) :- pqs(I,Cs,Us,Ds), pq(s(I),Cs,Us,Ds).
        pq(I,[I|_],_,_). pq(I,[_|Cs],Us,Ds) :- pq(I,Cs,Us,Ds).";
    let wrong = queens_narration(&queens::testing::puzzle(no_diagonals, Rule::Leftmost, 2, 2), 6);
    assert_eq!(wrong.headline.to_string(), "Wrong answer 1: Cs = [1,2]");
    assert_eq!(wrong.mood, Mood::WrongAnswer);
}

#[test]
fn any_program_is_told_in_the_terms_of_prolog() {
    let clauses = read_program("size(1). size(3). big(X) :- size(X), X > 2.").unwrap();
    let program = Rc::new(Program::new(&clauses, Rule::Leftmost, |_| false));
    let mut timeline = Timeline::new(Engine::new(program, &[read_term("big(N)").unwrap()]));
    let openings = [
        "Solve the query.",
        "Clause (3) fits the goal. Its body",
        "Clause (1) fits: N becomes 1. It is a fact, so size(N) is solved, and Prolog can come back for clause (2).",
        "1 > 2 does not hold.",
        "Clause (2) fits: N becomes 3. Prolog backtracks to size(N) and takes the next clause that fits.",
        "Answer 1: N = 3. 3 > 2 is built in",
        "The search ends: 1 answer in all. After 6 steps, nothing is left to try.",
    ];
    for (step, opening) in (0..).zip(openings) {
        let transition = timeline.reach(Target::Step(step), Range::ALL);
        let told = narrate(&timeline.report(&transition), Printer::BRIEF).spoken();
        assert!(told.starts_with(opening), "{told}");
    }
}

#[test]
fn a_slice_keeps_its_tones() {
    let whole = text!["one ", "and ", Layer::Up.text("two"), " three"];
    assert_eq!(whole.spans().len(), 3);
    assert_eq!(whole.slice(4..10), text!["and ", Layer::Up.text("tw")]);
    assert_eq!(whole.slice(4..4), Text::default());
}

#[test]
fn the_names_of_the_lists_take_their_colours() {
    let expected = text![list_name(Layer::Down), ", ", list_name(Layer::Columns), " and ", list_name(Layer::Down), "."];
    assert_eq!(with_list_names("Ds, Cs and Ds."), expected);
}

#[test]
fn numbers_and_series_read_as_english() {
    assert_eq!([999, 1000, 1_002_003].map(grouped), ["999", "1,000", "1,002,003"]);
    assert_eq!([0, 1, 2].map(|number| count(number, "answer")), ["0 answers", "1 answer", "2 answers"]);
    assert_eq!(count(12, "class"), "12 classes");
    let joined = [0, 1, 2, 3].map(|length| series(["a", "b", "c"].into_iter().take(length)).to_string());
    assert_eq!(joined, ["", "a", "a and b", "a, b and c"]);
}
