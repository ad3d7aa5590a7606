//! Play: whether it is on, and how fast it goes.

use strum::VariantArray;

/// An answer stays on screen at least this long, so that it is seen.
const ANSWER_DWELL_MS: u32 = 1500;
/// A loop rests at least this long on its last stop, so that the jump back is not taken for a step.
pub(super) const LOOP_REST_MS: u32 = 2500;
// A loop leaves time to read: as long as for this many moves.
pub(super) const MOVES_PER_QUESTION: u32 = 5;
pub(super) const MOVES_PER_PAGE: u32 = 12;

#[derive(Clone, Copy, PartialEq, Eq, Debug, Default, VariantArray)]
pub enum Speed {
    Half,
    #[default]
    Normal,
    Double,
    Fivefold,
    Twentyfold,
}

impl Speed {
    pub fn label(self) -> &'static str {
        match self {
            Speed::Half => "½×",
            Speed::Normal => "1×",
            Speed::Double => "2×",
            Speed::Fivefold => "5×",
            Speed::Twentyfold => "20×",
        }
    }

    pub fn ms_per_move(self) -> u32 {
        match self {
            Speed::Half => 2000,
            Speed::Normal => 1000,
            Speed::Double => 500,
            Speed::Fivefold => 200,
            Speed::Twentyfold => 50,
        }
    }

    pub(super) fn ms_at_answer(self) -> u32 {
        self.ms_per_move().max(ANSWER_DWELL_MS)
    }
}

#[derive(Debug, Default)]
pub(super) struct Player {
    pub playing: bool,
    pub speed: Speed,
}
