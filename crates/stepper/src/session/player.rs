//! Play: whether it is on, and how fast it goes.

use super::{Exploration, Predictor};
use crate::options::{By, Options};
use strum::VariantArray;

/// An answer stays on screen at least this long, so that it is seen.
const ANSWER_DWELL_MS: u32 = 1500;
/// A loop rests at least this long on its last stop, so that the jump back is not taken for a step.
const LOOP_REST_MS: u32 = 2500;
// A loop leaves time to read a question or a page: as long as this many moves would take.
const MOVES_PER_QUESTION: u32 = 5;
const MOVES_PER_PAGE: u32 = 12;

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
}

/// What is on screen, as far as it decides how long play waits there.
#[derive(Clone, Copy, Debug)]
pub(super) enum Dwell {
    Step,
    Answer,
    Question,
    ProofPage,
    EndOfLoop,
}

impl Dwell {
    /// `is_last_stop` tells whether the screen is the last of its walk.
    pub(super) fn of(exploration: &Exploration, predictor: &Predictor, is_last_stop: bool, options: &Options) -> Dwell {
        let loops = options.looping.is_on();
        if loops && exploration.shows_proof(options) {
            Dwell::ProofPage
        } else if loops && predictor.quiz().is_some() {
            Dwell::Question
        } else if loops && is_last_stop {
            Dwell::EndOfLoop
        } else if exploration.report().answer.is_some() && options.by != By::Solution {
            Dwell::Answer
        } else {
            Dwell::Step
        }
    }
}

#[derive(Debug)]
pub struct Player {
    is_playing: bool,
    speed: Speed,
}

impl Player {
    pub(super) fn new(is_playing: bool) -> Player {
        Player { is_playing, speed: Speed::default() }
    }

    pub fn is_playing(&self) -> bool {
        self.is_playing
    }

    pub fn speed(&self) -> Speed {
        self.speed
    }

    pub(super) fn set_playing(&mut self, is_playing: bool) {
        self.is_playing = is_playing;
    }

    pub(super) fn set_speed(&mut self, speed: Speed) {
        self.speed = speed;
    }

    pub(super) fn dwell_ms(&self, dwell: Dwell) -> u32 {
        let ms_per_move = self.speed.ms_per_move();
        match dwell {
            Dwell::Step => ms_per_move,
            Dwell::Answer => ms_per_move.max(ANSWER_DWELL_MS),
            Dwell::Question => MOVES_PER_QUESTION * ms_per_move,
            Dwell::ProofPage => MOVES_PER_PAGE * ms_per_move,
            Dwell::EndOfLoop => ms_per_move.max(LOOP_REST_MS),
        }
    }
}
