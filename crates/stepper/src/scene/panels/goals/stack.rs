//! All the lines that the panel could show. Only those in sight have their terms read.

use crate::scene::View;
use prolog::{Backtracking, ChoicePoint, Destination, GoalId, Kind, Machine, Prospect};

#[derive(Debug)]
pub struct Stack {
    pub backtracking: Backtracking,
    pub query: Vec<GoalId>,
    /// The machine without the bindings of this step.
    pub earlier: Machine,
    selected: Option<GoalId>,
    has_failed: bool,
    /// Predict asks where backtracking goes.
    pub withholds_destination: bool,
}

/// What a line's goal is to the search.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    ChoicePoint(ChoicePoint),
    /// The choice point that backtracking goes to next.
    Destination(ChoicePoint),
    Selected,
    Failed,
    Waiting,
}

impl Stack {
    pub fn read(view: &View) -> Stack {
        let machine = view.machine;
        let mut backtracking = machine.backtracking();
        let withholds_destination = view.options.predict.is_on() && view.queens.is_none();
        if withholds_destination {
            for point in &mut backtracking.points {
                point.prospect = Prospect::Unknown;
            }
        }
        Stack {
            backtracking,
            withholds_destination,
            query: machine.query(),
            earlier: machine.without_last_bindings(),
            selected: machine.selected(),
            has_failed: machine.kind() == Kind::Fail,
        }
    }

    pub fn len(&self) -> usize {
        self.backtracking.points.len() + self.query.len()
    }

    /// The index of the line with this number, from 1, or of the last if there are fewer.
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

    pub fn role(&self, line: usize) -> Role {
        let is_destination = matches!(self.backtracking.destination, Destination::Retry { point, .. } if point == line);
        match self.backtracking.points.get(line) {
            Some(&point) if is_destination && !self.withholds_destination => Role::Destination(point),
            Some(&point) => Role::ChoicePoint(point),
            None if Some(self.goal(line)) != self.selected => Role::Waiting,
            None if self.has_failed => Role::Failed,
            None => Role::Selected,
        }
    }
}
