//! What a step did and why, in plain words.

use super::text::{count, grouped, list, paint, paint_lists, plain, series};
use super::{Ink, View};
use crate::logic::{Kind, Printer, Term};
use crate::queens::{Event, Layer};
use crate::spec::flaw;

pub struct Narration {
    pub headline: String,
    pub reason: String,
    /// The colours of the headline and of a card behind it, if the step is an event.
    pub event: Option<(Ink, Ink)>,
}

impl Narration {
    pub fn spoken(&self) -> String {
        plain(&format!("{} {}", self.headline, self.reason))
    }
}

/// “queen 3 holds this up-diagonal and queen 1 this down-diagonal”.
pub fn holders(blockers: &[(Layer, usize)]) -> String {
    let holder = |(index, &(layer, queen)): (usize, &(Layer, usize))| {
        let verb = if index == 0 { " holds" } else { "" };
        format!("queen {}{verb} this {}", paint(layer, &queen.to_string()), paint(layer, layer.noun()))
    };
    series(&blockers.iter().enumerate().map(holder).collect::<Vec<_>>())
}

pub fn narrate(view: &View) -> Narration {
    let moment = view.moment;
    if let Some(answer) = &moment.answer {
        return answered(view, answer);
    }
    let clause = moment.position.clause().map_or(0, |clause| clause + 1);
    let (headline, reason) = match (moment.event, moment.row, moment.column) {
        (Event::Start, ..) => start(view),
        (Event::Done, ..) => done(view),
        (Event::Unfold(shifts), Some(row), _) => unfold(view, row, shifts, clause),
        (Event::Base, ..) => (
            "The recursion of pqs ends.".into(),
            format!(
                "Clause ({clause}) asks nothing of the lists. Now the waiting goals run, and the cells they share will link the rows."
            ),
        ),
        (Event::Place, Some(row), Some(column)) => place(view, (row, column), clause),
        (Event::Walk, Some(row), Some(column)) => walk(view, (row, column), clause),
        (Event::DeadEnd, Some(row), Some(column)) if column > view.puzzle.n => (
            format!("Queen {row} has run out of columns."),
            paint_lists("Cs has ended in [], which no clause of pq accepts. The goal fails, so Prolog will backtrack."),
        ),
        _ => other(view, clause),
    };
    let undone = moment.account.undone.len() as u64;
    let told = undone == 0 || moment.event == Event::Done || headline.starts_with("Backtrack");
    let reason = if told { reason } else { format!("Backtracking undid {}. {reason}", count(undone, "resolution")) };
    let reason = slide(view).unwrap_or_default() + &reason;
    Narration { headline, reason, event: (moment.event == Event::Done).then_some((Ink::Text, Ink::Used)) }
}

/// What the tapes did, if the step begins the next row down. Going up, they slide at a `pqs` step.
fn slide(view: &View) -> Option<String> {
    let (moment, (row, column)) = (view.moment, view.moment.square()?);
    if row <= 1 || column != 1 || !moment.account.undone.is_empty() || view.puzzle.upwards() {
        return None;
    }
    let motion = |layer: Layer| match moment.layers.slide(layer, row - 1, row) {
        0 => None,
        moved => Some(format!("{} slid {}", list(layer), if moved < 0 { "left" } else { "right" })),
    };
    let motions: Vec<String> = Layer::ALL.into_iter().filter_map(motion).collect();
    (!motions.is_empty()).then(|| format!("One row down, {}. ", series(&motions)))
}

fn start(view: &View) -> (String, String) {
    let (n, queens) = (view.puzzle.n, count(view.puzzle.queens as u64, "queen"));
    let reason = "No two may share a row, a column or a diagonal. The query asks Prolog to write them into Cs, which has a cell for each column.";
    (format!("Place {queens} on the {n}×{n} board."), paint_lists(reason))
}

fn done(view: &View) -> (String, String) {
    let (puzzle, position) = (view.puzzle, &view.moment.position);
    let (headline, upshot) = match position.answers {
        0 if puzzle.version.is_some() => {
            (format!("There is no solution for n = {}.", puzzle.n), ", and none gave an answer")
        }
        0 => ("The search ends with no answer.".into(), ""),
        answers => (format!("The search ends: {} in all.", count(answers, "answer")), ", so there are no more"),
    };
    let clashes =
        if view.moment.account.passed.is_empty() { "" } else { "Backtracking finds only clauses that clash. " };
    (headline, format!("{clashes}Every alternative has been tried, in {}{upshot}.", count(position.step, "step")))
}

