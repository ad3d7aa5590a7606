//! Lengths that grow with another length, within limits.

/// A fraction of some length, clamped to a minimum and a maximum in pixels.
#[derive(Clone, Copy, Debug)]
pub struct Proportion {
    share: f32,
    least: f32,
    most: f32,
}

impl Proportion {
    pub const fn new(share: f32) -> Proportion {
        Proportion { share, least: 0.0, most: f32::INFINITY }
    }

    pub const fn at_least(self, least: f32) -> Proportion {
        Proportion { least, ..self }
    }

    pub const fn at_most(self, most: f32) -> Proportion {
        Proportion { most, ..self }
    }

    pub fn of(self, length: f32) -> f32 {
        (length * self.share).clamp(self.least, self.most)
    }
}
