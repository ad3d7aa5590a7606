//! Writes the sections of the panel from the top down, and keeps track of whether any term had to be folded.

use super::diagram::{AlignedTerms, Rows, band_height};
use crate::scene::panels::general::GeneralView;
use crate::scene::{Group, Picture};
use crate::text::formula;
use crate::text::unification::{self as words, Column, Renamed};
use picture::boxes::TextBox;
use picture::typesetting::{break_code_within, fill_code, first_fitting};
use picture::{Font, Ink, Rect, Text};
use prolog::{Binding, Clash, Mgu, Printer, Term};

/// The printer's details to try. The first is enough to print the lists of the widest board whole.
pub const DETAILS: [usize; 7] = [70, 12, 8, 5, 3, 2, 1];
/// The width of the labels, in ems of their font.
const LABEL_WIDTH: f32 = 6.8;
/// The lines that a unifier needs: its heading, and one for each half.
const UNIFIER_LINES: usize = 3;
const MOST_BANDS: usize = 3;

/// The label of a row, and the class of the group that holds its formulas.
struct Section<'a> {
    label: &'a str,
    class: &'static str,
}

const GOAL: Section = Section { label: words::GOAL, class: "upper" };
const BODY: Section = Section { label: words::BODY, class: "body" };
const IN_QUERY: Section = Section { label: words::IN_QUERY, class: "in-query" };
const IN_CLAUSE: Section = Section { label: words::IN_CLAUSE, class: "in-clause" };
const CLASH: Section = Section { label: words::CLASH, class: "clashes" };

pub struct UnificationSheet<'a> {
    picture: &'a mut Picture,
    view: &'a GeneralView<'a>,
    /// The room that is still free.
    free: Rect,
    has_folds: bool,
}

