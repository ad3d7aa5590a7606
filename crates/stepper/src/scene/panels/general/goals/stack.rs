//! All the lines that the panel could show. Only those in sight have their terms read.

use crate::scene::panels::general::GeneralView;
use prolog::{Backtracking, ChoicePoint, Destination, GoalId, Kind};

#[derive(Debug)]
pub struct GoalList<'a> {
    pub backtracking: &'a Backtracking,
    pub query: &'a [GoalId],
    selected: Option<GoalId>,
    has_failed: bool,
    /// Whether to hide where backtracking goes, because Predict asks the user that question.
    pub withholds_destination: bool,
}

/// The role of a line's goal in the search.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum GoalRole {
    ChoicePoint(ChoicePoint),
    /// The choice point that backtracking goes to next.
    Destination(ChoicePoint),
    Selected,
    Failed,
    Waiting,
}

impl<'a> GoalList<'a> {
    pub fn read(view: &GeneralView<'a>) -> GoalList<'a> {
        GoalList {
            backtracking: view.data.backtracking(),
            withholds_destination: view.options.predict.is_on() && view.commentary.is_none(),
            query: view.data.query(),
            selected: view.data.selected(),
            has_failed: view.step.position.kind == Kind::Fail,
        }
    }

    pub fn len(&self) -> usize {
        self.backtracking.points.len() + self.query.len()
    }

    /// The index of the line with this 1-based number, or of the last line if there are fewer.
    pub fn line_numbered(&self, number: usize) -> Option<usize> {
        number.min(self.len()).checked_sub(1)
    }

    /// The line that stays in sight: the selected goal, or at an answer the newest choice point.
    pub fn focus(&self) -> usize {
        match self.query.iter().position(|&goal| Some(goal) == self.selected) {
            Some(place) => self.backtracking.points.len() + place,
            None => self.len().saturating_sub(1),
        }
    }

    pub fn goal(&self, line: usize) -> GoalId {
        let points = &self.backtracking.points;
        match points.get(line) {
            Some(point) => point.goal,
            None => self.query[line - points.len()],
        }
    }

    pub fn role(&self, line: usize) -> GoalRole {
        let is_destination = matches!(self.backtracking.destination, Destination::Retry { point, .. } if point == line);
        match self.backtracking.points.get(line) {
            Some(&point) if is_destination && !self.withholds_destination => GoalRole::Destination(point),
            Some(&point) => GoalRole::ChoicePoint(point),
            None if Some(self.goal(line)) != self.selected => GoalRole::Waiting,
            None if self.has_failed => GoalRole::Failed,
            None => GoalRole::Selected,
        }
    }
}