fn answered(view: &View, answer: &Term) -> Narration {
    let (moment, queens) = (view.moment, view.puzzle.queens);
    let cs = answer.args()[1].unnamed();
    let cs = format!("{} = {}", list(Layer::Columns), Printer { peano: false, detail: 32 }.print(&cs));
    let (number, long) = (grouped(moment.position.answers), view.puzzle.n > 10);
    let flaw = flaw(&moment.layers.columns, queens);
    let title = match flaw {
        Some(_) => format!("Wrong answer {number}"),
        None if queens < view.puzzle.n => format!("Answer {number}"),
        None => format!("Solution {number}"),
    };
    let event = Some(if flaw.is_some() { (Ink::Clash, Ink::ClashTint) } else { (Ink::Answer, Ink::AnswerTint) });
    let last = match moment.square().filter(|_| moment.event == Event::Place) {
        Some((row, column)) => format!("Queen {row} goes in column {column}, and no goal remains."),
        None => "No goal remains.".into(),
    };
    let reason = match flaw {
        Some(flaw) if long => format!("{} {flaw}", cs.replace(',', ", ")),
        Some(flaw) => format!("{last} {flaw}"),
        None if long => cs.replace(',', ", "),
        None => format!("{last} {}", paint_lists("Member k of Cs is the row of the queen in column k.")),
    };
    Narration { headline: if long { format!("{title}.") } else { format!("{title}: {cs}") }, reason, event }
}

fn unfold(view: &View, row: usize, shifts: [Option<i32>; 3], clause: usize) -> (String, String) {
    let cells = |number: i32| if number == 1 { "a cell".into() } else { format!("{number} cells") };
    let change = |layer: Layer| match shifts[layer as usize]? {
        0 => None,
        taken @ 1.. => Some(format!("takes {} from {}", cells(taken), list(layer))),
        added => Some(format!("adds {} to {}", cells(-added), list(layer))),
    };
    let mut deeds: Vec<String> = Layer::ALL.into_iter().filter_map(change).collect();
    let (headline, goal) = match view.puzzle.upwards() {
        true => (format!("Row {row} gets its goal."), format!("makes a pq goal for queen {row}, which runs first")),
        false if row == 1 => ("Row 1 gets its goal.".into(), "leaves a pq goal waiting for queen 1".into()),
        false => (format!("Row {row} waits for the rows above."), format!("leaves a pq goal waiting for queen {row}")),
    };
    deeds.push(goal);
    (headline, format!("Clause ({clause}) {}.", series(&deeds)))
}

fn place(view: &View, (row, column): (usize, usize), clause: usize) -> (String, String) {
    let written = Layer::ALL.into_iter().filter(|&layer| view.moment.layers.member(layer, row, column) == Some(row));
    let reason = match &written.map(list).collect::<Vec<_>>()[..] {
        [] => return other(view, clause),
        all @ [_, _, _] => format!(
            "Cell {column} is free in all three lists, so clause ({clause}) writes {row} into {} at once.",
            series(all)
        ),
        some => format!("Clause ({clause}) writes {row} into cell {column} of {} only.", series(some)),
    };
    (format!("Queen {row} goes in column {column}."), reason)
}

fn walk(view: &View, (row, column): (usize, usize), clause: usize) -> (String, String) {
    let (moment, blockers) = (view.moment, view.blockers());
    let onward =
        if column >= view.puzzle.n { "past the last column".into() } else { format!("to column {}", column + 1) };
    // An edited clause may take any number of cells.
    let cells = |atom: &Term| atom.args().get(1).map(|cs| cs.members().len());
    let single =
        matches!(&moment.account.instance[..], [head, .., body] if cells(head) == cells(body).map(|rest| rest + 1));
    let moves =
        if single { format!("clause ({clause}) moves on {onward}") } else { format!("clause ({clause}) is used") };
    if moment.lifted.contains(&(row, column)) {
        let undone = count(moment.account.undone.len() as u64, "resolution");
        let reason = format!(
            "Nothing is left to try with her there. Prolog undoes {undone}, which frees her cells, and {moves}."
        );
        (format!("Backtrack: queen {row} leaves column {column}."), reason)
    } else if blockers.is_empty() {
        (format!("Queen {row} passes column {column}."), format!("It is the first clause left that fits, so {moves}."))
    } else {
        (format!("Queen {row} cannot stand in column {column}."), format!("Q{}, so {moves}.", &holders(&blockers)[1..]))
    }
}

fn other(view: &View, clause: usize) -> (String, String) {
    let account = &view.moment.account;
    let goal = account.goal.as_ref().map_or(String::new(), |goal| view.printer(2).print(&goal.1));
    let (headline, reason) = match (view.moment.position.kind, clause, account.clashes.first()) {
        (Kind::Fail, _, None) => {
            (format!("{goal} does not hold."), "This built-in fails, so Prolog will backtrack.".into())
        }
        (Kind::Fail, _, Some(clash)) => {
            let cause =
                clash.subterms.as_ref().map_or("a variable would have to contain itself".into(), |(goal, head)| {
                    format!("{} clashes with {}", view.printer(3).print(goal), view.printer(3).print(head))
                });
            (
                "The goal fails.".into(),
                format!("No clause fits: in ({}), {cause}. Prolog will backtrack.", clash.clause + 1),
            )
        }
        (_, 0, _) => {
            (format!("{goal} holds."), "This goal is built in: Prolog works it out, and uses no clause.".into())
        }
        _ => (
            format!("Clause ({clause}) fits the goal."),
            "Its head unifies with the goal, and its body takes the goal’s place.".into(),
        ),
    };
    (headline, reason)
}