impl<'a> UnificationSheet<'a> {
    pub fn new(picture: &'a mut Picture, view: &'a GeneralView<'a>, free: Rect) -> UnificationSheet<'a> {
        UnificationSheet { picture, view, free, has_folds: false }
    }

    fn pitch(&self) -> f32 {
        self.view.scale.code_font().line_height()
    }

    fn free_lines(&self) -> usize {
        (self.free.height / self.pitch()) as usize
    }

    fn label_width(&self) -> f32 {
        LABEL_WIDTH * self.view.scale.small
    }

    /// Cuts a row of this height off, and writes its label. Returns the rest of the row.
    fn row(&mut self, label: &str, height: f32) -> Rect {
        let mut row = self.free.take_top(height);
        let margin = Rect { height: self.pitch(), ..row.take_left(self.label_width()) };
        self.picture.text(margin.at(0.0, 0.5), self.view.scale.note_font(), label);
        row
    }

    pub fn goal_alone(&mut self, goal: &Term) {
        let view = self.view;
        self.formulas(GOAL, 2, &[goal], 0, |printer, goal| view.atom(printer, goal));
    }

    /// Writes a head as it stands in the program, without renaming.
    pub fn head_alone(&mut self, label: &str, head: &Term) {
        let view = self.view;
        let write = |printer: Printer, head: &&Term| view.atom(printer, head).without_variables();
        self.formulas(Section { label, class: "lower" }, 2, &[head], 0, write);
    }

    pub fn diagram(&mut self, rows: Rows, renamed: &Renamed, align: impl Fn(Printer) -> Vec<Column>) {
        let scale = self.view.scale;
        let spare = self.free.height - (UNIFIER_LINES + 1) as f32 * self.pitch();
        let most_bands = ((spare / band_height(scale)) as usize).clamp(1, MOST_BANDS);
        let columns = |detail| -> Vec<Column> {
            align(self.view.printer(detail)).into_iter().map(|column| self.coloured(column, renamed)).collect()
        };
        let terms = AlignedTerms::fit(columns, self.free.width - self.label_width(), most_bands, scale);
        self.has_folds |= terms.columns().any(|column| column.upper.is_abridged() || column.lower.is_abridged());
        let rect = self.row(rows.upper, terms.drop()).union(self.row(rows.lower, terms.height() - terms.drop()));
        terms.draw(self.picture, rows, rect);
    }

    /// The goal's arguments get the commentary's colours, and the clause's variables their own.
    fn coloured(&self, mut column: Column, renamed: &Renamed) -> Column {
        if let (Some(commentary), Some(goal)) = (self.view.commentary, &self.view.step.goal)
            && let Some(tone) = column.argument.and_then(|place| commentary.tone_of_argument(&goal.term, place))
        {
            column.upper = column.upper.in_tone(tone);
        }
        Column { lower: renamed.mark(column.lower), ..column }
    }

    /// Writes the clause's body, if that leaves room for the unifier.
    pub fn body(&mut self, body: &[Term], renamed: &Renamed) {
        let lines = self.free_lines().saturating_sub(UNIFIER_LINES).div_ceil(2);
        if !body.is_empty() && lines > 0 {
            self.formulas(BODY, lines, body, 0, |printer, goal| renamed.term(printer, goal));
        }
    }

    /// Writes a heading, if that leaves two lines for what it heads.
    pub fn heading(&mut self, heading: &str, ink: Ink) {
        if self.free_lines() >= UNIFIER_LINES {
            let font = self.view.scale.note_font().bold().in_ink(ink);
            self.picture.text(self.free.take_top(self.pitch()).at(0.0, 0.6), font, heading);
        }
    }

    pub fn unifier(&mut self, mgu: &Mgu, renamed: &Renamed) {
        self.heading(words::UNIFIER, Ink::Text);
        self.bindings(IN_QUERY, self.free_lines() / 2, &mgu.query, 0, renamed);
        // If there are lines to spare, two are kept for the notes.
        let lines = self.free_lines().saturating_sub(2).max(self.free_lines().min(3));
        self.bindings(IN_CLAUSE, lines, &mgu.clause, mgu.omitted, renamed);
    }

    pub fn bindings_of_built_in(&mut self, mgu: &Mgu) {
        self.heading(words::BINDINGS, Ink::Text);
        self.bindings(IN_QUERY, self.free_lines(), &mgu.query, mgu.omitted, &Renamed::default());
    }

    fn bindings(&mut self, section: Section, lines: usize, bindings: &[Binding], omitted: usize, renamed: &Renamed) {
        if bindings.is_empty() && omitted == 0 {
            let row = self.row(section.label, self.pitch());
            return self.picture.text(row.at(0.0, 0.5), self.view.scale.note_font(), words::NOTHING_BOUND);
        }
        self.formulas(section, lines, bindings, omitted, |printer, binding| renamed.equation(printer, binding, " = "));
    }

    pub fn clashes(&mut self, clashes: &[Clash], renamed: &Renamed, why: &Text) {
        let unifies = clashes.iter().any(|clash| matches!(clash.cause, prolog::ClashCause::Constraint(_)));
        self.heading(if unifies { words::VIOLATED } else { words::NO_UNIFIER }, Ink::Clash);
        let write = |printer: Printer, clash: &Clash| renamed.mark(words::clash(printer, &clash.cause));
        self.formulas(CLASH, 1, clashes, 0, write);
        self.sentence(why, self.view.scale.sentence_font());
    }

    /// Writes the note, which has to wait until all folding is known.
    pub fn finish(mut self, note: &Text) {
        let font = self.view.scale.note_font();
        self.free.take_top(self.view.scale.gap / 2.0);
        if self.has_folds {
            self.sentence(&words::FOLDED.into(), font);
        }
        self.sentence(note, font);
    }

    /// Writes a sentence if there is room for all of it.
    fn sentence(&mut self, sentence: &Text, font: Font) {
        let sizes =
            [font.size, self.view.scale.small].map(|size| TextBox::new(font.sized(size), sentence, self.free.width));
        if let Some(text) = sizes.iter().find(|text| text.height() <= self.free.height) {
            text.draw(self.picture, &mut self.free);
        }
    }

    /// Writes a formula for each item on at most `most_lines` lines, and a count of those that are left out.
    fn formulas<T>(
        &mut self,
        section: Section,
        most_lines: usize,
        items: &[T],
        omitted: usize,
        write: impl Fn(Printer, &T) -> Text,
    ) {
        let (scale, most_lines) = (self.view.scale, most_lines.max(1));
        let width = self.free.width - self.label_width();
        let first = |shown: usize, detail: usize| -> Vec<Text> {
            let more = Some(omitted + items.len() - shown).filter(|&more| more > 0).map(formula::more);
            items[..shown].iter().map(|item| write(self.view.printer(detail), item)).chain(more).collect()
        };
        let fits = |parts: &Vec<Text>, size: f32| fill_code(parts.clone(), width / size).len() <= most_lines;
        let all = DETAILS.into_iter().map(|detail| first(items.len(), detail));
        let forms = all.chain((1..items.len()).rev().map(|shown| first(shown, 1)));
        let parts = first_fitting(forms, |parts| fits(parts, scale.small)).unwrap_or_default();
        let font = scale.code_font().sized(if fits(&parts, scale.body) { scale.body } else { scale.small });
        let lines = if fits(&parts, font.size) {
            fill_code(parts, width / font.size)
        } else {
            break_code_within(&Text::join(parts, ", "), width / font.size, most_lines)
        };
        self.has_folds |= lines.iter().any(Text::is_abridged);
        let row = self.row(section.label, self.pitch() + lines.len().saturating_sub(1) as f32 * font.line_height());
        self.picture
            .group(Group::of(section.class), |picture| TextBox { font, lines }.draw_at(picture, row.at(0.0, 0.5)));
    }
}
