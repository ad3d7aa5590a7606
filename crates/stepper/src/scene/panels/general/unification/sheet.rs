//! Writes the sections of the card, and keeps track of whether any term had to be folded. Lengths are in ems.

use super::card::{Card, CardSection, SMALL_SIZE};
use super::diagram::{self, AlignedTerms, Rows};
use super::lines::{self, BRIEFEST, TypeSize, settings, whole_settings};
use crate::scene::panels::general::GeneralView;
use crate::scene::{Group, Picture};
use crate::text::unification::{self as words, Column, Renamed, Verdict};
use picture::typesetting::{shorten, wrap};
use picture::{Face, Ink, Text, text};
use prolog::{Binding, Clash, Mgu, Printer, Term};

const HEADLINE_SIZE: f32 = 1.15;
const COMMENT_SIZE: f32 = 0.9;
/// The scale factors to try, so that a long sentence shrinks instead of being truncated.
const SHRINKINGS: [f32; 4] = [1.0, 0.92, 0.84, 0.76];
const FOLDED: &str = "Long terms are folded at “…”.";

/// The label and the class of a group of lines.
#[derive(Clone, Copy, Debug)]
struct SheetTopic<'a> {
    label: &'a str,
    class: &'static str,
}

const GOAL: SheetTopic = SheetTopic { label: "goal", class: "upper" };
const BODY: SheetTopic = SheetTopic { label: "its body", class: "body" };
const IN_QUERY: SheetTopic = SheetTopic { label: "in the query", class: "in-query" };
const IN_CLAUSE: SheetTopic = SheetTopic { label: "in the clause", class: "in-clause" };
const CLASHES: SheetTopic = SheetTopic { label: "clash", class: "clashes" };

pub struct UnificationSheet<'a> {
    picture: &'a mut Picture,
    view: &'a GeneralView<'a>,
    card: &'a Card,
    note: Text,
    has_folds: bool,
    /// How many bands the diagram has used.
    bands: usize,
}

