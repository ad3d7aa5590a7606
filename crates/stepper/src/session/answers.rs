//! Where the step on screen stands among the answers, for the buttons that go from one to another.

use super::{Direction, Exploration};
use crate::text::bars::AnswerWords;
use prolog::Kind;
use prolog::timeline::Target;

#[derive(Clone, Copy, PartialEq, Debug)]
pub struct AnswerPlace {
    /// The number of answers up to and including this step.
    found: u64,
    is_at_answer: bool,
    total: Option<u64>,
    pub words: AnswerWords,
}

impl AnswerPlace {
    pub fn of(exploration: &Exploration) -> AnswerPlace {
        // A search that an error stops may have answers beyond it.
        let end = exploration.survey().totals().last().filter(|last| last.kind == Kind::Done);
        let has_board = exploration.problem().board_size().is_some();
        AnswerPlace {
            found: exploration.position().answers,
            is_at_answer: exploration.report().answer.is_some(),
            total: end.map(|end| end.answers),
            words: if has_board { AnswerWords::Solutions } else { AnswerWords::Answers },
        }
    }

    /// The nearest answer in this direction, unless there is known to be none.
    pub fn neighbour(self, direction: Direction) -> Option<Target> {
        let number = match direction {
            Direction::Forward => self.found + 1,
            Direction::Back => self.found - u64::from(self.is_at_answer),
        };
        (1..=self.total.unwrap_or(u64::MAX)).contains(&number).then_some(Target::Answer(number))
    }

    pub fn label(self) -> String {
        self.words.place(self.is_at_answer.then_some(self.found), self.total)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::session::tests::{finish_background, open};

    #[test]
    fn the_neighbours_are_the_answers_before_and_after_the_step() {
        for (step, back, label, forward) in [
            ("0", None, "2 solutions", Some(1)),
            ("39", None, "solution 1 of 2", Some(2)),
            ("40", Some(1), "2 solutions", Some(2)),
            ("58", Some(1), "solution 2 of 2", None),
            ("97", Some(2), "2 solutions", None),
        ] {
            let mut session = open(&[("n", "4"), ("step", step)]);
            finish_background(&mut session);
            let place = AnswerPlace::of(session.exploration());
            assert_eq!(place.neighbour(Direction::Back), back.map(Target::Answer), "{step}");
            assert_eq!(place.neighbour(Direction::Forward), forward.map(Target::Answer), "{step}");
            assert_eq!(place.label(), label);
        }
    }

    #[test]
    fn a_search_that_an_error_stops_has_no_total() {
        let mut session = open(&[("source", "p(1). p(X) :- q(X)."), ("query", "p(X)"), ("step", "1")]);
        finish_background(&mut session);
        assert_eq!(AnswerPlace::of(session.exploration()).label(), "answer 1");
    }
}
