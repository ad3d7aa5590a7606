//! Domains on the board, in their panel and in the caption.

use super::{all_words, at, each_step, group};
use crate::options::Panel;
use crate::scene::stage;
use picture::Size;
use queens::{Conflict, RowDomain, Square};

const FRAME: Size = Size::new(1280.0, 600.0);

fn caption(query: &str, step: u64) -> String {
    at(&[("source", "d(1). d(2)."), ("query", query)], step, |view| view.narration().spoken())
}

#[test]
fn a_row_has_left_exactly_the_squares_that_no_queen_attacks() {
    let (mut forced, mut emptied) = (0, 0);
    each_step(&[("program", "constraints"), ("n", "6")], u64::MAX, |view| {
        let Some(board) = view.domain_board.filter(|board| board.tried.is_some()) else { return };
        forced += board.forced().count();
        if board.emptied().is_some() {
            emptied += 1;
            return assert!(view.narration().spoken().contains("no square left"));
        }
        let queens: Vec<Square> = board.rows.iter().filter_map(RowDomain::queen).collect();
        assert_eq!(queens, view.arrangement.unwrap().queens);
        for row in board.rows.iter().filter(|row| row.queen().is_none()) {
            let is_safe = |&column: &usize| {
                queens.iter().all(|&queen| Conflict::between(queen, Square { row: row.row, column }).is_none())
            };
            assert_eq!(row.left, (1..=6).filter(is_safe).collect::<Vec<_>>());
        }
        assert!(board.struck().all(|square| board.attack_on(square).is_some()));
    });
    assert!(forced > 0 && emptied > 0);
}

#[test]
fn any_solver_gets_the_same_board() {
    let source = r"two([1-A,2-B]) :- [A,B] ins 1..3, A #\= B, abs(A-B) #\= 1, labeling([ff],[A,B]).";
    at(&[("source", source), ("query", "two(Qs)"), ("board", "Qs")], 6, |view| {
        let board = view.domain_board.unwrap();
        assert_eq!((board.tried, board.emptied()), (Some(Square { row: 1, column: 2 }), Some(2)));
        let picture = stage(view, &view.options.panels, FRAME);
        assert_eq!(group(&picture.marks, "struck").unwrap().len(), 3);
    });
}

#[test]
fn the_caption_names_the_values_and_the_constraint() {
    for (query, step, words) in [
        (r"X in 1..3, X #\= 2, true", 2, "It removes 2 from X."),
        (r"[X,Y] ins 1..3, X #\= Y, d(X), true", 3, "removes 1 from Y."),
        ("X in 3..4, d(X)", 2, "breaks the constraint X in 3..4"),
        ("dif(X,1), d(X), true", 2, "would break the constraint dif(X,1)"),
        ("dif(X,Y), X = Y", 2, "The constraint dif(X,Y) cannot hold"),
        ("X in 1..2, dif(X,1), label([X])", 3, "Labelling tries X = 1, which fails."),
        ("X #> 3", 1, "Answer 1: X in 4..sup."),
    ] {
        assert!(caption(query, step).contains(words), "{query}: {}", caption(query, step));
    }
}

#[test]
fn a_search_with_domains_shows_them_from_the_start() {
    let shows_domains =
        |query| at(&[("source", "p. q(X) :- X #> 1."), ("query", query)], 0, |view| view.options.shows(Panel::Domains));
    assert_eq!(["q(X)", "p", "dif(X,Y)"].map(shows_domains), [true, false, false]);
    at(&[("source", "p."), ("query", "X in 1..3, Y #> X")], 2, |view| {
        let picture = stage(view, &view.options.panels, FRAME);
        let words = all_words(group(&picture.marks, "domains").unwrap());
        assert!(words.contains("X 1 2 3 Y 2..sup by Y"), "{words}");
    });
}
