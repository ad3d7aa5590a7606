//! All that a general panel can see.

use super::{Commentary, Narrator};
use crate::options::{Options, Panel, Setting, Terms};
use crate::scene::tools::Tool;
use crate::scene::{Medium, Pan, PanelKind, StepData};
use crate::text::resolution::{HIDE_TERMS, SHOW_TERMS};
use crate::text::{Narration, formula, narrate, output};
use picture::boxes::largest_size;
use picture::{Rect, Scale, Size, Text};
use prolog::timeline::Answer;
use prolog::{Kind, Printer, Program, StepReport, Term};

/// No other tool has this key.
const TERMS_KEY: i32 = i32::MAX;
/// The room in which a panel of goals or of bindings reads well, in ems of a sentence.
const AMPLE_PANEL: Size = Size::new(30.0, 22.0);
/// Up to this size of board, the goals of the default program fit across a slide in large type.
const SHORT_GOALS_UP_TO: usize = 4;
const FEW_PICTURES: usize = 2;
const LEAST_SHRINKAGE: f32 = 0.5;

#[derive(Clone, Copy)]
pub struct GeneralView<'a> {
    pub step: &'a StepReport,
    pub data: &'a StepData,
    /// The latest answers up to this step, the oldest first.
    pub answers: &'a [Answer],
    pub options: &'a Options,
    /// The panels that are drawn together, so that one need not repeat another.
    pub on_stage: &'a [Panel],
    /// The commentary, or `None` for a program about which nothing special is known.
    pub commentary: Option<&'a dyn Commentary>,
    pub narrator: Option<&'a dyn Narrator>,
    /// The index of the clause that the tour refers to.
    pub cited_clause: Option<usize>,
    pub pan: Option<Pan>,
    pub medium: Medium,
    pub scale: Scale,
}

impl<'a> GeneralView<'a> {
    pub fn program(&self) -> &'a Program {
        self.data.program()
    }

    /// Whether the stage has the main panels of the general screen. It is then crowded, so each panel shows only what
    /// no other does.
    pub fn is_general_screen(&self) -> bool {
        let is_on_stage = |panel| self.on_stage.contains(panel);
        self.commentary.is_none() && [Panel::Program, Panel::Caption, Panel::Sld].iter().all(is_on_stage)
    }

    /// The answers so far as plain text, with one on each line.
    pub fn answers_as_text(&self) -> String {
        let printer = self.printer(Printer::EXACT.detail);
        let answers = self.answers.iter().map(|answer| output::answer(printer, answer));
        Text::join(answers.chain(output::ending(&self.step.position, self.answers).map(Text::from)), "\n").to_string()
    }

    /// Whether there is a program but no query to run.
    pub fn awaits_query(&self) -> bool {
        self.step.position.kind == Kind::Start && self.step.goals.is_empty()
    }

    /// Whether this step solves a query that is one equation. Its unification is then the subject, and not its tree.
    pub fn solves_lone_equation(&self) -> bool {
        let is_equation =
            |goal: &Term| matches!(goal, Term::Compound(name, sides) if &**name == "=" && sides.len() == 2);
        self.step.position.step == 1
            && self.step.goal.as_ref().is_some_and(|goal| is_equation(&goal.term))
            // A goal that has failed is still in the query.
            && self.data.query().len() == usize::from(self.step.position.kind == Kind::Fail)
    }

    /// The largest scale at which something fits, but no smaller than the stage's. Only a panel that has the stage
    /// nearly to itself may grow.
    pub fn enlarged_scale(&self, fits: impl Fn(Scale) -> bool) -> Scale {
        self.largest_scale(1.0, fits)
    }

    /// Like `enlarged_scale`, but it may also be smaller than the stage's.
    pub fn scale_that_fits(&self, fits: impl Fn(Scale) -> bool) -> Scale {
        self.largest_scale(LEAST_SHRINKAGE, fits)
    }

    fn largest_scale(&self, least: f32, fits: impl Fn(Scale) -> bool) -> Scale {
        let pictures = self.on_stage.iter().filter(|&&panel| PanelKind::of(panel).is_picture()).count();
        let largest = if pictures <= FEW_PICTURES { Scale::MOST_ENLARGEMENT } else { 1.0 };
        self.scale.times(largest_size(largest, least, |factor| fits(self.scale.times(factor))))
    }

    /// In a well-known program the variables stand for cells, and like those they have names only with the terms.
    pub fn names_variables(&self) -> bool {
        self.commentary.is_none() || self.options.shows_terms()
    }

    /// A goal as it is shown, with or without the names of its variables.
    pub fn shown(&self, goal: Term) -> Term {
        if self.names_variables() { goal } else { goal.unnamed() }
    }

    /// The tool that shows or hides the terms. A slide has none.
    pub fn terms_tool(&self) -> Option<Tool> {
        let (words, terms) =
            if self.options.shows_terms() { (HIDE_TERMS, Terms::Off) } else { (SHOW_TERMS, Terms::On) };
        let tool = Tool::setting(TERMS_KEY, words, words, Setting::Terms(Some(terms)));
        (self.medium == Medium::Screen && self.options.shows(Panel::Menu)).then_some(tool)
    }

    /// The same tool for a panel of goals, while their variables have no names. After that the caption has it.
    pub fn names_tool(&self) -> Option<Tool> {
        self.terms_tool().filter(|_| self.commentary.is_some() && !self.options.shows_terms())
    }

    /// The same view in larger type, if `area` has room to spare and the goals are not known to be long.
    pub fn enlarged(&self, area: Rect) -> GeneralView<'a> {
        let spare = AMPLE_PANEL.scale_to_fit(area.size()) / self.scale.body;
        let options = self.options;
        let is_usual_program = options.source.is_none() && options.program == Default::default();
        let has_short_goals = is_usual_program && options.n <= SHORT_GOALS_UP_TO;
        let has_room = self.commentary.is_none() || (self.on_stage.len() == 1 && has_short_goals);
        GeneralView { scale: self.scale.enlarged_for(if has_room { spare } else { 1.0 }), ..*self }
    }

    /// The tools if they can be pressed, and otherwise none.
    pub fn on_screen(&self, tools: Vec<Tool>) -> Vec<Tool> {
        if self.medium == Medium::Screen { tools } else { Vec::new() }
    }

    pub fn narration(&self) -> Narration {
        match self.commentary {
            Some(commentary) => commentary.narration(self.step, self.options.numerals),
            None => {
                let printer = self.printer(Printer::BRIEF.detail);
                let own = self.narrator.and_then(|narrator| narrator.narration(self.step, printer));
                own.unwrap_or_else(|| narrate(self.step, printer))
            }
        }
    }

    pub fn printer(&self, detail: usize) -> Printer<'a> {
        self.program().printer(self.options.numerals, detail)
    }

    /// A goal or a head, in the colours that the commentary gives its arguments.
    pub fn atom(&self, printer: Printer, atom: &Term) -> Text {
        self.atom_since(printer, atom, atom)
    }

    /// Like `atom`, but highlighted wherever a variable of `earlier` has been bound.
    pub fn atom_since(&self, printer: Printer, earlier: &Term, atom: &Term) -> Text {
        match self.commentary {
            Some(commentary) => commentary.atom_since(printer, earlier, atom),
            None => formula::term_since(printer, earlier, atom),
        }
    }

    /// The index of the clause that the user has picked out, if the program has it.
    pub fn chosen_clause(&self) -> Option<usize> {
        let number = self.options.clause?;
        (number <= self.program().clauses().len()).then_some(number - 1)
    }
}
