//! The numbered clauses that the edges of a figure cite.

use crate::scene::panels::general::GeneralView;
use crate::scene::sld_data::SldData;
use crate::text::goals::clause_number;
use picture::typesetting::{CODE_ADVANCE, break_code, fill_code, width};
use picture::{Face, Text, text};
use prolog::{Numerals, Operation, Printer};

/// Of a longer program, only the clauses that the tree uses are listed.
const MOST_CLAUSES: usize = 12;
const BODY_INDENT: &str = "  ";

/// The indices of the clauses to list.
pub fn listed(view: &GeneralView, data: &SldData) -> Vec<usize> {
    let edges = (0..data.tree.nodes().len()).filter_map(|node| data.terms(node).edge.as_ref());
    let cited: Vec<Operation> = edges.map(|&(operation, _)| operation).collect();
    let total = view.program().clauses().len();
    (0..total).filter(|&index| total <= MOST_CLAUSES || cited.contains(&Operation::Clause(index))).collect()
}

/// The clauses in lines of at most `ems`. Each line starts with its clause's number, or with spaces.
pub fn lines(view: &GeneralView, listed: &[usize], ems: f32) -> Vec<Text> {
    let gutter = listed.last().map_or(0, |&last| clause_number(last).len() + 1);
    let mut lines = Vec::new();
    for &index in listed {
        let mut number = Some(clause_number(index));
        for line in clause_lines(view, index, ems - gutter as f32 * CODE_ADVANCE) {
            lines.push(text![format!("{:gutter$}", number.take().unwrap_or_default()), line]);
        }
    }
    lines
}

fn clause_lines(view: &GeneralView, index: usize, ems: f32) -> Vec<Text> {
    // Clauses are shown as they are written, whichever numerals the goals have.
    let printer = view.program().printer(Numerals::Peano, Printer::EXACT.detail);
    let clause = &view.program().clauses()[index];
    let head = view.atom(printer, &clause.head);
    let mut body: Vec<Text> = clause.body.iter().map(|goal| view.atom(printer, goal)).collect();
    let Some(last) = body.last_mut() else { return break_code(&text![head, "."], ems) };
    last.push(".");
    let whole = text![&head, " :- ", Text::join(&body, ", ")];
    if width(&whole, Face::Code) <= ems {
        return vec![whole];
    }
    let body = fill_code(body, ems - BODY_INDENT.len() as f32 * CODE_ADVANCE);
    break_code(&text![head, " :-"], ems).into_iter().chain(body.iter().map(|line| text![BODY_INDENT, line])).collect()
}
