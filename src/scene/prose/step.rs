//! The specification at work on the current step.

use super::{Block, sentence};
use crate::logic::Term;
use crate::queens::{Layer, Tape};
use crate::scene::View;
use crate::scene::formula::atom;
use crate::scene::text::{list, paint, paint_lists};
use crate::spec::{CONDITIONS, Grounding, Triple, allowed, diagonal_number, ground, level};

/// `above` has the lists of the row above the one in view.
pub fn step(view: &View, above: Option<&[Tape; 3]>) -> Vec<Block> {
    let Some(i) = view.row().filter(|_| view.moment.layers.columns.iter().any(Option::is_some)) else {
        let waiting =
            "No queen stands yet. Step on, and this page will check each placement against Drabent’s specification.";
        return [Block::Text(waiting.into())].into_iter().chain(levels(view)).collect();
    };
    let here = triple(view, view.tapes());
    let m = (1..=i).take_while(|&queen| here.column_of(queen).is_some()).count();
    let mut blocks: Vec<Block> = answer(view).into_iter().collect();
    blocks.extend([Block::Heading(format!("The diagonals, seen from row i = {i}")), table(view, i)]);
    blocks.push(Block::Note(paint_lists(
        "A queen’s number on a diagonal is her cell in Us or Ds. Point at her to see it.",
    )));

    blocks.push(Block::Heading(format!("Correct up to m = {m} with respect to i = {i}")));
    for (condition, outcome) in CONDITIONS.into_iter().zip(here.conditions(m, i)).filter(|_| m > 0) {
        let claim = paint_lists(&condition.replace("to m", &format!("to {m}")));
        blocks.push(Block::Check(
            Some(outcome.is_ok()),
            claim,
            outcome.err().map_or(String::new(), |why| sentence(&why)),
        ));
    }
    if m < view.moment.layers.columns.iter().flatten().count() {
        blocks.push(Block::Note(
            "The definition counts queens from row 1 down to row i, as far as they stand. It says nothing of the others.".into(),
        ));
    }
    blocks.push(Block::Note(
        "The specification speaks of ground terms. Here each unbound variable is read as a constant of its own.".into(),
    ));
    if let Some(above) = above.filter(|_| m > 0 && i > 1) {
        blocks.extend(shift_lemma(view, [triple(view, above), here], m.min(i - 1), i));
    }
    blocks.extend(levels(view));
    blocks
}

/// The conditions below are about one row's view, which need not take in every queen.
fn answer(view: &View) -> Option<Block> {
    let answer = view.moment.answer.as_ref().filter(|answer| !answer.contains(&|part| *part == Term::Elided))?;
    let why = allowed(&view.puzzle.listing, &ground(answer, Grounding::Distinct)).err();
    let claim = "The specification S allows this answer".into();
    Some(Block::Check(Some(why.is_none()), claim, why.map_or(String::new(), |why| sentence(&why))))
}

fn triple<'a>(view: &View, tapes: &'a [Tape; 3]) -> Triple<'a> {
    Triple { lists: tapes.each_ref().map(|tape| &tape.list), notation: view.puzzle.listing.notation }
}

fn table(view: &View, i: usize) -> Block {
    let squares = (1..=view.puzzle.n).filter_map(|queen| Some((queen, view.moment.layers.column_of(queen)?)));
    let row = |(j, k): (usize, usize)| {
        let number = |layer: Layer| {
            let number = diagonal_number(layer, (j, k), i);
            paint(layer, &number.to_string().replace('-', "−")) + if number > 0 { "" } else { " (no cell)" }
        };
        ((j, k), [j.to_string()].into_iter().chain(Layer::ALL.map(number)).collect())
    };
    let headings = [
        "queen j".into(),
        format!("column k: {}", list(Layer::Columns)),
        paint_lists("k+j−i: Us"),
        paint_lists("k+i−j: Ds"),
    ];
    Block::Queens(headings.into(), squares.map(row).collect())
}

fn shift_lemma(view: &View, triples: [Triple; 2], m: usize, i: usize) -> Vec<Block> {
    let words =
        "Drop the first cell of Us and put a cell in front of Ds, and the same queens are correct from the next row.";
    let mut blocks = vec![
        Block::Heading(format!("The shift lemma: from row {} to row {i}", i - 1)),
        Block::Text(paint_lists(words)),
    ];
    for (triple, (when, form, row)) in
        triples.iter().zip([("Before", "(cs,[t|us],ds)", i - 1), ("After", "(cs,us,[t′|ds])", i)])
    {
        let outcome = triple.correct(m, row);
        let claim = format!("{when}: {form} is correct up to {m} with respect to {row}");
        blocks.push(Block::Check(
            Some(outcome.is_ok()),
            claim,
            outcome.err().map_or(String::new(), |why| sentence(&why)),
        ));
        let lists =
            Layer::ALL.map(|layer| paint(layer, &view.printer(40).print(&triple.lists[layer as usize].unnamed())));
        blocks.push(Block::Formula(format!("({})", lists.join(", "))));
    }
    blocks
}

fn levels(view: &View) -> Vec<Block> {
    let (listing, account) = (&view.puzzle.listing, &view.moment.account);
    let goal = account.goal.as_ref().map(|goal| &goal.1);
    let Some(head) = account.instance.first().or(goal).or(account.query.first()) else { return vec![] };
    let (top, show) = (level(listing, head), |term| atom(listing, view.printer(3), term));
    let mut blocks = vec![
        Block::Heading("Why it stops: levels go down".into()),
        Block::Text(format!("The goal has level {top}.")),
        Block::Formula(show(head)),
    ];
    for goal in account.instance.iter().skip(1) {
        let level = level(listing, goal);
        let claim = format!("A body atom has level {level}, which is {}lower", if level < top { "" } else { "not " });
        blocks.extend([Block::Check(Some(level < top), claim, String::new()), Block::Formula(show(goal))]);
    }
    blocks.push(Block::Note(paint_lists(
        "The level of a pq atom is the length of its Cs. That of a pqs atom is its number plus that length.",
    )));
    blocks
}