impl<'a> UnificationSheet<'a> {
    pub fn new(picture: &'a mut Picture, view: &'a GeneralView<'a>, card: &'a Card) -> UnificationSheet<'a> {
        UnificationSheet { picture, view, card, note: Text::default(), has_folds: false, bands: 1 }
    }

    pub fn verdict(&mut self, verdict: &Verdict, ink: Ink) {
        let card = self.card;
        if card.is_bare() {
            return;
        }
        let room = card.sections.headline.width;
        let headline = shorten(&Text::from(&verdict.headline), Face::Bold, room);
        let font = card.font(HEADLINE_SIZE, Face::Bold, ink).fitting(&headline, room * card.em);
        self.picture.text(card.at(card.sections.headline, 0.0), font, headline);
        self.sentence(card.sections.comment, &Text::from(&verdict.comment), COMMENT_SIZE, Ink::Text);
    }

    pub fn goal_alone(&mut self, goal: &Term) {
        let view = self.view;
        let section = self.card.sections.upper(0);
        self.formulas(section, GOAL, &[goal], 0, |printer, goal| view.atom(printer, goal));
    }

    /// Writes a head as it stands in the program, without renaming.
    pub fn head_alone(&mut self, label: &str, head: &Term) {
        let view = self.view;
        let section = self.card.sections.lower(0);
        let topic = SheetTopic { label, class: "lower" };
        self.formulas(section, topic, &[head], 0, |printer, head| view.atom(printer, head).without_variables());
    }

    pub fn diagram(&mut self, rows: Rows, renamed: &Renamed, align: impl Fn(Printer) -> Vec<Column>) {
        let card = self.card;
        let columns = |setting: TypeSize| -> Vec<Column> {
            align(self.view.printer(setting.detail)).into_iter().map(|column| self.coloured(column, renamed)).collect()
        };
        let room = card.sections.diagram.indented().width;
        let fit = |setting: TypeSize, most_bands: usize| {
            let bands = diagram::fill(&columns(setting), room / setting.size, most_bands)?;
            Some(AlignedTerms { card, rows, bands, size: setting.size })
        };
        // A smaller font in one band reads better than a second band.
        let in_one_piece = whole_settings().find_map(|setting| fit(setting, 1));
        let fitted = in_one_piece.or_else(|| settings().find_map(|setting| fit(setting, card.sections.diagram.lines)));
        let diagram = fitted.unwrap_or_else(|| {
            let band = diagram::cut(columns(BRIEFEST), room / BRIEFEST.size);
            AlignedTerms { card, rows, bands: vec![band], size: BRIEFEST.size }
        });
        self.has_folds |=
            diagram.bands.iter().flatten().any(|column| is_folded(&column.upper) || is_folded(&column.lower));
        self.bands = diagram.bands.len();
        diagram.draw(self.picture);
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

    pub fn body(&mut self, body: &[Term], renamed: &Renamed) {
        if !body.is_empty() && !self.card.is_bare() {
            self.formulas(self.card.sections.body(self.bands), BODY, body, 0, |printer, goal| {
                renamed.term(printer, goal)
            });
        }
    }

    pub fn heading(&mut self, heading: &str, ink: Ink) {
        let card = self.card;
        self.picture.text(card.at(card.sections.heading, 0.0), card.font(SMALL_SIZE, Face::Bold, ink), heading);
    }

    /// Writes the unifier. The query's bindings get the lines that they need, up to half, or up to all but one if the
    /// clause has at most one binding. The clause's bindings get the rest.
    pub fn unifier(&mut self, mgu: &Mgu, renamed: &Renamed) {
        self.heading("Most general unifier", Ink::Text);
        let section = self.card.sections.bindings;
        let query_lines = if mgu.clause.len() <= 1 { section.lines - 1 } else { section.lines / 2 };
        let taken = self.bindings(section.take(query_lines), IN_QUERY, &mgu.query, 0, renamed);
        self.bindings(section.skip(taken), IN_CLAUSE, &mgu.clause, mgu.omitted, renamed);
    }

    pub fn bindings_of_built_in(&mut self, mgu: &Mgu) {
        self.heading("What it binds", Ink::Text);
        self.bindings(self.card.sections.bindings, IN_QUERY, &mgu.query, mgu.omitted, &Renamed::default());
    }

    fn bindings(
        &mut self,
        section: CardSection,
        topic: SheetTopic,
        bindings: &[Binding],
        omitted: usize,
        renamed: &Renamed,
    ) -> usize {
        if bindings.is_empty() && omitted == 0 {
            let card = self.card;
            card.label(self.picture, section, topic.label);
            let font = card.font(COMMENT_SIZE, Face::Regular, Ink::Muted);
            self.picture.text(card.at(section.indented(), 0.0), font, "nothing is bound");
            return 1;
        }
        self.formulas(section, topic, bindings, omitted, |printer, binding| renamed.equation(printer, binding, " = "))
    }

    pub fn clashes(&mut self, clashes: &[Clash], renamed: &Renamed, why: &Text) {
        self.heading("No unifier", Ink::Clash);
        let section = self.card.sections.bindings;
        let write = |printer: Printer, clash: &Clash| renamed.mark(words::clash(printer, &clash.cause));
        let taken = self.formulas(section.take(1), CLASHES, clashes, 0, write);
        if self.card.is_bare() {
            return;
        }
        self.card.label(self.picture, section.skip(taken), "why");
        self.sentence(section.skip(taken).indented(), why, COMMENT_SIZE, Ink::Text);
    }

    pub fn note(&mut self, note: Text) {
        self.note = note;
    }

    /// Writes the note, which has to wait until all folding is known.
    pub fn finish(mut self) {
        let note = if self.has_folds { text![FOLDED, " ", &self.note] } else { self.note.clone() };
        if !note.spans().is_empty() && !self.card.is_bare() {
            self.sentence(self.card.sections.note, &note, SMALL_SIZE, Ink::Muted);
        }
    }

    /// Writes one formula for each item, and a count of those `omitted`. Returns how many lines they took.
    fn formulas<T>(
        &mut self,
        section: CardSection,
        topic: SheetTopic,
        items: &[T],
        omitted: usize,
        write: impl Fn(Printer, &T) -> Text,
    ) -> usize {
        let card = self.card;
        let view = self.view;
        let write = &write;
        let formulas = |setting: TypeSize| items.iter().map(move |item| write(view.printer(setting.detail), item));
        let ems = |setting: TypeSize| section.indented().width / setting.size;
        let more = (omitted > 0).then(|| Text::from(format!("+{omitted} more")));
        let fitted = settings().find_map(|setting| {
            let lines = lines::fill(formulas(setting).chain(more.clone()), ems(setting), section.lines)?;
            Some((lines, setting))
        });
        let (lines, setting) =
            fitted.unwrap_or_else(|| (lines::cut(formulas(BRIEFEST), omitted, ems(BRIEFEST), section.lines), BRIEFEST));

        self.has_folds |= lines.iter().any(is_folded);
        card.label(self.picture, section, topic.label);
        let font = card.font(setting.size, Face::Code, Ink::Text);
        self.picture.group(Group::of(topic.class), |picture| {
            for (index, line) in lines.iter().enumerate() {
                picture.text(card.at(section.skip(index).indented(), 0.0), font, line);
            }
        });
        lines.len()
    }

    fn sentence(&mut self, section: CardSection, words: &Text, size: f32, ink: Ink) {
        let card = self.card;
        let wrapped = |size: f32| wrap(words, Face::Regular, section.width / size, section.lines);
        let sizes = SHRINKINGS.map(|shrinking| size * shrinking);
        let [.., least] = sizes;
        let size = sizes.into_iter().find(|&size| wrapped(size).is_whole).unwrap_or(least);
        for (index, line) in wrapped(size).lines.into_iter().enumerate() {
            self.picture.text(card.at(section.skip(index), 0.0), card.font(size, Face::Regular, ink), line);
        }
    }
}

fn is_folded(formula: &Text) -> bool {
    formula.spans().iter().any(|span| span.text.contains('…'))
}
