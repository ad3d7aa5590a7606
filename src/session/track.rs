//! The scrubber's track: how far the search is known to go, and where its answers lie.

use super::Session;

pub struct Track {
    pub first: u64,
    pub last: u64,
    /// Whether `last` is the true end, and not just as far as has been counted.
    pub known: bool,
    pub thumb: u64,
    /// In thousandths of the track, in order.
    pub marks: Vec<u32>,
}

impl Session {
    pub fn track(&self) -> Track {
        let (census, range) = (&self.search.census, self.options.range);
        // While a drag is under way the thumb stays under the hand.
        let thumb = self.destination().filter(|&step| step <= census.reached()).unwrap_or(self.position().step);
        let last = census.reached().max(thumb).min(range.to);
        let first = range.from.min(last);
        let place =
            |step: u64| ((step.clamp(first, last) - first) as f64 / (last - first).max(1) as f64 * 1000.0) as usize;
        let mut marked = [false; 1001];
        for (from, to) in
            census.marks(&self.search.timeline).into_iter().filter(|mark| mark.1 >= first && mark.0 <= last)
        {
            marked[place(from)..=place(to)].fill(true);
        }
        let marks = (0..=1000).filter(|&place| marked[place as usize]).collect();
        Track { first, last, known: census.last.is_some() || last == range.to, thumb, marks }
    }
}
