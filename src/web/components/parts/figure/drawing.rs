//! Brings the page from one picture to the next.
//!
//! Two pictures can be compared as they are, which is quicker than making a virtual DOM of each and comparing those.

use super::node::SvgNode;
use picture::pairing::counterparts;
use picture::{ColourScheme, svg};
use std::mem;
use std::rc::Rc;
use stepper::scene::{Action, Mark, Picture};
use web_sys::Element;

#[derive(Debug, Default)]
pub struct SvgDrawing {
    picture: Rc<Picture>,
    scheme: Option<ColourScheme>,
    /// One for each mark of the picture.
    parts: Vec<DrawnMark>,
}

/// A mark in the page.
#[derive(Debug)]
struct DrawnMark {
    node: SvgNode,
    /// One for each mark of a group.
    members: Vec<DrawnMark>,
}

impl SvgDrawing {
    /// Shows a picture in `root`, which must be the same element each time, and empty at first.
    pub fn show(&mut self, root: &Element, picture: Rc<Picture>, scheme: ColourScheme) {
        let is_recoloured = self.scheme.replace(scheme) != Some(scheme);
        let earlier = mem::replace(&mut self.picture, picture);
        Patcher { scheme, is_recoloured }.siblings(root, &mut self.parts, &earlier.marks, &self.picture.marks);
    }

    pub fn action_of(&self, button: &Element) -> Option<&Action> {
        action_among(&self.parts, &self.picture.marks, button)
    }
}

fn action_among<'a>(parts: &[DrawnMark], marks: &'a [Mark], button: &Element) -> Option<&'a Action> {
    parts.iter().zip(marks).find_map(|(part, mark)| match mark {
        Mark::Group { group, .. } if group.action.is_some() && part.node.element() == button => group.action.as_ref(),
        _ => action_among(&part.members, mark.members(), button),
    })
}

#[derive(Clone, Copy, Debug)]
struct Patcher {
    scheme: ColourScheme,
    is_recoloured: bool,
}

impl Patcher {
    /// Changes `parts` from showing the `earlier` marks to showing the `later` ones.
    fn siblings(self, parent: &Element, parts: &mut Vec<DrawnMark>, earlier: &[Mark], later: &[Mark]) {
        if earlier.iter().map(Mark::identity).eq(later.iter().map(Mark::identity)) {
            for ((part, earlier), later) in parts.iter_mut().zip(earlier).zip(later) {
                self.update(part, earlier, later);
            }
        } else {
            *parts = self.rearrange(parent, mem::take(parts), earlier, later);
        }
    }

    /// A part that stays in order is not moved in the document, since that would end its glide and take its focus.
    fn rearrange(self, parent: &Element, parts: Vec<DrawnMark>, earlier: &[Mark], later: &[Mark]) -> Vec<DrawnMark> {
        let mut spare: Vec<Option<DrawnMark>> = parts.into_iter().map(Some).collect();
        let mut parts: Vec<DrawnMark> = Vec::with_capacity(later.len());
        let mut last_unmoved = None;
        for (mark, counterpart) in later.iter().zip(counterparts(earlier, later)) {
            let reused = counterpart.and_then(|place| Some((spare[place].take()?, &earlier[place])));
            let part = match reused {
                Some((mut part, earlier)) => {
                    self.update(&mut part, earlier, mark);
                    part
                }
                None => self.make(mark),
            };
            if counterpart > last_unmoved {
                last_unmoved = counterpart;
            } else {
                part.node.place(parent, parts.last().map(|previous| &previous.node));
            }
            parts.push(part);
        }
        for part in spare.into_iter().flatten() {
            part.node.element().remove();
        }
        parts
    }

    fn update(self, part: &mut DrawnMark, earlier: &Mark, later: &Mark) {
        if self.is_recoloured || !earlier.has_same_element(later) {
            part.node.update(svg::element(later, self.scheme));
        }
        self.siblings(part.node.element(), &mut part.members, earlier.members(), later.members());
    }

    fn make(self, mark: &Mark) -> DrawnMark {
        let node = SvgNode::new(svg::element(mark, self.scheme));
        let members: Vec<DrawnMark> = mark.members().iter().map(|member| self.make(member)).collect();
        for member in &members {
            node.append(&member.node);
        }
        DrawnMark { node, members }
    }
}
