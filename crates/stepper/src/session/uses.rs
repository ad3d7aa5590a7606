//! Running on, or back, to a use of a clause.

use super::{Command, Direction, Move, Session};
use crate::text::goals::clause_number;
use prolog::timeline::Range;

const NO_CLAUSE: &str = "First choose a clause in the program.";

impl Session {
    pub(super) fn run_to_use(&mut self, clause: usize, direction: Direction) {
        self.player.playing = false;
        self.moves.push_for_user(Move::ToUse { clause, direction });
    }

    /// For the chosen clause, or else the one that this step used.
    pub(super) fn run_command(&self, direction: Direction) -> Command {
        match self.view().general().chosen_clause().or(self.position().clause()) {
            Some(clause) => Command::RunToUse { clause, direction },
            None => Command::Notify(Some(NO_CLAUSE.into())),
        }
    }

    pub(super) fn no_use(&self, clause: usize, direction: Direction) -> String {
        let which = match direction {
            Direction::Forward => "later",
            Direction::Back => "earlier",
        };
        let within = if self.reach() == Range::ALL { "" } else { " in this range" };
        format!("No {which} step{within} uses clause {}.", clause_number(clause))
    }
}
