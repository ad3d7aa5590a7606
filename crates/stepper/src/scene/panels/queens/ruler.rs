//! The numbers of the rows or of the columns, thinned out where they would crowd.

use crate::scene::Picture;
use picture::{Face, Font, Ink, Point};
use queens::MAX_N;

#[derive(Clone, Copy, Debug)]
pub struct Ruler {
    pub n: usize,
    /// The number that the step is at. It is always shown, in bold.
    pub current: Option<usize>,
    pub font_size: f32,
    /// The distance from one row or column to the next.
    pub pitch: f32,
    /// The room that a number needs along the ruler, in ems.
    pub room: f32,
}

impl Ruler {
    pub fn draw(self, picture: &mut Picture, centre_of: impl Fn(usize) -> Point) {
        for number in self.numbers() {
            let font = if self.current == Some(number) {
                Font::new(self.font_size, Face::Bold, Ink::Text)
            } else {
                Font::new(self.font_size, Face::Regular, Ink::Muted)
            };
            picture.centred(centre_of(number), font, number.to_string());
        }
    }

    fn numbers(self) -> impl Iterator<Item = usize> {
        let every = ((self.font_size * self.room / self.pitch).ceil() as usize).clamp(1, MAX_N);
        (1..=self.n).filter(move |&number| match self.current {
            Some(current) if current == number => true,
            Some(current) if current.abs_diff(number) < every => false,
            _ => number.is_multiple_of(every),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::Ruler;

    #[test]
    fn crowded_numbers_thin_out_and_make_way_for_the_current_one() {
        let roomy = Ruler { n: 12, current: None, font_size: 10.0, pitch: 10.0, room: 1.0 };
        assert_eq!(roomy.numbers().count(), 12);
        let crowded = Ruler { pitch: 4.0, ..roomy };
        assert_eq!(crowded.numbers().collect::<Vec<_>>(), [3, 6, 9, 12]);
        assert_eq!(Ruler { current: Some(7), ..crowded }.numbers().collect::<Vec<_>>(), [3, 7, 12]);
    }
}
