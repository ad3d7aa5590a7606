//! What is typed into fields.

use crate::options::Panel;
use crate::session::{Field, Page, Session};

impl Session {
    pub(super) fn fill(&mut self, field: Field, text: String) {
        self.forms.write(field.clone(), text);
        self.submit(&field);
    }

    pub(super) fn submit(&mut self, field: &Field) {
        let text = self.text(field);
        match field {
            Field::Step | Field::Solution => match self.forms.take_target(field, &text) {
                Ok(target) => {
                    self.notice = None;
                    self.go(target);
                }
                Err(why) => self.notice = Some(why.to_string()),
            },
            Field::From | Field::To => {
                if let Some(range) = self.forms.take_range(&self.text(&Field::From), &self.text(&Field::To)) {
                    self.configure(range);
                }
            }
            Field::Query => self.run_query(&text),
            Field::Source => self.run_source(text, Vec::new()),
            Field::Atom => {
                if let Ok(puzzle) = self.exploration.problem().specified() {
                    self.forms.classify(puzzle, &text);
                }
            }
            Field::Variable(_) => {}
        }
    }

    pub(super) fn turn_to(&mut self, page: Page) {
        self.forms.turn_to(page);
        self.drawers.open(Panel::Specification, &self.options);
    }

    pub(super) fn check_proof(&mut self) {
        if self.forms.draft(&Field::Source).is_some() {
            self.submit(&Field::Source);
        }
        if self.editor.refusal().is_none() {
            self.turn_to(Page::Proof);
        }
    }
}
