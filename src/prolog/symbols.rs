//! Gives each distinct name a small number.

use std::rc::Rc;

/// A sorted list rather than a map, to keep the download small.
#[derive(Default)]
pub struct Symbols {
    names: Vec<Rc<str>>,
    sorted: Vec<usize>,
}

impl Symbols {
    fn search(&self, name: &str) -> Result<usize, usize> {
        self.sorted.binary_search_by(|&id| (*self.names[id]).cmp(name))
    }

    pub fn find(&self, name: &str) -> Option<usize> {
        self.search(name).ok().map(|place| self.sorted[place])
    }

    /// Numbers count up from 0, in order of first use.
    pub fn intern(&mut self, name: &str) -> usize {
        let place = self.search(name).unwrap_or_else(|place| {
            self.sorted.insert(place, self.names.len());
            self.names.push(name.into());
            place
        });
        self.sorted[place]
    }

    pub fn name(&self, id: usize) -> &Rc<str> {
        &self.names[id]
    }

    pub fn len(&self) -> usize {
        self.names.len()
    }
}
