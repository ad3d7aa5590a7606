//! Writes the sections of the panel from the top down, and keeps track of whether any term had to be folded.

use super::diagram::{AlignedTerms, Rows, band_height};
use crate::scene::panels::general::GeneralView;
use crate::scene::{Group, Picture};
use crate::text::formula;
use crate::text::unification::{self as words, Column, Renamed};
use picture::typesetting::break_code;
use picture::{Face, Font, Ink, Rect, Text, boxes};
use prolog::{Binding, Clash, Mgu, Printer, Term};

/// The printer's details to try. The first is enough to print the lists of the widest board whole.
pub const DETAILS: [usize; 7] = [70, 12, 8, 5, 3, 2, 1];
/// The width of the labels, in ems of their font.
const LABEL_WIDTH: f32 = 6.8;
/// The lines that a unifier needs: its heading, and one for each half.
const UNIFIER_LINES: usize = 3;
const MOST_BANDS: usize = 3;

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

    fn label(&mut self, mut row: Rect, label: &str) {
        let scale = self.view.scale;
        let rect = Rect { height: self.pitch(), ..row.take_left(self.label_width()) };
        boxes::line(self.picture, rect, scale.note_font(), scale.small, &label.into());
    }

    pub fn goal_alone(&mut self, goal: &Term) {
        let view = self.view;
        self.formulas(words::GOAL, "upper", 2, &[goal], 0, |printer, goal| view.atom(printer, goal));
    }

    /// Writes a head as it stands in the program, without renaming.
    pub fn head_alone(&mut self, label: &str, head: &Term) {
        let view = self.view;
        self.formulas(label, "lower", 2, &[head], 0, |printer, head| view.atom(printer, head).without_variables());
    }

    pub fn diagram(&mut self, rows: Rows, renamed: &Renamed, align: impl Fn(Printer) -> Vec<Column>) {
        let scale = self.view.scale;
        let spare = self.free.height - (UNIFIER_LINES + 1) as f32 * self.pitch();
        let most_bands = ((spare / band_height(scale)) as usize).clamp(1, MOST_BANDS);
        let columns = |detail| -> Vec<Column> {
            align(self.view.printer(detail)).into_iter().map(|column| self.coloured(column, renamed)).collect()
        };
        let terms = AlignedTerms::fit(columns, self.free.width - self.label_width(), most_bands, scale);
        self.has_folds |= terms.columns().any(|column| is_folded(&column.upper) || is_folded(&column.lower));
        let mut rect = self.free.take_top(terms.height());
        self.label(rect, rows.upper);
        self.label(Rect { y: rect.y + terms.drop(), ..rect }, rows.lower);
        rect.take_left(self.label_width());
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
            self.formulas(words::BODY, "body", lines, body, 0, |printer, goal| renamed.term(printer, goal));
        }
    }

    /// Writes a heading, if that leaves two lines for what it heads.
    pub fn heading(&mut self, heading: &str, ink: Ink) {
        if self.free_lines() >= UNIFIER_LINES {
            let font = Font::new(self.view.scale.small, Face::Bold, ink);
            let row = self.free.take_top(self.pitch());
            self.picture.text(row.at(0.0, 0.6), font, heading);
        }
    }

    pub fn unifier(&mut self, mgu: &Mgu, renamed: &Renamed) {
        self.heading(words::UNIFIER, Ink::Text);
        self.bindings(words::IN_QUERY, "in-query", self.free_lines() / 2, &mgu.query, 0, renamed);
        self.bindings(words::IN_CLAUSE, "in-clause", self.free_lines(), &mgu.clause, mgu.omitted, renamed);
    }

    pub fn bindings_of_built_in(&mut self, mgu: &Mgu) {
        self.heading(words::BINDINGS, Ink::Text);
        self.bindings(words::IN_QUERY, "in-query", self.free_lines(), &mgu.query, mgu.omitted, &Renamed::default());
    }

    fn bindings(
        &mut self,
        label: &str,
        class: &'static str,
        lines: usize,
        bindings: &[Binding],
        omitted: usize,
        renamed: &Renamed,
    ) {
        if !bindings.is_empty() || omitted > 0 {
            let write = |printer: Printer, binding: &Binding| renamed.equation(printer, binding, " = ");
            return self.formulas(label, class, lines, bindings, omitted, write);
        }
        let mut row = self.free.take_top(self.pitch());
        self.label(row, label);
        row.take_left(self.label_width());
        self.picture.text(row.at(0.0, 0.5), self.view.scale.note_font(), words::NOTHING_BOUND);
    }

    pub fn clashes(&mut self, clashes: &[Clash], renamed: &Renamed, why: &Text) {
        self.heading(words::NO_UNIFIER, Ink::Clash);
        let write = |printer: Printer, clash: &Clash| renamed.mark(words::clash(printer, &clash.cause));
        self.formulas(words::CLASH, "clashes", 1, clashes, 0, write);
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
        let height = |size: f32| boxes::paragraph_height(Font { size, ..font }, sentence, self.free.width);
        let size = boxes::largest_size(font.size, self.view.scale.small, |size| height(size) <= self.free.height);
        let height = height(size);
        if !sentence.spans().is_empty() && height <= self.free.height {
            boxes::paragraph(self.picture, self.free.take_top(height), Font { size, ..font }, size, sentence);
        }
    }

    /// Writes a formula for each item on at most `most_lines` lines, and a count of those that are left out.
    fn formulas<T>(
        &mut self,
        label: &str,
        class: &'static str,
        most_lines: usize,
        items: &[T],
        omitted: usize,
        write: impl Fn(Printer, &T) -> Text,
    ) {
        let scale = self.view.scale;
        let width = self.free.width - self.label_width();
        let first = |shown: usize, detail: usize| {
            let formulas = items[..shown].iter().map(|item| write(self.view.printer(detail), item));
            formula::conjunction(formulas, omitted + items.len() - shown)
        };
        let most_lines = most_lines.max(1);
        let line_count = |text: &Text, size: f32| break_code(text, width / size).len();
        let all = DETAILS.into_iter().map(|detail| first(items.len(), detail));
        let mut forms = all.chain((1..items.len()).rev().map(|shown| first(shown, 1)));
        let text = forms.find(|text| line_count(text, scale.small) <= most_lines);
        let text = text.unwrap_or_else(|| first(items.len().min(1), 1));
        let lines = line_count(&text, scale.small).min(most_lines);
        let size = boxes::largest_size(scale.body, scale.small, |size| line_count(&text, size) <= lines);

        self.has_folds |= is_folded(&text);
        let font = Font { size, ..scale.code_font() };
        let mut rect = self.free.take_top(self.pitch() + (lines.max(1) - 1) as f32 * font.line_height());
        self.label(rect, label);
        rect.take_left(self.label_width());
        self.picture.group(Group::of(class), |picture| boxes::code(picture, rect, font, &text));
    }
}

fn is_folded(formula: &Text) -> bool {
    formula.spans().iter().any(|span| span.text.contains('…'))
}
