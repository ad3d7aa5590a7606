//! The narration of an answer of the queens program, right or wrong.

use super::{Mood, Narration};
use crate::text::{Names, grouped};
use picture::{Text, text};
use prolog::{Numerals, Printer, StepReport, Term};
use queens::{BoardStep, Layer, MAX_N, Puzzle, Square};

/// On a wider board `Cs` is too long for the headline, so it goes at the start of the reason.
const WIDEST_IN_HEADLINE: usize = 10;
const WHOLE_LIST: Printer = Printer::new(Numerals::Decimal, MAX_N);

/// Narrates an answer. `answer` is the query with the answer's bindings applied.
pub fn narrate_answer(step: &StepReport, answer: &Term, puzzle: &Puzzle, board: &BoardStep) -> Narration {
    let flaw = puzzle.flaw(answer, &board.layers.columns).map(|flaw| flaw.to_string());
    let (noun, mood) = match flaw {
        Some(_) => ("Wrong answer", Mood::WrongAnswer),
        None if puzzle.queens_in(answer) < puzzle.n() || !puzzle.goal().has_edge() => ("Answer", Mood::Answer),
        None => ("Solution", Mood::Answer),
    };
    let title = format!("{noun} {}", grouped(step.position.answers));
    let listing = puzzle.listing();
    let columns = WHOLE_LIST.print(&listing.notation.in_decimal(listing.list_in(answer, Layer::Columns)).unnamed());
    let name = Names::of(listing).list(Layer::Columns);
    let equation = |list: &str| text![&name, " = ", list];

    if puzzle.n() > WIDEST_IN_HEADLINE {
        // The spaces let the list break across lines.
        let mut reason = equation(&columns.replace(',', ", "));
        if let Some(flaw) = flaw {
            reason.push(text![" ", flaw]);
        }
        return Narration::new(format!("{title}."), reason).in_mood(mood);
    }
    let comment = match flaw {
        Some(flaw) => Text::from(flaw),
        None => reading(&name, board),
    };
    Narration::new(text![title, ": ", equation(&columns)], comment).in_mood(mood)
}

/// How the list maps to the board, with an example that cannot be read the wrong way round.
fn reading(list: &Text, board: &BoardStep) -> Text {
    let rule = text!["Member k of ", list, " is the row of the queen in column k"];
    let placement = &board.layers.columns;
    let is_telling = |square: &Square| !placement.has(Square { row: square.column, column: square.row });
    match placement.queens().filter(is_telling).min_by_key(|square| square.column) {
        Some(Square { row, column }) => text![rule, format!(": column {column} has its queen in row {row}.")],
        None => text![rule, "."],
    }
}
