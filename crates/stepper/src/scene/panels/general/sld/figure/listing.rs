//! The numbered clauses that the edges of a figure cite. Lengths are in ems.

use super::super::label::{LabelPiece, fill, plain};
use super::{CODE, EM, LINE_PITCH};
use crate::scene::panels::general::GeneralView;
use crate::scene::sld_data::SldData;
use crate::scene::{Group, Picture};
use crate::text::sld;
use picture::typesetting::{CODE_ADVANCE, break_code, width};
use picture::{Face, Ink, Point, Rect, Size, Style, Text, text};
use prolog::{Numerals, Operation, Printer};
use std::collections::BTreeSet;

/// Of a longer program, only the clauses that the tree uses are listed.
const MOST_CLAUSES: usize = 12;
const PADDING: f32 = 0.5;
/// In pixels.
const BORDER: f32 = 1.0;
/// How far a body is indented from its head, in characters.
const BODY_INDENT: usize = 2;

#[derive(Debug)]
pub struct ClauseList {
    clauses: Vec<ListedClause>,
    /// Whether it has all the program's clauses.
    pub is_complete: bool,
}

#[derive(Debug)]
struct ListedClause {
    number: String,
    head: Text,
    body: Vec<LabelPiece>,
}

impl ClauseList {
    pub fn read(view: &GeneralView, data: &SldData) -> ClauseList {
        let cited_at = |node: usize| match data.terms(node).edge {
            Some((Operation::Clause(index), _)) => Some(index),
            _ => None,
        };
        let cited: BTreeSet<usize> = (0..data.tree.nodes().len()).filter_map(cited_at).collect();
        let all = view.program().clauses();
        // Clauses are shown as they are written, whichever numerals the goals have.
        let printer = view.program().printer(Numerals::Peano, Printer::EXACT.detail);
        let listed = all.iter().enumerate().filter(|(index, _)| all.len() <= MOST_CLAUSES || cited.contains(index));
        let clauses: Vec<ListedClause> = listed
            .map(|(index, clause)| ListedClause {
                number: sld::operation(Operation::Clause(index)).unwrap_or_default(),
                head: view.atom(printer, &clause.head),
                body: clause.body.iter().map(|goal| plain(view.atom(printer, goal))).collect(),
            })
            .collect();
        ClauseList { is_complete: clauses.len() == all.len(), clauses }
    }

    /// Each line starts with its clause's number, or with spaces.
    pub fn lines(&self, line_length: f32) -> Vec<Text> {
        let gutter = self.clauses.last().map_or(0, |last| last.number.len() + 1);
        let mut lines = Vec::new();
        for clause in &self.clauses {
            for (index, line) in clause.lines(line_length - gutter as f32 * CODE_ADVANCE).into_iter().enumerate() {
                let number = if index == 0 { &clause.number } else { "" };
                lines.push(text![format!("{number:gutter$}"), line]);
            }
        }
        lines
    }
}

impl ListedClause {
    fn lines(&self, line_length: f32) -> Vec<Text> {
        if self.body.is_empty() {
            return break_code(&text![&self.head, "."], line_length);
        }
        let join = |pieces: &[LabelPiece], between| Text::join(pieces.iter().map(|piece| &piece.text), between);
        let whole = text![&self.head, " :- ", join(&self.body, ", "), "."];
        if width(&whole, Face::Code) <= line_length {
            return vec![whole];
        }
        let mut body = fill(&self.body, line_length - BODY_INDENT as f32 * CODE_ADVANCE);
        if let Some(last) = body.last_mut() {
            last.push(plain("."));
        }
        let mut lines = break_code(&text![&self.head, " :-"], line_length);
        lines.extend(body.iter().map(|line| text![" ".repeat(BODY_INDENT), join(line, "")]));
        lines
    }
}

/// The size of the box around these lines. Without lines there is no box.
pub fn size(lines: &[Text]) -> Option<Size> {
    let widest = lines.iter().map(|line| width(line, Face::Code)).reduce(f32::max)?;
    Some(Size::new(widest + 2.0 * PADDING, lines.len() as f32 * LINE_PITCH + 2.0 * PADDING))
}

pub fn draw(picture: &mut Picture, lines: &[Text], place: Rect) {
    picture.group(Group::of("clauses"), |picture| {
        picture.rect(place.scaled(EM), 0.0, Style::stroke(Ink::Edge, BORDER));
        for (index, line) in lines.iter().enumerate() {
            let y = place.y + PADDING + (index as f32 + 0.5) * LINE_PITCH;
            picture.text(Point::new((place.x + PADDING) * EM, y * EM), CODE, line);
        }
    });
}
