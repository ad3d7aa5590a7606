//! The rectangles of a picture's named regions.

use crate::Rect;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Area<R> {
    pub region: R,
    pub rect: Rect,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Regions<R>(Vec<Area<R>>);

impl<R> Default for Regions<R> {
    fn default() -> Self {
        Regions(Vec::new())
    }
}

impl<R: Copy + PartialEq> Regions<R> {
    pub fn add(&mut self, region: R, rect: Rect) {
        self.0.push(Area { region, rect });
    }

    pub fn get(&self, region: R) -> Option<Rect> {
        self.iter().find(|area| area.region == region).map(|area| area.rect)
    }

    pub fn iter(&self) -> impl Iterator<Item = Area<R>> {
        self.0.iter().copied()
    }
}
